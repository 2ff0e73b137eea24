//! Reading and writing CSV files and workbooks, as people really save them. Knows no database.

mod answers;
mod audience;
mod cells;
mod columns;
mod compat;
mod contents;
mod credits;
mod damage;
mod dates;
mod delimited;
mod encodings;
mod export;
mod guidance;
mod header_row;
mod headers;
mod labels;
mod limits;
mod lines;
mod mappings;
mod names;
mod non_record_rows;
mod numbers;
mod offerings;
mod pasted;
mod private;
mod quotes;
mod records;
mod requisites;
mod roster;
mod row;
mod sample;
mod schedule;
mod source;
mod spare;
mod strangers;
mod survey;
mod term_columns;
mod term_dates;
mod unfit;
mod unknown_choices;
mod workbook;

pub use answers::Answers;
pub use audience::Audience;
pub use columns::Column;
pub use compat::*;
pub use contents::{DEFINITIONS, SheetContent, contents_with};
pub use encodings::ENCODINGS;
pub use export::{MAX_XLSX_ROWS, SheetWriter, csv_text};
pub use guidance::Guidance;
pub use headers::targets_in;
pub use limits::{MAX_BYTES, MAX_ROWS, too_large};
pub use lines::{Line, Suspect};
pub use mappings::Mapping;
pub use offerings::Offerings;
pub use pasted::{pasted_rows, read_pasted_in};
pub use records::{ASKS_DATE_ORDER, Entry, Reading, Unreadable};
pub use roster::Leaving;
pub use sample::Sample;
pub use schedule::is_placeholder;
pub use spare::{ColumnUse, Samples, names_instructors};
pub use survey::Survey;
pub use term_columns::term_of_grades;
pub use term_dates::{is_same_term, stand_in_dates, term_dates};
pub use unfit::UnfitValue;

/// Why a file cannot be read or written, in words for the user.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self(format!("The file cannot be read or written: {error}."))
    }
}

/// As much of a file's text as a message can hold.
pub fn short(text: &str) -> String {
    registrar_domain::text::shortened(text, 80)
}
