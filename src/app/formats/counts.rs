//! Tells whether the first line of a plain list counts the rest, and so is no data.
//!
//! The first lines of a file cannot show that, so a reader asks at its end.

use super::text::number::whole;
use crate::app::data::{Error, Labels, Report, Result};

/// With this many lines, a number that equals theirs is no accident, whatever stands beside it.
const MANY_LINES: u64 = 20;
/// With this few, an accident is as likely as a count.
const FEW_LINES: u64 = 2;

/// A first line of up to three whole numbers.
pub struct Counts {
    pub line: u64,
    pub numbers: Vec<u64>,
}

impl Counts {
    pub fn of<'a>(line: u64, words: impl Iterator<Item = &'a str>) -> Option<Self> {
        let numbers: Vec<u64> = words.take(4).map(whole).collect::<Option<_>>()?;
        (1..=3).contains(&numbers.len()).then_some(Self { line, numbers })
    }

    /// Whether the numbers can count the `lines` below, or the labels that those have `used`.
    pub fn fit(&self, lines: u64, labels: &Labels, used: &[u32]) -> bool {
        let is_many = lines >= MANY_LINES;
        let counts_lines = |&it: &u64| it == lines || is_many && it.checked_mul(2) == Some(lines);
        let place = self.numbers.iter().position(counts_lines);
        if lines == 0 || place.is_none() && self.numbers.len() > 1 {
            return false;
        }
        let mut is_used = vec![false; labels.len() as usize];
        used.iter().for_each(|&id| is_used[id as usize] = true);
        let used = || labels.iter().zip(&is_used).filter(|it| *it.1).map(|it| it.0);
        let numbers = || used().filter_map(|it| whole(&it));
        let (distinct, largest) = (used().count() as u64, numbers().max().unwrap_or(0));
        let Some(place) = place else {
            // A lone number that is also a label reads the same either way.
            let count = self.numbers[0];
            let counts_from_zero =
                count.checked_sub(1) == Some(largest) && numbers().any(|it| it == 0);
            return (count == distinct || counts_from_zero) && numbers().all(|it| it != count);
        };
        let counts_labels = |it: u64| it == distinct || it >= distinct.max(largest);
        let mut others = self.numbers.iter().enumerate().filter(|it| it.0 != place);
        is_many || self.numbers.len() == 1 || others.any(|it| counts_labels(*it.1))
    }

    /// Refuses a file whose format was only guessed; otherwise this is a warning.
    pub fn object(
        &self,
        lines: u64,
        advice: &str,
        is_guessed: bool,
        report: &mut Report,
    ) -> Result<()> {
        let message = format!("this line seems to count what follows; give {advice}");
        if is_guessed && lines > FEW_LINES {
            return Err(Error::ambiguous(self.line, message));
        }
        report.warn(Some(self.line), message);
        Ok(())
    }
}
