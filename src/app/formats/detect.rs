//! Finds the format: from the options, else the extension, else the content.

use super::definition::Definition;
use super::input::{Input, Want};
use super::sheet::Sheet;
use super::{graph6, graphml, kind};
use crate::app::data::{Error, Result};

/// Which of the formats in `all` the input has.
pub fn format(all: &[Definition], input: &mut Input, want: Want) -> Result<Definition> {
    let is_named = |it: &&Definition| match input.options.layout.format {
        Some(format) => it.format == format,
        None => it.extensions.contains(&&*input.extension),
    };
    let found = match all.iter().find(is_named) {
        Some(&found) => found,
        None => by_content(all, input, want)?,
    };
    if found.takes_any_word {
        refuse_code_fence(input)?;
    }
    input.report.layout.format = Some(found.format);
    Ok(found)
}

fn by_content(all: &[Definition], input: &mut Input, want: Want) -> Result<Definition> {
    refuse_code_fence(input)?;
    let spreadsheet = input.has_spreadsheet_extension();
    let sample = input.lines.sample()?;
    if !spreadsheet {
        let recognised =
            all.iter().find(|it| it.evidence.iter().any(|it| (it.test)(&sample, want)));
        let markup = |line: &str| {
            ["{\"", "[[", "[{", "<?xml", "<!"].iter().any(|it| line.starts_with(it))
                || ["{", "["].contains(&line)
        };
        let allowed = [graph6::FORMAT.format, graphml::FORMAT.format];
        if let Some(line) = sample.content(&[]).next().filter(|it| markup(it))
            && recognised.is_none_or(|it| !allowed.contains(&it.format))
        {
            let expected = "one of the formats of --format, which JSON and XML are not";
            return Err(Error::unexpected(line, expected).at(input.options.layout.skip + 1));
        }
        if let Some(&found) = recognised {
            return Ok(found);
        }
    }
    kind::format(&Sheet::sample(input)?, want, spreadsheet)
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
