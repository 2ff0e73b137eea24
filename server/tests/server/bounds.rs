//! Files that stand for far more than they hold, read by a process that may take 500 MB at most.

use std::{
    io::{Cursor, Write},
    process::Command,
};

use registrar_store::testing::TestDatabase;
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::process::{Finished, command, finish};

/// Runs `registrar ARGS` where it aborts if it asks for more than so many megabytes.
fn capped(database: &TestDatabase, megabytes: u64, args: &[&str]) -> Finished {
    let plain = command(database, args);
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(format!("ulimit -d {} && exec \"$@\"", megabytes * 1_000)).arg("sh");
    shell.arg(plain.get_program()).args(args).current_dir(database.folder.path());
    // Each thread's stack counts, so their number must not depend on the machine.
    shell.env("DATABASE_URL", database.url()).env("TOKIO_WORKER_THREADS", "2");
    finish(shell)
}

fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let header = "<t:table-row><t:table-cell><x:p>First name</x:p></t:table-cell></t:table-row>";
    let content = format!(
        "<o:document-content><o:body><o:spreadsheet><t:table t:name=\"A\">{header}{rows}</t:table></o:spreadsheet></o:body></o:document-content>"
    );
    archive(&[("content.xml", content.as_bytes())])
}

fn xlsx(rows: &str, after: &str, strings: &str) -> Vec<u8> {
    let header = r#"<row r="1"><c r="A1" t="inlineStr"><is><t>First name</t></is></c></row>"#;
    let sheet = format!(
        r#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>{header}{rows}</sheetData>{after}</worksheet>"#
    );
    let strings = format!(r#"<sst uniqueCount="4000000000"><si><t>{strings}</t></si></sst>"#);
    archive(&[
        ("xl/workbook.xml", br#"<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>"#),
        (
            "xl/_rels/workbook.xml.rels",
            br#"<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/></Relationships>"#,
        ),
        ("xl/a.xml", sheet.as_bytes()),
        ("xl/sharedStrings.xml", strings.as_bytes()),
    ])
}

/// A real workbook, with its last cell of text moved to the format's last row and column.
fn xls_with_a_far_cell() -> Vec<u8> {
    let mut bytes = include_bytes!("../../../crates/sheets/tests/files/shown.xls").to_vec();
    let record = bytes.windows(4).rposition(|start| start == b"\xfd\0\x0a\0").unwrap();
    bytes[record + 4..record + 8].fill(0xff);
    bytes
}

#[tokio::test(flavor = "multi_thread")]
async fn no_file_takes_more_than_500_mb() {
    let database = TestDatabase::new().await;
    let cell = |more: &str| format!("<t:table-cell {more}><x:p>Bo</x:p></t:table-cell>");
    let row = |times: u32, cells: &str| {
        format!("<t:table-row t:number-rows-repeated=\"{times}\">{cells}</t:table-row>")
    };
    let gap = "<t:table-cell t:number-columns-repeated=\"16000\"/>";
    let spaces = "<t:table-cell><x:p>a<x:s x:c=\"4000000000\"/>b</x:p></t:table-cell>";
    let shared = format!("<row>{}</row>", "<c t=\"s\"><v>0</v></c>".repeat(900));
    let merged = r#"<mergeCells><mergeCell ref="A2:XFD1048576"/></mergeCells>"#;
    let block = include_bytes!("../../../crates/store/tests/misread/files/filled-block.ods");
    let files = [
        (block.to_vec(), "more than"),
        (ods(&row(4_000_000_000, &cell(""))), "2,000,000 rows"),
        (ods(&row(1, &cell("t:number-columns-repeated=\"4000000000\""))), "1,000 columns"),
        (ods(&(row(1_000_000, gap) + &row(1, &format!("{gap}{}", cell(""))))), "1,000 columns"),
        (ods(&row(1, spaces)), "at most 50 characters"),
        (xlsx(r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#, "", ""), "1,000 columns"),
        (xlsx(&shared.repeat(100), "", &"a".repeat(30_000)), "4 MB"),
        (xlsx(r#"<row r="2"><c r="A2"><f>1</f></c></row>"#, merged, ""), "never calculated"),
        (xlsx(&"<a>".repeat(1_000_000), "", ""), "damaged"),
        (archive(&[("xl/workbook.bin", b"\x9c\x01\xff\xff\xff\x7f")]), "damaged"),
        (xls_with_a_far_cell(), "1,000 columns"),
        (format!("First name\n{}\n", ",".repeat(40_000_000)).into_bytes(), "Row 2"),
    ];
    for (at, (bytes, refusal)) in files.into_iter().enumerate() {
        println!("file {at}");
        std::fs::write(database.folder.path().join("file"), bytes).unwrap();
        capped(&database, 500, &["import", "contacts", "file"]).fails_with(1, refusal);
    }
    let starved = capped(&database, 1, &["import", "contacts", "file"]);
    assert!(!starved.err.contains("Row 2"), "the cap is in force");
}
