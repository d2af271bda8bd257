//! Questions about the fields of a sample.

use std::hash::Hash;

use foldhash::{HashMap, HashSet};

use super::super::text::number::cell;
use super::record::Record;

/// The most common value, the larger on a tie, and how often it occurs.
pub fn mode(values: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = HashMap::default();
    for value in values {
        *counts.entry(value).or_insert(0) += 1;
    }
    let most = counts.into_iter().max_by_key(|&(value, n)| (n, value));
    most.unwrap_or((0, 0))
}

pub fn all_distinct<T: Hash + Eq>(mut values: impl Iterator<Item = T>) -> bool {
    let mut seen = HashSet::default();
    values.all(|value| seen.insert(value))
}

pub fn column(records: &[Record], index: usize) -> impl Iterator<Item = &str> + Clone {
    records.iter().map(move |record| record.get(index))
}

/// Whether the header is a field shorter than the rows, as R writes it.
pub fn lacks_corner(first: &Record, body: &[Record]) -> bool {
    let longer = mode(body.iter().map(Record::len)).0 == first.len() + 1;
    // Rows that merely end in a separator are full up to it, and blank after it.
    let trailing = first.width() == first.len()
        && body.iter().all(|it| it.filled() == first.len() && it.width() == first.len());
    longer && !trailing
}

/// Whether a field is no cell.
pub fn is_text(field: &str) -> bool {
    cell(field).is_none()
}

/// Whether at least half of the items pass the test.
pub fn mostly<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> bool {
    items.map(|it| if test(it) { 1 } else { -1 }).sum::<i64>() >= 0
}
