//! Writes a part of a matrix as a two-mode network.

use std::io::{self, Write};

use super::super::text::entities;
use crate::app::data::{Original, Pool, Selection};

#[derive(Debug)]
pub struct Text {
    /// What followed the ends of each edge.
    pub values: Pool,
    /// A row and a column for each value.
    pub places: Vec<u32>,
}

impl Original for Text {
    /// Every label is written, since the vertices get new numbers.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let (mut vertices, mut labels) = (0, Vec::new());
        let mut number = |label| {
            labels.push(label);
            vertices += 1;
            vertices
        };
        let rows = selection.rows.iter().zip(0..);
        let rows: Vec<u32> =
            rows.map(|(it, row)| if selection.has_row(row) { number(it) } else { 0 }).collect();
        let columns = selection.columns.iter().zip(0..);
        let columns: Vec<u32> =
            columns.map(|(it, i)| if selection.has_column(i) { number(it) } else { 0 }).collect();

        writeln!(out, "*Vertices {vertices} {}", rows.iter().max().unwrap_or(&0))?;
        for (label, vertex) in labels.iter().zip(1..) {
            writeln!(out, "{vertex} \"{}\"", escape(label))?;
        }
        writeln!(out, "*Edges")?;
        for ([row, column], i) in selection.items(&self.places) {
            let (u, v, value) = (rows[row as usize], columns[column as usize], self.values.get(i));
            writeln!(out, "{u} {v}{}{value}", if value.is_empty() { "" } else { " " })?;
        }
        Ok(())
    }
}

/// Pajek has no escape but `&#34;`.
fn escape(label: &str) -> String {
    let has_entities = entities::decode(label) != label;
    let is_special = |c: char| {
        c.is_control() || matches!(c, '"' | '\\' | '\u{feff}') || c == '&' && has_entities
    };
    let spell = |c: char| if is_special(c) { format!("&#{};", u32::from(c)) } else { c.into() };
    label.chars().map(spell).collect()
}
