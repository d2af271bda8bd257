//! A table of cells, with or without labels.

use std::io::{self, Write};

use super::definition::{Definition, Reads};
use super::input::Input;
use super::sheet::Sheet;
use super::sheet::grid::{Grid, Plan};
use super::sheet::record::Record;
use super::sheet::record::join;
use super::text::number::{Cell, cell};
use crate::app::data::{
    Error, Interner, Labels, Matrix, Original, Pool, Report, Result, Rows, Selection, Separator,
    Tally, count, offset, quote,
};

pub const FORMAT: Definition = Definition {
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("table", Reads::MatrixOrGraph(read))
};

fn read(mut input: Input) -> Result<Matrix> {
    let sheet = Sheet::sample(&mut input)?;
    let grid = Grid::of(&sheet);
    let plan = grid.plan(&input.options.layout)?;
    let mut splitter = sheet.start(&mut input, grid.records.first())?;
    let (separator, indent) = (sheet.separator, grid.indent);
    drop((sheet, grid));
    describe(&plan, &mut input.report);

    let mut record = Record::default();
    let header = plan.header && splitter.read(&mut input.lines, &mut record)?;
    record.remove_first(indent);
    let corner = if plan.corner { record.get(0) } else { "" }.to_owned();
    let columns = match header {
        true => column_labels(&record, &plan, &mut input.report)?,
        false => Labels::numbered(1, offset(plan.columns)?),
    };
    let mut body = Body {
        plan: &plan,
        columns: &columns,
        names: Interner::new(),
        rows: Rows { starts: vec![0], entries: Vec::new() },
        cells: input.options.keep_text.then(Pool::default),
        missing: Tally::default(),
        unnamed: Tally::default(),
    };
    while splitter.read(&mut input.lines, &mut record)? {
        if record.comment && record.len() < plan.columns {
            continue;
        }
        if record.indent() < indent {
            let found = record.get(record.indent());
            return Err(Error::unexpected(found, "a blank, as above").at(record.line));
        }
        record.remove_first(indent);
        body.add(&record).map_err(|error| error.at(record.line))?;
    }

    let mut report = input.finish();
    report.warn_of(body.missing, "a missing value (NA) was read as 0");
    report.warn_of(body.unnamed, "a row without a label is named by its line");
    let (rows, cells) = (body.rows, body.cells);
    let row_labels = match plan.row_labels {
        true => body.names.finish_apart("rows", &mut report)?,
        false => Labels::numbered(1, offset(rows.starts.len())? - 1),
    };
    warn_of_totals(&row_labels, "row", &mut report);
    warn_of_totals(&columns, "column", &mut report);
    Ok(Matrix {
        original: cells.map(|cells| Box::new(Text { separator, corner, cells }) as _),
        ..Matrix::new(rows, row_labels, columns, report)
    })
}

fn describe(plan: &Plan, report: &mut Report) {
    match (plan.header, plan.row_labels) {
        (true, true) => {}
        (true, false) => report.note("no row labels, so rows are numbered from 1"),
        (false, true) => report.note("no header, so columns are numbered from 1"),
        (false, false) => report.note("no labels, so rows and columns are numbered from 1"),
    }
    if let Some(doubt) = &plan.doubt {
        report.warn(None, doubt.clone());
    }
    report.layout.header = Some(plan.header);
    report.layout.row_labels = Some(plan.row_labels);
}

fn column_labels(header: &Record, plan: &Plan, report: &mut Report) -> Result<Labels> {
    let (mut labels, mut unnamed) = (Interner::new(), Tally::default());
    for column in 0..plan.columns {
        match header.get(column + usize::from(plan.corner)) {
            "" => {
                unnamed.add(header.line);
                labels.push(&(column + 1).to_string())?;
            }
            label => labels.push(label)?,
        }
    }
    report.warn_of(unnamed, "a column without a label is named by its number");
    labels.finish_apart("columns", report)
}

fn warn_of_totals(labels: &Labels, thing: &str, report: &mut Report) {
    let Some(last) = labels.len().checked_sub(1).map(|last| labels.get(last)) else {
        return;
    };
    let name = last.trim_end_matches([':', 's']).to_lowercase();
    if ["total", "grand total", "sum", "summe", "all"].contains(&name.as_str()) {
        let message = format!(
            "the last {thing}, {}, was read as data; remove it if it holds totals",
            quote(&last)
        );
        report.warn(None, message);
    }
}

struct Body<'a> {
    plan: &'a Plan,
    columns: &'a Labels,
    names: Interner,
    rows: Rows,
    cells: Option<Pool>,
    missing: Tally,
    unnamed: Tally,
}

impl Body<'_> {
    fn add(&mut self, record: &Record) -> Result<()> {
        let first = usize::from(self.plan.row_labels);
        let fields = first + self.plan.columns;
        if record.len() < fields || record.width() > fields {
            let found = count(record.len(), "field");
            return Err(Error::found(found, format_args!("{fields}, as in the other rows")));
        }
        match record.get(0) {
            _ if !self.plan.row_labels => {}
            "" => {
                self.unnamed.add(record.line);
                self.names.push(&record.line.to_string())?;
            }
            name => self.names.push(name)?,
        }
        for (column, text) in (0..self.columns.len()).zip(record.fields(first)) {
            match cell(text) {
                Some(Cell::Zero) => {}
                Some(Cell::One) => self.rows.entries.push(column),
                Some(Cell::Missing) => self.missing.add(record.line),
                None => return Err(self.not_a_cell(text, column)),
            }
            if let Some(cells) = &mut self.cells {
                cells.push(text)?;
            }
        }
        self.rows.starts.push(offset(self.rows.entries.len())?);
        Ok(())
    }

    fn not_a_cell(&self, text: &str, column: u32) -> Error {
        let (text, column) = (quote(text), quote(&self.columns.get(column)));
        let hint = match self.rows.starts.len() {
            1 => {
                "; only the first field may hold text, and if the header is on this line, --skip \
                 passes over the lines above it"
            }
            _ => "",
        };
        Error::found(
            format_args!("{text} in column {column}"),
            format_args!("a number, x, true, false, yes, no, NA or a blank{hint}"),
        )
    }
}

#[derive(Debug)]
struct Text {
    separator: Separator,
    corner: String,
    cells: Pool,
}

impl Original for Text {
    /// Labels are always written, since numbers by position would change.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let (separator, corner, cells) = (self.separator, &*self.corner, &self.cells);
        let columns = (0..selection.columns.len()).filter(|&column| selection.has_column(column));
        let columns: Vec<u32> = columns.collect();
        let labels: Vec<_> = columns.iter().map(|&it| selection.columns.get(it)).collect();
        // Labels that could be cells are known for labels by a blank corner.
        let plain = |labels: &Labels| labels.iter().all(|it| cell(&it).is_none());
        let corner = match corner {
            _ if columns.is_empty() => "row",
            _ if plain(selection.rows) && plain(selection.columns) => corner,
            _ => "",
        };
        let header = [corner].into_iter().chain(labels.iter().map(|it| &**it));
        // Without one, lines of a single field would not show their separator.
        let end = if columns.is_empty() {
            char::from(separator.byte()).to_string()
        } else {
            String::new()
        };
        writeln!(out, "{}{end}", join(header, separator))?;
        for row in 0..selection.rows.len() {
            if selection.has_row(row) {
                let (label, first) = (selection.rows.get(row), row * selection.columns.len());
                let cells = columns.iter().map(|column| cells.get(first + column));
                let fields = [&*label].into_iter().chain(cells);
                writeln!(out, "{}{end}", join(fields, separator))?;
            }
        }
        Ok(())
    }
}
