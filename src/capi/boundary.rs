//! The policy at the boundary: how pointers become slices, and errors become statuses.
#![warn(unsafe_op_in_unsafe_fn)]

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::{ptr, slice};

use super::status::*;
use crate::budget::Budget;
use crate::{Arena, Error, Lists, MAX_SIZE};

/// A status other than `LBCERT_OK`, and the row, vertex or pair at fault.
#[derive(Clone, Copy)]
pub(super) struct Failure {
    status: lbcert_status,
    pub at: u32,
}

pub(super) type Result<T> = core::result::Result<T, Failure>;

impl Failure {
    pub const NULL: Self = Self { status: LBCERT_NULL_ARGUMENT, at: 0 };
    pub const FORGED: Self = Self { status: LBCERT_BAD_CERTIFICATE, at: 0 };
    const MISUSE: Self = Self { status: LBCERT_BAD_ARGUMENT, at: 0 };
    const TOO_LARGE: Self = Self { status: LBCERT_TOO_LARGE, at: 0 };

    /// What is an error in an input only makes a certificate wrong.
    pub fn in_certificate(self) -> Self {
        if self.status == LBCERT_BAD_ARGUMENT { self } else { Self::FORGED }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (status, at) = match error {
            Error::WorkspaceTooSmall => (LBCERT_WORKSPACE_TOO_SMALL, 0),
            Error::OutOfMemory => (LBCERT_OUT_OF_MEMORY, 0),
            Error::BadOffsets { at } => (LBCERT_BAD_OFFSETS, at),
            Error::IndexOutOfRange { at } => (LBCERT_INDEX_OUT_OF_RANGE, at),
            Error::NotSymmetric { at } => (LBCERT_NOT_SYMMETRIC, at),
            Error::TooLarge => (LBCERT_TOO_LARGE, 0),
            Error::BadCertificate => (LBCERT_BAD_CERTIFICATE, 0),
            Error::BadWeight { at } => (LBCERT_BAD_WEIGHT, at),
            Error::BadArgument => (LBCERT_BAD_ARGUMENT, 0),
        };
        Self { status, at }
    }
}

/// The caller's arrays. None may lie in the buffer that the call writes to.
#[derive(Clone)]
pub(super) struct Caller {
    written: Range<usize>,
}

impl Caller {
    fn require_apart(&self, other: Range<usize>) -> Result<()> {
        let overlap = other.start.max(self.written.start) < other.end.min(self.written.end);
        if overlap { Err(Failure::MISUSE) } else { Ok(()) }
    }

    /// # Safety
    /// `start` is null or points to `count` values that stay as they are for `'a`.
    pub unsafe fn array<'a, T>(&self, start: *const T, count: usize) -> Result<&'a [T]> {
        if count == 0 {
            return Ok(&[]);
        }
        self.require_apart(extent(start, count)?)?;
        // SAFETY: the contract above, and `extent` tested the rest.
        Ok(unsafe { slice::from_raw_parts(start, count) })
    }

    /// [`array`](Self::array) for a part of a certificate.
    pub unsafe fn claimed<'a, T>(&self, start: *const T, count: u32) -> Result<&'a [T]> {
        // SAFETY: the same contract.
        unsafe { self.array(start, count as usize) }.map_err(Failure::in_certificate)
    }

    /// # Safety
    /// `start` is null or points to `count` writable slots that nobody else uses for `'a`.
    pub unsafe fn slots<'a, T>(
        &self,
        start: *mut T,
        count: usize,
    ) -> Result<&'a mut [MaybeUninit<T>]> {
        if count == 0 {
            return Ok(&mut []);
        }
        self.require_apart(extent(start, count)?)?;
        // SAFETY: the contract above, and `extent` tested the rest.
        Ok(unsafe { slice::from_raw_parts_mut(start.cast(), count) })
    }

    /// Moves an object into the workspace, behind the arrays that it took, for the caller to hold.
    pub fn keep<H: Handle>(&self, object: H::Object, arena: &mut Arena) -> Result<*mut H> {
        let slot = arena.reserve(1)?.first_mut().ok_or(Error::WorkspaceTooSmall)?;
        let written = self.written.start..extent(slot.as_ptr(), 1)?.end;
        Ok(ptr::from_mut(slot.write(Kept { object, home: Self { written } })).cast())
    }

    /// [`object`], which must live in another buffer than this call's.
    pub unsafe fn object<'a, H: Handle>(&self, handle: *mut H) -> Result<&'a mut H::Object> {
        // SAFETY: the same contract.
        unsafe {
            self.require_apart(shared(handle)?.home.written.clone())?;
            Ok(&mut object(handle)?.object)
        }
    }

    /// `count` lists. Their offsets are tested before they are believed about the items.
    pub unsafe fn lists<'a>(
        &self,
        count: u32,
        starts: *const u32,
        items: *const u32,
    ) -> Result<Lists<&'a [u32]>> {
        if count > MAX_SIZE {
            return Err(Failure::TOO_LARGE);
        }
        if count == 0 && starts.is_null() {
            return Ok(Lists { starts: &[0], items: &[] });
        }
        // SAFETY: the contract of `array`, for `count + 1` offsets and the items that they name.
        unsafe {
            let starts = self.array(starts, count as usize + 1)?;
            Ok(Lists {
                starts,
                items: self.array(items, crate::matrix::validate_offsets(starts)?)?,
            })
        }
    }
}

