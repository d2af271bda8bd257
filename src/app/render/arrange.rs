//! What to show of a matrix, and in which order. Text and pictures agree on it.

use crate::app::data::Matrix;

/// The places `0..count`, or of more than `most`, those at both ends with a `None` between.
pub fn abridged(count: usize, most: usize) -> Vec<Option<usize>> {
    if count <= most {
        return (0..count).map(Some).collect();
    }
    let (head, tail) = (0..(most - 1) / 2, count - most / 2..count);
    head.map(Some).chain([None]).chain(tail.map(Some)).collect()
}

/// A row of a Tucker submatrix: "not" marks one that the pivot of a circular answer inverts.
pub fn row_name(matrix: &Matrix, row: u32, pivot: Option<u32>) -> String {
    let is_inverted = pivot.is_some_and(|pivot| matrix.row(row).contains(&pivot));
    format!("{}{}", if is_inverted { "not " } else { "" }, matrix.row_labels.get(row))
}

/// For each of `count` items, its place in `order`, or 0 if it has none.
pub fn places<'a>(order: impl IntoIterator<Item = &'a u32>, count: u32) -> Vec<u32> {
    let mut places = vec![0; count as usize];
    order.into_iter().zip(0..).for_each(|(&item, place)| places[item as usize] = place);
    places
}
