//! Changes a file in place, and puts the old content back after a failure.

use std::fs::{File, Metadata};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

/// New content for a file. Dropped between `write` and `commit`, it restores the old.
pub struct Overwrite {
    file: File,
    bytes: Vec<u8>,
    old: Metadata,
    /// The old bytes that the new ones cover, or none if the user may not read them. Those beyond
    /// stay in the file until the commit.
    covered: Vec<u8>,
    needs_undo: bool,
}

impl Overwrite {
    /// Takes all the memory that is needed, and changes nothing yet.
    pub fn prepare(path: &Path, file: File, bytes: Vec<u8>) -> io::Result<Self> {
        let mut covered = Vec::new();
        if let Ok(reader) = File::open(path) {
            reader.take(bytes.len() as u64).read_to_end(&mut covered)?;
        }
        Ok(Self { old: file.metadata()?, file, bytes, covered, needs_undo: false })
    }

    pub fn write(&mut self) -> io::Result<()> {
        self.needs_undo = true;
        // What needs new room goes first, so that a full disk shows while the old bytes are whole.
        let overlap = self.old.len().min(self.bytes.len() as u64);
        let (covering, growth) = self.bytes.split_at(overlap as usize);
        write_at(&self.file, overlap, growth)?;
        write_at(&self.file, 0, covering)?;
        self.file.sync_all()
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.file.set_len(self.bytes.len() as u64)?;
        self.needs_undo = false;
        Ok(())
    }
}

impl Drop for Overwrite {
    fn drop(&mut self) {
        if self.needs_undo {
            // The error that led here is the one to report.
            _ = self.file.set_len(self.old.len());
            _ = write_at(&self.file, 0, &self.covered);
            // Otherwise `make` would take the old content for new.
            _ = self.old.modified().and_then(|time| self.file.set_modified(time));
        }
    }
}

fn write_at(mut file: &File, offset: u64, bytes: &[u8]) -> io::Result<()> {
    file.seek(SeekFrom::Start(offset))?;
    file.write_all(bytes)
}
