//! CSV and TSV: any encoding, delimiter and line end.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;
use registrar_domain::spreadsheet::unescape;

use crate::{
    Audience, Error, Result, encodings,
    limits::{MAX_COLUMNS, too_wide},
    quotes::Quotes,
    row::{Cell, Row, Visitor},
    strangers,
};

const DELIMITERS: [u8; 4] = *b",;\t|";

#[derive(Clone)]
pub struct Delimited {
    path: PathBuf,
    pub encoding: &'static Encoding,
    /// If the encoding was guessed: some words as it reads them.
    guessed: Option<String>,
    pub delimiter: u8,
    /// Whether the first line is Excel's `sep=;`.
    declared: bool,
    is_export: bool,
}

impl Delimited {
    /// The ways in which a file might be split into cells, the likeliest first.
    pub fn ways(
        path: &Path,
        given: Option<&'static Encoding>,
        audience: Audience,
    ) -> Result<Vec<Self>> {
        let (encoding, guessed) =
            given.map_or_else(|| encodings::detect(path), |given| Ok((given, None)))?;
        let mut plain = Self {
            path: path.into(),
            encoding,
            guessed,
            delimiter: b',',
            declared: false,
            is_export: false,
        };
        let mut start = Vec::new();
        plain.text()?.take(1 << 16).read_to_end(&mut start)?;
        if given.is_some() && start.contains(&0) {
            return Err(Error(format!(
                "The file is not text in the encoding {}.",
                encoding.name()
            )));
        }
        plain.is_export = start.starts_with(b"id,version,") || start.starts_with(b"id;version;");
        strangers::refuse_text(&String::from_utf8_lossy(&start), audience)?;
        Ok(match start.strip_prefix(b"\"").unwrap_or(&start) {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, ..]
                if delimiter.is_ascii() =>
            {
                vec![Self { delimiter: *delimiter, declared: true, ..plain }]
            }
            _ => DELIMITERS.map(|delimiter| Self { delimiter, ..plain.clone() }).into(),
        })
    }

    /// What to tell the user, if the encoding was guessed.
    pub fn encoding_guess(&self, audience: Audience) -> Option<String> {
        let (name, words) = (self.encoding.name(), self.guessed.as_ref()?);
        Some(format!(
            "The file is not Unicode, and was read as {name}: “{words}”. If that is wrong, choose another under Encoding{}.",
            audience.or_with("--encoding")
        ))
    }

    fn text(&self) -> Result<impl Read + use<>> {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(Some(self.encoding)).strip_bom(true);
        Ok(decoder.build(File::open(&self.path)?))
    }

    pub fn read(&self, visit: Visitor) -> Result<()> {
        // The last line gets an end like the others, so that all are numbered alike.
        let mut text = Quotes::new(self.text()?.chain(&b"\n"[..]), self.delimiter);
        text.is_export = self.is_export;
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(self.delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text);
        let mut record = csv::StringRecord::new();
        let failed = |error: csv::Error| match error.kind() {
            csv::ErrorKind::Io(cause) if cause.kind() == io::ErrorKind::InvalidData => {
                Error(cause.to_string())
            }
            _ => Error(format!("The file cannot be read: {error}.")),
        };
        while reader.read_record(&mut record).map_err(failed)? {
            let lines = 1 + record.as_slice().matches('\n').count() as u64;
            let number = reader.position().line().saturating_sub(lines).max(1);
            // Old programs end a file with Ctrl-Z.
            let cell = |text: &str| Cell::text(unescape(text.trim_end_matches('\u{1a}').trim()));
            let row = Row {
                number,
                cells: record.iter().take(MAX_COLUMNS).map(cell).collect(),
                ..Row::default()
            };
            let is_blank = row.filled().next().is_none() || self.declared && number == 1;
            // A row that is too wide is shown first, since it tells what the file was meant to be.
            let is_enough = !is_blank && visit(row).is_break();
            if record.iter().skip(MAX_COLUMNS).any(|cell| !cell.trim().is_empty()) {
                return Err(too_wide(number));
            } else if is_enough {
                break;
            }
        }
        Ok(())
    }
}
