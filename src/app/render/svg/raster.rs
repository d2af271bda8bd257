//! A matrix that has too many rows or columns for a label on each, drawn in a bounded size.

use super::super::ordered::Cell;
use super::canvas::{Anchor, Canvas, Font, GREY, PALE, WHITE};
use super::plot::{self, Head, Pitch, fill};

/// The most pixels for an axis without labels.
const SIDE: u64 = 640;
/// The most single cells that are drawn on a matrix that is scaled down.
const MOST_DOTS: usize = 1200;

/// The rows or the columns.
pub struct Axis {
    count: u64,
    /// What it says in place of labels.
    title: String,
    heads: Option<Vec<Option<Head>>>,
}

impl Axis {
    pub fn titled(count: u64, title: String) -> Self {
        Self { count: count.max(1), title, heads: None }
    }

    pub fn labelled(heads: Vec<Option<Head>>) -> Self {
        Self { count: heads.len().max(1) as u64, title: String::new(), heads: Some(heads) }
    }
}

/// Each array holds the rows' value, and then the columns'.
pub struct Raster {
    axes: [Axis; 2],
    bins: [u64; 2],
    /// The greatest cell in each bin.
    fills: Vec<Option<Cell>>,
    /// Marked cells, by row and run. They would hide all else if each filled its bin.
    dots: Vec<(u64, [u64; 2], Cell)>,
}

impl Raster {
    pub fn new(axes: [Axis; 2]) -> Self {
        let most = if axes.iter().any(|axis| axis.heads.is_some()) { SIDE / 2 } else { SIDE / 4 };
        let bins = axes.each_ref().map(|axis| axis.count.min(most));
        Self { axes, bins, fills: vec![None; (bins[0] * bins[1]) as usize], dots: Vec::new() }
    }

    /// Sets the cells of `row` from column `first` to `last`.
    pub fn paint(&mut self, row: u64, [first, last]: [u64; 2], cell: Cell) {
        let is_dot = match (cell, self.scaled()) {
            (Cell::One | Cell::Undecided, _) | (_, [false, false]) => false,
            // Across many columns gaps form long lines, which belong under the ones.
            (Cell::Gap, [_, are_columns_scaled]) => !are_columns_scaled,
            (Cell::Dropped | Cell::Added | Cell::Removed, _) => true,
        };
        if is_dot {
            return self.dots.push((row, [first, last], cell));
        }
        let bin = |axis: usize, at: u64| {
            let (bins, count) = (self.bins[axis], self.axes[axis].count);
            (u128::from(at) * u128::from(bins) / u128::from(count)) as usize
        };
        let start = bin(0, row) * self.bins[1] as usize;
        let range = start + bin(1, first)..=start + bin(1, last);
        self.fills[range].iter_mut().for_each(|fill| *fill = Some(cell).max(*fill));
    }

    /// `joins` are the columns before which the order is not held together.
    pub fn draw(&self, joins: &[u32]) -> Canvas {
        let pitch = [0, 1].map(|axis| match &self.axes[axis].heads {
            Some(heads) => Pitch::of(heads.len()).cell,
            None => (SIDE / self.bins[axis]).min(12) as f64,
        });
        let [bottom, right] = [0, 1].map(|axis| pitch[axis] * self.bins[axis] as f64);
        let mut canvas = Canvas::default();
        canvas.rectangle([-1.0, -1.0], [right + 2.0, bottom + 2.0], GREY);
        canvas.rectangle([0.0, 0.0], [right, bottom], PALE);
        for (i, line) in self.fills.chunks(self.bins[1] as usize).enumerate() {
            let fills = line.iter().map(|cell| cell.map_or(WHITE, fill));
            plot::runs(&mut canvas, fills, i as f64 * pitch[0], [pitch[1], pitch[0]]);
        }
        let step = self.draw_dots(&mut canvas, [bottom, right]);
        let ([rows, columns], font) = (&self.axes, Font::LABEL.anchored(Anchor::Middle));
        match &columns.heads {
            Some(heads) => Pitch::of(heads.len()).columns(&mut canvas, heads, bottom),
            None => canvas.text([right / 2.0, -13.0], &columns.title, font),
        }
        match &rows.heads {
            Some(heads) => Pitch::of(heads.len()).rows(&mut canvas, heads, right),
            None => {
                canvas.text([-13.0, bottom / 2.0], &rows.title, Font { is_upright: true, ..font })
            }
        }
        plot::joins(&mut canvas, joins, right / columns.count as f64, bottom);
        if self.scaled().contains(&true) {
            canvas.note("Scaled down: a cell is coloured if anything in it is.", Font::NOTE);
        }
        if step > 1 {
            let text = format!("Of the marked cells, about one in {step} is drawn.");
            canvas.text([canvas.min[0], canvas.max[1] + 9.0], &text, Font::NOTE);
        }
        canvas
    }

    fn scaled(&self) -> [bool; 2] {
        [0, 1].map(|axis| self.bins[axis] < self.axes[axis].count)
    }

    /// Draws every dot, or of too many an even sample, and returns the step from one to the next.
    fn draw_dots(&self, canvas: &mut Canvas, extent: [f64; 2]) -> usize {
        let unit = [0, 1].map(|axis| extent[axis] / self.axes[axis].count as f64);
        let placed = |&(row, [first, last], cell): &(u64, [u64; 2], Cell)| {
            // Added cells crowd on the diagonal, which must stay visible under them.
            let least = match (self.scaled(), cell) {
                ([true, true], Cell::Added) => 2.0,
                ([true, true], _) => 3.0,
                _ => 1.0,
            };
            let span = |axis: usize, first: u64, last: u64| {
                let size = ((last + 1 - first) as f64 * unit[axis]).max(least);
                let middle = (first + last + 1) as f64 * unit[axis] / 2.0;
                [(middle - size / 2.0).min(extent[axis] - size).max(0.0).round(), size]
            };
            (span(1, first, last), span(0, row, row), cell)
        };
        let mut dots = Vec::from_iter(self.dots.iter().map(placed));
        dots.dedup();
        let step = dots.len().div_ceil(MOST_DOTS).max(1);
        for &([x, width], [y, height], cell) in dots.iter().step_by(step) {
            canvas.rectangle([x, y], [width, height], fill(cell));
        }
        step
    }
}
