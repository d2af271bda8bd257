//! The arithmetic of workspace bounds.

/// An upper bound on arena bytes. It counts in 64 bits and saturates, so no size can wrap.
#[derive(Clone, Copy)]
pub(crate) struct Budget(u64);

impl Budget {
    pub const NONE: Self = Self(0);

    /// From another bound.
    pub const fn of(bytes: usize) -> Self {
        Self(bytes as u64)
    }

    /// Adds an array of `count` values, with the padding that may precede it.
    pub const fn array<T>(self, count: u64) -> Self {
        let bytes = count.saturating_mul(size_of::<T>() as u64);
        self.and(Self(bytes)).and(Self(align_of::<T>() as u64 - 1))
    }

    /// Adds `arrays` arrays of `count` 32-bit words.
    pub const fn words(self, arrays: u64, count: u64) -> Self {
        self.and(Self(Self::NONE.array::<u32>(count).0.saturating_mul(arrays)))
    }

    /// Both at the same time.
    pub const fn and(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }

    /// One after the other, in the same bytes.
    pub const fn or(self, other: Self) -> Self {
        if self.0 > other.0 { self } else { other }
    }

    /// The bound, or `usize::MAX` where it cannot be represented.
    pub const fn bytes(self) -> usize {
        if self.0 > usize::MAX as u64 { usize::MAX } else { self.0 as usize }
    }
}

pub(crate) const fn min(a: u64, b: u64) -> u64 {
    if a < b { a } else { b }
}
