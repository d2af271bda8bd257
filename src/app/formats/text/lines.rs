//! A stream of lines of valid text, whatever the encoding and the line ends.

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use memchr::{memchr, memchr_iter, memrchr2};

use super::super::options::Options;
use super::decode;
use super::source::Bytes;
use crate::app::data::{Error, Report, Result};

const BLOCK: usize = 1 << 16;

/// Layouts are decided from this many lines; from fewer if they are long.
const SAMPLE_LINES: usize = 1000;
const SAMPLE_BYTES: usize = 1 << 20;
const SAMPLE_LONG_LINES: usize = 8;

pub struct Lines {
    bytes: Bytes,
    block: Vec<u8>,
    /// The start of a line whose end has not been read.
    partial: Vec<u8>,
    /// Whole lines, each ending in `\n`. Those before `position` have been handed out.
    text: String,
    position: usize,
    number: u64,
    /// How many lines have entered `text`.
    decoded: u64,
    after_return: bool,
    ended: bool,
    unterminated: bool,
    limit: u64,
    encoding: Option<&'static Encoding>,
    saw_utf8: bool,
    first_legacy_line: Option<u64>,
}

/// The lines ahead, which are still to be read.
pub struct Sample<'a> {
    pub text: &'a str,
    /// Whether they are the whole rest of the file.
    pub complete: bool,
    before: u64,
}

impl Sample<'_> {
    /// A stream of these lines alone, with their own numbers.
    pub fn replay(&self) -> Lines {
        Lines { text: self.text.to_owned(), number: self.before, ..Lines::none() }
    }

    /// The lines that are neither blank nor begin with one of `comments`, trimmed.
    pub fn content(&self, comments: &[char]) -> impl Iterator<Item = &str> + Clone {
        let lines = self.text.lines().map(str::trim);
        lines.filter(move |line| !line.is_empty() && !line.starts_with(comments))
    }
}

impl Lines {
    pub fn open(bytes: Bytes, options: &Options) -> Result<Self> {
        let (bytes, encoding) = decode::to_utf8(bytes, options.layout.encoding.map(|it| it.0))?;
        Ok(Self::new(bytes, options.limits.line_bytes, encoding))
    }

    /// A stream without lines.
    pub fn none() -> Self {
        Self { ended: true, ..Self::new(Box::new(io::empty()), u64::MAX, None) }
    }

    fn new(bytes: Bytes, limit: u64, encoding: Option<&'static Encoding>) -> Self {
        Self {
            bytes,
            block: Vec::new(),
            partial: Vec::new(),
            text: String::new(),
            position: 0,
            number: 0,
            decoded: 0,
            after_return: false,
            ended: false,
            unterminated: false,
            limit,
            encoding,
            saw_utf8: false,
            first_legacy_line: None,
        }
    }

    /// The number of the line last handed out.
    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// Whether the file has turned out to stop without a line end.
    pub fn stopped_in_a_line(&self) -> bool {
        self.unterminated
    }

    /// The next line's number, and its text without the line end.
    #[inline]
    pub fn next(&mut self) -> Result<Option<(u64, &str)>> {
        if self.position == self.text.len() && !self.refill()? {
            return Ok(None);
        }
        let rest = &self.text[self.position..];
        let length = memchr(b'\n', rest.as_bytes()).expect("every line has an end");
        self.position += length + 1;
        self.number += 1;
        if length as u64 > self.limit {
            return Err(too_long(self.limit).at(self.number));
        }
        Ok(Some((self.number, &rest[..length])))
    }

    /// The next line, which stays to be read.
    pub fn peek(&mut self) -> Result<Option<&str>> {
        let has_line = self.position < self.text.len() || self.refill()?;
        Ok(self.text[self.position..].lines().next().filter(|_| has_line))
    }

    /// Calls `each` on every remaining line, and puts the line's number on its error.
    #[inline]
    pub fn for_each(&mut self, mut each: impl FnMut(u64, &str) -> Result<()>) -> Result<()> {
        while let Some((number, line)) = self.next()? {
            each(number, line).map_err(|error| error.at(number))?;
        }
        Ok(())
    }

