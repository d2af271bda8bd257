//! The policy at the boundary: how pointers become slices, and errors become statuses.
//!
//! Addresses are tested first, and references are made afterwards.
//!
//! - Nothing that a call reads may lie in the memory that it writes to: its workspace, its scratch
//!   or the object that it changes. A call fetches all its inputs through a `Caller` or that object,
//!   which tests this, before it takes anything from the arena. Until then no reference to the buffer
//!   exists.
//! - The result is written last, when nothing is borrowed any more. So it may replace an input. It
//!   may not lie in memory that is still needed: the workspace, or what `objects.rs`
//!   protects. Nothing is written through a result pointer that is refused.
#![warn(unsafe_op_in_unsafe_fn)]

use core::ffi::c_void;
use core::ops::ControlFlow;
use core::ptr::NonNull;
use core::slice;

use super::status::*;
use crate::{Arena, Error, Lists, MAX_SIZE};

/// A status other than `LBCERT_OK`, and the row, column, vertex or pair at fault.
#[derive(Clone, Copy)]
pub(super) struct Failure {
    status: lbcert_status,
    pub at: u32,
}

pub(super) type Result<T> = core::result::Result<T, Failure>;

impl Failure {
    pub const NULL: Self = Self { status: LBCERT_NULL_ARGUMENT, at: 0 };
    pub const FORGED: Self = Self { status: LBCERT_BAD_CERTIFICATE, at: 0 };
    pub const MISUSE: Self = Self { status: LBCERT_BAD_ARGUMENT, at: 0 };
    const TOO_LARGE: Self = Self { status: LBCERT_TOO_LARGE, at: 0 };

    #[cfg(feature = "hosted")]
    pub fn of(status: lbcert_status) -> Self {
        Self { status, at: 0 }
    }

    pub fn misuse_at(at: u32) -> Self {
        Self { at, ..Self::MISUSE }
    }

    pub fn status(self) -> lbcert_status {
        self.status
    }

    /// What is an error in an input only makes a certificate wrong.
    pub fn in_certificate(self) -> Self {
        if self.status == LBCERT_BAD_ARGUMENT { self } else { Self::FORGED }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (status, at) = match error {
            Error::BadOrder { at } => (LBCERT_BAD_ORDER, at),
            Error::WorkspaceTooSmall => (LBCERT_WORKSPACE_TOO_SMALL, 0),
            Error::OutOfMemory => (LBCERT_OUT_OF_MEMORY, 0),
            Error::BadOffsets { at } => (LBCERT_BAD_OFFSETS, at),
            Error::IndexOutOfRange { at } => (LBCERT_INDEX_OUT_OF_RANGE, at),
            Error::NotSymmetric { at } => (LBCERT_NOT_SYMMETRIC, at),
            Error::TooLarge => (LBCERT_TOO_LARGE, 0),
            Error::BadCertificate => (LBCERT_BAD_CERTIFICATE, 0),
            Error::BadWeight { at } => (LBCERT_BAD_WEIGHT, at),
            Error::JournalFull => (LBCERT_JOURNAL_FULL, 0),
            Error::BadArgument => (LBCERT_BAD_ARGUMENT, 0),
        };
        Self { status, at }
    }
}

/// The bytes from `start` up to, but not including, `end`.
#[derive(Clone, Copy)]
pub(super) struct Addresses {
    pub start: usize,
    pub end: usize,
}

impl Addresses {
    pub const NONE: Self = Self { start: 0, end: 0 };

    /// Those of `count` values, if a slice can have them.
    pub fn of<T>(start: *const T, count: usize) -> Result<Self> {
        Self::of_bytes(start.addr(), count.saturating_mul(size_of::<T>()), align_of::<T>())
    }

    /// Not generic, so that firmware holds one copy.
    fn of_bytes(start: usize, bytes: usize, align: usize) -> Result<Self> {
        if start == 0 {
            return Err(Failure::NULL);
        }
        if start & (align - 1) != 0 {
            return Err(Failure::MISUSE);
        }
        let end = start.checked_add(bytes).filter(|_| bytes <= isize::MAX as usize);
        Ok(Self { start, end: end.ok_or(Failure::TOO_LARGE)? })
    }

    pub fn of_slice<T>(values: &[T]) -> Self {
        let range = values.as_ptr_range();
        Self { start: range.start.addr(), end: range.end.addr() }
    }

    /// Fails if `other` shares a byte with these.
    pub fn require_apart(self, other: Self) -> Result<()> {
        let overlap = other.start.max(self.start) < other.end.min(self.end);
        if overlap { Err(Failure::MISUSE) } else { Ok(()) }
    }

    pub fn require_apart_from_all(self, others: &[Self]) -> Result<()> {
        others.iter().try_for_each(|&other| self.require_apart(other))
    }
}

/// Fetches the caller's structs and arrays. None may lie in the memory that the call writes to.
pub(super) struct Caller {
    written: Addresses,
}

impl Caller {
    /// For a call that writes to a workspace or to scratch. An empty one may be null.
    pub fn of_buffer(buffer: *mut c_void, bytes: usize) -> Result<Self> {
        Ok(Self { written: Addresses::of(first_byte(buffer, bytes), bytes)? })
    }

    pub fn written(&self) -> Addresses {
        self.written
    }

