//! A row on each line: `name: member member ...`.

use super::counts::Counts;
use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::named_rows::{AsSets, NamedRows, put_back};
use super::text::lines::Sample;
use super::text::marked::{Marked, is_marked_label};
use super::text::words::{BARS, BLANKS, Breaks, COMMAS, SEMICOLONS, unquote, with_doubled_quotes};
use crate::app::data::{Error, Labels, Matrix, Report, Result, Separator, Tally, quote};

pub const FORMAT: Definition = Definition {
    extensions: &["sets"],
    evidence: &[Rule {
        name: "a name and a colon before each set",
        example: "p: a b\nq: b c\n",
        test: |sample, _| are_named(sample),
    }],
    yields_to_spreadsheets: true,
    takes_any_word: true,
    ..Definition::named("sets", Reads::Matrix(read))
};

/// Whether most lines open with a row's name.
pub fn are_named(sample: &Sample) -> bool {
    let lines = sample.content(&['#']);
    let named =
        lines.clone().filter(|it| COMMAS.split(&with_doubled_quotes(it)).word().ends_with(':'));
    2 * named.count() > lines.count()
}

fn read(mut input: Input) -> Result<Matrix> {
    let breaks = breaks(&mut input)?;
    let (mut rows, mut marked, mut counts) = (NamedRows::new(), Marked::default(), None);
    // For each marked line, the number of rows above it.
    let mut places = Vec::new();
    let mut percents = Tally::default();
    input.lines.for_each(|number, line| {
        let first = breaks.split(line).word();
        if first.starts_with('#') && is_marked_label(first) {
            places.push((number, rows.len()));
            marked.add(number, line)?;
        } else if !first.is_empty() && !first.starts_with('#') {
            if rows.len() == 0 {
                counts = Counts::of(number, breaks.split(line));
            }
            if first.starts_with('%') && !is_marked_label(first) {
                percents.add(number);
            }
            add(&mut rows, breaks, number, line)?;
        }
        Ok(())
    })?;
    let message = "this line was read as a set; if it is a comment, open it with # and not %";
    input.report.warn_of(percents, message);
    let labels = |line: &str| breaks.split(line).map(|it| Some(unquote(it).ok()?.into())).collect();
    let late = marked.settle(labels, rows.members.seen()?, u64::MAX, &mut input.report);
    for &(number, line) in &late {
        add(&mut rows, breaks, number, line).map_err(|error| error.at(number))?;
    }

    let (keep_text, is_guessed) = (input.options.keep_text, input.is_guessed);
    let mut matrix = rows.finish(input.finish())?;
    if !late.is_empty() {
        places.retain(|place| late.binary_search_by_key(&place.0, |it| it.0).is_ok());
        put_back(&mut matrix, &Vec::from_iter(places.iter().map(|it| it.1)))?;
    }
    if let Some(counts) = counts.filter(|_| is_guessed) {
        object_to(&counts, &mut matrix)?;
    }
    warn_of_stray_marks(&matrix.column_labels, &mut matrix.report);
    matrix.original = keep_text.then(|| Box::new(AsSets) as _);
    Ok(matrix)
}

#[inline(always)]
fn add(rows: &mut NamedRows, breaks: &'static Breaks, number: u64, line: &str) -> Result<()> {
    let line = with_doubled_quotes(line);
    let mut words = breaks.split(&line);
    let first = unquote(words.word())?;
    let name = first.strip_suffix(':');
    match name {
        Some("") => return Err(Error::found("a colon", "the row's name before it")),
        None if !first.is_empty() => rows.members.push(&first)?,
        _ => {}
    }
    for word in words {
        let member = unquote(word)?;
        if !member.is_empty() {
            rows.members.push(&member)?;
        }
    }
    rows.end_row(name, number)
}

fn object_to(counts: &Counts, matrix: &mut Matrix) -> Result<()> {
    let (lines, line) = (u64::from(matrix.rows()) - 1, counts.line);
    if !counts.fit(
        Want::Matrix,
        lines,
        &matrix.column_labels,
        &matrix.entries[matrix.starts[1] as usize..],
    ) {
        return Ok(());
    }
    let advice = match counts.numbers[..] {
        [_, _, entries] if entries == lines => {
            format!("--format pairs --skip {line} if each further line is a row and a column")
        }
        _ => format!(
            "--format hmetis or --format plain if the file is one of those, --skip {line} if only \
             sets follow"
        ),
    };
    counts.object(
        lines,
        &format!("{advice}, or --format sets if it is a set"),
        true,
        &mut matrix.report,
    )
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
