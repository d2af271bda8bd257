//! Writes some of a matrix's rows back in the format they came in, as UTF-8 with `\n`.

use std::io::{self, BufWriter, Write};

use super::formats::acs;
use super::sheet::Sheet;
use super::sheet::list::List;
use super::store::labels::{Labels, Pool};
use super::store::sparse;
use super::text::number::cell;
use super::text::words::words;
use super::{Input, Matrix, Options, Separator, Source};

/// Which side of a repair is written. What is no row, such as a `T` line, goes with the kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Kept,
    Dropped,
}

/// What the file said beyond its zeros and ones. `places` holds a row and a column for each item.
#[derive(Debug)]
pub enum Original {
    Sets,
    Acs(Pool),
    Table {
        separator: Separator,
        corner: String,
        cells: Pool,
    },
    Pairs {
        separator: Separator,
        header: Option<String>,
        header_given: bool,
        lines: Pool,
        places: Vec<u32>,
    },
    Mtx {
        field: &'static str,
        values: Pool,
        places: Vec<u32>,
    },
}

impl Matrix {
    /// Writes the `dropped` rows, or all the others, in file order.
    ///
    /// The output has the file's own orientation, so the rows of a transposed matrix are columns
    /// in it. Fails unless the matrix was read with `keep_text`; panics on a row out of range.
    pub fn write_rows(&self, dropped: &[u32], part: Part, out: &mut dyn Write) -> io::Result<()> {
        let original = self.original.as_ref().ok_or_else(|| {
            io::Error::new(io::ErrorKind::InvalidInput, "the file's text was not kept")
        })?;
        let mut chosen = vec![part == Part::Kept; self.rows() as usize];
        for &row in dropped {
            chosen[row as usize] = part == Part::Dropped;
        }
        let (rows, columns) = match self.transposed {
            false => (&self.row_labels, &self.column_labels),
            true => (&self.column_labels, &self.row_labels),
        };
        let mut writer =
            Writer { out: BufWriter::new(out), rows, columns, chosen, transposed: self.transposed };
        match original {
            Original::Sets if self.transposed => {
                let file = sparse::transpose(&self.starts, &self.entries, self.columns);
                let file = file.map_err(io::Error::other)?;
                writer.sets(&file.starts, &file.entries)
            }
            Original::Sets => writer.sets(&self.starts, &self.entries),
            Original::Acs(lines) => writer.acs(lines, part),
            Original::Table { separator, corner, cells } => writer.table(*separator, corner, cells),
            Original::Pairs { separator, header, header_given, lines, places } => {
                let lines = writer.chosen_items(places).map(|(_, i)| lines.get(i));
                let lines: Vec<&str> = lines.collect();
                writer.pairs(*separator, header.as_deref(), *header_given, &lines)
            }
            Original::Mtx { field, values, places } => writer.mtx(field, values, places),
        }?;
        writer.out.flush()
    }
}

/// Rows and columns are those of the file.
struct Writer<'a> {
    out: BufWriter<&'a mut dyn Write>,
    rows: &'a Labels,
    columns: &'a Labels,
    chosen: Vec<bool>,
    transposed: bool,
}

