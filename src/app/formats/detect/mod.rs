//! Chooses the format, and never without evidence.
//!
//! In turn: `--format`, a format's own extension, the signature of a [`foreign`] format, a format's
//! own evidence, a foreign extension, and the rules for plain [`fields`]. What is then left as a
//! list of sets or edges must still get past the [`objections`].

mod fields;
mod foreign;
mod objections;
mod survey;
#[cfg(test)]
mod tests;

use survey::Survey;

use super::definition::Definition;
use super::input::{Input, Want};
use super::sets;
use super::sheet::Sheet;
use crate::app::data::{Error, Result};

pub struct Found {
    pub definition: Definition,
    /// The name of the rule that chose it, unless a flag or the extension did.
    pub rule: Option<&'static str>,
}

/// Which of the formats in `all` the input has.
pub fn format(all: &[Definition], input: &mut Input, want: Want) -> Result<Found> {
    let is_named = |it: &&Definition| match input.options.layout.format {
        Some(format) => it.format == format,
        None => it.extensions.contains(&&*input.extension),
    };
    let found = match all.iter().find(is_named) {
        Some(&definition) => Found { definition, rule: None },
        None => by_content(all, input, want)?,
    };
    let Definition { format, takes_any_word, has_columns, .. } = found.definition;
    if takes_any_word {
        refuse_code_fence(input)?;
    }
    let layout = &input.options.layout;
    if !has_columns && (layout.label_columns.is_some() || !layout.ignore_column.is_empty()) {
        return Err(Error::new(format!(
            "--label-columns and --ignore-column do not apply to the format {format}; give \
             --format table or --format baskets if the file is one of those"
        )));
    }
    (input.report.layout.format, input.is_guessed) = (Some(format), found.rule.is_some());
    Ok(found)
}

fn by_content(all: &[Definition], input: &mut Input, want: Want) -> Result<Found> {
    refuse_code_fence(input)?;
    let (spreadsheet, line) = (input.is_spreadsheet(), input.lines.number() + 1);
    let sample = input.lines.sample()?;
    // The rules about fields take the names and colons of such a file for adjacency lists.
    let is_lists = want == Want::Graph && input.extension == "lst";
    let mut candidates = all.iter().filter(|it| {
        !(spreadsheet && it.yields_to_spreadsheets || is_lists && it.format == sets::FORMAT.format)
    });
    let own = candidates.find_map(|&definition| {
        let rule = definition.evidence.iter().find(|it| (it.test)(&sample, want))?;
        Some(Found { definition, rule: Some(rule.name) })
    });
    // A header such as "NAME: x" looks like a named set, so weak evidence waits for this.
    if own.as_ref().is_none_or(|it| it.definition.takes_any_word) {
        foreign::refuse(&sample, &input.extension).map_err(|error| error.at(line))?;
    }
    if let Some(found) = own {
        if found.definition.format == sets::FORMAT.format && want == Want::Matrix {
            objections::to_sets(&sample, &mut input.report)?;
        }
        return Ok(found);
    }
    let sheet = Sheet::sample(input)?;
    let sample = input.lines.sample()?;
    let survey =
        Survey::of(&sheet, &sample, want, spreadsheet, &input.extension, &input.options.layout);
    let (definition, rule) = fields::format(&survey, &mut input.report)?;
    Ok(Found { definition, rule: Some(rule) })
}

/// The formats that take any word for a label would take a Markdown fence for one too.
fn refuse_code_fence(input: &mut Input) -> Result<()> {
    let first = input.lines.number() + 1;
    let sample = input.lines.sample()?;
    let mut lines = (first..).zip(sample.text.lines());
    match lines.find(|(_, line)| !line.trim().is_empty()) {
        Some((number, line)) if line.trim_start().starts_with("```") => {
            Err(Error::found("a Markdown code fence", "data; remove the ``` lines").at(number))
        }
        _ => Ok(()),
    }
}
