//! Finds what separates the fields.

use super::super::text::lines::Sample;
use super::super::text::marked::{MARKS, is_marked_label};
use super::super::text::number::is_number;
use super::super::text::words::{with_doubled_quotes, words};
use super::survey::mode;
use crate::app::data::Separator;

/// The separator that a first line such as `sep=;` gives Excel.
pub fn declared(sample: &Sample) -> Option<Separator> {
    let line = sample.text.lines().next()?.trim_matches(['"', ' ']);
    let rest = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?;
    rest.get(..1)?.parse().ok()
}

/// The separator that splits the most lines evenly, and a rival that does as well.
///
/// In a `spreadsheet`, labels often have spaces, so those separate only where nothing else does.
pub fn guess(sample: &Sample, spreadsheet: bool) -> (Separator, Option<Separator>) {
    let mut lines: Vec<&str> = sample.text.lines().filter(|it| has_content(it)).collect();
    if lines.is_empty() {
        lines.extend(sample.text.lines().filter(|it| is_marked_label(it)));
    }
    let score = |separator: Separator| {
        let counts = occurrences(&lines, separator.byte());
        let splits = || counts.iter().copied().filter(|&count| count > 0);
        splits().count() + mode(splits()).1
    };
    let scores = Separator::ALL.map(|it| (it, if it == Separator::Space { 0 } else { score(it) }));
    let top = scores.iter().map(|it| it.1).max().unwrap_or(0);
    let mut best = scores.iter().filter(|it| it.1 == top).map(|it| it.0);
    let (first, second) = (best.next().unwrap_or(Separator::Comma), best.next());
    if top == 0 {
        let spaced = lines.iter().any(|line| words(line).nth(1).is_some());
        return match spaced || !spreadsheet {
            true => (Separator::Space, None),
            false => (Separator::Comma, None),
        };
    }
    if !spreadsheet && spaces_fit_better(&lines, first) {
        return (Separator::Space, None);
    }
    let decimal_commas = lines.iter().all(|line| {
        let mut fields = line.split(char::from(first.byte())).map(str::trim);
        fields.all(|field| !field.contains(',') || is_number(field))
    });
    let rival =
        second.filter(|&it| first != Separator::Tab && it != Separator::Bar && !decimal_commas);
    (first, rival)
}

fn has_content(line: &str) -> bool {
    let line = line.trim();
    !line.is_empty() && !line.starts_with(MARKS)
}

/// How often `separator` stands outside quotes in each record.
fn occurrences(lines: &[&str], separator: u8) -> Vec<usize> {
    let (mut counts, mut count, mut quoted) = (Vec::new(), 0, false);
    for line in lines {
        // A quote inside a field, as in `12" pot`, opens nothing.
        let mut may_open = true;
        for byte in with_doubled_quotes(line).bytes() {
            if byte == b'"' && (quoted || may_open) {
                (quoted, may_open) = (!quoted, true);
            } else if !quoted {
                count += usize::from(byte == separator);
                may_open = b" \t,;|".contains(&byte);
            }
        }
        if !quoted {
            counts.push(std::mem::take(&mut count));
        }
    }
    counts.push(count);
    counts
}

/// Whether `other` is only an accident in a file whose fields stand between spaces.
fn spaces_fit_better(lines: &[&str], other: Separator) -> bool {
    let mark = char::from(other.byte());
    let (with, without): (Vec<&str>, Vec<&str>) = lines.iter().partition(|it| it.contains(mark));
    let spaced = without.iter().filter(|it| words(it).nth(1).is_some());
    let spaced = spaced.count();
    if other == Separator::Tab {
        // Tabs and spaces may be mixed. A line or two without tabs is more likely a title.
        let spaced_label = |line: &&str| line.split('\t').any(|it| words(it).nth(1).is_some());
        let after_first_tab = lines.iter().skip_while(|it| !it.contains('\t'));
        let mixed = after_first_tab.clone().any(spaced_label) || spaced >= with.len();
        return mixed && !with.iter().any(spaced_label);
    }
    // Decimal commas, or the attributes that NetworkX writes after an edge.
    let after_two_labels = |line: &&str| {
        let mut words = words(line);
        let labels = words.by_ref().take(2).all(|word| !word.contains(mark));
        let attributes = words.clone().word().starts_with('{');
        labels && (attributes || words.all(is_number))
    };
    spaced > with.len() + 1 || with.iter().all(after_two_labels)
}
