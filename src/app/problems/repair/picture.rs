//! The title and the notes of a repair's picture.

use super::{Bound, Repair, Subject};
use crate::app::data::count;
use crate::app::render::label::weight;
use crate::app::render::svg::canvas::{Canvas, Document, Font, RED, short};

/// This many dropped items are named under the picture.
const MOST_NAMED: usize = 8;

impl Repair {
    /// Completes a `figure` of the rest. `size` opens the caption.
    pub(super) fn picture(&self, subject: Subject, mut figure: Canvas, size: &str) -> Document {
        let dropped = count(self.removal.dropped.len(), subject.thing());
        if !self.removal.dropped.is_empty() {
            // A large picture of intervals has no room for the dropped vertices.
            let shown = if let Subject::Vertices(..) = subject { "" } else { ", in orange" };
            self.name_dropped(subject, &mut figure, &format!("Dropped{shown}: {dropped}"));
        }
        let least = match self.bound {
            Some(Bound { optimal: true, .. }) => ", the least possible".into(),
            Some(Bound { lower_bound, .. }) if lower_bound > 0.0 => {
                format!("; no repair weighs less than {}", weight(lower_bound))
            }
            Some(_) | None => String::new(),
        };
        figure.document(
            &format!("A repair that drops {dropped}"),
            &format!("{size}; dropped weight {}{least}", weight(self.removal.dropped_weight)),
        )
    }

    fn name_dropped(&self, subject: Subject, canvas: &mut Canvas, heading: &str) {
        let (dropped, font) = (&self.removal.dropped, Font { color: RED, ..Font::LABEL });
        canvas.note(heading, Font { is_bold: true, ..font });
        let named = dropped.iter().take(MOST_NAMED).map(|&item| {
            format!(
                "{}, weight {}",
                short(&subject.labels().get(item)),
                weight(subject.weight(item))
            )
        });
        let rest = dropped.len().saturating_sub(MOST_NAMED);
        for line in named.chain((rest > 0).then(|| format!("and {rest} more"))) {
            canvas.text([canvas.min[0], canvas.max[1] + 9.0], &line, font);
        }
    }
}
