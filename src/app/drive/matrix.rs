//! Answers a problem about a matrix.

use std::path::Path;

use crate::app::certificate::fields::Input;
use crate::app::certificate::json;
use crate::app::data::{Layout, Matrix};
use crate::app::error::{Error, Result};
use crate::app::formats;
use crate::app::host::{Attachment, Job};
use crate::app::problems::answer::MatrixProblem;
use crate::app::render::anges;
use crate::app::request::Problem;

pub const SETTINGS: &[&str] = &["transpose", "json", "svg"];

pub fn run<P: MatrixProblem>(problem: Problem, job: &mut Job) -> Result<bool> {
    let request = job.request;
    let matrix = &read(job, Layout::default(), request.transpose, request.weights.as_deref())?;
    if request.anges_tree {
        anges::admit(&matrix.column_labels).map_err(Error::Request)?;
    }
    let answer = P::solve(matrix, job)?;
    answer.check(matrix)?;

    let mut files = Vec::new();
    files.extend(request.svg.then(|| (Attachment::Svg, answer.picture(matrix).into_bytes())));
    let further = [
        (Attachment::AngesTree, request.anges_tree),
        (Attachment::Kept, request.kept),
        (Attachment::Dropped, request.dropped),
    ];
    for (which, _) in further.into_iter().filter(|&(_, is_wanted)| is_wanted) {
        match answer.attachment(matrix, which)? {
            Some(bytes) => files.push((which, bytes)),
            None => job.warn(
                "there is no tree, so none was written; `lbcert conflicts` and `lbcert repair` \
                 write one for any matrix",
            ),
        }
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

/// The matrix as the solvers see it: transposed if asked, then weighted. Where the request is
/// silent, the file is read as `known` says.
pub fn read(
    job: &mut Job,
    known: Layout,
    transpose: bool,
    weights: Option<&Path>,
) -> Result<Matrix> {
    let options = job.request.options(known);
    let mut matrix = formats::matrix(job.host.open(job.input)?, &options)?;
    job.warn_of_reading(&matrix.report);
    if transpose {
        matrix.transpose()?;
    }
    if let Some(name) = weights {
        let report = formats::weights(job.host.open(name)?, options.limits, &mut matrix)?;
        job.warn_of_reading(&report);
        matrix.report.notes.push(format!("weights from {}", report.file));
        matrix.weights_file = Some(name.to_string_lossy().into_owned());
    }
    Ok(matrix)
}
