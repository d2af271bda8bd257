//! A table of cells, with or without labels.

use super::definition::{Definition, Reads};
use super::input::Input;
use super::sheet::Sheet;
use super::sheet::aside::Aside;
use super::sheet::extras::Extras;
use super::sheet::grid::{Grid, Plan};
use super::sheet::record::Record;
use super::sheet::survey::is_text;
use super::tabular::Text;
use super::text::number::{Cell, cell};
use super::undecided::Undecided;
use crate::app::data::{
    Error, Interner, Labels, Matrix, Pool, Report, Result, Rows, Separator, Tally, count, offset,
    quote,
};

pub const FORMAT: Definition = Definition {
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("table", Reads::MatrixOrGraph(read))
};

fn read(mut input: Input) -> Result<Matrix> {
    let mut sheet = Sheet::sample(&mut input)?;
    let mut grid = Grid::of(&sheet);
    let layout = &input.options.layout;
    if layout.label_columns.is_none()
        && layout.row_labels != Some(false)
        && let Some(field) = grid.labels_elsewhere()
    {
        sheet = Sheet::sample_with(&mut input, Some(field))?;
        grid = Grid::of(&sheet);
    }
    let plan = grid.plan(&input.options.layout)?;
    let extras = Extras::of(&grid, &plan);
    let first_line = grid.records.first().map_or(0, |it| it.line);
    let mut splitter = sheet.start(&mut input, grid.records.first())?;
    let (separator, indent) = (sheet.separator, grid.indent);
    let cut = std::mem::take(&mut sheet.cut);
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
    let aside =
        || Aside::new(&cut, &plan, indent, &input.options.layout, header.then_some(&record));
    let kept = input.options.keep_text.then(aside).transpose()?;
    let mut body = Body {
        plan: &plan,
        extras: &extras,
        columns: &columns,
        names: Interner::new(),
        rows: Rows { starts: vec![0], entries: Vec::new() },
        kept: kept.map(|aside| Text { separator, corner, cells: Pool::default(), aside }),
        undecided: Undecided::default(),
        unnamed: Tally::default(),
        blank: Tally::default(),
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
    if separator == Separator::Space && plan.row_labels {
        let (marked, known) = (std::mem::take(&mut splitter.marked), columns.index());
        let labels = |line: &str| {
            let row = splitter.revive(0, line)?;
            let fits = row.len() == plan.columns + 1 && !row.fields(1).any(is_text);
            fits.then(|| row.fields(0).take(2).map(str::to_owned).collect())
        };
        let is_known = |label: &str| !columns.is_numbered() && known.get(label).is_some();
        for (number, line) in marked.settle(labels, is_known, first_line, &mut input.report) {
            splitter.revive(number, line).map_or(Ok(()), |row| body.add(&row))?;
        }
    }

    let is_free = input.options.undecided_is_free;
    let mut report = input.finish();
    report.warn_of(body.undecided.read_as_zeros(is_free), "a missing value (NA) was read as 0");
    report.warn_of(body.unnamed, "a row without a label is named by its line");
    report.warn_of(body.blank, "a row without cells was read as zeros; remove it if it is a note");
    let Body { rows, kept, undecided, names, .. } = body;
    let row_labels = match plan.row_labels {
        true => names.finish_apart("rows", &mut report)?,
        false => Labels::numbered(1, offset(rows.starts.len())? - 1),
    };
    extras.warn(&row_labels, &columns, &mut report);
    let original = kept.map(|text| Box::new(text) as _);
    undecided.store(Matrix { original, ..Matrix::new(rows, row_labels, columns, report) }, is_free)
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

struct Body<'a> {
    plan: &'a Plan,
    extras: &'a Extras,
    columns: &'a Labels,
    names: Interner,
    rows: Rows,
    kept: Option<Text>,
    undecided: Undecided,
    unnamed: Tally,
    blank: Tally,
}

impl Body<'_> {
    fn add(&mut self, record: &Record) -> Result<()> {
        let first = usize::from(self.plan.row_labels);
        let fields = first + self.plan.columns;
        if record.len() < fields || record.width() > fields {
            let found = count(record.len(), "field");
            return Err(Error::found(found, format_args!("{fields}, as in the other rows")));
        }
        if record.width() <= first && self.extras.spells_zeros {
            self.blank.add(record.line);
        }
        match record.get(0) {
            _ if !self.plan.row_labels => {}
            "" => {
                self.unnamed.add(record.line);
                self.names.push(&record.line.to_string())?;
            }
            name => self.names.push(name)?,
        }
        let row = self.rows.starts.len() - 1;
        for (column, text) in (0..self.columns.len()).zip(record.fields(first)) {
            match cell(text) {
                Some(Cell::Zero) => {}
                Some(Cell::One) => self.rows.entries.push(column),
                Some(Cell::Missing) => self.undecided.add(row, column, record.line),
                None => return Err(self.not_a_cell(text, column)),
            }
        }
        if let Some(kept) = &mut self.kept {
            let mut cells = record.fields(first).take(self.plan.columns);
            cells.try_for_each(|text| kept.cells.push(text).map(drop))?;
            kept.aside.add(record)?;
        }
        self.rows.starts.push(offset(self.rows.entries.len())?);
        Ok(())
    }

    fn not_a_cell(&self, text: &str, column: u32) -> Error {
        let error = Error::found(
            format_args!("{} in column {}", quote(text), quote(&self.columns.get(column))),
            "a number, x, +, -, true, false, yes, no, NA or a blank",
        );
        match self.extras.advice(column, self.columns) {
            Some(advice) => error.advising(advice),
            None if self.rows.starts.len() == 1 => error.advising(
                "only the first field may hold text, and if the header is on this line, --skip \
                 passes over the lines above it",
            ),
            None => error,
        }
    }
}
