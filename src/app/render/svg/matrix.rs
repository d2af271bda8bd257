//! A whole matrix in an order of its columns.

use super::super::arrange::places;
use super::super::ordered::{Cell, Ordered, Stretch, pieces, spread};
use super::DroppedVertices;
use super::canvas::{Canvas, Font, PALE, PALE_RED, short};
use super::plot::{self, Head, Pitch, fill};
use super::raster::{Axis, Raster};
use crate::Lists;
use crate::app::data::{Labels, Matrix, count};

/// An axis with more rows or columns has no labels.
const MOST_LABELLED: usize = 100;

/// The matrix as a staircase. Dropped columns come last, and so do dropped rows where rows have
/// labels.
pub fn ordered(ordered: &Ordered) -> Canvas {
    let (matrix, order, mut rows) = (ordered.matrix, &ordered.columns(), ordered.staircase());
    if rows.len() <= MOST_LABELLED {
        rows.sort_by_key(|&row| ordered.is_dropped(row));
    }
    let (labels, joins) = (&matrix.column_labels, &ordered.joins());
    let kept = ordered.order.len();
    let plot = Plot { rows: rows.len(), thing: ["row", ordered.thing], labels, order, kept, joins };
    let head = |i: usize| Head {
        label: ordered.row_label(rows[i]),
        is_marked: ordered.is_dropped(rows[i]),
    };
    let mut counts = Cell::OF_FITS.map(|cell| (cell, 0));
    let mut canvas = plot.draw(head, |i| {
        let runs = ordered.runs(rows[i]);
        for ([first, last], cell) in runs.iter().filter(|run| run.1 != Cell::One) {
            let count = counts.iter_mut().filter(|count| count.0 == *cell);
            count.for_each(|count| count.1 += u64::from(last + 1 - first));
        }
        runs
    });
    legend(&mut canvas, &counts, joins.len());
    note_rings(&mut canvas, ordered);
    if rows.len() <= MOST_LABELLED && matrix.genome().telomeres.any() {
        canvas.note(
            "A row with a T lies at the end of a chromosome, unless it is dropped.",
            Font::NOTE,
        );
    }
    canvas
}

/// Names the rings by their first and last columns.
fn note_rings(canvas: &mut Canvas, ordered: &Ordered) {
    const MOST_NAMED: usize = 8;
    let regions = Vec::from_iter(pieces(ordered.order, &ordered.segments));
    for ring in ordered.rings.iter().take(MOST_NAMED).map(|&index| regions[index as usize]) {
        let [first, last] =
            [ring[0], ring[ring.len() - 1]].map(|it| short(&ordered.matrix.column_labels.get(it)));
        let size = count(ring.len(), ordered.thing);
        canvas.note(&format!("The {size} from {first} to {last} close a ring."), Font::NOTE);
    }
    if let rest @ 1.. = ordered.rings.len().saturating_sub(MOST_NAMED) {
        canvas.note(&format!("and {rest} more"), Font::NOTE);
    }
}

/// Explains the cells of a fit that occur, with their numbers, and the joins.
fn legend(canvas: &mut Canvas, counts: &[(Cell, u64)], joins: usize) {
    let (left, pitch) = (canvas.min[0], Pitch::NARROW);
    let mut y = canvas.max[1] + 2.0;
    let mut entry = |canvas: &mut Canvas, text: &str| {
        y += 18.0;
        canvas.text([left + pitch.cell + 7.0, y], text, Font::LABEL);
        [left + pitch.middle(0), y]
    };
    let occurring = counts.iter().filter(|count| count.1 > 0);
    let marks =
        Vec::from_iter(occurring.map(|&(cell, n)| (cell, format!(" ({})", count(n, "cell")))));
    let one = (!marks.is_empty()).then(|| (Cell::One, String::new()));
    for (cell, number) in one.into_iter().chain(marks) {
        let middle = entry(canvas, &format!("{}{number}", cell.meaning()));
        canvas.rectangle(middle.map(|it| it - pitch.middle(0)), [pitch.cell; 2], fill(cell));
        pitch.sign(canvas, middle, cell);
    }
    if joins > 0 {
        let text = format!("nothing holds the order together here ({})", count(joins, "place"));
        let [x, y] = entry(canvas, &text);
        plot::join(canvas, [x, y - 7.0], 14.0);
    }
}

/// The start of a caption.
pub fn size(matrix: &Matrix) -> String {
    format!("{}, {}", count(matrix.rows(), "row"), count(matrix.columns, "column"))
}

