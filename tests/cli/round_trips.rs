//! Random matrices and graphs are written in each format, and must be read back as they were.

use fastrand::Rng;

use crate::read::{self, Options, Part, Source};
use crate::support::Content;

const CASES: u64 = 300;

/// Pieces of labels: all need care in some format, and none is lost to trimming.
const AWKWARD: [&str; 12] =
    ["a b", "x,y", "q\"q", "é", "漢", "1;2", "p|q", "t\tt", "0.5", "#", "'", "<&>"];

struct Case {
    random: Rng,
    rows: Vec<String>,
    columns: Vec<String>,
    cells: Vec<Vec<bool>>,
    names: Names,
    is_graph: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Names {
    From(usize),
    Words,
    Awkward,
}

impl Case {
    fn new(seed: u64, names: Names, is_graph: bool) -> Self {
        let mut random = Rng::with_seed(seed);
        let most = if seed.is_multiple_of(25) { 80 } else { 9 };
        let (height, width, density) = (random.usize(1..most), random.usize(1..most), random.f64());
        let mut label = |letter: &str, index: usize| match names {
            Names::From(first) => (first + index).to_string(),
            Names::Words => format!("{letter}{index}"),
            Names::Awkward => format!("{letter}{}{index}", random.choice(AWKWARD).unwrap()),
        };
        let rows: Vec<_> = (0..height).map(|it| label("r", it)).collect();
        let columns =
            if is_graph { rows.clone() } else { (0..width).map(|it| label("c", it)).collect() };
        let mut cells = vec![vec![false; columns.len()]; height];
        for (i, j) in (0..height).flat_map(|i| (0..columns.len()).map(move |j| (i, j))) {
            cells[i][j] =
                if is_graph && j <= i { j < i && cells[j][i] } else { random.f64() < density };
        }
        Self { random, rows, columns, cells, names, is_graph }
    }

    /// Becomes the next case with this many rows and columns. A smaller one shows no format.
    fn at_least(&mut self, size: usize) -> &mut Self {
        while self.rows.len().min(self.columns.len()) < size {
            *self = Self::new(self.random.u64(..), self.names, self.is_graph);
        }
        self
    }

    fn row(&self, i: usize) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&j| self.cells[i][j])
    }

    fn ones(&self) -> Vec<(usize, usize)> {
        (0..self.rows.len()).flat_map(|i| self.row(i).map(move |j| (i, j))).collect()
    }

    /// The ones in any order, some twice; each edge from one end or both.
    fn listed(&mut self) -> Vec<(usize, usize)> {
        let mut listed = Vec::new();
        for (i, j) in self.ones().into_iter().filter(|(i, j)| !self.is_graph || i < j) {
            for _ in 0..1 + self.random.usize(..5) / 4 {
                listed.push(if self.is_graph && self.random.bool() { (j, i) } else { (i, j) });
            }
        }
        self.random.shuffle(&mut listed);
        listed
    }

    /// What `format` can hold of the case: lists know only the labels that they use.
    fn content(&self, format: &str) -> Content {
        let ones: Vec<_> = self
            .ones()
            .iter()
            .map(|&(i, j)| (self.rows[i].clone(), self.columns[j].clone()))
            .collect();
        let (mut rows, mut columns) = (self.rows.clone(), self.columns.clone());
        if matches!(format, "sets" | "pairs" | "acs" | "gmt") {
            columns.retain(|label| ones.iter().any(|it| it.1 == *label));
        }
        if format == "pairs" {
            rows.retain(|label| ones.iter().any(|it| it.0 == *label));
        }
        Content {
            rows: rows.into_iter().collect(),
            columns: columns.into_iter().collect(),
            ones: ones.into_iter().collect(),
        }
    }
}

fn quoted(label: &str) -> String {
    match label.contains(|c: char| !c.is_alphanumeric()) {
        true => format!("\"{}\"", label.replace('"', "\"\"")),
        false => label.to_owned(),
    }
}

fn line(fields: impl IntoIterator<Item = String>, separator: &str) -> String {
    fields.into_iter().collect::<Vec<_>>().join(separator) + "\n"
}

