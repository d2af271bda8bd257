//! GraphML: `<node id>` and `<edge source target>` inside `<graphml><graph>`.

use std::borrow::Cow;
use std::cell::Cell;
use std::io::{self, BufRead, Cursor, Read};

use foldhash::HashMap;
use quick_xml::events::BytesStart;

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::nodes::{Nodes, Undeclared};
use super::options::Limits;
use super::text::lines::{Lines, Sample};
use super::text::xml::{Item, Text, Xml, attribute, attributes};
use crate::app::data::{Error, Graph, Result, quote};

pub const FORMAT: Definition = Definition {
    extensions: &["graphml"],
    evidence: &[Rule {
        name: "a <graphml> root element",
        example: "<graphml><graph><node id=\"a\"/></graph></graphml>\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("graphml", Reads::Graph(read))
};

// The kinds of label, the best first.
const LABEL: usize = 0;
const YED_LABEL: usize = 1;
const NAME: usize = 2;

fn recognises(sample: &Sample) -> bool {
    sample.text.trim_start().starts_with('<')
        && open_root(&mut Xml::new(sample.text.as_bytes(), &Limits::NONE)).is_ok()
}

fn open_root(xml: &mut Xml<impl BufRead>) -> Result<()> {
    let mut buffer = Vec::new();
    loop {
        match xml.next(&mut buffer)? {
            Some(Item::Open(tag)) if tag.local_name().as_ref() == "graphml" => return Ok(()),
            Some(Item::Open(tag)) => return Err(misplaced(&tag, "<graphml>")),
            Some(Item::Text(Text::Plain(text))) if !text.trim().is_empty() => {
                return Err(Error::unexpected(text.trim(), "<graphml>"));
            }
            Some(_) => {}
            None => return Err(Error::cut_off("<graphml>")),
        }
    }
}

fn misplaced(tag: &BytesStart, expected: &str) -> Error {
    Error::found(format_args!("the element {}", quote(tag.name().as_ref())), expected)
}

fn read(mut input: Input) -> Result<Graph> {
    let line = Cell::new(input.lines.number());
    let text = LineByLine { lines: &mut input.lines, number: &line, line: Cursor::default() };
    let mut xml = Xml::new(text, &input.options.limits);
    let mut parser = Parser {
        nodes: Nodes::new(NAME + 1),
        keys: HashMap::default(),
        open: vec![Element::Root],
        label: String::new(),
        has_graph: false,
        has_nested_graphs: false,
    };
    parser.read(&mut xml, &line).map_err(|it| if it.is_io() { it } else { it.at(line.get()) })?;
    if parser.has_nested_graphs {
        input.report.note("nested graphs merged, and the nodes that hold them kept as vertices");
    }
    parser.nodes.finish(Undeclared::IsVertex, input.finish())
}

/// Hands out no more than a line at a time, so that `number` is the line that the parser is on.
struct LineByLine<'a> {
    lines: &'a mut Lines,
    number: &'a Cell<u64>,
    line: Cursor<String>,
}

impl Read for LineByLine<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.line.read(buffer)
    }
}

impl BufRead for LineByLine<'_> {
    fn consume(&mut self, length: usize) {
        self.line.consume(length);
    }

    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.line.fill_buf()?.is_empty()
            && let Some((number, line)) = self.lines.next().map_err(io::Error::other)?
        {
            self.number.set(number);
            self.line.set_position(0);
            self.line.get_mut().clear();
            self.line.get_mut().extend([line, "\n"]);
        }
        self.line.fill_buf()
    }
}

/// What an open element is to the reader.
#[derive(Clone, Copy)]
enum Element {
    Root,
    Graph,
    Node(usize),
    Edge,
    /// A node's `<data>` or a part of it, which may hold yEd's label.
    Data(usize),
    /// A node and a kind of label.
    Label(usize, usize),
    /// Anything may be inside, and nothing inside counts.
    Ignored,
    /// A node or edge inside is an error, since it would be lost.
    Unknown,
}

