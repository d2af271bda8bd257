//! Bare matrices: rows of digits without separators, or cells below a line that gives the size.

use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::sheet::aside::Aside;
use super::sheet::survey::{all_distinct, is_text, mostly};
use super::tabular::Text;
use super::text::lines::Sample;
use super::text::marked::{DOUBT, MARKS};
use super::text::number::{Cell, cell, is_binary, whole};
use super::text::words::{SEMICOLONS, unquote};
use super::undecided::Undecided;
use crate::app::data::{
    Error, Interner, Labels, Layout, Matrix, Pool, Result, Rows, Separator, Tally, count, offset,
};

pub const FORMAT: Definition = Definition {
    evidence: &[
        Rule {
            name: "a first line that gives the size of the cells below",
            example: "2 3\n1 1 0\n0 1 1\n",
            test: |sample, want| {
                Shape::sized(sample, None).is_some_and(|it| it.is_evident(sample, want))
            },
        },
        Rule {
            name: "rows of zeros and ones without separators",
            example: "110\n011\n",
            test: is_glued,
        },
    ],
    ..Definition::named("plain", Reads::MatrixOrGraph(read))
};

/// How the lines are written.
#[derive(Clone, Copy, Default)]
struct Shape {
    /// Set if a first line gives the size.
    rows: Option<u64>,
    columns: usize,
    is_labelled: bool,
    /// Whether each character is a cell, and not each word.
    is_glued: bool,
}

impl Shape {
    /// Calls `each` on a line's cells, and returns its label.
    #[inline]
    fn split<'a>(&self, line: &'a str, mut each: impl FnMut(&'a str)) -> &'a str {
        let mut words = SEMICOLONS.split(line);
        let label = if self.is_labelled { words.word() } else { "" };
        match self.is_glued {
            true => words.for_each(|word| word.split_inclusive(|_| true).for_each(&mut each)),
            false => words.for_each(each),
        }
        label
    }

    /// The number of a line's cells, if all of them pass the test.
    fn width(&self, line: &str, test: fn(&str) -> bool) -> Option<usize> {
        let mut width = Some(0);
        self.split(line, |it| width = width.filter(|_| test(it)).map(|it| it + 1));
        width.filter(|&it| it > 0)
    }

    /// The ways to read `line` as a row, the simplest first.
    fn all(line: &str, is_labelled: Option<bool>) -> impl Iterator<Item = Self> {
        let ways = [(false, false), (false, true), (true, false), (true, true)].into_iter();
        ways.filter(move |it| is_labelled.is_none_or(|given| given == it.0)).filter_map(
            move |(is_labelled, is_glued)| {
                let shape = Self { is_labelled, is_glued, ..Self::default() };
                Some(Self { columns: shape.width(line, |it| !is_text(it))?, ..shape })
            },
        )
    }

    /// The first of `shapes` under which all `lines` are zeros and ones; else the first that
    /// splits them evenly; else the first.
    fn best<'a>(shapes: &[Self], lines: impl Iterator<Item = &'a str> + Clone) -> Option<Self> {
        let fitting = |test: fn(&str) -> bool| {
            shapes
                .iter()
                .find(|it| lines.clone().all(|line| it.width(line, test) == Some(it.columns)))
        };
        fitting(is_bit).or_else(|| fitting(|it| !is_text(it))).or(shapes.first()).copied()
    }

    /// The shape, if the first line gives the rows, the columns in either order, and perhaps the ones.
    fn sized(sample: &Sample, is_labelled: Option<bool>) -> Option<Self> {
        let mut lines = sample.content(&MARKS);
        let first = lines.next()?;
        // A header with a blank corner may hold numbers too.
        if sample.text.lines().find(|it| it.trim() == first)?.starts_with([',', ';', '\t']) {
            return None;
        }
        let words = SEMICOLONS.split(first).flat_map(|it| it.split(['x', '\u{d7}']));
        let size: Vec<u64> =
            words.filter(|it| !it.is_empty()).take(4).map(whole).collect::<Option<_>>()?;
        let with_rows = |shape: Self| {
            let rows = match size[..] {
                _ if shape.width(first, is_bit) == Some(shape.columns) => None,
                [rows] => Some(rows),
                [rows, columns] | [rows, columns, _] if columns == shape.columns as u64 => {
                    Some(rows)
                }
                [columns, rows] if columns == shape.columns as u64 => Some(rows),
                _ => None,
            };
            rows.map(|_| Self { rows, ..shape })
        };
        let shapes =
            Vec::from_iter(Self::all(lines.clone().next()?, is_labelled).filter_map(with_rows));
        Self::best(&shapes, lines)
    }

