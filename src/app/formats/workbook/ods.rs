//! OpenDocument spreadsheets.
//!
//! calamine expands the repeated rows and columns of every sheet before any limit can apply, and
//! never returns from an unclosed table, so `content.xml` is streamed here.

use std::io::{BufRead, BufReader};

use foldhash::HashSet;
use quick_xml::events::BytesStart;

use super::super::options::Limits;
use super::super::text::xml::{Item, Xml, attribute};
use super::cells::Cells;
use super::choice::Choice;
use super::{Budget, archive, damaged};
use crate::app::data::Result;

/// `document-content`, `body`, `spreadsheet`, `table`. Deeper tables are parts of other things.
const SHEET_DEPTH: u64 = 4;

pub fn read(file: &[u8], limits: &Limits, choice: &mut Choice) -> Result<()> {
    let mut archive = archive::open(file)?;
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let (mut xml, mut buffer) = (Xml::new(BufReader::new(content), limits), Vec::new());
    let (mut style, mut hidden_styles) = (None, HashSet::default());
    while let Some(item) = xml.next(&mut buffer)? {
        let Item::Open(tag) = item else { continue };
        let owned = |name| attribute(&tag, name).map(|it| it.map(String::from));
        match tag.local_name().as_ref() {
            "style" => style = owned("name")?,
            "table-properties" if attribute(&tag, "display")?.as_deref() == Some("false") => {
                hidden_styles.extend(style.take());
            }
            "table" if xml.depth() == SHEET_DEPTH => {
                let is_hidden = owned("style-name")?.is_some_and(|it| hidden_styles.contains(&it));
                let name = owned("name")?.unwrap_or_default();
                choice.offer(&name, !is_hidden, |cells| sheet(&mut xml, limits, cells))?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn sheet(xml: &mut Xml<impl BufRead>, limits: &Limits, cells: &mut Cells) -> Result<()> {
    let (mut buffer, mut inner, mut spaces) = (Vec::new(), Vec::new(), Budget::new(limits));
    // The present row stands for `rows` equal ones.
    let (mut row, mut rows, mut column) = (0u32, 0, 0u32);
    while xml.depth() >= SHEET_DEPTH {
        let Some(Item::Open(tag)) = xml.next(&mut buffer)? else { continue };
        match tag.local_name().as_ref() {
            "table-row" => {
                (row, column) = (advance(row, rows)?, 0);
                rows = repeats(&tag, "number-rows-repeated")?;
            }
            "table-cell" | "covered-table-cell" if rows > 0 => {
                let columns = repeats(&tag, "number-columns-repeated")?;
                let shown = paragraphs(xml, &mut inner, &mut spaces)?;
                let text = value(&tag, shown)?;
                if attribute(&tag, "formula")?.is_some() {
                    cells.formula([row, column], text.as_deref())?;
                }
                cells.fill([row, column], [rows, columns], &text.unwrap_or_default())?;
                column = advance(column, columns)?;
            }
            "table-rows" | "table-header-rows" | "table-row-group" => {}
            _ => xml.skip(&mut inner)?,
        }
    }
    Ok(())
}

fn advance(place: u32, by: u32) -> Result<u32> {
    let next = place.checked_add(by).filter(|&it| it < u32::MAX);
    next.ok_or_else(|| damaged("more rows or columns than a sheet has"))
}

fn repeats(tag: &BytesStart, name: &str) -> Result<u32> {
    let Some(text) = attribute(tag, name)? else { return Ok(1) };
    let count = text.trim().parse().ok().filter(|&it| it > 0);
    count.ok_or_else(|| damaged(format_args!("{text} repeats")))
}

/// What a cell stores, which may differ from the text that it `shows`.
fn value(cell: &BytesStart, shows: Option<String>) -> Result<Option<String>> {
    let kind = attribute(cell, "value-type")?.unwrap_or_default();
    let name = match &*kind {
        "float" | "percentage" | "currency" => "value",
        "boolean" => "boolean-value",
        "date" => "date-value",
        "time" => "time-value",
        _ => "string-value",
    };
    // An error is only shown: LibreOffice stores an empty string with it, and OpenOffice a 0.
    let is_error = |it: &str| it.starts_with("Err:") || it.starts_with('#') && !it.ends_with('#');
    if shows.as_deref().is_some_and(|it| is_error(it.trim()))
        && attribute(cell, "formula")?.is_some()
    {
        return Ok(shows);
    }
    Ok(match attribute(cell, name)?.filter(|it| !it.is_empty()) {
        Some(text) if name == "value" => {
            Some(text.trim().parse::<f64>().map_err(damaged)?.to_string())
        }
        Some(text) if name == "boolean-value" => Some(text.to_uppercase()),
        Some(text) if name == "date-value" => Some(text.trim_end_matches("T00:00:00").to_owned()),
        Some(text) => Some(text.into()),
        None => shows.or((kind == "string").then(String::new)),
    })
}

/// Reads to the end of a cell. Returns the text of its paragraphs, without comments and drawings.
fn paragraphs(
    xml: &mut Xml<impl BufRead>,
    buffer: &mut Vec<u8>,
    spaces: &mut Budget,
) -> Result<Option<String>> {
    let (cell, mut text, mut is_shown) = (xml.depth(), String::new(), false);
    while xml.depth() >= cell {
        match xml.next(buffer)? {
            Some(Item::Text(part)) if xml.depth() > cell => text += &part.decode()?,
            Some(Item::Open(tag)) => match tag.local_name().as_ref() {
                "p" | "h" | "line-break" => {
                    is_shown = true;
                    text.push('\n');
                }
                name if name == "annotation" || xml.depth() == cell + 1 => xml.skip(buffer)?,
                "tab" => text.push('\t'),
                "s" => {
                    let count = repeats(&tag, "c")?;
                    spaces.spend(count.into())?;
                    text += &" ".repeat(count as usize);
                }
                _ => {}
            },
            _ => {}
        }
    }
    Ok(is_shown.then_some(text))
}
