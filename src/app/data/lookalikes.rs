//! Finds two labels that were probably meant to be one. They stay apart, but not silently.

use std::hash::BuildHasher;

use foldhash::quality::RandomState;
use unicode_normalization::UnicodeNormalization;

use super::labels::{Label, Labels};
use super::phrases::quote;
use super::report::Report;

/// Shorter labels, such as the alleles `A` and `a`, often differ in case on purpose.
const FEWEST_TO_IGNORE_CASE: usize = 3;

pub fn warn_of_lookalikes(labels: &Labels, things: &str, report: &mut Report) {
    let (hasher, mut scratch) = (RandomState::default(), String::new());
    let mut key = |label: &str| {
        fold(label, &mut scratch);
        hasher.hash_one(&scratch)
    };
    let is_folded =
        |label: &str| label.bytes().all(|it| it.is_ascii_digit() || it.is_ascii_lowercase());
    if labels.iter().all(|label| is_folded(&label)) {
        return;
    }
    let mut keys: Vec<u64> = labels.iter().map(|label| key(&label)).collect();
    keys.sort_unstable();
    let shared: Vec<u64> = keys.windows(2).filter(|it| it[0] == it[1]).map(|it| it[0]).collect();
    if shared.is_empty() {
        return;
    }
    let mut keyed = labels.iter().map(|label| (key(&label), label));
    if let Some((wanted, first)) = keyed.find(|it| shared.binary_search(&it.0).is_ok())
        && let Some((_, second)) = keyed.find(|it| it.0 == wanted)
    {
        let (first, second) = (quote(&first), quote(&second));
        let message = format!("{first} and {second} look alike, but were read as two {things}");
        report.warn(None, message);
    }
}

/// The first of `labels` that a reader would take for `text`.
pub fn lookalike<'a>(labels: &'a Labels, text: &str) -> Option<Label<'a>> {
    let (mut wanted, mut folded) = (String::new(), String::new());
    fold(text, &mut wanted);
    labels.iter().find(|label| {
        fold(label, &mut folded);
        folded == wanted
    })
}

/// The label without what a reader overlooks: case, a last full stop, the kind and number of
/// spaces, the way that Unicode composes a character, and the spelling of a whole number.
fn fold(label: &str, folded: &mut String) {
    folded.clear();
    let label = label.strip_suffix('.').unwrap_or(label);
    // pandas writes 12 as 12.0 in a field with gaps, and R writes 100000 as 1e+05.
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let label = label.strip_suffix(".0").filter(|it| is_digits(it)).unwrap_or(label);
    if label.starts_with(|c: char| c.is_ascii_digit())
        && label.contains("e+")
        && let Ok(number) = label.parse::<f64>()
    {
        return folded.push_str(&number.to_string());
    }
    if label.bytes().all(|byte| byte.is_ascii_graphic()) {
        folded.push_str(label);
        if label.len() >= FEWEST_TO_IGNORE_CASE {
            folded.make_ascii_lowercase();
        }
        return;
    }
    let is_unseen = |c: &char| c.is_whitespace() || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}');
    folded.extend(label.nfkc().filter(|c| !is_unseen(c)));
    if folded.chars().count() >= FEWEST_TO_IGNORE_CASE {
        *folded = folded.to_lowercase();
    }
}
