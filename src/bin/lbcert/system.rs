//! Runs a plan on this machine's files, terminal and clock.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::Path;
use std::time::Instant;

use lbcert::app::{self, Attachment, Error, Host, Progress, Source};

use crate::interrupt::Interrupt;
use crate::plan::Plan;
use crate::progress::{self, Line, Watched};
use crate::{files, terminal};

pub fn run(plan: Plan) -> Result<bool, Error> {
    let Plan { request, input, outputs, .. } = &plan;
    let others = [&request.certificate, &request.weights, &request.given].into_iter().flatten();
    let inputs = Vec::from_iter([input].into_iter().chain(others).map(|path| &**path));
    files::refuse_clashes(&inputs, outputs.iter().map(|(_, path)| &**path))?;
    let mut system = System { plan: &plan, line: None, search: None, is_interrupted: false };
    app::run_on(request, input, &mut system, &mut terminal::stdout())
}

struct System<'a> {
    plan: &'a Plan,
    /// Set while long work goes on.
    line: Option<Line>,
    /// Set during a search: when it began, and whether Ctrl-C has come.
    search: Option<(Instant, Interrupt)>,
    /// Whether Ctrl-C has stopped a search. It then stops those for the later graphs of a stream
    /// too, and the next Ctrl-C ends the program.
    is_interrupted: bool,
}

impl Host for System<'_> {
    fn open(&mut self, path: &Path) -> Result<Source, Error> {
        // A certificate is read side by side with its input, which has the progress bar.
        let has_bar = self.plan.request.certificate.as_deref() != Some(path);
        if path == Path::new("-") {
            let has_bar = has_bar && !io::stdin().is_terminal();
            return Ok(Source::new("standard input", Watched::new(io::stdin(), None, has_bar)));
        }
        let name = path.to_string_lossy();
        let file = File::open(path).map_err(|error| Error::File(format!("{name}: {error}")))?;
        let size = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len());
        Ok(Source::new(&name, Watched::new(file, size, has_bar)))
    }

    /// Opening a device or a pipe could block, or have effects.
    fn offers(&self, path: &Path) -> bool {
        path.is_file() && path != Path::new("-")
    }

    fn name_of(&self, attachment: Attachment) -> Option<&Path> {
        self.plan.outputs.iter().find(|output| output.0 == attachment).map(|output| &*output.1)
    }

    fn warn(&mut self, message: &str) {
        terminal::warn(message);
    }

    fn attach(&mut self, attachments: Vec<(Attachment, Vec<u8>)>) -> Result<(), Error> {
        let placed = attachments
            .into_iter()
            .filter_map(|(which, bytes)| Some((self.name_of(which)?, bytes)));
        files::save(placed)
    }

    fn watch(&mut self, progress: Progress) -> ControlFlow<()> {
        match (progress, &self.search) {
            (Progress::SearchStarts | Progress::Shrinking(_), _) if self.is_interrupted => {
                return ControlFlow::Break(());
            }
            (Progress::SearchStarts, _) => self.search = Some((Instant::now(), Interrupt::catch())),
            (Progress::Idle, search) => {
                self.is_interrupted |= search.as_ref().is_some_and(|it| it.1.has_come());
                (self.line, self.search) = (None, None);
            }
            (_, None) => self.line.get_or_insert_with(Line::new).say(|| progress.to_string()),
            (_, Some((start, interrupt))) => {
                let elapsed = start.elapsed();
                let message = || format!("{} s: {progress}; Ctrl-C stops here", elapsed.as_secs());
                self.line.get_or_insert_with(Line::new).say(message);
                let limit = self.plan.time_limit.filter(|_| progress != Progress::Proving);
                if interrupt.has_come() || limit.is_some_and(|it| elapsed >= it) {
                    return ControlFlow::Break(());
                }
            }
        }
        if progress == Progress::Idle && terminal::shows_answer() {
            progress::hide_reading();
        }
        ControlFlow::Continue(())
    }
}
