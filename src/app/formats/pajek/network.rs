//! Reads the sections of a Pajek file's first network.

use std::borrow::Cow;

use foldhash::HashSet;

use super::super::input::{Input, Want};
use super::super::options::Limits;
use super::super::text::entities;
use super::super::text::number::{expect_whole, index, is_nonzero, whole};
use super::super::text::words::words;
use crate::app::data::{Error, Pool, Report, Result, Tally, count};

const VERTICES_LINE: &str = "\"*Vertices COUNT\"";
/// How many lines of free text may stand above the network.
const TITLE_LINES: u32 = 20;
const UNLISTED: u32 = u32::MAX;

#[derive(Default)]
pub struct Network {
    pub vertices: u32,
    /// How many vertices are of the first mode, if there are two.
    pub first_mode: Option<u32>,
    /// Two vertices for each edge or arc.
    pub ends: Vec<u32>,
    /// What follows each pair of ends, if the text of a matrix is kept.
    pub values: Option<Pool>,
    pub has_arcs: bool,
    /// For each vertex up to the last that has a line: its index in `labels`, or `UNLISTED`.
    listed: Vec<u32>,
    labels: Pool,
}

impl Network {
    /// For a matrix, the network must have two modes and every edge must join them.
    pub fn read(input: &mut Input, want: Want) -> Result<Self> {
        let values = (input.options.keep_text && want == Want::Matrix).then(Pool::default);
        let mut parser = Parser {
            network: Self { values, ..Self::default() },
            want,
            limits: input.options.limits,
            section: Section::Start,
            titles: 0,
            has_vertices: false,
            has_edge_section: false,
            relations: HashSet::default(),
            other_networks: Tally::default(),
            zeros: Tally::default(),
        };
        input.lines.for_each(|number, line| parser.add(line.trim(), number))?;
        parser.finish(&mut input.report).map_err(|error| error.at(input.lines.number()))
    }

    pub fn label(&self, vertex: u32) -> Option<&str> {
        let index = self.listed.get(vertex as usize).filter(|&&it| it != UNLISTED)?;
        Some(self.labels.get(*index)).filter(|it| !it.is_empty())
    }
}

/// The name of a line such as `*Arcs :1 "likes"`, in lower case, and what follows it.
pub fn heading(line: &str) -> Option<(String, &str)> {
    let line = line.trim_start().strip_prefix('*')?.trim_start();
    let end = line.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(line.len());
    Some((line[..end].to_ascii_lowercase(), line[end..].trim_start()))
}

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Start,
    Vertices,
    Pairs {
        are_arcs: bool,
    },
    Lists {
        are_arcs: bool,
    },
    /// With the number of cells that have been read.
    Matrix(u64),
    /// A project's partition, vector or further network.
    Other,
}

struct Parser {
    network: Network,
    want: Want,
    limits: Limits,
    section: Section,
    titles: u32,
    has_vertices: bool,
    has_edge_section: bool,
    relations: HashSet<u64>,
    other_networks: Tally,
    zeros: Tally,
}

impl Parser {
    fn add(&mut self, line: &str, number: u64) -> Result<()> {
        if line.is_empty() || line.starts_with(['%', '#']) {
            return Ok(());
        }
        if let Some((name, rest)) = heading(line) {
            if let Some(expected) = self.missing_cells() {
                return Err(Error::unexpected(line, expected));
            }
            self.section = self.open(line, &name, rest, number)?;
            return Ok(());
        }
        match self.section {
            Section::Start if self.titles < TITLE_LINES => {
                self.titles += 1;
                Ok(())
            }
            Section::Start => {
                let expected = format!("{VERTICES_LINE}; --skip passes over a long title");
                Err(Error::unexpected(line, expected))
            }
            Section::Vertices => self.vertex(line),
            Section::Pairs { are_arcs } => {
                self.network.has_arcs |= are_arcs;
                self.pair(line, number)
            }
            Section::Lists { are_arcs } => {
                self.network.has_arcs |= are_arcs;
                self.list(line)
            }
            Section::Matrix(done) => self.cells(line, done),
            Section::Other => Ok(()),
        }
    }

