//! Chooses how a path is written.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::identity::follow_links;
use super::replacement::Replacement;
use super::writers::{self, Access};
use crate::interrupt::uninterrupted;

pub enum Destination {
    /// A device or a pipe. It is opened only to be written, since that can block or have effects.
    Stream,
    /// A file that takes other output too, such as standard output. Ours goes at its end.
    Log(File),
    /// A new file, or an `old` one whose place a new one can take unnoticed. `target` is no link.
    Replaced { target: PathBuf, old: Option<File> },
    /// Any other file.
    Overwritten(File),
}

impl Destination {
    /// Changes no file, and fails where the shell's `>` would.
    pub fn of(path: &Path) -> io::Result<Self> {
        match fs::metadata(path) {
            Ok(found) if found.is_file() => Self::of_file(path),
            Ok(_) => Ok(Self::Stream),
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let target = try_replacement(path, None)?;
                Ok(Self::Replaced { target, old: None })
            }
            Err(error) => Err(error),
        }
    }

    fn of_file(path: &Path) -> io::Result<Self> {
        if let Some(file) = writers::inherited(path) {
            return Ok(Self::Log(file));
        }
        let others = writers::in_other_programs(path);
        // That program writes at a position of its own, so it would write over our output.
        if others.contains(&Access::Write) {
            return Err(io::Error::other("another program is writing to it"));
        }
        if others.contains(&Access::Append) {
            return File::options().append(true).open(path).map(Self::Log);
        }
        // The system judges who may write. With `create`, it also applies its guard against files
        // that another user has planted in a folder like /tmp.
        let file = File::options().write(true).create(true).truncate(false).open(path)?;
        // A rename would leave any other writer with a file that has no name.
        if others.is_empty()
            && let Ok(target) = try_replacement(path, Some(&file))
        {
            return Ok(Self::Replaced { target, old: Some(file) });
        }
        Ok(Self::Overwritten(file))
    }
}

/// Makes and removes a replacement, which alone shows that one can be made. Returns its target.
fn try_replacement(path: &Path, old: Option<&File>) -> io::Result<PathBuf> {
    let target = follow_links(path)?;
    uninterrupted(|| Replacement::create(&target, old).map(drop))?;
    Ok(target)
}
