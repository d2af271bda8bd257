//! What the user can say about a file.

use std::fmt;
use std::str::FromStr;

use lbcert::MAX_SIZE;

use super::report::{Error, Result};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub layout: Layout,
    pub limits: Limits,
    /// Keep what `Matrix::write_rows` needs, which takes about as much memory as the file.
    pub keep_text: bool,
}

/// How a file is written. `None` asks the reader to decide; in a report it means "does not apply".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub format: Option<Format>,
    /// Whether the first line of a table, pairs or edges names the fields.
    pub header: Option<bool>,
    /// Whether the first field of a table's line names the row.
    pub row_labels: Option<bool>,
    pub separator: Option<Separator>,
    /// Only ever set by the user: UTF-8, UTF-16 and Windows-1252 are recognised.
    pub encoding: Option<Encoding>,
    /// Lines to pass over at the top. Only ever set by the user.
    pub skip: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most rows, columns or vertices that a header may declare.
    pub declared_size: u64,
    pub line_bytes: u64,
    /// The most that a gzip file may unpack to.
    pub unpacked_bytes: u64,
}

impl Limits {
    pub const NONE: Self =
        Self { declared_size: u64::MAX, line_bytes: u64::MAX, unpacked_bytes: u64::MAX };

    /// Admits a declared number of `things`, before any memory is taken for them.
    pub(super) fn admit(&self, count: u64, things: &str) -> Result<u32> {
        let (limit, advice) = match self.declared_size {
            limit if limit < MAX_SIZE.into() && count <= MAX_SIZE.into() => {
                (limit, "; --no-limits lifts this")
            }
            _ => (MAX_SIZE.into(), ", the limit of this program even with --no-limits"),
        };
        if count > limit {
            let expected = format_args!("at most {limit}{advice}");
            return Err(Error::found(format_args!("{count} {things}"), expected));
        }
        Ok(count as u32)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self { declared_size: 100_000_000, line_bytes: 256 << 20, unpacked_bytes: 16 << 30 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Sets,
    Table,
    Pairs,
    Acs,
    Mtx,
    Edges,
    Dimacs,
    Metis,
    Graph6,
}

impl Format {
    pub const ALL: [Self; 9] = [
        Self::Sets,
        Self::Table,
        Self::Pairs,
        Self::Acs,
        Self::Mtx,
        Self::Edges,
        Self::Dimacs,
        Self::Metis,
        Self::Graph6,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sets => "sets",
            Self::Table => "table",
            Self::Pairs => "pairs",
            Self::Acs => "acs",
            Self::Mtx => "mtx",
            Self::Edges => "edges",
            Self::Dimacs => "dimacs",
            Self::Metis => "metis",
            Self::Graph6 => "graph6",
        }
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| format!("expected one of {}", Self::ALL.map(Self::name).join(", ")))
    }
}

/// What stands between two fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Comma,
    Bar,
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    /// Those least likely to be part of a field come first.
    pub const ALL: [Self; 5] = [Self::Tab, Self::Semicolon, Self::Comma, Self::Bar, Self::Space];

    pub fn name(self) -> &'static str {
        match self {
            Self::Tab => "tab",
            Self::Semicolon => "semicolon",
            Self::Comma => "comma",
            Self::Bar => "bar",
            Self::Space => "space",
        }
    }

    pub(super) fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Comma => b',',
            Self::Bar => b'|',
            Self::Space => b' ',
        }
    }
}

impl FromStr for Separator {
    type Err = String;

    /// Takes the name or the character.
    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL
            .into_iter()
            .find(|it| it.name().eq_ignore_ascii_case(name) || name.as_bytes() == [it.byte()]);
        known.ok_or_else(|| format!("expected one of {}", Self::ALL.map(Self::name).join(", ")))
    }
}

/// A text encoding, parsed from any of its names on the web.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(super) &'static encoding_rs::Encoding);

impl Encoding {
    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        encoding_rs::Encoding::for_label_no_replacement(name.as_bytes())
            .map(Self)
            .ok_or_else(|| "expected a name such as utf-8, windows-1251 or shift_jis".to_owned())
    }
}

macro_rules! display_by_name {
    ($($type:ty),*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }
    )*};
}
display_by_name!(Format, Separator, Encoding);
