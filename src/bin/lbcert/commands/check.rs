//! `check`: is this saved answer right for this file?

use std::io::Write;

use super::matrix::load;
use crate::answer::Problem;
use crate::args::Check;
use crate::certificate::{self, Accepted, Rejection, Saved, Weights, verify_graph, verify_matrix};
use crate::failure::{Failure, Result};
use crate::read::{self, Graphs};
use crate::render::text::Page;
use crate::system::{files, progress, terminal};

type Judgement = Result<Accepted, Rejection>;

pub fn run(args: &Check) -> Result<bool> {
    let inputs = [Some(&*args.reading.file), Some(&*args.certificate), args.weights.as_deref()];
    files::vet(&inputs, &[])?;
    let source = read::Source::path(&args.certificate);
    let name = source.name().to_owned();
    let unreadable = |why: String| Failure::from(format!("{name}: not a certificate: {why}"));
    let mut all = certificate::parse(read::plain_text(source, args.reading.limits())?)
        .map(|saved| saved.map_err(|error| unreadable(error.to_string())));
    let first = all.next().ok_or_else(|| unreadable("it is empty".into()))??;

    let mut page = Page::new(false);
    let judgement = match first.problem.is_about_graphs() {
        true => graphs(args, first, all, &mut page)?,
        false if all.next().transpose()?.is_some() => {
            return Err(unreadable("it holds several answers, but a file holds one matrix".into()));
        }
        false => matrix(args, first, &mut page)?,
    };
    match &judgement {
        Ok(Accepted { proven, unverified }) => {
            page.verdict(true, "Right:", &format!("{proven}."))?;
            unverified
                .iter()
                .try_for_each(|claim| page.prose(&format!("Not verified: {claim}.")))?;
        }
        Err(Rejection::Wrong(fault)) => page.verdict(false, "Wrong:", &format!("{fault}."))?,
        Err(Rejection::Missing(field)) => {
            return Err(unreadable(format!("missing field `{field}`")));
        }
        Err(Rejection::Failed(error)) => return Err((*error).into()),
    }
    page.out.flush()?;
    Ok(judgement.is_ok())
}

fn matrix(args: &Check, saved: Saved, page: &mut Page) -> Result<Judgement> {
    // A certificate may come from anyone, so it cannot have a device or a pipe opened.
    let named = saved.input.weights.as_deref().filter(|_| saved.problem == Problem::Repair);
    let file = args.weights.as_deref().or(named.filter(|path| path.is_file() && *path != "-"));
    let weights =
        if named.is_some() && file.is_none() { Weights::Unknown } else { Weights::OfMatrix };
    let options = args.reading.options(saved.input.layout());
    let matrix = load(&args.reading.file, &options, saved.input.transpose, file)?;
    page.matrix_read(&matrix)?;
    Ok(verify_matrix(saved, &matrix, weights))
}

/// The certificates answer the graphs in turn, one each.
fn graphs(
    args: &Check,
    first: Saved,
    rest: impl Iterator<Item = Result<Saved>>,
    page: &mut Page,
) -> Result<Judgement> {
    let options = args.reading.options(first.input.layout());
    let mut graphs = read::graphs(progress::watched(&args.reading.file), &options)?;
    terminal::warn_of_reading(&graphs.graph().report);
    let wrong = |fault: String| Err(Rejection::Wrong(fault));
    let (mut all, mut count, mut last) = ([Ok(first)].into_iter().chain(rest), 0u64, None);
    let judgement = loop {
        let saved = match (all.next().transpose()?, graphs.advance()?) {
            (Some(saved), true) => saved,
            (Some(_), false) => {
                break wrong(format!(
                    "there are more answers than the file's {}",
                    read::count(count, "graph")
                ));
            }
            (None, true) => {
                break wrong(format!(
                    "the file has more graphs than the {}",
                    read::count(count, "answer")
                ));
            }
            (None, false) => {
                let proven = format!("each of the {count} answers is proven for its graph");
                break Ok(last.filter(|_| count == 1).unwrap_or(Accepted::fully(proven)));
            }
        };
        count += 1;
        match (verify_graph(saved, graphs.graph()), &graphs) {
            (Ok(accepted), _) => last = Some(accepted),
            (Err(Rejection::Wrong(fault)), Graphs::Stream(stream)) => {
                break wrong(format!(
                    "answer {count}, for the graph on line {}: {fault}",
                    stream.line()
                ));
            }
            (rejected, _) => break rejected,
        }
    };
    match &graphs {
        Graphs::One { graph, .. } => page.graph_read(graph)?,
        Graphs::Stream(stream) => page.stream_read(&stream.graph().report)?,
    }
    Ok(judgement)
}
