//! Questions about the fields of a sample.

use std::hash::Hash;

use foldhash::{HashMap, HashSet};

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
