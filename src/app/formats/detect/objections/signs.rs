//! The test of each objection. Its name and example are in the tables of the parent module.

use foldhash::{HashMap, HashSet};

use super::lines::Lines;
use crate::app::formats::sheet::list::stem;
use crate::app::formats::sheet::survey::{all_distinct, mostly};
use crate::app::formats::text::number::{is_number, whole};

fn are_numbers(words: &[&str]) -> bool {
    words.iter().all(|it| is_number(it))
}

/// The second word is one of a few that stand nowhere else, and labels stand on both sides of it.
pub fn has_relations(it: &Lines) -> bool {
    let (firsts, relations) = (HashSet::from_iter(it.column(0)), HashSet::from_iter(it.column(1)));
    let lines = it.column(1).count();
    const KNOWN: [&str; 9] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with"];
    let is_known = |word: &&str| KNOWN.contains(word);
    let between = it.column(2).filter(|word| firsts.contains(word) && !is_number(word)).count();
    lines > 0
        && it.each().all(|line| line.len() != 2)
        && !relations.iter().any(|word| is_number(word) || is_syntax(word))
        && !it.column(0).chain(it.after(2)).any(|word| relations.contains(word))
        && (relations.iter().all(is_known)
            || lines > 2 && (2 * between > lines || between > 0 && 2 * relations.len() <= lines))
}

fn is_syntax(word: &str) -> bool {
    let count = |mark: char| word.matches(mark).count();
    let is_unbalanced =
        [('(', ')'), ('[', ']'), ('{', '}')].iter().any(|it| count(it.0) != count(it.1));
    let opens_tag = word
        .strip_prefix('<')
        .is_some_and(|it| it.starts_with(char::is_alphabetic) && !it.contains('>'));
    let is_operator = word.chars().all(|it| "-<>=~|&:{}[]()\u{2192}\u{2194}".contains(it));
    !word.starts_with('"') && (is_unbalanced || opens_tag || is_operator)
}

pub fn has_syntax(it: &Lines) -> bool {
    let has = |line: &[&str]| {
        line.iter()
            .take(it.labels)
            .any(|word| is_syntax(word) && !(it.is_spaced && word.contains(' ')))
    };
    let (lines, all) = (it.each().filter(|line| has(line)).count(), it.words.len());
    !has_gene_orders(it)
        && if it.is_spaced { has(&it.words[0]) || 8 * lines >= all } else { 2 * lines > all }
}

/// A word that opens a section stands once, with at most numbers after it.
pub fn has_keywords(it: &Lines) -> bool {
    const KEYWORDS: &str = "arcs begin cols columns data dimension edges end eof graph links \
                            matrix nodes rows section vertices";
    let mut uses = HashMap::<&str, usize>::default();
    it.after(0).for_each(|word| *uses.entry(word).or_default() += 1);
    let is_heading = |line: &[&str]| {
        let word = line[0].trim_matches(|c: char| !c.is_alphabetic());
        let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(word));
        is_keyword
            && uses[line[0]] == 1
            && are_numbers(&line[1..])
            && !line[0].ends_with(char::is_numeric)
    };
    let headings = it.each().filter(|line| is_heading(line)).count();
    let first = &it.words[0];
    let is_plain_word = first.len() == 1 && first[0].chars().all(char::is_lowercase);
    !it.is_explained && (headings > 1 || is_heading(first) && !is_plain_word && it.words.len() > 1)
}

pub fn has_tags(it: &Lines) -> bool {
    let is_tag = |word: &str| word.len() == 1 && "acenptv".contains(word);
    let edges = |tag: &str| {
        let is_edge = |line: &&[&str]| line[0] == tag && line.len() > 2 && are_numbers(&line[1..3]);
        it.each().filter(is_edge).count()
    };
    !it.is_explained
        && it.column(0).all(is_tag)
        && (edges("e") > 1 || edges("a") == it.words.len().max(2))
}

/// The first line is all words or sets a number, as in `n=4`. Lines of numbers make up the rest.
pub fn has_preamble(it: &Lines) -> bool {
    let (top, rest) = it.words.split_at(it.each().take_while(|line| !are_numbers(line)).count());
    let is_title = |line: &Vec<&str>| {
        line.len() > 2 || line[0].contains(['=', ':']) || !line.iter().any(|it| is_number(it))
    };
    !it.is_explained
        && rest.len() > 2.max(top.len())
        && rest.iter().all(|line| are_numbers(line))
        && top.first().is_some_and(is_title)
}

