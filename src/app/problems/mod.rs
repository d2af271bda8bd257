//! A place for each problem: how it is solved, checked, saved, read back, told and drawn.
//!
//! [`answer`] says what each must supply. `docs/architecture.md` tells how to add one.

pub mod answer;
pub mod class;
pub mod genome;
pub mod minimality;
mod model;
mod order;

pub mod c1p;
pub mod chordal;
pub mod circular;
pub mod conflicts;
pub mod fit;
pub mod interval;
pub mod repair;
pub mod tree;
pub mod unit_interval;
