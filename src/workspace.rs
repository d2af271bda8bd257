//! A buffer on the heap, and copies out of it.

use alloc::vec::Vec;

use crate::{Arena, Change, Error, Fit, GenomeWitness, Repair, Tucker};

/// A heap buffer to make [`Arena`]s over. It is never cleared, so unused pages cost nothing.
///
/// With the feature `std` on Linux, a buffer of 32 MiB or more asks for huge pages. Its memory
/// is then used in steps of 2 MiB.
#[derive(Debug, Default)]
pub struct Workspace(Vec<u8>);

impl Workspace {
    /// A buffer of at least `bytes` bytes.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn new(bytes: usize) -> Result<Self, Error> {
        let mut workspace = Self::default();
        workspace.reserve(bytes)?;
        Ok(workspace)
    }

    /// Grows to at least `bytes` bytes, so that one buffer can serve many inputs.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`]; the buffer is then empty.
    pub fn reserve(&mut self, bytes: usize) -> Result<(), Error> {
        if bytes > self.0.capacity() {
            // Freed first: growing would copy contents that nobody needs.
            self.0 = Vec::new();
            self.0.try_reserve_exact(bytes).map_err(|_| Error::OutOfMemory)?;
            #[cfg(all(feature = "std", target_os = "linux", not(miri)))]
            ask_for_huge_pages(self.0.spare_capacity_mut());
        }
        Ok(())
    }

    /// An empty arena over the whole buffer.
    pub fn arena(&mut self) -> Arena<'_> {
        Arena::new(self.0.spare_capacity_mut())
    }
}

/// A solver jumps about in a large workspace, and small pages make most of those jumps slow. It is only
/// advice, so a refusal changes nothing.
#[cfg(all(feature = "std", target_os = "linux", not(miri)))]
fn ask_for_huge_pages(buffer: &mut [core::mem::MaybeUninit<u8>]) {
    const HUGE_PAGE: usize = 2 << 20;
    /// In a smaller buffer, clearing whole huge pages takes more time than they save.
    const FEWEST_BYTES: usize = 16 * HUGE_PAGE;
    if buffer.len() >= FEWEST_BYTES {
        let before = buffer.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        let pages = &mut buffer[before..];
        let bytes = pages.len() / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: the range lies in `buffer`, and this advice changes no contents.
        unsafe { libc::madvise(pages.as_mut_ptr().cast(), bytes, libc::MADV_HUGEPAGE) };
    }
}

/// Running out of memory is an error, not an abort.
pub(crate) fn own<T: Copy>(values: &[T]) -> Result<Vec<T>, Error> {
    let mut list = Vec::new();
    list.try_reserve_exact(values.len()).map_err(|_| Error::OutOfMemory)?;
    list.extend_from_slice(values);
    Ok(list)
}

pub(crate) fn push<T>(list: &mut Vec<T>, value: T) -> Result<(), Error> {
    list.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
    list.push(value);
    Ok(())
}

#[cfg(feature = "exact")]
pub(crate) fn filled<T: Copy>(count: usize, value: T) -> Result<Vec<T>, Error> {
    let mut list = Vec::new();
    list.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
    list.resize(count, value);
    Ok(list)
}

impl Tucker<&[u32]> {
    pub(crate) fn to_heap(self) -> Result<Tucker<Vec<u32>>, Error> {
        Ok(Tucker { family: self.family, rows: own(self.rows)?, columns: own(self.columns)? })
    }
}

impl GenomeWitness<&[u32]> {
    pub(crate) fn to_heap(self) -> Result<GenomeWitness<Vec<u32>>, Error> {
        Ok(GenomeWitness { tucker: self.tucker.to_heap()?, pivot: self.pivot })
    }
}

impl Repair<&[u32]> {
    pub(crate) fn to_heap(self) -> Result<Repair<Vec<u32>>, Error> {
        let Self { order, dropped, dropped_weight } = self;
        Ok(Repair { order: own(order)?, dropped: own(dropped)?, dropped_weight })
    }
}

impl Fit<&[u32], &[Change]> {
    pub(crate) fn to_heap(self) -> Result<Fit<Vec<u32>, Vec<Change>>, Error> {
        let Self { cost, order, total, changes, segments } = self;
        Ok(Fit {
            cost,
            order: own(order)?,
            total,
            changes: own(changes)?,
            segments: own(segments)?,
        })
    }
}
