//! Where the bytes come from, and gzip.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;

use super::super::report::{Error, Result};

pub type Bytes = Box<dyn Read>;
type Progress = Box<dyn FnMut(u64, Option<u64>)>;

/// A file, standard input, or bytes in memory.
pub struct Source {
    name: String,
    origin: Origin,
    progress: Option<Progress>,
}

enum Origin {
    File(PathBuf),
    Stream(Bytes, Option<u64>),
}

impl Source {
    /// A file, or standard input for `-`. Nothing is opened until it is read.
    pub fn path(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        if path.as_os_str() == "-" {
            return Self::new("standard input", Origin::Stream(Box::new(io::stdin()), None));
        }
        Self::new(&path.to_string_lossy(), Origin::File(path.to_owned()))
    }

    /// Bytes that are read as a file of this name would be.
    pub fn bytes(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        let size = Some(bytes.len() as u64);
        Self::new(name, Origin::Stream(Box::new(Cursor::new(bytes)), size))
    }

    /// After each block, `hook` gets the bytes read so far and, if known, their total (both as
    /// stored, before unpacking). It is dropped when reading ends.
    pub fn with_progress(mut self, hook: impl FnMut(u64, Option<u64>) + 'static) -> Self {
        self.progress = Some(Box::new(hook));
        self
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    fn new(name: &str, origin: Origin) -> Self {
        Self { name: name.to_owned(), origin, progress: None }
    }

    pub(in super::super) fn extension(&self) -> String {
        let name = self.name.to_lowercase();
        let name = Path::new(name.strip_suffix(".gz").unwrap_or(&name));
        let extension = name.extension().unwrap_or_default();
        extension.to_string_lossy().into_owned()
    }

    /// The unpacked bytes. Content, not the name, says whether they are packed.
    pub(in super::super) fn open(self, unpacked_limit: u64) -> Result<Bytes> {
        let (mut bytes, total) = match self.origin {
            Origin::Stream(bytes, total) => (bytes, total),
            Origin::File(path) => {
                let file = File::open(path)?;
                let metadata = file.metadata()?;
                let total = metadata.is_file().then_some(metadata.len());
                (Box::new(file) as Bytes, total)
            }
        };
        if let Some(hook) = self.progress {
            bytes = Box::new(Watched { bytes, done: 0, total, hook });
        }
        let (head, bytes) = peek(bytes, 2)?;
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

struct Watched {
    bytes: Bytes,
    done: u64,
    total: Option<u64>,
    hook: Progress,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.read(buffer)?;
        self.done += length as u64;
        (self.hook)(self.done, self.total);
        Ok(length)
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
