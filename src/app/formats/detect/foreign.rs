//! Formats that lbcert knows but does not read. Each is refused by name, with a way out.

use foldhash::HashSet;

use super::super::definition::Rule;
use super::super::text::lines::Sample;
use super::super::text::marked::MARKS;
use super::super::text::number::is_number;
use super::super::text::words::{Words, words};
use crate::app::data::{Error, Result};

pub struct Foreign {
    /// With spaces between.
    pub extensions: &'static str,
    /// A format without one has no example either.
    signature: fn(&Sample) -> bool,
    way_out: &'static str,
}

const AS_GRAPH: &str = "save it as GraphML or GML, or with an edge's two labels on each line";
const AS_TABLE: &str = "save its zeros and ones as a CSV table";
const AS_EITHER: &str = "save it as a CSV table, or with a set or an edge on each line";
pub const RELATIONS: &str = "give --ignore-column 2, with --format adjlist for a graph or with \
                             --format pairs for a matrix";
pub const GENE_ORDERS: &str =
    "save the groups of genes that should be consecutive, one on each line";

pub const FORMATS: &[Rule<Foreign>] = &[
    Rule {
        name: "a graph in DOT",
        example: "graph G {\n  a -- b;\n}\n",
        test: Foreign { extensions: "dot gv", signature: is_dot, way_out: AS_GRAPH },
    },
    Rule {
        name: "a network in SIF",
        example: "",
        test: Foreign { extensions: "sif", signature: |_| false, way_out: RELATIONS },
    },
    Rule {
        name: "a Pabulib election",
        example: "META\nkey;value\n",
        test: Foreign {
            extensions: "pb",
            signature: |it| opens_with(it, &["meta"]) && it.text.contains("key;value"),
            way_out: "save each vote's projects on a line, and give --format sets",
        },
    },
    Rule {
        name: "sequences in FASTA",
        example: ">a\nACGT\n>b\nACGA\n",
        test: Foreign {
            extensions: "fa fasta faa fna",
            signature: |it| {
                records(it).is_some_and(|mut lines| lines.all(|line| !line.contains([' ', '\t'])))
            },
            way_out: AS_TABLE,
        },
    },
    Rule {
        name: "gene orders",
        example: ">A\na b c |\n>B\na -c b |\n",
        test: Foreign {
            extensions: "ug",
            signature: |it| records(it).is_some(),
            way_out: GENE_ORDERS,
        },
    },
    Rule {
        name: "directed graphs in digraph6",
        example: "&BP_\n",
        test: Foreign {
            extensions: "d6",
            signature: is_digraph6,
            way_out: "nauty's underlyingg turns them into graph6",
        },
    },
    Rule {
        name: "a graph in GEXF",
        example: "<gexf>\n",
        test: Foreign {
            extensions: "gexf",
            signature: |it| is_markup(it) && it.text.contains("<gexf"),
            way_out: AS_GRAPH,
        },
    },
    Rule {
        name: "XML or HTML",
        example: "<?xml version=\"1.0\"?>\n<graph/>\n",
        test: Foreign { extensions: "xgmml", signature: is_markup, way_out: AS_EITHER },
    },
    Rule {
        name: "JSON",
        example: "{\"a\": [1]}\n",
        test: Foreign {
            extensions: "",
            signature: |it| {
                first(it).is_some_and(|line| {
                    ["{\"", "{ \"", "[[", "[{", "[\""].iter().any(|start| line.starts_with(start))
                        || ["{", "["].contains(&line)
                })
            },
            way_out: AS_EITHER,
        },
    },
    Rule {
        name: "NEXUS",
        example: "#NEXUS\nbegin data;\n",
        test: Foreign {
            extensions: "nex nexus",
            signature: |it| opens_with(it, &["#nexus"]),
            way_out: AS_TABLE,
        },
    },
    Rule {
        name: "a tree in Newick",
        example: "((a,b),c);\n",
        test: Foreign {
            extensions: "nwk newick",
            signature: |it| {
                first(it).is_some_and(|line| line.starts_with('(') && line.ends_with(';'))
            },
            way_out: AS_EITHER,
        },
    },
    Rule {
        name: "ARFF",
        example: "@relation r\n@data\n",
        test: Foreign {
            extensions: "arff",
            signature: |it| has_line(it, "@relation"),
            way_out: AS_TABLE,
        },
    },
    Rule {
        name: "a formula in CNF",
        example: "p cnf 2 1\n1 -2 0\n",
        test: Foreign {
            extensions: "cnf wcnf",
            signature: |it| has_line(it, "p cnf") || has_line(it, "p wcnf"),
            way_out: AS_EITHER,
        },
    },
    Rule {
        name: "a graph in LEDA",
        example: "LEDA.GRAPH\nstring\n",
        test: Foreign {
            extensions: "gw lgr",
            signature: |it| has_line(it, "leda.graph"),
            way_out: AS_GRAPH,
        },
    },
    Rule {
        name: "a network in DL",
        example: "DL n=2\ndata:\n",
        test: Foreign {
            extensions: "dl",
            signature: |it| {
                opens_with(it, &["dl"]) && it.text.to_ascii_lowercase().contains("data:")
            },
            way_out: AS_EITHER,
        },
    },
    Rule {
        name: "a graph in GDF, VNA or TLP",
        example: "nodedef>name\n",
        test: Foreign {
            extensions: "gdf vna tlp",
            signature: |it| {
                first(it).is_some_and(|line| line.starts_with("nodedef>"))
                    || opens_with(it, &["*node", "*tie", "(tlp"])
            },
            way_out: AS_GRAPH,
        },
    },
    Rule {
        name: "a graph in LGL",
        example: "# a\nb\nc\n# b\nc\n",
        test: Foreign { extensions: "lgl", signature: is_lgl, way_out: AS_GRAPH },
    },
    Rule {
        name: "a graph in TGF",
        example: "1 ash\n2 elm\n#\n1 2\n",
        test: Foreign {
            extensions: "tgf",
            signature: is_tgf,
            way_out: "if its edges follow a line with #, --skip passes over that line and all above it",
        },
    },
    Rule {
        name: "a Steiner tree problem in STP",
        example: "SECTION Graph\nNodes 2\n",
        test: Foreign {
            extensions: "stp",
            signature: |it| has_line(it, "section graph"),
            way_out: AS_GRAPH,
        },
    },
    Rule {
        name: "a problem in TSPLIB",
        example: "NAME: a\nDIMENSION: 2\nEDGE_DATA_SECTION\n",
        test: Foreign {
            extensions: "tsp hcp",
            signature: |it| {
                it.content(&[]).any(|line| line.ends_with("_SECTION"))
                    && it.text.contains("DIMENSION")
            },
            way_out: AS_GRAPH,
        },
    },
    Rule {
        name: "genome annotations in VCF, GFF or BED",
        example: "##fileformat=VCFv4.2\n",
        test: Foreign {
            extensions: "vcf gff gff3 gtf bed",
            signature: |it| {
                it.text.starts_with("##fileformat=") || opens_with(it, &["##gff-version"])
            },
            way_out: AS_EITHER,
        },
    },
    Rule {
        name: "a formal context in CXT",
        example: "",
        test: Foreign { extensions: "cxt", signature: |_| false, way_out: AS_TABLE },
    },
    Rule {
        name: "a Harwell-Boeing matrix",
        example: "",
        test: Foreign {
            extensions: "hb rb rua rsa psa pua",
            signature: |_| false,
            way_out: "save it in Matrix Market",
        },
    },
    Rule {
        name: "gene sets in GMX",
        example: "",
        test: Foreign {
            extensions: "gmx",
            signature: |_| false,
            way_out: "swap its rows and columns, which makes it GMT",
        },
    },
];

