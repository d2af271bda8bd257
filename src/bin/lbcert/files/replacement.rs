//! Changes a file in one step, by renaming a new one over it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::identity::folder_and_name;

/// A temporary file beside its target. Dropped before it is committed, it is removed.
pub struct Replacement<'a> {
    file: File,
    path: PathBuf,
    target: &'a Path,
    is_committed: bool,
}

impl<'a> Replacement<'a> {
    /// Fails unless the new file can pass for the `old` one in all but content.
    pub fn create(target: &'a Path, old: Option<&File>) -> io::Result<Self> {
        // Not made absolute, as `tempfile` would: the folders above ours may be closed to the user.
        let path = folder_and_name(target)?.0.join(format!(".lbcert-{:016x}", fastrand::u64(..)));
        let mut options = File::options();
        // Whoever opened it before it has the old permissions could go on reading it.
        #[cfg(unix)]
        if old.is_some() {
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let file = options.write(true).create_new(true).open(&path)?;
        let new = Self { file, path, target, is_committed: false };
        if let Some(old) = old {
            imitate(old, &new)?;
        }
        Ok(new)
    }

    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.file.write_all(bytes)?;
        // Like the truncation of `>`, this clears setuid even if there is nothing to write.
        self.file.set_len(bytes.len() as u64)?;
        self.file.sync_all()
    }

    pub fn commit(mut self) -> io::Result<()> {
        fs::rename(&self.path, self.target)?;
        self.is_committed = true;
        Ok(())
    }
}

impl Drop for Replacement<'_> {
    fn drop(&mut self) {
        if !self.is_committed {
            _ = fs::remove_file(&self.path);
        }
    }
}

/// Copies the owner, the group, the mode and the extended attributes, which hold any ACL.
///
/// The content comes later, so that the system clears setuid just as for a write to `old`.
#[cfg(target_os = "linux")]
fn imitate(old: &File, new: &Replacement) -> io::Result<()> {
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    use super::identity::FileId;
    use super::writers::descriptor_field;

    let (metadata, file) = (old.metadata()?, &new.file);
    let is_only_name = metadata.nlink() == 1 && FileId::at(new.target)? == FileId::of(old)?;
    // A file that is mounted by itself, as into a container, cannot be renamed over.
    let mount = |file: &File| {
        descriptor_field(format!("/proc/self/fdinfo/{}", file.as_raw_fd()).as_ref(), "mnt_id:")
    };
    if !is_only_name || mount(old) != mount(file) {
        return Err(ErrorKind::Unsupported.into());
    }
    fchown(file, Some(metadata.uid()), Some(metadata.gid()))?;
    let names = |file: &File| match file.list_xattr() {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Vec::new()),
        names => names.map(Vec::from_iter),
    };
    // The new file may have got some from its folder.
    for name in [names(file)?, names(old)?].concat() {
        match old.get_xattr(&name)? {
            value if value == file.get_xattr(&name)? => {}
            Some(value) => file.set_xattr(&name, &value)?,
            None => file.remove_xattr(&name)?,
        }
    }
    file.set_permissions(metadata.permissions())
}

/// Other systems keep ACLs where they cannot be copied as above.
#[cfg(not(target_os = "linux"))]
fn imitate(_: &File, _: &Replacement) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}
