//! What the command asks of the operating system.

pub mod files;
pub mod interrupt;
mod memory;
pub mod progress;
pub mod terminal;
