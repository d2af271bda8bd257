//! The two ways to draw a matrix: a labelled cell for each entry, or a raster of bounded size.

use super::canvas::{Anchor, Canvas, Font, GREY, PALE, RED, WHITE, short};

/// A row or column of a labelled plot.
pub struct Head {
    pub label: String,
    pub is_marked: bool,
}

/// `None` stands for rows or columns that are left out. `color` gives the fill of every other cell.
pub fn cells(
    rows: &[Option<Head>],
    columns: &[Option<Head>],
    color: impl Fn(usize, usize) -> &'static str,
) -> Canvas {
    let (pitch, size) =
        if rows.len().max(columns.len()) <= 30 { (22.0, 12.0) } else { (12.0, 9.0) };
    let style = |head: &Option<Head>, gap: &str| match head {
        Some(Head { label, is_marked: true }) => {
            (short(label), Font { size, color: RED, ..Font::HEADING })
        }
        Some(Head { label, .. }) => (short(label), Font { size, ..Font::LABEL }),
        None => (gap.to_owned(), Font { size, ..Font::NOTE }),
    };
    let (mut canvas, middle) = (Canvas::default(), |place: usize| (place as f64 + 0.5) * pitch);
    let heads: Vec<_> = columns.iter().map(|it| style(it, "…")).collect();
    let is_upright = heads.iter().any(|(label, font)| font.width(label) > pitch - 2.0);
    for (j, (label, font)) in heads.iter().enumerate() {
        match is_upright {
            true => canvas.text([middle(j), -6.0], label, Font { is_upright, ..*font }),
            false => canvas.text([middle(j), -10.0], label, font.anchored(Anchor::Middle)),
        }
    }
    for (i, row) in rows.iter().enumerate() {
        let (label, font) = style(row, "…");
        canvas.text([-7.0, middle(i)], &label, font.anchored(Anchor::End));
        let fill =
            |j: usize| if row.is_some() && columns[j].is_some() { color(i, j) } else { WHITE };
        runs(&mut canvas, (0..columns.len()).map(fill), i as f64 * pitch, [pitch, pitch]);
    }
    let [width, height] = [columns.len(), rows.len()].map(|it| it as f64 * pitch);
    let rule = if pitch > 20.0 { 2.0 } else { 1.0 };
    (1..rows.len())
        .for_each(|i| canvas.rectangle([0.0, i as f64 * pitch - 1.0], [width, rule], WHITE));
    (1..columns.len())
        .for_each(|j| canvas.rectangle([j as f64 * pitch - 1.0, 0.0], [rule, height], WHITE));
    canvas
}

/// Draws one line of cells, with one rectangle for each run of a colour.
fn runs(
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

/// A matrix too large for labels. A cell is coloured if any entry in it is.
pub struct Raster {
    size: [u64; 2],
    bins: [u64; 2],
    fills: Vec<&'static str>,
}

impl Raster {
    const MOST_BINS: u64 = 160;
    const SIDE: u64 = 640;

    pub fn new(rows: u64, columns: u64) -> Self {
        let size = [rows, columns].map(|it| it.max(1));
        let bins = size.map(|it| it.min(Self::MOST_BINS));
        Self { size, bins, fills: vec![WHITE; (bins[0] * bins[1]) as usize] }
    }

    /// Colours `row` from column `first` to `last`, over any earlier colour.
    pub fn paint(&mut self, row: u64, [first, last]: [u64; 2], color: &'static str) {
        let bin = |axis: usize, at: u64| {
            (u128::from(at) * u128::from(self.bins[axis]) / u128::from(self.size[axis])) as usize
        };
        let start = bin(0, row) * self.bins[1] as usize;
        let range = start + bin(1, first)..=start + bin(1, last);
        self.fills[range].fill(color);
    }

    pub fn draw(&self, down: &str, across: &str) -> Canvas {
        let [height, width] = self.bins.map(|bins| (Self::SIDE / bins).min(12) as f64);
        let [bottom, right] = [height * self.bins[0] as f64, width * self.bins[1] as f64];
        let mut canvas = Canvas::default();
        canvas.rectangle([-1.0, -1.0], [right + 2.0, bottom + 2.0], GREY);
        canvas.rectangle([0.0, 0.0], [right, bottom], PALE);
        for (i, line) in self.fills.chunks(self.bins[1] as usize).enumerate() {
            runs(&mut canvas, line.iter().copied(), i as f64 * height, [width, height]);
        }
        let font = Font::LABEL.anchored(Anchor::Middle);
        canvas.text([right / 2.0, -13.0], across, font);
        canvas.text([-13.0, bottom / 2.0], down, Font { is_upright: true, ..font });
        if self.size != self.bins {
            canvas.note("Scaled down: a cell is coloured if anything in it is.", Font::NOTE);
        }
        canvas
    }
}
