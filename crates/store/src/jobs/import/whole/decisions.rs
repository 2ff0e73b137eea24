//! What the importer of a whole workbook has decided, where Registrar would otherwise guess.

use std::collections::BTreeMap;

use registrar_domain::{DateOrder, ImportOptions, Kind, Layout};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Decisions {
    /// Whether a proposal that has no answer is taken.
    pub accept: bool,
    /// By a proposal's id.
    pub answers: BTreeMap<String, Answer>,
    /// By the `place` in a sheet's report.
    pub sheets: BTreeMap<usize, SheetDecisions>,
    pub date_order: Option<DateOrder>,
    /// Of the text files that are given none of their own.
    pub encoding: Option<String>,
    pub overwrite: bool,
    pub skip_faulty: bool,
    /// Each file is one sheet of this kind: the one that `import KIND` would read.
    pub only: Option<Kind>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SheetDecisions {
    pub read_as: ReadAs,
    /// Of these, the sheet, the map and the fixed values count.
    pub options: ImportOptions,
    pub layout: Layout,
    /// By index: what becomes of the columns that the map leaves out only to use them otherwise.
    pub freed: BTreeMap<usize, Freed>,
    /// A row's number, a column's index, and what that cell is to hold. The last one counts.
    pub corrections: Vec<(u64, usize, String)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum ReadAs {
    #[default]
    Guessed,
    Records(Kind),
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Freed {
    /// For a new field.
    Field,
    /// To name a course's instructors.
    Assigning,
    /// For the grades in the course that its header names.
    Grades,
    /// For whatever it would have been proposed as, had the map not left it out.
    Guessed,
    /// For the grades in the term that its header names.
    TermGrades,
}

/// A proposal as it is to be carried out. Each sort uses the parts that it has.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub is_taken: bool,
    /// A field's label, or a record's name.
    pub name: String,
    /// A field's type by its name, or for a link the kind that it is to.
    pub ty: String,
    /// A term's first day and its last.
    pub dates: [String; 2],
}

impl Decisions {
    /// `guess`, unless the proposal has been answered.
    pub(super) fn answer(&self, id: &str, guess: Answer) -> Answer {
        self.answers.get(id).cloned().unwrap_or(Answer { is_taken: self.accept, ..guess })
    }
}