/// A column for each vertex, a row for each clique, and last a row for the neighbours of each
/// dropped vertex.
pub fn cliques(
    labels: &Labels,
    order: &[u32],
    cliques: &Lists<&[u32]>,
    dropped: &DroppedVertices,
) -> Canvas {
    let (places, kept) = (places(order, labels.len()), order.len());
    let mut rows: Vec<&[u32]> = cliques.iter().collect();
    rows.sort_by_cached_key(|clique| clique.iter().map(|&vertex| places[vertex as usize]).min());
    let thing = [if dropped.is_empty() { "clique" } else { "row" }, "vertex"];
    let plot = Plot { rows: rows.len() + dropped.len(), thing, labels, order, kept, joins: &[] };
    let dropped_at = |i: usize| dropped.get(i.checked_sub(rows.len())?);
    let head = |i: usize| match dropped_at(i) {
        Some(&(vertex, _)) => Head { label: labels.get(vertex).to_string(), is_marked: true },
        None => Head { label: format!("clique {}", i + 1), is_marked: false },
    };
    let mut canvas = plot.draw(head, |i| {
        let (vertices, cell) =
            dropped_at(i).map_or_else(|| (rows[i], Cell::One), |it| (&it.1[..], Cell::Dropped));
        vertices.iter().map(|&vertex| ([places[vertex as usize]; 2], cell)).collect()
    });
    if !dropped.is_empty() {
        canvas.note("An orange row holds the neighbours of a dropped vertex.", Font::NOTE);
    }
    canvas
}

struct Plot<'a> {
    rows: usize,
    /// What a row and a column are.
    thing: [&'static str; 2],
    labels: &'a Labels,
    order: &'a [u32],
    /// The columns from this place on are dropped.
    kept: usize,
    joins: &'a [u32],
}

impl Plot<'_> {
    /// Asks once for the `runs` of each row.
    fn draw(
        &self,
        head: impl Fn(usize) -> Head,
        mut runs: impl FnMut(usize) -> Vec<(Stretch, Cell)>,
    ) -> Canvas {
        let column = |j: usize| Head {
            label: self.labels.get(self.order[j]).to_string(),
            is_marked: j >= self.kept,
        };
        let (rows, columns) = match (heads(self.rows, head), heads(self.order.len(), column)) {
            (Some(rows), Some(columns)) => return self.labelled(&rows, &columns, runs),
            heads => heads,
        };
        let down = count(self.rows, self.thing[0]);
        let across = format!("{}, in order", count(self.order.len(), self.thing[1]));
        let mut raster = Raster::new([
            rows.map_or(Axis::titled(self.rows as u64, down), Axis::labelled),
            columns.map_or(Axis::titled(self.order.len() as u64, across), Axis::labelled),
        ]);
        for i in 0..self.rows {
            runs(i)
                .into_iter()
                .for_each(|(run, cell)| raster.paint(i as u64, run.map(u64::from), cell));
        }
        raster.draw(self.joins)
    }

    fn labelled(
        &self,
        rows: &[Option<Head>],
        columns: &[Option<Head>],
        runs: impl FnMut(usize) -> Vec<(Stretch, Cell)>,
    ) -> Canvas {
        let cells = Vec::from_iter((0..rows.len()).map(runs).map(|it| spread(it, columns.len())));
        let is_marked = |i: usize| rows[i].as_ref().is_some_and(|head| head.is_marked);
        let mut canvas = plot::cells(rows, columns, |i, j| {
            cells[i][j].map_or(if is_marked(i) || j >= self.kept { PALE_RED } else { PALE }, fill)
        });
        let pitch = Pitch::of(rows.len().max(columns.len()));
        for (i, row) in cells.iter().enumerate() {
            for (j, cell) in row.iter().enumerate().filter_map(|(j, cell)| Some((j, (*cell)?))) {
                pitch.sign(&mut canvas, [pitch.middle(j), pitch.middle(i)], cell);
            }
        }
        plot::joins(&mut canvas, self.joins, pitch.cell, rows.len() as f64 * pitch.cell);
        canvas
    }
}

/// The labels of an axis, if it has room for them.
fn heads(count: usize, head: impl Fn(usize) -> Head) -> Option<Vec<Option<Head>>> {
    (count <= MOST_LABELLED).then(|| (0..count).map(head).map(Some).collect())
}
