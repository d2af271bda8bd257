//! An edge on each line, or a lone vertex.

use super::definition::{Definition, Reads};
use super::input::Input;
use super::sheet::Sheet;
use super::sheet::list::{List, MISSING_LABEL, Reader, has_zero, lacks_label};
use super::sheet::record::Record;
use super::text::number::whole;
use crate::app::data::{Error, Graph, Interner, Result, Separator, Tally, warn_of_lookalikes};

pub const FORMAT: Definition = Definition {
    extensions: &["edges"],
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("edges", Reads::Graph(read))
};

fn read(mut input: Input) -> Result<Graph> {
    let sheet = Sheet::sample(&mut input)?;
    let list = List::of(&sheet, true);
    let mut reader = Reader::open(&mut input, &sheet, &list)?;
    let edges = || list.body().iter().filter(|it| it.width() > 1);
    let spaced_labels = edges().any(|it| it.fields(0).take(2).any(|it| it.contains(' ')));
    let splits = |c| matches!(c, ',' | ';' | '\t') || c == ' ' && !spaced_labels;
    let may_weigh = reader.may_weigh();
    let spaced = reader.separator == Separator::Space;

    let (mut labels, mut lone) = (Interner::new(), Vec::new());
    let (mut unsplit, mut uneven, mut headers) = <(Tally, Tally, Tally)>::default();
    let (mut missing, mut zeros) = <(Tally, Tally)>::default();
    let (mut record, mut first_width, mut wider) = (Record::default(), None, false);
    while reader.read(&mut input, &mut record)? {
        let (u, v, width) = (record.get(0), record.get(1), record.width());
        if u.is_empty() && v.is_empty() {
            return Err(Error::found("two blank fields", "a vertex").at(record.line));
        }
        if u.is_empty() || v.is_empty() {
            let label = if u.is_empty() { v } else { u };
            if label.contains(splits) {
                unsplit.add(record.line);
            }
            lone.push(labels.pushed());
            labels.push(label)?;
        } else if reader.repeats_header(&record) {
            headers.add(record.line);
        } else {
            wider |= width > 2;
            if lacks_label(&record) {
                missing.add(record.line);
            }
            if may_weigh && width > 2 && u != v && has_zero(&record) {
                zeros.add(record.line);
            }
            let width = if record.get(2).starts_with(['{', '#']) { 2 } else { width };
            if spaced && *first_width.get_or_insert(width) != width {
                uneven.add(record.line);
            }
            labels.push(u)?;
            labels.push(v)?;
        }
    }
    let header_given = input.options.layout.header.is_some();
    let mut report = input.finish();
    report.warn_of(headers, "a repeat of the header was skipped");
    report.warn_of(missing, MISSING_LABEL);
    report.warn_of(zeros, "a line counts as an edge though its third field is 0");
    let message = format!("a line without a {} was read as one vertex", reader.separator);
    report.warn_of(unsplit, &message);
    report.warn_of(
        uneven,
        "the number of words changes here, and only a line's first two are its edge; put labels \
         with spaces in quotes, and pass over a title with --skip",
    );
    if wider {
        report.note("fields after the second ignored");
    }
    let (labels, mut ends) = labels.finish()?;
    warn_of_lookalikes(&labels, "vertices", &mut report);
    remove_places(&mut ends, &lone);
    if let Some(first) = list.records.first().filter(|_| !header_given) {
        let counts = (whole(first.get(0)), whole(first.get(1)));
        let others = (ends.len() as u64 / 2).saturating_sub(1);
        // The first line's own labels are vertices 0 and 1, or just 0.
        let only_there = || {
            let (own, later) = ends.split_at(2);
            (0..=own[1].max(own[0])).filter(|it| !later.contains(it)).count() as u64
        };
        if let (Some(n), Some(m @ 1..)) = counts
            && m == others
            && n >= u64::from(labels.len()) - only_there()
        {
            let message = "this line was read as an edge; give --header if it counts the \
                           vertices and edges";
            report.warn(Some(first.line), message);
        }
    }
    Graph::new(ends, labels, report)
}

/// Removes the items at these increasing places.
fn remove_places(items: &mut Vec<u32>, places: &[usize]) {
    if !places.is_empty() {
        let (mut places, mut all) = (places.iter().copied().peekable(), 0..);
        items.retain(|_| all.next().is_some_and(|it| places.next_if_eq(&it).is_none()));
    }
}
