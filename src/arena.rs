//! The one source of memory: a buffer of the caller's, handed out from the front.

use core::marker::PhantomData;
use core::mem::{self, MaybeUninit};
use core::ops::{Deref, DerefMut};
use core::slice;

use crate::Error;

/// Hands out the caller's buffer piece by piece.
///
/// A call takes its answer from the arena and borrows the rest as scratch, which is free again
/// when it returns. Answers therefore live as long as the buffer, and several can share one arena.
/// The buffer may have any alignment and contents; only the bytes in use are ever touched.
///
/// ```
/// use core::mem::MaybeUninit;
/// use lbcert::{Arena, Matrix, c1p};
///
/// let mut buffer = [MaybeUninit::uninit(); c1p::workspace(2, 3, 4)];
/// let mut arena = Arena::new(&mut buffer);
/// let matrix = Matrix::new(3, &[0, 2, 4], &[0, 2, 2, 1])?;
/// assert!(c1p::solve(matrix, &mut arena)?.holds());
/// # Ok::<(), lbcert::Error>(())
/// ```
#[derive(Debug)]
pub struct Arena<'a> {
    /// The first byte not yet handed out. It is a pointer and not a slice, so that the C interface
    /// can make an arena before it has tested that the buffer overlaps no input.
    free: *mut u8,
    /// The number of bytes from `free` on.
    remaining: usize,
    /// The number of bytes before `free`, those of the outer arenas included.
    used: usize,
    high_water: HighWater<'a>,
    buffer: PhantomData<&'a mut [MaybeUninit<u8>]>,
}

// SAFETY: `free` stands for the `&mut` slice in `buffer`, which may be sent to another thread.
unsafe impl Send for Arena<'_> {}
// SAFETY: no method reaches the buffer through `&self`.
unsafe impl Sync for Arena<'_> {}

/// A scope reports to the arena that it was cut from.
#[derive(Debug)]
enum HighWater<'a> {
    Own(usize),
    Outer(&'a mut usize),
}

impl HighWater<'_> {
    fn mark(&mut self) -> &mut usize {
        match self {
            Self::Own(mark) => mark,
            Self::Outer(mark) => mark,
        }
    }
}

impl<'a> Arena<'a> {
    /// An arena over `buffer`.
    pub fn new(buffer: &'a mut [MaybeUninit<u8>]) -> Self {
        // SAFETY: the slice is borrowed exclusively for `'a`.
        unsafe { Self::from_raw(buffer.as_mut_ptr().cast(), buffer.len()) }
    }

    /// An arena that makes no reference to its buffer until something is taken from it.
    ///
    /// # Safety
    /// `start` is not null and points to `bytes` writable bytes. From the first time that anything
    /// is taken until the end of `'a`, nothing else uses them.
    pub(crate) unsafe fn from_raw(start: *mut u8, bytes: usize) -> Self {
        let high_water = HighWater::Own(0);
        Self { free: start, remaining: bytes, used: 0, high_water, buffer: PhantomData }
    }

    /// An arena over `bytes` fresh bytes of `bump`.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`] if `bump` cannot supply them.
    #[cfg(feature = "bumpalo")]
    pub fn in_bump(bump: &'a bumpalo::Bump, bytes: usize) -> Result<Self, Error> {
        let layout = core::alloc::Layout::array::<u8>(bytes).map_err(|_| Error::OutOfMemory)?;
        let start = bump.try_alloc_layout(layout).map_err(|_| Error::OutOfMemory)?;
        // SAFETY: `bump` gave these bytes to us alone, and keeps them while it is borrowed.
        Ok(unsafe { Self::from_raw(start.as_ptr(), bytes) })
    }

    /// An arena over what is left. Whatever is taken from it is free again once it is dropped.
    pub fn scope(&mut self) -> Arena<'_> {
        let Self { free, remaining, used, .. } = *self;
        let high_water = HighWater::Outer(self.high_water.mark());
        Arena { free, remaining, used, high_water, buffer: PhantomData }
    }

    /// The most bytes that were ever in use at once, scratch included.
    pub fn high_water(&self) -> usize {
        match &self.high_water {
            HighWater::Own(mark) => *mark,
            HighWater::Outer(mark) => **mark,
        }
    }

    /// Room for `count` values, left untouched.
    pub(crate) fn reserve<T>(&mut self, count: usize) -> Result<&'a mut [MaybeUninit<T>], Error> {
        let start = self.cut(count, size_of::<T>(), align_of::<T>())?;
        // SAFETY: `cut` gave up `count` aligned slots for good, and `MaybeUninit` needs no value.
        Ok(unsafe { slice::from_raw_parts_mut(start.cast(), count) })
    }

    /// Not generic, so that firmware holds one copy.
    fn cut(&mut self, count: usize, size: usize, align: usize) -> Result<*mut u8, Error> {
        let padding = self.free.addr().wrapping_neg() & (align - 1);
        let bytes = count.saturating_mul(size).saturating_add(padding);
        self.remaining = self.remaining.checked_sub(bytes).ok_or(Error::WorkspaceTooSmall)?;
        let start = self.free.wrapping_add(padding);
        self.free = self.free.wrapping_add(bytes);
        self.used += bytes;
        let mark = self.high_water.mark();
        *mark = self.used.max(*mark);
        Ok(start)
    }

    /// `count` copies of `fill`.
    pub(crate) fn take<T: Copy>(&mut self, count: usize, fill: T) -> Result<&'a mut [T], Error> {
        let slots = self.reserve(count)?;
        slots.fill(MaybeUninit::new(fill));
        Ok(List { slots, len: count }.into_slice())
    }

    /// An empty list that can grow to `capacity`. Pages that it never reaches cost nothing.
    pub(crate) fn list<T: Copy>(&mut self, capacity: usize) -> Result<List<'a, T>, Error> {
        Ok(List { slots: self.reserve(capacity)?, len: 0 })
    }

    /// The numbers below `count`, rising.
    pub(crate) fn identity(&mut self, count: usize) -> Result<&'a mut [u32], Error> {
        let mut list = self.list(count)?;
        list.extend(0..count as u32);
        Ok(list.into_slice())
    }
}

