//! Checks the records of an .xls workbook ([MS-XLS]) before calamine reads them.
//!
//! calamine trusts lengths and counts, and holds every sheet as a dense block. The records that
//! cell values depend on are checked here, and all others are given a type that it passes over.

use super::super::options::Limits;
use super::cells::Place;
use super::{Budget, damaged, encrypted};
use crate::app::data::Result;

const UNKNOWN: u16 = 0;
const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const DATE_1904: u16 = 0x0022;
const FILE_PASS: u16 = 0x002f;
const CONTINUE: u16 = 0x003c;
const CODE_PAGE: u16 = 0x0042;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const RICH_LABEL: u16 = 0x00d6;
const XF: u16 = 0x00e0;
const SST: u16 = 0x00fc;
const LABEL_SST: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BOF: u16 = 0x0809;

const COLUMNS: u32 = 256;
/// What calamine takes for a cell of a dense block.
const CELL_BYTES: u64 = 64;

pub struct Checked {
    pub is_unicode: bool,
    /// For each worksheet, its cells with a formula.
    pub formulas: Vec<Vec<Place>>,
}

pub fn check(stream: &mut [u8], limits: &Limits) -> Result<Checked> {
    let mut guard = Guard { stream, position: 0, strings: Vec::new(), budget: Budget::new(limits) };
    let (is_unicode, starts) = guard.globals()?;
    let mut order: Vec<_> = (0..starts.len()).collect();
    order.sort_by_key(|&sheet| starts[sheet]);
    let mut formulas = vec![Vec::new(); starts.len()];
    for sheet in order {
        if starts[sheet] < guard.position {
            return Err(damaged("sheets that overlap"));
        }
        guard.position = starts[sheet];
        formulas[sheet] = guard.sheet()?;
    }
    Ok(Checked { is_unicode, formulas })
}

/// The little-endian number in the `length` bytes from `at`.
fn field(data: &[u8], at: usize, length: usize) -> Result<u32> {
    let bytes = data.get(at..).and_then(|it| it.get(..length));
    let bytes = bytes.ok_or_else(|| damaged("a record that ends early"))?;
    Ok(bytes.iter().rfold(0, |number, &byte| number << 8 | u32::from(byte)))
}

struct Guard<'a> {
    stream: &'a mut [u8],
    position: usize,
    /// The length of each shared string.
    strings: Vec<u32>,
    budget: Budget,
}

