//! The filled cells of a sheet, and the comma-separated text that stands for them.

use std::iter::repeat_n;

use super::super::options::Limits;
use super::Budget;
use crate::app::data::{Error, Pool, Report, Result, Tally, quote};

/// A row and a column, counted from 0.
pub type Place = [u32; 2];

pub struct Cells {
    sheet: String,
    /// Each filled cell, with its index in `fields`. Repeated cells share a field.
    filled: Vec<(Place, u32)>,
    fields: Pool,
    /// The rows and columns from A1 to the farthest filled cell.
    size: [u64; 2],
    most_cells: u64,
    budget: Budget,
    formulas: Tally,
    has_formula_results: bool,
}

impl Cells {
    pub fn new(sheet: &str, limits: &Limits) -> Self {
        Self {
            sheet: sheet.to_owned(),
            filled: Vec::new(),
            fields: Pool::default(),
            size: [0, 0],
            most_cells: limits.declared_size,
            budget: Budget::new(limits),
            formulas: Tally::default(),
            has_formula_results: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.filled.is_empty()
    }

    pub fn add(&mut self, place: Place, text: &str) -> Result<()> {
        self.fill(place, [1, 1], text)
    }

    /// Puts `text` in each cell of a block of `rows` and `columns`, neither of which is 0.
    pub fn fill(&mut self, first: Place, [rows, columns]: [u32; 2], text: &str) -> Result<()> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        let end = [first[0].saturating_add(rows), first[1].saturating_add(columns)];
        self.size = [0, 1].map(|axis| self.size[axis].max(end[axis].into()));
        if self.size[0] * self.size[1] > self.most_cells {
            return Err(Error::new(format!(
                "sheet {} spans more than {} cells with cell {}; remove stray cells, or \
                 --no-limits lifts this",
                quote(&self.sheet),
                self.most_cells,
                name([end[0] - 1, end[1] - 1]),
            )));
        }
        let each = (size_of::<(Place, u32)>() + text.len()) as u64;
        self.budget.spend(each.saturating_mul(u64::from(rows) * u64::from(columns)))?;
        let field = match needs_quotes(text) {
            true => self.fields.push(&quoted(text))?,
            false => self.fields.push(text)?,
        };
        for row in first[0]..end[0] {
            self.filled.extend((first[1]..end[1]).map(|column| ([row, column], field)));
        }
        Ok(())
    }

    /// Takes note of a formula and the value that is stored with it, before that value is added.
    pub fn formula(&mut self, place: Place, stored: Option<&str>) -> Result<()> {
        let line = u64::from(place[0]) + 1;
        let Some(stored) = stored else {
            let (cell, sheet) = (name(place), quote(&self.sheet));
            return Err(Error::found(
                format_args!("a formula without a value in cell {cell} of sheet {sheet}"),
                "its stored value; open the workbook in a spreadsheet program and save it",
            )
            .at(line));
        };
        self.formulas.add(line);
        self.has_formula_results |= !matches!(stored, "" | "0");
        Ok(())
    }

    /// A line for each row. Those that hold anything have equally many fields.
    pub fn into_text(mut self, report: &mut Report) -> Result<String> {
        if !self.has_formula_results {
            // XlsxWriter and xlwt calculate nothing, and store these values for every formula.
            report.warn_of(
                self.formulas,
                "every formula's stored value is 0 or blank; if a script wrote the workbook, \
                 recalculate and save it in a spreadsheet program",
            );
        }
        self.filled.sort_by_key(|it| it.0);
        if let Some(pair) = self.filled.windows(2).find(|it| it[0].0 == it[1].0) {
            return Err(super::damaged(format_args!("two values in cell {}", name(pair[0].0))));
        }
        let (mut text, mut lines) = (String::new(), 0);
        for cells in self.filled.chunk_by(|a, b| a.0[0] == b.0[0]) {
            let ([row, _], mut commas) = (cells[0].0, 0);
            text.extend(repeat_n('\n', (row - lines) as usize));
            for &([_, column], field) in cells {
                text.extend(repeat_n(',', (column - commas) as usize));
                text.push_str(self.fields.get(field));
                commas = column;
            }
            text.extend(repeat_n(',', self.size[1] as usize - 1 - commas as usize));
            text.push('\n');
            lines = row + 1;
        }
        Ok(text)
    }
}

/// Whether a separator, a comment or any other syntax could be seen in `text`.
fn needs_quotes(text: &str) -> bool {
    !text.chars().all(|c| c.is_alphanumeric() || matches!(c, '.' | '-' | '+' | '_'))
}

/// Line breaks become spaces, so that a row stays on its line.
fn quoted(text: &str) -> String {
    let text = text.replace("\r\n", " ").replace(['\r', '\n', '\0'], " ").replace('"', "\"\"");
    // Readers trim a field. The blanks keep `sep=` from naming a separator, as it does even in
    // quotes, and a last backslash from escaping the quote.
    let before = if text.to_ascii_lowercase().contains("sep=") { "\t" } else { "" };
    let after = if text.ends_with('\\') { " " } else { "" };
    format!("\"{before}{text}{after}\"")
}

/// "B7".
fn name([row, column]: Place) -> String {
    let (mut letters, mut rest) = (String::new(), u64::from(column) + 1);
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    format!("{letters}{}", u64::from(row) + 1)
}
