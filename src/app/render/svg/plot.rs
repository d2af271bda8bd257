//! A matrix with a labelled cell for each entry, and the parts that a raster shares with it.

use super::super::ordered::Cell;
use super::canvas::{
    AMBER, Anchor, BLUE, Canvas, Font, INK, MUTED, PALE_GREY, Point, RED, WHITE, short,
};

/// Joins that are fewer pixels apart share a line.
const LEAST_BETWEEN_JOINS: f64 = 6.0;

/// A row or column of a labelled plot.
pub struct Head {
    pub label: String,
    pub is_marked: bool,
}

/// The sizes along a labelled axis, in pixels.
#[derive(Clone, Copy)]
pub struct Pitch {
    pub cell: f64,
    font: f64,
    /// The white line between two cells.
    rule: f64,
}

impl Pitch {
    pub const WIDE: Self = Self { cell: 22.0, font: 12.0, rule: 2.0 };
    pub const NARROW: Self = Self { cell: 12.0, font: 9.0, rule: 1.0 };

    pub fn of(heads: usize) -> Self {
        if heads <= 30 { Self::WIDE } else { Self::NARROW }
    }

    /// Labels the columns, and rules them off down to `bottom`.
    pub fn columns(self, canvas: &mut Canvas, heads: &[Option<Head>], bottom: f64) {
        let heads = Vec::from_iter(heads.iter().map(|head| self.style(head)));
        let is_upright = heads.iter().any(|(label, font)| font.width(label) > self.cell - 2.0);
        for (j, (label, font)) in heads.iter().enumerate() {
            let x = self.middle(j);
            match is_upright {
                true => canvas.text([x, -6.0], label, Font { is_upright, ..*font }),
                false => canvas.text([x, -10.0], label, font.anchored(Anchor::Middle)),
            }
            if j > 0 {
                canvas.rectangle([j as f64 * self.cell - 1.0, 0.0], [self.rule, bottom], WHITE);
            }
        }
    }

    /// Labels the rows, and rules them off as far as `right`.
    pub fn rows(self, canvas: &mut Canvas, heads: &[Option<Head>], right: f64) {
        for (i, (label, font)) in heads.iter().map(|head| self.style(head)).enumerate() {
            canvas.text([-7.0, self.middle(i)], &label, font.anchored(Anchor::End));
            if i > 0 {
                canvas.rectangle([0.0, i as f64 * self.cell - 1.0], [right, self.rule], WHITE);
            }
        }
    }

    /// Writes the sign of a changed or undecided cell, so that colour is not all that tells it.
    pub fn sign(self, canvas: &mut Canvas, middle: Point, cell: Cell) {
        let color = match cell {
            Cell::Added | Cell::Undecided => INK,
            Cell::Removed => WHITE,
            Cell::One | Cell::Dropped | Cell::Gap => return,
        };
        let font = Font { size: self.font + 2.0, color, ..Font::HEADING };
        canvas.text(middle, cell.sign(), font.anchored(Anchor::Middle));
    }

    pub fn middle(self, place: usize) -> f64 {
        (place as f64 + 0.5) * self.cell
    }

    fn style(self, head: &Option<Head>) -> (String, Font) {
        let (label, font) = match head {
            Some(Head { label, is_marked: true }) => {
                (short(label), Font { color: RED, ..Font::HEADING })
            }
            Some(Head { label, .. }) => (short(label), Font::LABEL),
            None => ("…".to_owned(), Font::NOTE),
        };
        (label, Font { size: self.font, ..font })
    }
}

pub fn fill(cell: Cell) -> &'static str {
    match cell {
        Cell::One => BLUE,
        Cell::Dropped | Cell::Removed => RED,
        Cell::Added | Cell::Gap => AMBER,
        Cell::Undecided => PALE_GREY,
    }
}

/// `None` stands for rows or columns that are left out. `color` gives the fill of every other cell.
pub fn cells(
    rows: &[Option<Head>],
    columns: &[Option<Head>],
    color: impl Fn(usize, usize) -> &'static str,
) -> Canvas {
    let (mut canvas, pitch) = (Canvas::default(), Pitch::of(rows.len().max(columns.len())));
    for (i, row) in rows.iter().enumerate() {
        let fill =
            |j: usize| if row.is_some() && columns[j].is_some() { color(i, j) } else { WHITE };
        runs(&mut canvas, (0..columns.len()).map(fill), i as f64 * pitch.cell, [pitch.cell; 2]);
    }
    pitch.columns(&mut canvas, columns, rows.len() as f64 * pitch.cell);
    pitch.rows(&mut canvas, rows, columns.len() as f64 * pitch.cell);
    canvas
}

/// Draws one line of cells, with one rectangle for each run of a colour.
pub fn runs(
    canvas: &mut Canvas,
    fills: impl Iterator<Item = &'static str>,
    y: f64,
    [width, height]: [f64; 2],
) {
    let (fills, mut x) = (fills.collect::<Vec<_>>(), 0.0);
    for run in fills.chunk_by(|a, b| a == b) {
        let length = run.len() as f64 * width;
        if run[0] != WHITE {
            canvas.rectangle([x, y], [length, height], run[0]);
        }
        x += length;
    }
}

/// Cuts the plot before each of these columns, which are rising and `unit` pixels wide.
pub fn joins(canvas: &mut Canvas, joins: &[u32], unit: f64, bottom: f64) {
    let mut lines = Vec::from_iter(joins.iter().map(|&join| (f64::from(join) * unit).round()));
    lines.dedup_by(|next, kept| *next - *kept < LEAST_BETWEEN_JOINS);
    lines.into_iter().for_each(|x| join(canvas, [x, -3.0], bottom + 6.0));
}

/// A dark line in a white gap.
pub fn join(canvas: &mut Canvas, [x, top]: Point, height: f64) {
    canvas.rectangle([x - 2.0, top], [3.0, height], WHITE);
    canvas.rectangle([x - 1.0, top], [1.0, height], MUTED);
}
