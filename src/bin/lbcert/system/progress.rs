//! A line on the terminal that shows that long work goes on.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::read::Source;

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(100);

static IS_HIDDEN: AtomicBool = AtomicBool::new(false);

/// Shows no progress from now on.
pub fn hide() {
    IS_HIDDEN.store(true, Ordering::Relaxed);
}

/// The line is wiped when this is dropped.
pub struct Progress {
    /// When to draw next; never, unless standard error is a terminal.
    due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + DELAY), bar: None }
    }

    /// Shows a spinner and a message.
    pub fn say(&mut self, message: impl FnOnce() -> String) {
        if let Some(bar) = self.bar_if_due("{spinner} {wide_msg}") {
            bar.set_message(message());
            bar.tick();
        }
    }

    fn show_bytes(&mut self, done: u64, total: Option<u64>) {
        let template = match total {
            Some(_) => "reading {wide_bar} {bytes} of {total_bytes}",
            None => "{spinner} reading: {bytes}",
        };
        if let Some(bar) = self.bar_if_due(template) {
            bar.update(|state| {
                state.set_len(total.unwrap_or(done));
                state.set_pos(done);
            });
        }
    }

    fn bar_if_due(&mut self, template: &str) -> Option<&ProgressBar> {
        if IS_HIDDEN.load(Ordering::Relaxed) {
            *self = Self { due: None, bar: None };
        }
        let now = self.due.and_then(|due| Some(Instant::now()).filter(|&now| now >= due))?;
        self.due = Some(now + INTERVAL);
        let style = ProgressStyle::with_template(template).ok()?;
        let new =
            || ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear);
        Some(self.bar.get_or_insert_with(new))
    }
}

/// The file at `path`, with a progress bar while it is read, unless it is being typed.
pub fn watched(path: &Path) -> Source {
    if path == Path::new("-") && io::stdin().is_terminal() {
        return Source::path(path);
    }
    let mut progress = Progress::new();
    Source::path(path).with_progress(move |done, total| progress.show_bytes(done, total))
}
