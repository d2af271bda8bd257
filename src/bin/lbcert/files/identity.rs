//! Which file a path stands for.

use std::ffi::OsString;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// The same for all names of one file.
#[cfg(unix)]
#[derive(PartialEq)]
pub struct FileId {
    device: u64,
    inode: u64,
}

#[cfg(unix)]
impl FileId {
    pub fn at(path: &Path) -> io::Result<Self> {
        fs::metadata(path).map(Self::from_metadata)
    }

    pub fn of(file: &fs::File) -> io::Result<Self> {
        file.metadata().map(Self::from_metadata)
    }

    pub fn stdin() -> io::Result<Self> {
        use std::os::fd::AsFd;
        Self::of(&io::stdin().as_fd().try_clone_to_owned()?.into())
    }

    fn from_metadata(metadata: fs::Metadata) -> Self {
        use std::os::unix::fs::MetadataExt;
        Self { device: metadata.dev(), inode: metadata.ino() }
    }
}

/// The same for all names of one file.
#[cfg(not(unix))]
#[derive(PartialEq)]
pub struct FileId(same_file::Handle);

#[cfg(not(unix))]
impl FileId {
    pub fn at(path: &Path) -> io::Result<Self> {
        // This takes opening it, which could have effects on a pipe.
        if !path.is_file() && !path.is_dir() {
            return Err(ErrorKind::NotFound.into());
        }
        same_file::Handle::from_path(path).map(Self)
    }

    pub fn of(file: &fs::File) -> io::Result<Self> {
        same_file::Handle::from_file(file.try_clone()?).map(Self)
    }

    pub fn stdin() -> io::Result<Self> {
        same_file::Handle::stdin().map(Self)
    }
}

/// The same for all paths that lead to one file, even if it does not exist yet.
#[derive(PartialEq)]
pub enum Place {
    Existing(FileId),
    New { folder: FileId, name: OsString },
}

impl Place {
    pub fn of(path: &Path) -> io::Result<Self> {
        FileId::at(path).map(Self::Existing).or_else(|_| {
            let target = follow_links(path)?;
            let (folder, name) = folder_and_name(&target)?;
            Ok(Self::New { folder: FileId::at(folder)?, name })
        })
    }
}

/// The path at the end of a chain of symbolic links, whether or not a file is there.
pub fn follow_links(path: &Path) -> io::Result<PathBuf> {
    /// More than any system follows.
    const MOST_LINKS: usize = 64;

    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(next);
    }
    Err(io::Error::other("its links form a loop"))
}

pub fn folder_and_name(path: &Path) -> io::Result<(&Path, OsString)> {
    // `file_name` passes over the end of `new/` and `new/.`, which can only name folders.
    let text = path.as_os_str().as_encoded_bytes();
    let name = path.file_name().filter(|name| text.ends_with(name.as_encoded_bytes()));
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    Ok((folder.unwrap_or(Path::new(".")), name.ok_or(ErrorKind::IsADirectory)?.to_owned()))
}
