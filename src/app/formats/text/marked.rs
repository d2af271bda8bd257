//! Lines that open with `#` or `%`: mostly comments, but a label may begin so too, as in `#cat`.
//!
//! Only the rest of the file can tell, so a reader sets such lines aside and settles them last.

use foldhash::{HashMap, HashSet};

use crate::app::data::{Pool, Report, Result, Tally};

pub const MARKS: [char; 2] = ['#', '%'];
pub const DOUBT: &str = "this line could be data, but was skipped as a comment; if it is data, \
                         put its first label in double quotes";

/// Whether a word is a mark with a name on it, unlike `#`, `##`, `#-----` and `#!/bin/sh`.
pub fn is_marked_label(word: &str) -> bool {
    word.strip_prefix(MARKS).is_some_and(|name| {
        !name.starts_with([' ', '\t', '#', '%', '!']) && name.contains(char::is_alphanumeric)
    })
}

#[derive(Default)]
pub struct Marked {
    numbers: Vec<u64>,
    texts: Pool,
}

impl Marked {
    pub fn add(&mut self, number: u64, line: &str) -> Result<()> {
        self.numbers.push(number);
        self.texts.push(line).map(drop)
    }

    /// Each line, with its number.
    pub fn lines(&self) -> impl Iterator<Item = (u64, &str)> {
        self.numbers.iter().zip(0..).map(|(&number, i)| (number, self.texts.get(i)))
    }

    /// The lines that are data: an unmarked line uses their first label, or all their labels have
    /// marks and one comes again. Another line that could be data stays a comment, with a warning.
    ///
    /// `labels` gives a line's labels if it has the shape of data. From line `regular_from` on,
    /// that shape alone raises a doubt.
    pub fn settle(
        &self,
        mut labels: impl FnMut(&str) -> Option<Vec<String>>,
        is_known: impl Fn(&str) -> bool,
        regular_from: u64,
        report: &mut Report,
    ) -> Vec<(u64, &str)> {
        let mut uses = HashMap::<String, usize>::default();
        for label in self.lines().filter_map(|(_, line)| labels(line)).flatten() {
            *uses.entry(label).or_default() += 1;
        }
        let recurs = |label: &str| is_known(label) || uses[label] > 1;
        let is_data = |first: &str, others: &[String]| {
            let are_marked = !others.is_empty() && others.iter().all(|it| is_marked_label(it));
            is_known(first) || are_marked && (recurs(first) || others.iter().any(|it| recurs(it)))
        };
        let mut in_data = HashSet::default();
        for all in self.lines().filter_map(|(_, line)| labels(line)) {
            if all.split_first().is_some_and(|(first, others)| is_data(first, others)) {
                in_data.extend(all);
            }
        }
        let (mut data, mut doubts) = (Vec::new(), Tally::default());
        for (number, line) in self.lines() {
            let all = labels(line).unwrap_or_default();
            let Some((first, others)) = all.split_first() else { continue };
            if in_data.contains(first) {
                data.push((number, line));
            } else if !in_data.is_empty()
                || others.iter().any(|it| number >= regular_from || recurs(first) || recurs(it))
            {
                doubts.add(number);
            }
        }
        report.warn_of(doubts, DOUBT);
        data
    }
}
