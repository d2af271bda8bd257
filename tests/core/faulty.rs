//! Large inputs in which a false edge or row closes a long cycle, and has a short witness too.

use crate::inputs::Rows;

/// The edges that join each of `vertices` to the next `width`.
pub fn band(vertices: u32, width: u32) -> Vec<[u32; 2]> {
    (0..vertices).flat_map(|a| (a + 1..vertices.min(a + width + 1)).map(move |b| [a, b])).collect()
}

/// `count` arcs of `length` columns round a circle, each `stride` after the last, and then `later`.
pub fn ring(count: u32, length: u32, stride: u32, later: &[Vec<u32>]) -> Rows {
    let columns = count * stride;
    let arc = |row| (0..length).map(|place| (row * stride + place) % columns).collect();
    Rows::new(columns, (0..count).map(arc).chain(later.iter().cloned()).collect())
}
