//! From bytes to lines, words and numbers.

pub mod decode;
pub mod entities;
pub mod lines;
pub mod marked;
pub mod number;
pub mod source;
pub mod words;
pub mod xml;
