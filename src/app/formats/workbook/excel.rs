//! Excel's .xlsx and .xls, through calamine.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{
    Data, ExcelDateTime, Reader, Sheet, SheetType, SheetVisible, Xls, XlsOptions, Xlsx,
};

use super::super::options::Limits;
use super::cells::Cells;
use super::choice::Choice;
use super::{compound, damaged, xls_guard};
use crate::app::data::Result;

/// Streams the cells, so that the space between them costs nothing.
pub fn read_xlsx(file: &[u8], choice: &mut Choice) -> Result<()> {
    without_panics(|| {
        let mut book = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
        for sheet in worksheets(book.sheets_metadata()) {
            choice.offer(&sheet.name, sheet.visible == SheetVisible::Visible, |cells| {
                let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
                while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
                    let text = spell(&cell.value.into());
                    if cell.formula.is_some() {
                        cells.formula(cell.pos.into(), text.as_deref())?;
                    }
                    cells.add(cell.pos.into(), &text.unwrap_or_default())?;
                }
                Ok(())
            })?;
        }
        Ok(())
    })
}

pub fn read_xls(file: &[u8], limits: &Limits, choice: &mut Choice) -> Result<()> {
    let mut stream = compound::workbook_stream(file)?;
    let checked = xls_guard::check(&mut stream, limits)?;
    let file = compound::wrap(&stream)?;
    let mut options = XlsOptions::default();
    // Since Excel 97 strings are Unicode, whichever code page the file names.
    options.force_codepage = checked.is_unicode.then_some(1200);
    without_panics(|| {
        let mut book = Xls::new_with_options(Cursor::new(file), options).map_err(damaged)?;
        for (sheet, formulas) in worksheets(book.sheets_metadata()).iter().zip(checked.formulas) {
            let read = |cells: &mut Cells| {
                let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
                for place in formulas {
                    cells
                        .formula(place, range.get_value(place.into()).and_then(spell).as_deref())?;
                }
                let (top, left) = range.start().unwrap_or_default();
                range.used_cells().try_for_each(|(row, column, value)| {
                    let place = [top + row as u32, left + column as u32];
                    cells.add(place, &spell(value).unwrap_or_default())
                })
            };
            choice.offer(&sheet.name, sheet.visible == SheetVisible::Visible, read)?;
        }
        Ok(())
    })
}

/// For damage that the checks before calamine do not foresee.
fn without_panics(read: impl FnOnce() -> Result<()>) -> Result<()> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("a malformed part")))
}

fn worksheets(sheets: &[Sheet]) -> Vec<Sheet> {
    sheets.iter().filter(|it| it.typ == SheetType::WorkSheet).cloned().collect()
}

/// `None` if the cell stores no value.
fn spell(value: &Data) -> Option<String> {
    Some(match value {
        Data::Empty => return None,
        Data::Bool(true) => "TRUE".to_owned(),
        Data::Bool(false) => "FALSE".to_owned(),
        Data::DateTime(date) => spell_date(date),
        value => value.to_string(),
    })
}

/// A duration, or a number that no date has, stays a number of days.
fn spell_date(date: &ExcelDateTime) -> String {
    /// The day after 9999-12-31.
    const END: f64 = 2_958_466.0;
    let days = date.as_f64();
    if date.is_duration() || !(0.0..END).contains(&days) {
        return days.to_string();
    }
    let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
    let time = format!("{hour:02}:{minute:02}:{second:02}");
    match days {
        ..1.0 => time,
        _ if days.fract() == 0.0 => format!("{year:04}-{month:02}-{day:02}"),
        _ => format!("{year:04}-{month:02}-{day:02}T{time}"),
    }
}
