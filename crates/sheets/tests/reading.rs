//! Ordinary files read exactly as clean ones, and unclear ones are refused with the cause.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

use std::{io::Write, ops::ControlFlow};

use registrar_domain::{DateOrder, ImportOptions, Kind};
use registrar_sheets::{ASKS_DATE_ORDER, Reading, Survey, Unreadable};

const CLEAN: &str = "number,last_name,first_name,enrollment_date\n00123,Núñez,José,2024-09-01\n456,Müller,Zoë,2023-01-13\n";

/// Each row's values in the order of their keys, followed by its faults.
fn read_with(
    kind: Kind,
    bytes: impl AsRef<[u8]>,
    options: &ImportOptions,
) -> Result<Vec<String>, String> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    let reading = Survey::of(file.path(), kind, options)
        .and_then(|survey| Reading::of(survey, kind, options))
        .map_err(|error| error.0)?;
    let mut rows = Vec::new();
    let read = reading.read(|row| {
        let faults = row
            .faults
            .iter()
            .map(|fault| format!("row {} {}: {}", fault.row, fault.column, fault.reason));
        rows.push(
            row.values
                .iter()
                .map(|(_, value)| value.to_input())
                .chain(faults)
                .collect::<Vec<_>>()
                .join("|"),
        );
        ControlFlow::Continue(())
    });
    read.map(|()| rows).map_err(|error| error.0)
}

fn read(kind: Kind, bytes: impl AsRef<[u8]>) -> Result<Vec<String>, String> {
    read_with(kind, bytes, &ImportOptions::default())
}

