//! Labels and numbers as they are shown.

use std::borrow::Cow;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Whether `c` could steer a terminal, reorder the text round it, or break XML.
#[inline]
pub fn is_hidden(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{fffe}' | '\u{ffff}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` with such characters spelled out, as in `\n` and `\u{1b}`.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_hidden) {
        return text.into();
    }
    let spell = |c: char| if is_hidden(c) { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(spell).collect()
}

/// A label among others: in quotes if it could be taken for several, or for a mark.
pub fn word(label: &str) -> Cow<'_, str> {
    let is_mark = matches!(label, "" | "(" | ")" | "[" | "]" | "{" | "}" | "-" | "|" | "…");
    match is_mark || label.starts_with('"') || label.contains(char::is_whitespace) {
        true => format!("\"{}\"", visible(label).replace('"', "\"\"")).into(),
        false => visible(label),
    }
}

/// The columns that `text` takes on a terminal.
pub fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

/// Visible text of `most` columns at most. Labels often differ only at the end, so that stays.
pub fn clipped(text: &str, most: usize) -> String {
    fn fitting(chars: impl Iterator<Item = char>, room: usize) -> usize {
        let mut used = 0;
        let fits = |c: &char| {
            used += c.width().unwrap_or(1).max(1);
            used <= room
        };
        chars.take_while(fits).map(char::len_utf8).sum()
    }
    let text = visible(text);
    if fitting(text.chars(), most) == text.len() {
        return text.into_owned();
    }
    let (head, tail) =
        (fitting(text.chars(), most - most / 3 - 1), fitting(text.chars().rev(), most / 3));
    format!("{}…{}", &text[..head], &text[text.len() - tail..])
}

/// To six decimals, without trailing zeros.
pub fn weight(weight: f64) -> String {
    if weight != 0.0 && !(1e-3..1e15).contains(&weight) {
        return format!("{weight:.3e}");
    }
    format!("{weight:.6}").trim_end_matches('0').trim_end_matches('.').to_owned()
}
