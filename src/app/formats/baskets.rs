//! A set on each line with a member in each field, so that a label may have spaces in it.

use super::definition::{Definition, Reads};
use super::input::Input;
use super::named_rows::{AsSets, NamedRows};
use super::sheet::Sheet;
use super::sheet::list::MISSING_LABEL;
use super::sheet::record::Record;
use crate::app::data::{Matrix, Result, Tally};

pub const FORMAT: Definition = Definition {
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("baskets", Reads::Matrix(read))
};

fn read(mut input: Input) -> Result<Matrix> {
    let sheet = Sheet::sample(&mut input)?;
    let mut splitter = sheet.start(&mut input, None)?;
    let layout = &input.options.layout;
    let is_named = layout.label_columns.map(|it| it > 0).or(layout.row_labels) == Some(true);
    let mut is_header = layout.header == Some(true);
    let add = |rows: &mut NamedRows, record: &Record| {
        let mut members = record.fields(usize::from(is_named)).filter(|it| !it.is_empty());
        members.try_for_each(|it| rows.members.push(it))?;
        rows.end_row(is_named.then(|| record.get(0)), record.line)
    };
    let (mut rows, mut record, mut missing) =
        (NamedRows::new(), Record::default(), Tally::default());
    while splitter.read(&mut input.lines, &mut record)? {
        if !record.comment && !std::mem::take(&mut is_header) {
            add(&mut rows, &record)?;
            if record.fields(0).any(|it| it == "NA") {
                missing.add(record.line);
            }
        }
    }
    input.report.warn_of(missing, MISSING_LABEL);
    let late = splitter.late_sets(rows.members.seen()?, &mut input.report);
    for record in late {
        add(&mut rows, &record)?;
    }
    let original = input.options.keep_text.then(|| Box::new(AsSets) as _);
    Ok(Matrix { original, ..rows.finish(input.finish())? })
}