pub fn is_prose(it: &Lines) -> bool {
    const COMMON: [&str; 12] =
        ["the", "of", "and", "to", "is", "in", "that", "for", "with", "this", "are", "from"];
    let common = it.after(0).filter(|word| COMMON.contains(word)).count();
    let has_stop = it.after(0).any(|word| word.ends_with('.'));
    it.is_spaced && common > 1 && has_stop && 12 * common > it.after(0).count()
}

/// Each line is one word, which joins labels that come again, or is as long as a sequence.
pub fn is_unsplit(it: &Lines) -> bool {
    let joins = |mark: char| "-<>=:/+&~".contains(mark);
    let sides = || it.column(0).map(|word| word.trim_matches('-').split_once(joins));
    let lefts = HashSet::from_iter(sides().flatten().map(|it| it.0));
    let is_chained = sides().flatten().any(|it| lefts.contains(it.1.trim_start_matches(joins)));
    !it.is_explained
        && it.words.len() > 1
        && it.even_width() == Some(1)
        && (is_chained && sides().all(|it| it.is_some()) || it.column(0).all(|it| it.len() > 40))
}

pub fn has_gene_orders(it: &Lines) -> bool {
    let is_end = |word: &&str| ["$", "@", "|", ")"].contains(word);
    let is_chromosome = |line: &[&str]| {
        line.len() > 2
            && line.iter().position(is_end) == Some(line.len() - 1)
            && !line.contains(&"(")
    };
    let signed = HashSet::from_iter(it.after(0).map(|word| word.trim_start_matches('+')));
    let is_turned = |word: &&str| word.strip_prefix('-').is_some_and(|gene| signed.contains(gene));
    let gene = |word: &&'_ str| word.trim_start_matches(['+', '-']).to_owned();
    let genes = HashSet::from_iter(it.each().flatten().map(gene)).len();
    let is_order = |line: &[&str]| {
        line.len() > 2 && 2 * line.len() > genes && all_distinct(line.iter().map(gene))
    };
    it.labels > 2
        && (2 * it.each().filter(|line| is_chromosome(line)).count() > it.words.len()
            || it.each().flatten().any(is_turned) && it.each().all(is_order))
}

pub fn has_permutations(it: &Lines) -> bool {
    let (first, all) = (&it.words[0], HashSet::from_iter(it.after(0)).len());
    let is_order = |line: &[&str]| line.len() == all && all_distinct(line.iter());
    !it.is_explained
        && all >= 4 - usize::from(it.words.len() > 2)
        && it.each().all(is_order)
        && it.each().any(|line| line != first)
}

/// The first line may give the size instead.
pub fn has_lengths(it: &Lines) -> bool {
    let counts = |line: &[&str]| whole(line[0]) == Some(line.len() as u64 - 1);
    let counted = || it.each().skip(usize::from(!counts(&it.words[0])));
    let lengths = HashSet::from_iter(counted().map(<[_]>::len)).len();
    !it.is_explained && counted().all(counts) && counted().count() > 2 && lengths > 1
}

pub fn has_cells(it: &Lines) -> bool {
    // The first line may be a header.
    let rows = || it.each().skip(usize::from(it.words.len() > 2));
    let most = |test: &dyn Fn(&[&str]) -> bool| {
        2 * rows().filter(|line| test(line)).count() > rows().count()
    };
    let has_repeats = |line: &[&str]| !all_distinct(line.iter());
    let values = HashSet::from_iter(rows().flat_map(|line| &line[1..]));
    let is_even =
        rows().all(|line| line.len() > 2 && line.len() == it.words[it.words.len() - 1].len());
    let has_few_values = rows().all(|line| !values.contains(&line[0])) || values.len() < 3;
    let is_monotonous =
        |line: &&[&str]| line.len() > 5 && 2 * HashSet::from_iter(*line).len() < line.len();
    let is_bits = |word: &str| word.len() > 3 && word.bytes().all(|byte| b"01".contains(&byte));

    let of_numbers = most(&|line| has_repeats(line) && are_numbers(&line[1..]))
        || rows().filter(is_monotonous).filter(|line| are_numbers(line)).count() > 1;
    let of_words = is_even && has_few_values && most(&has_repeats);
    let of_bits = it.after(0).all(is_bits) && it.after(0).any(|word| word.starts_with('0'));
    it.words.len() > 1 && (of_numbers || of_words || of_bits)
}

