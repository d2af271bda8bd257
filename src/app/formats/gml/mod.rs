//! GML: keys and values, as in `graph [ node [ id 1 label "a" ] edge [ source 1 target 1 ] ]`.

mod tokens;

use tokens::{Token, Tokens};

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::nodes::{Nodes, Undeclared};
use super::options::Limits;
use super::text::entities;
use super::text::lines::Sample;
use super::text::number::is_number;
use crate::app::data::{Error, Graph, Result};

pub const FORMAT: Definition = Definition {
    extensions: &["gml"],
    evidence: &[Rule {
        name: "a GML graph list",
        example: "Creator \"me\"\ngraph [\n  node [ id 1 ]\n]\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("gml", Reads::Graph(read))
};

const GRAPH: &str = "\"graph [\"";

/// Whether `graph [` comes first, or after keys such as `Creator` with a string or a number.
fn recognises(sample: &Sample) -> bool {
    let (mut tokens, mut key_is_graph, mut found) = (Tokens::default(), None, false);
    let mut step = |token: Token| {
        match (key_is_graph.take(), token) {
            (None, Token::Word(word)) if is_key(word) => {
                key_is_graph = Some(Key::of(word) == Key::Graph);
            }
            (Some(_), Token::String(_)) => {}
            (Some(_), Token::Word(word)) if is_number(word) => {}
            (key, token) => {
                found = key == Some(true) && token == Token::Open;
                return Err(Error::new("decided"));
            }
        }
        Ok(())
    };
    _ = sample.text.lines().try_for_each(|line| tokens.split(0, line, &mut step));
    found
}

fn read(mut input: Input) -> Result<Graph> {
    let (mut tokens, mut parser) = (Tokens::default(), Parser::new(input.options.limits));
    input.lines.for_each(|number, line| tokens.split(number, line, |it| parser.add(it, number)))?;
    if let Some(line) = tokens.open_string {
        return Err(Error::cut_off("a quote to close the string that opens here").at(line));
    }
    let missing = match parser.key {
        _ if parser.depth > 0 => "\"]\"",
        _ if !parser.has_graph => GRAPH,
        Some(_) => "a value",
        None => return parser.nodes.finish(Undeclared::IsError, input.finish()),
    };
    Err(Error::cut_off(missing).at(input.lines.number()))
}

/// GML allows only letters and digits, but programs write any attribute's name as a key.
fn is_key(word: &str) -> bool {
    !word.starts_with(['<', '{', '}']) && !is_number(word)
}

#[derive(Clone, Copy, PartialEq)]
enum Key {
    Graph,
    Node,
    Edge,
    Directed,
    Id,
    Label,
    Source,
    Target,
    Other,
}

impl Key {
    fn of(word: &str) -> Self {
        match word {
            "graph" | "Graph" | "GRAPH" => Self::Graph,
            "node" | "Node" | "NODE" => Self::Node,
            "edge" | "Edge" | "EDGE" => Self::Edge,
            "directed" => Self::Directed,
            "id" => Self::Id,
            "label" => Self::Label,
            "source" => Self::Source,
            "target" => Self::Target,
            _ => Self::Other,
        }
    }
}

struct Parser {
    limits: Limits,
    nodes: Nodes,
    /// The key whose value comes next.
    key: Option<Key>,
    /// How many lists are open.
    depth: u64,
    has_graph: bool,
    is_in_first_graph: bool,
    /// The open node or edge, and its line.
    item: Option<(Key, u64)>,
    /// Its id and label, or its source and target.
    values: [Option<String>; 2],
}

impl Parser {
    fn new(limits: Limits) -> Self {
        Self {
            limits,
            nodes: Nodes::new(1),
            key: None,
            depth: 0,
            has_graph: false,
            is_in_first_graph: false,
            item: None,
            values: [None, None],
        }
    }

    fn add(&mut self, token: Token, line: u64) -> Result<()> {
        match (self.key.take(), token) {
            (None, Token::Word(word)) if is_key(word) => {
                self.key = Some(Key::of(word));
                Ok(())
            }
            (None, Token::Close) if self.depth > 0 => self.close(),
            (None, _) if !self.has_graph => Err(Error::unexpected(token.text(), GRAPH)),
            (None, _) => Err(Error::unexpected(token.text(), "a key")),
            (Some(_), Token::Close) => Err(Error::unexpected("]", "a value")),
            (Some(key), Token::Open) => self.open(key, line),
            (Some(key), _) => self.value(key, token),
        }
    }

    fn open(&mut self, key: Key, line: u64) -> Result<()> {
        match (self.depth, key) {
            (0, Key::Graph) if self.has_graph => self.nodes.other_graphs.add(line),
            (0, Key::Graph) => (self.has_graph, self.is_in_first_graph) = (true, true),
            (1, Key::Node | Key::Edge) if self.is_in_first_graph => self.item = Some((key, line)),
            // One bracket too many or too few would otherwise lose these in silence.
            (0, Key::Node | Key::Edge) => {
                return Err(Error::found("a node or edge outside the graph", GRAPH));
            }
            (2, Key::Node | Key::Edge) if self.item.is_some() => {
                return Err(Error::found("a node or edge inside another", "\"]\""));
            }
            _ => {}
        }
        self.depth += 1;
        self.limits.admit_depth(self.depth)
    }

    fn value(&mut self, key: Key, token: Token) -> Result<()> {
        let slot = match (self.depth, self.item, key) {
            (2, Some((Key::Node, _)), Key::Id) | (2, Some((Key::Edge, _)), Key::Source) => 0,
            (2, Some((Key::Node, _)), Key::Label) | (2, Some((Key::Edge, _)), Key::Target) => 1,
            (1, _, Key::Node | Key::Edge) => return Err(Error::unexpected(token.text(), "\"[\"")),
            (1, _, Key::Directed) if self.is_in_first_graph => {
                self.nodes.is_directed = token.text() == "1";
                return Ok(());
            }
            _ => return Ok(()),
        };
        let text = match token {
            // As ids, 7, 07 and +7 are one number.
            Token::Word(word) if key != Key::Label && word.starts_with(['0', '+']) => {
                word.parse::<u64>().map_or_else(|_| word.to_owned(), |it| it.to_string())
            }
            _ => entities::decode(token.text()).into_owned(),
        };
        match &self.values[slot] {
            None => self.values[slot] = Some(text),
            Some(first) if key == Key::Label || *first == text => {}
            Some(_) => return Err(Error::unexpected(&text, "only one id, source or target")),
        }
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        self.depth -= 1;
        self.is_in_first_graph &= self.depth > 0;
        let Some((kind, line)) = self.item.take_if(|_| self.depth == 1) else { return Ok(()) };
        match (kind, std::mem::take(&mut self.values)) {
            (Key::Node, [id, label]) => {
                // A node without edges needs no id.
                let id = id.unwrap_or_else(|| format!("node {}", self.nodes.len() + 1));
                let node = self.nodes.node(&id, line)?;
                self.nodes.label(node, 0, &label.unwrap_or_default())
            }
            (_, [Some(source), Some(target)]) => self.nodes.edge(&source, &target, line),
            _ => Err(Error::found("an edge that lacks an end", "a source and a target").at(line)),
        }
    }
}
