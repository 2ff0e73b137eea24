//! Naming what a file really is, when it is nothing that can be read.

use crate::{Audience, Error, Result};

const AS_TABLE: &str = "Save the table as XLSX or CSV.";
const RESAVE: &str = "Open it in a spreadsheet, and save it as XLSX.";
const UNPACK: &str = "Unpack it, and import the files in it one by one.";

const SIGNATURES: [(&[u8], &str, &str); 12] = [
    (b"%PDF", "a PDF document", AS_TABLE),
    (b"\x89PNG", "a picture", AS_TABLE),
    (b"\xff\xd8\xff", "a picture", AS_TABLE),
    (b"GIF8", "a picture", AS_TABLE),
    (b"{\\rtf", "a text document", AS_TABLE),
    (b"\x1f\x8b", "a gzip archive", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
    (
        b"SQLite format 3\0",
        "a SQLite database",
        "Restore it if it is a backup, or import it as a Contoso University database.",
    ),
    (b"\0\x01\0\0Standard ", "an Access database", AS_TABLE),
    (b"\x09\x04\x06\0", "a workbook of Excel 4", RESAVE),
    (b"ID;P", "a SYLK file", RESAVE),
];

fn stranger(what: &str, advice: &str) -> Error {
    Error(format!("This is {what}, not a CSV file or a workbook. {advice}"))
}

pub fn refuse_binary(start: &[u8]) -> Result<()> {
    let known = SIGNATURES.iter().find(|(signature, ..)| start.starts_with(signature));
    known.map_or(Ok(()), |(_, what, advice)| Err(stranger(what, advice)))
}

/// Many programs' "export to Excel" writes a web page, under a name that ends in `.xls`.
pub fn refuse_text(start: &str, audience: Audience) -> Result<()> {
    let lower = start.trim_start().to_lowercase();
    let has =
        |marks: &[&str]| lower.starts_with('<') && marks.iter().any(|mark| lower.contains(mark));
    let packed: String = lower.chars().filter(|c| !c.is_whitespace()).take(3).collect();
    Err(if start.contains('\0') {
        // Each ASCII character of UTF-16 has a zero byte too.
        let otherwise = match audience {
            Audience::CommandLine => " Or pass --encoding utf-16le or --encoding utf-16be.",
            Audience::Page => "",
        };
        Error(format!(
            "This is a binary file, or UTF-16 text without a byte-order mark. {AS_TABLE}{otherwise}"
        ))
    } else if has(&["<html", "<table", "<!doctype html"]) && !has(&["<workbook"])
        || lower.starts_with("mime-version:")
    {
        stranger("a web page", RESAVE)
    } else if has(&["<workbook", "<office:document"]) {
        stranger("a spreadsheet in an XML format", RESAVE)
    } else if has(&["<?xml", "</"]) {
        stranger("an XML file", AS_TABLE)
    } else if packed.starts_with("[{") || packed.starts_with("{\"") {
        stranger("a JSON file", AS_TABLE)
    } else if lower.starts_with("begin:vcard") {
        stranger("a vCard file", "Export the contacts as CSV.")
    } else {
        return Ok(());
    })
}

/// For a ZIP archive or a compound file that has no workbook in it, by the names of its parts.
pub fn container(is_zip: bool, has: impl Fn(&str) -> bool) -> Error {
    if has("encryptedpackage") {
        protected()
    } else if has("word/") || has("worddocument") {
        stranger("a Word document", AS_TABLE)
    } else if has("ppt/") || has("powerpoint") {
        stranger("a presentation", AS_TABLE)
    } else if has("index/") || has("index.zip") {
        stranger("a document of Apple's Numbers or Pages", "Export it to Excel or CSV.")
    } else if has("content.xml") {
        stranger("an OpenDocument text or presentation", AS_TABLE)
    } else if is_zip {
        stranger("a ZIP archive", UNPACK)
    } else {
        stranger("another kind of Office document", AS_TABLE)
    }
}

pub fn protected() -> Error {
    Error("The workbook is protected by a password. Save a copy without one.".into())
}
