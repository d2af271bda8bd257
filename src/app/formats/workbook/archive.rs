//! The zip archive round an .xlsx or .ods workbook.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::super::options::Limits;
use super::{Budget, damaged, encrypted, no_workbook, xlsx_guard};
use crate::app::data::Result;

pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub enum Package {
    Excel,
    OpenDocument,
}

pub fn open(file: &[u8]) -> Result<Archive<'_>> {
    ZipArchive::new(Cursor::new(file)).map_err(damaged)
}

/// Says which kind of workbook this is, once its parts are known to be whole and within the limit.
pub fn inspect(file: &[u8], limits: &Limits) -> Result<Package> {
    let mut archive = open(file)?;
    let mut names = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        if part.encrypted() {
            return Err(no_workbook("an encrypted zip archive"));
        }
        names.push(String::from_utf8_lossy(part.name_raw()).replace('\\', "/").to_lowercase());
    }
    let package = identify(&mut archive, &names)?;
    let mut budget = Budget::new(limits);
    for (index, name) in names.iter().enumerate() {
        let size = unpacked_size(archive.by_index(index).map_err(damaged)?, &mut budget)?;
        if matches!(package, Package::Excel) && name.ends_with(".xml") {
            xlsx_guard::check(archive.by_index(index).map_err(damaged)?, size)?;
        }
    }
    Ok(package)
}

fn identify(archive: &mut Archive, names: &[String]) -> Result<Package> {
    let has = |name: &str| names.iter().any(|it| it == name);
    let has_folder = |folder: &str| names.iter().any(|it| it.starts_with(folder));
    let mut start_of = |name: &str| {
        let mut start = Vec::new();
        if let Ok(part) = archive.by_name(name) {
            part.take(1 << 16).read_to_end(&mut start).map_err(damaged)?;
        }
        Result::<_>::Ok(String::from_utf8_lossy(&start).into_owned())
    };
    if start_of("mimetype")?.starts_with("application/vnd.oasis.opendocument.spreadsheet") {
        let is_encrypted = start_of("META-INF/manifest.xml")?.contains(":encryption-data");
        return if is_encrypted { Err(encrypted()) } else { Ok(Package::OpenDocument) };
    }
    if has("xl/workbook.bin") {
        return Err(no_workbook("an .xlsb workbook"));
    }
    if has_folder("xl/") || has("workbook.xml") {
        return Ok(Package::Excel);
    }
    Err(no_workbook(match () {
        () if has_folder("word/") => "a Word document",
        () if has("content.xml") => "an OpenDocument file that is no spreadsheet",
        () => "a zip archive",
    }))
}

/// Unpacks a part, since the size that it declares may be false. This also tests its checksum.
fn unpacked_size(mut part: impl Read, budget: &mut Budget) -> Result<u64> {
    let (mut block, mut size) = ([0; 1 << 14], 0);
    while let length @ 1.. = part.read(&mut block).map_err(damaged)? as u64 {
        budget.spend(length)?;
        size += length;
    }
    Ok(size)
}
