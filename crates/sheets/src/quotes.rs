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
    /// The delimiters in this line: all, those outside quotes, and those that no space follows, as
    /// one would in a sentence.
    in_line: usize,
    unquoted: usize,
    tight: usize,
    after_delimiter: bool,
    /// The most that an earlier row has had outside quotes.
    usual: usize,
    /// Of the row in hand: whether its first line, all of its lines, and some later line look like
    /// whole rows.
    is_first_whole: bool,
    are_all_whole: bool,
    is_later_whole: bool,
    /// Registrar's own exports have texts of many lines, and each row begins with an id and a version.
    pub is_export: bool,
    /// How many of those two this line has begun with. `None` once it has begun with something else.
    keys: Option<u8>,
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
            unquoted: 0,
            tight: 0,
            after_delimiter: false,
            usual: 0,
            is_first_whole: false,
            are_all_whole: false,
            is_later_whole: false,
            is_export: false,
            keys: Some(0),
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
        self.tight += usize::from(self.after_delimiter && byte != b' ');
        self.after_delimiter = byte == self.delimiter;
        self.keys = match self.keys {
            Some(count @ ..2) if self.after_delimiter => Some(count + 1),
            Some(..2) if !byte.is_ascii_digit() => None,
            keys => keys,
        };
        self.in_line += usize::from(self.after_delimiter);
        self.unquoted += usize::from(self.after_delimiter && self.place != Place::Quoted);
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
        if byte == b'\n' { self.end_line() } else { Ok(()) }
    }

    fn end_line(&mut self) -> Result<(), String> {
        let [all, unquoted, tight] =
            [&mut self.in_line, &mut self.unquoted, &mut self.tight].map(std::mem::take);
        let is_first = self.began == self.line;
        let could_be_row = self.keys.replace(0) == Some(2) || !self.is_export;
        if is_first {
            (self.is_first_whole, self.is_later_whole) = (all >= self.usual, false);
        }
        self.are_all_whole = (is_first || self.are_all_whole)
            && could_be_row
            && self.usual >= 2
            && all == self.usual;
        self.is_later_whole |= !is_first && could_be_row && self.usual > 0 && tight >= self.usual;
        if self.place != Place::Quoted {
            if is_first {
                self.usual = self.usual.max(unquoted);
            } else if self.are_all_whole || self.is_first_whole && self.is_later_whole {
                // The marks pair up, but what lies between them is rows.
                return Err(self.swallows());
            }
            (self.began, self.length) = (self.line + 1, 0);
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
