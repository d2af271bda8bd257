//! Gene sets: a name, a description and the members, with tabs between.

use std::io::{self, Write};

use foldhash::HashSet;

use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::named_rows::NamedRows;
use super::sheet::survey::{all_distinct, is_text, mostly};
use super::text::lines::Sample;
use crate::app::data::{Error, Matrix, Original, Pool, Result, Selection};

pub const FORMAT: Definition = Definition {
    extensions: &["gmt"],
    evidence: &[Rule {
        name: "a description in the second field of each line",
        example: "A\tna\tx\ty\nB\tna\ty\tz\tw\n",
        test: recognises,
    }],
    takes_any_word: true,
    ..Definition::named("gmt", Reads::Matrix(read))
};

/// A spreadsheet puts quotes round a field with a comma in it.
fn fields(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split('\t').map(str::trim).map(|field| {
        field.strip_prefix('"').and_then(|it| it.strip_suffix('"')).map_or(field, str::trim)
    })
}

fn recognises(sample: &Sample, want: Want) -> bool {
    let lines = || sample.content(&['#']).map(fields);
    let descriptions = || lines().map(|mut it| it.nth(1).unwrap_or(""));
    let members = || lines().flat_map(|it| it.skip(2)).filter(|it| !it.is_empty());
    let widths = || lines().map(Iterator::count);
    let is_ragged = widths().min() != widths().max();
    let is_link = |it: &str| it.contains("://");
    let is_blank = |it: &str| it.is_empty() || it.eq_ignore_ascii_case("na");
    let is_phrase = |it: &str| it.contains(' ');
    let are_private = || {
        let members = HashSet::from_iter(members());
        !lines().flat_map(|it| it.take(2)).any(|it| members.contains(it))
    };
    want == Want::Matrix
        && widths().min().is_some_and(|it| it > 1)
        && members().next().is_some()
        && !lines().any(|mut it| it.next().is_some_and(|name| name.contains('"')))
        && all_distinct(lines().map(|mut it| it.next()))
        && (descriptions().all(is_link)
            || descriptions().all(is_blank) && mostly(members(), is_text)
            || is_ragged
                && descriptions().any(is_phrase)
                && !members().any(is_phrase)
                && are_private())
}

fn read(mut input: Input) -> Result<Matrix> {
    let (mut rows, mut descriptions) =
        (NamedRows::new(), input.options.keep_text.then(Pool::default));
    input.lines.for_each(|number, line| {
        let mut fields = fields(line);
        let (name, description) = match (fields.next().unwrap_or(""), fields.next()) {
            _ if line.trim().is_empty() => return Ok(()),
            (name, None) if name.starts_with('#') => return Ok(()),
            (name, Some(description)) if !name.is_empty() => (name, description),
            _ => {
                let expected = "a name, a description and the members, with tabs between";
                return Err(Error::unexpected(line, expected));
            }
        };
        fields.filter(|it| !it.is_empty()).try_for_each(|it| rows.members.push(it))?;
        if let Some(descriptions) = &mut descriptions {
            descriptions.push(description)?;
        }
        rows.end_row(Some(name), number)
    })?;
    let original = descriptions.map(|it| Box::new(Descriptions(it)) as _);
    Ok(Matrix { original, ..rows.finish(input.finish())? })
}

#[derive(Debug)]
struct Descriptions(Pool);

impl Original for Descriptions {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        for row in selection.chosen_rows() {
            write!(out, "{}\t{}", selection.rows.get(row), self.0.get(row))?;
            selection
                .members(row)
                .try_for_each(|it| write!(out, "\t{}", selection.columns.get(it)))?;
            writeln!(out)?;
        }
        Ok(())
    }
}
