//! The `lbcert` command.

#[allow(dead_code, unused_imports)] // No command calls the readers yet.
mod read;

fn main() {}
