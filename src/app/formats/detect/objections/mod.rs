//! Reasons not to take a file for a plain list of sets or edges, though any word can be a label.

mod lines;
mod signs;

use foldhash::HashSet;
pub use lines::Lines;
use lines::MOST_WORDS;
pub use signs::has_gene_orders;
use signs::{
    has_cells, has_columns, has_keywords, has_later_vertices, has_lengths, has_names,
    has_packed_lists, has_permutations, has_preamble, has_relations, has_split_names, has_syntax,
    has_tags, is_prose, is_ragged, is_unsplit,
};

use super::super::definition::Rule;
use super::super::sheet::Sheet;
use super::super::sheet::list::{List, is_measure, named_ends};
use super::super::text::lines::Sample;
use super::foreign::{GENE_ORDERS, RELATIONS};
use crate::app::data::{Error, Report, Result, quote};

/// The test, and the way out.
pub type Objection = Rule<(fn(&Lines) -> bool, &'static str)>;

const ONLY_LABELS: &str = "save only the labels, or pass over lines above them with --skip";

pub const TO_ANY_LIST: &[Objection] = &[
    Rule {
        name: "a relation between two labels, as SIF has",
        example: "a pp b\nb pp c\n",
        test: (has_relations, RELATIONS),
    },
    Rule {
        name: "brackets, arrows or other syntax",
        example: "a -> b\nb -> c\n",
        test: (has_syntax, ONLY_LABELS),
    },
    Rule {
        name: "keywords",
        example: "NODES\na\nb\nEDGES\na b\n",
        test: (has_keywords, ONLY_LABELS),
    },
    Rule {
        name: "a letter before each line of numbers",
        example: "e 1 2\ne 2 3\ne 3 4\ne 4 1\n",
        test: (has_tags, ONLY_LABELS),
    },
    Rule {
        name: "words above lines of numbers",
        example: "n=4\n1 2\n2 3\n3 4\n",
        test: (has_preamble, "--skip passes over the lines above the data"),
    },
    Rule {
        name: "sentences",
        example: "This is the list of all the genes that we saw.\n",
        test: (is_prose, ONLY_LABELS),
    },
    Rule {
        name: "whole lines without a separator",
        example: "a-b\nb-c\n",
        test: (is_unsplit, "put a space or a comma between the labels"),
    },
];

pub const TO_SETS: &[Objection] = &[
    Rule {
        name: "signed genes or ends of chromosomes, as gene orders have",
        example: "a b c $\na -c -b $\n",
        test: (has_gene_orders, GENE_ORDERS),
    },
    Rule {
        name: "the same labels on each line in other orders, as rankings and gene orders have",
        example: "a b c d\nb a d c\n",
        test: (
            has_permutations,
            "save rankings in a format of PrefLib, or else the sets that should be \
             consecutive",
        ),
    },
    Rule {
        name: "a count before each line",
        example: "2 5 6\n3 5 7 8\n1 9\n",
        test: (has_lengths, "remove the counts"),
    },
    Rule {
        name: "the same few values again and again, as the cells of a table have",
        example: "p Y N Y\nq N N Y\n",
        test: (
            has_cells,
            "give --format table or --format plain, with --skip for any lines above the table; \
             cells that are words must become numbers",
        ),
    },
    Rule {
        name: "the columns of a table",
        example: "r a 0.5\nr b 0.7\n",
        test: (
            has_columns,
            "give --format table if it is one, or --format pairs if each line opens with a \
             row and a column",
        ),
    },
    Rule {
        name: "a first word unlike the others on each line",
        example: "r1 a b\nr2 b c\nr3 c d e\n",
        test: (
            has_names,
            "give --format baskets --row-labels if that word names a set, or --format \
             table if cells follow it",
        ),
    },
];

const PACKED_LISTS: Objection = Rule {
    name: "a list inside each line's second field",
    example: "a\tb,c\nb\ta,c\nc\ta,b\n",
    test: (
        has_packed_lists,
        "put a colon after each line's first label and remove any quotes and header, or write a \
         line for each pair",
    ),
};

pub const TO_EDGES: &[Objection] = &[
    PACKED_LISTS,
    Rule {
        name: "the same two words before other words, like a name with a space in it",
        example: "Ann Lee x\nAnn Lee y\nBo Kim x\nBo Kim y\n",
        test: (has_split_names, "put labels with spaces in quotes, or tabs between the labels"),
    },
    Rule {
        name: "vertices after the second field",
        example: "a b c\nb c d\nd a b\n",
        test: (
            has_later_vertices,
            "give --format adjlist if a line holds a vertex and its neighbours, or \
             --ignore-column 1 if its first field only names the edge; put labels with \
             spaces in quotes",
        ),
    },
    Rule {
        name: "lines of numbers of many lengths",
        example: "1 2\n1 3 4\n2 3 4 5\n",
        test: (is_ragged, "give --format adjlist if a line holds a vertex and its neighbours"),
    },
];

impl Lines<'_> {
    /// The first of the rules that fits.
    pub fn objection(&self, own: &'static [Objection]) -> Option<&'static Objection> {
        TO_ANY_LIST.iter().chain(own).find(|it| !self.words.is_empty() && (it.test.0)(self))
    }

    fn refuse(&self, own: &'static [Objection], format: &str) -> Result<()> {
        self.objection(own).map_or(Ok(()), |it| Err(refusal(it, format)))
    }
}

fn refusal(Rule { name, test: (_, way_out), .. }: &Objection, format: &str) -> Error {
    Error::new(format!(
        "this is no plain list of {format}, as it has {name}; {way_out}; --format {format} reads \
         it as one anyway"
    ))
}

/// Pairs have a header or a spreadsheet's name to speak for them.
pub fn to_pairs(list: &List) -> Result<()> {
    match has_packed_lists(&Lines::of_edges(list, false)) {
        true => Err(refusal(&PACKED_LISTS, "pairs")),
        false => Ok(()),
    }
}

pub fn to_sets(sample: &Sample, report: &mut Report) -> Result<()> {
    weigh_sets(&Lines::of_sets(sample), "sets", report)
}

pub fn to_baskets(sheet: &Sheet, report: &mut Report) -> Result<()> {
    weigh_sets(&Lines::of_fields(&sheet.records, MOST_WORDS, false, false), "baskets", report)
}

fn weigh_sets(lines: &Lines, format: &str, report: &mut Report) -> Result<()> {
    lines.refuse(TO_SETS, format)?;
    let distinct = |words: &mut dyn Iterator<Item = &str>| HashSet::from_iter(words).len();
    let are_shared = 3 * distinct(&mut lines.after(1)) <= 2 * lines.after(1).count();
    if lines.words.len() > 3 && are_shared && lines.has_private_firsts() {
        let message = "each line's first word occurs nowhere else, and was read as a member; give \
                       --format baskets --row-labels if it names the row";
        report.warn(None, message);
    }
    let firsts = HashSet::from_iter(lines.column(0));
    if lines.words.len() > 4
        && !lines.is_explained
        && lines.even_width() == Some(2)
        && firsts.len() < lines.words.len()
        && are_shared
        && !lines.column(1).any(|it| firsts.contains(it))
    {
        let message = "each line was read as a set of two; give --format pairs if it holds a row \
                       and a column";
        report.warn(None, message);
    }
    Ok(())
}

pub fn to_edges(list: &List, is_spaced: bool) -> Result<()> {
    if let Some(header) = list.records.first().filter(|_| list.first.is_header()) {
        if named_ends(header).is_some_and(|ends| ends != [0, 1] || header.width() > 2) {
            return Ok(());
        }
        let is_id = ["id", "edge", "edge_id", "index", "no"]
            .iter()
            .any(|it| it.eq_ignore_ascii_case(header.get(0)));
        if is_id && header.width() > 2 && !is_measure(header.get(2)) {
            let message = format!(
                "the field {0} may name the edges or a vertex; give --ignore-column {0} or --format edges",
                quote(header.get(0))
            );
            return Err(Error::ambiguous(header.line, message));
        }
    }
    Lines::of_edges(list, is_spaced).refuse(TO_EDGES, "edges")
}
