//! A matrix in an order of its columns.

use super::super::ordered::{Cell, Ordered, pieces, spread};
use super::grid::Grid;
use super::page::{BAD, GOOD, PLAIN, Page, Result, Token};

/// A matrix with more rows or columns is not drawn.
const MOST_DRAWN: u32 = 24;
/// Stands between two segments.
const JOIN: &str = "|";

impl Page<'_> {
    /// The order with its joins, and a small matrix drawn in it.
    pub fn order(&mut self, ordered: &Ordered) -> Result {
        let Ordered { matrix, order, segments, .. } = ordered;
        let ends = ordered.ends();
        let tokens =
            pieces(order, segments).zip(&ends).zip(0..).flat_map(|((piece, ends), index)| {
                let [open, close] = match ordered.rings.binary_search(&index) {
                    Ok(_) => [Some("{"), Some("}")],
                    Err(_) => ends.map(|is_marked| is_marked.then_some("T")),
                };
                let labels =
                    piece.iter().map(|&column| Token::Label(&matrix.column_labels, column));
                [JOIN]
                    .into_iter()
                    .chain(open)
                    .map(Token::Mark)
                    .chain(labels)
                    .chain(close.map(Token::Mark))
            });
        self.block(tokens.skip(1))?;
        let mut remarks = Vec::new();
        if segments.len() > 1 {
            remarks.push(format!(
                "Nothing holds the order together at a {JOIN}. Its {} parts could come in any \
                 order, and each could be reversed.",
                segments.len()
            ));
        }
        if !ordered.rings.is_empty() {
            remarks.push(format!(
                "Between {{ }} is a ring, whose last {} lies next to its first.",
                ordered.thing
            ));
        }
        if ends.as_flattened().contains(&true) {
            remarks.push("T is the end of a chromosome.".into());
        }
        if !remarks.is_empty() {
            self.paragraph(&remarks.join(" "))?;
        }
        let is_small = matrix.rows().max(matrix.columns) <= MOST_DRAWN;
        if is_small && !matrix.entries.is_empty() { self.draw(ordered) } else { Ok(()) }
    }

    fn draw(&mut self, ordered: &Ordered) -> Result {
        let (matrix, mut rows) = (ordered.matrix, ordered.staircase());
        rows.sort_by_key(|&row| ordered.is_dropped(row));
        // A join takes a column of the grid, which has no place in the order.
        let columns = ordered.columns();
        let mut places = Vec::from_iter((0..columns.len()).map(Some));
        ordered.joins().iter().rev().for_each(|&join| places.insert(join as usize, None));
        let row_label = |&row: &u32| {
            let remark = if ordered.is_dropped(row) { " (dropped)" } else { "" };
            Some(format!("{}{remark}", ordered.row_label(row)))
        };
        let column_label = |place: usize| {
            let label = matrix.column_labels.get(columns[place]);
            if place < ordered.order.len() { label.to_string() } else { format!("({label})") }
        };
        let grid = Grid {
            rows: rows.iter().map(row_label).collect(),
            columns: places.iter().map(|it| Some(it.map_or(JOIN.into(), column_label))).collect(),
        };
        if !grid.fits() {
            return Ok(());
        }
        let cells =
            Vec::from_iter(rows.iter().map(|&row| spread(ordered.runs(row), columns.len())));
        let style = |cell| match cell {
            Cell::One => GOOD,
            Cell::Undecided => PLAIN,
            Cell::Dropped | Cell::Added | Cell::Removed | Cell::Gap => BAD,
        };
        self.grid(&grid, |i, j| match places[j] {
            Some(place) => cells[i][place].map(|cell| (style(cell), cell.sign())),
            None => Some((PLAIN, JOIN)),
        })?;
        let is_shown = |cell: &&Cell| cells.iter().any(|row| row.contains(&Some(**cell)));
        let entry = |cell: &Cell| format!("{} is {}", cell.sign(), cell.meaning());
        let mut legend = Vec::from_iter(Cell::OF_FITS.iter().filter(is_shown).map(entry));
        if !ordered.dropped_columns.is_empty() {
            legend.push("A column in brackets is dropped".into());
        }
        if legend.is_empty() { Ok(()) } else { self.paragraph(&(legend.join("; ") + ".")) }
    }
}
