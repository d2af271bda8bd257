//! Rows through one column, of which at most two can stay.
//!
//! If each has a column that none of the others has, any three are Tucker's family III. A marker
//! with many neighbours gives such rows, and to learn that from the triples would take for ever.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::clash::{Clash, Shape};
use super::table::Table;
use crate::{END, TuckerFamily};

/// The column that all three rows of `clash` have, if it can grow into a star.
pub(super) fn centre(clash: &Clash) -> Option<u32> {
    let is_claw = clash.shape == Shape::Rows(TuckerFamily::III) && clash.links.len() == 4;
    (is_claw && !clash.links.contains(&END)).then(|| clash.links[1])
}

/// Adds what it can of `others`, which pass through the centre of `clash`. `None` if that is none.
pub(super) fn widen(table: &Table, clash: &Clash, others: &[u32]) -> Option<Clash> {
    let (mut rows, columns) = (clash.items.clone(), |row: u32| table.links.get(row as usize));
    let mut own = Vec::from([0, 2, 3].map(|at| clash.links[at]));
    let mut are_own = BTreeSet::from_iter(own.iter().copied());
    let mut taken: BTreeSet<u32> = rows.iter().flat_map(|&row| columns(row)).copied().collect();
    for &row in others {
        if !columns(row).iter().any(|column| are_own.contains(column))
            && let Some(&column) = columns(row).iter().find(|column| !taken.contains(column))
        {
            taken.extend(columns(row));
            are_own.insert(column);
            own.push(column);
            rows.push(row);
        }
    }
    own.push(centre(clash)?);
    (rows.len() > 3).then(|| Clash::new(Shape::Star, rows, own))
}
