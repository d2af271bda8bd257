//! The minimal graphs that are not chordal, interval or unit interval graphs.

use core::ffi::CStr;
use core::fmt;

/// A family of Lekkerkerker and Boland, or the claw. The numbers are those of the C interface.
///
/// With `n` vertices and `k` = `n` - 3. In all but hole and claw, the last three vertices are an
/// asteroidal triple.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ObstructionFamily {
    /// `n` = 7: the edges 0-3 1-3 2-3 0-4 1-5 2-6.
    LongClaw = 1,
    /// `n` = 7: the edges 0-1 0-3 0-4 1-2 1-3 1-4 1-5 2-3 2-5 3-6.
    Umbrella = 2,
    /// `n` ≥ 4: the cycle 0, 1, …, n-1.
    Hole = 3,
    /// `n` ≥ 6: the path 0..k-2; the hub k-1 joined to all of it; k joined to 0, k+1 to k-2, and
    /// k+2 to the hub.
    Net = 4,
    /// `n` ≥ 6: the path 0..k-3; the hubs k-2 and k-1 joined to each other and to all of it; k
    /// joined to 0 and k-2, k+1 to k-3 and k-1, and k+2 to both hubs.
    Tent = 5,
    /// `n` = 4: the edges 0-1 0-2 0-3. It rules out unit intervals only.
    Claw = 6,
}

impl ObstructionFamily {
    /// Every family, in order.
    pub const ALL: &'static [Self] =
        &[Self::LongClaw, Self::Umbrella, Self::Hole, Self::Net, Self::Tent, Self::Claw];

    /// `"long-claw"`, `"umbrella"`, `"hole"`, `"net"`, `"tent"` or `"claw"`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) fn c_name(self) -> &'static CStr {
        match self {
            Self::LongClaw => c"long-claw",
            Self::Umbrella => c"umbrella",
            Self::Hole => c"hole",
            Self::Net => c"net",
            Self::Tent => c"tent",
            Self::Claw => c"claw",
        }
    }

    /// The number of edges of the member with `n` vertices, if there is one.
    pub(crate) fn edges(self, n: usize) -> Option<u64> {
        let n = n as u64;
        match (self, n) {
            (Self::LongClaw, 7) => Some(6),
            (Self::Umbrella, 7) => Some(10),
            (Self::Hole, 4..) => Some(n),
            (Self::Net, 6..) => Some(2 * n - 6),
            (Self::Tent, 6..) => Some(3 * n - 9),
            (Self::Claw, 4) => Some(3),
            _ => None,
        }
    }

    /// [`has_edge`](Self::has_edge) for any numbers; `false` out of range.
    pub(crate) fn joins(self, n: usize, i: usize, j: usize) -> bool {
        i.max(j) < n && self.edges(n).is_some() && self.has_edge(n, i, j)
    }

    /// Whether the member with `n` vertices joins `i` and `j`. All three must be in range.
    pub(crate) fn has_edge(self, n: usize, i: usize, j: usize) -> bool {
        let (i, j, k) = (i.min(j), i.max(j), n - 3);
        // `n - j` is 1, 2 or 3 for the triple, and 4 or 5 for a hub.
        match (self, n - j) {
            _ if i == j => false,
            (Self::LongClaw, _) => matches!((i, j), (0..=2, 3) | (0, 4) | (1, 5) | (2, 6)),
            (Self::Umbrella, _) => {
                matches!((i, j), (0, 1 | 3 | 4) | (1, 2..=5) | (2, 3 | 5) | (3, 6))
            }
            (Self::Claw, _) => i == 0,
            (Self::Hole, 1) => i == 0 || j == i + 1,
            (Self::Net, 1) => i == k - 1,
            (Self::Net, 2) => i == k - 2,
            (Self::Net, 3) => i == 0,
            (Self::Tent, 1) => i == k - 2 || i == k - 1,
            (Self::Tent, 2) => i == k - 3 || i == k - 1,
            (Self::Tent, 3) => i == 0 || i == k - 2,
            (Self::Net, 4) | (Self::Tent, 4 | 5) => true,
            (Self::Hole | Self::Net | Self::Tent, _) => j == i + 1,
        }
    }
}

impl fmt::Display for ObstructionFamily {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Vertices of the input that induce a forbidden graph: the proof that no model exists.
///
/// They come in the order of the [family's](ObstructionFamily) pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Obstruction<L> {
    /// Which graph they induce.
    pub family: ObstructionFamily,
    /// Vertex numbers of the input.
    pub vertices: L,
}

impl<L: AsRef<[u32]>> Obstruction<L> {
    /// Whether the pattern joins its vertices `i` and `j`; `false` outside it.
    pub fn has_edge(&self, i: usize, j: usize) -> bool {
        self.family.joins(self.vertices.as_ref().len(), i, j)
    }

    /// The same witness over a plain slice.
    pub fn as_slices(&self) -> Obstruction<&[u32]> {
        Obstruction { family: self.family, vertices: self.vertices.as_ref() }
    }
}