/// Also reads each file again with the layout that was reported, as `check` does, and writes its
/// rows back in two parts, as `repair` does.
fn round_trip(
    format: &str,
    name: &str,
    names: Names,
    is_graph: bool,
    write: fn(&mut Case) -> String,
) {
    for seed in 0..CASES {
        let mut case = Case::new(seed, names, is_graph);
        let (text, expected) = (write(&mut case), case.content(format));
        let read = |text: &[u8], options: &Options| {
            let content = Content::read(name, text, is_graph, options);
            content
                .unwrap_or_else(|error| {
                    panic!("seed {seed}: {error}\n{}", String::from_utf8_lossy(text))
                })
                .0
        };
        assert_eq!(read(text.as_bytes(), &Options::default()), expected, "seed {seed}\n{text}");
        if is_graph {
            continue;
        }
        let options = Options { keep_text: true, ..Options::default() };
        let mut matrix = read::matrix(Source::bytes(name, text.clone()), &options).unwrap();
        assert_eq!(matrix.report.layout.format, format.parse().ok(), "seed {seed}\n{text}");
        assert_eq!(
            read(text.as_bytes(), &Options { layout: matrix.report.layout.clone(), ..options }),
            expected
        );

        if case.random.bool() {
            matrix.transpose().unwrap();
        }
        let dropped: Vec<u32> = (0..matrix.rows()).filter(|_| case.random.bool()).collect();
        for part in [Part::Kept, Part::Dropped] {
            let (saved_as, is_own) = match case.random.usize(..6) {
                0 => ("part.csv", false),
                1 => ("part", false),
                _ => (name, true),
            };
            let written = read::write_part(&matrix, &dropped, part, saved_as);
            let written = written.unwrap_or_else(|error| panic!("seed {seed}: {error}\n{text}"));
            let (mut ones, rows) = (expected.ones.clone(), matrix.row_labels.index());
            ones.retain(|(row, column)| {
                let row = rows.get(if matrix.transposed { column } else { row }).unwrap();
                dropped.contains(&row) == (part == Part::Dropped)
            });
            let (shown, options) = (&written.text, Options::default());
            let again = Content::read(saved_as, shown.as_bytes(), false, &options);
            assert_eq!(again.unwrap().0.ones, ones, "seed {seed}\n{shown}");
            assert!(!is_own || written.warning.is_none(), "seed {seed}\n{text}\n{shown}");
        }
    }
}

#[test]
fn sets() {
    round_trip("sets", "m.sets", Names::Awkward, false, |case| {
        let separator = case.random.choice([" ", "\t", ",", ", "]).unwrap();
        let members = |i| line(case.row(i).map(|j| quoted(&case.columns[j])), separator);
        (0..case.rows.len()).map(|i| format!("{}: {}", quoted(&case.rows[i]), members(i))).collect()
    });
}

fn table(case: &mut Case) -> String {
    let separator = case.random.choice([",", ";", "\t"]).unwrap();
    let spellings = [["0", "1"], ["FALSE", "TRUE"], ["0.0", "1.0"], ["no", "yes"]];
    let spelling = case.random.choice(spellings).unwrap();
    let corner = case.random.choice([Some(String::new()), Some("\"\"".to_owned())]).unwrap();
    let mut text =
        line(corner.into_iter().chain(case.columns.iter().map(|it| quoted(it))), separator);
    for (label, cells) in case.rows.iter().zip(&case.cells) {
        let cells = cells.iter().map(|&cell| spelling[usize::from(cell)].to_owned());
        text += &line([quoted(label)].into_iter().chain(cells), separator);
    }
    text
}

#[test]
fn tables() {
    round_trip("table", "m.csv", Names::Awkward, false, table);
    round_trip("table", "m.csv", Names::From(1), false, table);
    round_trip("table", "g.csv", Names::Awkward, true, table);
}

fn list(case: &mut Case, header: [&str; 2], separators: &[&str]) -> String {
    let separator = *case.random.choice(separators).unwrap();
    let mut text = line(header.map(str::to_owned), separator);
    for (i, j) in case.listed() {
        text += &line([quoted(&case.rows[i]), quoted(&case.columns[j])], separator);
    }
    let lone = (0..case.rows.len()).filter(|&i| case.is_graph && case.row(i).next().is_none());
    text + &lone.map(|i| quoted(&case.rows[i]) + "\n").collect::<String>()
}

#[test]
fn pairs() {
    for names in [Names::Awkward, Names::From(0)] {
        round_trip("pairs", "m.csv", names, false, |it| {
            list(it, ["site", "species"], &[",", ";", "\t"])
        });
    }
}

#[test]
fn edges() {
    for (file, names) in
        [("g.csv", Names::Awkward), ("g.csv", Names::From(0)), ("g.edges", Names::Awkward)]
    {
        round_trip("edges", file, names, true, |it| {
            list(it, ["from", "to"], &[",", ";", "\t", " "])
        });
    }
    round_trip("edges", "g.edges", Names::From(0), true, |it| {
        list(it, ["#", "edges"], &[" ", "\t"])
    });
}

