//! Where the bytes come from, and gzip.

use std::fmt;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use flate2::bufread::GzDecoder;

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
        extension(&self.name)
    }

    /// The bytes as they are stored.
    pub(crate) fn into_bytes(self) -> Bytes {
        self.bytes
    }

    /// The unpacked bytes. Content, not the name, says whether they are packed.
    pub(crate) fn open(self, unpacked_limit: u64) -> Result<Bytes> {
        let (head, bytes) = peek(self.bytes, 2)?;
        if head != [0x1f, 0x8b] {
            return Ok(bytes);
        }
        let member = Some(GzDecoder::new(BufReader::with_capacity(1 << 15, bytes)));
        Ok(Box::new(Unpacked { member, done: 0, limit: unpacked_limit }))
    }
}

/// The extension of a file's name, in lower case and without `.gz`.
pub fn extension(name: &str) -> String {
    let name = name.to_lowercase();
    let name = Path::new(name.strip_suffix(".gz").unwrap_or(&name));
    name.extension().unwrap_or_default().to_string_lossy().into_owned()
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
    /// The gzip member that is being read; `None` after the last.
    member: Option<GzDecoder<BufReader<Bytes>>>,
    done: u64,
    limit: u64,
}

impl Unpacked {
    /// Reads on through the members, and through the zeros that tapes and archives pad them with.
    fn unpack(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.member.as_mut().filter(|_| !buffer.is_empty()) {
            if let length @ 1.. = member.read(buffer)? {
                return Ok(length);
            }
            let rest = member.get_mut().fill_buf()?;
            match rest.iter().take_while(|&&byte| byte == 0).count() {
                _ if rest.is_empty() => self.member = None,
                0 => self.member = self.member.take().map(|it| GzDecoder::new(it.into_inner())),
                zeros => member.get_mut().consume(zeros),
            }
        }
        Ok(0)
    }
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.unpack(buffer).map_err(|error| match error.kind() {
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
