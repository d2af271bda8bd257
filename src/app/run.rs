//! The way in: a request and bytes go in, and an outcome comes out.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use super::drive::{check, table};
use super::error::{Error, Result};
use super::formats::Source;
use super::host::{Attachment, Host, Job, Progress};
use super::render::text::page::Page;
use super::request::Request;

/// All that came of a request.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// True where the command would exit with 0: for a yes, a repair, a fit or a right certificate.
    pub verdict: Result<bool, Error>,
    /// The plain answer or the JSON. After an error, whatever had been written.
    pub answer: String,
    /// The further files that the request asked for.
    pub attachments: Vec<(Attachment, Vec<u8>)>,
    /// What may be a misreading.
    pub warnings: Vec<String>,
}

/// Answers `request` for `input`, in memory.
///
/// `others` are the files that the request or a certificate names: weights, orders and
/// certificates.
/// `watch` is as [`Host::watch`].
pub fn run(
    request: &Request,
    input: Source,
    others: Vec<Source>,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Outcome {
    in_memory(request, input, others, &mut watch, dispatch)
}

/// Answers `request` for the file that `host` knows as `input`, and returns the
/// [verdict](Outcome::verdict). The answer goes to `out` as it is made, so a stream of graphs
/// takes no more memory than its largest.
pub fn run_on(
    request: &Request,
    input: &Path,
    host: &mut dyn Host,
    out: &mut dyn Write,
) -> Result<bool> {
    on_host(request, input, host, out, dispatch)
}

pub(super) fn dispatch(job: &mut Job) -> Result<bool> {
    match (job.request.task(), &job.request.certificate) {
        (Some(problem), None) => {
            let entry = table::entry(problem);
            job.request.admit(problem.name(), &entry.settings)?;
            (entry.run)(problem, job)
        }
        (None, Some(certificate)) => {
            job.request.admit("the check of a certificate", &[check::SETTINGS])?;
            check::run(certificate, job)
        }
        (Some(_), Some(_)) | (None, None) => {
            Err(Error::Request("a request needs either \"problem\" or \"certificate\"".into()))
        }
    }
}

fn on_host(
    request: &Request,
    input: &Path,
    host: &mut dyn Host,
    out: &mut dyn Write,
    work: impl FnOnce(&mut Job) -> Result<bool>,
) -> Result<bool> {
    let page = Page::new(out, request.color, request.shorten);
    let mut job = Job { request, input, held: None, host, page };
    let verdict = work(&mut job)?;
    job.page.out.flush()?;
    Ok(verdict)
}

pub(super) fn in_memory(
    request: &Request,
    input: Source,
    others: Vec<Source>,
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    work: impl FnOnce(&mut Job) -> Result<bool>,
) -> Outcome {
    let (name, mut answer) = (PathBuf::from(input.name()), Vec::new());
    let files = [input].into_iter().chain(others).collect();
    let mut host = Memory { files, watch, attachments: Vec::new(), warnings: Vec::new() };
    let verdict = match host.repeated_name() {
        Some(name) => Err(Error::Request(format!("two files are named {name:?}"))),
        None => on_host(request, &name, &mut host, &mut answer, work),
    };
    let answer = String::from_utf8(answer).expect("every part of an answer is written as text");
    Outcome { verdict, answer, attachments: host.attachments, warnings: host.warnings }
}

struct Memory<'a> {
    /// Those that have not been opened yet.
    files: Vec<Source>,
    watch: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
    attachments: Vec<(Attachment, Vec<u8>)>,
    warnings: Vec<String>,
}

impl Memory<'_> {
    fn place(&self, name: &Path) -> Option<usize> {
        self.files.iter().position(|file| name.as_os_str() == file.name())
    }

    fn repeated_name(&self) -> Option<&str> {
        let mut names = self.files.iter().map(Source::name).enumerate();
        names.find(|&(at, name)| self.place(name.as_ref()) != Some(at)).map(|(_, name)| name)
    }
}

impl Host for Memory<'_> {
    fn open(&mut self, name: &Path) -> Result<Source> {
        let absent = || Error::Request(format!("no further file named {name:?} was given"));
        Ok(self.files.remove(self.place(name).ok_or_else(absent)?))
    }

    fn offers(&self, name: &Path) -> bool {
        self.place(name).is_some()
    }

    fn warn(&mut self, message: &str) {
        self.warnings.push(message.to_owned());
    }

    fn attach(&mut self, files: Vec<(Attachment, Vec<u8>)>) -> Result<()> {
        self.attachments.extend(files);
        Ok(())
    }

    fn watch(&mut self, progress: Progress) -> ControlFlow<()> {
        (self.watch)(progress)
    }
}
