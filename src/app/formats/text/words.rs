//! Splits a line at runs of blanks.

use std::borrow::Cow;

use crate::app::data::{Error, Result};

/// What each byte means to the splitter.
pub struct Breaks([Class; 256]);

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Letter,
    Break,
    /// Starts a character that may be a space, such as the no-break space.
    Wide,
}

pub static BLANKS: Breaks = Breaks::blanks_and(b"");
pub static COMMAS: Breaks = Breaks::blanks_and(b",");
pub static SEMICOLONS: Breaks = Breaks::blanks_and(b",;");
pub static BARS: Breaks = Breaks::blanks_and(b",|");

impl Breaks {
    const fn blanks_and(more: &[u8]) -> Self {
        let mut classes = [Class::Letter; 256];
        let mut byte = 0;
        while byte < 256 {
            classes[byte] = match byte {
                0x09..=0x0d | 0x20 => Class::Break,
                0xc2 | 0xe1..=0xe3 => Class::Wide,
                _ => Class::Letter,
            };
            byte += 1;
        }
        let mut i = 0;
        while i < more.len() {
            classes[more[i] as usize] = Class::Break;
            i += 1;
        }
        Self(classes)
    }

    pub fn split<'a>(&'static self, line: &'a str) -> Words<'a> {
        Words { line, position: 0, breaks: self }
    }
}

/// The words of a line that has only blanks between them.
pub fn words(line: &str) -> Words<'_> {
    BLANKS.split(line)
}

/// Words as they are spelled. One that opens with a quote runs past the closing quote.
#[derive(Clone)]
pub struct Words<'a> {
    line: &'a str,
    position: usize,
    breaks: &'static Breaks,
}

impl<'a> Words<'a> {
    /// The next word, or "" at the end of the line.
    #[inline(always)]
    pub fn word(&mut self) -> &'a str {
        let bytes = self.line.as_bytes();
        let mut start = self.position;
        while let width @ 1.. = self.break_at(start) {
            start += width;
        }
        let mut end = start;
        if bytes.get(start) == Some(&b'"') {
            end += closing_quote(&bytes[start..]).unwrap_or(bytes.len() - start);
        }
        loop {
            while end < bytes.len() && self.breaks.0[bytes[end] as usize] == Class::Letter {
                end += 1;
            }
            if end == bytes.len() || self.break_at(end) > 0 {
                break;
            }
            end += 1;
        }
        self.position = end;
        &self.line[start..end]
    }

    /// Fails unless the line has ended.
    #[inline]
    pub fn end(mut self) -> Result<()> {
        match self.word() {
            "" => Ok(()),
            word => Err(Error::unexpected(word, "the end of the line")),
        }
    }

    /// The length of the break that starts at this byte, or 0.
    #[inline(always)]
    fn break_at(&self, position: usize) -> usize {
        let byte = self.line.as_bytes().get(position);
        match byte.map(|&byte| self.breaks.0[byte as usize]) {
            Some(Class::Break) => 1,
            Some(Class::Wide) => wide_space(&self.line[position..]),
            _ => 0,
        }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a str> {
        Some(self.word()).filter(|word| !word.is_empty())
    }
}

#[cold]
fn wide_space(text: &str) -> usize {
    let space = text.chars().next().filter(|c| c.is_whitespace());
    space.map_or(0, char::len_utf8)
}

/// Where the quote that opens `bytes` is closed. A doubled quote stands for one.
fn closing_quote(bytes: &[u8]) -> Option<usize> {
    let mut position = 1;
    loop {
        position += memchr::memchr(b'"', &bytes[position..])?;
        if bytes.get(position + 1) != Some(&b'"') {
            return Some(position);
        }
        position += 2;
    }
}

/// The label that a word spells.
#[inline(always)]
pub fn unquote(word: &str) -> Result<Cow<'_, str>> {
    if word.starts_with('"') { strip_quotes(word) } else { Ok(word.into()) }
}

fn strip_quotes(word: &str) -> Result<Cow<'_, str>> {
    let Some(end) = closing_quote(word.as_bytes()) else {
        return Err(Error::unexpected(word, "a closing quote"));
    };
    let (inside, after) = (word[1..end].trim(), &word[end + 1..]);
    if after.is_empty() && !inside.contains('"') {
        return Ok(inside.into());
    }
    Ok((inside.replace("\"\"", "\"") + after).into())
}

/// The line with each `\"` that R writes inside quotes turned into the doubled quote of CSV.
///
/// A label may also just end in a backslash, so a line changes only if that mends its quotes.
#[inline]
pub fn with_doubled_quotes(line: &str) -> Cow<'_, str> {
    if memchr::memchr(b'\\', line.as_bytes()).is_some()
        && !is_well_quoted(line, b'"')
        && is_well_quoted(line, b'\\')
    {
        return line.replace("\\\"", "\"\"").into();
    }
    line.into()
}

/// Whether each quote opens a field, closes one, or stands inside one after `escape`.
fn is_well_quoted(line: &str, escape: u8) -> bool {
    let is_edge = |byte: Option<u8>| byte.is_none_or(|it| b" \t,;|:".contains(&it));
    let (mut bytes, mut before, mut is_inside) = (line.bytes().peekable(), None, false);
    while let Some(byte) = bytes.next() {
        let is_escape = is_inside && byte == escape && bytes.next_if_eq(&b'"').is_some();
        if byte == b'"' && !is_escape {
            if !is_edge(if is_inside { bytes.peek().copied() } else { before }) {
                return false;
            }
            is_inside = !is_inside;
        }
        before = Some(byte);
    }
    !is_inside
}