#[test]
fn every_ordinary_form_of_a_file_reads_as_the_clean_one() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let dated = |first, second| CLEAN.replace("2024-09-01", first).replace("2023-01-13", second);
    let texts = [
        CLEAN.into(),
        format!("\u{feff}{}", CLEAN.replace(',', ";")),
        format!("sep=|\r\n{}", CLEAN.replace(',', "|").replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        format!("Students, fall\n\n,,\n{}\n,,,,\n", CLEAN.replace(',', " ,, ")),
        CLEAN.replace(
            "number,last_name,first_name,enrollment_date",
            "ID,FAMILY NAME,Given Name,Enrolment date (day)",
        ),
        dated("9/1/2024 12:00:00 AM", "1/13/2023"),
        dated("01.09.2024", "13.01.23"),
        dated("\"Sunday, September 1st, 2024\"", "13-Jan-2023"),
        dated("45536", "2023-01-13T08:30:00Z"),
    ];
    let others = [
        utf16(&format!("\u{feff}{}", CLEAN.replace(',', "\t")), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into(),
        include_bytes!("files/students.xls").into(),
        include_bytes!("files/students.ods").into(),
    ];
    for (index, bytes) in texts.into_iter().map(String::into_bytes).chain(others).enumerate() {
        assert_eq!(
            read(Kind::Students, bytes).unwrap(),
            ["2024-09-01|José|Núñez|00123", "2023-01-13|Zoë|Müller|456"],
            "form {index}"
        );
    }
}

/// Its days count from 1904, and it has padded numbers, merged cells, formulas and a hidden row.
#[test]
fn a_workbook_of_any_format_reads_as_it_is_shown() {
    let workbooks: [&[u8]; 4] = [
        include_bytes!("files/shown.xlsx"),
        include_bytes!("files/shown.xlsb"),
        include_bytes!("files/shown.xls"),
        include_bytes!("files/shown.ods"),
    ];
    for (index, bytes) in workbooks.into_iter().enumerate() {
        assert_eq!(
            read(Kind::Students, bytes).unwrap(),
            [
                "2024-09-01|José|Núñez|00417",
                "2024-09-01|Zoë|Núñez|12345",
                "2027-03-16|Al|Hidden|00042",
                "2020-02-29|Bo|8|row 6 Last name: The cell holds a formula's error.",
                "2021-03-04|Yan|李|S123-4567",
            ],
            "format {index}"
        );
    }
}

#[test]
fn a_workbook_with_any_byte_changed_is_read_or_refused() {
    let whole = include_bytes!("files/shown.xls");
    let outcomes: Vec<bool> = (0..whole.len())
        .step_by(13)
        .map(|at| {
            let mut bytes = whole.to_vec();
            bytes[at] ^= 0xf1;
            read(Kind::Students, bytes).is_ok()
        })
        .collect();
    assert!(outcomes.contains(&true) && outcomes.contains(&false));
}

#[test]
fn a_file_that_is_no_table_is_named_for_what_it_is() {
    let archive = |part: &str| {
        let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        zip.start_file(part, zip::write::SimpleFileOptions::default()).unwrap();
        zip.finish().unwrap().into_inner()
    };
    let compound = |stream: &str| {
        let mut file = cfb::CompoundFile::create(std::io::Cursor::new(Vec::new())).unwrap();
        file.create_stream(stream).unwrap();
        file.into_inner().into_inner()
    };
    for (bytes, name) in [
        (b"%PDF-1.7\n".to_vec(), "a PDF document"),
        (b"SQLite format 3\0\x10\0".to_vec(), "a SQLite database"),
        (b"<?xml version=\"1.0\"?>\n<Workbook><Table/></Workbook>".to_vec(), "in an XML format"),
        (b"[\n  {\"first_name\": \"Bo\"}\n]".to_vec(), "a JSON file"),
        (b"BEGIN:VCARD\nFN:Bo Aho\n".to_vec(), "a vCard file"),
        (archive("users.csv"), "a ZIP archive"),
        (archive("word/document.xml"), "a Word document"),
        (archive("Index/Document.iwa"), "Numbers"),
        (compound("EncryptedPackage"), "a password"),
    ] {
        let said = read(Kind::Contacts, bytes).unwrap_err();
        assert!(said.contains(name), "{said}");
    }
}

#[test]
fn a_date_order_that_the_column_cannot_settle_is_asked_for() {
    let file = "Name,Start\nA,01/02/2024\nB,03/03/2024\n";
    assert!(read(Kind::Terms, file).unwrap_err().contains("“01/02/2024” in row 2"));
    assert!(
        read(Kind::Terms, "Name,Start\nA,13/02/2024\nB,02/13/2024\n")
            .unwrap_err()
            .contains("but “02/13/2024” in row 3")
    );
    let options =
        ImportOptions { date_order: Some(DateOrder::MonthFirst), ..ImportOptions::default() };
    assert_eq!(read_with(Kind::Terms, file, &options).unwrap()[0], "A|2024-01-02");
}

#[test]
fn a_columns_decimal_mark_settles_its_thousands() {
    assert_eq!(
        read(Kind::Departments, "Name;Budget\nA;1.234 €\nB;7,5\n").unwrap(),
        ["1234.00|A", "7.50|B"]
    );
    assert!(
        read(Kind::Departments, "Name;Budget\nA;1.234\n").unwrap()[0]
            .contains("row 2 Budget: Use at most two decimals")
    );
}

#[test]
fn google_and_outlook_contacts_are_recognised() {
    for header in [
        "Name,Given Name,Family Name,E-mail 1 - Value,Phone 1 - Type,Phone 1 - Value,Address 1 - Postal Code",
        "Title,First Name,Last Name,E-mail Address,Mobile Phone,Home Phone,Home Postal Code",
    ] {
        let rows = read(Kind::Contacts, format!("{header}\nDr,Ana,Li,a@b.c,,+1 555 0100,02138\n"));
        assert_eq!(rows.unwrap(), ["a@b.c|Ana|Li|+1 555 0100|02138"]);
    }
}

#[test]
fn broken_files_are_refused_with_the_cause() {
    assert!(
        read(Kind::Contacts, "First,Notes\nA,x\nB,\"open\nC,y\n")
            .unwrap_err()
            .contains("row 3 is never closed")
    );
    assert!(
        read(Kind::Contacts, "First,City\n\nA,Washington, DC\n").unwrap()[0]
            .contains("row 3 : The row has more cells")
    );
    assert!(read(Kind::Contacts, "").unwrap_err().contains("empty"));
    assert!(read(Kind::Contacts, "Colour,Size\nred,9\n").unwrap_err().contains("No column"));
    assert!(
        read(Kind::Contacts, b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0")
            .unwrap_err()
            .contains("not a CSV")
    );
    assert!(read(Kind::Contacts, b"PK\x03\x04 cut short").unwrap_err().contains("damaged"));
}

#[test]
fn files_past_a_limit_are_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(registrar_sheets::MAX_BYTES + 1).unwrap();
    assert!(
        Survey::of(file.path(), Kind::Contacts, &ImportOptions::default())
            .err()
            .unwrap()
            .0
            .contains("256 MB")
    );
    assert!(
        read(Kind::Contacts, format!("First\n{}", "A\n".repeat(2_000_001)))
            .unwrap_err()
            .contains("2,000,000 rows")
    );

    // The size that an entry declares is at byte 24 of its record in the archive's directory.
    let mut bomb = include_bytes!("files/students.ods").to_vec();
    let entry = bomb.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[entry + 24..entry + 28].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    assert!(read(Kind::Contacts, bomb).unwrap_err().contains("unpacks to more than"));
}

#[test]
fn dates_that_can_be_read_in_two_ways_are_told_apart_from_other_refusals() {
    let (kind, options) = (Kind::Students, ImportOptions::default());
    let refusal = |text: &str| {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(text.as_bytes()).unwrap();
        Reading::new(Survey::of(file.path(), kind, &options).unwrap(), kind, &options)
            .err()
            .unwrap()
    };
    let why = refusal("last_name,enrollment_date\nAho,03/04/2024\n");
    let Unreadable::AmbiguousDates(dates) = &why else { panic!("{why}") };
    assert_eq!(dates.header, "enrollment_date");
    let words = format!("In the column “enrollment_date”, {}. {ASKS_DATE_ORDER}", dates.cause);
    assert_eq!(why.to_string(), words);
    assert!(matches!(refusal("colour,size\nred,large\n"), Unreadable::Other(_)));
}