/// A vector of fixed capacity in the arena. Its first `len` slots hold values.
///
/// Overrunning the capacity is a bug in the algorithm that chose it, and panics.
pub(crate) struct List<'a, T> {
    slots: &'a mut [MaybeUninit<T>],
    len: usize,
}

impl<'a, T: Copy> List<'a, T> {
    /// A list with no capacity.
    pub fn empty() -> Self {
        Self { slots: &mut [], len: 0 }
    }

    /// How many more values it can take.
    pub fn room(&self) -> usize {
        self.slots.len() - self.len
    }

    #[inline]
    pub fn push(&mut self, value: T) {
        self.push_if(value, true);
    }

    #[inline]
    pub fn push_if(&mut self, value: T, wanted: bool) {
        self.tail().push_if(value, wanted);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let last = *self.last()?;
        self.len -= 1;
        Some(last)
    }

    pub fn extend(&mut self, values: impl IntoIterator<Item = T>) {
        let mut tail = self.tail();
        values.into_iter().for_each(|value| tail.push_if(value, true));
    }

    /// The end of the list, for a tight loop to push to.
    #[inline]
    pub fn tail(&mut self) -> Tail<'_, T> {
        Tail { slots: self.slots, len: self.len, home: &mut self.len }
    }

    /// Replaces the contents.
    pub fn set(&mut self, values: &[T]) {
        for (slot, &value) in self.slots[..values.len()].iter_mut().zip(values) {
            slot.write(value);
        }
        self.len = values.len();
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Gives up the values for good, and keeps the free slots.
    pub fn detach(&mut self) -> &'a mut [T] {
        let len = mem::take(&mut self.len);
        let (slots, free) = mem::take(&mut self.slots).split_at_mut(len);
        self.slots = free;
        List { slots, len }.into_slice()
    }

    pub fn into_slice(self) -> &'a mut [T] {
        // SAFETY: the first `len` slots hold values.
        unsafe { slice::from_raw_parts_mut(self.slots.as_mut_ptr().cast(), self.len) }
    }
}

/// Keeps a [`List`]'s length in a register until it is dropped.
pub(crate) struct Tail<'l, T> {
    slots: &'l mut [MaybeUninit<T>],
    len: usize,
    home: &'l mut usize,
}

impl<T: Copy> Tail<'_, T> {
    #[inline]
    pub fn get(&self, index: usize) -> Option<T> {
        // SAFETY: the first `len` slots hold values.
        (index < self.len).then(|| unsafe { self.slots.get_unchecked(index).assume_init() })
    }

    /// Pushes without a branch, so it needs a free slot even when `wanted` is false.
    #[inline]
    pub fn push_if(&mut self, value: T, wanted: bool) {
        self.slots[self.len].write(value);
        self.len += usize::from(wanted);
    }
}

impl<T> Drop for Tail<'_, T> {
    #[inline]
    fn drop(&mut self) {
        *self.home = self.len;
    }
}

impl<T> Deref for List<'_, T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        // SAFETY: the first `len` slots hold values.
        unsafe { slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) }
    }
}

impl<T> DerefMut for List<'_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: the first `len` slots hold values.
        unsafe { slice::from_raw_parts_mut(self.slots.as_mut_ptr().cast(), self.len) }
    }
}

/// Whether [`prefetch`] does anything on this processor.
pub(crate) const CAN_PREFETCH: bool =
    cfg!(any(all(target_arch = "x86_64", target_feature = "sse"), target_arch = "aarch64"));

/// Asks for `values[index]` to be brought into the cache. Any index will do.
#[inline]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    let _address = values.as_ptr().wrapping_add(index);
    // SAFETY: a prefetch is a hint: it reads nothing and cannot fault, whatever the address.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
    // SAFETY: the same.
    #[cfg(target_arch = "aarch64")]
    unsafe {
        core::arch::asm!("prfm pldl1keep, [{}]", in(reg) _address, options(readonly, nostack));
    }
}
