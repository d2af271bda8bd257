//! Tells whether the first line of a plain list counts the rest, and so is no data.
//!
//! The first lines of a file cannot show that, so a reader asks at its end.

use super::input::Want;
use super::text::number::whole;
use crate::app::data::{Error, Labels, Report, Result};

/// With this many lines, rarer ways to count them are no accident either.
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

    /// Whether the numbers can count the `lines` below, and the labels that those have `used`.
    pub fn fit(&self, want: Want, lines: u64, labels: &Labels, used: &[u32]) -> bool {
        let are_pairs = used.len() as u64 <= 2 * lines;
        let mut is_used = vec![false; labels.len() as usize];
        used.iter().for_each(|&id| is_used[id as usize] = true);
        let used = || labels.iter().zip(&is_used).filter(|it| *it.1).map(|it| it.0);
        let numbers = || used().filter_map(|it| whole(&it));
        let (distinct, largest) = (used().count() as u64, numbers().max().unwrap_or(0));
        let counts_labels = |it: u64| it == distinct || it >= distinct.max(largest);
        // Each edge may be listed from both ends.
        let is_many = lines >= MANY_LINES;
        let counts_lines = |it: u64| it == lines || is_many && it.checked_mul(2) == Some(lines);
        let are_sets = want == Want::Matrix;
        match self.numbers[..] {
            _ if lines < 2 => false,
            [count] => {
                let is_from_zero =
                    count.checked_sub(1) == Some(largest) && numbers().any(|it| it == 0);
                // A number of labels that is one of them reads the same either way.
                count == lines
                    || (count == distinct || is_from_zero) && numbers().all(|it| it != count)
            }
            [first, second] => {
                counts_lines(second) && (counts_labels(first) || first == second)
                    || counts_lines(first) && counts_labels(second) && (are_sets || is_many)
            }
            // The header of hMETIS, whose last number announces weights.
            [nets, _, 1] if are_sets && nets == lines => true,
            [nets, vertices, 10 | 11] if are_sets && nets.checked_add(vertices) == Some(lines) => {
                true
            }
            // The size line of Matrix Market.
            [rows, columns, entries] => {
                entries == lines
                    && are_pairs
                    && lines > 3
                    && rows.max(columns) >= largest
                    && (rows == columns || are_sets && rows.min(columns) > 1)
            }
            _ => false,
        }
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
