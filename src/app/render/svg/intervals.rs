//! Intervals as bars, from left to right.

use super::super::ordered::Cell;
use super::DroppedVertices;
use super::canvas::{Anchor, BLUE, Canvas, Font, MUTED, PALE, PALE_RED, RED, short};
use super::raster::{Axis, Raster};
use crate::app::data::{Labels, count};

/// With more vertices, the bars are drawn as a raster.
const MOST_LABELLED: usize = 80;
/// With more dropped vertices, their edges are not drawn.
const MOST_DROPPED: usize = 24;
const WIDTH: f64 = 560.0;
const PITCH: f64 = 18.0;
const BAR: f64 = 10.0;

/// `intervals` holds each vertex with its ends, from left to right.
pub fn draw(labels: &Labels, intervals: Vec<(u32, [u64; 2])>, dropped: &DroppedVertices) -> Canvas {
    let Some(last) = intervals.iter().map(|it| it.1[1]).max() else { return Canvas::default() };
    if intervals.len() > MOST_LABELLED {
        let mut raster = Raster::new([
            Axis::titled(intervals.len() as u64, count(intervals.len(), "interval")),
            Axis::titled(last + 1, format!("from 0 to {last}")),
        ]);
        intervals
            .iter()
            .zip(0..)
            .for_each(|(interval, row)| raster.paint(row, interval.1, Cell::One));
        return raster.draw(&[]);
    }
    // The intervals are closed, so each bar reaches past its ends, but not to the next number.
    let unit = (WIDTH / (last + 1) as f64).min(56.0);
    let (x, reach) = (|at: u64| (at as f64 + 0.5) * unit, 0.35 * unit);
    let (mut canvas, bottom) = (Canvas::default(), intervals.len() as f64 * PITCH + 4.0);
    let steps = (0..).flat_map(|power| [1, 2, 5].map(|it| it * 10u64.pow(power)));
    let step = steps.into_iter().find(|&step| step as f64 * unit >= 36.0).unwrap_or(1);
    for tick in (0..=last).step_by(step as usize) {
        canvas.line([x(tick), 0.0], [x(tick), bottom], PALE, false);
        canvas.text(
            [x(tick), bottom + 12.0],
            &tick.to_string(),
            Font { size: 10.0, ..Font::NOTE.anchored(Anchor::Middle) },
        );
    }
    canvas.rectangle([0.0, bottom], [unit * (last + 1) as f64, 1.0], MUTED);
    for (row, &(vertex, [left, right])) in intervals.iter().enumerate() {
        let (y, start) = ((row as f64 + 0.5) * PITCH, x(left) - reach);
        canvas.rectangle([start, y - BAR / 2.0], [x(right) + reach - start, BAR], BLUE);
        canvas.text(
            [start - 6.0, y],
            &short(&labels.get(vertex)),
            Font::LABEL.anchored(Anchor::End),
        );
    }
    if (1..=MOST_DROPPED).contains(&dropped.len()) {
        draw_edges(&mut canvas, labels, &intervals, dropped);
    }
    canvas
}

/// A column for each dropped vertex, with a mark beside the bar of each of its neighbours.
fn draw_edges(
    canvas: &mut Canvas,
    labels: &Labels,
    intervals: &[(u32, [u64; 2])],
    dropped: &DroppedVertices,
) {
    let (left, font) =
        (canvas.max[0] + PITCH, Font { color: RED, is_upright: true, ..Font::HEADING });
    for (column, (vertex, neighbors)) in dropped.iter().enumerate() {
        let x = left + column as f64 * PITCH;
        canvas.text([x + PITCH / 2.0, -6.0], &short(&labels.get(*vertex)), font);
        for (row, (other, _)) in intervals.iter().enumerate() {
            let fill = if neighbors.contains(other) { RED } else { PALE_RED };
            canvas.rectangle([x + 1.0, row as f64 * PITCH + 1.0], [PITCH - 2.0; 2], fill);
        }
    }
    canvas.note("An orange cell joins a dropped vertex to the interval on its line.", Font::NOTE);
}
