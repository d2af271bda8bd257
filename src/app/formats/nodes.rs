//! Builds a graph from nodes that have ids and perhaps labels, and edges between ids, in any order.

use crate::app::data::{Error, Graph, Interner, Labels, Pool, Report, Result, Tally, quote};

const NONE: u32 = u32::MAX;

/// What an edge to an id without a node means.
#[derive(Clone, Copy, PartialEq)]
pub enum Undeclared {
    IsError,
    IsVertex,
}

pub struct Nodes {
    /// Every id of a node or an edge's end, in file order, and the line of each.
    ids: Interner,
    lines: Vec<u32>,
    /// For each node, the place of its id among `ids`. All other places are ends, in pairs.
    places: Vec<usize>,
    /// For each kind of label, the best first: each node's index in `texts`, or `NONE`.
    labels: Vec<Vec<u32>>,
    texts: Pool,
    pub is_directed: bool,
    /// The file's graphs after the first.
    pub other_graphs: Tally,
}

impl Nodes {
    pub fn new(kinds_of_label: usize) -> Self {
        Self {
            ids: Interner::new(),
            lines: Vec::new(),
            places: Vec::new(),
            labels: vec![Vec::new(); kinds_of_label],
            texts: Pool::default(),
            is_directed: false,
            other_graphs: Tally::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Returns the node's index.
    pub fn node(&mut self, id: &str, line: u64) -> Result<usize> {
        self.places.push(self.ids.pushed());
        self.mention(id, line)?;
        Ok(self.places.len() - 1)
    }

    pub fn edge(&mut self, source: &str, target: &str, line: u64) -> Result<()> {
        self.mention(source, line)?;
        self.mention(target, line)
    }

    fn mention(&mut self, id: &str, line: u64) -> Result<()> {
        self.lines.push(line.try_into().unwrap_or(u32::MAX));
        self.ids.push(id)
    }

    /// A node keeps the first label of each kind that is not blank.
    pub fn label(&mut self, node: usize, kind: usize, text: &str) -> Result<()> {
        let (labels, text) = (&mut self.labels[kind], text.trim());
        if !text.is_empty() {
            labels.resize(labels.len().max(node + 1), NONE);
            if labels[node] == NONE {
                labels[node] = self.texts.push(text)?;
            }
        }
        Ok(())
    }

    /// The vertices come in the order of their nodes.
    pub fn finish(self, undeclared: Undeclared, mut report: Report) -> Result<Graph> {
        let (ids, mut mentions) = self.ids.finish()?;
        let (mut vertex_of, mut names) = (vec![NONE; ids.len() as usize], Pool::default());
        for &place in &self.places {
            let id = std::mem::replace(&mut mentions[place], NONE);
            if vertex_of[id as usize] != NONE {
                let found = format!("a second node with the id {}", quote(&ids.get(id)));
                return Err(Error::found(found, "a new id").at(self.lines[place].into()));
            }
            vertex_of[id as usize] = names.push(&ids.get(id))?;
        }
        let mut added = Tally::default();
        for (end, &line) in mentions.iter_mut().zip(&self.lines).filter(|it| *it.0 != NONE) {
            let vertex = &mut vertex_of[*end as usize];
            if *vertex == NONE {
                if undeclared == Undeclared::IsError {
                    let found = format!("an edge to {}", quote(&ids.get(*end)));
                    return Err(Error::found(found, "the id of a node").at(line.into()));
                }
                added.add(line.into());
                *vertex = names.push(&ids.get(*end))?;
            }
            *end = *vertex;
        }
        mentions.retain(|&it| it != NONE);
        drop((ids, vertex_of, self.lines));

        report.warn_of(added, "an edge ends at an id that no node has, which became a vertex");
        report.warn_of_unread(self.other_graphs, "graph");
        if self.is_directed {
            report.note("directions ignored");
        }
        let labels = choose_labels(&self.labels, &self.texts, names, &mut report)?;
        Graph::new(mentions, labels, report)
    }
}

/// The best kind of label that every vertex has and no two share, or else the `ids`.
fn choose_labels(
    kinds: &[Vec<u32>],
    texts: &Pool,
    ids: Pool,
    report: &mut Report,
) -> Result<Labels> {
    let mut reason = None;
    for kind in kinds.iter().filter(|it| !it.is_empty()) {
        if kind.len() < ids.len() as usize || kind.contains(&NONE) {
            reason.get_or_insert(", as some have no label".to_owned());
            continue;
        }
        let mut distinct = Interner::new();
        kind.iter().try_for_each(|&text| distinct.push(texts.get(text)))?;
        let (labels, indices) = distinct.finish()?;
        let Some((repeated, _)) = indices.into_iter().zip(0..).find(|(it, new)| it != new) else {
            report.note("vertices named by label");
            return Ok(labels);
        };
        reason.get_or_insert(format!(", as two have the label {}", quote(&labels.get(repeated))));
    }
    report.note(format!("vertices named by id{}", reason.unwrap_or_default()));
    Ok(Labels::spelled(ids))
}
