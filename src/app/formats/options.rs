//! What a reader is told about a file.

use crate::MAX_SIZE;
use crate::app::data::{Error, Layout, Result};

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub layout: Layout,
    pub limits: Limits,
    /// Keep what `write_part` and `write_reordered` need: about as much memory as the file.
    pub keep_text: bool,
    /// Whether the problem leaves undecided cells free, so that no warning calls them zeros.
    pub undecided_is_free: bool,
    /// Whether the rows that an acs file marks with T are read, and not set aside.
    pub telomeres: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most rows, columns or vertices that a header may declare, and the most cells that a
    /// workbook's sheet, or a table written for a list, may span.
    pub declared_size: u64,
    pub line_bytes: u64,
    /// The most that a gzip file may unpack to.
    pub unpacked_bytes: u64,
    /// The most that a workbook, or the cells of its sheet, may unpack to. These are held in memory.
    pub workbook_bytes: u64,
    /// How deep XML elements and GML lists may lie.
    pub nesting: u64,
}

impl Limits {
    pub const NONE: Self = Self {
        declared_size: u64::MAX,
        line_bytes: u64::MAX,
        unpacked_bytes: u64::MAX,
        workbook_bytes: u64::MAX,
        nesting: u64::MAX,
    };

    /// Admits a declared number of `things`, before any memory is taken for them.
    pub fn admit(&self, count: u64, things: &str) -> Result<u32> {
        let (limit, advice) = match self.declared_size {
            limit if limit < MAX_SIZE.into() && count <= MAX_SIZE.into() => {
                (limit, "; --no-limits lifts this")
            }
            _ => (MAX_SIZE.into(), ", the limit of this program even with --no-limits"),
        };
        if count > limit {
            let expected = format!("at most {limit}{advice}");
            return Err(Error::found(format_args!("{count} {things}"), expected));
        }
        Ok(count as u32)
    }

    pub fn admit_depth(&self, depth: u64) -> Result<()> {
        if depth > self.nesting {
            let expected = format!("at most {}; --no-limits lifts this", self.nesting);
            return Err(Error::found(format_args!("{depth} levels of nesting"), expected));
        }
        Ok(())
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            declared_size: 100_000_000,
            line_bytes: 256 << 20,
            unpacked_bytes: 16 << 30,
            workbook_bytes: 512 << 20,
            nesting: 1000,
        }
    }
}
