//! How little could any order cost?
//!
//! A cell of a submatrix is matched from whichever side is shorter. A row with few entries is read
//! against the submatrix's columns, and a longer one is spread out once for all its submatrices.

use super::marked_row::{MarkedRow, Value};
use super::tucker::TuckerChecker;
use super::{WEIGHT_TOLERANCE, get, require, rounded_up, set};
use crate::budget::Budget;
use crate::{Arena, Cost, Error, NONE, Noisy, Share, TuckerFamily};

/// A Tucker matrix has at least three rows, and at most three columns for every two rows.
pub(super) const fn budget(rows: u64, columns: u64, packed_rows: u64) -> Budget {
    let by_row = Budget::NONE.array::<Member>(packed_rows / 3).array::<Use>(packed_rows);
    let by_row = by_row.words(1, packed_rows.saturating_add(packed_rows / 2)).words(1, rows);
    by_row.and(MarkedRow::budget(columns)).array::<(u32, f64)>(columns)
}

/// Checks a [packing](Share), and returns the lower bound that it proves: the sum of its shares,
/// rounded up if all weights are whole. Shares may overdraw a cell by one part in 10⁹, as they can
/// once they were written as text, and the sum is then scaled down by as much.
///
/// The time is linear in the input and the packing, plus a term for each row of each submatrix:
/// the row's entries or the submatrix's columns, whichever are fewer. In a row whose shares add up
/// to more than its weight, that term is always the columns. So it is linear for any number of small
/// submatrices, and for large ones that share no rows. `arena` needs
/// [`fit_workspace`](super::fit_workspace) bytes.
pub fn packing<L: AsRef<[u32]>>(
    noisy: Noisy,
    cost: Cost,
    shares: impl IntoIterator<Item = Share<L>, IntoIter: Clone>,
    arena: &mut Arena,
) -> Result<f64, Error> {
    let (arena, shares) = (&mut arena.scope(), shares.into_iter());
    let mut sizes = [0usize; 3];
    for Share { tucker, .. } in shares.clone() {
        require(tucker.has_family_size())?;
        let own = [1, tucker.rows.as_ref().len(), tucker.columns.as_ref().len()];
        sizes.iter_mut().zip(own).for_each(|(size, own)| *size = size.saturating_add(own));
    }
    let mut by_row = ByRow::with_room(noisy.rows(), sizes, arena)?;
    let mut sum = 0.0;
    {
        let arena = &mut arena.scope();
        let mut checker = TuckerChecker::new(noisy.ones, arena)?;
        for (Share { tucker, share }, number) in shares.zip(0..) {
            let member = Share { tucker: tucker.as_slices(), share };
            require(share >= 0.0 && share.is_finite())?;
            match_short_rows(noisy, member, &mut checker)?;
            by_row.add(number, member)?;
            sum += share;
        }
    }
    Ok(rounded_up(sum / check_rows(noisy, cost, &by_row, arena)?, noisy.weights))
}

fn is_short(noisy: Noisy, row: u32, columns: &[u32]) -> bool {
    noisy.ones.row(row).len() + noisy.undecided.row(row).len() < columns.len()
}

fn match_short_rows(
    noisy: Noisy,
    Share { tucker, .. }: Share<&[u32]>,
    checker: &mut TuckerChecker,
) -> Result<(), Error> {
    checker.within(tucker, |checker| {
        for (&row, i) in tucker.rows.iter().zip(0..) {
            if is_short(noisy, row, tucker.columns) {
                checker.match_row(tucker, row, i, None)?;
                for &column in noisy.undecided.row(row) {
                    require(checker.is_outside_or_one(i, column)?)?;
                }
            }
        }
        Ok(())
    })
}