/// Fails if the content or else the extension is that of a foreign format.
pub fn refuse(sample: &Sample, extension: &str) -> Result<()> {
    let is_named =
        |it: &&Rule<Foreign>| it.test.extensions.split_whitespace().any(|it| it == extension);
    let found = FORMATS
        .iter()
        .find(|it| (it.test.signature)(sample))
        .or_else(|| FORMATS.iter().find(is_named));
    found.map_or(Ok(()), |Rule { name, test, .. }| {
        Err(Error::new(format!("found {name}, which lbcert does not read; {}", test.way_out)))
    })
}

fn first<'a>(sample: &'a Sample) -> Option<&'a str> {
    sample.content(&[]).next()
}

/// Whether the file's first word is one of these, in any case.
fn opens_with(sample: &Sample, keywords: &[&str]) -> bool {
    let word = first(sample).map_or("", |line| words(line).word());
    keywords.iter().any(|it| it.eq_ignore_ascii_case(word))
}

/// Whether the first line that is no comment opens with these words, in any case.
fn has_line(sample: &Sample, start: &str) -> bool {
    let is_comment = |line: &&str| ["c", "33D32945"].contains(&words(line).word());
    let line = sample.content(&MARKS).find(|it| !is_comment(it)).unwrap_or("");
    let mut own = words(line);
    words(start).all(|word| word.eq_ignore_ascii_case(own.word()))
}

