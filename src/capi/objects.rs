//! The policy for objects: the opaque types of the header, which live on in a workspace.
//!
//! An object has a *home*, the part of its workspace that it takes up. It may also go on using
//! arrays of the caller's, which it *borrows*. It records where both lie, so that each later call
//! can test its other pointers against them before it makes a reference to the object.
#![warn(unsafe_op_in_unsafe_fn)]

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::{ptr, slice};

use super::boundary::{self, Addresses, Caller, Failure, Output, Result};
use super::status::lbcert_status;
use crate::budget::Budget;
use crate::{Arena, Error};

/// An opaque type of the header. A pointer to it points to a [`Kept`] object.
pub(super) trait Handle: 'static {
    type Object: 'static;
    /// An array with an element for each array that the object borrows.
    type Borrowed: Copy + AsRef<[Addresses]>;
}

/// An object in its workspace. It comes last in its home, behind the arrays that it took.
struct Kept<H: Handle> {
    object: H::Object,
    home: Addresses,
    borrowed: H::Borrowed,
    /// Set while a call on the object runs a callback, which could call the library again.
    is_busy: bool,
}

/// The bytes for an object whose arrays take `arrays`.
pub(super) const fn workspace<H: Handle>(arrays: usize) -> usize {
    Budget::of(arrays).array::<Kept<H>>(1).bytes()
}

/// An object that a call was given. It holds no reference, so address tests can still be made.
pub(super) struct Object<H: Handle> {
    kept: *mut Kept<H>,
    home: Addresses,
    borrowed: H::Borrowed,
}

impl<H: Handle> Object<H> {
    /// Fails if the object's bytes were moved, or if this call comes from its own callback.
    ///
    /// # Safety
    /// `handle` is null or was made by [`create`], and no other thread changes the object.
    pub unsafe fn new(handle: *const H) -> Result<Self> {
        // SAFETY: the same contract.
        let object = unsafe { Self::locate(handle) }?;
        // A copy of the bytes would still use the arrays of the original.
        let is_at_home = object.home.end == Addresses::of(object.kept, 1)?.end;
        // SAFETY: it points to an object, and no reference to this field is ever kept.
        let is_busy = unsafe { (*object.kept).is_busy };
        if is_at_home && !is_busy { Ok(object) } else { Err(Failure::MISUSE) }
    }

    /// Reads where the object lies, whether or not it may be used.
    unsafe fn locate(handle: *const H) -> Result<Self> {
        let kept = handle.cast::<Kept<H>>().cast_mut();
        Addresses::of(kept, 1)?;
        // SAFETY: not null, so it points to an object. No other call is writing these fields.
        Ok(unsafe { Self { kept, home: (*kept).home, borrowed: (*kept).borrowed } })
    }

    /// Fails if writing to `written` would damage the object or an array that it borrows.
    pub fn require_apart(&self, written: Addresses) -> Result<()> {
        written.require_apart(self.home)?;
        written.require_apart_from_all(self.borrowed.as_ref())
    }

    pub fn home(&self) -> Addresses {
        self.home
    }

    /// Where an array of a call that writes to this object starts. It may lie neither in the object
    /// nor in what that borrows, and may be null if it is empty.
    fn admit(&self, start: *const u32, count: usize) -> Result<*mut u32> {
        if count == 0 {
            return Ok(ptr::dangling_mut());
        }
        self.require_apart(Addresses::of(start, count)?)?;
        Ok(start.cast_mut())
    }

    /// [`Caller::array`] for a call that writes to this object.
    pub unsafe fn array<'a>(&self, start: *const u32, count: usize) -> Result<&'a [u32]> {
        // SAFETY: the same contract, and `admit` tests the rest.
        Ok(unsafe { slice::from_raw_parts(self.admit(start, count)?, count) })
    }