struct Parser {
    nodes: Nodes,
    /// The kind of label, if any, that each key stands for.
    keys: HashMap<String, Option<usize>>,
    open: Vec<Element>,
    /// The text of the open label so far.
    label: String,
    has_graph: bool,
    has_nested_graphs: bool,
}

impl Parser {
    fn read(&mut self, xml: &mut Xml<impl BufRead>, line: &Cell<u64>) -> Result<()> {
        open_root(xml)?;
        let mut buffer = Vec::new();
        while let Some(item) = xml.next(&mut buffer)? {
            match (item, self.open.last().copied()) {
                (Item::Open(tag), None) => return Err(misplaced(&tag, "the end of the file")),
                (Item::Open(tag), Some(parent)) => {
                    let element = self.element(&tag, parent, line.get())?;
                    self.open.push(element);
                }
                (Item::Text(text), Some(Element::Label(..))) => self.label += &text.decode()?,
                (Item::Text(_), _) => {}
                (Item::Close, _) => {
                    if let Some(Element::Label(node, kind)) = self.open.pop() {
                        self.nodes.label(node, kind, &self.label)?;
                        self.label.clear();
                    }
                }
            }
            xml.trim(!matches!(self.open.last(), Some(Element::Label(..))));
        }
        if self.has_graph { Ok(()) } else { Err(Error::found("no graph", "a <graph> element")) }
    }

    fn element(&mut self, tag: &BytesStart, parent: Element, line: u64) -> Result<Element> {
        use Element::{Data, Edge, Graph, Ignored, Label, Node, Root, Unknown};
        let has = |name, value| attribute(tag, name).map(|it| it.as_deref() == Some(value));
        Ok(match (parent, tag.local_name().as_ref()) {
            (Data(node), "NodeLabel") => Label(node, YED_LABEL),
            (Data(node), _) => Data(node),
            (Ignored | Label(..), _) => Ignored,
            (Root, "key") => {
                let name = attribute(tag, "attr.name")?.unwrap_or_default();
                if !has("for", "edge")? && !has("for", "graph")? {
                    self.keys.insert(required(tag, "id")?.into(), kind_of_label(&name));
                }
                Ignored
            }
            (Root, "graph") if self.has_graph => {
                self.nodes.other_graphs.add(line);
                Ignored
            }
            (Root | Node(_) | Edge, "graph") => {
                self.has_nested_graphs |= self.has_graph;
                self.has_graph = true;
                self.nodes.is_directed |= has("edgedefault", "directed")?;
                Graph
            }
            (Graph, "node") => Node(self.nodes.node(&required(tag, "id")?, line)?),
            (Graph, "edge") => {
                let [source, target, directed] = attributes(tag, ["source", "target", "directed"])?;
                let source = source.ok_or_else(|| lacks(tag, "source"))?;
                self.nodes.edge(&source, &target.ok_or_else(|| lacks(tag, "target"))?, line)?;
                self.nodes.is_directed |= directed.is_some_and(|it| it == "true");
                Edge
            }
            (Node(node), "data") => {
                let key = attribute(tag, "key")?.unwrap_or_default();
                let kind = self.keys.get(&*key).copied().unwrap_or_else(|| kind_of_label(&key));
                kind.map_or(Data(node), |kind| Label(node, kind))
            }
            (_, "data" | "desc") => Ignored,
            (_, "hyperedge") => return Err(Error::found("a hyperedge", "edges with two ends")),
            (_, "locator") => {
                return Err(Error::found("a link to another file", "the graph itself"));
            }
            (_, "node" | "edge" | "graph") => {
                return Err(misplaced(tag, "nodes and edges directly inside a <graph>"));
            }
            _ => Unknown,
        })
    }
}

fn kind_of_label(name: &str) -> Option<usize> {
    let kinds = [("label", LABEL), ("name", NAME)];
    kinds.iter().find(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1)
}

fn required<'a>(tag: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    attribute(tag, name)?.ok_or_else(|| lacks(tag, name))
}

fn lacks(tag: &BytesStart, name: &str) -> Error {
    misplaced(tag, &format!("it to have \"{name}\""))
}
