//! PrefLib's preferences: `count: a,{b,c},d` below a header that declares the alternatives.
//!
//! The alternatives are the columns. Categories give one row, the first category. A ranking gives a
//! row for each of its top sets, which are all consecutive just if the ranking is single-peaked.

mod header;

use std::io::{self, Write};

use header::Header;

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::options::Limits;
use super::row_names;
use super::text::number::{expect_whole, whole};
use crate::app::data::{
    Error, Labels, Matrix, Original, Pool, Result, Rows, Selection, count, offset,
};

pub const FORMAT: Definition = Definition {
    extensions: &["cat", "soc", "soi", "toc", "toi"],
    evidence: &[
        Rule {
            name: "a header that counts the alternatives",
            example: "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n1: 2,1\n",
            test: |sample, _| header::is_commented(sample),
        },
        Rule {
            name: "a numbered list of alternatives above a count of voters",
            example: "2\n1,Ash\n2,Elm\n1,1,1\n1,2,1\n",
            test: |sample, _| header::is_listed(sample),
        },
    ],
    ..Definition::named("preflib", Reads::Matrix(read))
};

fn read(mut input: Input) -> Result<Matrix> {
    let header = Header::read(&mut input)?;
    let mut profile = Profile {
        header: &header,
        limits: input.options.limits,
        rows: Rows { starts: vec![0], entries: Vec::new() },
        names: Pool::default(),
        weights: Vec::new(),
        lines: 0,
        kept: (input.options.keep_text && header.has_categories).then(Pool::default),
        top: Vec::new(),
        last_seen: vec![0; header.alternatives.len() as usize],
    };
    input.lines.for_each(|_, line| match line.trim() {
        line if line.is_empty() || line.starts_with('#') => Ok(()),
        line => profile.add(line),
    })?;
    let Profile { rows, names, weights, lines, kept, .. } = profile;
    let keep_text = input.options.keep_text;
    let mut report = input.finish();
    if let Some(declared) = header.lines.filter(|&it| it > lines.into()) {
        let declared = count(declared, "line");
        report.warn(
            None,
            format!("the file declares {declared} of votes but has {lines}; is it cut off?"),
        );
    }
    report.note(match header.has_categories {
        true => "a row for each line's first category",
        false => "a row for each top set of a ranking, so an order means single-peaked",
    });
    let own =
        if header.has_categories { Labels::numbered(1, lines) } else { Labels::spelled(names) };
    let labels = row_names::labels(header.row_names.as_deref(), own, &mut report)?;
    let Header { alternatives, first, categories, .. } = header;
    let text = |counts| Box::new(Text { first, categories, counts, lines: kept }) as _;
    Ok(Matrix {
        original: keep_text.then(|| text(weights.clone())),
        weights: Some(weights),
        ..Matrix::new(rows, labels, alternatives, report)
    })
}

struct Profile<'a> {
    header: &'a Header,
    limits: Limits,
    rows: Rows,
    names: Pool,
    weights: Vec<f64>,
    lines: u32,
    kept: Option<Pool>,
    /// The alternatives of this line so far, and for each the last line that it was on.
    top: Vec<u32>,
    last_seen: Vec<u32>,
}

impl Profile<'_> {
    fn add(&mut self, line: &str) -> Result<()> {
        let malformed = || Error::unexpected(line, "a line such as \"4: 1,{2,3}\"");
        let (voters, mut rest) = line.split_once(self.header.after_count).ok_or_else(malformed)?;
        let voters = expect_whole(voters.trim(), "a number of voters")? as f64;
        self.lines = offset(self.lines as usize + 1)?;
        self.top.clear();
        if let Some(kept) = &mut self.kept {
            kept.push(rest.trim())?;
        }
        let mut is_first = true;
        while !rest.trim_start().is_empty() || is_first && self.header.has_categories {
            let (tied, after) = match rest.trim_start().strip_prefix('{') {
                Some(inside) => inside.split_once('}').ok_or_else(malformed)?,
                None => rest.split_at(rest.find(',').unwrap_or(rest.len())),
            };
            rest = match after.trim_start() {
                "" => "",
                after => after.strip_prefix(',').ok_or_else(malformed)?,
            };
            let before = self.top.len();
            for word in tied.split(',').map(str::trim).filter(|it| !it.is_empty()) {
                self.enter(word)?;
            }
            match self.header.has_categories {
                true if is_first => self.add_row(voters)?,
                false if self.top.len() > before => {
                    self.names.push(&format!("{}-top{}", self.lines, self.top.len()))?;
                    // A ranking of n makes about n² / 2 ones, far more than the file holds.
                    let ones = self.rows.entries.len() + self.top.len();
                    self.limits.admit(ones as u64, "ones in the top sets")?;
                    self.add_row(voters)?;
                }
                _ => {}
            }
            is_first = false;
        }
        Ok(())
    }

    #[inline]
    fn enter(&mut self, word: &str) -> Result<()> {
        let (first, all) = (self.header.first, self.last_seen.len() as u64);
        let column = whole(word).and_then(|it| it.checked_sub(first.into())).filter(|&it| it < all);
        let column = column.ok_or_else(|| {
            Error::unexpected(
                word,
                format_args!("one of {all} alternatives, numbered from {first}"),
            )
        })?;
        if std::mem::replace(&mut self.last_seen[column as usize], self.lines) == self.lines {
            return Err(Error::found(
                format_args!("{word} twice"),
                "each alternative once on a line",
            ));
        }
        self.top.push(column as u32);
        Ok(())
    }

    fn add_row(&mut self, voters: f64) -> Result<()> {
        self.rows.entries.extend(&self.top);
        self.rows.starts.push(offset(self.rows.entries.len())?);
        self.weights.push(voters);
        Ok(())
    }
}

#[derive(Debug)]
struct Text {
    /// The number of the first alternative.
    first: u32,
    /// The header's lines about categories.
    categories: String,
    counts: Vec<f64>,
    /// Each line after its count, if the lines hold categories.
    lines: Option<Pool>,
}

impl Original for Text {
    /// Some of a ranking's top sets make no ranking, so every row is written as a category.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let lines = self.lines.as_ref().filter(|_| !selection.chooses_columns);
        let rows = selection.chosen_rows();
        let voters = rows.clone().fold(0.0, |sum, row| sum + self.counts[row as usize]);
        writeln!(out, "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: {}", selection.columns.len())?;
        writeln!(
            out,
            "# NUMBER VOTERS: {voters}\n# NUMBER UNIQUE PREFERENCES: {}",
            rows.clone().count()
        )?;
        let one_category = "# NUMBER CATEGORIES: 1\n# CATEGORY NAME 1: Top\n";
        write!(out, "{}", lines.map_or(one_category, |_| &self.categories))?;
        for (name, number) in selection.columns.iter().zip(self.first..) {
            writeln!(out, "# ALTERNATIVE NAME {number}: {name}")?;
        }
        row_names::write('#', selection, out)?;
        for row in rows {
            let members = || selection.members(row).map(|it| (it + self.first).to_string());
            let category = || format!("{{{}}}", Vec::from_iter(members()).join(","));
            let line = lines.map_or_else(category, |lines| lines.get(row).to_owned());
            writeln!(out, "{}: {line}", self.counts[row as usize])?;
        }
        Ok(())
    }
}
