//! What comes of a request, held for C until it is freed.

use core::ffi::{CStr, c_char};
use core::ptr;

use super::data::{Lent, lbcert_data};
use super::guard::guarded;
use crate::app::{self, Attachment, Outcome};
use crate::capi::boundary::{self, Addresses, Caller, Failure, Result};
use crate::capi::hosted_status::{LBCERT_BAD_FILE, LBCERT_BAD_REQUEST, LBCERT_INTERNAL_ERROR};
use crate::capi::inputs::lbcert_matrix;
use crate::capi::status::{LBCERT_OK, lbcert_status, lbcert_status_message};

/// Unless there was an error, the plain answer or the JSON.
pub const LBCERT_ANSWER: u32 = 0;
/// After an error, its message, which names the file and the line at fault.
pub const LBCERT_ERROR: u32 = 1;
/// What may be a misreading, a line for each. Show them to the user.
pub const LBCERT_WARNINGS: u32 = 2;
/// The picture, for `"svg": true`.
pub const LBCERT_SVG: u32 = 3;
/// The tree in ANGES's syntax, for `"anges_tree": true`.
pub const LBCERT_ANGES_TREE: u32 = 4;
/// The rows that a repair keeps, in the input's format, for `"kept": true`.
pub const LBCERT_KEPT: u32 = 5;
/// The rows that it drops, for `"dropped": true`.
pub const LBCERT_DROPPED: u32 = 6;
/// The table in the answer's order, for `"reordered": true`.
pub const LBCERT_REORDERED: u32 = 7;

/// All that came of a request. It points to nothing of the caller's.
#[derive(Default)]
pub struct lbcert_outcome {
    status: lbcert_status,
    holds: bool,
    /// By the numbers above. Each ends in a NUL.
    texts: Vec<(u32, Vec<u8>)>,
    data: Option<Lent>,
}

impl lbcert_outcome {
    pub(super) fn new(outcome: Outcome, data: Option<Lent>) -> Self {
        let mut new = match outcome.verdict {
            Ok(holds) => Self { status: LBCERT_OK, holds, data, ..Self::default() },
            Err(error) => Self::of_error(&error),
        };
        if new.status == LBCERT_OK {
            new.add(LBCERT_ANSWER, outcome.answer);
        }
        if !outcome.warnings.is_empty() {
            new.add(LBCERT_WARNINGS, outcome.warnings.join("\n") + "\n");
        }
        for (attachment, bytes) in outcome.attachments {
            let part = match attachment {
                Attachment::Svg => LBCERT_SVG,
                Attachment::AngesTree => LBCERT_ANGES_TREE,
                Attachment::Kept => LBCERT_KEPT,
                Attachment::Dropped => LBCERT_DROPPED,
                Attachment::Reordered => LBCERT_REORDERED,
            };
            new.add(part, bytes);
        }
        new
    }

    pub(super) fn of_error(error: &app::Error) -> Self {
        let status = match error {
            app::Error::Request(_) => LBCERT_BAD_REQUEST,
            app::Error::File(_) => LBCERT_BAD_FILE,
            // Memory takes all that is written to it, and a solver's answer passes its checker.
            app::Error::Output(_) | app::Error::Core(crate::Error::BadCertificate) => {
                LBCERT_INTERNAL_ERROR
            }
            app::Error::Core(error) => Failure::from(*error).status(),
        };
        Self::failed(status, error.to_string())
    }

    fn failed(status: lbcert_status, message: impl Into<Vec<u8>>) -> Self {
        let mut new = Self { status, ..Self::default() };
        new.add(LBCERT_ERROR, message);
        new
    }

    fn add(&mut self, part: u32, text: impl Into<Vec<u8>>) {
        let mut text = text.into();
        text.push(0);
        self.texts.push((part, text));
    }
}

/// Stores the outcome of `call` for the caller, also after an error, and returns its status.
pub(super) unsafe fn deliver(
    outcome: *mut *mut lbcert_outcome,
    call: impl FnOnce(&Caller) -> Result<lbcert_outcome>,
) -> lbcert_status {
    let mut status = LBCERT_OK;
    let stored = boundary::store(outcome, || {
        let made = guarded(|| call(&Caller::of_buffer(ptr::null_mut(), 0)?));
        let made = made.unwrap_or_else(|failure| {
            let message = CStr::from_ptr(lbcert_status_message(failure.status()));
            lbcert_outcome::failed(failure.status(), message.to_bytes())
        });
        status = made.status;
        Ok(Box::into_raw(made.into()))
    });
    if stored == LBCERT_OK { status } else { stored }
}

unsafe fn live<'a>(outcome: *const lbcert_outcome) -> Option<&'a lbcert_outcome> {
    Addresses::of(outcome, 1).ok().map(|_| &*outcome)
}

/// 1 where the command would exit with 0: for a yes, a repair, a fit or a right certificate.
/// Otherwise, and after an error, 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_holds(outcome: *const lbcert_outcome) -> u32 {
    live(outcome).is_some_and(|it| it.holds).into()
}

/// One `part` of the outcome, from `LBCERT_ANSWER` to `LBCERT_REORDERED`, or null if it has none.
/// The text is UTF-8, holds no NUL and ends in one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_text(
    outcome: *const lbcert_outcome,
    part: u32,
) -> *const c_char {
    let found = live(outcome).and_then(|it| it.texts.iter().find(|text| text.0 == part));
    found.map_or(ptr::null(), |(_, text)| text.as_ptr().cast())
}

/// What `lbcert_read` has read. It is null for any other outcome, and after an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_data(outcome: *const lbcert_outcome) -> *const lbcert_data {
    live(outcome).and_then(|it| it.data.as_ref()).map_or(ptr::null(), |lent| &lent.view)
}

/// The undecided cells of that data, for `lbcert_fit`, or null if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_undecided(
    outcome: *const lbcert_outcome,
) -> *const lbcert_matrix {
    let cells = live(outcome).and_then(|it| it.data.as_ref()?.undecided.as_ref());
    cells.map_or(ptr::null(), ptr::from_ref)
}

/// One weight for each column of that data, if it was read for `"drop-columns"` with a file of
/// weights. Otherwise null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_column_weights(
    outcome: *const lbcert_outcome,
) -> *const f64 {
    live(outcome).and_then(|it| it.data.as_ref()).map_or(ptr::null(), |lent| lent.column_weights)
}

/// The marks of that data's rows, for an `lbcert_genome`, if it was read with `"telomeres"`. Otherwise
/// null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_telomeres(outcome: *const lbcert_outcome) -> *const u8 {
    live(outcome).and_then(|it| it.data.as_ref()).map_or(ptr::null(), |lent| lent.telomeres)
}

/// Frees the outcome, with its texts and its data. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_outcome_free(outcome: *mut lbcert_outcome) {
    if live(outcome).is_some() {
        drop(Box::from_raw(outcome));
    }
}
