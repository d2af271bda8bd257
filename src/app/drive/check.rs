//! Is this saved answer right for this file?

use std::path::Path;

use super::table::{Restore, Restored, entry};
use super::{graphs, matrix};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::json;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, Rejection};
use crate::app::data::{Graph, Matrix, count};
use crate::app::error::{Error, Result};
use crate::app::formats;
use crate::app::host::Job;

pub const SETTINGS: &[&str] = &["weights"];

/// The verdict is yes if the certificate is right.
pub fn run(certificate: &Path, job: &mut Job) -> Result<bool> {
    let source = job.host.open(certificate)?;
    let name = source.name().to_owned();
    let unreadable = |why: String| Error::File(format!("{name}: not a certificate: {why}"));
    let limits = job.request.options(<_>::default()).limits;
    let mut all = json::parse(formats::plain_text(source, limits)?)
        .map(|saved| saved.map_err(|error| unreadable(error.to_string())));
    let first = all.next().ok_or_else(|| unreadable("it is empty".into()))??;

    let judgement = match entry(first.problem).restore {
        Restore::Graph(_) => of_graphs(first, all, job)?,
        Restore::Matrix(_) if all.next().transpose()?.is_some() => {
            return Err(unreadable("it holds several answers, but a file holds one matrix".into()));
        }
        Restore::Matrix(_) => of_matrix(first, job)?,
    };
    match &judgement {
        Ok(Accepted { proven, unverified }) => {
            job.page.verdict(true, "Right:", &format!("{proven}."))?;
            for claim in unverified {
                job.page.prose(&format!("Not verified: {claim}."))?;
            }
        }
        Err(Rejection::Wrong(fault)) => job.page.verdict(false, "Wrong:", &format!("{fault}."))?,
        Err(Rejection::Missing(field)) => {
            return Err(unreadable(format!("missing field `{field}`")));
        }
        Err(Rejection::Failed(error)) => return Err((*error).into()),
    }
    Ok(judgement.is_ok())
}

pub fn restore_matrix(
    saved: &mut Certificate,
    matrix: &Matrix,
    knows_weights: bool,
) -> Restored<Matrix> {
    match entry(saved.problem).restore {
        Restore::Matrix(restore) => restore(saved, &Lookup::new(matrix, knows_weights)),
        Restore::Graph(_) => Err(Rejection::Wrong("it is about a graph".into())),
    }
}

pub fn restore_graph(saved: &mut Certificate, graph: &Graph) -> Restored<Graph> {
    match entry(saved.problem).restore {
        Restore::Graph(restore) => restore(saved, graph),
        Restore::Matrix(_) => Err(Rejection::Wrong("it is about a matrix".into())),
    }
}

fn of_matrix(mut saved: Certificate, job: &mut Job) -> Result<Judged<Accepted>> {
    let is_weighted = entry(saved.problem).settings.concat().contains(&"weights");
    let named = saved.input.weights.as_deref().filter(|_| is_weighted).map(Path::new);
    let weights = job.request.weights.as_deref().or(named.filter(|name| job.host.offers(name)));
    let knows_weights = named.is_none() || weights.is_some();
    let matrix =
        matrix::read(job, saved.input.layout(), saved.input.transpose == Some(true), weights)?;
    job.page.matrix_read(&matrix)?;
    Ok(restore_matrix(&mut saved, &matrix, knows_weights).map(|(_, accepted)| accepted))
}

/// The certificates answer the graphs in turn, one each.
fn of_graphs<'a>(
    first: Certificate<'a>,
    rest: impl Iterator<Item = Result<Certificate<'a>>>,
    job: &mut Job,
) -> Result<Judged<Accepted>> {
    let mut graphs = graphs::open(job, first.input.layout())?;
    job.warn_of_reading(&graphs.graph().report);
    let wrong = |fault: String| Err(Rejection::Wrong(fault));
    let (mut all, mut done, mut last) = ([Ok(first)].into_iter().chain(rest), 0u64, None);
    let judgement = loop {
        let mut saved = match (all.next().transpose()?, graphs.advance()?) {
            (Some(saved), true) => saved,
            (Some(_), false) => {
                let graphs = count(done, "graph");
                break wrong(format!("there are more answers than the file's {graphs}"));
            }
            (None, true) => {
                let answers = count(done, "answer");
                break wrong(format!("the file has more graphs than the {answers}"));
            }
            (None, false) => {
                let proven = format!("each of the {done} answers is proven for its graph");
                break Ok(last.filter(|_| done == 1).unwrap_or(Accepted::fully(proven)));
            }
        };
        done += 1;
        match (restore_graph(&mut saved, graphs.graph()), graphs.line()) {
            (Ok((_, accepted)), _) => last = Some(accepted),
            (Err(Rejection::Wrong(fault)), Some((line, _))) => {
                break wrong(format!("answer {done}, for the graph on line {line}: {fault}"));
            }
            (Err(rejection), _) => break Err(rejection),
        }
    };
    match graphs.line() {
        Some(_) => job.page.stream_read(&graphs.graph().report)?,
        None => job.page.graph_read(graphs.graph())?,
    }
    Ok(judgement)
}
