//! A Tucker submatrix, and why no order suits it.

use std::io::Write;

use super::super::List;
use super::super::arrange::{abridged, row_name};
use super::super::label::{clipped, word};
use super::grid::Grid;
use super::page::{BAD, LABEL_WIDTH, Page, Result, name, names};
use crate::app::data::Matrix;
use crate::{OddCycleStep, Tucker, TuckerFamily};

/// A larger submatrix is drawn without its middle.
const MOST_DRAWN: usize = 13;

impl Page<'_> {
    /// The submatrix and why it has no order, under a line that ends in `lead`.
    pub fn tucker(
        &mut self,
        matrix: &Matrix,
        tucker: &Tucker<List>,
        pivot: Option<u32>,
        lead: &str,
    ) -> Result {
        let (rows, columns, family) = (tucker.rows.len(), tucker.columns.len(), tucker.family);
        self.prose(&format!(
            "These {rows} rows and {columns} columns (Tucker's family {family}) {lead}:"
        ))?;
        self.submatrix(matrix, tucker, pivot)?;
        if let Some(pivot) = pivot {
            self.paragraph(&format!(
                "Cut the circle at column {}. A row that has it is together exactly when \
                 its zeros are, so it is drawn inverted and marked \"not\". What is left \
                 must fit on a line.",
                name(&matrix.column_labels, pivot)
            ))?;
        }
        let at_ends = Vec::from_iter(tucker.as_slices().places_at_ends().map(|at| tucker.rows[at]));
        let rows = names(&matrix.row_labels, &at_ends, ", ");
        match at_ends.len() {
            0 => {}
            1 => self.paragraph(&format!(
                "T is the end of the chromosome, which must lie next to the telomere row {rows}."
            ))?,
            _ => self.paragraph(&format!(
                "Each T is the end of a chromosome. None of the telomere rows {rows} contains \
                 another, so each needs its own end next to it."
            ))?,
        }
        self.reason(matrix, tucker, pivot)
    }

    fn submatrix(&mut self, matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> Result {
        let rows = abridged(tucker.rows.len(), MOST_DRAWN);
        let columns = abridged(tucker.columns.len(), MOST_DRAWN);
        let row = |i: usize| row_name(matrix, tucker.rows[i], pivot);
        let column = |j: usize| matrix.column_labels.get_or_end(tucker.columns[j]).to_string();
        let grid = Grid {
            rows: rows.iter().map(|it| it.map(row)).collect(),
            columns: columns.iter().map(|it| it.map(column)).collect(),
        };
        self.grid(&grid, |i, j| tucker.has_one(rows[i]?, columns[j]?).then_some((BAD, "1")))?;
        if columns.contains(&None) {
            self.paragraph(
                "The pattern goes on where the drawing is cut; --json lists all of it.",
            )?;
        }
        Ok(())
    }

    /// The family's proof, in the file's labels.
    fn reason(&mut self, matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> Result {
        let (k, columns) = (tucker.rows.len(), &tucker.columns);
        let r = |i: usize| {
            word(&clipped(&row_name(matrix, tucker.rows[i], pivot), LABEL_WIDTH)).into_owned()
        };
        let c = |j: usize| name(&matrix.column_labels, columns[j]);
        let chain = |length: usize| names(&matrix.column_labels, &columns[..length], " - ");
        let reason = match tucker.family {
            TuckerFamily::I => format!(
                "each row ties two of these columns side by side, and the ties close a \
                 ring, {} - {}. A ring cannot lie on a line.",
                chain(k),
                c(0)
            ),
            TuckerFamily::II => format!(
                "the upper rows force the chain {}. Row {} then needs {} at one end of \
                 it, and row {} needs it at the other.",
                chain(k - 1),
                r(k - 2),
                c(k - 1),
                r(k - 1)
            ),
            TuckerFamily::III if k == 3 => format!(
                "the rows need {} next to each of {}, {} and {}, but it has only two sides.",
                c(1),
                c(0),
                c(2),
                c(3)
            ),
            TuckerFamily::III => format!(
                "the upper rows force the chain {}. Row {} needs {} next to its inner \
                 part, but {} and {} already take both sides.",
                chain(k),
                r(k - 1),
                c(k),
                c(0),
                c(k - 1)
            ),
            TuckerFamily::IV => format!(
                "row {} needs {}, {} and {} together. The other rows give each of them a \
                 partner to lie next to, and the one in the middle has no side free.",
                r(3),
                c(1),
                c(3),
                c(5)
            ),
            TuckerFamily::V => format!(
                "the upper rows set two pairs side by side. Row {} has one column of \
                 each, which forces the chain {} - {} - {} - {} and leaves it no room for \
                 {}.",
                r(3),
                c(1),
                c(0),
                c(3),
                c(2),
                c(4)
            ),
        };
        self.paragraph(&format!("Why: {reason}"))
    }

    pub fn odd_cycle(&mut self, matrix: &Matrix, cycle: &[OddCycleStep]) -> Result {
        self.paragraph(&format!(
            "An odd cycle of {} claims says the same. In any valid order, of each claim \
             and the next exactly one is true, which cannot go round an odd cycle:",
            cycle.len()
        ))?;
        self.blank()?;
        for place in abridged(cycle.len(), MOST_DRAWN) {
            let Some(OddCycleStep { pair, row }) = place.map(|it| cycle[it]) else {
                writeln!(self.out, "  ⋮")?;
                continue;
            };
            let [a, b] = pair.map(|it| name(&matrix.column_labels, it));
            let link = row.map_or("its reverse".into(), |it| {
                format!("by row {}", name(&matrix.row_labels, it))
            });
            writeln!(self.out, "  {a} before {b}  (to the next: {link})")?;
        }
        Ok(())
    }
}
