//! Where the bytes come from, and gzip.

use std::fmt;
use std::io::{self, Cursor, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use crate::app::data::{Error, Result};

pub type Bytes = Box<dyn Read>;

/// The bytes of a file, which may be gzipped, and its name.
pub struct Source {
    name: String,
    bytes: Bytes,
}

impl Source {
    /// The name appears in messages and certificates, and its extension suggests the format.
    pub fn new(name: &str, bytes: impl Read + 'static) -> Self {
        Self { name: name.to_owned(), bytes: Box::new(bytes) }
    }

    /// The same for bytes in memory.
    pub fn bytes(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self::new(name, Cursor::new(bytes.into()))
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn extension(&self) -> String {
        let name = self.name.to_lowercase();
        let name = Path::new(name.strip_suffix(".gz").unwrap_or(&name));
        let extension = name.extension().unwrap_or_default();
        extension.to_string_lossy().into_owned()
    }

    /// The unpacked bytes. Content, not the name, says whether they are packed.
    pub(crate) fn open(self, unpacked_limit: u64) -> Result<Bytes> {
        let (head, bytes) = peek(self.bytes, 2)?;
        if head != [0x1f, 0x8b] {
            return Ok(bytes);
        }
        Ok(Box::new(Unpacked { gzip: MultiGzDecoder::new(bytes), done: 0, limit: unpacked_limit }))
    }
}

/// The first `length` bytes, and the whole stream again.
pub fn peek(mut bytes: Bytes, length: u64) -> Result<(Vec<u8>, Bytes)> {
    let mut head = Vec::new();
    bytes.by_ref().take(length).read_to_end(&mut head)?;
    if (head.len() as u64) < length {
        // A terminal would wait for more if it were read again after its end.
        bytes = Box::new(io::empty());
    }
    Ok((head.clone(), Box::new(Cursor::new(head).chain(bytes))))
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("name", &self.name).finish_non_exhaustive()
    }
}

struct Unpacked {
    gzip: MultiGzDecoder<Bytes>,
    done: u64,
    limit: u64,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.gzip.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => io::Error::other(Error::cut_off("more gzip data")),
            io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
                io::Error::other(Error::found(format_args!("damage ({error})"), "gzip data"))
            }
            _ => error,
        })?;
        self.done += length as u64;
        if self.done > self.limit {
            let message = format!(
                "the file unpacks to more than {} bytes; --no-limits lifts this",
                self.limit
            );
            return Err(io::Error::other(Error::new(message)));
        }
        Ok(length)
    }
}
