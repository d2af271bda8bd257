//! Checks the numbers in a part of an .xlsx workbook that calamine would trust.

use std::io::{BufReader, Read};

use quick_xml::events::{BytesStart, Event};

use super::super::text::xml::attribute;
use super::damaged;
use crate::app::data::Result;

/// Faults in the XML itself are left to calamine, which may not need this part.
pub fn check(part: impl Read, size: u64) -> Result<()> {
    let (mut xml, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(part)), Vec::new());
    xml.config_mut().check_end_names = false;
    xml.config_mut().expand_empty_elements = true;
    let (mut is_shared_string, mut is_index) = (false, false);
    loop {
        buffer.clear();
        let was_index = std::mem::take(&mut is_index);
        match xml.read_event_into(&mut buffer) {
            Ok(Event::Start(tag)) => match tag.local_name().as_ref() {
                "sst" => check_string_count(&tag, size)?,
                "dimension" | "f" => check_cell_names(&tag, "ref")?,
                "row" => check_cell_names(&tag, "r")?,
                "c" => {
                    check_cell_names(&tag, "r")?;
                    is_shared_string = attribute(&tag, "t")?.as_deref() == Some("s");
                }
                "v" => is_index = is_shared_string,
                _ => {}
            },
            // calamine takes an index that it cannot read for 0.
            Ok(Event::Text(text)) if was_index && !is_index_text(&text) => {
                return Err(damaged(format_args!("the shared string {}", &*text)));
            }
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => {}
        }
    }
}

fn is_index_text(text: &str) -> bool {
    text.len() <= 9 && text.bytes().all(|it| it.is_ascii_digit())
}

/// calamine takes memory for as many shared strings as their table declares.
fn check_string_count(table: &BytesStart, size: u64) -> Result<()> {
    /// Writers miscount, and a count up to this costs little.
    const HARMLESS: u64 = 1 << 20;
    let most = HARMLESS.max(size / "<si/>".len() as u64);
    match attribute(table, "uniqueCount")?.and_then(|it| it.parse::<u64>().ok()) {
        Some(count) if count > most => {
            Err(damaged(format_args!("{count} shared strings in {size} bytes")))
        }
        _ => Ok(()),
    }
}

/// Longer names overflow calamine's 32 bits, and so would name another cell.
fn check_cell_names(tag: &BytesStart, key: &str) -> Result<()> {
    for name in attribute(tag, key)?.unwrap_or_default().split(':') {
        let digits = name.bytes().filter(u8::is_ascii_digit).count();
        if digits > 9 || name.len() - digits > 6 {
            return Err(damaged(format_args!("a cell named {name}")));
        }
    }
    Ok(())
}
