//! CSV and TSV: any encoding, delimiter and line end.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use registrar_domain::spreadsheet::unescape;

use crate::{
    Error, Result,
    source::{Cell, MAX_COLUMNS, Row, Visitor, best_header, head},
};

const DELIMITERS: [u8; 4] = *b",;\t|";
const BLOCK: usize = 1 << 16;
const MAX_LINE_BYTES: usize = 1 << 20;
/// Read after the file's end. If it does not come out as a row, an open quote swallowed it.
const END: &str = "\u{1}end";

#[derive(Clone, Copy)]
pub struct Delimited {
    pub encoding: &'static Encoding,
    delimiter: u8,
    /// Whether the first line is Excel's `sep=;`.
    declared: bool,
}

impl Delimited {
    pub fn open(path: &Path, score: &dyn Fn(&Row) -> usize) -> Result<Self> {
        let plain = Self { encoding: encoding_of(path)?, delimiter: b',', declared: false };
        let mut start = Vec::new();
        plain.text(path)?.take(BLOCK as u64).read_to_end(&mut start)?;
        if start.contains(&0) || start.starts_with(b"%PDF") {
            return Err(Error("This is not a CSV, TSV, XLSX, XLS or ODS file.".into()));
        }
        if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, ..] =
            start.strip_prefix(b"\"").unwrap_or(&start)
        {
            return Ok(Self { delimiter: *delimiter, declared: true, ..plain });
        }
        // A fault further down must not count against the right delimiter. It is reported later.
        let rank = |candidate: &Self| {
            let rows = head(|visit| candidate.read(path, visit).or(Ok(()))).ok()?;
            best_header(&rows, score).map(|(rank, _)| rank)
        };
        let candidates = DELIMITERS.into_iter().rev().map(|delimiter| Self { delimiter, ..plain });
        Ok(candidates.max_by_key(rank).unwrap_or(plain))
    }

    fn text(self, path: &Path) -> Result<impl Read + use<>> {
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(Some(self.encoding))
            .bom_override(true)
            .strip_bom(true)
            .build(File::open(path)?);
        Ok(Lines { inner: decoded, after_return: false, length: 0 })
    }

    pub fn read(self, path: &Path, visit: Visitor) -> Result<()> {
        let text = self.text(path)?.chain(io::Cursor::new(format!("\n{END}\n")));
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(self.delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text);
        let mut record = csv::StringRecord::new();
        while reader
            .read_record(&mut record)
            .map_err(|error| Error(format!("The file cannot be read: {error}.")))?
        {
            let lines = 1 + record.as_slice().matches('\n').count() as u64;
            let number = reader.position().line().saturating_sub(lines).max(1);
            if record.as_slice() == END {
                break;
            } else if record.as_slice().ends_with(&format!("{END}\n")) {
                return Err(Error(format!(
                    "A quotation mark opened in row {} is never closed.",
                    number + 1
                )));
            } else if record.iter().skip(MAX_COLUMNS).any(|cell| !cell.is_empty()) {
                return Err(Error(format!("Row {number} has more than {MAX_COLUMNS} columns.")));
            }
            // Old programs end a file with Ctrl-Z.
            let cell = |text: &str| Cell::text(unescape(text.trim_end_matches('\u{1a}').trim()));
            let cells = record.iter().take(MAX_COLUMNS).map(cell).collect();
            if !(self.declared && number == 1) && visit(Row { number, cells }).is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// A byte-order mark decides; then UTF-16's zero bytes; then valid UTF-8; and only then a guess.
fn encoding_of(path: &Path) -> Result<&'static Encoding> {
    let mut file = File::open(path)?;
    let (mut block, mut scratch) = (Vec::new(), vec![0; BLOCK + 16]);
    let mut utf8 = UTF_8.new_decoder_without_bom_handling();
    for index in 0.. {
        block.clear();
        let last = file.by_ref().take(BLOCK as u64).read_to_end(&mut block)? < BLOCK;
        if index == 0 {
            let zeros =
                |skip| block.iter().skip(skip).step_by(2).filter(|byte| **byte == 0).count();
            match Encoding::for_bom(&block) {
                Some((marked, _)) => return Ok(marked),
                None if zeros(1) > block.len() / 8 + zeros(0) * 4 => return Ok(UTF_16LE),
                None if zeros(0) > block.len() / 8 + zeros(1) * 4 => return Ok(UTF_16BE),
                None => {}
            }
        }
        match utf8.decode_to_utf8_without_replacement(&block, &mut scratch, last).0 {
            DecoderResult::Malformed(..) => break,
            _ if last => return Ok(UTF_8),
            _ => {}
        }
    }
    file.take(1 << 20).read_to_end(&mut block)?;
    // UTF-8 with a stray byte is still UTF-8. Read as such, only the row with that byte is faulty.
    let lossy = String::from_utf8_lossy(&block);
    let lost = lossy.matches(char::REPLACEMENT_CHARACTER).count();
    if lossy.chars().filter(|c| !c.is_ascii()).count() > lost * 2 {
        return Ok(UTF_8);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&block, false);
    Ok(detector.guess(None, Utf8Detection::Deny))
}

/// Makes every line end a `\n`, so that rows are numbered alike, and bounds a line's length.
struct Lines<R> {
    inner: R,
    after_return: bool,
    length: usize,
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (read, mut kept) = (self.inner.read(buffer)?, 0);
            for at in 0..read {
                let byte = buffer[at];
                if !(std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    self.length = if buffer[kept] == b'\n' { 0 } else { self.length + 1 };
                    kept += 1;
                }
            }
            if self.length > MAX_LINE_BYTES {
                return Err(io::Error::other("a line is longer than 1 MB"));
            } else if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}
