//! The `lbcert` command.

fn main() {}
