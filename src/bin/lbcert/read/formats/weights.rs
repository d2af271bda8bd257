//! A `row,weight` pair on each line.

use super::super::report::{Error, Report, Result, count, quote};
use super::super::sheet::Sheet;
use super::super::sheet::record::Record;
use super::super::text::number::weight;
use super::super::{Input, Matrix, Separator};

pub fn read(mut input: Input, matrix: &mut Matrix) -> Result<Report> {
    let rows = matrix.row_labels.index();
    let sheet = Sheet::sample(&mut input)?;
    // A title or header names no row and gives no number, so a faulty first line is not lost.
    let is_data = |it: &Record| {
        let number = it.get(1).replace(',', ".").parse::<f64>().is_ok();
        !it.comment && (number || rows.get(it.get(0)).is_some())
    };
    let first = sheet.records.iter().position(is_data).unwrap_or(0);
    let (above, below) = sheet.records.split_at(first);
    if let Some(extra) = above.iter().filter(|it| !it.comment && it.filled() == 2).nth(1)
        && sheet.separator != Separator::Space
    {
        return Err(unknown_row(extra));
    }
    let header_only = sheet.records.len() == 1 && !is_data(&sheet.records[0]);
    let fields = above.last().map_or(2, |header| header.width().max(2));
    let mut splitter = sheet.start(&mut input, below.first())?;
    let decimal_commas = sheet.separator == Separator::Semicolon;

    let mut weights = match &matrix.weights {
        Some(weights) => weights.clone(),
        None => vec![1.0; matrix.rows() as usize],
    };
    let (mut lines, mut record) = (vec![0; weights.len()], Record::default());
    while !header_only && splitter.read(&mut input.lines, &mut record)? {
        if record.comment {
            continue;
        }
        let name = record.get(0);
        let row = rows.get(name).ok_or_else(|| unknown_row(&record))? as usize;
        if lines[row] != 0 {
            let found = format!("row {} again, after line {}", quote(name), lines[row]);
            return Err(Error::found(found, "one weight for each row").at(record.line));
        }
        if record.width() > fields {
            let found = format!("{} fields for row {}", record.width(), quote(name));
            let expected = "a row and a weight; write decimals with a point";
            return Err(Error::found(found, expected).at(record.line));
        }
        lines[row] = record.line;
        weights[row] =
            weight(record.get(1), name, decimal_commas).map_err(|it| it.at(record.line))?;
    }
    let mut report = input.finish();
    if let Some(first) = lines.iter().position(|&line| line == 0) {
        let unlisted = count(lines.iter().filter(|&&line| line == 0).count(), "row");
        let (name, kept) = (quote(&matrix.row_labels.get(first as u32)), weights[first]);
        report.warn(None, format!("no weight for {unlisted}, such as {name}, which weighs {kept}"));
    }
    matrix.weights = Some(weights);
    Ok(report)
}

fn unknown_row(record: &Record) -> Error {
    Error::unexpected(record.get(0), "the label of a row of the matrix").at(record.line)
}