impl Guard<'_> {
    /// The next record's type, and where its data lies.
    fn next(&mut self) -> Result<(u16, std::ops::Range<usize>)> {
        let kind = field(self.stream, self.position, 2)? as u16;
        let start = self.position + 4;
        self.position = start + field(self.stream, start - 2, 2)? as usize;
        field(self.stream, self.position, 0)?;
        Ok((kind, start..self.position))
    }

    fn hide(&mut self, data_start: usize) {
        self.stream[data_start - 4..][..2].copy_from_slice(&UNKNOWN.to_le_bytes());
    }

    /// Returns whether strings are Unicode, and where each worksheet starts.
    fn globals(&mut self) -> Result<(bool, Vec<usize>)> {
        let (BOF, first) = self.next()? else { return Err(damaged("no first record")) };
        let is_unicode = field(&self.stream[first], 0, 2)? == 0x0600;
        let mut starts = Vec::new();
        loop {
            let (kind, span) = self.next()?;
            let data = &self.stream[span.clone()];
            match kind {
                EOF => return Ok((is_unicode, starts)),
                FILE_PASS => return Err(encrypted()),
                CODE_PAGE | DATE_1904 => _ = field(data, 0, 2)?,
                FORMAT | XF => {}
                BOUND_SHEET if field(data, 5, 1)? == 0 => starts.push(field(data, 0, 4)? as usize),
                SST => {
                    let mut parts = vec![span];
                    while field(self.stream, self.position, 2)? == u32::from(CONTINUE) {
                        parts.push(self.next()?.1);
                    }
                    let parts = parts.into_iter().map(|span| &self.stream[span]);
                    self.strings = string_lengths(parts)?;
                }
                _ => self.hide(span.start),
            }
        }
    }

    /// Returns the cells with a formula.
    fn sheet(&mut self) -> Result<Vec<Place>> {
        let (BOF, _) = self.next()? else { return Err(damaged("a sheet without a start")) };
        // A chart inside the sheet has its own `BOF` and `EOF`.
        let (mut depth, mut size, mut formulas) = (1, [0, 0], Vec::new());
        while depth > 0 {
            let (kind, span) = self.next()?;
            let data = &mut self.stream[span.clone()];
            match kind {
                BOF => depth += 1,
                EOF => depth -= 1,
                _ if depth > 1 => {}
                STRING if !formulas.is_empty() => {}
                NUMBER | LABEL | RICH_LABEL | BOOL_ERR | RK | LABEL_SST | MUL_RK | FORMULA => {
                    let [row, mut column] = [field(data, 0, 2)?, field(data, 2, 2)?];
                    if kind == MUL_RK {
                        column += (data.len() as u32 / 6).saturating_sub(2);
                        if column != field(data, data.len() - 2, 2)? {
                            return Err(damaged("a run of cells of the wrong length"));
                        }
                    } else if kind == LABEL_SST {
                        let length = self.strings.get(field(data, 6, 4)? as usize);
                        let length = length.ok_or_else(|| damaged("a missing shared string"))?;
                        self.budget.spend(4 * u64::from(*length))?;
                    } else if kind == FORMULA {
                        // Only the stored value is wanted, so the formula's length becomes 0.
                        field(data, 20, 2)?;
                        data[20..22].fill(0);
                        formulas.push([row, column]);
                    }
                    if column >= COLUMNS {
                        return Err(damaged("a cell beyond the last column"));
                    }
                    size = [size[0].max(row + 1), size[1].max(column + 1)];
                }
                _ => self.hide(span.start),
            }
        }
        self.budget.spend(CELL_BYTES * u64::from(size[0] * size[1]))?;
        Ok(formulas)
    }
}

/// The length of each string of an `SST` record and the `CONTINUE` records after it.
fn string_lengths<'a>(mut parts: impl Iterator<Item = &'a [u8]>) -> Result<Vec<u32>> {
    const WIDE: u32 = 1;
    const PHONETIC: u32 = 4;
    const RICH: u32 = 8;
    let take =
        |data: &mut &[u8], length| field(data, 0, length).inspect(|_| *data = &data[length..]);
    let cut_off = || damaged("a shared string that ends early");
    let mut data = parts.next().and_then(|it| it.get(8..)).ok_or_else(cut_off)?;
    let mut lengths = Vec::new();
    loop {
        if data.is_empty() {
            let Some(next) = parts.next() else { return Ok(lengths) };
            data = next;
            if data.is_empty() {
                continue;
            }
        }
        let (length, mut flags) = (take(&mut data, 2)?, take(&mut data, 1)?);
        let runs = if flags & RICH != 0 { take(&mut data, 2)? } else { 0 };
        let phonetic = if flags & PHONETIC != 0 { take(&mut data, 4)? } else { 0 };
        let mut letters = length as usize;
        loop {
            let width = if flags & WIDE != 0 { 2 } else { 1 };
            let here = letters.min(data.len() / width);
            (data, letters) = (&data[here * width..], letters - here);
            if letters == 0 {
                break;
            }
            // Each part says again how wide its letters are.
            data = parts.next().ok_or_else(cut_off)?;
            flags = take(&mut data, 1)?;
        }
        let mut rest = (4 * runs).saturating_add(phonetic) as usize;
        while rest > data.len() {
            rest -= data.len();
            data = parts.next().ok_or_else(cut_off)?;
        }
        data = &data[rest..];
        lengths.push(length);
    }
}
