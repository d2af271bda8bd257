//! A row on each line: `name: member member ...`.

use std::io::{self, Write};

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::sheet::record::push_field;
use super::text::lines::Sample;
use super::text::words::{BARS, BLANKS, Breaks, COMMAS, SEMICOLONS, unquote};
use crate::app::data::{
    Error, Interner, Label, Labels, Matrix, Original, Report, Result, Rows, Selection, Separator,
    offset, quote, warn_of_lookalikes,
};

pub const FORMAT: Definition = Definition {
    extensions: &["sets"],
    evidence: &[Rule {
        name: "a name and a colon before each set",
        example: "p: a b\nq: b c\n",
        test: |sample, _| recognises(sample),
    }],
    takes_any_word: true,
    ..Definition::named("sets", Reads::Matrix(read))
};

/// Whether most lines open with a row's name.
fn recognises(sample: &Sample) -> bool {
    let lines = sample.content(&['#']);
    let named = lines.clone().filter(|it| COMMAS.split(it).word().ends_with(':'));
    2 * named.count() > lines.count()
}

fn read(mut input: Input) -> Result<Matrix> {
    let breaks = breaks(&mut input)?;
    let (mut names, mut members, mut starts) = (Interner::new(), Interner::new(), vec![0]);
    input.lines.for_each(|number, line| {
        let mut words = breaks.split(line);
        let first = words.word();
        if first.is_empty() || first.starts_with('#') {
            return Ok(());
        }
        let first = unquote(first)?;
        match first.strip_suffix(':') {
            Some("") => return Err(Error::found("a colon", "the row's name before it")),
            Some(name) => names.push(name)?,
            None => {
                let number = u32::try_from(number).map_err(|_| Error::too_many("lines"))?;
                names.push(&Label::number(number))?;
                if !first.is_empty() {
                    members.push(&first)?;
                }
            }
        }
        for word in words {
            let member = unquote(word)?;
            if !member.is_empty() {
                members.push(&member)?;
            }
        }
        starts.push(offset(members.pushed())?);
        Ok(())
    })?;
    let keep_text = input.options.keep_text;
    let mut report = input.finish();
    let row_labels = names.finish_apart("rows", &mut report)?;
    let (column_labels, entries) = members.finish()?;
    warn_of_stray_marks(&column_labels, &mut report);
    warn_of_lookalikes(&column_labels, "columns", &mut report);
    let rows = Rows::without_repeats(starts, entries, column_labels.len());
    let mut matrix = Matrix::new(rows, row_labels, column_labels, report);
    matrix.original = keep_text.then(|| Box::new(Text) as _);
    Ok(matrix)
}

/// Semicolons separate members too, in a file where nothing else does.
fn breaks(input: &mut Input) -> Result<&'static Breaks> {
    let sample = input.lines.sample()?;
    let lines = sample.content(&['#']);
    let has_semicolon =
        |line: &&str| line.contains(';') && !COMMAS.split(line).eq(SEMICOLONS.split(line));
    let members = |line: &str| COMMAS.split(line).filter(|it| !it.ends_with(':')).take(2).count();
    let semicolons = lines.clone().any(|it| has_semicolon(&it))
        && lines.clone().all(|it| has_semicolon(&it) || members(it) < 2);
    let glued = |line: &str| {
        let mut colons = COMMAS.split(line).map(|it| it.trim_end_matches(':').contains(':'));
        colons.next() == Some(true) && !colons.any(|colon| colon)
    };
    if lines.clone().any(|it| members(it) > 1) && lines.clone().all(glued) {
        let message = "each line's first word has a colon inside it and was read as a member; \
                       a row's name needs a space after its colon";
        input.report.warn(None, message);
    }
    if semicolons && input.options.layout.separator.is_none() {
        input.report.layout.separator = Some(Separator::Semicolon);
        input.report.note("members split at semicolons");
    }
    Ok(match input.report.layout.separator {
        Some(Separator::Semicolon) => &SEMICOLONS,
        Some(Separator::Bar) => &BARS,
        Some(Separator::Space | Separator::Tab) => &BLANKS,
        Some(Separator::Comma) | None => &COMMAS,
    })
}

/// Warns of the first column whose label looks like a piece of syntax.
pub fn warn_of_stray_marks(columns: &Labels, report: &mut Report) {
    let cause = |label: &str| match label.as_bytes() {
        [.., b':'] => Some("a row's name is one word, or is in quotes"),
        [b'#'] => Some("a comment needs a line of its own"),
        [b'{' | b'[', ..] if !label.ends_with(['}', ']']) => Some("brackets group nothing"),
        bytes if bytes.iter().any(|byte| matches!(byte, b';' | b',')) => {
            Some("it was not split at its comma or semicolon")
        }
        _ => None,
    };
    if let Some((label, cause)) = columns.iter().find_map(|it| Some((it, cause(&it)?))) {
        let label = quote(&label);
        report.warn(None, format!("{label} was read as a column: {cause}"));
    }
}

/// The matrix itself holds all that the file said.
#[derive(Debug)]
struct Text;

impl Original for Text {
    /// Every row gets its name, since its line number would change.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let mut file = selection.matrix.view();
        let turned_back;
        if selection.matrix.transposed {
            turned_back = Rows::transpose_of(file).map_err(io::Error::other)?;
            file = crate::Matrix::trusted(file.rows(), &turned_back.starts, &turned_back.entries);
        }
        for row in 0..selection.rows.len() {
            if selection.has_row(row) {
                let mut line = String::new();
                push_field(&mut line, &selection.rows.get(row), Separator::Space);
                line.push(':');
                for &column in file.row(row) {
                    if selection.has_column(column) {
                        line.push(' ');
                        push_field(&mut line, &selection.columns.get(column), Separator::Space);
                    }
                }
                writeln!(out, "{line}")?;
            }
        }
        Ok(())
    }
}
