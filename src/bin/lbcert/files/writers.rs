//! Finds who already has a file open for writing.

use std::fs::File;
use std::path::Path;
#[cfg(unix)]
use std::{fs, os::fd::FromRawFd};

#[cfg(unix)]
use nix::fcntl::{FcntlArg, OFlag, fcntl};

use super::identity::FileId;

/// How a file was opened for writing.
#[derive(PartialEq)]
#[cfg_attr(not(unix), expect(dead_code))]
pub enum Access {
    /// As by `>>`.
    Append,
    /// As by `>`.
    Write,
    /// As by `<>`, or by a caller that has made a temporary file for us to fill.
    ReadWrite,
    /// By a program that this user may not inspect.
    #[cfg(target_os = "linux")]
    Unknown,
}

#[cfg(unix)]
impl Access {
    fn from_flags(flags: i32) -> Option<Self> {
        let flags = OFlag::from_bits_retain(flags);
        match flags & OFlag::O_ACCMODE {
            OFlag::O_RDONLY => None,
            _ if flags.contains(OFlag::O_APPEND) => Some(Self::Append),
            OFlag::O_WRONLY => Some(Self::Write),
            _ => Some(Self::ReadWrite),
        }
    }
}

/// A copy of a descriptor by which this process can write to `path`.
///
/// A copy shares its position with the original, so what is written there next comes after ours.
#[cfg(unix)]
pub fn inherited(path: &Path) -> Option<File> {
    let wanted = FileId::at(path).ok()?;
    let listed = entries("/dev/fd".as_ref()).filter_map(|it| it.file_name().to_str()?.parse().ok());
    // Standard output and error come first, since this process has more to write there.
    [1, 2].into_iter().chain(listed).find_map(|number: i32| {
        // SAFETY: `dup` touches no memory, and fails on a number that is not open. What it returns
        // otherwise is a new descriptor, which nothing else owns.
        let file = unsafe {
            let copy = nix::libc::dup(number);
            (copy >= 0).then(|| File::from_raw_fd(copy))?
        };
        Access::from_flags(fcntl(&file, FcntlArg::F_GETFL).ok()?)?;
        // Outside Linux, the name in /dev/fd can have an identity of its own.
        let ids = [FileId::of(&file), FileId::at(format!("/dev/fd/{number}").as_ref())];
        ids.into_iter().flatten().any(|id| id == wanted).then_some(file)
    })
}

/// A copy of standard output or error, if it leads to `path`.
#[cfg(not(unix))]
pub fn inherited(path: &Path) -> Option<File> {
    use std::io::{stderr, stdout};
    use std::os::windows::io::AsHandle;

    let wanted = FileId::at(path).ok()?;
    let copies = [stdout().as_handle(), stderr().as_handle()].map(|it| it.try_clone_to_owned());
    copies
        .into_iter()
        .flatten()
        .map(File::from)
        .find(|it| FileId::of(it).is_ok_and(|id| id == wanted))
}

/// How other programs have `path` open for writing.
#[cfg(target_os = "linux")]
pub fn in_other_programs(path: &Path) -> Vec<Access> {
    use std::{thread, time::Duration};

    // A writer may be about to leave: a child that its parent has just started holds all of the
    // parent's files for a moment.
    for _ in 0..10 {
        match has_writer(path) {
            Some(false) => return Vec::new(),
            Some(true) => thread::sleep(Duration::from_millis(10)),
            None => return in_visible_programs(path),
        }
    }
    let visible = in_visible_programs(path);
    if visible.is_empty() { vec![Access::Unknown] } else { visible }
}

/// Asks for a read lease, which Linux refuses while any program has the file open for writing.
///
/// Only the file's owner and root get an answer, but only they could replace the file.
#[cfg(target_os = "linux")]
fn has_writer(path: &Path) -> Option<bool> {
    use std::os::fd::AsRawFd;

    use nix::errno::Errno;
    use nix::libc;
    use nix::sys::signal::{SigSet, Signal};

    // The lease ends with `file`. A writer that came before then would end this program by SIGIO.
    SigSet::from(Signal::SIGIO).thread_block().ok()?;
    let file = File::open(path).ok()?;
    // SAFETY: the descriptor is open, and `F_SETLEASE` takes an integer and touches no memory.
    match Errno::result(unsafe { libc::fcntl(file.as_raw_fd(), libc::F_SETLEASE, libc::F_RDLCK) }) {
        Ok(_) => Some(false),
        Err(Errno::EAGAIN) => Some(true),
        Err(_) => None,
    }
}

/// How the programs that this user may inspect have `path` open for writing.
#[cfg(target_os = "linux")]
fn in_visible_programs(path: &Path) -> Vec<Access> {
    use std::os::unix::fs::MetadataExt;

    let Ok(wanted) = FileId::at(path) else { return Vec::new() };
    // Names are compared first where they can tell, since a look at each open file of each program
    // would hang on any network disk that is down.
    let has_one_name = fs::metadata(path).is_ok_and(|it| it.nlink() == 1);
    let only_name = path.canonicalize().ok().filter(|_| has_one_name);
    let leads_there = |link: &Path| {
        only_name.as_ref().is_none_or(|name| fs::read_link(link).is_ok_and(|it| it == *name))
            && FileId::at(link).is_ok_and(|id| id == wanted)
    };
    let mut found = Vec::new();
    for process in entries("/proc".as_ref()).map(|it| it.path()) {
        for descriptor in entries(&process.join("fd")).filter(|it| leads_there(&it.path())) {
            let info = process.join("fdinfo").join(descriptor.file_name());
            let octal = descriptor_field(&info, "flags:").unwrap_or_default();
            found.extend(i32::from_str_radix(&octal, 8).ok().and_then(Access::from_flags));
        }
    }
    found
}

#[cfg(not(target_os = "linux"))]
pub fn in_other_programs(_: &Path) -> Vec<Access> {
    Vec::new()
}

/// The value after `key` in a file of /proc/PID/fdinfo.
#[cfg(target_os = "linux")]
pub fn descriptor_field(info: &Path, key: &str) -> Option<String> {
    let text = fs::read_to_string(info).ok()?;
    text.lines().find_map(|line| Some(line.strip_prefix(key)?.trim().to_owned()))
}

/// Whatever can be listed of `folder`.
#[cfg(unix)]
fn entries(folder: &Path) -> impl Iterator<Item = fs::DirEntry> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten()
}
