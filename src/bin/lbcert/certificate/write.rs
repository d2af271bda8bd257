//! Writes an answer as one line of JSON, as it goes, so that it takes no memory.

use std::io::{self, Write};
use std::path::Path;

use lbcert::{NodeKind, Tree, Tucker};

use crate::answer::{GraphAnswer, List, MatrixAnswer, Problem, Refutation, Repaired};
use crate::read::{Labels, Matrix, Report};
use crate::render::label::is_hidden;

type Result = io::Result<()>;

/// An open object, to which the fields of one answer are added.
pub struct Json<W> {
    out: W,
}

impl<W: Write> Json<W> {
    /// Opens the object, and records how the input was read.
    pub fn begin(
        out: W,
        problem: Problem,
        report: &Report,
        transpose: Option<bool>,
        weights: Option<&Path>,
    ) -> io::Result<Self> {
        let (mut json, layout) = (Self { out }, report.layout);
        write!(json.out, r#"{{"format":{},"problem":"{}""#, super::FORMAT, problem.name())?;
        json.key("input")?.raw(r#"{"file":"#)?.string(&report.file)?;
        let weights = weights.map(Path::to_string_lossy);
        let names = [
            ("format", layout.format.map(|it| it.name())),
            ("separator", layout.separator.map(|it| it.name())),
            ("encoding", layout.encoding.map(|it| it.name())),
            ("weights", weights.as_deref()),
        ];
        for (key, name) in names {
            name.map_or(Ok(()), |name| json.key(key)?.string(name))?;
        }
        let choices = [
            ("transpose", transpose),
            ("header", layout.header),
            ("row_labels", layout.row_labels),
        ];
        for (key, choice) in choices {
            choice.map_or(Ok(()), |choice| json.field(key, choice))?;
        }
        if layout.skip > 0 {
            json.field("skip", layout.skip)?;
        }
        json.raw("}")?;
        Ok(json)
    }

    pub fn end(mut self) -> Result {
        self.out.write_all(b"}\n")
    }

    /// A number or a truth value.
    pub fn field(&mut self, key: &str, value: impl serde::Serialize) -> Result {
        Ok(serde_json::to_writer(&mut self.key(key)?.out, &value)?)
    }

    pub fn matrix_answer(&mut self, matrix: &Matrix, answer: &MatrixAnswer) -> Result {
        answer.holds().map_or(Ok(()), |holds| self.field("holds", holds))?;
        let (rows, columns) = (&matrix.row_labels, &matrix.column_labels);
        match answer {
            MatrixAnswer::Order(order) => self.key("order")?.labels(columns, order),
            MatrixAnswer::Tucker(refutation) => self.refutation(matrix, refutation),
            MatrixAnswer::Tree { tree, count } => {
                self.tree(columns, tree)?;
                self.key("orders")?.string(count)
            }
            MatrixAnswer::Conflicts { conflicts, order } => {
                self.key("conflicts")?.array(conflicts, |json, conflict| {
                    json.raw(r#"{"rows":"#)?.labels(rows, &conflict.rows)?;
                    json.tucker(matrix, &conflict.tucker, None)?;
                    json.close()
                })?;
                order.as_ref().map_or(Ok(()), |order| self.key("order")?.labels(columns, order))
            }
            MatrixAnswer::Repair(repaired) => self.repair(matrix, repaired),
        }
    }

    /// A field with the orders that `next` lends, one after the other.
    pub fn orders<E: From<io::Error>>(
        &mut self,
        key: &str,
        columns: &Labels,
        each: impl FnOnce(&mut dyn FnMut(&[u32]) -> Result) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        self.key(key)?.raw("[")?;
        let mut separator = "";
        each(&mut |order| {
            self.raw(std::mem::replace(&mut separator, ","))?.labels(columns, order)
        })?;
        self.raw("]")?;
        Ok(())
    }

    pub fn graph_answer(&mut self, labels: &Labels, answer: &GraphAnswer) -> Result {
        self.field("holds", answer.holds())?;
        match answer {
            GraphAnswer::Intervals { .. } | GraphAnswer::UnitIntervals { .. } => {
                self.key("intervals")?.array(answer.intervals(), |json, (vertex, [left, right])| {
                    json.raw(r#"{"vertex":"#)?.string(&labels.get(vertex))?;
                    json.field("left", left)?;
                    json.field("right", right)?;
                    json.close()
                })
            }
            GraphAnswer::Elimination { order, cliques } => {
                self.key("elimination")?.labels(labels, order)?;
                self.key("cliques")?.array(cliques.iter(), |json, it| json.labels(labels, it))
            }
            GraphAnswer::Obstruction(found, asteroidal) => {
                self.key("obstruction")?.raw(r#"{"family":"#)?.string(found.family.name())?;
                self.key("vertices")?.labels(labels, found.vertices)?;
                self.close()?;
                let Some(asteroidal) = asteroidal else { return Ok(()) };
                self.key("asteroidal")?.raw(r#"{"triple":"#)?.labels(labels, &asteroidal.triple)?;
                self.key("paths")?.array(asteroidal.paths, |json, it| json.labels(labels, it))?;
                self.close()
            }
        }
    }

    fn refutation(&mut self, matrix: &Matrix, refutation: &Refutation) -> Result {
        self.tucker(matrix, &refutation.tucker, refutation.pivot)?;
        let Some(cycle) = &refutation.odd_cycle else { return Ok(()) };
        self.key("odd_cycle")?.array(cycle, |json, step| {
            json.raw(r#"{"pair":"#)?.labels(&matrix.column_labels, &step.pair)?;
            match step.row {
                Some(row) => json.key("row")?.string(&matrix.row_labels.get(row))?,
                None => json.field("row", ())?,
            }
            json.close()
        })
    }

    fn tucker(&mut self, matrix: &Matrix, tucker: &Tucker<List>, pivot: Option<u32>) -> Result {
        self.key("tucker")?.raw(r#"{"family":"#)?.string(tucker.family.name())?;
        self.key("rows")?.labels(&matrix.row_labels, &tucker.rows)?;
        self.key("columns")?.labels(&matrix.column_labels, &tucker.columns)?;
        if let Some(pivot) = pivot {
            self.key("pivot")?.string(&matrix.column_labels.get(pivot))?;
        }
        self.close()
    }

    fn tree(&mut self, columns: &Labels, tree: &Tree<List>) -> Result {
        let child = |json: &mut Self, &child: &u32| match child.checked_sub(tree.columns) {
            Some(node) => write!(json.out, "{node}"),
            None => json.string(&columns.get(child)),
        };
        self.key("nodes")?.array(tree.nodes(), |json, (kind, children)| {
            json.raw(r#"{"kind":"#)?.string(if kind == NodeKind::P { "p" } else { "q" })?;
            json.key("children")?.array(children, child)?;
            json.close()
        })?;
        match tree.root() {
            Some(root) => child(self.key("root")?, &root),
            None => self.field("root", ()),
        }
    }

    fn repair(&mut self, matrix: &Matrix, repaired: &Repaired) -> Result {
        let Repaired { repair, explanations, search } = repaired;
        let mut explanations = explanations.iter().peekable();
        self.key("order")?.labels(&matrix.column_labels, &repair.order)?;
        self.key("dropped")?.array(&repair.dropped, |json, &row| {
            json.raw(r#"{"row":"#)?.string(&matrix.row_labels.get(row))?;
            json.field("weight", matrix.weight(row))?;
            if let Some((_, tucker)) = explanations.next_if(|it| it.0 == row) {
                json.tucker(matrix, tucker, None)?;
            }
            json.close()
        })?;
        self.field("dropped_weight", repair.dropped_weight)?;
        let Some(search) = search else { return Ok(()) };
        self.field("lower_bound", search.lower_bound)?;
        self.field("optimal", search.optimal)
    }

    fn labels(&mut self, labels: &Labels, items: &[u32]) -> Result {
        self.array(items, |json, &item| json.string(&labels.get(item)))
    }

    fn array<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut each: impl FnMut(&mut Self, T) -> Result,
    ) -> Result {
        self.raw("[")?;
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.raw(",")?;
            }
            each(self, item)?;
        }
        self.raw("]").map(drop)
    }

    /// Escapes more than JSON requires, so that a label cannot steer a terminal that shows it.
    fn string(&mut self, text: &str) -> Result {
        self.raw("\"")?;
        let mut written = 0;
        for (at, special) in
            text.char_indices().filter(|it| matches!(it.1, '"' | '\\') || is_hidden(it.1))
        {
            self.raw(&text[written..at])?;
            match special {
                '"' | '\\' => write!(self.out, "\\{special}")?,
                _ => write!(self.out, "\\u{:04x}", u32::from(special))?,
            }
            written = at + special.len_utf8();
        }
        self.raw(&text[written..])?.raw("\"").map(drop)
    }

    /// The start of any field but an object's first.
    fn key(&mut self, key: &str) -> io::Result<&mut Self> {
        self.raw(",\"")?.raw(key)?.raw("\":")
    }

    fn close(&mut self) -> Result {
        self.raw("}").map(drop)
    }

    #[inline]
    fn raw(&mut self, text: &str) -> io::Result<&mut Self> {
        self.out.write_all(text.as_bytes())?;
        Ok(self)
    }
}
