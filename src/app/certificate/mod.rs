//! Answers as JSON. `docs/cli.md` lists the fields, and format 1 must stay readable for good.

pub mod fields;
pub mod json;
pub mod lookup;
pub mod names;