    /// # Safety
    /// `start` is null or points to `count` writable slots that nobody else uses for `'a`.
    pub unsafe fn slots<'a>(
        &self,
        start: *mut u32,
        count: usize,
    ) -> Result<&'a mut [MaybeUninit<u32>]> {
        // SAFETY: the contract above, and `admit` tests the rest.
        Ok(unsafe { slice::from_raw_parts_mut(self.admit(start, count)?.cast(), count) })
    }

    /// Records that the object now borrows these arrays, and no longer the earlier ones.
    ///
    /// # Safety
    /// No other thread uses the object.
    pub unsafe fn set_borrowed(&mut self, borrowed: H::Borrowed) {
        self.borrowed = borrowed;
        // SAFETY: `new` found a live object, and no reference to this field is ever kept.
        unsafe { (*self.kept).borrowed = borrowed };
    }

    pub fn get(&self) -> &H::Object {
        // SAFETY: `new` found a live object that no call is changing.
        unsafe { &(*self.kept).object }
    }

    /// # Safety
    /// Nothing else that the call uses lies in the object's home, and no other thread uses it.
    pub unsafe fn get_mut(&mut self) -> &mut H::Object {
        // SAFETY: `new` found a live object, and the contract above makes this its only user.
        unsafe { &mut (*self.kept).object }
    }

    /// [`get_mut`](Self::get_mut) for a `change` that runs a callback. Until it returns, every
    /// other call on the object is refused.
    pub unsafe fn change_with_callback(&mut self, change: impl FnOnce(&mut H::Object)) {
        // SAFETY: the same contract. The reference covers `object` only, and not the flag.
        unsafe {
            (*self.kept).is_busy = true;
            change(self.get_mut());
            (*self.kept).is_busy = false;
        }
    }
}

/// Makes an object in `workspace`, and stores a pointer to it in `handle`.
///
/// `read` fetches the inputs, and says which arrays the object will borrow. `build` runs only if
/// `handle` lies outside those.
pub(super) unsafe fn create<H: Handle, I>(
    workspace: *mut c_void,
    bytes: usize,
    handle: *mut *mut H,
    read: impl FnOnce(&Caller) -> Result<(I, H::Borrowed)>,
    build: impl FnOnce(I, &mut Arena<'static>) -> core::result::Result<H::Object, Error>,
) -> lbcert_status {
    let inputs = Caller::of_buffer(workspace, bytes).and_then(|caller| read(&caller));
    if let (Ok((_, borrowed)), Ok(written)) = (&inputs, Addresses::of(handle, 1))
        && let Err(failure) = written.require_apart_from_all(borrowed.as_ref())
    {
        return failure.status();
    }
    let keep = |_: &Caller, arena: &mut Arena<'static>| {
        let (inputs, borrowed) = inputs?;
        let object = build(inputs, arena)?;
        let slot = arena.reserve::<Kept<H>>(1)?.first_mut().ok_or(Error::WorkspaceTooSmall)?;
        let home = Addresses { start: workspace.addr(), end: Addresses::of(slot.as_ptr(), 1)?.end };
        Ok(ptr::from_mut(slot.write(Kept { object, home, borrowed, is_busy: false })).cast())
    };
    // SAFETY: the caller's contract.
    unsafe { boundary::solve(workspace, bytes, handle, keep) }
}

/// [`boundary::store`] for a call on an object.
pub(super) unsafe fn store<H: Handle, T: Output>(
    handle: *const H,
    result: *mut T,
    call: impl FnOnce(Object<H>) -> Result<T>,
) -> lbcert_status {
    // SAFETY: the caller's contract, and `result` is written only if it lies outside the object.
    unsafe {
        match require_result_outside(handle, result) {
            Ok(()) => boundary::store(result, || call(Object::new(handle)?)),
            Err(failure) => failure.status(),
        }
    }
}

/// [`boundary::solve`] for a call that changes an object, and reads no other array.
pub(super) unsafe fn solve<'a, H: Handle, T: Output>(
    handle: *mut H,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut T,
    solver: impl FnOnce(&mut H::Object, &mut Arena<'a>) -> Result<T>,
) -> lbcert_status {
    // SAFETY: the caller's contract. The object is used only if the result and the workspace both
    // lie outside it.
    unsafe {
        if let Err(failure) = require_result_outside(handle, result) {
            return failure.status();
        }
        boundary::solve(workspace, bytes, result, |caller, arena| {
            let mut object = Object::new(handle)?;
            object.require_apart(caller.written())?;
            solver(object.get_mut(), arena)
        })
    }
}

/// This test comes before all others, since any other failure writes zeros to the result.
pub(super) unsafe fn require_result_outside<H: Handle, T>(
    handle: *const H,
    result: *mut T,
) -> Result<()> {
    let written = Addresses::of(result, 1)?;
    // SAFETY: the caller's contract. A handle that leads to no object is reported later.
    unsafe { Object::locate(handle) }.map_or(Ok(()), |object| object.require_apart(written))
}
