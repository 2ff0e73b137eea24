//! Reading and writing CSV files and workbooks, as people really save them. Knows no database.

mod cells;
mod dates;
mod delimited;
mod export;
mod headers;
mod pasted;
mod records;
mod source;
mod survey;
mod workbook;

pub use export::{MAX_XLSX_ROWS, SheetWriter};
pub use pasted::{read_pasted, split_pasted};
pub use records::{ASKS_DATE_ORDER, Reading};
pub use source::{MAX_BYTES, MAX_ROWS, too_large};
pub use survey::{Column, Survey};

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
