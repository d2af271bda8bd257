//! ANGES's tree files: a line for each contiguous ancestral region, or CAR.

use std::path::Path;

use foldhash::HashMap;

use super::List;
use super::label::{is_hidden, visible};
use super::tree::{Drawing, Kind, Step};
use crate::app::data::{Labels, Matrix, Rows, half_number, quote};
use crate::topology::Molecules;
use crate::{
    Error, Genome, GenomeConflict, GenomeOrders, GenomeTree, Topology, Workspace, check, genome,
    owned,
};

/// The syntax has no quotes, so some labels cannot be written.
pub fn admit(matrix: &Matrix) -> Result<(), String> {
    let may_have_rings = matrix.topology.is_some_and(|it| it != Topology::Linear);
    let is_unfit = |label: &str| {
        label.contains(|c: char| c.is_whitespace() || is_hidden(c))
            || label.starts_with(['#', '>'])
            || ["", "_P", "P_", "_Q", "Q_", "_R", "R_"].contains(&label)
            || may_have_rings && ["_C", "C_"].contains(&label)
    };
    match matrix.column_labels.iter().find(|label| is_unfit(label)) {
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
///
/// As in ANGES, only a region that has no order on a line is written as a ring.
pub fn file(
    matrix: &Matrix,
    dropped: &[u32],
    conflicts: &[GenomeConflict<List>],
) -> Result<String, Error> {
    let mut groups = Vec::from_iter(
        conflicts.iter().filter(|it| it.witness.pivot.is_none()).map(|it| it.rows.clone()),
    );
    let mut is_landmark = vec![false; matrix.columns as usize];
    if matrix.topology.is_some_and(|it| it != Topology::Linear) {
        let mut is_in_conflict = vec![false; matrix.rows() as usize];
        conflicts
            .iter()
            .flat_map(|it| &it.rows)
            .for_each(|&row| is_in_conflict[row as usize] = true);
        // Rows that conflict on a line either conflict on their circle too, or close it.
        for on_line in
            owned::matrices::conflicts(Outline::of(matrix, dropped, &[]).view()?)?.conflicts
        {
            if on_line.rows.iter().any(|&row| is_in_conflict[row as usize]) {
                groups.push(on_line.rows);
                continue;
            }
            // These three columns lie below different children of the node that closes the ring.
            let places = on_line.tucker.family.special_columns(on_line.tucker.rows.len());
            places.iter().for_each(|&at| is_landmark[on_line.tucker.columns[at] as usize] = true);
        }
    }
    let outline = Outline::of(matrix, dropped, &groups);
    let mut drawing = Drawing::new(outline.tree(&is_landmark)?, matrix);
    outline.mark_conflicts(&mut drawing, matrix.rows());
    arrange_for_halving(&mut drawing, &matrix.column_labels);
    Ok(write(&drawing.signed(matrix), &matrix.report.file))
}

pub fn write(drawing: &Drawing, file: &str) -> String {
    let name = Path::new(file).file_stem().unwrap_or_default().to_string_lossy();
    let mut text = format!(">{}\n", visible(&name).replace(' ', "_"));
    let brackets = |node: u32| match drawing.kinds[node as usize] {
        Kind::P | Kind::Apart if drawing.tree.children.get(node as usize).len() > 2 => {
            ["_P ", "P_ "]
        }
        Kind::P | Kind::Apart | Kind::Q => ["_Q ", "Q_ "],
        Kind::R => ["_R ", "R_ "],
        Kind::C => ["_C ", "C_ "],
        Kind::CircularP => ["_C _P ", "P_ C_ "],
    };
    for (region, number) in drawing.molecules().into_iter().zip(1..) {
        text += &format!("#CAR{number}\n");
        for step in drawing.walk(region) {
            match step {
                Step::Open(node) => text += brackets(node)[0],
                Step::Leaf(leaf) => text.extend([&drawing.labels.get_or_end(leaf), " "]),
                Step::Close(node) => text += brackets(node)[1],
            }
        }
        text.push('\n');
    }
    text
}

/// ANGES's script for signs reads the leaves two by two. So those of an R-node must rise, and the cut
/// of a ring must not part a marker.
fn arrange_for_halving(drawing: &mut Drawing, columns: &Labels) {
    let number = |child: u32| (child < columns.len()).then(|| half_number(&columns.get(child)))?;
    for node in 0..drawing.kinds.len() {
        let (kind, children) = (drawing.kinds[node], drawing.children_mut(node));
        let marker = |at: usize| number(children[at]).map(|it| it.div_ceil(2));
        if kind == Kind::R {
            children.sort_by_cached_key(|&child| (child < columns.len(), number(child)));
        } else if kind == Kind::C && marker(0).is_some() && marker(0) == marker(children.len() - 1)
        {
            children.rotate_left(1);
        }
    }
}

/// Rows whose tree has the shape of the one to be written. First come those of the matrix, empty if
/// they are dropped or in a conflict. Then comes the union of each conflict's rows, which makes its
/// R-node. As in ANGES, only other rows group that node's children.
struct Outline {
    columns: u32,
    rows: Rows,
    telomeres: Vec<bool>,
}

impl Outline {
    fn of(matrix: &Matrix, dropped: &[u32], conflicts: &[List]) -> Self {
        let mut is_kept = vec![true; matrix.rows() as usize];
        conflicts.iter().flatten().chain(dropped).for_each(|&row| is_kept[row as usize] = false);
        let mut rows = Rows { starts: vec![0], entries: vec![] };
        let mut push = |row: &[u32]| {
            rows.entries.extend(row);
            // An overflow fails the validation in `view`.
            rows.starts.push(rows.entries.len() as u32);
        };
        (0..matrix.rows())
            .for_each(|row| push(if is_kept[row as usize] { matrix.row(row) } else { &[] }));
        let mut is_in_conflict = vec![false; matrix.columns as usize];
        for conflict in conflicts {
            let mut union: List =
                conflict.iter().flat_map(|&row| matrix.row(row)).copied().collect();
            union.sort_unstable();
            union.dedup();
            union.iter().for_each(|&column| is_in_conflict[column as usize] = true);
            push(&union);
        }
        // Below an R-node nothing has a place, so nothing there can lie at an end.
        let is_placed =
            |row| !matrix.row(row).iter().all(|&column| is_in_conflict[column as usize]);
        let marks = matrix.telomeres.iter().flatten().zip(0..);
        let mut telomeres = Vec::from_iter(
            marks.map(|(&mark, row)| mark && is_kept[row as usize] && is_placed(row)),
        );
        telomeres.resize(rows.starts.len() - 1, false);
        Self { columns: matrix.columns, rows, telomeres }
    }

    fn view(&self) -> Result<crate::Matrix<'_>, Error> {
        crate::Matrix::new(self.columns, &self.rows.starts, &self.rows.entries)
    }

    /// The checked tree in which each connected set of columns is a molecule, and those with
    /// landmarks are circles.
    fn tree(&self, is_landmark: &[bool]) -> Result<GenomeTree<List>, Error> {
        let view = self.view()?;
        let (rows, columns) = (view.rows(), view.columns());
        let genome = Genome::new(view, Topology::Rings, &self.telomeres)?;
        let mut room = Workspace::new(Molecules::budget(columns.into()).bytes())?;
        let connected = genome.molecules(&mut room.arena())?;
        let mut is_circle = vec![false; connected.count() as usize];
        connected.of.iter().zip(is_landmark).for_each(|(&it, &is)| is_circle[it as usize] |= is);
        let molecules = Molecules { is_circle: &is_circle, ..connected };

        let mut workspace =
            Workspace::new(genome::tree_workspace(rows, columns, view.entries().len()))?;
        let is_landmark = &|column: u32| is_landmark[column as usize];
        let orders =
            genome::tree::rooted(genome, Some(molecules), is_landmark, &mut workspace.arena())?;
        let GenomeOrders::Tree(tree) = orders.to_heap()? else { return Err(Error::BadCertificate) };
        workspace.reserve(check::genome::workspace(rows, columns))?;
        check::genome::check_tree(genome, molecules, tree.as_slices(), &mut workspace.arena())?;
        Ok(tree)
    }

    /// Makes an R-node of the node of each row from `first` on. A node is known by its first place in
    /// the tree's order, and its size.
    fn mark_conflicts(&self, drawing: &mut Drawing, first: u32) {
        let (sizes, mut places) = (drawing.sizes(), vec![0; self.columns as usize]);
        let (mut nodes, mut place) = (HashMap::default(), 0);
        for step in drawing.tree.root().into_iter().flat_map(|root| drawing.walk(root)) {
            match step {
                Step::Open(node) => {
                    _ = nodes.insert((place, sizes[(drawing.tree.columns + node) as usize]), node)
                }
                Step::Leaf(leaf) if leaf < self.columns => {
                    (places[leaf as usize], place) = (place, place + 1)
                }
                Step::Leaf(_) | Step::Close(_) => {}
            }
        }
        for union in self.rows.view(self.columns).iter().skip(first as usize) {
            let first = union.iter().map(|&column| places[column as usize]).min().unwrap_or(0);
            nodes
                .get(&(first, union.len() as u32))
                .inspect(|&&node| drawing.kinds[node as usize] = Kind::R);
        }
    }
}
