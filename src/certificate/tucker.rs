//! Tucker's five families of minimal matrices without the consecutive-ones property.

use core::ffi::CStr;
use core::fmt;

/// One of Tucker's families. The numbers are those of the C interface.
///
/// With `k` rows, and `path(t)` for the rows {0,1}, {1,2}, …, {t-1,t}:
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TuckerFamily {
    /// `k` × `k`, `k` ≥ 3: path(k-1), {0, k-1}.
    I = 1,
    /// `k` × `k`, `k` ≥ 4: path(k-2), {0..k-3, k-1}, {1..k-1}.
    II = 2,
    /// `k` × (`k`+1), `k` ≥ 3: path(k-1), {1..k-2, k}.
    III = 3,
    /// 4 × 6: {0,1}, {2,3}, {4,5}, {1,3,5}.
    IV = 4,
    /// 4 × 5: {0,1}, {0,1,2,3}, {2,3}, {0,3,4}.
    V = 5,
}

/// The rows of IV and V, with column `j` as bit `j`.
const FOUR: [u8; 4] = [0b000011, 0b001100, 0b110000, 0b101010];
const FIVE: [u8; 4] = [0b00011, 0b01111, 0b01100, 0b11001];

impl TuckerFamily {
    /// Every family, in order.
    pub const ALL: [Self; 5] = [Self::I, Self::II, Self::III, Self::IV, Self::V];

    /// `"I"` to `"V"`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) fn c_name(self) -> &'static CStr {
        match self {
            Self::I => c"I",
            Self::II => c"II",
            Self::III => c"III",
            Self::IV => c"IV",
            Self::V => c"V",
        }
    }

    /// The number of columns of the member with `k` rows, if there is one.
    pub(crate) fn columns(self, k: usize) -> Option<usize> {
        match (self, k) {
            (Self::I, 3..) | (Self::II, 4..) => Some(k),
            (Self::III, 3..) | (Self::V, 4) => k.checked_add(1),
            (Self::IV, 4) => Some(6),
            _ => None,
        }
    }

    /// Three columns, each two of which are joined by rows that avoid the third.
    pub(crate) fn special_columns(self, k: usize) -> [usize; 3] {
        match self {
            Self::I | Self::II => [0, k - 2, k - 1],
            Self::III => [0, k - 1, k],
            Self::IV => [0, 2, 4],
            Self::V => [1, 2, 4],
        }
    }

    /// The row and the column of each 1 that is alone in its column.
    pub(crate) fn lone_ones(self, k: usize) -> [Option<(usize, usize)>; 3] {
        match (self, k) {
            (Self::III, 3..) => [(0, 0), (k - 2, k - 1), (k - 1, k)].map(Some),
            (Self::IV, 4) => [(0, 0), (1, 2), (2, 4)].map(Some),
            (Self::V, 4) => [Some((3, 4)), None, None],
            _ => [None; 3],
        }
    }

    /// [`has_one`](Self::has_one) for any numbers; `false` out of range.
    pub(crate) fn entry(self, k: usize, i: usize, j: usize) -> bool {
        i < k && self.columns(k).is_some_and(|m| j < m) && self.has_one(k, i, j)
    }

    /// Entry (`i`, `j`) of the member with `k` rows. All three must be in range.
    pub(crate) fn has_one(self, k: usize, i: usize, j: usize) -> bool {
        match (self, k - i) {
            (Self::I, 1) => j == 0 || j == k - 1,
            (Self::II, 2) => j != k - 2,
            (Self::II, 1) => j != 0,
            (Self::III, 1) => j != 0 && j != k - 1,
            (Self::IV, _) => FOUR[i % 4] >> j & 1 == 1,
            (Self::V, _) => FIVE[i % 4] >> j & 1 == 1,
            _ => j == i || j == i + 1,
        }
    }

    /// The number of ones in row `i` of the member with `k` rows.
    pub(crate) fn ones(self, k: usize, i: usize) -> usize {
        match (self, k - i) {
            (Self::II, 1 | 2) | (Self::III, 1) => k - 1,
            (Self::IV, _) => FOUR[i % 4].count_ones() as usize,
            (Self::V, _) => FIVE[i % 4].count_ones() as usize,
            _ => 2,
        }
    }
}

impl fmt::Display for TuckerFamily {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Rows and columns of the input that form a Tucker matrix: the proof that no order exists.
///
/// They come in the order of the [family's](TuckerFamily) pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tucker<L> {
    /// Which pattern they form.
    pub family: TuckerFamily,
    /// Row numbers of the input.
    pub rows: L,
    /// Column numbers of the input.
    pub columns: L,
}

impl<L: AsRef<[u32]>> Tucker<L> {
    /// Whether the pattern has a 1 in its row `i` and column `j`; `false` outside it.
    pub fn has_one(&self, i: usize, j: usize) -> bool {
        self.family.entry(self.rows.as_ref().len(), i, j)
    }

    /// The same witness over plain slices.
    pub fn as_slices(&self) -> Tucker<&[u32]> {
        Tucker { family: self.family, rows: self.rows.as_ref(), columns: self.columns.as_ref() }
    }

    /// Whether the family has a member of this size.
    pub(crate) fn has_family_size(&self) -> bool {
        self.family.columns(self.rows.as_ref().len()) == Some(self.columns.as_ref().len())
    }
}