#[test]
fn acs() {
    round_trip("acs", "m.acs", Names::Words, false, |case| {
        let markers =
            |i| case.row(i).map(|j| case.columns[j].clone()).collect::<Vec<_>>().join(" ");
        let row = |i| format!("{}|0.{i};A,B:{} X u\nt{i}|1;A:c0 v T\n", case.rows[i], markers(i));
        (0..case.rows.len()).map(row).collect()
    });
}

fn mtx(case: &mut Case) -> String {
    let (height, width) = (case.rows.len(), case.columns.len());
    let symmetry = if case.is_graph { "symmetric" } else { "general" };
    let is_stored = |&(i, j): &(usize, usize)| !case.is_graph || i >= j;
    let places: Vec<_> =
        (0..width).flat_map(|j| (0..height).map(move |i| (i, j))).filter(is_stored).collect();
    let value = |(i, j): (usize, usize)| if case.cells[i][j] { "-2.5e-3" } else { "0.0" };
    let ones = places.iter().filter(|&&(i, j)| case.cells[i][j]);
    let (kind, lines): (_, Vec<_>) = match case.random.usize(..3) {
        0 => ("array real", places.iter().map(|&it| value(it).to_owned()).collect()),
        1 => (
            "coordinate real",
            places.iter().map(|&(i, j)| format!("{} {} {}", i + 1, j + 1, value((i, j)))).collect(),
        ),
        _ => ("coordinate pattern", ones.map(|(i, j)| format!("{} {}", i + 1, j + 1)).collect()),
    };
    let count = if kind == "array real" { String::new() } else { lines.len().to_string() };
    format!(
        "%%MatrixMarket matrix {kind} {symmetry}\n% made up\n{height} {width} {count}\n{}",
        line(lines, "\n")
    )
}

#[test]
fn matrix_market() {
    round_trip("mtx", "m", Names::From(1), false, mtx);
    round_trip("mtx", "g", Names::From(1), true, mtx);
}

#[test]
fn dimacs() {
    round_trip("dimacs", "g", Names::From(1), true, |case| {
        let edges: String =
            case.listed().iter().map(|(u, v)| format!("e {} {}\n", u + 1, v + 1)).collect();
        format!("c made up\np edge {} {}\n{edges}", case.rows.len(), case.ones().len() / 2)
    });
}

#[test]
fn metis() {
    round_trip("metis", "g.graph", Names::From(1), true, |case| {
        let flavours = [("", "", ""), ("1", "", " 7"), ("10 2", "3 4 ", ""), ("111", "1 2 ", " 9")];
        let (flags, leading, weight) = case.random.choice(flavours).unwrap();
        let vertex =
            |i| leading.to_owned() + &line(case.row(i).map(|j| format!("{}{weight}", j + 1)), " ");
        let lines: String = (0..case.rows.len()).map(vertex).collect();
        format!("% made up\n{} {} {flags}\n{lines}", case.rows.len(), case.ones().len() / 2)
    });
}

/// The size, and then the bits in sixes.
fn six_bit(vertices: usize, mut bits: Vec<bool>, padding: bool) -> String {
    let size =
        if vertices < 63 { vec![vertices] } else { vec![63, 0, vertices >> 6, vertices & 63] };
    bits.resize(bits.len().next_multiple_of(6), padding);
    let data = bits.chunks(6).map(|six| six.iter().fold(0, |all, &bit| 2 * all + usize::from(bit)));
    size.into_iter().chain(data).map(|it| char::from(it as u8 + 63)).collect::<String>() + "\n"
}

#[test]
fn graph6() {
    round_trip("graph6", "g", Names::From(0), true, |case| {
        let bits = (0..case.rows.len()).flat_map(|j| case.cells[j][..j].to_vec()).collect();
        case.random.choice(["", ">>graph6<<"]).unwrap().to_owned()
            + &six_bit(case.rows.len(), bits, false)
    });
}

#[test]
fn sparse6() {
    round_trip("graph6", "g.s6", Names::From(0), true, |case| {
        let (n, mut bits) = (case.rows.len(), Vec::new());
        let width = usize::BITS - (n - 1).leading_zeros();
        // Each edge is a jump to its larger end, then its smaller one. Padding may add a loop.
        for vertex in case.ones().into_iter().filter(|(v, u)| u < v).flat_map(<[usize; 2]>::from) {
            bits.push(false);
            bits.extend((0..width).rev().map(|bit| vertex >> bit & 1 == 1));
        }
        format!(":{}", six_bit(n, bits, true))
    });
}

