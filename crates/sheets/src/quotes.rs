//! Watching a CSV file's quotation marks on their way to the parser. That takes any text, so a stray
//! mark would make the rows after it part of one cell, without a word.

use std::io::{self, Read};

use crate::limits::{MAX_ROW_BYTES, too_heavy};

#[derive(Clone, Copy, PartialEq)]
enum Place {
    CellStart,
    Plain,
    Quoted,
    /// After a mark within quotes, which either ends them or is doubled.
    AfterMark,
}

/// Also makes every line end a `\n`, so that rows are numbered alike, and bounds a row's length.
pub struct Quotes<R> {
    inner: R,
    delimiter: u8,
    place: Place,
    after_return: bool,
    line: u64,
    /// The lines in which the open quote and the row in hand began.
    opened: u64,
    began: u64,
    length: usize,
    /// The delimiters in this line, quoted or not; the fewest in a line of this row; and the most
    /// that an earlier row has had.
    in_line: usize,
    fewest: usize,
    usual: usize,
    /// Kept until the rows before it have been handed over.
    fault: Option<String>,
}

impl<R> Quotes<R> {
    pub fn new(inner: R, delimiter: u8) -> Self {
        Self {
            inner,
            delimiter,
            place: Place::CellStart,
            after_return: false,
            line: 1,
            opened: 1,
            began: 1,
            length: 0,
            in_line: 0,
            fewest: usize::MAX,
            usual: 0,
            fault: None,
        }
    }

    fn stray(&self, outcome: &str) -> String {
        format!("A quotation mark opened in row {} {outcome}. Remove it, or close it.", self.opened)
    }

    fn swallows(&self) -> String {
        self.stray(&format!("takes the rows down to {} into one cell", self.line))
    }

    fn take(&mut self, byte: u8) -> Result<(), String> {
        let ends_cell = byte == self.delimiter || byte == b'\n';
        self.length += 1;
        self.in_line += usize::from(byte == self.delimiter);
        self.place = match (self.place, byte) {
            _ if self.length > MAX_ROW_BYTES
                && self.opened < self.line
                && self.place == Place::Quoted =>
            {
                return Err(self.stray("is never closed"));
            }
            _ if self.length > MAX_ROW_BYTES => return Err(too_heavy(self.began).0),
            (Place::CellStart, b'"') => {
                self.opened = self.line;
                Place::Quoted
            }
            (Place::Quoted, b'"') => Place::AfterMark,
            (Place::Quoted, _) | (Place::AfterMark, b'"') => Place::Quoted,
            _ if ends_cell => Place::CellStart,
            (Place::AfterMark, _) if self.opened < self.line && byte != b' ' => {
                return Err(self.swallows());
            }
            _ => Place::Plain,
        };
        if byte != b'\n' {
            return Ok(());
        }
        self.fewest = self.fewest.min(std::mem::take(&mut self.in_line));
        if self.place != Place::Quoted {
            if self.began == self.line {
                self.usual = self.usual.max(self.fewest);
            } else if self.usual >= 2 && self.fewest == self.usual {
                // The marks pair up, but each line between them is a whole row.
                return Err(self.swallows());
            }
            (self.began, self.length, self.fewest) = (self.line + 1, 0, usize::MAX);
        }
        self.line += 1;
        Ok(())
    }
}

impl<R: Read> Read for Quotes<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.fault.is_none() {
            let (read, mut kept) = (self.inner.read(buffer)?, 0);
            if read == 0 && self.place == Place::Quoted {
                self.fault = Some(self.stray("is never closed"));
            } else if read == 0 {
                return Ok(0);
            }
            for at in 0..read {
                let byte = buffer[at];
                if std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n' {
                    continue;
                }
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                self.fault = self.take(buffer[kept]).err();
                if self.fault.is_some() {
                    break;
                }
                kept += 1;
            }
            if kept > 0 {
                return Ok(kept);
            }
        }
        Err(io::Error::new(io::ErrorKind::InvalidData, self.fault.clone().unwrap_or_default()))
    }
}