/// Matches the rows that are not short, and checks the shares on every cell. Returns the factor by
/// which they may overdraw one, which is at least 1.
fn check_rows(noisy: Noisy, cost: Cost, by_row: &ByRow, arena: &mut Arena) -> Result<f64, Error> {
    let mut cells = MarkedRow::new(noisy, arena)?;
    // For each column, the last row that put shares on it, and their sum.
    let loads = arena.take(noisy.columns() as usize, (NONE, 0.0))?;
    let mut overdraft = 1.0f64;
    for row in 0..noisy.rows() {
        let weight = noisy.weights.of(row);
        let mut bears = |load: f64| {
            let is_borne = load <= weight * (1.0 + WEIGHT_TOLERANCE);
            if is_borne && load > weight {
                overdraft = overdraft.max(load / weight);
            }
            is_borne
        };
        let is_crowded = !bears(by_row.of(row).map(|(member, _)| member.share).sum());
        cells.load(row)?;
        for (member, i) in by_row.of(row) {
            let columns = by_row.columns_of(member)?;
            if !is_crowded && is_short(noisy, row, columns) {
                continue;
            }
            for (j, &column) in columns.iter().enumerate() {
                let is_one = member.family.has_one(member.rows as usize, i as usize, j);
                require(cells.get(column)? == if is_one { Value::One } else { Value::Zero })?;
                if cost == Cost::Flips || !is_one {
                    let (last_row, load) = get(loads, column)?;
                    let load = member.share + if last_row == row { load } else { 0.0 };
                    require(bears(load))?;
                    set(loads, column, (row, load))?;
                }
            }
        }
    }
    Ok(overdraft)
}

/// A copy of the packing, in which the submatrices of a row can be listed.
struct ByRow<'a> {
    members: &'a mut [Member],
    columns: &'a mut [u32],
    /// For each row its latest entry in `uses`, or `NONE`.
    latest: &'a mut [u32],
    uses: &'a mut [Use],
    /// How much of `columns` and of `uses` is filled.
    column_count: u32,
    use_count: u32,
}

#[derive(Clone, Copy)]
struct Member {
    family: TuckerFamily,
    rows: u32,
    /// Where its columns start and end in [`ByRow::columns`].
    columns: [u32; 2],
    share: f64,
}

/// A row of the input is row `i` of a member.
#[derive(Clone, Copy)]
struct Use {
    member: u32,
    i: u32,
    /// The row's use before this one, or `NONE`.
    earlier: u32,
}

impl<'a> ByRow<'a> {
    fn with_room(
        rows: u32,
        [members, packed_rows, packed_columns]: [usize; 3],
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        // No Tucker matrix has more rows than columns, so every index now fits in 32 bits.
        u32::try_from(packed_columns).map_err(|_| Error::TooLarge)?;
        let blank = Member { family: TuckerFamily::I, rows: 0, columns: [0; 2], share: 0.0 };
        Ok(Self {
            members: arena.take(members, blank)?,
            columns: arena.take(packed_columns, 0)?,
            latest: arena.take(rows as usize, NONE)?,
            uses: arena.take(packed_rows, Use { member: 0, i: 0, earlier: NONE })?,
            column_count: 0,
            use_count: 0,
        })
    }

    fn add(&mut self, member: u32, Share { tucker, share }: Share<&[u32]>) -> Result<(), Error> {
        let start = self.column_count;
        for &column in tucker.columns {
            set(self.columns, self.column_count, column)?;
            self.column_count += 1;
        }
        for (&row, i) in tucker.rows.iter().zip(0..) {
            let earlier = set(self.latest, row, self.use_count)?;
            set(self.uses, self.use_count, Use { member, i, earlier })?;
            self.use_count += 1;
        }
        let (rows, columns) = (tucker.rows.len() as u32, [start, self.column_count]);
        set(self.members, member, Member { family: tucker.family, rows, columns, share }).map(drop)
    }

    /// The members that hold `row`, each with the row's number in it.
    fn of(&self, row: u32) -> impl Iterator<Item = (Member, u32)> {
        let mut next = get(self.latest, row).unwrap_or(NONE);
        core::iter::from_fn(move || {
            let Use { member, i, earlier } = get(self.uses, next).ok()?;
            next = earlier;
            Some((get(self.members, member).ok()?, i))
        })
    }

    fn columns_of(&self, Member { columns: [start, end], .. }: Member) -> Result<&[u32], Error> {
        self.columns.get(start as usize..end as usize).ok_or(Error::BadCertificate)
    }
}
