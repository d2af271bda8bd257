//! Workbooks: which sheet is read, how its cells are spelled, and what is refused.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use crate::read::{Limits, Options};
use crate::support::{Content, Folder, gzip};

const GRAVES_XLSX: &[u8] = include_bytes!("../fixtures/misread/graves.xlsx");
const GRAVES_ODS: &[u8] = include_bytes!("../fixtures/misread/graves.ods");
/// Written by xlwt, with the sheets Empty, Hidden, Finds and Formulas.
const SHEETS_XLS: &[u8] = include_bytes!("../fixtures/sheets.xls");

fn zip<'a>(parts: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each sheet is its attributes and its rows. Style 1 is a date.
fn xlsx_with(sheets: &[(&str, &str)], strings: &str) -> Vec<u8> {
    let link = |id: usize, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!("<Relationship Id='r{id}' Type='{kinds}/{kind}' Target='{target}'/>")
    };
    let (mut parts, mut list, mut links) = (Vec::new(), String::new(), String::new());
    for (i, (attributes, rows)) in sheets.iter().enumerate() {
        list += &format!("<sheet {attributes} r:id='r{i}'/>");
        links += &link(i, "worksheet", &format!("{i}.xml"));
        let sheet = format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
        parts.push((format!("xl/{i}.xml"), sheet));
    }
    let root = link(0, "officeDocument", "xl/workbook.xml");
    let styles =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>";
    let fixed = [
        ("_rels/.rels", &*format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml", &format!("<workbook><sheets>{list}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", &format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml", styles),
        ("xl/sharedStrings.xml", strings),
    ];
    zip(parts.iter().map(|it| (&*it.0, &*it.1)).chain(fixed))
}

pub fn xlsx(rows: &str) -> Vec<u8> {
    xlsx_with(&[("name='S'", rows)], "<sst/>")
}

/// A cell of .xlsx that holds text.
pub fn text(text: &str) -> String {
    format!("<c t='inlineStr'><is><t>{}</t></is></c>", quick_xml::escape::escape(text))
}

/// Rows of .xlsx from lines of cells between bars: XML, a number, text or nothing.
fn rows(lines: &[&str]) -> String {
    let cell = |it: &str| match it {
        "" => "<c/>".to_owned(),
        _ if it.starts_with('<') => it.to_owned(),
        _ if it.parse::<f64>().is_ok() => format!("<c><v>{it}</v></c>"),
        _ => text(it),
    };
    let row = |line: &&str| format!("<row>{}</row>", String::from_iter(line.split('|').map(cell)));
    lines.iter().map(row).collect()
}

