//! Answers a problem about a matrix.

use std::path::Path;

use super::weights;
use crate::app::certificate::fields::Input;
use crate::app::certificate::json;
use crate::app::data::{Layout, Matrix, Part};
use crate::app::error::{Error, Result};
use crate::app::formats::{self, Written};
use crate::app::host::{Attachment, Job};
use crate::app::problems::answer::MatrixProblem;
use crate::app::problems::genome;
use crate::app::render::anges;
use crate::app::request::Problem;

pub const SETTINGS: &[&str] = &["transpose", "json", "svg"];

pub fn run<P: MatrixProblem>(problem: Problem, job: &mut Job) -> Result<bool> {
    let request = job.request;
    let matrix = &read(job)?;
    if request.anges_tree {
        anges::admit(matrix).map_err(Error::Request)?;
    }
    let name_of = |which| job.host.name_of(which).map(Path::to_string_lossy);
    let mut parts = Vec::new();
    for (which, part, is_wanted) in [
        (Attachment::Kept, Part::Kept, request.kept),
        (Attachment::Dropped, Part::Dropped, request.dropped),
    ] {
        if is_wanted {
            parts.push((which, part, formats::part_name(matrix, name_of(which).as_deref())?));
        }
    }
    let table_name = || formats::reordered_name(matrix, name_of(Attachment::Reordered).as_deref());
    let table_name = request.reordered.then(table_name).transpose()?;
    let answer = P::solve(matrix, job)?;
    answer.check(matrix)?;
    genome::require_signs(matrix, answer.dropped())?;

    let mut files = Vec::new();
    files.extend(
        request.svg.then(|| (Attachment::Svg, answer.picture(matrix).file(request.no_title))),
    );
    if request.anges_tree {
        match answer.anges_tree(matrix)? {
            Some(tree) => files.push((Attachment::AngesTree, tree.into())),
            None => job.warn(
                "there is no tree, so none was written; `lbcert conflicts` and `lbcert repair` \
                 write one for any matrix",
            ),
        }
    }
    let mut add = |which, Written { text, warning }| {
        warning.inspect(|it| job.warn(it));
        files.push((which, text.into()));
    };
    for (which, part, name) in parts {
        let are_columns = problem == Problem::DropColumns;
        add(which, formats::write_side(matrix, answer.dropped(), are_columns, part, &name)?);
    }
    if let Some(name) = table_name {
        let (rows, columns) = answer.arrangement(matrix);
        add(Attachment::Reordered, formats::write_reordered(matrix, &rows, columns, &name)?);
    }
    job.host.attach(files)?;

    if request.json {
        let certificate = answer.certificate(problem, Input::of_matrix(matrix), matrix);
        json::write(&certificate, &mut job.page.out)?;
    } else {
        job.page.matrix_read(matrix)?;
        answer.text(matrix, &mut job.page)?;
    }
    Ok(answer.holds().unwrap_or(true))
}

/// The matrix as the solvers see it: transposed if asked, then weighted, and perhaps a genome.
pub fn read(job: &mut Job) -> Result<Matrix> {
    let request = job.request;
    let mut matrix = match job.take_held_matrix()? {
        Some(held) => held,
        None => formats::matrix(job.host.open(job.input)?, &request.options(Layout::default()))?,
    };
    job.warn_of_reading(&matrix.report);
    if request.transpose {
        matrix.transpose()?;
    }
    weights::as_asked(weights::side_of(&mut matrix, request.problem), job)?;
    genome::prepare(&mut matrix, job)?;
    Ok(matrix)
}
