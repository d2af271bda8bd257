//! How a file is written, in the terms that a user or a certificate can state.

use std::fmt;
use std::str::FromStr;

/// How a file is written. `None` asks the reader to decide; in a report it means "does not apply".
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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
    /// How many fields at the start of a line describe its row. Only ever set by the user.
    pub label_columns: Option<u32>,
    /// The fields to pass over, by their names in the header. Only ever set by the user.
    pub ignore_column: Vec<String>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
}

/// A file format. `"table".parse()` gives the one of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format(pub(crate) &'static str);

impl Format {
    /// Its name in requests and certificates.
    pub fn name(self) -> &'static str {
        self.0
    }
}

/// What stands between two fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// One tab.
    Tab,
    /// `;`
    Semicolon,
    /// `,`
    Comma,
    /// `|`
    Bar,
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    /// Those least likely to be part of a field come first.
    pub(crate) const ALL: [Self; 5] =
        [Self::Tab, Self::Semicolon, Self::Comma, Self::Bar, Self::Space];

    /// Its name in requests and certificates.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tab => "tab",
            Self::Semicolon => "semicolon",
            Self::Comma => "comma",
            Self::Bar => "bar",
            Self::Space => "space",
        }
    }

    pub(crate) fn byte(self) -> u8 {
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

/// A text encoding, parsed from any of its names on the web or its usual name in Python.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl Encoding {
    /// Its name in certificates.
    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        const IN_PYTHON: [(&str, &str); 10] = [
            ("latin-1", "windows-1252"),
            ("utf-8-sig", "utf-8"),
            ("utf-16-le", "utf-16le"),
            ("utf-16-be", "utf-16be"),
            ("mac-roman", "macintosh"),
            ("cp874", "windows-874"),
            ("cp932", "shift_jis"),
            ("cp936", "gbk"),
            ("cp949", "euc-kr"),
            ("cp950", "big5"),
        ];
        let on_the_web = |it: &str| encoding_rs::Encoding::for_label_no_replacement(it.as_bytes());
        let dashed = name.trim().to_ascii_lowercase().replace('_', "-");
        let alias = IN_PYTHON.iter().find(|it| it.0 == dashed).map_or(&*dashed, |it| it.1);
        on_the_web(name)
            .or_else(|| on_the_web(alias))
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
