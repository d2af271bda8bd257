//! Matrix Market files, coordinate or array.

use std::io::{self, Write};

use foldhash::HashMap;

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::options::Limits;
use super::text::lines::Sample;
use super::text::number::{expect_whole, index, is_nonzero, whole};
use super::text::words::{Words, words};
use crate::app::data::{Error, Labels, Matrix, Original, Pool, Result, Rows, Selection};

pub const FORMAT: Definition = Definition {
    extensions: &["mtx"],
    evidence: &[Rule {
        name: "a Matrix Market banner",
        example: "%%MatrixMarket matrix array real general\n1 1\n1\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("mtx", Reads::MatrixOrGraph(read))
};

const BANNER: &str = "a banner such as \"%%MatrixMarket matrix coordinate pattern general\"";

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

impl Symmetry {
    /// Whether this part of a value, the real or the imaginary, changes its sign in the mirror.
    fn negates(self, part: usize) -> bool {
        self == Self::Skew || self == Self::Hermitian && part == 1
    }
}

struct Banner {
    array: bool,
    field: &'static str,
    /// How many numbers make a value.
    parts: usize,
    symmetry: Symmetry,
}

fn recognises(sample: &Sample) -> bool {
    sample.content(&[]).next().is_some_and(is_banner)
}

fn is_banner(line: &str) -> bool {
    let name = words(line).word().trim_start_matches('%');
    line.trim_start().starts_with('%') && name.eq_ignore_ascii_case("MatrixMarket")
}

impl Banner {
    fn parse(line: &str) -> Result<Self> {
        let line = line.to_ascii_lowercase();
        let mut words = words(&line);
        words.word();
        choose(words.word(), [("matrix", ())])?;
        let (_, array) = choose(words.word(), [("coordinate", false), ("array", true)])?;
        let fields = [
            ("real", 1),
            ("double", 1),
            ("integer", 1),
            ("unsigned-integer", 1),
            ("complex", 2),
            ("pattern", 0),
        ];
        let (field, parts) = choose(words.word(), fields)?;
        if array && parts == 0 {
            return Err(Error::unexpected(field, "a kind of number for an array"));
        }
        let symmetries = [
            ("general", Symmetry::General),
            ("symmetric", Symmetry::Symmetric),
            ("skew-symmetric", Symmetry::Skew),
            ("hermitian", Symmetry::Hermitian),
        ];
        let (_, symmetry) = choose(words.word(), symmetries)?;
        Ok(Self { array, field, parts, symmetry })
    }
}

fn choose<T: Copy, const N: usize>(
    word: &str,
    choices: [(&'static str, T); N],
) -> Result<(&'static str, T)> {
    let chosen = choices.into_iter().find(|it| it.0 == word);
    chosen.ok_or_else(|| Error::unexpected(word, choices.map(|it| it.0).join(" or ")))
}

fn read(mut input: Input) -> Result<Matrix> {
    let (limits, keep_text) = (input.options.limits, input.options.keep_text);
    let (mut banner, mut body) = (None, None::<Body>);
    input.lines.for_each(|_, line| {
        let opening = line.trim_start();
        match &mut body {
            _ if opening.is_empty() => {}
            None if banner.is_none() && is_banner(line) => banner = Some(Banner::parse(line)?),
            _ if opening.starts_with(['%', '#']) => {}
            Some(body) => body.add(line).map_err(|error| body.doubting_the_size(error))?,
            None => {
                let banner = banner.take().ok_or_else(|| Error::unexpected(line, BANNER))?;
                body = Some(Body::new(banner, line, &limits, keep_text)?);
            }
        }
        Ok(())
    })?;
    let last = input.lines.number();
    let missing = if banner.is_some() { "the size line" } else { BANNER };
    let mut body = body.ok_or_else(|| Error::cut_off(missing).at(last))?;
    if body.listed < body.declared {
        let expected = format!("{} entries, not {}", body.declared, body.listed);
        return Err(body.doubting_the_size(Error::cut_off(expected)).at(last));
    }
    if body.banner.symmetry != Symmetry::General {
        input.report.note("one triangle mirrored");
    }
    let original = body.values.map(|values| {
        Box::new(Text { field: body.banner.field, values, places: body.places.clone() }) as _
    });
    if body.sums.iter().any(|&part| part < 0.0) {
        remove_cancelled(&mut body.places, &body.sums, body.banner.parts);
    }
    let rows = Rows::from_pairs(body.places, body.rows, body.columns)?;
    let labels = |count| Labels::numbered(1, count);
    Ok(Matrix {
        original,
        ..Matrix::new(rows, labels(body.rows), labels(body.columns), input.finish())
    })
}

/// Entries at one place add up, and may come to zero. `values` has `parts` numbers for each.
fn remove_cancelled(places: &mut Vec<u32>, values: &[f64], parts: usize) {
    let mut sums = HashMap::<[u32; 2], [f64; 2]>::default();
    for (place, value) in places.as_chunks().0.iter().zip(values.chunks(parts)) {
        let sum = sums.entry(*place).or_default();
        sum.iter_mut().zip(value).for_each(|(sum, part)| *sum += part);
    }
    let stay = places.as_chunks().0.iter().filter(|place| sums[*place] != [0.0; 2]);
    *places = stay.flatten().copied().collect();
}

struct Body {
    banner: Banner,
    rows: u32,
    columns: u32,
    declared: u64,
    listed: u64,
    /// The place of an array's next value.
    next: [u32; 2],
    /// The row and column of each 1, and its value if the text is kept.
    places: Vec<u32>,
    values: Option<Pool>,
    /// The same values as numbers, where a place may come twice.
    sums: Vec<f64>,
}

impl Body {
    fn new(banner: Banner, size: &str, limits: &Limits, keep_text: bool) -> Result<Self> {
        let mut words = words(size);
        let (numbers, shape) =
            if banner.array { (2, "ROWS COLUMNS") } else { (3, "ROWS COLUMNS ENTRIES") };
        let missing =
            |what: &str| Error::unexpected(size, format_args!("{what}; is the size line missing?"));
        if words.clone().count() != numbers || words.clone().any(|it| whole(it).is_none()) {
            return Err(missing(shape));
        }
        let rows = limits.admit(expect_whole(words.word(), "the number of rows")?, "rows")?;
        let columns = expect_whole(words.word(), "the number of columns")?;
        let columns = limits.admit(columns, "columns")?;
        if banner.symmetry != Symmetry::General && rows != columns {
            return Err(missing("a square size, as the matrix is symmetric"));
        }
        let (n, cells) = (u64::from(rows), u64::from(rows) * u64::from(columns));
        let declared = match banner.symmetry {
            _ if !banner.array => expect_whole(words.word(), "the number of entries")?,
            Symmetry::General => cells,
            Symmetry::Skew => (cells - n) / 2,
            Symmetry::Symmetric | Symmetry::Hermitian => (cells + n) / 2,
        };
        Ok(Self {
            next: [u32::from(banner.symmetry == Symmetry::Skew), 0],
            banner,
            rows,
            columns,
            declared,
            listed: 0,
            places: Vec::new(),
            values: keep_text.then(Pool::default),
            sums: Vec::new(),
        })
    }

    /// An entry with one whole value has the shape of a size line, and may have been taken for it.
    fn doubting_the_size(&self, error: Error) -> Error {
        match self.banner.parts == 1 && !self.banner.array && self.listed <= 2 {
            true => {
                error.advising("if the first line of numbers is an entry, the size line is missing")
            }
            false => error,
        }
    }

    #[inline]
    fn add(&mut self, line: &str) -> Result<()> {
        if self.listed == self.declared {
            let expected = format!("only {} entries", self.declared);
            return Err(Error::unexpected(line, expected));
        }
        self.listed += 1;
        let mut words = words(line);
        let [row, column] = if self.banner.array {
            self.advance()
        } else {
            let row = index(words.word(), self.rows, "row")?;
            [row, index(words.word(), self.columns, "column")?]
        };
        let (text, mut value) = (words.clone(), [0.0; 2]);
        for part in &mut value[..self.banner.parts] {
            *part = number(words.word())?;
        }
        words.end()?;
        if self.banner.parts == 0 || value != [0.0; 2] {
            self.store([row, column], value, &text, Symmetry::General)?;
            if self.banner.symmetry != Symmetry::General && row != column {
                self.store([column, row], value, &text, self.banner.symmetry)?;
            }
        }
        Ok(())
    }

    /// An array runs down each column; with symmetry, only from the diagonal down.
    fn advance(&mut self) -> [u32; 2] {
        let place @ [row, column] = self.next;
        self.next = match self.banner.symmetry {
            _ if row + 1 < self.rows => [row + 1, column],
            Symmetry::General => [0, column + 1],
            Symmetry::Skew => [column + 2, column + 1],
            Symmetry::Symmetric | Symmetry::Hermitian => [column + 1, column + 1],
        };
        place
    }

    #[inline]
    fn store(
        &mut self,
        place: [u32; 2],
        value: [f64; 2],
        text: &Words,
        mirror: Symmetry,
    ) -> Result<()> {
        if let Some(values) = &mut self.values {
            values.push(&spell(text.clone(), mirror))?;
        }
        if !self.banner.array {
            let mirrored = |i: usize| if mirror.negates(i) { -value[i] } else { value[i] };
            self.sums.extend((0..self.banner.parts).map(mirrored));
        }
        self.places.extend(place);
        Ok(())
    }
}

/// A part of a value. One that is too small for an `f64` is still not zero.
fn number(word: &str) -> Result<f64> {
    match word.parse::<f64>() {
        Ok(value) if value.abs() > 0.0 || is_nonzero(word) == Some(false) => return Ok(value),
        _ => {}
    }
    // Fortran writes exponents with a D.
    let plain = word.replace(['d', 'D'], "e").replace('\u{2212}', "-");
    let is_nonzero = is_nonzero(&plain).ok_or_else(|| Error::unexpected(word, "a number"))?;
    let least = if plain.starts_with('-') { -f64::MIN_POSITIVE } else { f64::MIN_POSITIVE };
    let value = plain.replace(',', ".").parse().ok().filter(|&it| it != 0.0);
    Ok(if is_nonzero { value.unwrap_or(least) } else { 0.0 })
}

/// The parts of a value, each after a space, with the signs that its mirror image has.
fn spell(value: Words, mirror: Symmetry) -> String {
    let mut text = String::new();
    for (i, part) in value.enumerate() {
        match part.strip_prefix(['-', '\u{2212}']) {
            _ if !mirror.negates(i) => text.extend([" ", part]),
            Some(magnitude) => text.extend([" ", magnitude]),
            None => text.extend([" -", part.trim_start_matches('+')]),
        }
    }
    text
}

#[derive(Debug)]
struct Text {
    field: &'static str,
    values: Pool,
    /// A row and a column for each value.
    places: Vec<u32>,
}

impl Original for Text {
    /// The size stays, so that rows keep their numbers; the other rows are empty.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let Self { field, values, places } = self;
        let items: Vec<_> = selection.items(places).collect();
        let (rows, columns) = (selection.rows.len(), selection.columns.len());
        writeln!(out, "%%MatrixMarket matrix coordinate {field} general")?;
        writeln!(out, "{rows} {columns} {}", items.len())?;
        for ([row, column], i) in items {
            writeln!(out, "{} {}{}", row + 1, column + 1, values.get(i))?;
        }
        Ok(())
    }
}
