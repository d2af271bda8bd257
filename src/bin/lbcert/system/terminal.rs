//! Standard output and standard error.

use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

use crate::read::Report;
use crate::render::label::visible;

pub type Stdout = BufWriter<Box<dyn Write>>;

/// Buffered standard output, and whether it should get colour.
pub fn stdout() -> (Stdout, bool) {
    let is_colored = AutoStream::choice(&io::stdout()) != ColorChoice::Never;
    let stream: Box<dyn Write> = match is_colored {
        true => Box::new(AutoStream::always(io::stdout().lock())),
        false => Box::new(io::stdout().lock()),
    };
    (BufWriter::with_capacity(1 << 16, stream), is_colored)
}

pub fn error(message: &str) {
    say("error:", AnsiColor::Red.on_default(), message);
}

pub fn warn(message: &str) {
    say("warning:", AnsiColor::Yellow.on_default(), message);
}

pub fn warn_of_reading(report: &Report) {
    for warning in &report.warnings {
        warn(&format!("{}: {warning}", report.file));
    }
}

fn say(kind: &str, style: Style, message: &str) {
    let style = style.bold();
    // A failure here has nowhere to be reported.
    _ = writeln!(anstream::stderr(), "{style}{kind}{style:#} {}", visible(message));
}
