//! Turns `--ignore-column` and `--label-columns` into the places of fields.

use super::super::text::number::{is_number, whole};
use super::TITLE_RECORDS;
use super::record::{Cut, Record};
use super::survey::{all_distinct, column, is_text, lacks_corner};
use crate::app::data::{Error, Layout, Report, Result, count, quote};

/// `labels` is a field that names the rows, counted without the ignored ones.
pub fn cut<Records: Iterator<Item = Record>>(
    layout: &Layout,
    labels: Option<usize>,
    records: impl FnOnce() -> Records,
) -> Result<Cut> {
    let label_columns = layout.label_columns.unwrap_or(0) as usize;
    if layout.ignore_column.is_empty() && label_columns == 0 && labels.is_none() {
        return Ok(Cut::default());
    }
    let records = Vec::from_iter(records());
    let blank = Record::default();
    let (header, body) = from_header(&records).split_first().unwrap_or((&blank, &[]));
    let shift = usize::from(lacks_corner(header, body));
    let mut cut = Cut { short_header: (shift > 0).then_some(header.line), ..Cut::default() };
    for name in &layout.ignore_column {
        let places = places(name, header, shift)?;
        let is_unnamed = places[0].checked_sub(shift).is_none_or(|it| header.get(it).is_empty());
        cut.has_header |= is_text(name) || is_unnamed && places[0] == 0;
        cut.removed.extend(places);
    }
    cut.removed.sort_unstable();
    cut.ignored.clone_from(&cut.removed);

    let stays = |field: &usize| cut.removed.binary_search(field).is_err();
    let indent = body.iter().chain([header]).map(Record::indent).min().unwrap_or(0);
    let (fields, widest) = (indent.., records.iter().map(Record::len).max().unwrap_or(0));
    if label_columns > widest - indent && widest > 0 {
        let expected = format!("at least the {label_columns} of --label-columns");
        return Err(Error::found(count(widest - indent, "column"), expected).at(header.line));
    }
    let label_columns = label_columns.min(widest);
    let mut described = Vec::from_iter(fields.clone().take(label_columns).filter(stays));
    if described.is_empty() {
        described.extend(fields.clone().filter(stays).take(label_columns));
    }
    described.extend(labels.and_then(|it| fields.filter(stays).nth(it)));
    if !described.is_empty() {
        cut.name = name_fields(&described, body);
        cut.removed.extend((0..indent).chain(described));
        cut.removed.sort_unstable();
    }
    Ok(cut)
}

/// The records from the first that is about as full as any, which no title is.
fn from_header(records: &[Record]) -> &[Record] {
    let top = || records.iter().take(TITLE_RECORDS);
    let most = top().filter(|it| !it.comment).map(Record::filled).max().unwrap_or(0);
    let is_full = |it: &Record| it.filled() + 1 >= most && it.filled() >= most.min(2);
    &records
        [top().position(|it| is_full(it) && (!it.comment || it.filled() >= most)).unwrap_or(0)..]
}

/// The fields under this name, or else the field with this number.
fn places(name: &str, header: &Record, shift: usize) -> Result<Vec<usize>> {
    let name = name.trim();
    let named = |is_same: fn(&str, &str) -> bool| {
        let fields = (shift..).zip(header.fields(0)).filter(|it| is_same(it.1, name));
        Some(Vec::from_iter(fields.map(|it| it.0))).filter(|it| !it.is_empty())
    };
    let numbered = || {
        let number = whole(name).filter(|&it| (1..=(header.len() + shift) as u64).contains(&it))?;
        Some(vec![number as usize - 1])
    };
    let found = named(|a, b| a == b).or_else(|| named(str::eq_ignore_ascii_case)).or_else(numbered);
    found.ok_or_else(|| {
        let names = Vec::from_iter(header.fields(0).filter(|it| !it.is_empty()).take(8).map(quote));
        let more = if header.filled() > names.len() { ", ..." } else { "" };
        let (name, names) = (quote(name), names.join(", "));
        let message = format!("--ignore-column {name} names none of the columns: {names}{more}");
        Error::new(message).at(header.line)
    })
}

/// The first field that tells the rows apart, with words before numbers; or else all together.
fn name_fields(fields: &[usize], body: &[Record]) -> Vec<usize> {
    let tells_apart = |&field: &usize| all_distinct(column(body, field).chain([""]));
    let is_numbers = |&field: &usize| column(body, field).all(is_number);
    let best = fields.iter().copied().filter(tells_apart).min_by_key(is_numbers);
    best.map_or_else(|| fields.to_vec(), |field| vec![field])
}

pub fn describe(layout: &Layout, cut: &Cut, report: &mut Report) {
    if !layout.ignore_column.is_empty() {
        let names = Vec::from_iter(layout.ignore_column.iter().map(|it| quote(it)));
        report.note(format!("{} ignored", names.join(", ")));
    }
    match cut.name[..] {
        [] => {}
        [field] => report.note(format!("rows named by column {}", field + 1)),
        _ => report.note(format!("rows named by {} columns together", cut.name.len())),
    }
}
