//! Shapes and text, with the box that holds them. Coordinates may be negative.

use unicode_width::UnicodeWidthChar;

use super::super::label::{clipped, visible};

// The blue, the vermilion and the amber stay apart for the colour-blind, and in grey.
pub const INK: &str = "#1f2933";
pub const MUTED: &str = "#66717d";
pub const BLUE: &str = "#1f6aa5";
pub const RED: &str = "#d55e00";
pub const AMBER: &str = "#f5c242";
pub const PALE_RED: &str = "#fbe3d2";
pub const GREY: &str = "#aab4be";
pub const PALE_GREY: &str = "#d5dbe1";
pub const PALE: &str = "#eef1f4";
pub const WHITE: &str = "#ffffff";

const MARGIN: f64 = 20.0;
const LABEL_WIDTH: usize = 32;

pub type Point = [f64; 2];

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy)]
pub struct Font {
    pub size: f64,
    pub color: &'static str,
    pub is_bold: bool,
    pub anchor: Anchor,
    /// Whether the text runs upwards.
    pub is_upright: bool,
}

impl Font {
    pub const LABEL: Self =
        Self { size: 12.0, color: INK, is_bold: false, anchor: Anchor::Start, is_upright: false };
    pub const NOTE: Self = Self { color: MUTED, ..Self::LABEL };
    pub const HEADING: Self = Self { is_bold: true, ..Self::LABEL };

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// A generous estimate, since the viewer picks the typeface.
    pub fn width(self, text: &str) -> f64 {
        let em = |c: char| match c {
            'i' | 'j' | 'l' | 'f' | 't' | 'r' | 'I' | ' ' | '.' | ',' | ';' | ':' | '\'' | '-' => {
                0.35
            }
            'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 0.98,
            'A'..='Z' | '&' => 0.74,
            _ if c.is_ascii() => 0.59,
            _ => 0.1 + 0.6 * c.width().unwrap_or(1) as f64,
        };
        text.chars().map(em).sum::<f64>() * self.size * if self.is_bold { 1.08 } else { 1.0 }
    }
}

/// A label as pictures show it.
pub fn short(label: &str) -> String {
    clipped(label, LABEL_WIDTH)
}

#[derive(Default)]
pub struct Canvas {
    body: String,
    /// The corners of the box, which always holds the origin.
    pub min: Point,
    pub max: Point,
}

impl Canvas {
    pub fn rectangle(&mut self, [x, y]: Point, [width, height]: Point, fill: &str) {
        self.cover([x, y], [x + width, y + height]);
        let [x, y, width, height] = [x, y, width, height].map(rounded);
        self.body += &format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\"/>\n"
        );
    }

    pub fn circle(&mut self, [x, y]: Point, radius: f64, fill: &str, stroke: &str) {
        self.cover([x - radius, y - radius], [x + radius, y + radius]);
        let [x, y] = [x, y].map(rounded);
        self.body += &format!(
            "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{fill}\" \
             stroke=\"{stroke}\" stroke-width=\"1.4\"/>\n"
        );
    }

    pub fn polygon(&mut self, points: &[Point], fill: &str, stroke: &str) {
        let points = self.points(points);
        self.body += &format!(
            "<polygon points=\"{points}\" fill=\"{fill}\" stroke=\"{stroke}\" \
             stroke-width=\"1.4\"/>\n"
        );
    }

    pub fn line(&mut self, from: Point, to: Point, color: &str, is_dashed: bool) {
        let (points, dashes) =
            (self.points(&[from, to]), if is_dashed { " stroke-dasharray=\"3 4\"" } else { "" });
        self.body += &format!(
            "<polyline points=\"{points}\" fill=\"none\" stroke=\"{color}\" \
             stroke-width=\"1.4\"{dashes}/>\n"
        );
    }

    /// The point is on the text's middle line. This is the only way for a label into the picture.
    pub fn text(&mut self, [x, y]: Point, text: &str, font: Font) {
        let (length, half) = (font.width(text), 0.6 * font.size);
        let (anchor, before) = match font.anchor {
            Anchor::Start => ("", 0.0),
            Anchor::Middle => (" text-anchor=\"middle\"", length / 2.0),
            Anchor::End => (" text-anchor=\"end\"", length),
        };
        // Not every viewer knows `dominant-baseline`.
        let drop = 0.35 * font.size;
        let place = if font.is_upright {
            self.cover([x - half, y + before - length], [x + half, y + before]);
            format!("transform=\"translate({} {}) rotate(-90)\"", rounded(x + drop), rounded(y))
        } else {
            self.cover([x - before, y - half], [x - before + length, y + half]);
            format!("x=\"{}\" y=\"{}\"", rounded(x), rounded(y + drop))
        };
        let (Font { size, color, .. }, bold) =
            (font, if font.is_bold { " font-weight=\"bold\"" } else { "" });
        self.body += &format!(
            "<text {place} font-size=\"{size}\" fill=\"{color}\"{anchor}{bold}>{}</text>\n",
            escaped(text)
        );
    }

    /// Adds `other` with its origin at this point.
    pub fn place(&mut self, other: Self, [x, y]: Point) {
        let [x, y] = [x, y].map(f64::round);
        self.cover([x + other.min[0], y + other.min[1]], [x + other.max[0], y + other.max[1]]);
        self.body += &format!("<g transform=\"translate({x} {y})\">\n{}</g>\n", other.body);
    }

    /// A line of text under all that is there.
    pub fn note(&mut self, text: &str, font: Font) {
        self.text([self.min[0], self.max[1] + 16.0], text, font);
    }

    pub fn document(self, title: &str, caption: &str) -> Document {
        Document { canvas: self, title: title.into(), caption: caption.into() }
    }

    /// Viewers read the `title` aloud, or show it as a tip.
    fn file(self, title: &str) -> String {
        let [x, y] = self.min.map(|it| (it - MARGIN).floor());
        let [width, height] = [self.max[0] + MARGIN - x, self.max[1] + MARGIN - y].map(f64::ceil);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{x} {y} {width} {height}\" \
             font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" role=\"img\">\n\
             <title>{}</title>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
             fill=\"{WHITE}\"/>\n{}</svg>\n",
            escaped(title),
            self.body
        )
    }

    fn points(&mut self, points: &[Point]) -> String {
        points.iter().for_each(|&point| self.cover(point, point));
        let spell = |&[x, y]: &Point| format!("{},{}", rounded(x), rounded(y));
        points.iter().map(spell).collect::<Vec<_>>().join(" ")
    }

    fn cover(&mut self, min: Point, max: Point) {
        self.min = [0, 1].map(|axis| self.min[axis].min(min[axis]));
        self.max = [0, 1].map(|axis| self.max[axis].max(max[axis]));
    }
}

/// A whole picture.
pub struct Document {
    canvas: Canvas,
    title: String,
    caption: String,
}

impl Document {
    /// The SVG file. With `no_title`, neither the title nor the caption is drawn.
    pub fn file(self, no_title: bool) -> Vec<u8> {
        let Self { mut canvas, title, caption } = self;
        if !no_title {
            let [left, top] = canvas.min;
            canvas.text([left, top - 22.0], &caption, Font::NOTE);
            canvas.text([left, top - 42.0], &title, Font { size: 16.0, ..Font::HEADING });
        }
        canvas.file(&title).into()
    }
}

/// Also hides the last bits of sines, which differ between platforms.
fn rounded(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

fn escaped(text: &str) -> String {
    visible(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
