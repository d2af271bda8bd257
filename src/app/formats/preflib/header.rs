//! What stands above the votes: comments such as `# NUMBER ALTERNATIVES: 3`, or in PrefLib's older
//! files a count, a line `number,name` for each alternative, and a line that counts the voters.

use foldhash::HashMap;

use super::super::input::Input;
use super::super::row_names;
use super::super::text::lines::Sample;
use super::super::text::number::{expect_whole, whole};
use crate::app::data::{Error, Interner, Label, Labels, Result};

const COUNT: &str = "NUMBER ALTERNATIVES";

pub struct Header {
    pub alternatives: Labels,
    /// The number of the first alternative: 1, or in a few files 0.
    pub first: u32,
    pub has_categories: bool,
    /// The header's lines about categories.
    pub categories: String,
    /// How many lines of votes there should be.
    pub lines: Option<u64>,
    pub row_names: Option<String>,
    /// What follows the count at the start of a vote.
    pub after_count: char,
}

/// The key, in upper case, and the value of a comment.
fn entry(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.trim_start().strip_prefix('#')?.split_once(':')?;
    Some((key.trim().to_ascii_uppercase(), value.trim()))
}

pub fn is_commented(sample: &Sample) -> bool {
    sample
        .content(&[])
        .map_while(|it| it.starts_with('#').then(|| entry(it)))
        .flatten()
        .any(|it| it.0 == COUNT)
}

pub fn is_listed(sample: &Sample) -> bool {
    let mut lines = sample.content(&[]);
    let Some(count @ 1..) = lines.next().and_then(whole) else { return false };
    let names = lines.by_ref().take(count.try_into().unwrap_or(usize::MAX));
    let is_name = |(line, number): (&str, u64)| {
        line.split_once(',').is_some_and(|it| whole(it.0.trim()) == Some(number))
    };
    let is_totals = |line: &str| line.split(',').map(|it| whole(it.trim()).is_some()).eq([true; 3]);
    names.zip(1..).all(is_name) && lines.next().map_or(!sample.complete, is_totals)
}

/// What the lines have said so far.
#[derive(Default)]
struct Declared {
    count: Option<u64>,
    names: HashMap<u64, String>,
    kind: Option<String>,
    categories: String,
    lines: Option<u64>,
    row_names: Option<String>,
}

impl Declared {
    fn add_comment(&mut self, line: &str) -> Result<()> {
        let Some((key, value)) = entry(line) else { return Ok(()) };
        match &*key {
            COUNT => self.count = Some(expect_whole(value, "the number of alternatives")?),
            "DATA TYPE" => self.kind = Some(value.to_ascii_lowercase()),
            "NUMBER UNIQUE ORDERS" | "NUMBER UNIQUE PREFERENCES" => self.lines = whole(value),
            key if key.contains("CATEGOR") => self.categories.extend([line, "\n"]),
            key => match key.strip_prefix("ALTERNATIVE NAME") {
                Some(number) => self.add_name(number, value)?,
                None => {
                    self.row_names =
                        row_names::find(line).map(str::to_owned).or(self.row_names.take())
                }
            },
        }
        Ok(())
    }

    fn add_name(&mut self, number: &str, name: &str) -> Result<()> {
        let number = expect_whole(number.trim(), "the number of an alternative")?;
        self.names.insert(number, name.trim().to_owned());
        Ok(())
    }

    /// Takes a line of the older header, and returns whether it was the last.
    fn add_listed(&mut self, line: &str) -> Result<bool> {
        let malformed = |expected| Error::unexpected(line, expected);
        match self.count {
            None => {
                self.count = Some(
                    whole(line)
                        .ok_or_else(|| malformed("\"# NUMBER ALTERNATIVES: N\" above the votes"))?,
                )
            }
            Some(count) if (self.names.len() as u64) < count => {
                let (number, name) =
                    line.split_once(',').ok_or_else(|| malformed("\"NUMBER,NAME\""))?;
                self.add_name(number, name)?;
            }
            Some(_) => {
                let lines = line.split(',').nth(2).and_then(|it| whole(it.trim()));
                self.lines = Some(lines.ok_or_else(|| malformed("\"VOTERS,VOTES,ORDERS\""))?);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Header {
    /// Reads up to the first vote.
    pub fn read(input: &mut Input) -> Result<Self> {
        let (mut declared, mut is_older) = (Declared::default(), false);
        while let Some(ahead) = input.lines.peek()?.map(str::trim) {
            let is_comment = ahead.is_empty() || ahead.starts_with('#');
            if !is_comment && !is_older && declared.count.is_some() {
                break;
            }
            is_older |= !is_comment;
            let Some((number, line)) = input.lines.next()? else { break };
            let is_last = match is_comment {
                true => declared.add_comment(line).map(|()| false),
                false => declared.add_listed(line.trim()),
            };
            if is_last.map_err(|error| error.at(number))? {
                break;
            }
        }
        let Declared { count, names, kind, categories, lines, row_names } = declared;
        let end = input.lines.number();
        let count = count.ok_or_else(|| Error::cut_off("the number of alternatives").at(end))?;
        let count = input.options.limits.admit(count, "alternatives")?;
        let has_categories = match kind.as_deref().unwrap_or(&input.extension) {
            "cat" => true,
            "soc" | "soi" | "toc" | "toi" => false,
            "wmd" | "tog" | "mjg" | "wmg" | "pwg" => {
                return Err(Error::new(
                    "this is one of PrefLib's weighted graphs, which lbcert does not read; give the \
                 votes, or save the edges as two labels on each line",
                ));
            }
            _ => !categories.is_empty(),
        };
        let first = u32::from(!names.contains_key(&0));
        let mut alternatives = Labels::numbered(first, count);
        if !names.is_empty() {
            let mut labels = Interner::new();
            for number in first..first + count {
                let name = names.get(&number.into()).filter(|it| !it.is_empty());
                labels.push(&name.map_or(Label::number(number), |it| Label::text(it)))?;
            }
            alternatives = labels.finish_apart("alternatives", &mut input.report)?;
        }
        let after_count = if is_older { ',' } else { ':' };
        Ok(Self { alternatives, first, has_categories, categories, lines, row_names, after_count })
    }
}
