//! ANGES's tree files: a line for each contiguous ancestral region, or CAR.

use std::path::Path;

use foldhash::{HashMap, HashSet};

use super::List;
use super::label::{is_hidden, visible};
use super::tree::{Step, is_p, sizes, walk};
use crate::app::data::{Labels, Matrix, quote};
use crate::{Conflict, Error, NodeKind, Orders, Tree, check, owned};

/// The syntax has no quotes, so some labels cannot be written.
pub fn admit(columns: &Labels) -> Result<(), String> {
    let is_unfit = |label: &str| {
        label.contains(|c: char| c.is_whitespace() || is_hidden(c))
            || label.starts_with(['#', '>'])
            || ["", "_P", "P_", "_Q", "Q_", "_R", "R_"].contains(&label)
    };
    match columns.iter().find(|label| is_unfit(label)) {
        Some(label) => Err(format!(
            "--anges-tree cannot write column {}: there a label is one word that is not \
             part of the syntax",
            quote(&label)
        )),
        None => Ok(()),
    }
}

/// The file for the rows that are not `dropped`, with an R-node for each of the `conflicts`. The
/// other rows must have an order.
pub fn file(
    matrix: &Matrix,
    dropped: &[u32],
    conflicts: &[Conflict<List>],
) -> Result<String, Error> {
    let rows = Rows::of(matrix, dropped, conflicts);
    let view = crate::Matrix::new(rows.columns, &rows.starts, &rows.entries)?;
    let orders = owned::matrices::tree(view)?;
    owned::matrices::checking(view, |arena| check::tree(view, &orders, arena))?;
    match orders {
        Orders::Tree(tree) => Ok(rows.write(&tree, matrix)),
        Orders::Tucker(_) => Err(Error::BadCertificate),
    }
}

/// Rows whose PQ-tree has the shape of the tree to be written.
pub struct Rows {
    columns: u32,
    starts: List,
    entries: List,
    /// The rows that stand for a conflict. Their nodes are R-nodes.
    unions: Vec<u32>,
}

impl Rows {
    pub fn of(matrix: &Matrix, dropped: &[u32], conflicts: &[Conflict<List>]) -> Self {
        let mut rows =
            Self { columns: matrix.columns, starts: vec![0], entries: vec![], unions: vec![] };
        let mut is_kept = vec![true; matrix.rows() as usize];
        let left_out = conflicts.iter().flat_map(|conflict| &conflict.rows).chain(dropped);
        left_out.for_each(|&row| is_kept[row as usize] = false);
        conflicts.iter().for_each(|conflict| rows.push_conflict(matrix, &conflict.rows));
        let kept = (0..matrix.rows()).filter(|&row| is_kept[row as usize]);
        kept.for_each(|row| rows.push(matrix.row(row)));
        rows
    }

    /// The file, given the PQ-tree of these rows.
    pub fn write(&self, tree: &Tree<List>, matrix: &Matrix) -> String {
        let name = Path::new(&matrix.report.file).file_stem().unwrap_or_default().to_string_lossy();
        let mut text = format!(">{}\n", visible(&name).replace(' ', "_"));
        let conflicts = self.conflict_nodes(tree);
        let letter = |node: u32| match tree.children.get(node as usize).len() {
            _ if conflicts.contains(&node) => "R",
            3.. if is_p(tree, node) => "P",
            _ => "Q",
        };
        for (region, number) in self.regions(tree).into_iter().zip(1..) {
            text += &format!("#CAR{number}\n");
            for step in walk(tree, Some(region)) {
                match step {
                    Step::Open(node) => text.extend(["_", letter(node), " "]),
                    Step::Column(column) => text.extend([&matrix.column_labels.get(column), " "]),
                    Step::Close(node) => text.extend([letter(node), "_ "]),
                }
            }
            text.push('\n');
        }
        text
    }

    fn push(&mut self, row: &[u32]) {
        self.entries.extend(row);
        // An overflow fails the validation in `file`.
        self.starts.push(self.entries.len() as u32);
    }

    fn row(&self, row: u32) -> &[u32] {
        &self.entries[self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize]
    }

    /// An R-node spans its rows' union. As in ANGES, only other rows group its children.
    fn push_conflict(&mut self, matrix: &Matrix, rows: &[u32]) {
        let mut union: List = rows.iter().flat_map(|&row| matrix.row(row)).copied().collect();
        union.sort_unstable();
        union.dedup();
        self.unions.push(self.starts.len() as u32 - 1);
        self.push(&union);
    }

    /// A node is known by its first place in the tree's order, and its size.
    fn conflict_nodes(&self, tree: &Tree<List>) -> HashSet<u32> {
        let (sizes, mut places) = (sizes(tree), vec![0; self.columns as usize]);
        let (mut nodes, mut place) = (HashMap::default(), 0);
        for step in walk(tree, tree.root()) {
            match step {
                Step::Open(node) => {
                    _ = nodes.insert((place, sizes[(self.columns + node) as usize]), node)
                }
                Step::Column(column) => (places[column as usize], place) = (place, place + 1),
                Step::Close(_) => {}
            }
        }
        let node = |union: &[u32]| {
            let first = union.iter().map(|&column| places[column as usize]).min()?;
            nodes.get(&(first, union.len() as u32)).copied()
        };
        self.unions.iter().filter_map(|&union| node(self.row(union))).collect()
    }

    /// The connected components of the columns: the root's children, unless rows join those.
    fn regions(&self, tree: &Tree<List>) -> List {
        let has_full_row = self.starts.windows(2).any(|ends| ends[1] - ends[0] == self.columns);
        match tree.nodes().next_back() {
            Some((kind, children))
                if !has_full_row && (kind == NodeKind::P || children.len() == 2) =>
            {
                children.to_vec()
            }
            _ => Vec::from_iter(tree.root()),
        }
    }
}