/// A column holds measurements, or numbers beside words, or values of its own below a header.
pub fn has_columns(it: &Lines) -> bool {
    let Some(width) = it.even_width().filter(|&width| width > 1 && !it.is_explained) else {
        return false;
    };
    let below = |index: usize| it.column(index).skip(usize::from(it.words.len() > 2));
    let is_numbers = |index: usize| below(index).all(is_number);
    let is_measures =
        |index: usize| is_numbers(index) && mostly(below(index), |it| whole(it).is_none());
    let has_words = (1..width).any(|index| !below(index).any(is_number));
    let mut homes = HashMap::default();
    let stay_home = it
        .each()
        .flat_map(|line| line.iter().enumerate())
        .all(|(index, word)| *homes.entry(word).or_insert(index) == index);
    let has_header = (0..width).all(|index| {
        !is_number(it.words[0][index]) && !below(index).any(|word| word == it.words[0][index])
    });
    it.words.len() > 1 && !is_measures(0) && (1..width).any(is_measures)
        || width > 2 && it.words.len() > 2 && has_words && (1..width).any(is_numbers)
        || width > 2
            && it.words.len() > 3
            && has_header
            && stay_home
            && homes.len() < width * it.words.len()
}

pub fn has_names(it: &Lines) -> bool {
    let series = stem(it.words[0][0]);
    let is_series = it.column(0).all(|word| stem(word) == series && word != series)
        && !it.after(1).any(|word| stem(word) == series);
    let is_words = it.after(1).all(is_number) && !it.column(0).any(is_number);
    it.has_private_firsts() && (is_words && it.words.len() > 1 || is_series && it.words.len() > 2)
}

/// Below a header, a third field may well name a vertex, unless one of the first two never does.
pub fn has_later_vertices(it: &Lines) -> bool {
    let fields = [0, 1].map(|index| HashSet::from_iter(it.column(index)));
    let thirds = || it.column(2);
    let is_vertex =
        |word: &str| !is_number(word) && fields.iter().any(|field| field.contains(word));
    let is_apart = |field: &HashSet<&str>| !thirds().any(|word| field.contains(word));
    4 * thirds().filter(|word| is_vertex(word)).count() > thirds().count()
        && (!it.is_explained || fields[0].is_disjoint(&fields[1]) && fields.iter().any(is_apart))
}

/// Each first label has one line, and most parts of the second fields come again in other company.
pub fn has_packed_lists(it: &Lines) -> bool {
    const MARKS: [char; 3] = [',', ';', '|'];
    let mut fields_of = HashMap::<&str, HashSet<&str>>::default();
    for field in it.column(1) {
        field
            .split(MARKS)
            .for_each(|part| _ = fields_of.entry(part.trim()).or_default().insert(field));
    }
    let firsts = HashSet::from_iter(it.column(0));
    let is_shared =
        |(part, fields): (&&str, &HashSet<&str>)| fields.len() > 1 || firsts.contains(part);
    it.words.len() > 2
        && firsts.len() == it.words.len()
        && !it.column(0).any(|field| field.contains(MARKS))
        && it.column(1).any(|field| {
            field.contains(MARKS) && !is_number(field) || field.matches(MARKS).count() > 1
        })
        && mostly(it.column(1), |field| field.contains(MARKS))
        && mostly(fields_of.iter(), is_shared)
}

pub fn has_split_names(it: &Lines) -> bool {
    let pairs = HashSet::from_iter(it.each().map(|line| &line[..line.len().min(2)]));
    it.is_spaced
        && !it.is_explained
        && it.each().all(|line| line.len() > 2 && !is_number(line[2]))
        && it.words.len() >= 2 * pairs.len().max(2)
        && HashSet::from_iter(it.column(0)).is_disjoint(&HashSet::from_iter(it.column(1)))
}

pub fn is_ragged(it: &Lines) -> bool {
    let widths = HashSet::from_iter(it.each().map(<[_]>::len));
    !it.is_explained
        && widths.len() > 2
        && widths.iter().any(|&it| it > 3)
        && it.each().all(are_numbers)
}
