//! Output files: never half-written, and never in place of an input.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;
use lbcert::app::Error;
use same_file::Handle;
use tempfile::NamedTempFile;

type Result<T> = std::result::Result<T, Error>;

/// Refuses, before any work is done, outputs that cannot or must not be written.
pub fn refuse_clashes<'a>(inputs: &[&Path], outputs: impl Iterator<Item = &'a Path>) -> Result<()> {
    if inputs.iter().filter(|&&path| path == Path::new("-")).count() > 1 {
        return Err(Error::Request("only one file can come from standard input".into()));
    }
    let mut targets = Vec::new();
    for path in outputs {
        let refuse = |why: &str| Err(cannot_write(path, why));
        if path == Path::new("-") {
            return refuse("standard output carries the answer; give a file name");
        }
        if path.is_dir() {
            return refuse("it is a directory");
        }
        let existing = handle(path);
        if existing.is_some() && inputs.iter().any(|input| handle(input) == existing) {
            return refuse("it is an input of this command");
        }
        if !is_stream(path) {
            let target = target(path).map_err(|error| cannot_write(path, error))?;
            if targets.contains(&target) {
                return refuse("it is named for two outputs");
            }
            temporary(&target).map_err(|error| cannot_write(path, error.kind()))?;
            targets.push(target);
        }
    }
    Ok(())
}

/// Writes each file beside its place, and moves them there only once all are complete.
pub fn save(files: &[(&Path, Vec<u8>)]) -> Result<()> {
    let mut staged = Vec::new();
    for (path, bytes) in files {
        let mut stage = || {
            if is_stream(path) {
                return write(path, bytes, &File::options().append(true).open(path)?);
            }
            let target = target(path)?;
            let file = temporary(&target)?;
            write(path, bytes, file.as_file())?;
            file.as_file().sync_all()?;
            staged.push((path, file, target));
            Ok(())
        };
        stage().map_err(|error| cannot_write(path, error))?;
    }
    for (path, file, target) in staged {
        file.persist(target).map_err(|error| cannot_write(path, error.error))?;
    }
    Ok(())
}

fn write(path: &Path, bytes: &[u8], mut file: &File) -> io::Result<()> {
    if !path.extension().is_some_and(|it| it.eq_ignore_ascii_case("gz")) {
        return file.write_all(bytes);
    }
    let mut packed = GzEncoder::new(file, Compression::default());
    packed.write_all(bytes)?;
    packed.finish().map(drop)
}

/// The identity of a regular file, under whatever name. Opening a pipe could block.
fn handle(path: &Path) -> Option<Handle> {
    match path {
        _ if path == Path::new("-") => Handle::stdin().ok(),
        _ if path.is_file() => Handle::from_path(path).ok(),
        _ => None,
    }
}

/// Whether `path` is a device, a pipe or where standard output goes, none of which can be replaced.
fn is_stream(path: &Path) -> bool {
    path.exists() && !path.is_file()
        || handle(path).is_some_and(|it| Some(it) == Handle::stdout().ok())
}

/// The file that `path` stands for, through any links.
fn target(path: &Path) -> io::Result<PathBuf> {
    path.canonicalize().or_else(|error| {
        let path = std::path::absolute(path)?;
        match (path.parent(), path.file_name()) {
            (Some(folder), Some(name)) => Ok(folder.canonicalize()?.join(name)),
            _ => Err(error),
        }
    })
}

/// A new file beside `target`, with the permissions that it has or would get.
fn temporary(target: &Path) -> io::Result<NamedTempFile> {
    let create = |path: &Path| File::create_new(path);
    let folder = target.parent().unwrap_or(target);
    let file = tempfile::Builder::new().prefix(".lbcert-").make_in(folder, create)?;
    if let Ok(old) = fs::metadata(target) {
        if old.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    Ok(file)
}

fn cannot_write(path: &Path, why: impl std::fmt::Display) -> Error {
    Error::File(format!("cannot write {}: {why}", path.display()))
}
