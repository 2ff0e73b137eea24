//! All that the import page shows, and no more of a file than that.

use registrar_domain::{BatchId, Kind};
use serde::{Deserialize, Serialize};

use super::inputs::{Fields, Input, Setting};

/// The boxes that say what an import does with rows that are not settled.
pub const OVERWRITE: &str = "overwrite";
pub const SKIP_FAULTY: &str = "skip_faulty";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Screen {
    Upload { problem: Option<String> },
    Preview(Box<Preview>),
    Imported(Box<Imported>),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub upload: String,
    pub file_name: String,
    pub fields: Fields,
    pub is_workbook: bool,
    /// Whether there is a report that Import would carry out.
    pub is_previewed: bool,
    /// Whether it could break the rules of registration.
    pub asks_reason: bool,
    pub alerts: Vec<String>,
    /// A sentence for each text file whose encoding was guessed.
    pub encoding_guesses: Vec<String>,
    pub questions: Questions,
    pub disputes: Vec<Disputes>,
    /// Of [`OVERWRITE`] and [`SKIP_FAULTY`], those that would make a difference.
    pub ways_out: Vec<Input>,
    /// Empty for a workbook.
    pub sheet: Sheet,
    /// Empty for a file of one kind.
    pub workbook: Workbook,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Imported {
    pub file_name: String,
    pub report: Report,
    /// The address of the records.
    pub list: String,
    pub batch: Option<BatchId>,
    /// The name of each sheet of a workbook, its kind, and what became of it.
    pub sheets: Vec<(String, Option<Kind>, String)>,
    pub proposals: Vec<String>,
    pub changes: Changes,
    pub disputes: Vec<Disputes>,
}

/// A file of one kind.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    /// `None` if there are no columns to choose, as in a Contoso University database.
    pub kind: Option<Kind>,
    pub reading: Reading,
    /// For the fields that no column gives.
    pub fixed: Vec<Setting>,
    pub report: Option<Report>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub summary: String,
    pub notes: Vec<String>,
    /// A row's number, the column, the value and the problem.
    pub faults: Vec<[String; 4]>,
    /// A row's number, its record, and what is written.
    pub examples: Vec<[String; 3]>,
}

/// How a sheet is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub notes: Vec<String>,
    pub columns: Vec<Column>,
    pub settings: Vec<Setting>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Column {
    pub header: String,
    pub first_values: String,
    pub field: Input,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Workbook {
    /// The id of the first section that needs a decision, if one holds up the import.
    pub held_up_by: Option<String>,
    pub sheets: Vec<SheetOutcome>,
    pub additions: String,
    /// Whom to ask about the proposals that this user may not take.
    pub administrators: Option<String>,
    /// Under their headings.
    pub proposals: Vec<(String, Vec<Proposal>)>,
    pub changes: Changes,
    pub decisions: Vec<Decision>,
    pub readings: Vec<(SheetName, Reading)>,
    /// Those that hold for all sheets.
    pub settings: Vec<Setting>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SheetName {
    pub place: usize,
    pub name: String,
    /// It cannot be read without a choice, or its encoding was guessed.
    pub is_open: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SheetOutcome {
    pub name: String,
    pub holds: Input,
    pub outcome: String,
    pub unwanted_rows: Vec<String>,
    pub left_out_columns: Vec<String>,
    /// If it has grades that are in no term.
    pub term: Option<Input>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Proposal {
    /// None, if this user may not take it.
    pub inputs: Vec<Input>,
    pub remark: String,
    pub is_warning: bool,
    pub problem: Option<String>,
}

/// To the records that were there before.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Changes {
    /// The place in the file, the record, and what is written.
    pub listed: Vec<[String; 3]>,
    pub unlisted: u64,
}

/// One thing that a workbook's importer has to decide, or a word on how to go about it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Decision {
    Advice(String),
    OpenQuestions,
    Alert(String),
    Problem(Problem),
    Setting(Setting),
}

/// Like faults in one column.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Problem {
    pub title: String,
    /// The rows are sound, and wait for an overwrite.
    pub is_flag: bool,
    pub cases: Vec<Case>,
    pub unlisted: u64,
    /// So many grades are faulty that the college's scale may be the cause.
    pub doubts_scale: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Case {
    pub place: String,
    pub reason: String,
    pub correction: Option<Input>,
    /// Those of a row that is in doubt, which are listed nowhere else.
    pub conflicts: Vec<Dispute>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Questions {
    pub values: Vec<ValueQuestion>,
    pub namesakes: Vec<Namesake>,
    /// How many rows have a stored namesake, and the answer for them all.
    pub all_namesakes: Option<(u64, Setting)>,
    /// For a roster that may have dropped or withdrawn students: the tick that frees their seats.
    #[serde(default)]
    pub apply_drops: Option<Input>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ValueQuestion {
    pub rows: u64,
    /// Its label is the question.
    pub meaning: Input,
    pub is_blank: Input,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Namesake {
    pub name: String,
    pub given: String,
    pub stored: String,
    pub who: Input,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Disputed {
    #[default]
    Conflict,
    Kept,
    Gone,
}

/// The places of one sort where the file and a colleague disagree.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Disputes {
    pub about: Disputed,
    pub listed: Vec<Dispute>,
    pub unlisted: u64,
    /// How many of them the file has won.
    pub taken: u64,
    pub choice_for_all: Option<Setting>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Dispute {
    pub place: String,
    pub record: String,
    pub field: String,
    pub stored: String,
    pub by: String,
    pub given: String,
    /// Once the file is imported there are none, but an `outcome`.
    pub sides: Vec<Input>,
    pub outcome: Option<String>,
}
