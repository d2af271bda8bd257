//! Output files: written as the shell's `>` would, but whole or not at all, and never over an
//! input or a log.
//!
//! | module | job |
//! |---|---|
//! | [`destination`] | chooses how a path is written |
//! | [`replacement`], [`overwrite`] | the two ways to change a file, which can both be taken back |
//! | [`identity`], [`writers`] | which file a path stands for, and who else has it open |

mod destination;
mod identity;
mod overwrite;
mod replacement;
mod writers;

use std::fs::File;
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use lbcert::app::Error;

use crate::interrupt::uninterrupted;
use destination::Destination;
use identity::{FileId, Place};
use overwrite::Overwrite;
use replacement::Replacement;

type Result<T> = std::result::Result<T, Error>;

/// Refuses, before any work is done, outputs that cannot or must not be written.
pub fn refuse_clashes<'a>(inputs: &[&Path], outputs: impl Iterator<Item = &'a Path>) -> Result<()> {
    let dash = Path::new("-");
    if inputs.iter().filter(|&&path| path == dash).count() > 1 {
        return Err(Error::Request("only one file can come from standard input".into()));
    }
    let input_id = |path: &Path| if path == dash { FileId::stdin() } else { FileId::at(path) };
    let mut places = Vec::new();
    for path in outputs {
        let refuse = |why: &str| Err(cannot_write(path)(io::Error::other(why)));
        if path == dash {
            return refuse("standard output carries the answer; give a file name");
        }
        if path.is_dir() {
            return refuse("it is a directory");
        }
        let is_input = |id| inputs.iter().any(|input| input_id(input).is_ok_and(|it| it == id));
        if path.is_file() && FileId::at(path).is_ok_and(is_input) {
            return refuse("it is an input of this command");
        }
        match Destination::of(path).map_err(cannot_write(path))? {
            // These take one output after another.
            Destination::Stream | Destination::Log(_) => {}
            Destination::Replaced { .. } | Destination::Overwritten(_) => {
                let place = Place::of(path).map_err(cannot_write(path))?;
                if places.contains(&place) {
                    return refuse("it is named for two outputs");
                }
                places.push(place);
            }
        }
    }
    Ok(())
}

/// Writes streams and logs at once, and then changes all other files or none.
pub fn save<'a>(outputs: impl Iterator<Item = (&'a Path, Vec<u8>)>) -> Result<()> {
    let (mut replaced, mut overwritten, mut closed_pipe) = (Vec::new(), Vec::new(), None);
    for (path, bytes) in outputs {
        let bytes = pack(path, bytes).map_err(cannot_write(path))?;
        let result = Destination::of(path).and_then(|destination| match destination {
            Destination::Stream => open_stream(path)?.write_all(&bytes),
            Destination::Log(mut log) => {
                log.seek(SeekFrom::End(0))?;
                log.write_all(&bytes)
            }
            Destination::Replaced { target, old } => {
                replaced.push((path, target, old, bytes));
                Ok(())
            }
            Destination::Overwritten(file) => {
                overwritten.push((path, Overwrite::prepare(path, file, bytes)?));
                Ok(())
            }
        });
        match result {
            // A reader that has seen enough must not cost the other outputs.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => closed_pipe = Some(error),
            result => result.map_err(cannot_write(path))?,
        }
    }
    // Until it is committed, each change takes itself back when it is dropped.
    uninterrupted(move || -> Result<()> {
        let mut replacements = Vec::new();
        for (path, target, old, bytes) in &replaced {
            let mut new = Replacement::create(target, old.as_ref()).map_err(cannot_write(path))?;
            new.write(bytes).map_err(cannot_write(path))?;
            replacements.push((path, new));
        }
        for (path, overwrite) in &mut overwritten {
            overwrite.write().map_err(cannot_write(path))?;
        }
        for (path, new) in replacements {
            new.commit().map_err(cannot_write(path))?;
        }
        overwritten.into_iter().try_for_each(|(path, it)| it.commit().map_err(cannot_write(path)))
    })?;
    closed_pipe.map_or(Ok(()), |error| Err(Error::Output(error)))
}

/// Gzips `bytes` if the name asks for it.
fn pack(path: &Path, bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    if !path.extension().is_some_and(|it| it.eq_ignore_ascii_case("gz")) {
        return Ok(bytes);
    }
    let mut packed = GzEncoder::new(Vec::new(), Compression::default());
    packed.write_all(&bytes)?;
    packed.finish()
}

/// An inherited descriptor is preferred. By a name like `/dev/stdout`, a socket or another user's
/// pipe cannot be opened, and a FIFO whose reader has left would wait for another.
fn open_stream(path: &Path) -> io::Result<File> {
    writers::inherited(path).map_or_else(|| File::options().append(true).open(path), Ok)
}

fn cannot_write(path: &Path) -> impl Fn(io::Error) -> Error {
    move |why| Error::File(format!("cannot write {}: {why}", path.display()))
}
