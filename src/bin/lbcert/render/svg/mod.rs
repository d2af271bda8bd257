//! Answers as pictures. Each is bounded in size, whatever the input.

mod canvas;
mod intervals;
mod matrix;
mod obstruction;
mod plot;
mod tree;
mod tucker;

use canvas::Canvas;

use super::label::{orders, weight};
use crate::answer::{GraphAnswer, MatrixAnswer, Problem, Search};
use crate::read::{Labels, Matrix, count};

pub fn matrix(problem: Problem, matrix: &Matrix, answer: &MatrixAnswer) -> String {
    let size = format!("{}, {}", count(matrix.rows(), "row"), count(matrix.columns, "column"));
    match answer {
        MatrixAnswer::Order(order) if problem == Problem::Circular => {
            let caption = format!("{size}; the last column lies next to the first");
            matrix::ordered(matrix, order, &[]).document("A circular order", &caption)
        }
        MatrixAnswer::Order(order) => {
            matrix::ordered(matrix, order, &[]).document("A consecutive order", &size)
        }
        MatrixAnswer::Conflicts { conflicts, order } if conflicts.is_empty() => {
            matrix::ordered(matrix, order.as_deref().unwrap_or_default(), &[])
                .document("No conflicts", &size)
        }
        MatrixAnswer::Conflicts { conflicts, .. } => {
            let caption = format!("{size}; each conflict is shown by a Tucker submatrix");
            tucker::conflicts(matrix, conflicts)
                .document(&count(conflicts.len(), "conflict"), &caption)
        }
        MatrixAnswer::Tucker(refutation) => {
            let title = if refutation.pivot.is_some() {
                "No circular order"
            } else {
                "No consecutive order"
            };
            let (rows, columns) = (refutation.tucker.rows.len(), refutation.tucker.columns.len());
            let caption = format!("{size}; these {rows} rows and {columns} columns rule it out");
            tucker::picked_out(matrix, refutation).document(title, &caption)
        }
        MatrixAnswer::Tree { tree, count } => {
            let title = format!("A PQ-tree of {}", orders(count));
            tree::draw(tree, &matrix.column_labels).document(&title, &size)
        }
        MatrixAnswer::Repair(repaired) => {
            let repair = &repaired.repair;
            let title = format!("A repair that drops {}", count(repair.dropped.len(), "row"));
            let mut caption = format!("{size}; dropped weight {}", weight(repair.dropped_weight));
            if let Some(Search { optimal: true, .. }) = repaired.search {
                caption += ", the least possible";
            }
            matrix::ordered(matrix, &repair.order, &repair.dropped).document(&title, &caption)
        }
    }
}

pub fn graph(problem: Problem, labels: &Labels, answer: &GraphAnswer) -> String {
    let (class, size) = (problem.class(), count(labels.len(), "vertex"));
    let (figure, caption): (Canvas, _) = match answer {
        GraphAnswer::Obstruction(found, _) => {
            let (family, n) = (found.family.name().replace('-', " "), found.vertices.len());
            let figure = obstruction::draw(labels, found);
            return figure.document(
                &format!("Not {class}"),
                &format!("{n} of its {size} induce this {family}"),
            );
        }
        GraphAnswer::Elimination { order, cliques } => {
            let cliques_count = count(cliques.iter().len(), "maximal clique");
            (
                matrix::cliques(labels, order, cliques),
                format!("{size} in an elimination order, and {cliques_count}"),
            )
        }
        _ => (
            intervals::draw(labels, answer),
            format!("{size}; two are joined exactly when their bars overlap"),
        ),
    };
    figure.document(&format!("A{}", &class[1..]), &caption)
}