    /// Fails unless a reference can have these addresses, and the call does not write to them.
    fn admit(&self, start: usize, bytes: usize, align: usize) -> Result<()> {
        Addresses::of_bytes(start, bytes, align)?.require_apart(self.written)
    }

    /// A copy of one struct, so that a call may write its result over its input.
    ///
    /// # Safety
    /// `value` is null or points to a value.
    pub unsafe fn read<T: Copy>(&self, value: *const T) -> Result<T> {
        self.admit(value.addr(), size_of::<T>(), align_of::<T>())?;
        // SAFETY: the contract above, and `admit` tested the rest.
        Ok(unsafe { value.read() })
    }

    /// # Safety
    /// `start` is null or points to `count` values that stay as they are for `'a`.
    pub unsafe fn array<'a, T>(&self, start: *const T, count: usize) -> Result<&'a [T]> {
        if count == 0 {
            return Ok(&[]);
        }
        self.admit(start.addr(), count.saturating_mul(size_of::<T>()), align_of::<T>())?;
        // SAFETY: the contract above, and `admit` tested the rest.
        Ok(unsafe { slice::from_raw_parts(start, count) })
    }

    /// [`array`](Self::array) for a part of a certificate.
    pub unsafe fn claimed<'a, T>(&self, start: *const T, count: u32) -> Result<&'a [T]> {
        // SAFETY: the same contract.
        unsafe { self.array(start, count as usize) }.map_err(Failure::in_certificate)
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

/// The parts of a certificate, once each is known to translate.
pub(super) fn all_sound<T>(
    parts: impl Iterator<Item = Result<T>> + Clone,
) -> Result<impl Iterator<Item = T> + Clone> {
    parts.clone().try_for_each(|part| part.map(drop))?;
    Ok(parts.filter_map(Result::ok))
}

/// The parts of an answer as C structs, in the arena.
pub(super) fn translated<'a, T: Copy, C: Copy + From<T>>(
    parts: &[T],
    arena: &mut Arena<'a>,
) -> Result<&'a [C]> {
    let mut list = arena.list(parts.len())?;
    list.extend(parts.iter().map(|&part| C::from(part)));
    Ok(list.into_slice())
}

/// A `holds` field.
pub(super) fn verdict(holds: u32) -> Result<bool> {
    if holds <= 1 { Ok(holds == 1) } else { Err(Failure::FORGED) }
}

/// What a watch has replied, if there is one.
pub(super) fn goes_on(reply: Option<u32>) -> ControlFlow<()> {
    if reply.unwrap_or(0) == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
}

pub(super) fn status(call: impl FnOnce() -> Result<()>) -> lbcert_status {
    call().map_or_else(|failure| failure.status, |()| LBCERT_OK)
}

/// Where a buffer starts. An empty one may be given as null, which no slice can start at.
pub(super) fn first_byte(buffer: *mut c_void, bytes: usize) -> *mut u8 {
    if bytes == 0 { NonNull::dangling().as_ptr() } else { buffer.cast() }
}

/// Runs a checker in `scratch`. It must fetch all its inputs before it uses the arena.
pub(super) unsafe fn check(
    scratch: *mut c_void,
    bytes: usize,
    checker: impl FnOnce(&Caller, &mut Arena) -> Result<()>,
) -> lbcert_status {
    status(|| {
        let caller = Caller::of_buffer(scratch, bytes)?;
        // SAFETY: the buffer is the library's during the call, and `caller` keeps inputs out of it.
        checker(&caller, &mut unsafe { Arena::from_raw(first_byte(scratch, bytes), bytes) })
    })
}

/// Runs a solver in `workspace`, and [`store`]s what it returns. The solver must fetch all its
/// inputs before it uses the arena.
pub(super) unsafe fn solve<'a, T: Output>(
    workspace: *mut c_void,
    bytes: usize,
    result: *mut T,
    solver: impl FnOnce(&Caller, &mut Arena<'a>) -> Result<T>,
) -> lbcert_status {
    let caller = Caller::of_buffer(workspace, bytes);
    // A workspace or result that is faulty by itself is reported by `store`.
    if let (Ok(caller), Ok(result)) = (&caller, Addresses::of(result, 1))
        && let Err(failure) = result.require_apart(caller.written)
    {
        return failure.status;
    }
    // SAFETY: the buffer is the library's for as long as its results are in use. The result lies
    // outside it, and `caller` keeps the inputs out of it.
    unsafe {
        store(result, || {
            solver(&caller?, &mut Arena::from_raw(first_byte(workspace, bytes), bytes))
        })
    }
}

/// Writes what `call` returns to `result`; after an error, zeros and the fault.
///
/// # Safety
/// `result` is null or points to a writable slot, in no memory that the library goes on using.
pub(super) unsafe fn store<T: Output>(
    result: *mut T,
    call: impl FnOnce() -> Result<T>,
) -> lbcert_status {
    status(|| {
        Addresses::of(result, 1)?;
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
impl Output for u64 {}
impl Output for f64 {}
impl<T> Output for *const T {}
impl<T> Output for *mut T {}

/// Makes a result with a `fault` field an [`Output`].
macro_rules! reports_fault {
    ($result:ty) => {
        impl $crate::capi::boundary::Output for $result {
            fn failed(fault: u32) -> Self {
                Self { fault, ..Self::default() }
            }
        }
    };
}
pub(super) use reports_fault;