fn numbers(items: impl Iterator<Item = usize>, separator: &str) -> String {
    Vec::from_iter(items.map(|it| (it + 1).to_string())).join(separator)
}

fn plain(case: &mut Case) -> String {
    let (height, width) = (case.rows.len(), case.columns.len());
    let is_labelled = case.rows[0] != "1";
    let [zero, one] = case.random.choice([["0", "1"], ["-", "+"], [".", "1"]]).unwrap();
    let separator = case.random.choice(["", " ", ","]).unwrap();
    let mut text = format!("# made up\n{height} {width}\n");
    for (label, cells) in case.rows.iter().zip(&case.cells) {
        text += &if is_labelled { format!("{} ", quoted(label)) } else { String::new() };
        text += &line(cells.iter().map(|&it| if it { one } else { zero }.to_owned()), separator);
    }
    text
}

#[test]
fn plain_matrices() {
    round_trip("plain", "m.txt", Names::From(1), false, |case| plain(case.at_least(3)));
    round_trip("plain", "g.txt", Names::Awkward, true, |case| plain(case.at_least(3)));
    round_trip("plain", "m", Names::From(1), false, |case| {
        let digits = |cells: &Vec<bool>| line(cells.iter().map(|&it| u8::from(it).to_string()), "");
        case.at_least(2).cells.iter().map(digits).collect()
    });
}

#[test]
fn gmt() {
    round_trip("gmt", "m.gmt", Names::Words, false, |case| {
        let about = case.random.choice(["na", "", "a set, made up", "c1"]).unwrap();
        let members = |i| line(case.row(i).map(|j| case.columns[j].clone()), "\t");
        (0..case.rows.len()).map(|i| format!("{}\t{about}\t{}", case.rows[i], members(i))).collect()
    });
}

#[test]
fn hmetis() {
    round_trip("hmetis", "m.hgr", Names::From(1), false, |case| {
        let (flags, weight) = case.random.choice([("", ""), (" 1", "3 "), (" 11", "2 ")]).unwrap();
        let (nets, vertices) = (case.rows.len(), case.columns.len());
        let lines: String =
            (0..nets).map(|i| format!("{weight}{}\n", numbers(case.row(i), " "))).collect();
        let vertex_weights = "5\n".repeat(if flags == " 11" { vertices } else { 0 });
        format!("% made up\n{nets} {vertices}{flags}\n{lines}{vertex_weights}")
    });
}

#[test]
fn preflib() {
    round_trip("preflib", "m", Names::From(1), false, |case| {
        let others =
            |i: usize| (0..case.columns.len()).filter(|&j| !case.cells[i][j]).collect::<Vec<_>>();
        let vote = |i| {
            format!(
                "{}: {{{}}},{{{}}}\n",
                i + 2,
                numbers(case.row(i), ", "),
                numbers(others(i).into_iter(), ",")
            )
        };
        let votes: String = (0..case.rows.len()).map(vote).collect();
        format!("# DATA TYPE: cat\n# NUMBER ALTERNATIVES: {}\n{votes}", case.columns.len())
    });
}

#[test]
fn pace() {
    round_trip("dimacs", "g.gr", Names::From(1), true, |case| {
        let problem = case.random.choice(["tw", "td", "cep", "ds"]).unwrap();
        let edges: String =
            case.listed().iter().map(|(u, v)| format!("{} {}\n", u + 1, v + 1)).collect();
        format!("c made up\np {problem} {} {}\n{edges}", case.rows.len(), case.ones().len() / 2)
    });
}

#[test]
fn adjacency_lists() {
    let write = |case: &mut Case| {
        let (colon, from_both) = (case.random.choice(["", ":"]).unwrap(), case.random.bool());
        let others = |i| {
            line(case.row(i).filter(|&j| from_both || j > i).map(|j| quoted(&case.rows[j])), " ")
        };
        (0..case.rows.len())
            .map(|i| format!("{}{colon} {}", quoted(&case.rows[i]), others(i)))
            .collect()
    };
    round_trip("adjlist", "g.adjlist", Names::Awkward, true, write);
    round_trip("adjlist", "g.lst", Names::From(1), true, write);
}

#[test]
fn many_labels_of_mixed_kinds_keep_their_identity() {
    let (mut random, mut text, mut ones) =
        (Rng::with_seed(1), String::from("row,column\n"), Vec::new());
    for _ in 0..60_000 {
        let number = random.u32(..150_000);
        let column =
            if number.is_multiple_of(7) { format!("0{number}") } else { number.to_string() };
        ones.push((format!("r{}", random.u32(..3000)), column));
        text += &format!("{},{}\r\n", ones[ones.len() - 1].0, ones[ones.len() - 1].1);
    }
    let (content, _) = Content::read("m.csv", text.as_bytes(), false, &Options::default()).unwrap();
    assert!(content.ones == ones.into_iter().collect());
}

