//! Random numbers that are the same on every platform.

/// The SplitMix64 generator.
pub(crate) struct Random(pub u64);

impl Random {
    fn next(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as u32
    }

    /// A number below `count`, or 0.
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.next()) * count as u64) >> 32) as usize
    }

    /// A number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f32 {
        (self.next() >> 8) as f32 / (1 << 24) as f32
    }

    pub fn shuffle(&mut self, values: &mut [u32]) {
        (1..values.len()).for_each(|last| values.swap(last, self.below(last + 1)));
    }
}

/// Roughly 2 to the power of `-exponent`, for an exponent of 0 or more. `core` has no such function.
/// It is exact at whole numbers and linear between them, as the bits of a float are.
pub(crate) fn halved(exponent: f32) -> f32 {
    f32::from_bits(((127.0 - exponent.min(100.0)) * (1 << 23) as f32) as u32)
}