    fn open(&mut self, line: &str, name: &str, rest: &str, number: u64) -> Result<Section> {
        let section = match name {
            "network" if self.has_vertices => {
                self.other_networks.add(number);
                return Ok(Section::Other);
            }
            "network" => return Ok(Section::Start),
            "partition" | "vector" | "permutation" | "cluster" | "hierarchy" => {
                return Ok(Section::Other);
            }
            _ if self.section == Section::Other => return Ok(Section::Other),
            "vertices" if !self.has_vertices => return self.size(rest).map(|()| Section::Vertices),
            _ if !self.has_vertices => return Err(Error::unexpected(line, VERTICES_LINE)),
            "edges" | "arcs" => Section::Pairs { are_arcs: name == "arcs" },
            "edgeslist" | "arcslist" => Section::Lists { are_arcs: name == "arcslist" },
            "matrix" => Section::Matrix(0),
            _ => {
                let expected = "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix";
                return Err(Error::unexpected(line, expected));
            }
        };
        self.relations.extend(rest.strip_prefix(':').and_then(|it| whole(words(it).word())));
        self.has_edge_section = true;
        Ok(section)
    }

    fn size(&mut self, line: &str) -> Result<()> {
        let mut words = words(line.split('%').next().unwrap_or(line));
        let vertices = expect_whole(words.word(), "the number of vertices")?;
        self.network.vertices = self.limits.admit(vertices, "vertices")?;
        self.has_vertices = true;
        match words.word() {
            "" if self.want == Want::Matrix => Err(Error::other_kind(
                "this is a graph (a one-mode Pajek network), not a matrix; run `lbcert interval` \
                 or `lbcert chordal` on it, or add the number of rows to this line"
                    .to_owned(),
            )),
            "" => Ok(()),
            word => {
                let expected = format!("a first mode of at most {}", count(vertices, "vertex"));
                let size = whole(word).filter(|&it| it <= vertices);
                let size = size.ok_or_else(|| Error::unexpected(word, expected))?;
                self.network.first_mode = Some(size as u32);
                words.end()
            }
        }
    }

    /// A number, then perhaps a label, then how the vertex is drawn.
    fn vertex(&mut self, line: &str) -> Result<()> {
        let Network { vertices, listed, labels, .. } = &mut self.network;
        let (word, rest) = first_word(line);
        let vertex = index(word, *vertices, "vertex")? as usize;
        listed.resize(listed.len().max(vertex + 1), UNLISTED);
        if listed[vertex] != UNLISTED {
            let found = format!("a second line for vertex {word}");
            return Err(Error::found(found, "another vertex, or *Edges or *Arcs"));
        }
        listed[vertex] = labels.push(entities::decode(&label(rest)?).trim())?;
        Ok(())
    }

    /// Perhaps a relation such as `2:`, then two vertices, then perhaps a weight and more.
    fn pair(&mut self, line: &str, number: u64) -> Result<()> {
        let (u, rest) = first_word(self.without_relation(line));
        let (v, rest) = first_word(rest);
        let (u, v) = (self.end(u)?, self.end(v)?);
        if u != v && is_nonzero(first_word(rest).0) == Some(false) {
            self.zeros.add(number);
        }
        self.edge(u, v, rest)
    }

    /// A vertex, then its neighbours. A minus sign gives the edge a negative value.
    fn list(&mut self, line: &str) -> Result<()> {
        let mut words = words(self.without_relation(line));
        let u = self.end(words.word())?;
        words.take_while(|it| !it.starts_with('%')).try_for_each(|word| {
            let (v, value) = word.strip_prefix('-').map_or((word, ""), |it| (it, "-1"));
            self.edge(u, self.end(v)?, value)
        })
    }

