//! The names of rows, columns or vertices.

use std::ops::Deref;
use std::{fmt, str};

use foldhash::HashMap;

use super::error::{Error, Result};

/// Strings, end to end.
#[derive(Clone, Debug, Default)]
pub struct Pool {
    text: String,
    ends: Vec<u32>,
}

impl Pool {
    pub fn len(&self) -> u32 {
        self.ends.len() as u32
    }

    #[inline]
    fn span(&self, index: u32) -> std::ops::Range<usize> {
        let start = index.checked_sub(1).map_or(0, |i| self.ends[i as usize]);
        start as usize..self.ends[index as usize] as usize
    }

    #[inline]
    pub fn get(&self, index: u32) -> &str {
        &self.text[self.span(index)]
    }

    #[inline]
    pub fn bytes(&self, index: u32) -> &[u8] {
        &self.text.as_bytes()[self.span(index)]
    }

    /// Adds a string and returns its index.
    #[inline]
    pub fn push(&mut self, text: &str) -> Result<u32> {
        let (index, end) = (self.len(), self.text.len() + text.len());
        if end >= u32::MAX as usize || index == u32::MAX - 1 {
            return Err(Error::too_many("bytes of text"));
        }
        self.text.push_str(text);
        self.ends.push(end as u32);
        Ok(index)
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }
}

/// The labels of one axis, no two alike.
#[derive(Clone, Debug)]
pub struct Labels(Names);

#[derive(Clone, Debug)]
enum Names {
    Numbered { first: u32, count: u32 },
    Spelled(Pool),
}

impl Labels {
    /// `count` numbers from `first`, which is 0 or 1.
    pub fn numbered(first: u32, count: u32) -> Self {
        Self(Names::Numbered { first, count })
    }

    pub fn spelled(mut pool: Pool) -> Self {
        pool.text.shrink_to_fit();
        pool.ends.shrink_to_fit();
        Self(Names::Spelled(pool))
    }

    pub fn is_numbered(&self) -> bool {
        matches!(self.0, Names::Numbered { .. })
    }

    pub fn len(&self) -> u32 {
        match &self.0 {
            Names::Numbered { count, .. } => *count,
            Names::Spelled(pool) => pool.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Panics if there is no such index.
    #[inline]
    pub fn get(&self, index: u32) -> Label<'_> {
        match &self.0 {
            Names::Numbered { first, count } => {
                assert!(index < *count, "no label {index} among {count}");
                Label::number(first + index)
            }
            Names::Spelled(pool) => Label(Spelling::Text(pool.get(index))),
        }
    }

    /// For a column of a witness or a leaf of a tree. Beyond the labels it is a chromosome's end.
    pub fn get_or_end(&self, index: u32) -> Label<'_> {
        if index < self.len() { self.get(index) } else { Label::text("T") }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Label<'_>> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Builds the lookup from label to index, in linear time.
    pub fn index(&self) -> LabelIndex<'_> {
        let spelled = match &self.0 {
            Names::Numbered { .. } => HashMap::default(),
            Names::Spelled(pool) => (0..pool.len()).map(|i| (pool.get(i), i)).collect(),
        };
        LabelIndex { labels: self, spelled }
    }
}

pub struct LabelIndex<'a> {
    labels: &'a Labels,
    spelled: HashMap<&'a str, u32>,
}

impl<'a> LabelIndex<'a> {
    pub fn labels(&self) -> &'a Labels {
        self.labels
    }

    pub fn get(&self, label: &str) -> Option<u32> {
        match self.labels.0 {
            Names::Numbered { first, count } => {
                let index = plain_number(label)?.checked_sub(first)?;
                (index < count).then_some(index)
            }
            Names::Spelled(_) => self.spelled.get(label).copied(),
        }
    }
}

/// The number that `label` is the one usual spelling of: "7", but not "07" or "+7".
#[inline]
pub fn plain_number(label: &str) -> Option<u32> {
    let bytes = label.as_bytes();
    if !matches!(bytes, [b'0'] | [b'1'..=b'9', ..]) || bytes.len() > 10 {
        return None;
    }
    let mut value = 0u64;
    for &byte in bytes {
        if !byte.is_ascii_digit() {
            return None;
        }
        value = value * 10 + u64::from(byte - b'0');
    }
    value.try_into().ok()
}

/// A label, which derefs to `str`. Making one never allocates.
#[derive(Clone, Copy)]
pub struct Label<'a>(Spelling<'a>);

#[derive(Clone, Copy)]
enum Spelling<'a> {
    Text(&'a str),
    Digits([u8; 10], u8),
}

impl<'a> Label<'a> {
    pub fn text(text: &'a str) -> Self {
        Self(Spelling::Text(text))
    }

    pub fn number(mut number: u32) -> Self {
        let (mut digits, mut start) = ([0; 10], 10);
        loop {
            start -= 1;
            digits[start] = b'0' + (number % 10) as u8;
            number /= 10;
            if number == 0 {
                return Self(Spelling::Digits(digits, start as u8));
            }
        }
    }
}

impl Deref for Label<'_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        match &self.0 {
            Spelling::Text(text) => text,
            Spelling::Digits(digits, start) => {
                str::from_utf8(&digits[*start as usize..]).expect("digits are ASCII")
            }
        }
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}
