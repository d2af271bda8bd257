//! A PQ-tree as Booth and Lueker drew it: circles for P-nodes, boxes for Q-nodes.

use crate::app::data::count;
use crate::app::render::arrange::abridged;
use crate::app::render::svg::canvas::{
    Anchor, BLUE, Canvas, Font, GREY, INK, MUTED, PALE, WHITE, short,
};
use crate::app::render::tree::{Drawing, Kind};

/// The tree is opened from the top until it has about this many tips, or levels.
const MOST_TIPS: usize = 72;
const MOST_LEVELS: usize = 14;
/// In a tree that has to be cut, a node shows this many children.
const MOST_CHILDREN: usize = 9;
const LEVEL: f64 = 46.0;

/// A part of the picture. A parent comes before its children, which are consecutive.
struct Item {
    /// A column or node, numbered as a child is; `None` for children that are left out.
    child: Option<u32>,
    columns: u32,
    level: usize,
    children: std::ops::Range<usize>,
    /// The first of the tips under it, and their number.
    first: usize,
    tips: usize,
}

pub fn draw(drawing @ Drawing { tree, labels, thing, .. }: &Drawing) -> Canvas {
    let items = open(drawing);
    let tip_text = |item: &Item| match item.child {
        Some(column) if column < tree.columns => (short(&labels.get_or_end(column)), Font::LABEL),
        _ => (count(item.columns, thing), Font::NOTE),
    };
    let tips: Vec<_> = items.iter().filter(|it| it.children.is_empty()).map(tip_text).collect();
    let widest = tips.iter().map(|(text, font)| font.width(text)).fold(0.0, f64::max);
    let is_upright = (widest + 10.0) * tips.len() as f64 > 760.0;
    let pitch = if is_upright { 20.0 } else { (widest + 10.0).max(30.0) };
    let bottom = items.last().map_or(0, |it| it.level) as f64 * LEVEL;
    let point = |item: &Item| {
        let y = if item.children.is_empty() { bottom } else { item.level as f64 * LEVEL };
        [(item.first as f64 + item.tips as f64 / 2.0) * pitch, y]
    };

    let mut canvas = Canvas::default();
    for item in &items {
        let ([x, y], children) = (point(item), &items[item.children.clone()]);
        let (Some(first), Some(last), Some(node)) = (children.first(), children.last(), item.child)
        else {
            let (text, font) = tip_text(item);
            match item.child {
                Some(column) if column < labels.len() => canvas.circle([x, y], 3.5, INK, WHITE),
                Some(end) if end < tree.columns => {
                    canvas.rectangle([x - 5.0, y - 2.0], [10.0, 4.0], INK)
                }
                Some(_) => canvas.polygon(
                    &[[x, y - 6.0], [x - 7.0, y + 6.0], [x + 7.0, y + 6.0]],
                    PALE,
                    MUTED,
                ),
                None => canvas.text([x, y], "…", font.anchored(Anchor::Middle)),
            }
            match is_upright {
                true => canvas.text(
                    [x, y + 12.0],
                    &text,
                    Font { is_upright, ..font.anchored(Anchor::End) },
                ),
                false => canvas.text([x, y + 17.0], &text, font.anchored(Anchor::Middle)),
            }
            continue;
        };
        let kind = drawing.kinds[(node - tree.columns) as usize];
        if kind == Kind::Apart {
            continue;
        }
        let is_p = matches!(kind, Kind::P | Kind::CircularP);
        for child in children {
            // An edge slants only down to the next level, so that none crosses a subtree.
            let ([to, end], is_dashed) = (point(child), child.child.is_none());
            let bend = [to, (y + LEVEL - 9.0).min(end)];
            canvas.line(if is_p { [x, y] } else { [to, y] }, bend, GREY, is_dashed);
            canvas.line(bend, [to, if is_dashed { end - 4.0 } else { end }], GREY, is_dashed);
        }
        let letter = Font { size: 11.0, color: WHITE, ..Font::HEADING.anchored(Anchor::Middle) };
        if kind == Kind::CircularP {
            canvas.circle([x, y], 13.5, WHITE, BLUE);
        }
        if is_p {
            canvas.circle([x, y], 10.0, WHITE, BLUE);
            canvas.text([x, y], "P", Font { color: BLUE, ..letter });
        } else {
            let (left, right) = (point(first)[0].min(x) - 7.0, point(last)[0].max(x) + 7.0);
            canvas.rectangle([left, y - 9.0], [right - left, 18.0], BLUE);
            canvas.text([x, y], if kind == Kind::C { "C" } else { "Q" }, letter);
            if kind == Kind::C {
                // A handle joins the two ends of the box.
                let corners = [
                    [left + 1.0, y],
                    [left + 1.0, y - 17.0],
                    [right - 1.0, y - 17.0],
                    [right - 1.0, y],
                ];
                corners.windows(2).for_each(|ends| canvas.line(ends[0], ends[1], BLUE, false));
            }
        }
    }
    canvas.note(
        "The children of a P may come in any order; those of a Q as drawn, or reversed.",
        Font::NOTE,
    );
    let notes = [
        (drawing.has(Kind::C), "A C is a Q round a circle: its last child lies next to its first."),
        (
            drawing.has(Kind::CircularP),
            "The children of a P with a double ring lie round a circle.",
        ),
        (drawing.has_ends(), "A T is the end of a chromosome."),
    ];
    notes.iter().filter(|it| it.0).for_each(|it| canvas.note(it.1, Font::NOTE));
    if items.iter().any(|it| it.children.is_empty() && it.child.is_none_or(|it| it >= tree.columns))
    {
        canvas.note(
            "A triangle is a subtree that is not drawn, and the dots are further children.",
            Font::NOTE,
        );
    }
    canvas
}

/// The top of the tree, breadth first.
fn open(drawing @ Drawing { tree, .. }: &Drawing) -> Vec<Item> {
    let sizes = drawing.sizes();
    let item =
        |child, columns, level| Item { child, columns, level, children: 0..0, first: 0, tips: 1 };
    let mut items =
        Vec::from_iter(tree.root().map(|root| item(Some(root), sizes[root as usize], 0)));
    let leaves = tree.children.items.iter().filter(|&&child| child < tree.columns).count();
    let most_children = if leaves <= MOST_TIPS { MOST_TIPS } else { MOST_CHILDREN };
    let (mut tips, mut next) = (1, 0);
    while let Some(&Item { child, columns, level, .. }) = items.get(next) {
        let node = child.and_then(|it| it.checked_sub(tree.columns));
        let children = node.map_or(&[][..], |node| tree.children.get(node as usize));
        let shown: Vec<_> = abridged(children.len(), most_children)
            .iter()
            .map(|it| it.map(|at| children[at]))
            .collect();
        if !shown.is_empty() && level < MOST_LEVELS && tips + shown.len() - 1 <= MOST_TIPS {
            tips += shown.len() - 1;
            let left_out =
                columns - shown.iter().flatten().map(|&it| sizes[it as usize]).sum::<u32>();
            items[next].children = items.len()..items.len() + shown.len();
            items.extend(
                shown
                    .iter()
                    .map(|&it| item(it, it.map_or(left_out, |it| sizes[it as usize]), level + 1)),
            );
        }
        next += 1;
    }
    for at in (0..items.len()).rev() {
        items[at].tips =
            items[items[at].children.clone()].iter().map(|it| it.tips).sum::<usize>().max(1);
    }
    for at in 0..items.len() {
        let mut first = items[at].first;
        for child in items[at].children.clone() {
            items[child].first = first;
            first += items[child].tips;
        }
    }
    items
}