    /// Whether the rows bear the size out. Lists of edges and of sets have count lines too.
    fn is_evident(&self, sample: &Sample, want: Want) -> bool {
        let lines = sample.content(&MARKS).skip(1);
        let all = |test| lines.clone().all(|line| self.width(line, test) == Some(self.columns));
        let (rows, seen) = (self.rows.unwrap_or(0), lines.clone().count() as u64);
        let is_counted = if sample.complete { rows == seen } else { rows >= seen };
        let has_zero = |line: &str| self.width(line, |it| cell(it) != Some(Cell::Zero)).is_none();
        let has_word = |line: &str| is_text(SEMICOLONS.split(line).word());
        // An edge with a weight is three numbers.
        let is_wide = self.columns > 2 + usize::from(want == Want::Graph && !all(is_bit));
        let numbers = sample.content(&MARKS).next().map_or(0, |it| SEMICOLONS.split(it).count());
        match is_counted {
            // A cut-off file gets this format's error.
            false => {
                numbers == 2
                    && is_wide
                    && rows > seen
                    && mostly(lines, |it| self.width(it, is_bit).is_some())
            }
            true if all(is_bit) => is_wide || !self.is_labelled && seen > 1,
            true => {
                numbers == 2
                    && (!self.is_labelled || lines.clone().any(has_word))
                    && is_wide
                    && all(|it| !is_text(it))
                    && mostly(lines, has_zero)
            }
        }
    }

    fn of(sample: &Sample, layout: &Layout) -> Self {
        let is_labelled = layout.row_labels;
        let sized = Self::sized(sample, is_labelled).filter(|it| match layout.header {
            Some(has_size) => has_size,
            None => it.is_evident(sample, Want::Matrix) || !is_glued(sample, Want::Matrix),
        });
        sized.unwrap_or_else(|| {
            let lines = sample.content(&MARKS).skip(usize::from(layout.header == Some(true)));
            let mut shapes =
                Vec::from_iter(Self::all(lines.clone().next().unwrap_or(""), is_labelled));
            // A lone word such as 120 is a row of digits, and no single count.
            shapes.sort_by_key(|it| it.columns == 1);
            Self::best(&shapes, lines)
                .unwrap_or(Self { is_labelled: is_labelled == Some(true), ..Self::default() })
        })
    }
}

