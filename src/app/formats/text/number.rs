//! Numbers and table cells, as people and programs spell them.

use crate::app::data::{Error, Result, quote};

/// A whole number, perhaps written as `12.0`. One too large for `u64` saturates.
#[inline]
pub fn whole(word: &str) -> Option<u64> {
    let append = |value: u64, byte: u8| {
        let digit = byte.wrapping_sub(b'0');
        (digit < 10).then(|| value * 10 + u64::from(digit))
    };
    // Nearly every word is a few plain digits, and up to 19 of them cannot overflow.
    let plain = (1..=19).contains(&word.len()).then(|| word.bytes().try_fold(0, append));
    plain.flatten().or_else(|| unusual_whole(word))
}

#[inline(never)]
fn unusual_whole(word: &str) -> Option<u64> {
    let (digits, decimals) = word.split_once('.').unwrap_or((word, ""));
    // "1.000" may be a thousand.
    let is_whole = decimals.len() != 3 && decimals.bytes().all(|byte| byte == b'0');
    let is_digits = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_whole && is_digits).then(|| digits.parse().unwrap_or(u64::MAX))
}

pub fn expect_whole(word: &str, what: &str) -> Result<u64> {
    whole(word).ok_or_else(|| Error::unexpected(word, what))
}

/// Turns the number of one of `count` things, counted from 1, into its index.
#[inline]
pub fn index(word: &str, count: u32, thing: &str) -> Result<u32> {
    match whole(word) {
        Some(number @ 1..) if number <= u64::from(count) => Ok(number as u32 - 1),
        _ => Err(Error::unexpected(word, format_args!("a {thing} from 1 to {count}"))),
    }
}

/// Whether a number is other than zero; `None` if it is no number.
///
/// Only the digits count, so `1e-999` is not zero, and it does not matter whether a comma marks
/// decimals or thousands.
pub fn is_nonzero(text: &str) -> Option<bool> {
    let text = text.strip_prefix(['+', '-', '\u{2212}']).unwrap_or(text);
    let (mut digits, mut nonzero, mut points, mut commas) = (false, false, 0usize, 0usize);
    for (i, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => (digits, nonzero) = (true, nonzero || byte != b'0'),
            b'.' => points += 1,
            b',' => commas += 1,
            b'e' | b'E' => {
                let exponent = &text[i + 1..];
                let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
                digits &= !exponent.is_empty() && exponent.bytes().all(|b| b.is_ascii_digit());
                break;
            }
            _ => return None,
        }
    }
    let grouped = || {
        let groups = text.rsplit(['.', ',']).skip(1).take(points + commas - 1);
        groups.map(str::len).all(|length| length == 3)
    };
    (digits && (points + commas <= 1 || grouped())).then_some(nonzero)
}

pub fn is_number(text: &str) -> bool {
    is_nonzero(text).is_some()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Zero,
    One,
    Missing,
}

impl Cell {
    /// The spelling that leaves no doubt.
    pub fn plainly(self) -> &'static str {
        match self {
            Self::Zero => "0",
            Self::One => "1",
            Self::Missing => "NA",
        }
    }
}

/// What a table's cell says; `None` for other text.
#[inline]
pub fn cell(text: &str) -> Option<Cell> {
    match text.as_bytes() {
        [] | [b'0'] => Some(Cell::Zero),
        [b'1'] => Some(Cell::One),
        _ => spelled_cell(text),
    }
}

fn spelled_cell(text: &str) -> Option<Cell> {
    let among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match is_nonzero(text) {
        Some(true) => Some(Cell::One),
        Some(false) => Some(Cell::Zero),
        None if among(&["x", "+", "true", "yes"]) => Some(Cell::One),
        None if among(&["false", "no"]) || is_filler(text) => Some(Cell::Zero),
        None if among(&["na", "n/a", "#n/a", "nan", "?"]) => Some(Cell::Missing),
        None => None,
    }
}

/// Whether a cell holds only a dash or a dot, as printed tables have in place of a blank.
pub fn is_filler(text: &str) -> bool {
    matches!(text, "-" | "." | "\u{2212}" | "\u{2013}" | "\u{2014}" | "\u{b7}")
}

/// Whether a cell says present or absent, and not how many.
pub fn is_binary(text: &str) -> bool {
    match cell(text) {
        Some(Cell::One) if is_number(text) => text.replace(',', ".").parse() == Ok(1.0),
        cell => cell.is_some(),
    }
}

/// The weight of `row`.
pub fn weight(text: &str, row: &str, decimal_commas: bool) -> Result<f64> {
    weight_of(text, "row", row, decimal_commas)
}

/// The weight of the `thing` with this label. Unless `decimal_commas` are known to be in use,
/// `1,250` is ambiguous.
pub fn weight_of(text: &str, thing: &str, label: &str, decimal_commas: bool) -> Result<f64> {
    let expected =
        |what| Error::unexpected(text, format_args!("{what} for {thing} {}", quote(label)));
    let value = match text.split_once(',') {
        None => text.parse(),
        Some((units, decimals)) => {
            let thousands = decimals.len() == 3 && matches!(whole(units), Some(1..1000));
            if thousands && !decimal_commas {
                return Err(expected("a decimal point or no comma in the weight"));
            }
            format!("{units}.{decimals}").parse()
        }
    };
    match value {
        // `abs` turns -0 into 0, which would otherwise sort below it.
        Ok(value) if (0.0..f64::INFINITY).contains(&value) => Ok(f64::abs(value)),
        _ => Err(expected("a finite weight of 0 or more")),
    }
}
