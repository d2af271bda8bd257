//! A shortest odd cycle of a Tucker matrix's incompatibility graph, written down from its family.
//!
//! Each family has three columns x, y, z and a walk between each two that avoids the third. Moving
//! one column of a pair along a walk, three times over, turns "z before x" into "x before z".

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, OddCycleStep, Tucker, TuckerFamily};

/// No cycle has more than this many steps beyond the number of rows.
const EXTRA_STEPS: usize = 5;

/// The bytes that [`odd_cycle`] needs for a Tucker submatrix of `rows` rows.
pub const fn odd_cycle_workspace(rows: u32) -> usize {
    Budget::NONE.array::<OddCycleStep>(rows as u64 + EXTRA_STEPS as u64).bytes()
}

/// A shortest odd cycle in the incompatibility graph of `tucker`, in time linear in its length.
///
/// With `k` rows the length is `k` in families I and II and `k + 3` in III, each rounded up to
/// odd; 9 in IV; and 5 in V.
///
/// # Errors
/// [`Error::BadCertificate`] if the family has no member of this size.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`odd_cycle_workspace`] bytes.
pub fn odd_cycle<'a>(
    tucker: &Tucker<impl AsRef<[u32]>>,
    arena: &mut Arena<'a>,
) -> Result<&'a [OddCycleStep], Error> {
    let tucker = tucker.as_slices();
    if !tucker.has_family_size() {
        return Err(Error::BadCertificate);
    }
    let k = tucker.rows.len();
    let mut cycle = Cycle { tucker, steps: arena.list(k + EXTRA_STEPS)? };
    let [x, y, z] = tucker.family.special_columns(k);
    match tucker.family {
        TuckerFamily::I | TuckerFamily::II => cycle.walks([x, y, z], 0..k - 1, &[z, x], &[y, z]),
        TuckerFamily::III => cycle.walks([x, y, z], 0..k, &[z, 1, x], &[y, k - 2, z]),
        TuckerFamily::IV => cycle.walks([x, y, z], [0, 1, 3, 2], &[4, 5, 1, 0], &[2, 3, 5, 4]),
        TuckerFamily::V => cycle.walks([x, y, z], [1, 2], &[4, 0, 1], &[2, 3, 4]),
    }
    // After an odd number of reversals the walk is back at (z, x); else it needs one more.
    if cycle.steps.len().is_multiple_of(2) {
        cycle.push([x, z], None);
    }
    Ok(cycle.steps.into_slice())
}

struct Cycle<'t, 'a> {
    tucker: Tucker<&'t [u32]>,
    steps: List<'a, OddCycleStep>,
}

impl Cycle<'_, '_> {
    fn walks(
        &mut self,
        [x, y, z]: [usize; 3],
        x_to_y: impl IntoIterator<Item = usize>,
        z_to_x: &[usize],
        y_to_z: &[usize],
    ) {
        let mut from = x;
        for to in x_to_y.into_iter().skip(1) {
            self.push([z, from], self.row_with([from, to], z));
            from = to;
        }
        for step in z_to_x.windows(2) {
            self.push([step[0], y], self.row_with([step[0], step[1]], y));
        }
        for step in y_to_z.windows(2) {
            self.push([x, step[0]], self.row_with([step[0], step[1]], x));
        }
    }

    /// Every second pair is reversed, so that neighbours share their middle column.
    fn push(&mut self, [a, b]: [usize; 2], row: Option<u32>) {
        let pair = if self.steps.len().is_multiple_of(2) { [a, b] } else { [b, a] };
        self.steps.push(OddCycleStep { pair: pair.map(|j| self.tucker.columns[j]), row });
    }

    /// A row that has `a` and `b` but not `avoided`: one of the path, or one of the last four.
    fn row_with(&self, [a, b]: [usize; 2], avoided: usize) -> Option<u32> {
        let (tucker, k) = (&self.tucker, self.tucker.rows.len());
        let fits = |&i: &usize| {
            tucker.has_one(i, a) && tucker.has_one(i, b) && !tucker.has_one(i, avoided)
        };
        let mut candidates = [a.min(b)].into_iter().chain(k.saturating_sub(4)..k);
        candidates.find(fits).map(|i| tucker.rows[i])
    }
}
