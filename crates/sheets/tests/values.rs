//! A cell means the same in every format: what the spreadsheet shows.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

use std::{
    io::{Cursor, Read, Write},
    ops::ControlFlow,
};

use registrar_domain::{College, DecimalMark, ImportOptions, Kind, Layout, Params, Shape, Value};
use registrar_sheets::{Answers, Reading, SheetWriter, Survey};

/// One workbook, as XlsxWriter, SheetJS and LibreOffice (the last two) save it.
const TYPED: [&str; 4] = ["typed.xlsx", "typed.xlsb", "typed.xls", "typed.ods"];

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// A workbook with a text replaced in each of its XML parts.
fn edited(name: &str, old: &str, new: &str) -> Vec<u8> {
    let mut source = zip::ZipArchive::new(Cursor::new(fixture(name))).unwrap();
    let (mut zip, mut found) = (zip::ZipWriter::new(Cursor::new(Vec::new())), false);
    for name in Vec::from_iter(source.file_names().map(|name| name.unwrap().to_string())) {
        let mut xml = String::new();
        if source.by_name(&name).unwrap().read_to_string(&mut xml).is_ok() {
            found |= xml.contains(old);
            zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(xml.replace(old, new).as_bytes()).unwrap();
        }
    }
    assert!(found, "{name} has no {old}");
    zip.finish().unwrap().into_inner()
}

fn shape(kind: Kind, settings: &[(&str, &str)]) -> Shape {
    let fields = [
        ("students.custom_notes", "label=Notes&type=long_text"),
        ("students.custom_consent", "label=Consent&type=yes_no"),
        ("students.custom_directory", "label=Directory+consent&type=yes_no"),
        ("students.custom_score", "label=Score&type=number"),
        ("students.custom_attendance", "label=Attendance&type=number"),
    ];
    College::of(1, Params::from_iter(fields.iter().chain(settings).copied())).shape(kind)
}

fn students() -> Shape {
    shape(Kind::Students, &[])
}

/// For each row: the values of these keys, or else its first fault.
fn read(shape: Shape, bytes: impl AsRef<[u8]>, keys: &str) -> Result<Vec<String>, String> {
    read_by(None, shape, bytes, keys)
}

fn read_by(
    mark: Option<DecimalMark>,
    shape: Shape,
    bytes: impl AsRef<[u8]>,
    keys: &str,
) -> Result<Vec<String>, String> {
    let mut answers = Answers::default();
    answers.decimal_mark = mark;
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let (options, mut rows) = (ImportOptions::default(), Vec::new());
    let survey = Survey::answered(file.path(), shape, &options, &Layout::default(), &answers);
    let read =
        survey.and_then(|survey| Reading::of(survey, shape.kind, &options)).and_then(|reading| {
            reading.read(|row| {
                let values =
                    Vec::from_iter(keys.split(' ').map(|key| row.values.of(key).to_input()));
                rows.push(
                    row.faults.first().map_or(values.join("|"), |fault| fault.reason.clone()),
                );
                ControlFlow::Continue(())
            })
        });
    read.map(|()| rows).map_err(|error| error.0)
}

#[test]
fn a_percentage_is_a_mark_out_of_100_and_no_other_grade() {
    let scale = |name| shape(Kind::Enrollments, &[("grading_scale", name)]);
    let csv = "Student number;Course;Grade\nS1;BIO 101;85%\nS2;BIO 101;92,5 %\n";
    let untyped = edited("typed.ods", "value-type=\"percentage\"", "value-type=\"float\"");
    for (at, file) in TYPED.map(fixture).into_iter().chain([csv.into(), untyped]).enumerate() {
        assert_eq!(read(scale("0-100"), &file, "grade").unwrap(), ["85", "92.5"], "form {at}");
        for other in ["0-20", "letters"] {
            let rows = read(scale(other), &file, "grade").unwrap();
            assert!(rows[0].contains("is a percentage"), "form {at}: {rows:?}");
        }
    }
    assert_eq!(read(scale("0-100"), fixture("percent-grades.ods"), "grade").unwrap(), ["85", "92"]);
}

#[test]
fn a_percentage_is_the_number_that_it_shows_and_no_amount() {
    let csv = "Number,Attendance\nS1,85%\nS2,12.125%\n";
    for file in TYPED.map(fixture).into_iter().chain([csv.into()]) {
        assert_eq!(read(students(), file, "custom_attendance").unwrap(), ["85", "12.125"]);
    }
    let budget = read(Kind::Departments.into(), "Name,Budget\nArt,12%\n", "budget");
    assert_eq!(budget.unwrap(), ["Budget is no percentage."]);
}

