//! Finds the format: from the options, else the extension, else the content.

use super::Input;
use super::formats::{acs, dimacs, graph6, metis, mtx, sets};
use super::options::Format;
use super::report::{Error, Result};
use super::sheet::{Sheet, kind};

/// What the command needs. Two labels on a line are a pair to one, and an edge to the other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Want {
    Matrix,
    Graph,
}

pub fn format(input: &mut Input, want: Want) -> Result<Format> {
    let named = input.options.layout.format.or(by_extension(&input.extension));
    let format = match named {
        Some(format) => format,
        None => by_content(input, want)?,
    };
    if matches!(format, Format::Sets | Format::Table | Format::Pairs | Format::Edges) {
        refuse_code_fence(input)?;
    }
    input.report.layout.format = Some(format);
    Ok(format)
}

fn by_extension(extension: &str) -> Option<Format> {
    Some(match extension {
        "sets" => Format::Sets,
        "acs" => Format::Acs,
        "mtx" => Format::Mtx,
        "edges" => Format::Edges,
        "col" | "clq" | "dimacs" => Format::Dimacs,
        "graph" => Format::Metis,
        "g6" | "s6" => Format::Graph6,
        _ => return None,
    })
}

fn by_content(input: &mut Input, want: Want) -> Result<Format> {
    refuse_code_fence(input)?;
    let spreadsheet = input.has_spreadsheet_extension();
    let sample = input.lines.sample()?;
    if !spreadsheet {
        let recognised = [
            (Format::Mtx, mtx::recognises(&sample)),
            (Format::Dimacs, dimacs::recognises(&sample)),
            (Format::Graph6, graph6::recognises(&sample)),
            (Format::Acs, acs::recognises(&sample)),
            (Format::Sets, sets::recognises(&sample)),
            (Format::Metis, metis::recognises(&sample, want)),
        ];
        let recognised = recognised.into_iter().find(|it| it.1).map(|it| it.0);
        let markup = |line: &str| {
            ["{\"", "[[", "[{", "<?xml", "<!"].iter().any(|it| line.starts_with(it))
                || ["{", "["].contains(&line)
        };
        if let Some(line) = sample.content(&[]).next().filter(|it| markup(it))
            && recognised != Some(Format::Graph6)
        {
            let expected = "one of the formats of --format, which JSON and XML are not";
            return Err(Error::unexpected(line, expected).at(input.options.layout.skip + 1));
        }
        if let Some(format) = recognised {
            return Ok(format);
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
