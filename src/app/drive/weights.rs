//! Takes weights from a further file.

use std::path::Path;

use crate::app::certificate::lookup::Weights;
use crate::app::data::{Layout, Matrix, Report, Weighable, plural};
use crate::app::error::{Error, Result};
use crate::app::formats;
use crate::app::host::Job;
use crate::app::request::Problem;

/// The side of `matrix` that has weights in `problem`.
pub fn side_of(matrix: &mut Matrix, problem: Option<Problem>) -> Weighable<'_> {
    if problem != Some(Problem::DropColumns) {
        return matrix.weighable_rows();
    }
    if matrix.weights.is_some() {
        matrix.report.note("the rows' weights do not apply to columns");
    }
    matrix.weighable_columns()
}

/// Reads the file that the request names, if any.
pub fn as_asked(target: Weighable, job: &mut Job) -> Result<()> {
    if let Some(name) = &job.request.weights {
        let report = read(target, name, job)?;
        job.warn_of_reading(&report);
    }
    Ok(())
}

/// Reads the file that the request names, or else the one `named` by a certificate, if that is allowed.
pub fn for_check(target: Weighable, named: Option<&str>, job: &mut Job) -> Result<Weights> {
    match named.map(Path::new).filter(|_| job.request.weights.is_none()) {
        None => as_asked(target, job).map(|()| Weights::Known),
        Some(name) if job.request.strict || !job.host.offers(name) => Ok(Weights::Unknown),
        Some(name) => in_secret(target, name, job).map(|()| Weights::Secret),
    }
}

/// A certificate can name any file of the user's, so nothing that the reader says of it is shown.
fn in_secret(target: Weighable, name: &Path, job: &mut Job) -> Result<()> {
    let (shown, things) = (name.display(), plural(target.thing));
    read(target, name, job).map_err(|_| {
        Error::File(format!(
            "{shown}: the certificate names this file, but it holds no weights for the {things}; \
             give it with --weights to see why"
        ))
    })?;
    job.warn(&format!(
        "{shown}: the certificate chose this file for the weights; --weights names your own, and \
         --strict opens no other"
    ));
    Ok(())
}

/// Returns the report on the file `name`.
fn read(mut target: Weighable, name: &Path, job: &mut Job) -> Result<Report> {
    let limits = job.request.options(Layout::default()).limits;
    let report = formats::weights(job.host.open(name)?, limits, &mut target)?;
    target.report.note(format!("weights from {}", report.file));
    *target.file = Some(name.to_string_lossy().into_owned());
    Ok(report)
}
