//! Pieces of messages.

/// The file's text as a message shows it: short, in quotes, and harmless to a terminal.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// A library's message, made short and safe to show, since it may hold text from the file.
pub fn printable(message: impl ToString) -> String {
    message.to_string().chars().filter(|c| !c.is_control()).take(120).collect()
}

/// "1 line", "2 lines".
pub fn count(n: impl TryInto<u64>, noun: &str) -> String {
    match n.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        n => format!("{n} {}", plural(noun)),
    }
}

pub fn plural(noun: &str) -> String {
    if noun == "vertex" { "vertices".into() } else { format!("{noun}s") }
}
