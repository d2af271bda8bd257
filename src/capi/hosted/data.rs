//! A matrix or a graph with its labels, on its way out to C or in from it.

use core::ffi::c_char;
use core::{mem, ptr};

use crate::app::data::{Data, Graph, Labels, Layout, Matrix, Pool, Report, Rows};
use crate::capi::boundary::{Caller, Failure, Result};
use crate::capi::inputs::lbcert_matrix;
use crate::matrix::validate_offsets;
use crate::weights::Weights;
use crate::{Error, NONE, Noisy};

/// Distinct labels in UTF-8, end to end and with no NUL between them: label `i` is the bytes from
/// `text[starts[i]]` up to, but not including, `text[starts[i + 1]]`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_labels {
    /// One more offset than there are labels, from 0.
    pub starts: *const u32,
    pub text: *const c_char,
}

/// A matrix or a graph, with its labels.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_data {
    /// 1 for a graph, 0 for a matrix.
    pub is_graph: u32,
    /// For a graph, its adjacency lists: the fields of an `lbcert_graph`.
    pub matrix: lbcert_matrix,
    /// For a graph, those of its vertices.
    pub row_labels: lbcert_labels,
    /// Unused for a graph.
    pub column_labels: lbcert_labels,
    /// One for each row or vertex, or null for all 1. Those of columns are passed beside the data.
    pub weights: *const f64,
}

/// Data that C is looking at.
pub(super) struct Lent {
    pub view: lbcert_data,
    pub undecided: Option<lbcert_matrix>,
    pub column_weights: *const f64,
    pub telomeres: *const u8,
    /// What those point into. Moving these leaves their arrays where they are.
    _owners: (Data, [(Vec<u32>, String); 2]),
}

impl Lent {
    pub fn new(data: Data) -> Result<Self> {
        let (matrix, labels, weights) = match &data {
            Data::Matrix(it) => (it.view(), [&it.row_labels, &it.column_labels], &it.weights),
            Data::Graph(it) => {
                (it.view().adjacency, [&it.labels, &Labels::numbered(0, 0)], &it.weights)
            }
        };
        let spelled = [spell(labels[0])?, spell(labels[1])?];
        let [row_labels, column_labels] = spelled.each_ref().map(|(starts, text)| lbcert_labels {
            starts: starts.as_ptr(),
            text: text.as_ptr().cast(),
        });
        let or_null = |it: &Option<Vec<f64>>| it.as_ref().map_or(ptr::null(), Vec::as_ptr);
        let view = lbcert_data {
            is_graph: matches!(data, Data::Graph(_)).into(),
            matrix: matrix.into(),
            row_labels,
            column_labels,
            weights: or_null(weights),
        };
        let (undecided, column_weights) = match &data {
            Data::Matrix(it) => {
                let undecided = it.undecided.as_ref().map(|rows| rows.view(it.columns).into());
                (undecided, or_null(&it.column_weights))
            }
            Data::Graph(_) => (None, ptr::null()),
        };
        let telomeres = match &data {
            Data::Matrix(it) => it.telomeres.as_ref().map_or(ptr::null(), |it| it.as_ptr().cast()),
            Data::Graph(_) => ptr::null(),
        };
        Ok(Self { view, undecided, column_weights, telomeres, _owners: (data, spelled) })
    }
}

fn spell(labels: &Labels) -> Result<(Vec<u32>, String)> {
    let (mut starts, mut text) = (vec![0], String::new());
    for label in labels.iter() {
        text += &label;
        starts.push(text.len().try_into().map_err(|_| Error::TooLarge)?);
    }
    Ok((starts, text))
}

/// The `undecided` cells that are not among the `ones`, each once, as the app expects them.
fn apart_from(ones: crate::Matrix, undecided: crate::Matrix) -> Rows {
    let mut last_seen_in = vec![NONE; ones.columns() as usize];
    let mut rows = Rows { starts: vec![0], entries: Vec::new() };
    for row in 0..ones.rows() {
        ones.row(row).iter().for_each(|&column| last_seen_in[column as usize] = row);
        let is_new = |column: &&u32| mem::replace(&mut last_seen_in[**column as usize], row) != row;
        rows.entries.extend(undecided.row(row).iter().filter(is_new));
        rows.starts.push(rows.entries.len() as u32);
    }
    rows
}

impl Caller {
    /// A copy of the caller's data.
    pub(super) unsafe fn data(
        &self,
        data: *const lbcert_data,
        undecided: *const lbcert_matrix,
        column_weights: *const f64,
    ) -> Result<Data> {
        let lbcert_data { is_graph, matrix, row_labels, column_labels, weights } =
            self.read(data)?;
        let (matrix, undecided) = (self.matrix(&matrix)?, self.undecided(undecided)?);
        let (starts, entries) = (matrix.starts().to_vec(), matrix.entries().to_vec());
        let rows = Rows::without_repeats(starts, entries, matrix.columns());
        let (labels, report) =
            (self.labels(row_labels, matrix.rows())?, Report::new("data", Layout::default()));
        let weights = self.copy_of_weights(matrix.rows(), weights)?;
        match is_graph {
            0 => {
                let column_weights = self.copy_of_weights(matrix.columns(), column_weights)?;
                Noisy::new(matrix, undecided, None)?;
                let columns = self.labels(column_labels, matrix.columns())?;
                let undecided = undecided.map(|cells| apart_from(matrix, cells));
                let mut plain = Matrix::new(rows, labels, columns, report);
                // An empty file may be a mistake, but empty arrays are meant.
                plain.report.warnings.clear();
                Ok(Data::Matrix(Matrix { weights, column_weights, undecided, ..plain }.into()))
            }
            1 if matrix.rows() == matrix.columns()
                && undecided.is_none()
                && column_weights.is_null() =>
            {
                Ok(Data::Graph(Graph { weights, ..Graph::of_lists(rows, labels, report) }.into()))
            }
            _ => Err(Failure::MISUSE),
        }
    }

    /// Gives the rows of `data` the marks of an `lbcert_genome`.
    pub(super) unsafe fn mark_telomeres(&self, data: &mut Data, marks: *const u8) -> Result<()> {
        let Data::Matrix(matrix) = data else { return Err(Failure::MISUSE) };
        let mark = |&mark: &u8| if mark <= 1 { Ok(mark == 1) } else { Err(Failure::MISUSE) };
        let marks = self.array(marks, matrix.rows() as usize)?;
        matrix.telomeres = Some(marks.iter().map(mark).collect::<Result<_>>()?);
        Ok(())
    }

    unsafe fn copy_of_weights(&self, count: u32, start: *const f64) -> Result<Option<Vec<f64>>> {
        let weights = Weights::counted(count, self.weights_of(count, start)?, 1)?;
        Ok(weights.given().map(<[f64]>::to_vec))
    }

    unsafe fn labels(&self, labels: lbcert_labels, count: u32) -> Result<Labels> {
        let starts = self.array(labels.starts, if count == 0 { 0 } else { count as usize + 1 })?;
        let (text, mut pool) =
            (self.array(labels.text.cast::<u8>(), validate_offsets(starts)?)?, Pool::default());
        for ends in starts.windows(2) {
            let label = str::from_utf8(&text[ends[0] as usize..ends[1] as usize]);
            pool.push(label.map_err(|_| Failure::MISUSE)?).map_err(|_| Error::TooLarge)?;
        }
        let labels = Labels::spelled(pool);
        let index = labels.index();
        let are_distinct = labels.iter().zip(0..).all(|(label, at)| index.get(&label) == Some(at));
        if are_distinct { Ok(labels) } else { Err(Failure::MISUSE) }
    }
}
