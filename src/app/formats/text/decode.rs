//! Recognises encodings by a file's first bytes, and turns them into UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::events::Event;

use super::source::{Bytes, peek};
use crate::app::data::{Error, Result};

/// What people pass by mistake, by its first bytes. A workbook gets here only in place of a
/// certificate, since `workbook` has turned any other into text.
const NOT_TEXT: [(&[u8], &str); 9] = [
    (b"PK\x03\x04", "a zip archive or a workbook"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (b"\xfd7zXZ", "xz data"),
    (b"\x28\xb5\x2f\xfd", "zstd data"),
    (b"BZh91AY", "bzip2 data"),
    (b"\x1f\x8b", "gzip data inside gzip data"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "a rich-text document"),
    (b"\xff\xfe\0\0", "UTF-32"),
];

/// Transcodes `bytes` if the encoding is given or shows at the start, and says which it is.
/// Otherwise the bytes stay as they are: each line is then UTF-8 or Windows-1252.
pub fn to_utf8(
    bytes: Bytes,
    given: Option<&'static Encoding>,
) -> Result<(Bytes, Option<&'static Encoding>)> {
    let (head, bytes) = peek(bytes, 32)?;
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| head.starts_with(magic)) {
        return Err(Error::found(
            what,
            "plain or gzipped text; unpack it, or save it as UTF-8 text or CSV",
        ));
    }
    let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
    let (head, bytes) = if head.starts_with(b"<?xml") { peek(bytes, 256)? } else { (head, bytes) };
    let encoding = marked.or(given).or_else(|| unmarked_utf16(&head)).or_else(|| declared(&head));
    let bytes = match encoding {
        Some(encoding) if encoding != UTF_8 => Box::new(Transcoded {
            bytes: BufReader::with_capacity(1 << 16, bytes),
            decoder: encoding.new_decoder_with_bom_removal(),
            decoded: Cursor::default(),
            last: DecoderResult::OutputFull,
            ended: false,
        }),
        _ => bytes,
    };
    Ok((bytes, encoding))
}

/// The encoding that an XML declaration names, unless the declaration itself belies it.
fn declared(head: &[u8]) -> Option<&'static Encoding> {
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_reader(head).read_event() else {
        return None;
    };
    let name: crate::app::data::Encoding = declaration.encoding()?.ok()?.parse().ok()?;
    Some(name.0).filter(|it| it.is_ascii_compatible() && *it != UTF_8)
}

/// Separators, digits and line ends all have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side| {
        let bytes = head.iter().skip(side).step_by(2);
        bytes.filter(|&&byte| byte == 0).count()
    };
    let enough = (head.len() / 8).max(2);
    match (zeros(0), zeros(1)) {
        (0, odd) if odd >= enough => Some(UTF_16LE),
        (even, 0) if even >= enough => Some(UTF_16BE),
        _ => None,
    }
}

struct Transcoded {
    bytes: BufReader<Bytes>,
    decoder: Decoder,
    decoded: Cursor<Vec<u8>>,
    /// A fault is reported only after the text before it, so that its line is right.
    last: DecoderResult,
    ended: bool,
}

impl Read for Transcoded {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() {
            if let DecoderResult::Malformed(..) = self.last {
                let expected = format!("{} text", self.decoder.encoding().name());
                let error = Error::found("a broken or cut-off character", expected);
                return Err(io::Error::other(error));
            }
            if self.ended {
                return Ok(0);
            }
            let input = self.bytes.fill_buf()?;
            self.ended = input.is_empty();
            let output = self.decoded.get_mut();
            output.resize(3 * input.len() + 16, 0);
            let (result, read, written) =
                self.decoder.decode_to_utf8_without_replacement(input, output, self.ended);
            output.truncate(written);
            self.last = result;
            self.decoded.set_position(0);
            self.bytes.consume(read);
        }
        self.decoded.read(buffer)
    }
}