impl Writer<'_> {
    fn has_row(&self, row: u32) -> bool {
        self.transposed || self.chosen[row as usize]
    }

    fn has_column(&self, column: u32) -> bool {
        !self.transposed || self.chosen[column as usize]
    }

    fn chosen_items(&self, places: &[u32]) -> impl Iterator<Item = ([u32; 2], u32)> {
        let items = places.as_chunks().0.iter().copied().zip(0..);
        items.filter(|&([row, column], _)| self.has_row(row) && self.has_column(column))
    }

    /// Every row gets its name, since its line number would change.
    fn sets(&mut self, starts: &[u32], entries: &[u32]) -> io::Result<()> {
        for row in 0..self.rows.len() {
            if self.has_row(row) {
                let mut line = String::new();
                push_field(&mut line, &self.rows.get(row), Separator::Space);
                line.push(':');
                for &column in sparse::row(starts, entries, row) {
                    if self.has_column(column) {
                        line.push(' ');
                        push_field(&mut line, &self.columns.get(column), Separator::Space);
                    }
                }
                writeln!(self.out, "{line}")?;
            }
        }
        Ok(())
    }

    fn acs(&mut self, lines: &Pool, part: Part) -> io::Result<()> {
        let columns = self.transposed.then(|| self.columns.index());
        let mut rows = 0..;
        for text in (0..lines.len()).map(|i| lines.get(i)) {
            let line = acs::Line::parse(text).expect("it was parsed before");
            if line.is_set_aside() {
                if part == Part::Kept {
                    writeln!(self.out, "{text}")?;
                }
                continue;
            }
            let Some(row) = rows.next().filter(|&row| self.has_row(row)) else {
                continue;
            };
            // A repeated id is written as it was told apart.
            let (before, rest) = text.split_once(line.id).expect("the id is in its line");
            let about = &rest[..rest.len() - line.markers.len()];
            write!(self.out, "{before}{}{about}", self.rows.get(row))?;
            let Some(columns) = &columns else {
                writeln!(self.out, "{}", line.markers)?;
                continue;
            };
            let stays = |it: &&str| columns.get(it).is_none_or(|it| self.has_column(it));
            let markers: Vec<&str> = words(line.markers).filter(stays).collect();
            writeln!(self.out, "{}", markers.join(" "))?;
        }
        Ok(())
    }

    /// Labels are always written, since numbers by position would change.
    fn table(&mut self, separator: Separator, corner: &str, cells: &Pool) -> io::Result<()> {
        let columns = (0..self.columns.len()).filter(|&column| self.has_column(column));
        let columns: Vec<u32> = columns.collect();
        let labels: Vec<_> = columns.iter().map(|&it| self.columns.get(it)).collect();
        // Labels that could be cells are known for labels by a blank corner.
        let plain = |labels: &Labels| labels.iter().all(|it| cell(&it).is_none());
        let corner = match corner {
            _ if columns.is_empty() => "row",
            _ if plain(self.rows) && plain(self.columns) => corner,
            _ => "",
        };
        let header = [corner].into_iter().chain(labels.iter().map(|it| &**it));
        // Without one, lines of a single field would not show their separator.
        let end = if columns.is_empty() {
            char::from(separator.byte()).to_string()
        } else {
            String::new()
        };
        writeln!(self.out, "{}{end}", join(header, separator))?;
        for row in 0..self.rows.len() {
            if self.has_row(row) {
                let (label, first) = (self.rows.get(row), row * self.columns.len());
                let cells = columns.iter().map(|column| cells.get(first + column));
                let fields = [&*label].into_iter().chain(cells);
                writeln!(self.out, "{}{end}", join(fields, separator))?;
            }
        }
        Ok(())
    }

    /// Where the first of these lines would be misjudged, a plain header goes above them.
    fn pairs(
        &mut self,
        separator: Separator,
        header: Option<&str>,
        header_given: bool,
        lines: &[&str],
    ) -> io::Result<()> {
        let all = || header.into_iter().chain(lines.iter().copied());
        if header_given || sees_header(all(), separator) == Some(header.is_some()) {
            return all().try_for_each(|line| writeln!(self.out, "{line}"));
        }
        if let Some(header) = header {
            writeln!(self.out, "# {}", header.replace('\n', " "))?;
        }
        writeln!(self.out, "{}", join(["row", "column"].into_iter(), separator))?;
        lines.iter().try_for_each(|line| writeln!(self.out, "{line}"))
    }

    /// The size stays, so that rows keep their numbers; the other rows are empty.
    fn mtx(&mut self, field: &str, values: &Pool, places: &[u32]) -> io::Result<()> {
        let items: Vec<_> = self.chosen_items(places).collect();
        let (rows, columns) = (self.rows.len(), self.columns.len());
        writeln!(self.out, "%%MatrixMarket matrix coordinate {field} general")?;
        writeln!(self.out, "{rows} {columns} {}", items.len())?;
        for ([row, column], i) in items {
            writeln!(self.out, "{} {}{}", row + 1, column + 1, values.get(i))?;
        }
        Ok(())
    }
}

/// Whether the reader would take the first of these lines for a header.
fn sees_header<'a>(lines: impl Iterator<Item = &'a str>, separator: Separator) -> Option<bool> {
    let sample = lines.take(super::text::lines::SAMPLE_LINES);
    let text: String = sample.flat_map(|line| [line, "\n"]).collect();
    let mut options = Options::default();
    options.layout.separator = Some(separator);
    let mut input = Input::open(Source::bytes("", text), &options).ok()?;
    let sheet = Sheet::sample(&mut input).ok()?;
    let list = List::of(&sheet, false);
    (list.records.len() == sheet.records.len()).then_some(list.first.is_header())
}

/// The line that holds these fields.
pub fn join<'a>(fields: impl Iterator<Item = &'a str>, separator: Separator) -> String {
    let mut line = String::new();
    for (i, field) in fields.enumerate() {
        if i > 0 {
            line.push(char::from(separator.byte()));
        }
        push_field(&mut line, field, separator);
    }
    line
}

/// Quotes a field that any separator, a comment or a fence could be seen in.
fn push_field(line: &mut String, field: &str, separator: Separator) {
    let spaced = separator == Separator::Space;
    let special = |c: char| "\",;|\t\n".contains(c) || spaced && c.is_whitespace();
    let marked = field.starts_with(['#', '%', '`']) || field.to_lowercase().starts_with("sep=");
    if field.contains(special) || marked || spaced && field.is_empty() {
        line.extend(["\"", &field.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(field);
    }
}
