//! The forbidden graphs, laid out as textbooks draw them.

use std::f64::consts::TAU;

use super::super::arrange::abridged;
use super::canvas::{Anchor, BLUE, Canvas, Font, INK, Point, RED, WHITE, short};
use crate::app::data::Labels;
use crate::{Obstruction, ObstructionFamily};

/// A longer path or cycle is drawn without its middle.
const MOST_IN_PATH: usize = 9;
const MOST_IN_HOLE: usize = 21;
const RADIUS: f64 = 7.0;
const STEP: f64 = 70.0;

const UP: Point = [0.0, -1.0];
const DOWN: Point = [0.0, 1.0];
const LEFT: Point = [-1.0, 0.0];
const RIGHT: Point = [1.0, 0.0];

/// A vertex by its place in the family's order, where it is drawn, and on which side its label is.
struct Spot {
    place: usize,
    point: Point,
    side: Point,
}

pub fn draw(labels: &Labels, found: &Obstruction<&[u32]>) -> Canvas {
    let n = found.vertices.len();
    let label = |place: usize| short(&labels.get(found.vertices[place]));
    let widest =
        abridged(n, MOST_IN_HOLE).into_iter().flatten().map(|it| Font::LABEL.width(&label(it)));
    let spots = layout(found.family, n, widest.fold(STEP - 16.0, f64::max) + 16.0);
    let mut canvas = Canvas::default();
    for (i, a) in spots.iter().enumerate() {
        for b in spots[..i].iter().filter(|b| found.has_edge(a.place, b.place)) {
            canvas.line(a.point, b.point, INK, false);
        }
    }
    let gap = spots.windows(2).find(|pair| pair[0].place + 1 != pair[1].place);
    if let Some([a, b]) = gap {
        canvas.line(a.point, b.point, INK, true);
    }
    let has_triple = !matches!(found.family, ObstructionFamily::Hole | ObstructionFamily::Claw);
    for &Spot { place, point: [x, y], side: [dx, dy] } in &spots {
        canvas.circle([x, y], RADIUS, if has_triple && place + 3 >= n { RED } else { BLUE }, WHITE);
        let anchor = match dx {
            ..-0.2 => Anchor::End,
            0.2.. => Anchor::Start,
            _ => Anchor::Middle,
        };
        canvas.text([x + 13.0 * dx, y + 18.0 * dy], &label(place), Font::LABEL.anchored(anchor));
    }
    if gap.is_some() {
        canvas
            .note(&format!("The dashes stand for {} more vertices.", n - spots.len()), Font::NOTE);
    }
    if has_triple {
        canvas.note("In orange: an asteroidal triple.", Font::NOTE);
    }
    canvas
}

/// The spots by rising place. Neighbours along a path are `pitch` apart, for their labels' sake.
fn layout(family: ObstructionFamily, n: usize, pitch: f64) -> Vec<Spot> {
    let k = n - 3;
    let spots = |first: usize, spots: &[(Point, Point)]| -> Vec<Spot> {
        let spot = |(&(point, side), place)| Spot { place, point, side };
        spots.iter().zip(first..).map(spot).collect()
    };
    // A path along the x-axis with its middle at the origin, and half its length.
    let path = |length: usize| {
        let slots = abridged(length, MOST_IN_PATH);
        let half = (slots.len() - 1) as f64 * pitch / 2.0;
        let spot = |(slot, place): (usize, &Option<usize>)| {
            Some(Spot { place: (*place)?, point: [slot as f64 * pitch - half, 0.0], side: DOWN })
        };
        (slots.iter().enumerate().filter_map(spot).collect::<Vec<_>>(), half)
    };
    let (mut first, rest) = match family {
        ObstructionFamily::Hole => return ring(n),
        ObstructionFamily::LongClaw => {
            let (x, y) = (0.87 * STEP, 0.5 * STEP);
            let inner = [
                ([0.0, -STEP], RIGHT),
                ([-x, y], [-0.7, -0.7]),
                ([x, y], [0.7, -0.7]),
                ([0.0, 0.0], [0.9, -0.5]),
            ];
            let outer =
                [([0.0, -2.0 * STEP], UP), ([-2.0 * x, 2.0 * y], DOWN), ([2.0 * x, 2.0 * y], DOWN)];
            (spots(0, &inner), spots(4, &outer))
        }
        ObstructionFamily::Umbrella => {
            let rim = |at: f64| ([at * pitch, 0.0], DOWN);
            let inner = [rim(-1.0), ([0.0, -1.3 * STEP], UP), rim(1.0), ([0.0, 0.0], [0.5, 0.9])];
            (spots(0, &inner), spots(4, &[rim(-2.0), rim(2.0), ([0.0, 1.2 * STEP], DOWN)]))
        }
        ObstructionFamily::Net => {
            let (path, half) = path(k - 1);
            let (top, end) = (-(0.9 * STEP).max(0.45 * half), half + pitch);
            let rest = [
                ([0.0, top], [0.9, -0.5]),
                ([-end, 0.0], DOWN),
                ([end, 0.0], DOWN),
                ([0.0, top - STEP], UP),
            ];
            (path, spots(k - 1, &rest))
        }
        ObstructionFamily::Tent => {
            let (path, half) = path(k - 2);
            let end = half + pitch.max(1.3 * STEP);
            let (x, y) = (end / 2.0, -(0.87 * end).min(2.0 * STEP));
            let hubs = [([-x, y], [-0.9, -0.4]), ([x, y], [0.9, -0.4])];
            let triple = [([-end, 0.0], DOWN), ([end, 0.0], DOWN), ([0.0, 2.0 * y], UP)];
            (path, spots(k - 2, &[&hubs[..], &triple].concat()))
        }
        _ => {
            let leaves = [
                ([0.0, -STEP], UP),
                ([-0.87 * STEP, 0.5 * STEP], LEFT),
                ([0.87 * STEP, 0.5 * STEP], RIGHT),
            ];
            (spots(0, &[([0.0, 0.0], [0.9, -0.5])]), spots(1, &leaves))
        }
    };
    first.extend(rest);
    first
}

fn ring(n: usize) -> Vec<Spot> {
    let slots = abridged(n, MOST_IN_HOLE);
    let (turn, radius) = (TAU / slots.len() as f64, (9.0 * slots.len() as f64).max(STEP));
    // An odd ring has a vertex on top, and an even one an edge.
    let start = if slots.len().is_multiple_of(2) { -turn / 2.0 } else { 0.0 };
    let spot = |(slot, place): (usize, &Option<usize>)| {
        let (sin, cos) = (start + slot as f64 * turn).sin_cos();
        let outwards = if sin.abs() < 0.01 { 0.0 } else { sin.signum() * sin.abs().max(0.25) };
        Some(Spot {
            place: (*place)?,
            point: [radius * sin, -radius * cos],
            side: [outwards, -cos],
        })
    };
    slots.iter().enumerate().filter_map(spot).collect()
}
