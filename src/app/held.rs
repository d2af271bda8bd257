//! For programs that hold a matrix or a graph themselves: reading one without solving anything,
//! answering a request for one, and showing an answer that they have found for one.

use std::ops::ControlFlow;

use super::certificate::fields::{Certificate, Input};
use super::certificate::json;
use super::certificate::lookup::{Rejection, Weights};
use super::data::Data;
use super::drive::table::{Restore, Restored, entry};
use super::drive::{check, graphs, matrix};
use super::error::{Error, Result};
use super::formats::Source;
use super::host::{Attachment, Job};
use super::problems::genome;
use super::request::Request;
use super::run::{Outcome, in_memory};

/// Reads `input` as the request's problem would. The answer is the `"input"` of a certificate.
pub fn read(request: &Request, input: Source, others: Vec<Source>) -> (Outcome, Option<Data>) {
    let mut data = None;
    let outcome = in_memory(request, input, others, &mut |_| ControlFlow::Continue(()), |job| {
        let unasked = || Error::Request("the request needs a \"problem\" to read for".into());
        let problem = request.task().ok_or_else(unasked)?;
        let entry = entry(problem);
        request.admit(problem.name(), &entry.settings)?;
        let found = data.insert(match entry.restore {
            Restore::Matrix(_) => Data::Matrix(matrix::read(job)?.into()),
            Restore::Graph(_) => Data::Graph(graphs::read_one(job)?.into()),
        });
        let input = match found {
            Data::Matrix(matrix) => Input::of_matrix(matrix),
            Data::Graph(graph) => Input::of_graph(graph),
        };
        json::write(&input, &mut job.page.out)?;
        Ok(true)
    });
    (outcome, data)
}

/// What the plain answer opens with: the size of `data`, and how it was read.
#[cfg(feature = "web")]
pub fn describe(data: &Data) -> Result<String> {
    let mut text = Vec::new();
    let mut page = super::render::text::page::Page::new(&mut text, false, false);
    match data {
        Data::Matrix(matrix) => page.matrix_read(matrix)?,
        Data::Graph(graph) => page.graph_read(graph)?,
    }
    drop(page);
    Ok(String::from_utf8_lossy(&text).into_owned())
}

/// Answers `request` for `data`, which stands in the place of a file that has been read.
#[cfg(feature = "hosted")]
pub fn run(
    request: &Request,
    data: Data,
    others: Vec<Source>,
    watch: &mut dyn FnMut(super::Progress) -> ControlFlow<()>,
) -> Outcome {
    in_memory(request, Source::bytes("", []), others, watch, |job| {
        if request.transpose {
            let fault = "\"transpose\" does not apply to your own arrays; pass their transpose";
            return Err(Error::Request(fault.into()));
        }
        job.held = Some(data);
        super::run::dispatch(job)
    })
}

/// Checks the answer in `certificate`, and gives it as JSON or plain text, and perhaps a picture.
pub fn show(request: &Request, data: &mut Data, certificate: &[u8]) -> Outcome {
    let no_file = Source::bytes("", []);
    in_memory(request, no_file, Vec::new(), &mut |_| ControlFlow::Continue(()), |job| {
        request.admit("showing an answer", &[&["json", "svg", "signed"]])?;
        let saved = &mut serde_json::from_slice::<Certificate>(certificate)
            .map_err(|error| Error::Request(format!("not a certificate: {error}")))?;
        if request.signed {
            request.admit(saved.problem.name(), &entry(saved.problem).settings)?;
        }
        match data {
            Data::Matrix(it) => {
                let restored = check::restore_matrix(saved, it, Weights::Known);
                if let (Ok((answer, _)), true) = (&restored, request.signed) {
                    genome::sign(it)?;
                    genome::require_signs(it, answer.dropped())?;
                }
                present(restored, saved, &**it, job)
            }
            Data::Graph(it) => {
                present(check::restore_graph(saved, it, Weights::Known), saved, &**it, job)
            }
        }
    })
}

fn present<D>(
    restored: Restored<D>,
    saved: &mut Certificate,
    data: &D,
    job: &mut Job,
) -> Result<bool> {
    let (answer, _) = restored.map_err(|rejection| match rejection {
        Rejection::Wrong(fault) => Error::Request(format!("the answer is wrong: {fault}")),
        Rejection::Missing(field) => Error::Request(format!("the answer lacks \"{field}\"")),
        Rejection::Failed(error) => error.into(),
    })?;
    if job.request.svg {
        job.host
            .attach(vec![(Attachment::Svg, answer.picture(data).file(job.request.no_title))])?;
    }
    if job.request.json {
        let certificate = answer.certificate(saved.problem, std::mem::take(&mut saved.input), data);
        json::write(&certificate, &mut job.page.out)?;
    } else {
        answer.text(data, &mut job.page)?;
    }
    Ok(answer.holds().unwrap_or(true))
}
