//! Markers with an orientation. Marker `m` is the two columns `2m-1` and `2m`, which a row ties
//! together. Read in this order they are `m`, and the other way round `-m`.

use foldhash::HashMap;

use super::error::{Error, Result};
use super::labels::{Labels, Pool};
use super::phrases::{count, quote};
use crate::NONE;

/// A message names this many columns.
const MOST_NAMED: usize = 8;

#[derive(Debug)]
pub struct Signs {
    /// For each column, the other one of its marker.
    partners: Vec<u32>,
    /// For each column, its marker as it reads when this column comes first.
    pub labels: Labels,
}

/// The number of a column that could be half of a marker.
pub fn half_number(label: &str) -> Option<u64> {
    label.parse().ok().filter(|&number| number > 0)
}

impl Signs {
    pub fn of(matrix: crate::Matrix, columns: &Labels) -> Result<Self> {
        let numbers = Vec::from_iter(columns.iter().map(|label| half_number(&label)));
        let mut by_number = HashMap::default();
        let is_odd_one = |column: u32| {
            numbers[column as usize].is_none_or(|number| by_number.insert(number, column).is_some())
        };
        require_none(columns, is_odd_one, "no number from 1 up, or the same number as another")?;
        let numbers = Vec::from_iter(numbers.into_iter().flatten());
        let partner = |number: &u64| by_number.get(&((number - 1) ^ 1).wrapping_add(1));
        let partners =
            Vec::from_iter(numbers.iter().map(|it| partner(it).copied().unwrap_or(NONE)));
        require_none(columns, |column| partners[column as usize] == NONE, "no partner")?;

        let mut labels = Pool::default();
        for number in numbers {
            labels.push(&format!(
                "{}{}",
                if number % 2 == 0 { "-" } else { "" },
                number.div_ceil(2)
            ))?;
        }
        let signs = Self { partners, labels: Labels::spelled(labels) };
        signs.require_tied(matrix.iter(), columns, "no row of just the two")?;
        Ok(signs)
    }

    /// Fails unless `rows` tie every pair. `lack` says what a column has if they do not.
    pub fn require_tied<'a>(
        &self,
        rows: impl Iterator<Item = &'a [u32]>,
        columns: &Labels,
        lack: &str,
    ) -> Result<()> {
        let mut is_tied = vec![false; self.partners.len()];
        for row in rows {
            if let [one, other] = *row
                && self.partners[one as usize] == other
            {
                (is_tied[one as usize], is_tied[other as usize]) = (true, true);
            }
        }
        require_none(columns, |column| !is_tied[column as usize], lack)
    }

    pub fn partner(&self, column: u32) -> u32 {
        self.partners[column as usize]
    }

    /// For each of `items`, whether it stays when the two columns of each marker become one: the
    /// one that comes first stays. Items that are no columns stay too.
    ///
    /// Partners are neighbours, unless the cut of a ring lies between them. Then the one at the end
    /// comes first.
    pub fn halve(&self, items: &[u32]) -> Vec<bool> {
        let mut places = vec![0; self.partners.len()];
        for (place, &item) in items.iter().enumerate() {
            places.get_mut(item as usize).into_iter().for_each(|it| *it = place);
        }
        let stays = |(place, &item): (usize, &u32)| {
            let partner = self.partners.get(item as usize).map(|&it| places[it as usize]);
            partner.is_none_or(|partner| partner == place + 1 || partner + 1 < place)
        };
        items.iter().enumerate().map(stays).collect()
    }

    /// The first column of each marker.
    pub fn halved(&self, order: &[u32]) -> Vec<u32> {
        order.iter().zip(self.halve(order)).filter(|it| it.1).map(|it| *it.0).collect()
    }
}

fn require_none(
    columns: &Labels,
    mut is_faulty: impl FnMut(u32) -> bool,
    lack: &str,
) -> Result<()> {
    let faulty = Vec::from_iter((0..columns.len()).filter(|&column| is_faulty(column)));
    if faulty.is_empty() {
        return Ok(());
    }
    let named = faulty.iter().take(MOST_NAMED).map(|&column| quote(&columns.get(column)));
    let more = (faulty.len() > MOST_NAMED).then(|| "…".to_owned());
    Err(Error::new(format!(
        "--signed needs the columns 2m-1 and 2m of each marker m, tied by a row, but found {} \
         with {lack}: {}",
        count(faulty.len(), "column"),
        Vec::from_iter(named.chain(more)).join(", ")
    )))
}