    /// A row of the matrix, or a part of one.
    fn cells(&mut self, line: &str, done: u64) -> Result<()> {
        let (rows, columns) = self.shape();
        if done == u64::from(rows) * u64::from(columns) {
            let expected = format!("only {} in the matrix", count(rows, "row"));
            return Err(Error::unexpected(line, expected));
        }
        let (row, first) = ((done / u64::from(columns)) as u32, (done % u64::from(columns)) as u32);
        let (mut words, mut done) = (words(line), done);
        for (column, word) in (first..columns).zip(&mut words) {
            if is_nonzero(word).ok_or_else(|| Error::unexpected(word, "a number"))? {
                self.edge(row, self.network.first_mode.unwrap_or(0) + column, word)?;
            }
            done += 1;
        }
        self.section = Section::Matrix(done);
        match words.word() {
            "" => Ok(()),
            word => Err(Error::unexpected(word, format_args!("only {columns} numbers in a row"))),
        }
    }

    /// The rows and columns of a `*Matrix`.
    fn shape(&self) -> (u32, u32) {
        let vertices = self.network.vertices;
        self.network.first_mode.map_or((vertices, vertices), |rows| (rows, vertices - rows))
    }

    fn missing_cells(&self) -> Option<String> {
        let ((rows, columns), Section::Matrix(done)) = (self.shape(), self.section) else {
            return None;
        };
        let is_short = done < u64::from(rows) * u64::from(columns);
        is_short.then(|| format!("a matrix of {rows} by {columns} numbers, not {done} numbers"))
    }

    fn without_relation<'a>(&mut self, line: &'a str) -> &'a str {
        let split = line.split_once(':').and_then(|(it, rest)| Some((whole(it)?, rest)));
        let Some((relation, rest)) = split else { return line };
        self.relations.insert(relation);
        rest.trim_start()
    }

    fn end(&self, word: &str) -> Result<u32> {
        index(word, self.network.vertices, "vertex")
    }

    fn edge(&mut self, u: u32, v: u32, value: &str) -> Result<()> {
        if let (Want::Matrix, Some(rows)) = (self.want, self.network.first_mode)
            && (u < rows) == (v < rows)
        {
            return Err(Error::found(
                format_args!("an edge between vertices {} and {}", u + 1, v + 1),
                format_args!("one end among the first {rows} and one after them"),
            ));
        }
        if let Some(values) = &mut self.network.values {
            values.push(value)?;
        }
        self.network.ends.extend([u, v]);
        Ok(())
    }

    fn finish(self, report: &mut Report) -> Result<Network> {
        if !self.has_vertices {
            return Err(Error::cut_off(format_args!("a network with {VERTICES_LINE}")));
        }
        if let Some(expected) = self.missing_cells() {
            return Err(Error::cut_off(expected));
        }
        if !self.has_edge_section {
            report.warn(None, "the network has no *Edges, *Arcs or *Matrix; is the file cut off?");
        }
        report.warn_of_unread(self.other_networks, "network");
        report.warn_of(self.zeros, "a line counts as an edge though its third field is 0");
        if self.titles > 0 {
            report.note(format!("{} skipped", count(self.titles, "title line")));
        }
        if self.relations.len() > 1 {
            report.note(format!("{} merged", count(self.relations.len(), "relation")));
        }
        Ok(self.network)
    }
}

fn first_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim_start())
}

/// The label at the start of `text`.
///
/// Programs write a quote inside a label as it is, or after a backslash. So the label ends at the
/// first quote before a blank, and at a `\"` only if there is no other.
fn label(text: &str) -> Result<Cow<'_, str>> {
    let Some(inside) = text.strip_prefix('"') else { return Ok(first_word(text).0.into()) };
    let is_last = |at: &usize| inside[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let quotes = || inside.match_indices('"').map(|it| it.0);
    let end = quotes().filter(is_last).find(|&at| !inside[..at].ends_with('\\'));
    let end = end.or_else(|| quotes().next_back());
    let label = &inside[..end.ok_or_else(|| Error::unexpected(text, "a closing quote"))?];
    Ok(if label.contains('"') { label.replace("\\\"", "\"").into() } else { label.into() })
}
