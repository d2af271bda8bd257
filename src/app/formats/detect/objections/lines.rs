//! The first lines of a list as words, which is all that an objection looks at.

use foldhash::HashSet;

use crate::app::formats::sheet::list::List;
use crate::app::formats::sheet::record::Record;
use crate::app::formats::sheet::survey::all_distinct;
use crate::app::formats::text::lines::Sample;
use crate::app::formats::text::marked::MARKS;
use crate::app::formats::text::words::COMMAS;

/// The first lines of a list, without a header or the names of sets.
pub struct Lines<'a> {
    pub words: Vec<Vec<&'a str>>,
    /// How many words of a line would be labels.
    pub labels: usize,
    /// Whether spaces separate words. Otherwise a label is free text, and one odd label means little.
    pub is_spaced: bool,
    /// Whether a header or the names of sets show what the words are.
    pub is_explained: bool,
}

/// As many as a table's sample has.
pub const MOST_WORDS: usize = 1000;

impl<'a> Lines<'a> {
    pub fn of_sets(sample: &'a Sample) -> Self {
        let split =
            |line| Vec::from_iter(COMMAS.split(line).take(MOST_WORDS).take_while(|&it| it != "#"));
        let mut words = Vec::from_iter(sample.content(&MARKS).map(split));
        let mut is_explained = false;
        for line in words.iter_mut().filter(|it| it.first().is_some_and(|it| it.ends_with(':'))) {
            line.remove(0);
            is_explained = true;
        }
        words.retain(|it| !it.is_empty());
        Self { words, labels: MOST_WORDS, is_spaced: true, is_explained }
    }

    pub fn of_fields(
        records: &'a [Record],
        labels: usize,
        is_spaced: bool,
        is_explained: bool,
    ) -> Self {
        // NetworkX writes an edge's attributes in braces.
        let fields = |record: &'a Record| {
            let fields = record.fields(0).filter(|it| !it.is_empty()).enumerate();
            Vec::from_iter(
                fields.take_while(|it| it.0 < 2 || !it.1.starts_with(['{', '#'])).map(|it| it.1),
            )
        };
        let words = records.iter().filter(|it| !it.comment).map(fields);
        Self { words: words.filter(|it| !it.is_empty()).collect(), labels, is_spaced, is_explained }
    }

    pub fn of_edges(list: &'a List, is_spaced: bool) -> Self {
        Self::of_fields(list.body(), 2, is_spaced, list.first.is_header())
    }

    pub fn each(&self) -> impl Iterator<Item = &[&'a str]> + Clone {
        self.words.iter().map(Vec::as_slice)
    }

    pub fn column(&self, index: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.words.iter().filter_map(move |line| line.get(index).copied())
    }

    pub fn after(&self, first: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.words.iter().flat_map(move |line| line.iter().skip(first).copied())
    }

    /// The number of words, if each line has the same.
    pub fn even_width(&self) -> Option<usize> {
        Some(self.words[0].len()).filter(|&width| self.each().all(|it| it.len() == width))
    }

    /// Whether each line's first word occurs nowhere else, while others follow it.
    pub fn has_private_firsts(&self) -> bool {
        let later = HashSet::from_iter(self.after(1));
        !self.is_explained
            && self.each().any(|it| it.len() > 2)
            && all_distinct(self.column(0))
            && !self.column(0).any(|it| later.contains(it))
    }
}
