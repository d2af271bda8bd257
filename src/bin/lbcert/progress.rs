//! A line on the terminal that shows that long work goes on.

use std::io::{self, IsTerminal, Read};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(100);

static IS_READING_HIDDEN: AtomicBool = AtomicBool::new(false);

/// A bar cannot share a terminal with answers that come while the file is still being read.
pub fn hide_reading() {
    IS_READING_HIDDEN.store(true, Ordering::Relaxed);
}

/// It is wiped when this is dropped.
pub struct Line {
    /// When to draw next; never, unless standard error is a terminal.
    due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Line {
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
        let now = self.due.and_then(|due| Some(Instant::now()).filter(|&now| now >= due))?;
        self.due = Some(now + INTERVAL);
        let style = ProgressStyle::with_template(template).ok()?;
        let new =
            || ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear);
        Some(self.bar.get_or_insert_with(new))
    }
}

/// A file, with a progress bar while it is read.
pub struct Watched<R> {
    file: R,
    done: u64,
    size: Option<u64>,
    line: Option<Line>,
}

impl<R> Watched<R> {
    pub fn new(file: R, size: Option<u64>, has_bar: bool) -> Self {
        Self { file, done: 0, size, line: has_bar.then(Line::new) }
    }
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.file.read(buffer)?;
        self.done += length as u64;
        self.line.take_if(|_| IS_READING_HIDDEN.load(Ordering::Relaxed));
        if let Some(line) = &mut self.line {
            line.show_bytes(self.done, self.size);
        }
        Ok(length)
    }
}
