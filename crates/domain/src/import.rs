//! Importing a file: what is asked for, the rows that are read, and the report.

use serde::{Deserialize, Serialize};

use crate::{Base, BatchId, Values, grouped};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// A column whose dates cannot be read until someone says which [`DateOrder`] they have. It displays
/// without how to say so, which differs between the pages and the command line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("In the column “{header}”, {cause}.")]
#[non_exhaustive]
pub struct AmbiguousDates {
    pub header: String,
    /// What leaves the order open, as part of a sentence.
    pub cause: String,
}

impl AmbiguousDates {
    pub fn new(header: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { header: header.into(), cause: cause.into() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportOptions {
    pub sheet: Option<String>,
    /// Corrections to the guessed mapping: a header, or `#3` for the third column, and a field key.
    /// No key leaves the column out.
    pub map: Vec<(String, String)>,
    /// Field keys and values, for new records.
    pub fixed: Vec<(String, String)>,
    /// Otherwise the dates themselves have to settle it.
    pub date_order: Option<DateOrder>,
    pub overwrite: bool,
    pub skip_faulty: bool,
}

/// How a file is laid out, where that is not left to be worked out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// The number of the header's row, or 0 if there is none.
    pub header_row: Option<u64>,
    /// A label such as `windows-1252`.
    pub encoding: Option<String>,
}

/// One row of a file, in terms of fields.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ImportRow {
    pub row: u64,
    /// From one of Registrar's own exports.
    pub base: Option<Base>,
    /// Checked, except that references are still the text that names them.
    pub values: Values,
    pub faults: Vec<RowFault>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowFault {
    pub row: u64,
    /// The header, as the file has it.
    pub column: String,
    pub value: String,
    pub reason: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportReport {
    pub new: u64,
    pub changed: u64,
    pub unchanged: u64,
    pub faulty: u64,
    /// Rows that are sound, but would overwrite something that their author has not seen.
    pub flagged: u64,
    /// Rows that are no records, such as titles and totals. The notes name them.
    #[serde(default)]
    pub skipped: u64,
    pub faults: Vec<RowFault>,
    /// Faults beyond those that a report holds.
    pub unlisted: u64,
    /// The first new and changed rows: the row, the record's name, and each field from old to new.
    pub examples: Vec<(u64, String, String)>,
    pub left_out: Vec<String>,
    /// What was worked out about the file, such as its code page.
    pub notes: Vec<String>,
    pub written: bool,
    pub batch: Option<BatchId>,
}

impl ImportReport {
    pub fn is_clean(&self) -> bool {
        self.faulty + self.flagged == 0
    }

    pub fn summary(&self) -> String {
        let [new, changed, unchanged, faulty, flagged] =
            [self.new, self.changed, self.unchanged, self.faulty, self.flagged].map(grouped);
        let skipped = match self.skipped {
            0 => String::new(),
            count => format!(", {} left out", grouped(count)),
        };
        format!(
            "{new} new, {changed} changed, {unchanged} unchanged, {faulty} faulty, {flagged} flagged{skipped}"
        )
    }
}

impl std::str::FromStr for DateOrder {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "dmy" => Ok(Self::DayFirst),
            "mdy" => Ok(Self::MonthFirst),
            _ => Err("choose dmy or mdy"),
        }
    }
}
