//! From a request and the bytes of a file to an outcome.

use core::ffi::{CStr, c_char, c_void};
use core::ops::ControlFlow;
use core::ptr;

use super::data::{Lent, lbcert_data};
use super::outcome::{deliver, lbcert_outcome};
use super::watch::{lbcert_watch, watcher};
use crate::app::{self, Progress, Request, Source, held};
use crate::capi::boundary::{Caller, Failure, Result};
use crate::capi::inputs::lbcert_matrix;
use crate::capi::status::lbcert_status;

/// The contents of a file, which may be gzipped. The library opens no file itself.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_file {
    /// It appears in messages and certificates, and its extension suggests the format.
    pub name: *const c_char,
    pub bytes: *const c_void,
    pub size: usize,
}

/// Reads `files[0]`, answers the `request`, and checks the answer, as the command does.
///
/// The request is a JSON object such as `{"problem": "repair", "exact": true, "json": true}`, and
/// docs/hosted.md lists its keys. The other files are those that it names as `"weights"`,
/// `"given"` or `"certificate"`, or that a certificate names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_run(
    request: *const c_char,
    files: *const lbcert_file,
    file_count: usize,
    watch: lbcert_watch,
    context: *mut c_void,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    answer_for_files(request, files, file_count, outcome, |request, input, others| {
        let outcome = app::run(request, input, others, of_searches(watch, context));
        Ok(lbcert_outcome::new(outcome, None))
    })
}

/// `lbcert_run` for your own `data`, in place of the first file. The request cannot transpose it,
/// and the `"input"` of a certificate has no bearing on it.
///
/// Each of the next three may be null. `undecided` is as for `lbcert_fit`, and `column_weights` as
/// for `lbcert_show_columns`. `telomeres` is as in an `lbcert_genome`, and needs `"telomeres"` or a
/// `"certificate"` in the request. `files` are only those that the request names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_run_data(
    request: *const c_char,
    data: *const lbcert_data,
    undecided: *const lbcert_matrix,
    column_weights: *const f64,
    telomeres: *const u8,
    files: *const lbcert_file,
    file_count: usize,
    watch: lbcert_watch,
    context: *mut c_void,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    answer(request, outcome, |caller, request| {
        let mut data = caller.data(data, undecided, column_weights)?;
        if !telomeres.is_null() {
            if !request.telomeres && request.certificate.is_none() {
                return Err(Failure::MISUSE);
            }
            caller.mark_telomeres(&mut data, telomeres)?;
        }
        let others = sources(caller, files, file_count)?;
        let outcome = held::run(request, data, others, &mut of_searches(watch, context));
        Ok(lbcert_outcome::new(outcome, None))
    })
}

/// Passes on the progress of a search, which is all that a watch hears of.
unsafe fn of_searches(
    watch: lbcert_watch,
    context: *mut c_void,
) -> impl FnMut(Progress) -> ControlFlow<()> {
    let mut watch = watcher(watch, context);
    move |progress| match progress {
        Progress::Searching(it) => watch(it.lower_bound, it.dropped_weight),
        Progress::Fitting(it) => watch(it.lower_bound, it.total),
        Progress::Shrinking(it) => watch(it.lower_bound.into(), it.size.into()),
        Progress::SearchStarts
        | Progress::Explaining { .. }
        | Progress::Proving
        | Progress::Idle => ControlFlow::Continue(()),
    }
}

/// Reads `files[0]` as `lbcert_run` would for this request, but solves nothing. The outcome has the
/// data, and as its answer the `"input"` object of a certificate. A file of several graphs is
/// refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_read(
    request: *const c_char,
    files: *const lbcert_file,
    file_count: usize,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    answer_for_files(request, files, file_count, outcome, |request, input, others| {
        let (outcome, data) = held::read(request, input, others);
        Ok(lbcert_outcome::new(outcome, data.map(Lent::new).transpose()?))
    })
}

/// Checks the answer in the JSON text `certificate` against `data`, and shows it as `lbcert_run`
/// would. The request takes `"json"`, `"svg"`, `"no_title"` and `"signed"`. A genome's topology and
/// telomere rows are those that the certificate names. A wrong answer is `LBCERT_BAD_REQUEST`, and
/// labels that repeat or are not UTF-8 are `LBCERT_BAD_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_show(
    request: *const c_char,
    data: *const lbcert_data,
    certificate: *const c_char,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    show(request, data, ptr::null(), ptr::null(), certificate, outcome)
}

/// `lbcert_show` for a matrix with `undecided` cells, which are as for `lbcert_fit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_show_noisy(
    request: *const c_char,
    data: *const lbcert_data,
    undecided: *const lbcert_matrix,
    certificate: *const c_char,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    show(request, data, undecided, ptr::null(), certificate, outcome)
}

/// `lbcert_show` for a repair that drops columns. `column_weights` has one number per column, or is
/// null for all 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_show_columns(
    request: *const c_char,
    data: *const lbcert_data,
    column_weights: *const f64,
    certificate: *const c_char,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    show(request, data, ptr::null(), column_weights, certificate, outcome)
}

unsafe fn show(
    request: *const c_char,
    data: *const lbcert_data,
    undecided: *const lbcert_matrix,
    column_weights: *const f64,
    certificate: *const c_char,
    outcome: *mut *mut lbcert_outcome,
) -> lbcert_status {
    answer(request, outcome, |caller, request| {
        let mut data = caller.data(data, undecided, column_weights)?;
        let outcome = held::show(request, &mut data, text(certificate)?.to_bytes());
        Ok(lbcert_outcome::new(outcome, None))
    })
}

unsafe fn answer(
    request: *const c_char,
    outcome: *mut *mut lbcert_outcome,
    call: impl FnOnce(&Caller, &Request) -> Result<lbcert_outcome>,
) -> lbcert_status {
    deliver(outcome, |caller| match text(request)?.to_string_lossy().parse() {
        Ok(request) => call(caller, &request),
        Err(error) => Ok(lbcert_outcome::of_error(&error)),
    })
}

/// `call` gets the input and the other files.
unsafe fn answer_for_files(
    request: *const c_char,
    files: *const lbcert_file,
    count: usize,
    outcome: *mut *mut lbcert_outcome,
    call: impl FnOnce(&Request, Source, Vec<Source>) -> Result<lbcert_outcome>,
) -> lbcert_status {
    answer(request, outcome, |caller, request| {
        let mut sources = sources(caller, files, count)?.into_iter();
        match sources.next() {
            Some(input) => call(request, input, sources.collect()),
            None => Ok(lbcert_outcome::of_error(&app::Error::Request("no file was given".into()))),
        }
    })
}

/// They borrow the caller's bytes, so they must not outlive the call.
unsafe fn sources(caller: &Caller, files: *const lbcert_file, count: usize) -> Result<Vec<Source>> {
    let source = |file: &lbcert_file| {
        let bytes = caller.array(file.bytes.cast::<u8>(), file.size)?;
        Ok(Source::new(&text(file.name)?.to_string_lossy(), bytes))
    };
    caller.array(files, count)?.iter().map(source).collect()
}

unsafe fn text<'a>(start: *const c_char) -> Result<&'a CStr> {
    if start.is_null() { Err(Failure::NULL) } else { Ok(CStr::from_ptr(start)) }
}
