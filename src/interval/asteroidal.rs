//! The asteroidal triple of a Lekkerkerker-Boland subgraph, read off its family.

use crate::budget::Budget;
use crate::{Arena, Asteroidal, Error, Obstruction, ObstructionFamily};

/// The three paths together hold at most this many vertices more than the subgraph.
const EXTRA_VERTICES: usize = 8;

/// The bytes that [`asteroidal`] needs for a subgraph of `vertices` vertices.
pub const fn asteroidal_workspace(vertices: u32) -> usize {
    Budget::NONE.words(1, vertices as u64 + EXTRA_VERTICES as u64).bytes()
}

/// The asteroidal triple of `obstruction` and its three paths, in time linear in their length.
/// `None` for a hole or a claw.
///
/// # Errors
/// [`Error::BadCertificate`] if the family has no member of this size.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`asteroidal_workspace`] bytes.
pub fn asteroidal<'a>(
    obstruction: &Obstruction<impl AsRef<[u32]>>,
    arena: &mut Arena<'a>,
) -> Result<Option<Asteroidal<&'a [u32]>>, Error> {
    let Obstruction { family, vertices } = obstruction.as_slices();
    family.edges(vertices.len()).ok_or(Error::BadCertificate)?;
    let k = vertices.len() - 3;
    // The inner vertices of each path: those listed, then a stretch of the subgraph.
    let inner: [(&[usize], _); 3] = match family {
        ObstructionFamily::Hole | ObstructionFamily::Claw => return Ok(None),
        ObstructionFamily::LongClaw => [(&[1, 3, 2], 0..0), (&[0, 3, 2], 0..0), (&[0, 3, 1], 0..0)],
        ObstructionFamily::Umbrella => [(&[2, 3], 0..0), (&[0, 3], 0..0), (&[1], 0..0)],
        ObstructionFamily::Net => [(&[], k - 2..k), (&[0], k - 1..k), (&[], 0..k - 1)],
        ObstructionFamily::Tent => [(&[], k - 1..k), (&[], k - 2..k - 1), (&[], 0..k - 2)],
    };
    let [x, y, z] = [k, k + 1, k + 2].map(|place| vertices[place]);
    let mut list = arena.list(vertices.len() + EXTRA_VERTICES)?;
    let paths = core::array::from_fn(|avoided| {
        let ((listed, stretch), [from, to]) = (&inner[avoided], [[y, z], [x, z], [x, y]][avoided]);
        list.push(from);
        list.extend(listed.iter().copied().chain(stretch.clone()).map(|place| vertices[place]));
        list.push(to);
        &*list.detach()
    });
    Ok(Some(Asteroidal { triple: [x, y, z], paths }))
}
