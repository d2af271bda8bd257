//! Answers for people, and for ANGES.

pub mod anges;
pub mod label;
pub mod svg;
pub mod text;
mod tree;

use crate::answer::GraphAnswer;
use crate::read::Matrix;

/// The places `0..count`, or of more than `most`, those at both ends with a `None` between.
fn abridged(count: usize, most: usize) -> Vec<Option<usize>> {
    if count <= most {
        return (0..count).map(Some).collect();
    }
    let (head, tail) = (0..(most - 1) / 2, count - most / 2..count);
    head.map(Some).chain([None]).chain(tail.map(Some)).collect()
}

/// A row of a Tucker submatrix: "not" marks one that the pivot of a circular answer inverts.
fn row_name(matrix: &Matrix, row: u32, pivot: Option<u32>) -> String {
    let is_inverted = pivot.is_some_and(|pivot| matrix.row(row).contains(&pivot));
    format!("{}{}", if is_inverted { "not " } else { "" }, matrix.row_labels.get(row))
}

/// Each vertex with the ends of its interval, sorted by them.
fn left_to_right(answer: &GraphAnswer) -> Vec<(u32, [u64; 2])> {
    let mut intervals: Vec<_> = answer.intervals().collect();
    intervals.sort_unstable_by_key(|&(vertex, ends)| (ends, vertex));
    intervals
}

/// For each item of `order`, its place there.
fn places(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&item, place)| places[item as usize] = place);
    places
}

/// The rows by where their ones start and end, so that they form a staircase; empty rows last.
fn staircase(matrix: &Matrix, places: &[u32]) -> Vec<u32> {
    let mut rows: Vec<u32> = (0..matrix.rows()).collect();
    rows.sort_by_cached_key(|&row| {
        let places = matrix.row(row).iter().map(|&column| places[column as usize]);
        (places.clone().min().unwrap_or(u32::MAX), places.max())
    });
    rows
}
