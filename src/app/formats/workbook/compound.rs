//! The compound file round an .xls workbook ([MS-CFB]): streams stored as chains of sectors.
//!
//! calamine follows a chain that runs in a circle until memory ends. So the workbook's stream is
//! taken out here, and calamine gets it in a new file.

use super::{damaged, encrypted, no_workbook};
use crate::app::data::Result;

const SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";
/// Sector numbers from here on are marks, such as `END_OF_CHAIN`.
const MARKS: u32 = 0xffff_fffa;
const END_OF_CHAIN: u32 = 0xffff_fffe;
/// Shorter streams lie inside the root's stream, in sectors of 64 bytes.
const LONG_STREAM: usize = 4096;

// Where the header keeps each field.
const SECTOR_SHIFT: usize = 30;
const SHORT_SECTOR_SHIFT: usize = 32;
const DIRECTORY: usize = 48;
const SHORT_TABLE: usize = 60;
const MORE_TABLE_SECTORS: usize = 68;
const TABLE_SECTORS: usize = 76;
const HEADER_BYTES: usize = 512;

// Where an entry of the directory keeps each field.
const SIBLINGS: [usize; 2] = [68, 72];
const CHILD: usize = 76;
const START: usize = 116;
const LENGTH: usize = 120;
const ENTRY_BYTES: usize = 128;

fn number(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes([0, 1, 2, 3].map(|i| bytes[at + i]))
}

fn numbers(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|it| u32::from_le_bytes(*it))
}

struct Sectors<'a> {
    /// The last may be short.
    all: Vec<&'a [u8]>,
    /// For each sector, the next of its stream.
    table: Vec<u32>,
}

impl<'a> Sectors<'a> {
    fn of_file(file: &'a [u8]) -> Option<Self> {
        let header = file.get(..HEADER_BYTES).filter(|it| it.starts_with(SIGNATURE))?;
        let shift = Some(header[SECTOR_SHIFT]).filter(|it| matches!(it, 9 | 12))?;
        let all: Vec<_> = file.chunks(1 << shift).skip(1).collect();
        let mut table_sectors: Vec<_> = numbers(&header[TABLE_SECTORS..]).collect();
        let mut more = number(header, MORE_TABLE_SECTORS);
        while more < MARKS && table_sectors.len() < all.len() {
            table_sectors.extend(numbers(all.get(more as usize)?));
            more = table_sectors.pop()?;
        }
        let parts = table_sectors.iter().map_while(|&it| all.get(it as usize));
        let table = parts.flat_map(|it| numbers(it)).take(all.len()).collect();
        Some(Self { all, table })
    }

    fn chain(&self, mut sector: u32) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        for _ in 0..=self.all.len() {
            if sector >= MARKS {
                return Some(bytes);
            }
            bytes.extend_from_slice(self.all.get(sector as usize)?);
            sector = *self.table.get(sector as usize)?;
        }
        None
    }
}

pub fn workbook_stream(file: &[u8]) -> Result<Vec<u8>> {
    let broken = || damaged("a broken chain of sectors");
    let sectors = Sectors::of_file(file).ok_or_else(broken)?;
    let directory = sectors.chain(number(file, DIRECTORY)).ok_or_else(broken)?;
    let entries = directory.as_chunks::<ENTRY_BYTES>().0;
    let root = entries.first().ok_or_else(broken)?;

    // Only the root's own children count: deeper workbooks are objects inside a document.
    let (mut children, mut waiting) = (Vec::new(), vec![number(root, CHILD)]);
    while let Some(index) = waiting.pop().filter(|_| children.len() < entries.len()) {
        if let Some(entry) = entries.get(index as usize) {
            children.push(entry);
            waiting.extend(SIBLINGS.map(|at| number(entry, at)));
        }
    }
    let find = |name: &str| {
        let name = spell(name);
        children.iter().find(|it| it[..name.len()].eq_ignore_ascii_case(&name))
    };
    let Some(&entry) = find("Workbook").or_else(|| find("Book")) else {
        return Err(match find("EncryptedPackage") {
            Some(_) => encrypted(),
            None => no_workbook("an Office document that is no workbook"),
        });
    };

    let (start, length) = (number(entry, START), number(entry, LENGTH) as usize);
    let short_stream = || {
        let bytes = sectors.chain(number(root, START))?;
        let table = numbers(&sectors.chain(number(file, SHORT_TABLE))?).collect();
        Sectors { all: bytes.chunks(64).collect(), table }.chain(start)
    };
    let stream = if length < LONG_STREAM { short_stream() } else { sectors.chain(start) };
    stream.ok_or_else(broken)
}

/// A name as the directory holds it.
fn spell(name: &str) -> Vec<u8> {
    name.bytes().chain([0]).flat_map(|byte| [byte, 0]).collect()
}

/// As much of a compound file as calamine reads: a header, the directory, `stream` and the table.
pub fn wrap(stream: &[u8]) -> Result<Vec<u8>> {
    const SECTOR: usize = 1 << 12;
    let length = stream.len().div_ceil(SECTOR).max(1);
    let table: Vec<u32> =
        [END_OF_CHAIN].into_iter().chain(2..=length as u32).chain([END_OF_CHAIN]).collect();
    let table_sectors = (4 * table.len()).div_ceil(SECTOR);
    if TABLE_SECTORS + 4 * table_sectors > HEADER_BYTES {
        return Err(no_workbook("an .xls workbook too large to read"));
    }
    let mut file = vec![0; (2 + length + table_sectors) * SECTOR];
    let mut put = |at: usize, bytes: &[u8]| file[at..][..bytes.len()].copy_from_slice(bytes);
    put(0, SIGNATURE);
    put(SECTOR_SHIFT, &[12]);
    put(SHORT_SECTOR_SHIFT, &[6]);
    put(MORE_TABLE_SECTORS, &[0xff; HEADER_BYTES - MORE_TABLE_SECTORS]);
    for i in 0..table_sectors {
        put(TABLE_SECTORS + 4 * i, &((1 + length + i) as u32).to_le_bytes());
    }
    let entry = SECTOR + ENTRY_BYTES;
    put(entry, &spell("Workbook"));
    put(entry + START, &1u32.to_le_bytes());
    put(entry + LENGTH, &((length * SECTOR) as u32).to_le_bytes());
    put(2 * SECTOR, stream);
    for (i, next) in table.iter().enumerate() {
        put((2 + length) * SECTOR + 4 * i, &next.to_le_bytes());
    }
    Ok(file)
}
