//! Certificates to and from text.

use std::io::{self, BufRead, Write};

use serde::Serialize;
use serde_json::ser::{CharEscape, Formatter, Serializer};

use super::fields::Certificate;
use crate::app::render::label::is_hidden;

/// The certificates in `text`, one after the other. An error gives line and column.
pub fn parse(text: impl BufRead) -> impl Iterator<Item = serde_json::Result<Certificate<'static>>> {
    serde_json::Deserializer::from_reader(text).into_iter()
}

/// Writes `value` as one line.
pub fn write(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Harmless))?;
    out.write_all(b"\n")
}

/// Escapes more than JSON requires, so that a label cannot steer a terminal that shows it.
struct Harmless;

impl Formatter for Harmless {
    #[inline(always)]
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        // A fragment holds no control below the space, so all of ASCII but its last code is safe.
        match text.bytes().all(|byte| byte < 0x7f) {
            true => out.write_all(text.as_bytes()),
            false => write_escaped(out, text),
        }
    }

    fn write_char_escape<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        it: CharEscape,
    ) -> io::Result<()> {
        let control = match it {
            CharEscape::Quote => return out.write_all(br#"\""#),
            CharEscape::ReverseSolidus => return out.write_all(br"\\"),
            CharEscape::Solidus => return out.write_all(b"/"),
            CharEscape::Backspace => 8,
            CharEscape::Tab => b'\t',
            CharEscape::LineFeed => b'\n',
            CharEscape::FormFeed => 12,
            CharEscape::CarriageReturn => b'\r',
            CharEscape::AsciiControl(byte) => byte,
        };
        write!(out, "\\u{control:04x}")
    }
}

#[inline(never)]
fn write_escaped(out: &mut (impl Write + ?Sized), text: &str) -> io::Result<()> {
    let mut written = 0;
    for (at, hidden) in text.char_indices().filter(|it| is_hidden(it.1)) {
        write!(out, "{}\\u{:04x}", &text[written..at], u32::from(hidden))?;
        written = at + hidden.len_utf8();
    }
    out.write_all(&text.as_bytes()[written..])
}
