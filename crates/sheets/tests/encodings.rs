//! A text file's encoding is certain, or it is a guess that is shown and can be corrected.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

use std::{io::Write, ops::ControlFlow};

use encoding_rs::{MACINTOSH, WINDOWS_1251};
use registrar_domain::{ImportOptions, Kind, Layout};
use registrar_sheets::{Reading, Survey};

#[derive(Debug)]
struct Read {
    guess: Option<String>,
    /// Each row's value, or its fault.
    names: Vec<String>,
}

fn read(bytes: impl AsRef<[u8]>, encoding: Option<&str>) -> Result<Read, String> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    let layout = Layout { encoding: encoding.map(String::from), ..Layout::default() };
    let options = ImportOptions::default();
    let survey = Survey::laid_out(file.path(), Kind::Contacts, &options, &layout)
        .map_err(|error| error.0)?;
    let guess = survey.encoding_guess();
    assert!(guess.iter().all(|guess| survey.notes.contains(guess)));
    let mut names = Vec::new();
    let reading = Reading::of(survey, Kind::Contacts, &options).unwrap();
    let read = reading.read(|row| {
        names.extend(row.values.iter().map(|(_, value)| value.to_input()));
        names.extend(row.faults.iter().map(|fault| fault.reason.clone()));
        ControlFlow::Continue(())
    });
    read.unwrap();
    Ok(Read { guess, names })
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn valid_utf8_or_a_byte_order_mark_is_no_guess() {
    let marked = "\u{feff}First\nZoë\n";
    for bytes in [
        "First\nZoë\n".into(),
        marked.into(),
        utf16(marked, u16::to_le_bytes),
        utf16(marked, u16::to_be_bytes),
    ] {
        let Read { guess, names } = read(bytes, None).unwrap();
        assert_eq!((guess, names), (None, vec!["Zoë".into()]));
    }
}

#[test]
fn a_guess_is_shown_with_words_as_it_read_them() {
    let bytes = WINDOWS_1251.encode("First\nАлександр\nBo\nАлександр\nЕкатерина\n").0;
    let Read { guess, names } = read(bytes, None).unwrap();
    assert!(guess.unwrap().contains("read as windows-1251: “Александр, Екатерина”"));
    assert_eq!(names, ["Александр", "Bo", "Александр", "Екатерина"]);
}

#[test]
fn a_given_encoding_corrects_a_wrong_guess() {
    let bytes = MACINTOSH.encode("First\nMuñoz\n").0;
    let Read { guess, names } = read(&bytes, None).unwrap();
    assert_ne!(names, ["Muñoz"]);
    assert!(guess.unwrap().contains(&names[0]));

    let Read { guess, names } = read(&bytes, Some("macintosh")).unwrap();
    assert_eq!((guess, names), (None, vec!["Muñoz".into()]));
}

#[test]
fn a_first_accent_is_shown_wherever_it_comes_in_a_long_file() {
    // The first puts it on the last byte of a block.
    for blank_lines in [65_526, 3_000_000] {
        let bytes = [b"First\n", &*b"\n".repeat(blank_lines), b"Jos\xe9\n"].concat();
        let guess = read(bytes, None).unwrap().guess.unwrap();
        assert!(guess.contains("“José”"), "{guess}");
    }
}

#[test]
fn utf8_with_a_stray_byte_is_a_guess_and_as_utf8_loses_only_that_row() {
    let bytes = ["First\nZoë\nRenée\nA".as_bytes(), b"\xe9\n"].concat();
    assert!(read(&bytes, None).unwrap().guess.is_some());
    let names = read(&bytes, Some("utf-8")).unwrap().names;
    assert!(names[0] == "Zoë" && names[2].contains("wrong encoding"), "{names:?}");
}

#[test]
fn utf16_without_a_mark_is_refused_until_it_is_named() {
    for name in ["Bo", "Zoë", "李"] {
        let text = format!("First\n{name}\n");
        for (bytes, label) in [
            (utf16(&text, u16::to_le_bytes), "utf-16le"),
            (utf16(&text, u16::to_be_bytes), "utf-16be"),
        ] {
            let refusal = read(&bytes, None).unwrap_err();
            assert!(refusal.contains("UTF-16") && refusal.contains(label), "{refusal}");
            assert_eq!(read(&bytes, Some(label)).unwrap().names, [name]);
        }
    }
}