/// `graph`, `digraph` or `strict`, then perhaps a name, then a brace.
fn is_dot(sample: &Sample) -> bool {
    let mut text = sample.text.trim_start();
    while let Some((_, end)) =
        [("/*", "*/"), ("//", "\n"), ("#", "\n")].iter().find(|it| text.starts_with(it.0))
    {
        text = text.split_once(end).map_or("", |it| it.1.trim_start());
    }
    text.split_once('{').is_some_and(|(head, _)| {
        let mut head = words(head).skip_while(|it| it.eq_ignore_ascii_case("strict"));
        let keyword = head.next().unwrap_or("").to_ascii_lowercase();
        ["graph", "digraph"].contains(&&*keyword) && head.nth(1).is_none()
    })
}

/// The lines below headings that open with `>`, if the file consists of such records.
fn records<'a>(sample: &'a Sample) -> Option<impl Iterator<Item = &'a str>> {
    let lines = sample.content(&['#']);
    let is_heading = |line: &&str| line.starts_with('>');
    let (first, mut below) =
        (lines.clone().next()?, lines.clone().filter(move |it| !is_heading(it)).peekable());
    // A table or a list may have a label such as ">5cm", but hardly alone on the first line.
    let is_alone = words(first).nth(1).is_none() && !first.contains([',', ';']);
    let is_sequence = below
        .peek()
        .is_some_and(|it| it.len() > 20 && words(it).nth(1).is_none() && !it.contains([',', ';']));
    let mut headings = lines.filter(is_heading);
    let are_names =
        headings.clone().count() > 1 && headings.all(|it| !it.contains([',', ';', '\t']));
    (is_heading(&first) && below.peek().is_some() && (is_alone || is_sequence || are_names))
        .then_some(below)
}

fn is_digraph6(sample: &Sample) -> bool {
    let is_one = |line: &str| {
        let code = line.strip_prefix('&').unwrap_or("");
        !code.is_empty() && code.bytes().all(|byte| (b'?'..=b'~').contains(&byte))
    };
    first(sample)
        .is_some_and(|it| it.starts_with(">>digraph6<<") || sample.content(&[]).all(is_one))
}

fn is_markup(sample: &Sample) -> bool {
    let starts = ["<?xml", "<!", "<gexf", "<html", "<graph"];
    first(sample).is_some_and(|line| starts.iter().any(|it| line.starts_with(it)))
}

/// `# vertex` above its neighbours, one on each line and perhaps with a weight.
fn is_lgl(sample: &Sample) -> bool {
    if !opens_with(sample, &["#"]) {
        return false;
    }
    let (heads, others): (Vec<_>, Vec<_>) =
        sample.content(&[]).map(words).partition(|it| it.clone().word() == "#");
    let neighbours = HashSet::from_iter(others.iter().map(|it| it.clone().word()));
    let is_weighted =
        |it: &_| Words::clone(it).skip(1).all(is_number) && Words::clone(it).nth(2).is_none();
    heads.len() > 1
        && heads.iter().all(|it| it.clone().take(3).count() == 2)
        && heads.iter().any(|it| it.clone().nth(1).is_some_and(|it| neighbours.contains(it)))
        && others.iter().all(is_weighted)
}

/// A line for each vertex with its label, a line with only `#`, and then the edges.
fn is_tgf(sample: &Sample) -> bool {
    let mut lines = sample.content(&[]).map(words);
    let vertices = Vec::from_iter(lines.by_ref().take_while(|it| !it.clone().eq(["#"])));
    let ids = HashSet::from_iter(vertices.iter().map(|it| it.clone().word()));
    let is_id = |word: &str| ids.contains(word);
    ids.len() == vertices.len()
        && vertices.iter().any(|it| it.clone().nth(1).is_some_and(|label| !is_id(label)))
        && !ids.iter().any(|it| it.starts_with('#'))
        && lines.clone().next().is_some()
        && lines.all(|it| it.take(2).filter(|it| is_id(it)).count() == 2)
}
