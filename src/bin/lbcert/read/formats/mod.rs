//! A reader for each format.

pub mod acs;
pub mod dimacs;
pub mod edges;
pub mod graph6;
pub mod metis;
pub mod mtx;
pub mod pairs;
pub mod sets;
pub mod table;
pub mod weights;