#[test]
fn false_is_no_however_it_is_spelled() {
    for file in TYPED.map(fixture) {
        assert_eq!(read(students(), file, "custom_consent").unwrap(), ["No", "Yes"]);
    }
    for (spelling, read_as) in [("false", "No"), ("0", "No"), ("TRUE", "Yes"), ("1", "Yes")] {
        let cell = format!(r#""boolean" office:boolean-value="{spelling}""#);
        let file = edited("typed.ods", r#""float" office:value="0""#, &cell);
        assert_eq!(read(students(), file, "custom_consent").unwrap()[0], read_as);
    }
    for (spelling, first) in [("false", "No"), ("False", "No"), ("maybe", "Enter Yes or No.")] {
        let file = edited("boolean-false.xlsx", "<v>false<", &format!("<v>{spelling}<"));
        assert_eq!(read(students(), file, "custom_directory").unwrap(), [first, "Yes"]);
    }
}

#[test]
fn line_breaks_are_kept_in_a_long_text_and_nowhere_else() {
    let csv = "Number,First name,Notes\r\nS1,Ann,\"Line one\r\nLine two\r\n\r\nLine four\"\r\nS2,\"Bo\nJo\",\"第一行\n第二行\"\r\n";
    let broken = edited("typed.ods", "one</text:p><text:p>Line", "one<text:line-break/>Line");
    for file in TYPED.map(fixture).into_iter().chain([csv.into(), broken]) {
        assert_eq!(
            read(students(), file, "first_name custom_notes").unwrap(),
            ["Ann|Line one\nLine two\n\nLine four", "Bo Jo|第一行\n第二行"]
        );
    }
    for end in ["\n", "\r\n", "&#10;", "_x000D_\n", "_x000D_\r\n", "_x000a_"] {
        let file = edited("lines-shared.xlsx", "one\nLine", &format!("one{end}Line"));
        assert_eq!(
            read(students(), file, "custom_notes").unwrap(),
            ["Line one\nLine two"],
            "{end:?}"
        );
    }
}

#[test]
fn midnight_is_a_time() {
    let iso = edited("window-midnight.xlsx", "><v>46328<", " t=\"d\"><v>2026-11-02T00:00:00<");
    let others = [fixture("window-midnight.xlsx"), iso];
    for file in TYPED.map(fixture).into_iter().chain(others) {
        assert_eq!(
            read(Kind::Terms.into(), file, "start_date registration_opens registration_closes")
                .unwrap(),
            ["2027-01-11|2026-11-02 00:00|2027-01-18 17:00"]
        );
    }
}

#[test]
fn a_number_may_have_an_exponent_unless_that_has_cost_it_digits() {
    let file = "Number,Attendance\nS1,1e+05\nS2,1.25E-03\nS3,2.02501E+11\n";
    assert_eq!(
        read(students(), file, "custom_attendance").unwrap(),
        ["100000", "0.00125", "Enter a number, like 12 or 1.5."]
    );
}

#[test]
fn a_decimal_mark_is_settled_by_the_nearest_evidence_or_else_asked_for() {
    let (point, comma) = (Some(DecimalMark::Point), Some(DecimalMark::Comma));
    // No value is expected where the file has to be asked about.
    for (given, setting, rows, expected) in [
        (None, "", "S1;12,125;\nS2;9,875;", ""),
        (None, "", "S1;12.125;", ""),
        (None, "", "S1\t12,125\t", ""),
        (None, "", "S1,\"12,125\",", ""),
        (None, "", "S1,12.125,", "12.125"),
        (None, "comma", "S1,12.125,", ""),
        (None, "comma", "S1;12,125;\nS2;-9,875;\nS3;1.250;", "12.125 -9.875 1250"),
        (None, "point", "S1;12,125;\nS2;1.250;", "12125 1.250"),
        (None, "point", "S1;12,125;\nS2;0,875;", "12.125 0.875"),
        (None, "point", "S1;12,125;\nS2;1.234.567;", "12.125 1234567"),
        (None, "comma", "S1;12,125;\nS2;1,234.5;", "12125 1234.5"),
        (None, "point", "S1;12,125;7,5", "12.125"),
        (None, "comma", "S1;12,125;\nS2;1,5;\nS3;1.5;", ""),
        (comma, "point", "S1;12,125;7.5", "12.125"),
        (point, "comma", "S1;12,125;7,5", "12125"),
    ] {
        let file = format!("{}\n{rows}\n", ["Number", "Score", "Attendance"].join(&rows[2..3]));
        let shape = shape(Kind::Students, &[("decimal_mark", setting)]);
        match read_by(given, shape, file, "custom_score") {
            Ok(values) => assert_eq!(values.join(" "), expected, "{rows}"),
            Err(why) => {
                assert!(expected.is_empty() && why.contains("--decimal-mark"), "{rows}: {why}")
            }
        }
    }
}

#[test]
fn an_export_and_a_cell_that_holds_a_number_need_no_decimal_mark() {
    let headers = ["id", "version", "number", "custom_score"].map(String::from);
    let values = [Value::text("S1"), Value::Number("12.125".parse().unwrap())];
    let (mut csv, mut xlsx) = (Vec::new(), Vec::new());
    for writer in
        [SheetWriter::csv(&mut csv, &headers), SheetWriter::xlsx(&mut xlsx, "A", &headers)]
    {
        let mut writer = writer.unwrap();
        writer.row([1, 1], &values).and_then(|()| writer.finish()).unwrap();
    }
    for (given, setting) in [(None, ""), (None, "comma"), (Some(DecimalMark::Comma), "point")] {
        let shape = shape(Kind::Students, &[("decimal_mark", setting)]);
        for file in [&csv, &xlsx] {
            assert_eq!(read_by(given, shape, file, "custom_score").unwrap(), ["12.125"]);
        }
    }
    // Registrar's own points say nothing about what a French spreadsheet has added.
    let edited = "id;version;number;custom_score\n1;1;S1;12.125\n2;1;S2;1.5\n3;1;S3;9,875\n";
    let french = shape(Kind::Students, &[("decimal_mark", "comma")]);
    assert_eq!(read(french, edited, "custom_score").unwrap(), ["12.125", "1.5", "9.875"]);
    assert!(read(students(), edited, "").unwrap_err().contains("“9,875” in row 4"));
    let english = shape(Kind::Students, &[("decimal_mark", "point")]);
    assert!(read(english, edited, "").unwrap_err().contains("“9,875” in row 4"));
}

#[test]
fn an_export_with_semicolons_has_decimal_commas_and_reads_back_in_any_college() {
    let headers = ["id", "version", "number", "custom_score"].map(String::from);
    let mut file = Vec::new();
    let mut writer = SheetWriter::semicolon_csv(&mut file, &headers).unwrap();
    for (id, number, score) in [(1, "6.00; A", "12.125"), (2, "=1", "-9.875")] {
        writer.row([id, 1], &[Value::text(number), Value::Number(score.parse().unwrap())]).unwrap();
    }
    writer.finish().unwrap();
    assert_eq!(
        str::from_utf8(&file).unwrap(),
        "\u{feff}id;version;number;custom_score\r\n1;1;\"6.00; A\";12,125\r\n2;1;'=1;-9,875\r\n"
    );
    for setting in ["", "point", "comma"] {
        let shape = shape(Kind::Students, &[("decimal_mark", setting)]);
        assert_eq!(read(shape, &file, "custom_score").unwrap(), ["12.125", "-9.875"]);
    }
}

#[test]
fn a_window_may_spell_its_dates_in_any_way_but_needs_their_times() {
    let opens = |cell: &str| {
        let file = format!("Name;Start date;Registration opens\nSpring;15/01/2027;{cell}\n");
        read(Kind::Terms.into(), file, "registration_opens").unwrap().remove(0)
    };
    for cell in [
        "02/11/2026 9:00",
        "2026/11/02 09:00:00",
        "2 Nov 2026 9:00 AM",
        "46328,375",
        "2026-11-02 9am",
        "02/11/2026 9h",
        "02/11/2026 à 9 h 00",
        "2 novembre 2026 09H00",
    ] {
        assert_eq!(opens(cell), "2026-11-02 09:00", "{cell}");
    }
    assert!(opens("2026-11-02").starts_with("Add the time of day"));
}

#[test]
fn only_the_fallback_of_alternate_content_counts() {
    assert_eq!(read(students(), fixture("hancell-styles.xlsx"), "number").unwrap(), ["00417"]);
    let both = r#"<mc:AlternateContent><mc:Choice Requires="hs"><r><t>Cho</t></r></mc:Choice><mc:Fallback><r><t>Cho</t></r></mc:Fallback></mc:AlternateContent>"#;
    let file = edited("hancell-styles.xlsx", "<t>Cho</t>", both);
    assert_eq!(read(students(), file, "last_name").unwrap(), ["Cho"]);
}

#[test]
fn a_column_of_french_names_loses_its_titles() {
    let file = "Name\nLE GALL Yann\nMme Hélène Roux\nM. Jean Dupont\nحداد، ليلى\n";
    assert_eq!(
        read(students(), file, "last_name first_name").unwrap(),
        ["LE GALL|Yann", "Roux|Hélène", "Dupont|Jean", "حداد|ليلى"]
    );
}

#[test]
fn a_row_of_too_many_columns_is_refused_by_that_limit() {
    let cells = |count: usize| Vec::from_iter((2..count).map(|at| format!("c{at}")));
    let headers = |count| [vec!["Number".into(), "Last name".into()], cells(count)].concat();
    for delimiter in [",", ";", "\t"] {
        let file = |count| format!("{}\nS1{delimiter}Ames\n", headers(count).join(delimiter));
        assert_eq!(read(students(), file(1_000), "last_name").unwrap(), ["Ames"]);
        assert_eq!(
            read(students(), file(1_001), "").unwrap_err(),
            "Row 1 has more than 1,000 columns."
        );
    }
    let mut xlsx = Vec::new();
    let mut writer = SheetWriter::xlsx(&mut xlsx, "Read me", &["Hello".into()]).unwrap();
    writer.next_sheet("Students", &headers(1_001)).and_then(|()| writer.finish()).unwrap();
    let ods = edited(
        "percent-grades.ods",
        "office:value=\"0.85\"",
        "office:value=\"0.85\" table:number-columns-repeated=\"998\"",
    );
    for file in [xlsx, ods] {
        assert!(read(students(), file, "").unwrap_err().contains("more than 1,000 columns"));
    }
}

#[test]
fn a_note_that_looks_like_rows_comes_back_from_an_export_but_rows_are_no_note() {
    let note = "Marks:\na,b,c,d,e,f\nfirst, second, third, fourth";
    let mut csv = Vec::new();
    let headers = ["id", "version", "number", "custom_notes"].map(String::from);
    let mut writer = SheetWriter::csv(&mut csv, &headers).unwrap();
    writer.row([1, 1], &["S1", note].map(Value::text)).and_then(|()| writer.finish()).unwrap();
    assert_eq!(read(students(), csv, "custom_notes").unwrap(), [note]);
    for next in ["2,1,S2", ",,S2"] {
        let stray = format!("id,version,number,custom_notes\n1,1,S1,\"a\n{next},b\"\n");
        assert!(read(students(), stray, "").unwrap_err().contains("into one cell"));
    }
}

#[test]
fn yes_and_no_are_read_in_the_usual_languages() {
    let file = "Number;Consent\nS1;Oui\nS2;FAUX\nS3;VRAI\nS4;non\nS5;Ja\nS6;SÍ\nS7;Não\n";
    assert_eq!(
        read(students(), file, "custom_consent").unwrap(),
        ["Yes", "No", "Yes", "No", "Yes", "Yes", "No"]
    );
    let days = "Course;Term;Section;Monday;Tuesday;Start;End\nA 1;Fall;A;VRAI;FAUX;9h;9h50\n";
    assert_eq!(read(Kind::Sections.into(), days, "meetings").unwrap(), ["M 09:00-09:50"]);
}

#[test]
fn the_colleges_order_settles_the_dates_that_a_file_leaves_open() {
    let start = |order, cells: &str| {
        let file = format!("Name,Start,End,Registration opens\nA,{cells}\n");
        read(shape(Kind::Terms, &[("date_order", order)]), file, "start_date")
            .map(|all| all.concat())
    };
    assert_eq!(start("dmy", "03/04/2025,2025-12-20,").unwrap(), "2025-04-03");
    assert_eq!(start("mdy", "03/04/2025,2025-12-20,").unwrap(), "2025-03-04");
    assert_eq!(start("dmy", "03/04/2025,12/20/2025,").unwrap(), "2025-03-04");
    for (order, cells) in [
        ("", "03/04/2025,2025-12-20,"),
        ("dmy", "25-03-04,2025-12-20,"),
        ("dmy", "03/04/2025,12/20/2025,20/01/2025 9:00"),
    ] {
        assert!(start(order, cells).unwrap_err().contains("Say which order"), "{cells}");
    }
}
