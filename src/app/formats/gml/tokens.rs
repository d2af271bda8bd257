//! Splits GML into brackets, strings and words.

use crate::app::data::Result;

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Open,
    Close,
    /// What stands between the quotes.
    String(&'a str),
    Word(&'a str),
}

impl<'a> Token<'a> {
    pub fn text(self) -> &'a str {
        match self {
            Self::Open => "[",
            Self::Close => "]",
            Self::String(text) | Self::Word(text) => text,
        }
    }
}

#[derive(Default)]
pub struct Tokens {
    /// The line on which a string opened that is not yet closed.
    pub open_string: Option<u64>,
    string: String,
    /// Whether that string has had a `\"` that did not close it.
    has_escapes: bool,
}

impl Tokens {
    /// Calls `each` on every token that ends on this line.
    pub fn split(
        &mut self,
        number: u64,
        mut line: &str,
        mut each: impl FnMut(Token) -> Result<()>,
    ) -> Result<()> {
        loop {
            if self.open_string.is_some() {
                let Some(rest) = self.continue_string(line) else { return Ok(()) };
                (line, self.open_string) = (rest, None);
                each(Token::String(&self.string))?;
            }
            line = line.trim_start();
            let mut length = 1;
            match line.as_bytes().first() {
                None | Some(b'#') => return Ok(()),
                Some(b'[') => each(Token::Open)?,
                Some(b']') => each(Token::Close)?,
                Some(b'"') => {
                    self.string.clear();
                    (self.open_string, self.has_escapes) = (Some(number), false);
                }
                Some(_) => {
                    let ends = |c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"');
                    length = line.find(ends).unwrap_or(line.len());
                    each(Token::Word(&line[..length]))?;
                }
            }
            line = &line[length..];
        }
    }

    /// Returns the rest of the line, if the string closes on it.
    ///
    /// GML has no escapes, so `"C:\"` is a whole string. Some programs write `\"` all the same,
    /// which shows when more text follows the quote at once.
    fn continue_string<'a>(&mut self, mut line: &'a str) -> Option<&'a str> {
        if !self.string.is_empty() {
            line = line.trim_start();
        }
        while let Some((text, rest)) = line.split_once('"') {
            let goes_on = rest.starts_with(|c: char| !c.is_whitespace() && c != ']');
            let Some(text) = text.strip_suffix('\\').filter(|_| goes_on || self.has_escapes) else {
                self.string.push_str(text);
                return Some(rest);
            };
            self.string.extend([text, "\""]);
            (line, self.has_escapes) = (rest, true);
        }
        self.string.extend([line.trim_end(), " "]);
        None
    }
}