/// Unlike `is_binary`, this takes `01` for two cells.
fn is_bit(text: &str) -> bool {
    is_binary(text) && (text.len() == 1 || !text.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether each line is one word of zeros and ones, perhaps after a label.
fn is_glued(sample: &Sample, want: Want) -> bool {
    let lines = Vec::from_iter(
        sample.content(&MARKS).map(|it| Vec::from_iter(SEMICOLONS.split(it).take(3))),
    );
    let (labels, rows) =
        (lines.iter().filter_map(|it| it.first()), lines.iter().filter_map(|it| it.last()));
    let is_cells = |word: &str| word.bytes().all(|byte| b"0123456789+-.?xX".contains(&byte));
    let is_bits = |word: &str| word.bytes().all(|byte| b"01+-.?xX".contains(&byte));
    let Some(first) = rows.clone().next().filter(|_| rows.clone().all(|it| is_cells(it))) else {
        return false;
    };
    let is_even = rows.clone().all(|it| it.len() == first.len());
    // No number is written with a zero in front, with two signs, or with two points.
    let is_no_number =
        |it: &&str| it.len() > 1 && (it.starts_with('0') && !it.contains('.') || is_text(it));
    let has_no_number = rows.clone().any(is_no_number);
    let are_bits = rows.clone().all(|it| is_bits(it));
    if lines.iter().all(|it| it.len() == 1) {
        let mostly_bits = mostly(rows.clone().flat_map(|it| it.bytes()), |it| b"01".contains(&it));
        return first.len() > 1
            && match are_bits {
                true => has_no_number || lines.len() > 1 && (is_even || first.len() > 3),
                false => is_even && has_no_number && mostly_bits,
            };
    }
    let may_be_pairs = want == Want::Graph || sample.text.contains([',', ';']);
    let is_like_a_row = |label: &&str| is_bits(label) && label.len() == first.len();
    lines.len() > 1
        && lines.iter().all(|it| it.len() == 2)
        && are_bits
        && is_even
        && first.len() > if has_no_number || !may_be_pairs { 2 } else { 5 }
        && all_distinct(labels.clone())
        && !labels.clone().all(is_like_a_row)
}

fn read(mut input: Input) -> Result<Matrix> {
    let shape = Shape::of(&input.lines.sample()?, &input.options.layout);
    let has_size = shape.rows.is_some() || input.options.layout.header == Some(true);
    let columns = offset(shape.columns)?;
    let (mut names, mut rows) = (Interner::new(), Rows { starts: vec![0], entries: Vec::new() });
    let mut cells = input.options.keep_text.then(Pool::default);
    let (mut undecided, is_free) = (Undecided::default(), input.options.undecided_is_free);
    let (mut is_size, mut doubts) = (has_size, Tally::default());
    input.lines.for_each(|number, line| {
        let line = line.trim();
        if line.starts_with(MARKS)
            && shape.is_labelled
            && shape.width(line, is_bit) == Some(shape.columns)
        {
            doubts.add(number);
        }
        if line.is_empty() || line.starts_with(MARKS) || std::mem::take(&mut is_size) {
            return Ok(());
        }
        let (mut column, mut fault) = (0u32, None);
        let label = shape.split(line, |text| {
            match cell(text) {
                Some(Cell::Zero) => {}
                Some(Cell::One) => rows.entries.push(column),
                Some(Cell::Missing) => undecided.add(rows.starts.len() - 1, column, number),
                None => _ = fault.get_or_insert(text),
            }
            column = column.saturating_add(1);
        });
        if let Some(text) = fault {
            return Err(Error::unexpected(text, "a number, x, +, -, a dot or ?"));
        }
        if column != columns {
            return Err(Error::found(
                count(column, "cell"),
                format_args!("{columns}, as in the first row"),
            ));
        }
        if let Some(cells) = &mut cells {
            let mut pushed = Ok(0);
            shape.split(line, |text| {
                if pushed.is_ok() {
                    pushed = cells.push(text);
                }
            });
            pushed?;
        }
        if shape.is_labelled {
            let label = unquote(label)?;
            names.push(label.strip_suffix(':').filter(|it| !it.is_empty()).unwrap_or(&label))?;
        }
        rows.starts.push(offset(rows.entries.len())?);
        Ok(())
    })?;
    let listed = offset(rows.starts.len() - 1)?;
    if let Some(declared) = shape.rows.filter(|&it| it != u64::from(listed)) {
        let expected = format!("the {declared} that the first line declares");
        return Err(Error::found(count(listed, "row"), expected).at(input.lines.number()));
    }
    let mut report = input.finish();
    report.warn_of(undecided.read_as_zeros(is_free), "a missing value was read as 0");
    report.warn_of(doubts, DOUBT);
    (report.layout.header, report.layout.row_labels) = (Some(has_size), Some(shape.is_labelled));
    let row_labels = match shape.is_labelled {
        true => names.finish_apart("rows", &mut report)?,
        false => Labels::numbered(1, listed),
    };
    let (separator, corner, aside) = (Separator::Comma, String::new(), Aside::default());
    let original = cells.map(|cells| Box::new(Text { separator, corner, cells, aside }) as _);
    let matrix = Matrix::new(rows, row_labels, Labels::numbered(1, columns), report);
    undecided.store(Matrix { original, ..matrix }, is_free)
}