/// The style `hidden` hides a table.
pub fn ods(tables: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:automatic-styles><style:style style:name='hidden'>\
         <style:table-properties table:display='false'/></style:style></office:automatic-styles>\
         <office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>\
         </office:document-content>"
    );
    zip([("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

fn read(bytes: &[u8]) -> Result<(Content, String), String> {
    Content::read("-", bytes, false, &Options::default())
}

fn ones(bytes: &[u8]) -> Vec<String> {
    read(bytes).unwrap().0.ones.iter().map(|(row, column)| format!("{row}/{column}")).collect()
}

#[test]
fn a_workbook_is_known_by_its_content() {
    let folder = Folder::new();
    for bytes in [GRAVES_XLSX, GRAVES_ODS, SHEETS_XLS] {
        let (content, warnings) = read(bytes).unwrap();
        assert_eq!([content.rows.len(), content.columns.len(), content.ones.len()], [3, 3, 6]);
        assert_eq!(warnings, "");
        assert_eq!(read(&gzip(bytes)).unwrap().0, content);
        folder.pipe(bytes, "c1p -").exits(1);
        assert_eq!(folder.write("book", bytes).answer("c1p book")["holds"], false);
    }
}

#[test]
fn the_first_visible_sheet_that_holds_anything_is_read() {
    let (one, two) = (rows(&["row|column", "a|b"]), rows(&["|x|y", "r|1|0", "s|1|1", "t|0|1"]));
    let sheets = [
        ("name='Empty'", "<row><c s='1'/></row>"),
        ("name='Hidden' state='hidden'", &one),
        ("name='Finds'", &two),
        ("name='Last'", &one),
    ];
    let folder = Folder::new();
    for bytes in [&xlsx_with(&sheets, "<sst/>"), SHEETS_XLS] {
        folder.write("book", bytes);
        folder.run("c1p book").says("sheet \"Finds\" of 4, chosen without --sheet").says("3 rows");
        folder.run("c1p book --sheet Hidden").exits(0).says("1 row");
        folder.answer("c1p book --sheet Hidden");
        folder.run("c1p book --sheet x").exits(2).complains("\"Empty\", \"Hidden\", \"Finds\"");
    }
    folder.run("c1p genes.csv --sheet x").exits(2).complains("no workbook");
    folder.run("c1p book --separator tab").exits(2).complains("--separator does not apply");
}

#[test]
fn cells_are_read_by_their_stored_values() {
    let book = xlsx(&rows(&[
        "|1990.0|<c s='1'><v>43890</v></c>|a, \"b\"\nc",
        "# 1|<c t='b'><v>1</v></c>|<c><f>1+1</f><v>2</v></c>|<c t='str'><f>A1</f><v></v></c>",
        "% 2|<c t='b'><v>0</v></c>|<c t='e'><v>#N/A</v></c>|0.5",
    ]));
    assert_eq!(ones(&book), ["# 1/1990", "# 1/2020-02-29", "% 2/a, \"b\" c"]);
    assert!(read(&book).unwrap().1.starts_with("line 3: a missing value"));
    assert_eq!(
        ones(SHEETS_XLS),
        ["2020-02-29/1990", "2020-02-29/fibulé", "g1/fibulé", "g1/漢 pot", "g2/1990", "g2/漢 pot"]
    );
    let shared = rows(&["|a|<c t='s'><v>1</v></c>", "r|0|1"]);
    let book = xlsx_with(&[("name='S'", &shared)], "<sst><si/><si><t>b</t></si></sst>");
    assert_eq!(ones(&book), ["r/b"]);
}

#[test]
fn no_text_in_a_cell_is_syntax() {
    for first in ["sep=;", "# a", "%PDF-1", "```", "a b", "a;b", "a\\"] {
        let book = xlsx(&rows(&[first, "New York", "San Jose"]));
        let (graph, _) = Content::read("-", &book, true, &Options::default()).unwrap();
        assert_eq!(graph.rows, [first, "New York", "San Jose"].map(String::from).into());
        assert!(graph.ones.is_empty());
    }
}

#[test]
fn errors_give_the_row_of_the_sheet() {
    let far = format!("<row r='7'>{}<c><v>1</v></c>{}</row>", text("s"), text("maybe"));
    let error = read(&xlsx(&(rows(&["|a\nb|c", "r|1|0"]) + &far))).unwrap_err();
    assert!(error.contains("line 7: found \"maybe\""), "{error}");
}

#[test]
fn a_formula_that_was_never_calculated_is_no_blank() {
    let error = read(&xlsx(&rows(&["|a|b", "r|1|<c><f>B2</f><v/></c>"]))).unwrap_err();
    assert!(error.contains("line 2: found a formula without a value in cell C2"), "{error}");
    let cell = "<table:table><table:table-row><table:table-cell table:formula='of:=1'/>\
                </table:table-row></table:table>";
    assert!(read(&ods(cell)).unwrap_err().contains("without a value in cell A1"));
    let zero = xlsx(&rows(&["|a|b", "r|1|<c><f>B2</f><v>0</v></c>"]));
    assert!(read(&zero).unwrap().1.contains("recalculate"));
    let folder = Folder::new();
    folder.write("a.xls", SHEETS_XLS).run("c1p a.xls --sheet Formulas").complains("recalculate");
}

#[test]
fn opendocument_repeats_cells_and_keeps_comments_apart() {
    let book = ods(r#"
        <table:table table:name="H" table:style-name="hidden"><table:table-row>
          <table:table-cell><text:p>no</text:p></table:table-cell></table:table-row></table:table>
        <table:table table:name="S"><table:table-column table:number-columns-repeated="9"/>
        <table:table-header-rows><table:table-row>
          <table:table-cell/>
          <table:table-cell office:value-type="string">
            <office:annotation><text:p>note</text:p></office:annotation>
            <text:p>a<text:s text:c="2"/><text:span>&amp;</text:span></text:p><text:p>b</text:p>
          </table:table-cell>
          <table:table-cell office:value-type="date" office:date-value="2020-02-29"/>
          <table:table-cell office:value-type="float" office:value="7.0"/>
        </table:table-row></table:table-header-rows>
        <table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>
        <table:table-row>
          <table:table-cell office:value-type="string" office:string-value="r"/>
          <table:table-cell office:value-type="float" office:value="0.1"
            table:number-columns-repeated="2"><text:p>0</text:p></table:table-cell>
          <table:table-cell office:value-type="string" office:string-value=""
            calcext:value-type="error"><text:p>#N/A</text:p></table:table-cell>
          <table:table-cell table:number-columns-repeated="16380"/>
        </table:table-row>
        <table:table-row table:number-rows-repeated="1048571">
          <table:table-cell table:number-columns-repeated="16384"/>
        </table:table-row></table:table>"#);
    assert_eq!(ones(&book), ["r/2020-02-29", "r/a  & b"]);
    let (content, warnings) = read(&book).unwrap();
    assert!(content.columns.contains("7") && warnings.starts_with("line 5: a missing value"));
}

#[test]
fn other_containers_are_refused_by_name() {
    let mime = ("mimetype", "application/vnd.oasis.opendocument.spreadsheet");
    let renamed = |name: &str| {
        let wide = |it: &str| Vec::from_iter(it.bytes().flat_map(|byte| [byte, 0]));
        let (mut file, name) = (SHEETS_XLS.to_vec(), wide(name));
        let at = memchr::memmem::find(&file, &wide("Workbook")).unwrap();
        file[at..][..name.len()].copy_from_slice(&name);
        file
    };
    for (bytes, message) in [
        (zip([("a.csv", "a,b")]), "found a zip archive"),
        (zip([("word/document.xml", "")]), "found a Word document"),
        (zip([("xl/workbook.bin", "")]), "found an .xlsb workbook"),
        (zip([mime, ("META-INF/manifest.xml", "<manifest:encryption-data/>")]), "encrypted"),
        (renamed("EncryptedPackage"), "found an encrypted workbook"),
        (renamed("WordDocument"), "an Office document that is no workbook"),
        (GRAVES_XLSX[..GRAVES_XLSX.len() / 2].to_vec(), "cut off"),
        (ods("<table:table>"), "well-formed XML"),
        (xlsx_with(&[], "<sst uniqueCount='99999999999999'/>"), "shared strings"),
        (xlsx("<row><c r='A4294967297'><v>1</v></c></row>"), "a cell named A4294967297"),
        (xlsx("<row><c t='s'><v>x</v></c></row>"), "the shared string x"),
    ] {
        let error = read(&bytes).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_small_workbook_cannot_take_much_memory() {
    let block = |rows: u32, columns: u32| {
        ods(&format!(
            "<table:table><table:table-row table:number-rows-repeated='{rows}'><table:table-cell \
             table:number-columns-repeated='{columns}'><text:p>1</text:p></table:table-cell>\
             </table:table-row></table:table>"
        ))
    };
    let far = xlsx("<row><c r='A1'><v>1</v></c><c r='XFD1048576'><v>1</v></c></row>");
    for bytes in [far, block(1 << 20, 1 << 14), block(9000, 9000)] {
        assert!(read(&bytes).unwrap_err().contains("--no-limits"));
    }

    let long = format!("<sst><si><t>{}</t></si></sst>", "a".repeat(1000));
    let uses = rows(&["row|column"]) + &rows(&["r|<c t='s'><v>0</v></c>"]).repeat(30);
    let packed = xlsx(&(rows(&["|a", "r|1"]) + &" ".repeat(30_000)));
    for bytes in [packed, xlsx_with(&[("name='S'", &uses)], &long), block(50, 50)] {
        let limits = Limits { workbook_bytes: 20_000, ..Limits::default() };
        let error = Content::read("-", &bytes, false, &Options { limits, ..Options::default() });
        assert!(error.unwrap_err().contains("--no-limits"));
        read(&bytes).unwrap();
    }
}

/// The library catches calamine's panics, but the command would print them.
#[test]
fn damage_never_panics() {
    let (mut random, folder) = (fastrand::Rng::with_seed(1), Folder::new());
    for whole in [GRAVES_XLSX, GRAVES_ODS, SHEETS_XLS] {
        for _ in 0..40 {
            let mut bytes = whole.to_vec();
            for _ in 0..random.usize(1..20) {
                bytes[random.usize(4..whole.len())] = random.choice([0, 1, 0x7f, 0xff]).unwrap();
            }
            let run = folder.pipe(&bytes, "c1p -");
            assert!(matches!(run.status, Some(0..=2)) && !run.err.contains("panicked"), "{run:?}");
        }
    }
}
