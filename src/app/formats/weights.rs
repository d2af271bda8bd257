//! A `label,weight` pair on each line. "Row" here stands for a column or a vertex too.

use super::input::Input;
use super::roll::Roll;
use super::sheet::Sheet;
use super::sheet::list::is_field_name;
use super::sheet::record::Record;
use super::text::number::{is_number, weight_of};
use crate::app::data::{Error, Report, Result, Separator, Weighable, count, plural, quote};

pub fn read(mut input: Input, target: &mut Weighable) -> Result<Report> {
    let (thing, labels) = (target.thing, target.labels);
    let rows = labels.index();
    let mut roll = Roll::new(&rows, thing);
    let sheet = Sheet::sample(&mut input)?;
    // A title or header names no row and gives no number, so a faulty first line is not lost.
    let is_data = |it: &Record| {
        let number = it.get(1).replace(',', ".").parse::<f64>().is_ok();
        !it.comment && (number || rows.get(it.get(0)).is_some())
    };
    let first = sheet.records.iter().position(is_data).unwrap_or(0);
    let top = sheet.records.iter().take_while(|it| !is_data(it) || it.indent() > 0).count();
    let header = (0..top.min(sheet.records.len().saturating_sub(1))).rfind(|&i| {
        let (it, next) = (&sheet.records[i], &sheet.records[i + 1]);
        // pandas calls the first field without a name "0".
        let named = it.get(1) == "0" || !is_number(it.get(1));
        let cornerless = it.indent() == 1 && next.indent() == 0 && named;
        // Between spaces, "Weights used" is a title.
        let fielded = sheet.separator != Separator::Space || it.fields(0).all(is_field_name);
        let weighs = fielded && it.filled() == next.filled() && it.fields(0).any(is_weight);
        !it.comment && (cornerless || weighs || is_above_line_names(it, next, sheet.separator))
    });
    let first = header.map_or(first, |header| header + 1);
    let (above, below) = sheet.records.split_at(first);
    if let Some(extra) = above.iter().filter(|it| !it.comment && it.filled() == 2).nth(1)
        && sheet.separator != Separator::Space
    {
        return Err(roll.unknown(extra.get(0), extra.line));
    }
    let header_only = sheet.records.len() == 1 && !is_data(&sheet.records[0]);
    let ([row_at, weight_at], fields) = match header {
        Some(header) => places(&sheet, header, thing, |label| rows.get(label).is_some())?,
        None => ([0, 1], above.last().map_or(2, |header| header.width().max(2))),
    };
    let mut splitter = sheet.start(&mut input, below.first())?;
    let decimal_commas = sheet.separator == Separator::Semicolon;

    let mut weights = target.weights.clone().unwrap_or_else(|| vec![1.0; labels.len() as usize]);
    let mut add = |record: &mut Record| {
        record.bring_to_front([row_at, weight_at]);
        let name = record.get(0);
        let row = roll.tick(name, record.line, "weight")? as usize;
        if record.width() > fields {
            let found = format!("{} fields for {thing} {}", record.width(), quote(name));
            let expected = format!("a {thing} and a weight; write decimals with a point");
            return Err(Error::found(found, expected).at(record.line));
        }
        weights[row] = weight_of(record.get(1), thing, name, decimal_commas)
            .map_err(|it| it.at(record.line))?;
        Ok(())
    };
    let mut record = Record::default();
    while splitter.read(&mut input.lines, &mut record)? {
        if !header_only && !record.comment {
            add(&mut record)?;
        }
    }
    // A line that opens with a row's label is no comment.
    for (number, line) in std::mem::take(&mut splitter.marked).lines() {
        if let Some(mut record) = splitter.revive(number, line)
            && rows.get(record.get(row_at)).is_some()
            && row_at == 0
        {
            add(&mut record)?;
        }
    }
    let mut report = input.finish();
    if let Some((first, unlisted)) = roll.unlisted() {
        let unlisted = count(unlisted, thing);
        let (name, kept) = (quote(&labels.get(first)), weights[first as usize]);
        report.warn(None, format!("no weight for {unlisted}, such as {name}, which weighs {kept}"));
    }
    *target.weights = Some(weights);
    Ok(report)
}

fn is_weight(field: &str) -> bool {
    ["weight", "weights"].iter().any(|it| it.eq_ignore_ascii_case(field))
}

/// Whether `header` lacks a field for the lines' names, as R writes it. Between commas, a
/// further field may be decimals instead.
fn is_above_line_names(header: &Record, next: &Record, separator: Separator) -> bool {
    separator != Separator::Comma
        && !header.comment
        && header.width() > 1
        && next.width() == header.width() + 1
        && is_number(next.get(header.width()))
}

/// The fields of the row and of the weight under this header, and the number of fields.
fn places(
    sheet: &Sheet,
    header: usize,
    thing: &str,
    is_row: impl Fn(&str) -> bool,
) -> Result<([usize; 2], usize)> {
    let (body, header) = (&sheet.records[header + 1..], &sheet.records[header]);
    let corner = is_above_line_names(header, &body[0], sheet.separator).then_some("");
    let names: Vec<&str> =
        corner.into_iter().chain(header.fields(0).take(header.width())).collect();
    let holds_rows = |i| body.iter().all(|it| it.comment || is_row(it.get(i)));
    let weight = names.iter().position(|it| is_weight(it));
    let row = match names.iter().position(|it| it.eq_ignore_ascii_case(thing)) {
        Some(row) => row,
        None if weight == Some(0) => 1,
        None if !names[0].is_empty() || names.len() < 3 || weight == Some(1) => 0,
        None if !holds_rows(0) || corner.is_some() && is_field_name(names[1]) => 1,
        None if !holds_rows(1) => 0,
        None if is_field_name(names[1]) => 1,
        None => {
            let message = format!(
                "either of the first two fields could hold the {}; name one \"{thing}\"",
                plural(thing)
            );
            return Err(Error::ambiguous(header.line, message));
        }
    };
    Ok(([row, weight.unwrap_or(row + 1)], names.len().max(2)))
}
