//! Tells a table from a list, and one kind of list from another. The first rule that fits decides.

use foldhash::HashSet;

use super::super::definition::{Definition, Rule};
use super::super::sheet::list::{First, has_zero, is_measure, named_ends, stem};
use super::super::sheet::record::Record;
use super::super::sheet::survey::{all_distinct, column, is_text, mostly};
use super::super::text::marked::MARKS;
use super::super::text::number::{Cell, cell, is_binary, is_number, whole};
use super::super::text::words::{SEMICOLONS, words};
use super::super::{adjlist, baskets, edges, pairs, sets, table};
use super::objections::{self, Lines};
use super::survey::Survey;
use crate::app::data::{Error, Report, Result, Separator};
use Verdict::{Baskets, Edges, Either, Is, List, Pairs, Sets, SetsOrPairs};

#[derive(Clone, Copy)]
pub enum Verdict {
    Is(&'static Definition),
    /// No table; `LISTS` goes on.
    List,
    /// A table or a list; the user must say.
    Either,
    SetsOrPairs,
    /// Each of these holds unless there is an objection.
    Pairs,
    Edges,
    Sets,
    Baskets,
}

pub type FieldRule = Rule<(Verdict, fn(&Survey) -> bool)>;

/// Table or list?
pub const SHAPES: &[FieldRule] = &[
    Rule {
        name: "--label-columns given",
        example: "a,b\nc,d\n",
        test: (Is(&table::FORMAT), |it| it.layout.label_columns.is_some()),
    },
    Rule {
        name: "a name and a colon before each set, and only spaces between members",
        example: "p: a b\nq: b c\n",
        test: (Is(&sets::FORMAT), has_named_sets),
    },
    Rule { name: "no lines", example: "", test: (List, |it| it.top().is_none()) },
    Rule {
        name: "the look of gene orders, which are no table though their lines are even",
        example: "1 2 3 4 5\n1 -3 -2 4 5\n",
        test: (Sets, |it| {
            !it.wants_graph
                && it.is_spaced
                && objections::has_gene_orders(&Lines::of_sets(it.sample))
        }),
    },
    Rule {
        name: "the extension .lst, and a line for each vertex",
        example: "1 2 3\n2 3\n3 4 5\n4 5\n",
        test: (Is(&adjlist::FORMAT), is_named_as_lists),
    },
    Rule {
        name: "each edge listed from both ends",
        example: "1 2 4\n2 1 3\n3 2 4\n4 1 3\n",
        test: (Is(&adjlist::FORMAT), |it| {
            it.wants_graph
                && it.width > 2
                && adjlist::is_mirrored(&it.list.records, it.sheet.complete)
        }),
    },
    Rule {
        name: "a single column headed \"row\", as --kept writes a table without columns",
        example: "row,\nr,\n",
        test: (Is(&table::FORMAT), |it| {
            let is_row =
                |top: &Record| top.get(0) == "row" && (it.is_spreadsheet || top.len() == 2);
            !it.wants_graph && it.width == 1 && it.top().is_some_and(is_row)
        }),
    },
    Rule {
        name: "a table's header and nothing else",
        example: ",a,b\n",
        test: (Is(&table::FORMAT), |it| {
            let has_blank_corner = it.top().is_some_and(|top| top.indent() > 0);
            let is_wide = it.is_spreadsheet && it.width > 2;
            it.rows().is_empty() && !it.has_field_names && (has_blank_corner || is_wide)
        }),
    },
    Rule { name: "a single line", example: "a b\n", test: (List, |it| it.rows().is_empty()) },
    Rule { name: "one field on each line", example: "a\nb\n", test: (List, |it| it.length < 2) },
    Rule {
        name: "lines of many lengths",
        example: "1 2\n2 3 4\n3\n",
        test: (List, |it| !it.is_spreadsheet && 2 * it.rows_of_that_length <= it.rows().len()),
    },
    Rule {
        name: "several columns of labels before columns of cells",
        example: "site,grave,axe,bead\nn,g1,1,0\nn,g2,1,1\n",
        test: (Is(&table::FORMAT), |it| !it.wants_graph && has_cells_after_labels(it)),
    },
    Rule {
        name: "two labels before many zeros and ones",
        example: "a,b,1,0,1\nb,c,0,1,1\n",
        test: (Either, |it| {
            let has_bits = |row: &Record| row.len() > 4 && row.fields(2).all(is_binary);
            has_text_second(it)
                && it.width > 4
                && !it.has_field_names
                && it.rows().iter().all(has_bits)
        }),
    },
    Rule { name: "text in the second field", example: "a,b\nb,c\n", test: (List, has_text_second) },
    Rule {
        name: "a header that numbers its columns",
        example: "gene,sample1,sample2\ng,5,3\nh,0,2\n",
        test: (Is(&table::FORMAT), has_serial_header),
    },
    Rule {
        name: "a header that names two fields of labels",
        example: "from,to\n1,2\n2,3\n",
        test: (List, |it| {
            it.has_field_names && !(it.is_binary && it.has_distinct_firsts && it.width > 3)
        }),
    },
    Rule {
        name: "zeros and ones below a blank corner",
        example: ",a\nr,1\n",
        test: (Is(&table::FORMAT), |it| it.is_cornerless() && it.is_binary),
    },
    Rule {
        name: "two lines of two zeros and ones",
        example: "0 1\n1 0\n",
        test: (Either, |it| {
            it.wants_graph
                && it.width <= 2
                && it.is_bare()
                && it.length == it.rows().len()
                && !it.has_header()
        }),
    },
    Rule {
        name: "two columns of zeros and ones",
        example: "a,b\n0,1\n1,0\n",
        test: (Is(&table::FORMAT), |it| {
            it.width <= 2 && it.is_bare() && (!it.wants_graph || it.is_square() && it.has_header())
        }),
    },
    Rule {
        name: "one column of cells below a header",
        example: "pond,eel\nr,1\ns,0\n",
        test: (Is(&table::FORMAT), |it| has_one_column(it) && it.has_header()),
    },
    Rule {
        name: "a label and a 0 or 1 on each line",
        example: "r,1\ns,0\n",
        test: (Either, has_one_column),
    },
    Rule {
        name: "two fields on each line",
        example: "1 2\n2 3\n",
        test: (List, |it| it.width <= 2),
    },
    Rule {
        name: "edges to the vertices 0 and 1 that weigh 0 or 1",
        example: "2 1 1\n3 1 1\n4 0 1\n5 1 1\n",
        test: (List, |it| {
            it.wants_graph
                && it.is_binary
                && it.width == 3
                && it.header == Some(false)
                && !it.is_square()
                && !it.is_bare()
        }),
    },
    Rule {
        name: "zeros and ones in all fields but the first",
        example: "r 1 0\ns 0 1\n",
        test: (Is(&table::FORMAT), |it| {
            it.is_binary && (it.is_spreadsheet || it.is_even() || it.has_header() || it.width > 3)
        }),
    },
    Rule {
        name: "mostly text after the second field",
        example: "a 1 b c\nb 2 c d\n",
        test: (List, |it| !mostly(it.cells(), |field| !is_text(field))),
    },
    Rule {
        name: "only whole numbers between spaces, with no zero among the cells and none twice",
        example: "1 2\n2 3 4\n3 4 5\n",
        test: (List, |it| {
            let is_set =
                |line: &Record| line.fields(0).all(|it| whole(it).is_some()) && !has_repeats(line);
            let is_bare = it.is_spaced && !it.is_spreadsheet && !it.sample.text.contains('"');
            is_bare
                && it.is_cornerless()
                && it.list.records.iter().all(is_set)
                && it.cells().all(|it| it != "0")
        }),
    },
    Rule {
        name: "numbers with a label for each row and column",
        example: "pond,eel,newt\nr,5,0\ns,2,7\n",
        test: (Is(&table::FORMAT), |it| {
            it.is_cornerless() || it.has_header() && it.has_words_first && it.has_distinct_firsts
        }),
    },
    Rule {
        name: "five or more columns of numbers",
        example: "5,0,2,1,0\n0,3,0,0,9\n",
        test: (Is(&table::FORMAT), |it| {
            let are_counts = it.is_even() && mostly(it.rows().iter(), has_repeats);
            it.width > 4 && (it.is_spreadsheet || it.has_header() || are_counts && !it.wants_graph)
        }),
    },
    Rule {
        name: "only numbers, with fractions in the second field",
        example: "0.5 0.25 0\n0 0.5 1\n",
        test: (Is(&table::FORMAT), |it| {
            !has_whole_seconds(it) && it.is_even() && !it.has_words_first
        }),
    },
    Rule {
        name: "a square of five or more numbers on each line",
        example: "0 2 0 0 3\n2 0 5 0 0\n0 5 0 1 0\n0 0 1 0 0\n3 0 0 0 0\n",
        test: (Is(&table::FORMAT), |it| {
            it.wants_graph && it.is_square() && it.is_even() && it.width > 4
        }),
    },
    Rule {
        name: "a small square of numbers with zeros or a header",
        example: "0 2 3\n2 0 5\n3 5 0\n",
        test: (Either, |it| {
            let has_zero = it.cells().any(|field| cell(field) == Some(Cell::Zero));
            it.wants_graph && it.is_square() && it.is_even() && (has_zero || it.has_header())
        }),
    },
    Rule {
        name: "two numbered vertices and a weight",
        example: "1 2 7\n2 3 7\n3 4 9\n4 1 2\n",
        test: (List, |it| it.wants_graph),
    },
    Rule {
        name: "columns of counts in a spreadsheet",
        example: "5,0,2,1\n0,3,0,0\n",
        test: (Is(&table::FORMAT), |it| {
            it.is_spreadsheet && (!has_whole_seconds(it) || it.width > 3)
        }),
    },
    Rule {
        name: "numbers that are no sets",
        example: "5 0 5\n0 3 1\n",
        test: (Either, |it| {
            let has_repeats = it.rows().iter().any(has_repeats);
            it.is_spreadsheet || it.is_even() && (it.has_header() || has_repeats)
        }),
    },
    Rule { name: "lists of numbers", example: "1 2 3\n2 3 4\n", test: (List, |_| true) },
];

/// Which list?
pub const LISTS: &[FieldRule] = &[
    Rule {
        name: "a vertex and its neighbours on each line",
        example: "a b c d\nb c\nc\nd\n",
        test: (Is(&adjlist::FORMAT), has_neighbours),
    },
    Rule {
        name: "two labels on each line",
        example: "a b\nb c\n",
        test: (Edges, |it| it.wants_graph),
    },
    Rule {
        name: "a header above pairs",
        example: "row,column\nr,a\n",
        test: (Pairs, |it| {
            it.list.first == First::Header
                && (it.is_spreadsheet || is_even_list(it) && (is_paired(it) || !it.is_spaced))
        }),
    },
    Rule {
        name: "two fields of labels in a spreadsheet",
        example: "r,a\ns,b\n",
        test: (Pairs, |it| {
            it.is_spreadsheet
                && (is_paired(it) || is_even_list(it) && !shares_labels(it.list.body()))
        }),
    },
    Rule {
        name: "text below a blank corner",
        example: ",a,b,c\nr,T,F,T\ns,F,T,T\n",
        test: (Is(&table::FORMAT), |it| {
            it.is_spreadsheet && it.has_header() && it.top().is_some_and(|top| top.indent() == 1)
        }),
    },
    Rule {
        name: "lines of labels in a spreadsheet",
        example: "a,b,c\nb,d\n",
        test: (SetsOrPairs, |it| it.is_spreadsheet),
    },
    Rule {
        name: "two labels and a separator on each line",
        example: "a,b\nb,c\n",
        test: (SetsOrPairs, |it| {
            let has_title = it.list.records.len() < it.sheet.records.len();
            is_paired(it) && !has_title && !it.list.body().is_empty() && !it.is_spaced
        }),
    },
    Rule {
        name: "labels with spaces that come again",
        example: "rye bread,milk,eggs\nrye bread,tea\n",
        test: (Baskets, |it| !all_distinct(phrases(it))),
    },
    Rule {
        name: "bars between its labels",
        example: "a|b|c\nb|d\n",
        test: (Baskets, |it| {
            it.sheet.separator == Separator::Bar
                && !it.sample.content(&MARKS).any(|line| line.contains([' ', '\t', ',']))
        }),
    },
    Rule { name: "a list of labels on each line", example: "a b c\nb d\n", test: (Sets, |_| true) },
];

pub fn first_rule(rules: &'static [FieldRule], survey: &Survey) -> &'static FieldRule {
    rules.iter().find(|rule| (rule.test.1)(survey)).expect("the last rule always fits")
}

/// The format, and the name of the rule that chose it.
pub fn format(survey: &Survey, report: &mut Report) -> Result<(Definition, &'static str)> {
    let mut rule = first_rule(SHAPES, survey);
    if let List = rule.test.0 {
        rule = first_rule(LISTS, survey);
    }
    let unsure = |what: &str, format: &str| {
        let (list, other) = match survey.wants_graph {
            true => ("edges", "edges"),
            false => ("row,column pairs", "pairs"),
        };
        let message = format!(
            "this could be {what} or a list of {list}; give --format {format} or --format {other}"
        );
        Err(Error::ambiguous(survey.list.records.first().map_or(1, |it| it.line), message))
    };
    let definition = match rule.test.0 {
        Is(definition) => *definition,
        List | Either if survey.is_spaced && !survey.wants_graph && !survey.has_words_first => {
            return unsure("a table, sets, a hypergraph", "table, --format sets, --format hmetis");
        }
        List | Either => return unsure("a table", "table"),
        SetsOrPairs => {
            let has_spaces =
                survey.list.records.iter().flat_map(|it| it.fields(0)).any(|it| it.contains(' '));
            let is_plain = !has_spaces && survey.sheet.separator != Separator::Bar;
            return unsure("a set on each line", if is_plain { "sets" } else { "baskets" });
        }
        Pairs => {
            refuse_zeros(survey.list.body())?;
            objections::to_pairs(&survey.list).map(|()| pairs::FORMAT)?
        }
        Edges => objections::to_edges(&survey.list, survey.is_spaced).map(|()| edges::FORMAT)?,
        Baskets => objections::to_baskets(survey.sheet, report).map(|()| baskets::FORMAT)?,
        Sets => {
            objections::to_sets(survey.sample, report)?;
            if phrases(survey).next().is_some() {
                let message = "members were split at spaces too; give --format baskets if a label \
                               may have spaces in it, or --format gmt if that is the format";
                report.warn(None, message);
            }
            sets::FORMAT
        }
    };
    Ok((definition, rule.name))
}

/// A third field that is 0 probably says "absent", which pairs cannot express.
fn refuse_zeros(body: &[Record]) -> Result<()> {
    let message = "the third field may say that this pair is absent; remove such lines, or give \
                   --format pairs to count every line as a 1";
    body.iter().find(|it| has_zero(it)).map_or(Ok(()), |it| Err(Error::ambiguous(it.line, message)))
}

fn has_named_sets(it: &Survey) -> bool {
    let is_spaced = |line: &str| words(line).eq(SEMICOLONS.split(line));
    !it.wants_graph
        && it.sheet.separator != Separator::Tab
        && sets::are_named(it.sample)
        && it.sample.content(&MARKS).all(is_spaced)
}

fn has_repeats(row: &Record) -> bool {
    !all_distinct(row.fields(0))
}

fn has_text_second(it: &Survey) -> bool {
    // In "a - b", the dash is no cell.
    let joins =
        |row: &Record| is_text(row.get(2)) && !is_number(row.get(1)) && row.get(1).len() == 1;
    !mostly(it.column(1), |field| !is_text(field)) || it.width == 3 && it.rows().iter().all(joins)
}

fn has_whole_seconds(it: &Survey) -> bool {
    it.column(1).all(|field| whole(field).is_some())
}

fn has_one_column(it: &Survey) -> bool {
    !it.wants_graph && it.is_spreadsheet && it.width <= 2 && it.is_binary && it.has_distinct_firsts
}

/// Pairs may have numbers after them too, but those are few, seldom 0, and often named as measures.
fn has_cells_after_labels(it: &Survey) -> bool {
    let has_two_labels = has_text_second(it) || it.has_field_names && !it.has_distinct_firsts;
    let Some(top) = it.top().filter(|_| has_two_labels && it.is_even()) else { return false };
    let fields = it.rows()[0].fields(0).count();
    let is_cells = |&field: &usize| {
        !it.column(field).any(is_text) && it.column(field).any(|it| !it.is_empty())
    };
    let cells = Vec::from_iter((2..fields).filter(is_cells));
    let is_absent = |text: &str| cell(text) == Some(Cell::Zero);
    let has_absences = cells.iter().any(|&field| it.column(field).any(is_absent));
    let is_list = it.has_header() && (named_ends(top).is_some() || top.fields(0).any(is_measure));
    let bits = cells.iter().filter(|&&field| it.column(field).all(is_binary)).count();
    has_absences && bits > 2 && (!it.has_header() || named_ends(top).is_none())
        || !is_list
            && (has_absences && cells.len() > 1 || it.has_header() && 2 * cells.len() > fields + 1)
}

/// "sample1" is a field's name, but beside "sample2" it is a column's label.
fn has_serial_header(it: &Survey) -> bool {
    let Some(top) = it.top().filter(|_| it.has_header() && it.width > 2) else { return false };
    let series = stem(top.get(1));
    series != top.get(1)
        && series == stem(top.get(2))
        && series != stem(top.get(0))
        && it.has_words_first
        && it.has_distinct_firsts
}

/// Any list may be called `.lst`, so edges with weights stay edges.
fn is_named_as_lists(it: &Survey) -> bool {
    let lines = &it.list.records;
    let may_weigh = || is_even_list(it) && column(lines, 2).all(is_number);
    let are_lists = || all_distinct(column(lines, 0)) && shares_labels(lines) && !may_weigh();
    it.wants_graph && it.extension == "lst" && (adjlist::has_colons(it.sample) || are_lists())
}

/// Each vertex has one line, and the lines are uneven, unlike those of edges with weights.
fn has_neighbours(it: &Survey) -> bool {
    let lines = &it.list.records;
    let heads = HashSet::from_iter(column(lines, 0));
    let widths = HashSet::from_iter(lines.iter().map(Record::width));
    let mut others = lines.iter().flat_map(|it| it.fields(1)).filter(|it| !it.is_empty());
    let is_closed = match it.sheet.complete {
        true => widths.len() > 1 && others.all(|it| heads.contains(it)),
        false => widths.len() > 3 && others.all(|it| !it.starts_with(['{', '#'])),
    };
    let is_wide = widths.iter().any(|&it| it > 2);
    it.wants_graph && heads.len() == lines.len() && is_wide && is_closed
}

fn is_paired(it: &Survey) -> bool {
    it.list.body().iter().all(|line| line.width() == 2)
}

fn is_even_list(it: &Survey) -> bool {
    it.list.records.iter().all(|line| line.width() == it.list.records[0].width())
}

/// Whether the third field holds the same labels as the first two, as members of sets would.
fn shares_labels(body: &[Record]) -> bool {
    let labels: HashSet<&str> = column(body, 0).chain(column(body, 1)).collect();
    column(body, 2).any(|it| labels.contains(it))
}

/// The fields with a space in them, where most lines have a separator and no quotes protect them.
fn phrases<'a>(it: &'a Survey) -> impl Iterator<Item = &'a str> {
    let lines = it.sheet.records.iter().filter(|line| !line.comment);
    let applies = !it.is_spaced && mostly(lines.clone(), |line| line.width() > 1);
    let is_quoted = |field: &str| {
        it.sample.text.contains('"') && it.sample.text.contains(&format!("\"{field}\""))
    };
    let phrases = lines.filter(move |_| applies).flat_map(|line| line.fields(0));
    phrases
        .filter(|field| field.contains(' ') && !field.contains(": "))
        .take(100)
        .filter(move |field| !is_quoted(field))
}
