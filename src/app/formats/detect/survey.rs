//! What the rules in `fields.rs` know about the first lines of a file of plain fields.

use super::super::input::Want;
use super::super::sheet::Sheet;
use super::super::sheet::grid::Grid;
use super::super::sheet::list::{First, List, is_field_name};
use super::super::sheet::record::Record;
use super::super::sheet::survey::{all_distinct, column, mode};
use super::super::text::lines::Sample;
use super::super::text::number::{is_binary, is_number};
use crate::app::data::{Layout, Separator};

pub struct Survey<'a> {
    pub sheet: &'a Sheet,
    pub sample: &'a Sample<'a>,
    pub extension: &'a str,
    pub layout: &'a Layout,
    pub wants_graph: bool,
    /// Whether the file is a workbook, or is named `.csv` or `.tsv`.
    pub is_spreadsheet: bool,
    pub is_spaced: bool,

    /// The lines as a list.
    pub list: List,
    /// Whether the list's header names its first two fields with words such as "from" and "gene".
    pub has_field_names: bool,

    /// The lines as a table. All further facts are about that.
    grid: Grid,
    /// Whether its first line is a header; `None` if that is unclear.
    pub header: Option<bool>,
    /// The usual number of fields in a row, and how many rows have it.
    pub length: usize,
    pub rows_of_that_length: usize,
    /// The most fields on a line, without blanks at its end.
    pub width: usize,
    /// Whether all fields but the first say just present or absent.
    pub is_binary: bool,
    pub has_distinct_firsts: bool,
    pub has_words_first: bool,
}

impl<'a> Survey<'a> {
    pub fn of(
        sheet: &'a Sheet,
        sample: &'a Sample<'a>,
        want: Want,
        is_spreadsheet: bool,
        extension: &'a str,
        layout: &'a Layout,
    ) -> Self {
        let (grid, list) = (Grid::of(sheet), List::of(sheet, want == Want::Graph));
        let header = grid.header();
        let rows = below(&grid, header);
        let (length, rows_of_that_length) = mode(rows.iter().map(Record::len));
        let is_binary = rows.iter().flat_map(|it| it.fields(1)).all(is_binary);
        let has_distinct_firsts = all_distinct(column(rows, 0));
        let has_words_first = !column(rows, 0).all(is_number);
        Self {
            sheet,
            sample,
            extension,
            layout,
            wants_graph: want == Want::Graph,
            is_spreadsheet,
            is_spaced: sheet.separator == Separator::Space,
            has_field_names: list.first == First::Header
                && list.records[0].fields(0).take(2).all(is_field_name),
            list,
            header,
            length,
            rows_of_that_length,
            width: grid.records.iter().map(Record::width).max().unwrap_or(0),
            is_binary,
            has_distinct_firsts,
            has_words_first,
            grid,
        }
    }

    /// The table's first line, unless the file is empty.
    pub fn top(&self) -> Option<&Record> {
        self.grid.records.first()
    }

    /// The table without a header.
    pub fn rows(&self) -> &[Record] {
        below(&self.grid, self.header)
    }

    pub fn column(&self, field: usize) -> impl Iterator<Item = &str> + Clone {
        column(self.rows(), field)
    }

    /// All fields of the rows but their first.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.rows().iter().flat_map(|it| it.fields(1))
    }

    pub fn has_header(&self) -> bool {
        self.header == Some(true)
    }

    /// Whether the header's field above the row labels is blank or missing.
    pub fn is_cornerless(&self) -> bool {
        self.has_header() && self.top().is_some_and(|it| it.indent() > 0 || it.len() < self.length)
    }

    pub fn is_even(&self) -> bool {
        self.rows_of_that_length == self.rows().len()
    }

    /// Whether there may be as many columns as rows, with or without a field of labels.
    pub fn is_square(&self) -> bool {
        let rows = self.rows().len();
        !self.sheet.complete && self.length > rows || (rows..=rows + 1).contains(&self.length)
    }

    /// Whether even the first field says just present or absent.
    pub fn is_bare(&self) -> bool {
        self.is_binary && self.column(0).all(is_binary)
    }
}

fn below(grid: &Grid, header: Option<bool>) -> &[Record] {
    grid.records.get(usize::from(header != Some(false))..).unwrap_or(&[])
}