    /// Looks ahead. How far depends on the text alone, not on how the bytes arrive.
    pub fn sample(&mut self) -> Result<Sample<'_>> {
        let (mut end, mut lines) = (self.position, 0);
        let complete = loop {
            if end == self.text.len() && !self.extend()? {
                break true;
            }
            let large = end - self.position >= SAMPLE_BYTES && lines >= SAMPLE_LONG_LINES;
            if large || lines == SAMPLE_LINES {
                break false;
            }
            let rest = &self.text.as_bytes()[end..];
            end += memchr(b'\n', rest).expect("every line has an end") + 1;
            lines += 1;
        };
        Ok(Sample { text: &self.text[self.position..end], complete, before: self.number })
    }

    /// Says which encoding was read, unless it was UTF-8.
    pub fn describe(&self, report: &mut Report) {
        match (self.encoding, self.first_legacy_line) {
            (Some(encoding), _) if encoding != UTF_8 => {
                report.note(format!("text in {}", encoding.name()));
            }
            (_, Some(line)) if self.saw_utf8 => report.warn(
                Some(line),
                "unlike others, this line is not UTF-8, and was read as Windows-1252; \
                 --encoding names the file's encoding",
            ),
            (_, Some(_)) => report.note("text taken as Windows-1252 (--encoding overrules)"),
            _ => {}
        }
    }

    #[cold]
    fn refill(&mut self) -> Result<bool> {
        self.text.clear();
        self.position = 0;
        self.extend()
    }

    /// Adds at least one line to `text`, unless the file has ended.
    fn extend(&mut self) -> Result<bool> {
        let before = self.text.len();
        while !self.ended && self.text.len() == before {
            self.read_block()
                .map_err(|error| if error.is_io() { error } else { error.at(self.decoded + 1) })?;
        }
        Ok(self.text.len() > before)
    }

    fn read_block(&mut self) -> Result<()> {
        self.block.resize(BLOCK, 0);
        let length = match self.bytes.read(&mut self.block) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            result => result?,
        };
        let mut block = &self.block[..length];
        if length == 0 {
            self.ended = true;
            // DOS programs end a file with Ctrl-Z.
            self.partial.pop_if(|last| *last == 0x1a);
            self.unterminated = !self.partial.is_empty();
            block = if self.unterminated { b"\n" } else { b"" };
        } else if self.after_return {
            block = block.strip_prefix(b"\n").unwrap_or(block);
        }
        self.after_return = block.ends_with(b"\r");
        let whole = memrchr2(b'\n', b'\r', block).map_or(0, |end| end + 1);
        let (mut lines, rest) = (std::mem::take(&mut self.partial), block[whole..].to_vec());
        if whole > 0 {
            append_with_plain_ends(&mut lines, &block[..whole]);
            self.append(&lines)?;
            lines.clear();
        }
        lines.extend(rest);
        self.partial = lines;
        if self.partial.len() as u64 > self.limit {
            return Err(too_long(self.limit));
        }
        Ok(())
    }

    fn append(&mut self, lines: &[u8]) -> Result<()> {
        if let (Ok(text), None) = (str::from_utf8(lines), memchr(0, lines)) {
            self.saw_utf8 |= !text.is_ascii();
            self.append_text(text);
            return Ok(());
        }
        for line in lines.split_inclusive(|&byte| byte == b'\n') {
            let text = self.decode(line)?;
            self.append_text(&text);
        }
        Ok(())
    }

    fn decode<'a>(&mut self, line: &'a [u8]) -> Result<Cow<'a, str>> {
        if line.contains(&0) {
            let expected = "text; if it is UTF-16, give --encoding utf-16le or utf-16be";
            return Err(Error::found("a zero byte", expected));
        }
        if let Ok(text) = str::from_utf8(line) {
            self.saw_utf8 |= !text.is_ascii();
            return Ok(text.into());
        }
        if self.encoding.is_some() {
            return Err(Error::found("a broken or cut-off character", "UTF-8 text"));
        }
        self.first_legacy_line.get_or_insert(self.decoded + 1);
        Ok(WINDOWS_1252.decode_without_bom_handling(line).0)
    }

    fn append_text(&mut self, text: &str) {
        if memchr(0xef, text.as_bytes()).is_none() {
            self.text.push_str(text);
        } else {
            // Files that were joined have byte-order marks in the middle too.
            self.text.extend(text.split('\u{feff}'));
        }
        self.decoded += memchr_iter(b'\n', text.as_bytes()).count() as u64;
    }
}

/// Appends `bytes` with each `\r\n` and `\r` turned into `\n`.
fn append_with_plain_ends(lines: &mut Vec<u8>, mut bytes: &[u8]) {
    while let Some(end) = memchr(b'\r', bytes) {
        lines.extend_from_slice(&bytes[..end]);
        lines.push(b'\n');
        bytes = &bytes[end + 1..];
        bytes = bytes.strip_prefix(b"\n").unwrap_or(bytes);
    }
    lines.extend_from_slice(bytes);
}

pub fn too_long(limit: u64) -> Error {
    let message = format!("found a line of more than {limit} bytes; --no-limits lifts this");
    Error::new(message)
}
