//! A stream of XML tags and text. Entities that a document type declares are never expanded, so
//! nothing outside the file is read.

use std::borrow::Cow;
use std::io::{self, BufRead};
use std::sync::Arc;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::super::options::Limits;
use crate::app::data::{Error, Result, printable};

pub enum Item<'a> {
    Open(BytesStart<'a>),
    Close,
    Text(Text<'a>),
}

/// A piece of an element's text.
pub enum Text<'a> {
    Plain(Cow<'a, str>),
    /// What stands between `&` and `;`.
    Entity(Cow<'a, str>),
}

impl<'a> Text<'a> {
    pub fn decode(self) -> Result<Cow<'a, str>> {
        match self {
            Self::Plain(text) => Ok(text),
            Self::Entity(name) => {
                let spelled = format!("&{name};");
                let text = quick_xml::escape::unescape(&spelled).map_err(malformed)?;
                Ok(text.into_owned().into())
            }
        }
    }
}

pub struct Xml<R> {
    reader: Reader<R>,
    depth: u64,
    limits: Limits,
}

impl<R: BufRead> Xml<R> {
    pub fn new(text: R, limits: &Limits) -> Self {
        let mut reader = Reader::from_reader(text);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, depth: 0, limits: *limits }
    }

    /// How many elements are open.
    pub fn depth(&self) -> u64 {
        self.depth
    }

    /// Whether to pass over the blanks before a tag or a text, which spares an item for each indent.
    pub fn trim(&mut self, is_on: bool) {
        self.reader.config_mut().trim_text_start = is_on;
    }

    /// `None` at the end of the text, which is an error while an element is open.
    #[inline]
    pub fn next<'a>(&mut self, buffer: &'a mut Vec<u8>) -> Result<Option<Item<'a>>> {
        buffer.clear();
        let event = self.reader.read_event_into(buffer).map_err(|error| match error {
            quick_xml::Error::Io(error) => {
                Arc::try_unwrap(error).unwrap_or_else(io::Error::other).into()
            }
            error => malformed(error),
        })?;
        Ok(Some(match event {
            Event::Start(tag) => {
                self.depth += 1;
                self.limits.admit_depth(self.depth)?;
                Item::Open(tag)
            }
            Event::End(_) => {
                self.depth -= 1;
                Item::Close
            }
            Event::Text(text) => Item::Text(Text::Plain(text.into_inner())),
            Event::CData(text) => Item::Text(Text::Plain(text.into_inner())),
            Event::GeneralRef(name) => Item::Text(Text::Entity(name.into_inner())),
            Event::Eof if self.depth > 0 => return Err(Error::cut_off("a closing XML tag")),
            Event::Eof => return Ok(None),
            // Comments and declarations.
            _ => Item::Text(Text::Plain("".into())),
        }))
    }

    /// Passes over the rest of the innermost open element.
    pub fn skip(&mut self, buffer: &mut Vec<u8>) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth && self.next(buffer)?.is_some() {}
        Ok(())
    }
}

/// The value of the attribute of this name. One without a prefix goes before one with any.
pub fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    attributes(tag, [name]).map(|[value]| value)
}

/// The same for several names, in one pass over the tag.
#[inline]
pub fn attributes<'a, const N: usize>(
    tag: &'a BytesStart,
    names: [&str; N],
) -> Result<[Option<Cow<'a, str>>; N]> {
    let (mut values, mut is_unprefixed) = ([const { None }; N], [false; N]);
    // The parser's own search for repeated attributes allocates for each tag.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(malformed)?;
        let place_of = |key: &str| names.iter().position(|&name| name == key);
        let place = match place_of(attribute.key.as_ref()) {
            Some(place) if std::mem::replace(&mut is_unprefixed[place], true) => {
                return Err(malformed(format_args!("two attributes named {}", names[place])));
            }
            Some(place) => Some(place),
            None => {
                place_of(attribute.key.local_name().as_ref()).filter(|&it| values[it].is_none())
            }
        };
        if let Some(place) = place {
            let is_plain = attribute.value.bytes().all(|byte| byte >= b' ' && byte != b'&');
            values[place] = Some(match is_plain {
                true => attribute.value,
                false => attribute.normalized_value(XmlVersion::Implicit1_0).map_err(malformed)?,
            });
        }
    }
    Ok(values)
}

fn malformed(cause: impl ToString) -> Error {
    let cause = printable(cause);
    Error::found(format_args!("a fault ({cause})"), "well-formed XML")
}
