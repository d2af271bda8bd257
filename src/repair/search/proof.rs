//! Lower bounds with their proofs, in the numbers of a part.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::Clash;

/// A bound that falls short of a weight by this fraction proves it. The checker allows 10⁻¹².
const TOLERANCE: f64 = 3e-13;

/// Whether no repair is lighter than `weight`, but for rounding, if none is lighter than `bound`.
pub(super) fn reaches(bound: f64, weight: f64) -> bool {
    bound >= weight * (1.0 - TOLERANCE)
}

/// A [`Step`](crate::Step) that holds its witness.
#[derive(Clone)]
pub(super) enum Line {
    Part(f64),
    Branch(u32),
    Share(Rc<Clash>, f64),
    Leaf,
}

/// Trees that have no item in common, and the sum of their bounds.
#[derive(Clone, Default)]
pub(super) struct Proof {
    pub bound: f64,
    pub lines: Vec<Line>,
}

impl Proof {
    /// One tree, whose `nodes` all reach `least`.
    pub fn tree(least: f64, nodes: impl IntoIterator<Item = Line>) -> Self {
        let mut lines = vec![Line::Part(least)];
        lines.extend(nodes);
        if least > 0.0 { Self { bound: least, lines } } else { Self::default() }
    }

    pub fn join(&mut self, mut other: Self) {
        self.bound += other.bound;
        self.lines.append(&mut other.lines);
    }
}

/// Adds up a leaf of a proof exactly, as the checker will.
pub(super) struct Scales {
    /// The power of two that is 2⁶⁰ units.
    power: f64,
    are_whole: bool,
}

impl Scales {
    const UNITS: f64 = (1u64 << 60) as f64;

    /// For leaves that reach about `goal`, and items whose weights perhaps `are_whole`.
    pub fn new(goal: f64, are_whole: bool) -> Self {
        let power = f64::from_bits(goal.to_bits() & 0x7ff << 52).max(f64::MIN_POSITIVE);
        Self { power, are_whole }
    }

    pub fn units(&self, amount: f64) -> i128 {
        ((amount / self.power * Self::UNITS) as u64).into()
    }

    /// What a leaf proves, from the sum of `terms` amounts in units. A checker may round them to
    /// other units, so a few units for each and a few roundings of the sum are held back.
    pub fn bound(&self, units: i128, terms: usize) -> f64 {
        let sure = (units - 4 * terms as i128).max(0) as f64 * (1.0 - 8.0 * f64::EPSILON);
        let mut sure = sure / Self::UNITS * self.power;
        if self.units(sure) > units {
            // Numbers this small have few digits, and this one was rounded up.
            sure = sure.next_down().max(0.0);
        }
        if self.are_whole { sure.ceil() } else { sure }
    }
}
