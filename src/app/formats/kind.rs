//! Tells a table from a list of pairs, of edges or of sets.

use foldhash::HashSet;

use super::definition::Definition;
use super::input::Want;
use super::sheet::Sheet;
use super::sheet::grid::Grid;
use super::sheet::list::{First, List, has_zero};
use super::sheet::record::Record;
use super::sheet::survey::{all_distinct, column, mode};
use super::text::number::{cell, is_binary, is_number, whole};
use super::{edges, pairs, sets, table};
use crate::app::data::{Error, Result, Separator};

/// The format of a file of fields. Unless it is named as a `spreadsheet`, it may well be sets.
pub fn format(sheet: &Sheet, want: Want, spreadsheet: bool) -> Result<Definition> {
    let (grid, list) = (Grid::of(sheet), List::of(sheet, want == Want::Graph));
    let line = list.records.first().map_or(1, |first| first.line);
    let unsure = |one: Definition, what: &str, other: Definition, or: &str| {
        let (one, other) = (one.format, other.format);
        let message =
            format!("this could be {what} or {or}; give --format {one} or --format {other}");
        Err(Error::ambiguous(line, message))
    };
    let (listed, a_list) = match want {
        Want::Matrix => (pairs::FORMAT, "a list of row,column pairs"),
        Want::Graph => (edges::FORMAT, "a list of edges"),
    };
    match is_table(sheet, &grid, &list, want, spreadsheet) {
        Some(true) => return Ok(table::FORMAT),
        None => return unsure(table::FORMAT, "a table", listed, a_list),
        Some(false) if want == Want::Graph => return Ok(edges::FORMAT),
        Some(false) => {}
    }
    let body = list.body();
    let paired = body.iter().all(|it| it.width() == 2);
    let even = list.records.iter().all(|it| it.width() == list.records[0].width());
    if !spreadsheet {
        let titled = list.records.len() < sheet.records.len();
        if list.first == First::Header && even && (paired || sheet.separator != Separator::Space) {
            return check_zeros(body);
        }
        if !paired || titled || body.is_empty() || sheet.separator == Separator::Space {
            return Ok(sets::FORMAT);
        }
    } else if paired || list.first == First::Header || even && !shares_labels(body) {
        return check_zeros(body);
    } else if grid.header() == Some(true) && grid.records[0].indent() == 1 {
        // A blank corner: the table's reader names the cell that it cannot read.
        return Ok(table::FORMAT);
    }
    unsure(sets::FORMAT, "a set on each line", listed, a_list)
}

/// Whether later fields hold the same labels as the first two, as members of sets would.
fn shares_labels(body: &[Record]) -> bool {
    let labels: HashSet<&str> = column(body, 0).chain(column(body, 1)).collect();
    column(body, 2).any(|it| labels.contains(it))
}

/// A third field that is 0 probably says "absent", which pairs cannot express.
fn check_zeros(body: &[Record]) -> Result<Definition> {
    match body.iter().find(|it| has_zero(it)) {
        None => Ok(pairs::FORMAT),
        Some(record) => Err(Error::ambiguous(
            record.line,
            "the third field may say that this pair is absent; remove such lines, or give \
             --format pairs to count every line as a 1",
        )),
    }
}

/// `None` if the file could be a table or a list.
fn is_table(
    sheet: &Sheet,
    grid: &Grid,
    list: &List,
    want: Want,
    spreadsheet: bool,
) -> Option<bool> {
    let Some((first, rest)) = grid.records.split_first() else {
        return Some(false);
    };
    let header = grid.header();
    let body = if header == Some(false) { &grid.records[..] } else { rest };
    let (length, equally_long) = mode(body.iter().map(Record::len));
    let width = grid.records.iter().map(Record::width).max().unwrap_or(0);
    let named_list = list.first == First::Header
        && list.records[0].fields(0).take(2).all(super::sheet::list::is_field_name);
    // `--kept` and `--dropped` write a table without columns in this way.
    if spreadsheet && want == Want::Matrix && width == 1 && first.get(0) == "row" {
        return Some(true);
    }
    if body.is_empty() {
        return Some(spreadsheet && !named_list && (width > 2 || first.indent() > 0));
    }
    let cells = || body.iter().flat_map(|it| it.fields(1));
    let binary = cells().all(is_binary);
    let mostly = |fields: &mut dyn Iterator<Item = &str>, test: fn(&str) -> bool| {
        fields.map(|it| if test(it) { 1 } else { -1 }).sum::<i64>() >= 0
    };
    if !spreadsheet && 2 * equally_long <= body.len() || length < 2 {
        return Some(false);
    }
    if !mostly(&mut column(body, 1), |it| cell(it).is_some()) {
        // A table with two columns of text in front is no list either.
        let tail = width > 4 && body.iter().all(|it| it.fields(2).all(is_binary) && it.len() > 4);
        return (!tail || named_list).then_some(false);
    }
    let square =
        !sheet.complete && length > body.len() || (body.len()..=body.len() + 1).contains(&length);
    let (unique, named) = (all_distinct(column(body, 0)), !column(body, 0).all(is_number));
    let cornerless = header == Some(true) && (first.get(0).is_empty() || first.len() < length);
    if named_list && !(binary && unique && width > 3) {
        return Some(false);
    }
    if width <= 2 {
        let bare = binary && column(body, 0).all(is_binary);
        return match want {
            _ if cornerless && binary => Some(true),
            Want::Graph if bare && square && length == body.len() && header != Some(true) => None,
            Want::Graph => Some(bare && square && header == Some(true)),
            Want::Matrix if bare => Some(true),
            Want::Matrix if binary && unique && spreadsheet => {
                (header == Some(true)).then_some(true)
            }
            Want::Matrix => Some(false),
        };
    }
    let even = equally_long == body.len();
    if binary && (spreadsheet || even || header == Some(true) || width > 3) {
        let star = want == Want::Graph
            && !square
            && width == 3
            && header == Some(false)
            && !column(body, 0).all(is_binary);
        return Some(!star);
    }
    if !mostly(&mut cells(), |it| cell(it).is_some()) {
        return Some(false);
    }
    let labelled = cornerless || header == Some(true) && named && unique;
    if labelled || width > 4 && (spreadsheet || header == Some(true)) {
        return Some(true);
    }
    // Only numbers: a grid of counts, or numbered things with a weight, or sets of numbers.
    let numbered = column(body, 1).all(|it| whole(it).is_some());
    let repeats = body.iter().any(|it| !all_distinct(it.fields(0)));
    match want {
        _ if !numbered && even && !named => Some(true),
        Want::Graph if square && even => (width > 4).then_some(true),
        Want::Graph => Some(false),
        Want::Matrix if spreadsheet && (!numbered || width > 3) => Some(true),
        Want::Matrix if spreadsheet || header == Some(true) && even || repeats && even => None,
        Want::Matrix => Some(false),
    }
}
