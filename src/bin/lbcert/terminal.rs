//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

/// Whether standard output is a terminal.
pub fn shows_answer() -> bool {
    io::stdout().is_terminal()
}

pub fn has_color() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

pub fn stdout() -> Box<dyn Write> {
    match has_color() {
        true => Box::new(AutoStream::always(io::stdout().lock())),
        false => Box::new(io::stdout().lock()),
    }
}

pub fn error(message: &str) {
    say("error:", AnsiColor::Red.on_default(), message);
}

pub fn warn(message: &str) {
    say("warning:", AnsiColor::Yellow.on_default(), message);
}

/// The engine has made `message` safe for a terminal.
fn say(kind: &str, style: Style, message: &str) {
    let style = style.bold();
    // A failure here has nowhere to be reported.
    _ = writeln!(anstream::stderr(), "{style}{kind}{style:#} {message}");
}
