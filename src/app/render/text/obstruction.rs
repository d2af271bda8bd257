//! A forbidden subgraph, and why it rules the graph out.

use std::io::Write;

use super::page::{Page, Result, name, names};
use crate::app::data::Labels;
use crate::{Asteroidal, Obstruction, ObstructionFamily};

impl Page<'_> {
    /// `why_no_hole` is the class's reason against a hole.
    pub fn obstruction(
        &mut self,
        labels: &Labels,
        found: &Obstruction<&[u32]>,
        why_no_hole: &str,
    ) -> Result {
        let (vertices, family) = (found.vertices, found.family);
        let (n, k) = (vertices.len(), vertices.len() - 3);
        let v = |i: usize| name(labels, vertices[i]);
        let path = |length: usize| names(labels, &vertices[..length], " - ");
        let joined = |i: usize| {
            let neighbors = (0..n).filter(|&j| found.has_edge(i, j)).map(|j| vertices[j]);
            format!("{} is joined to {}", v(i), names(labels, &neighbors.collect::<Vec<_>>(), ", "))
        };
        let hub = |i: usize| format!("{} is joined to all of the path", v(i));
        let mut lines = match family {
            ObstructionFamily::Hole => vec![format!("{} - {}", path(n), v(0))],
            ObstructionFamily::Net | ObstructionFamily::Tent if n == 6 => {
                vec![format!("{}, {} and {} are joined to each other", v(0), v(1), v(2))]
            }
            ObstructionFamily::Net => vec![format!("{} is a path", path(k - 1)), hub(k - 1)],
            ObstructionFamily::Tent => {
                vec![
                    format!("{} is a path", path(k - 2)),
                    format!("{}, and to {}", hub(k - 2), v(k - 1)),
                    hub(k - 1),
                ]
            }
            ObstructionFamily::Umbrella => vec![joined(1), joined(3)],
            ObstructionFamily::LongClaw => vec![joined(3)],
            _ => vec![joined(0)],
        };
        let has_triple = !matches!(family, ObstructionFamily::Hole | ObstructionFamily::Claw);
        lines.extend((k..n).filter(|_| has_triple).map(joined));
        let article = if family == ObstructionFamily::Umbrella { "an" } else { "a" };
        let shape = family.name().replace('-', " ");
        self.prose(&format!(
            "These {n} vertices form {article} {shape}, with no other edge among them:"
        ))?;
        self.blank()?;
        lines.iter().try_for_each(|line| writeln!(self.out, "  {line}"))?;
        if n > 8 {
            self.paragraph("--json lists all of the vertices.")?;
        }
        self.paragraph(&match family {
            _ if has_triple => format!(
                "Why: of the intervals of {}, {} and {}, one would lie between the other \
                 two. But each two are linked by a path that does not touch the third.",
                v(k),
                v(k + 1),
                v(k + 2)
            ),
            ObstructionFamily::Claw => format!(
                "Why: the interval of {} would have to meet three that lie apart, so it \
                 would be longer than the middle one.",
                v(0)
            ),
            _ => format!("Why: {why_no_hole}"),
        })
    }

    pub fn asteroidal(
        &mut self,
        labels: &Labels,
        asteroidal: &Asteroidal<impl AsRef<[u32]>>,
    ) -> Result {
        self.paragraph(
            "Those three are an asteroidal triple. Each path avoids one of them and its \
         neighbours:",
        )?;
        self.blank()?;
        for (avoided, path) in asteroidal.triple.into_iter().zip(&asteroidal.paths) {
            writeln!(
                self.out,
                "  {}  avoids {}",
                names(labels, path.as_ref(), " - "),
                name(labels, avoided)
            )?;
        }
        Ok(())
    }
}
