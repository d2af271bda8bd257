//! A comment that names the rows, in formats that know them only by their places.
//!
//! `--kept` and `--dropped` write it, so that a row keeps its label when others are gone.

use std::io::{self, Write};

use super::text::words::words;
use crate::app::data::{Interner, Labels, Report, Result, Selection};

const KEY: &str = "ROW NAMES:";

/// The names in a comment, if it is this one.
pub fn find(comment: &str) -> Option<&str> {
    comment.trim_start_matches(['#', '%', ' ']).strip_prefix(KEY)
}

/// The labels of `names`, if there is one for each row of `own`; otherwise those.
pub fn labels(names: Option<&str>, own: Labels, report: &mut Report) -> Result<Labels> {
    let Some(names) = names else { return Ok(own) };
    let mut labels = Interner::new();
    words(names).try_for_each(|it| labels.push(it))?;
    if labels.pushed() == own.len() as usize {
        return labels.finish_apart("rows", report);
    }
    report.warn(None, format!("the comment {KEY:?} does not name each row, and was passed over"));
    Ok(own)
}

pub fn write(mark: char, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{mark} {KEY}")?;
    selection.chosen_rows().try_for_each(|row| write!(out, " {}", selection.rows.get(row)))?;
    writeln!(out)
}