#[test]
fn workbooks() {
    use crate::workbooks::{ods, text, xlsx};
    let ods_text =
        |it: &str| format!("<table:table-cell><text:p>{}</text:p></table:table-cell>", escape(it));
    for seed in 0..CASES {
        let mut case = Case::new(seed, Names::Awkward, seed.is_multiple_of(3));
        let is_ods = case.random.bool();
        let (row, blank, one, text): (_, _, _, &dyn Fn(&str) -> String) = match is_ods {
            false => ("row", "<c/>", "<c><v>1</v></c>", &text),
            true => (
                "table:table-row",
                "<table:table-cell/>",
                "<table:table-cell office:value-type='boolean' office:boolean-value='true'/>",
                &ods_text,
            ),
        };
        let header: String = case.columns.iter().map(|it| text(it)).collect();
        let mut rows = format!("<{row}>{blank}{header}</{row}>");
        for (label, cells) in case.rows.iter().zip(&case.cells) {
            let cells: String = cells.iter().map(|&it| if it { one } else { blank }).collect();
            rows += &format!("<{row}>{}{cells}</{row}>", text(label));
        }
        let book =
            if is_ods { ods(&format!("<table:table>{rows}</table:table>")) } else { xlsx(&rows) };
        let content = Content::read("-", &book, case.is_graph, &Options::default());
        assert_eq!(content.map(|it| it.0), Ok(case.content("table")), "seed {seed}\n{rows}");
    }
}

/// Escapes for XML, whose entities Pajek and GML share.
fn escape(label: &str) -> String {
    quick_xml::escape::escape(label).replace('\t', "&#9;")
}

fn pajek_text(case: &mut Case) -> String {
    let shift = if case.is_graph { 0 } else { case.rows.len() };
    let first_mode = if case.is_graph { String::new() } else { shift.to_string() };
    let mut text = format!("*Vertices {} {first_mode}\n", shift + case.columns.len());
    for (label, vertex) in case.rows[..shift].iter().chain(&case.columns).zip(1..) {
        text += &format!("{vertex} \"{}\" 0.5 0.5\n", escape(label));
    }
    let (heading, listed) = (case.random.choice(["Edges", "arcslist", "Matrix"]), case.listed());
    let rows = 0..case.rows.len();
    let neighbors = |i| line(case.row(i).map(|j| (shift + j + 1).to_string()), " ");
    let cells = |i: usize| line(case.cells[i].iter().map(|&it| u8::from(it).to_string()), " ");
    let lines: String = match heading {
        Some("Matrix") => rows.map(cells).collect(),
        Some("arcslist") => rows.map(|i| format!("{} {}", i + 1, neighbors(i))).collect(),
        _ => listed.iter().map(|(i, j)| format!("{} {} 2\n", shift + j + 1, i + 1)).collect(),
    };
    format!("{text}*{}\n{lines}", heading.unwrap())
}

#[test]
fn pajek() {
    round_trip("pajek", "m.net", Names::Awkward, false, pajek_text);
    round_trip("pajek", "g.net", Names::Awkward, true, pajek_text);
}

/// The nodes and edges in any order, on one line or many.
fn items(
    case: &mut Case,
    node: fn(usize, String) -> String,
    edge: fn(usize, usize) -> String,
) -> String {
    let mut items: Vec<_> = case.listed().into_iter().map(|(u, v)| edge(u, v)).collect();
    items.extend(case.rows.iter().enumerate().map(|(id, label)| node(id, escape(label))));
    case.random.shuffle(&mut items);
    items.join(case.random.choice([" ", "\n"]).unwrap())
}

#[test]
fn gml() {
    round_trip("gml", "g", Names::Awkward, true, |case| {
        let node = |id, label| format!("node [ id {id} label \"{label}\" ]");
        format!("graph [ {} ]", items(case, node, |u, v| format!("edge [ source {u} target {v} ]")))
    });
}

#[test]
fn graphml() {
    round_trip("graphml", "g", Names::Awkward, true, |case| {
        let node = |id, label| format!("<node id='n{id}'><data key='k'>{label}</data></node>");
        let items = items(case, node, |u, v| format!("<edge source='n{u}' target='n{v}'/>"));
        format!("<graphml><key id='k' attr.name='label'/><graph>{items}</graph></graphml>")
    });
}