/// The addresses of `count` values, if a slice can have them.
fn extent<T>(start: *const T, count: usize) -> Result<Range<usize>> {
    if start.is_null() {
        return Err(Failure::NULL);
    }
    if !start.is_aligned() {
        return Err(Failure::MISUSE);
    }
    let bytes = count.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
    let end = bytes.and_then(|bytes| start.addr().checked_add(bytes));
    Ok(start.addr()..end.ok_or(Failure::TOO_LARGE)?)
}

/// A copy of one struct, so that a call may write its result over its input.
pub(super) unsafe fn read<T: Copy>(value: *const T) -> Result<T> {
    extent(value, 1)?;
    // SAFETY: not null, so it points to a value.
    Ok(unsafe { value.read() })
}

/// An opaque type of the header. A pointer to it points to a [`Kept`] object.
pub(super) trait Handle {
    type Object: 'static;
}

/// An object in a workspace.
pub(super) struct Kept<T> {
    pub object: T,
    /// Writes to the bytes that the object and its arrays take up.
    pub home: Caller,
}

/// An object that this library put into a workspace, for a call that only reads it.
pub(super) unsafe fn shared<'a, H: Handle>(handle: *const H) -> Result<&'a Kept<H::Object>> {
    let kept = handle.cast::<Kept<H::Object>>();
    let end = extent(kept, 1)?.end;
    // SAFETY: not null, so it is a live object.
    let kept = unsafe { &*kept };
    // A copy of the bytes would still use the arrays of the original.
    if kept.home.written.end == end { Ok(kept) } else { Err(Failure::MISUSE) }
}

/// [`shared`] for a call that changes the object.
pub(super) unsafe fn object<'a, H: Handle>(handle: *mut H) -> Result<&'a mut Kept<H::Object>> {
    // SAFETY: `shared` found a live object, and only this call uses it.
    unsafe { shared(handle).map(drop).map(|()| &mut *handle.cast()) }
}

/// The bytes for an object whose arrays take `arrays`.
pub(super) const fn object_workspace<H: Handle>(arrays: usize) -> usize {
    Budget::of(arrays).array::<Kept<H::Object>>(1).bytes()
}

/// The parts of a certificate, once each is known to translate.
pub(super) fn all_sound<T>(
    parts: impl Iterator<Item = Result<T>> + Clone,
) -> Result<impl Iterator<Item = T>> {
    parts.clone().try_for_each(|part| part.map(drop))?;
    Ok(parts.filter_map(Result::ok))
}

/// A `holds` field.
pub(super) fn verdict(holds: u32) -> Result<bool> {
    if holds <= 1 { Ok(holds == 1) } else { Err(Failure::FORGED) }
}

pub(super) fn status(call: impl FnOnce() -> Result<()>) -> lbcert_status {
    call().map_or_else(|failure| failure.status, |()| LBCERT_OK)
}

unsafe fn open<'a>(buffer: *mut c_void, bytes: usize) -> Result<(Caller, Arena<'a>)> {
    // SAFETY: the buffer is the library's for as long as its results are in use.
    let buffer = unsafe { Caller { written: 0..0 }.slots(buffer.cast::<u8>(), bytes) }?;
    let Range { start, end } = buffer.as_ptr_range();
    Ok((Caller { written: start.addr()..end.addr() }, Arena::new(buffer)))
}

/// Runs a checker in `scratch`.
pub(super) unsafe fn check(
    scratch: *mut c_void,
    bytes: usize,
    checker: impl FnOnce(&Caller, &mut Arena) -> Result<()>,
) -> lbcert_status {
    // SAFETY: the caller's contract.
    status(|| unsafe { open(scratch, bytes) }.and_then(|(it, mut arena)| checker(&it, &mut arena)))
}

/// Runs a solver in `workspace`, and stores what it returns; after an error, zeros and the fault.
pub(super) unsafe fn solve<'a, T: Output>(
    workspace: *mut c_void,
    bytes: usize,
    result: *mut T,
    solver: impl FnOnce(&Caller, &mut Arena<'a>) -> Result<T>,
) -> lbcert_status {
    // SAFETY: the caller's contract.
    unsafe {
        store(result, || {
            let (caller, mut arena) = open(workspace, bytes)?;
            caller.require_apart(extent(result, 1)?)?;
            solver(&caller, &mut arena)
        })
    }
}

/// [`solve`] for a call that needs no workspace.
pub(super) unsafe fn store<T: Output>(
    result: *mut T,
    call: impl FnOnce() -> Result<T>,
) -> lbcert_status {
    status(|| {
        extent(result, 1)?;
        let outcome = call();
        let value = outcome.unwrap_or_else(|failure| T::failed(failure.at));
        // SAFETY: not null, so it points to a writable slot, and `call` borrows nothing any more.
        unsafe { result.write(value) };
        outcome.map(drop)
    })
}

/// What a call writes through its last pointer.
pub(super) trait Output: Copy + Default {
    fn failed(_at: u32) -> Self {
        Self::default()
    }
}

impl Output for u32 {}
impl<T> Output for *const T {}
impl<T> Output for *mut T {}

/// Makes a result with a `fault` field an [`Output`].
macro_rules! reports_fault {
    ($result:ty) => {
        impl super::boundary::Output for $result {
            fn failed(fault: u32) -> Self {
                Self { fault, ..Self::default() }
            }
        }
    };
}
pub(super) use reports_fault;
