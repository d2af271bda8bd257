//! Finds the columns of a table that hold no cells: further labels, notes, site data and totals.

use super::super::text::number::{Cell, cell, is_binary, is_number};
use super::grid::{Grid, Plan};
use super::record::Record;
use super::survey::{column, is_text, mostly};
use crate::app::data::{Labels, Report, quote};

/// Headers of numbers that describe a site or a sample.
const SITE_DATA: [&str; 17] = [
    "age",
    "altitude",
    "area",
    "date",
    "depth",
    "easting",
    "elevation",
    "id",
    "lat",
    "latitude",
    "length",
    "lon",
    "long",
    "longitude",
    "northing",
    "ph",
    "year",
];

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Blanks,
    Bits,
    Counts,
    /// Numbers that are hardly ever 0 or 1.
    Measures,
    /// The sum of the row's other cells, or their number.
    Totals,
    Text,
}

/// What the sample shows of each column of cells.
pub struct Extras {
    holds: Vec<Holds>,
    /// The number of fields before the first cell.
    first: usize,
    has_header: bool,
    /// Whether a 0 is written out, so that a row of blanks is no row of zeros.
    pub spells_zeros: bool,
}

impl Extras {
    pub fn of(grid: &Grid, plan: &Plan) -> Self {
        let body = grid.records.get(usize::from(plan.header)..).unwrap_or(&[]);
        let first = usize::from(plan.row_labels);
        let seen = body.first().map_or(0, |it| it.fields(first).count().min(plan.columns));
        let holds = |field: usize| {
            let filled = || column(body, field).filter(|it| !it.is_empty());
            let is_outer = field == first || field + 1 == first + plan.columns;
            match filled().next() {
                None => Holds::Blanks,
                _ if filled().all(is_binary) => Holds::Bits,
                _ if !mostly(filled(), |it| !is_text(it)) => Holds::Text,
                _ if is_outer && are_totals(body, first, field) => Holds::Totals,
                _ if 4 * column(body, field).filter(|it| is_binary(it)).count() < body.len() => {
                    Holds::Measures
                }
                _ => Holds::Counts,
            }
        };
        Self {
            holds: (first..first + seen).map(holds).collect(),
            first,
            has_header: plan.header,
            spells_zeros: body.iter().any(|row| row.fields(first).any(|it| it == "0")),
        }
    }

    /// The flags for a table that has text in `column`, unless that looks like one faulty cell.
    pub fn advice(&self, column: u32, labels: &Labels) -> Option<String> {
        let is_cells = |it: &Holds| matches!(it, Holds::Bits | Holds::Counts);
        let texts = Vec::from_iter((0..).zip(&self.holds).filter(|it| *it.1 == Holds::Text));
        match self.holds.get(column as usize) {
            Some(Holds::Text) if texts.len() == self.holds.len() => return None,
            Some(Holds::Text) => {}
            Some(Holds::Blanks) | None => {
                return Some(format!(
                    "if that column holds no cells, give {}",
                    self.flag(column, labels)
                ));
            }
            Some(_) => return None,
        }
        let front = self.holds.iter().position(is_cells).unwrap_or(self.holds.len() - 1) as u32;
        let (leading, later) = texts.split_at(texts.partition_point(|it| it.0 < front));
        let described = |last: u32| if self.measures_stand_out() { front } else { last + 1 };
        let leading = leading.last().map(|it| self.first + described(it.0) as usize);
        let mut flags = Vec::from_iter(leading.map(|count| format!("--label-columns {count}")));
        flags.extend(later.iter().take(8).map(|it| self.flag(it.0, labels)));
        Some(format!("if such columns only describe the rows, give {}", flags.join(" ")))
    }

    fn measures_stand_out(&self) -> bool {
        let count = |kind: Holds| self.holds.iter().filter(|&&it| it == kind).count();
        count(Holds::Counts) == 0 && count(Holds::Bits) > count(Holds::Measures)
    }

    fn flag(&self, column: u32, labels: &Labels) -> String {
        let label = labels.get(column);
        // A column without a name is known to the flag by its place among all fields.
        match !self.has_header || *label == (column + 1).to_string() {
            true => format!("--ignore-column {}", self.first + column as usize + 1),
            false => format!("--ignore-column {}", quote(&label)),
        }
    }

    /// Warns of numbers that were read as cells, but may be none.
    pub fn warn(&self, rows: &Labels, columns: &Labels, report: &mut Report) {
        let outer = (0..rows.len().min(1)).chain(rows.len().saturating_sub(3)..rows.len());
        if let Some(row) = outer.map(|it| rows.get(it)).find(|it| names_totals(it)) {
            let row = quote(&row);
            report.warn(
                None,
                format!("the row {row} was read as data; remove it if it holds totals"),
            );
        }
        let stand_out = self.measures_stand_out();
        let is_extra = |&column: &u32| {
            let label = columns.get(column);
            let is_site_data = SITE_DATA.iter().any(|it| {
                label
                    .split([' ', '_', '('])
                    .next()
                    .is_some_and(|word| it.eq_ignore_ascii_case(word))
            });
            match self.holds.get(column as usize) {
                Some(Holds::Totals) => true,
                Some(Holds::Measures) if stand_out || is_site_data => true,
                Some(Holds::Bits | Holds::Blanks) | None if column + 1 < columns.len() => false,
                _ => names_totals(&label),
            }
        };
        let looked_at = (0..self.holds.len() as u32).chain(columns.len().checked_sub(1));
        let mut extras = Vec::from_iter(looked_at.filter(is_extra).take(8));
        extras.dedup();
        if let Some(&first) = extras.first() {
            let flags = Vec::from_iter(extras.iter().map(|&it| self.flag(it, columns))).join(" ");
            let flags = match extras.iter().copied().eq(0..extras.len() as u32) {
                true => format!("{flags}, or --label-columns {}", self.first + extras.len()),
                false => flags,
            };
            let message = format!(
                "the column {} was read as cells; if it holds totals or data about the rows, give \
                 {flags}",
                quote(&columns.get(first))
            );
            report.warn(None, message);
        }
    }
}

fn names_totals(label: &str) -> bool {
    let name = label.to_lowercase();
    let is_word = |word: &str| ["total", "sum", "summe"].contains(&word.trim_end_matches('s'));
    name == "all" || name.split(|c: char| !c.is_alphabetic()).any(is_word)
}

/// Whether `field` holds, in every row, the sum of the other cells or the number of their ones.
fn are_totals(body: &[Record], first: usize, field: usize) -> bool {
    let value = |text: &str| match cell(text) {
        Some(Cell::One) if is_number(text) => text.replace(',', ".").parse().unwrap_or(f64::NAN),
        cell => f64::from(u8::from(cell == Some(Cell::One))),
    };
    let is_total = |row: &Record, term: fn(f64) -> f64| {
        let others = (first..).zip(row.fields(first)).filter(|it| it.0 != field);
        let (total, sum) = (value(row.get(field)), others.map(|it| term(value(it.1))).sum::<f64>());
        (total - sum).abs() <= 1e-6 * sum.abs()
    };
    let terms: [fn(f64) -> f64; 2] = [|it| it, |it| f64::from(u8::from(it != 0.0))];
    body.len() > 2 && terms.iter().any(|&term| body.iter().all(|row| is_total(row, term)))
}
