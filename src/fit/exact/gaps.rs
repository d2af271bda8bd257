//! The fewest gaps.
//!
//! A column is a gap in the rows that have ones before it and after it, and a 0 in it. That depends
//! only on the set of columns before it, so one cheapest prefix for each set is enough.
//!
//! An order read backwards costs the same, so every prefix is a suffix too. And every order is a
//! prefix, a column and a suffix, where neither end costs more than half. So the search goes only
//! as far as half the best cost, and joins each prefix with the one that has the other columns.

use super::prefixes::Prefix;
use super::search::{Rules, Search};
use super::table::{MOST_COLUMNS, Table, columns};
use crate::Error;

/// The steps that a look into the index counts for.
const STEPS_PER_LOOK: usize = 20;

pub(super) struct Gaps<'t>(pub &'t Table);

impl Rules for Gaps<'_> {
    fn bound(cost: f64) -> f64 {
        2.0 * cost
    }

    fn extend(&mut self, number: u32, prefix: Prefix, search: &mut Search) -> Result<(), Error> {
        let (table, rest) = (self.0, self.0.all & !prefix.set);
        if prefix.set == 0 {
            search.prefixes.index(number)?;
        }
        // For each column, the weight of the rows in which it would be a gap if it came next.
        let mut weights = [0.0; MOST_COLUMNS];
        for row in table.rows.iter().filter(|it| it.ones & prefix.set != 0 && it.ones & rest != 0) {
            columns(row.zeros & rest).for_each(|column| weights[column] += row.weight);
            search.count((row.zeros & rest).count_ones() as usize / 2);
        }
        search.count(table.rows.len());

        for column in columns(rest) {
            let set = prefix.set | 1 << column;
            let cost = prefix.cost + weights[column] * f64::from(table.widths[column]);
            if !search.wants(cost) {
                continue;
            }
            search.count(STEPS_PER_LOOK);
            let suffix = search.prefixes.with_set(table.all & !set).next();
            if let Some((suffix, total)) = suffix.map(|(number, it)| (number, cost + it.cost))
                && search.wants(total)
            {
                let mut order = search.prefixes.forwards(number);
                order.extend([column as u8].into_iter().chain(search.prefixes.backwards(suffix)));
                (search.total, search.order) = (total, Some(order));
            }
            if search.wants(Self::bound(cost)) {
                search.count(STEPS_PER_LOOK);
                let prefixes = &mut search.prefixes;
                let known = prefixes.with_set(set).next().map(|(number, it)| (number, it.cost));
                match known {
                    Some((known, dearer)) if cost < dearer => {
                        prefixes.requeue(known, cost, number)?
                    }
                    Some(_) => {}
                    None => prefixes.add(set, cost, number).and_then(|new| prefixes.index(new))?,
                }
            }
        }
        Ok(())
    }
}
