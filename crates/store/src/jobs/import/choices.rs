//! The questions that a file raises, and the importer's answers.

use std::collections::BTreeMap;

use registrar_domain::{DecimalMark, Kind, text::caseless};
use registrar_sheets::{Answers, Audience, Mapping, Reading};
use serde::{Deserialize, Serialize};

use super::{mappings, merging::MergeOptions};
use crate::{Result, database::Connection};

/// So many can be answered one by one. One answer holds for all the others.
pub const MAX_NAMESAKES: usize = 100;

/// What the importer has chosen, for a file of one kind or for every sheet of a workbook.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ImportChoices {
    /// A field by its key, label or header; a value in the file; and what that value means.
    pub meanings: Vec<(String, String, String)>,
    /// Who the rows are that have no number, and the name of a stored person.
    pub namesakes: Option<Namesakes>,
    /// The same for single names, which counts first.
    pub namesakes_by_name: BTreeMap<String, Namesakes>,
    /// The header of the column that holds people's numbers, or an empty text if none does.
    pub number_column: Option<String>,
    /// The headers of columns that are to be new fields, whatever they look like.
    pub new_fields: Vec<String>,
    /// Whether 12,125 has decimals. Otherwise the file or the college's setting has to settle it.
    pub has_decimal_commas: Option<bool>,
    /// Whether a roster's row that is marked dropped or withdrawn frees its seat. Otherwise it is left out.
    pub apply_drops: bool,
    pub merge: MergeOptions,
    #[serde(skip)]
    pub(super) audience: Audience,
}

impl ImportChoices {
    /// Those that are about reading a file, with the mappings of earlier imports.
    pub(super) async fn answers(&self, db: &mut Connection) -> Result<Answers> {
        let mut answers = Answers::default();
        answers.meanings.clone_from(&self.meanings);
        answers.new_fields.clone_from(&self.new_fields);
        answers.number_column.clone_from(&self.number_column);
        answers.decimal_mark = self
            .has_decimal_commas
            .map(|has| if has { DecimalMark::Comma } else { DecimalMark::Point });
        answers.apply_drops = self.apply_drops;
        answers.audience = self.audience;
        answers.mappings = mappings::all(db).await?;
        Ok(answers)
    }

    /// A page has listed the values that stay, so only a choice of its own writes over one.
    pub(super) fn for_page(&self) -> Self {
        let mut choices = self.clone();
        (choices.audience, choices.merge.spares_kept) = (Audience::Page, true);
        choices
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Namesakes {
    Same,
    Others,
}

impl Namesakes {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Same => "same",
            Self::Others => "others",
        }
    }
}

impl std::str::FromStr for Namesakes {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let known = [Self::Same, Self::Others].into_iter().find(|one| one.as_str() == text);
        known.ok_or("choose same or others")
    }
}

/// Those that have been answered are among them, so that an answer can be changed.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Questions {
    pub values: Vec<ValueQuestion>,
    /// The first, by the row's name.
    pub namesakes: BTreeMap<String, NamesakeQuestion>,
    /// How many rows have a stored namesake.
    pub namesake_rows: u64,
    /// Whether a roster has rows that may be drops or withdrawals.
    #[serde(default)]
    pub may_have_drops: bool,
}

/// What does this value mean?
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ValueQuestion {
    pub kind: Kind,
    pub key: String,
    pub column: String,
    pub written: String,
    pub rows: u64,
    pub meant: Option<String>,
}

/// Is this the stored person, or another?
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamesakeQuestion {
    /// What the row tells of them, beside their name.
    pub given: String,
    /// What is stored of those who have that name.
    pub stored: String,
}

impl Questions {
    /// One answer holds for all sheets, so each thing is asked once.
    pub(super) fn merge(&mut self, other: Self) {
        for new in other.values {
            let is_same = |old: &&mut ValueQuestion| {
                old.key == new.key && caseless(&old.written) == caseless(&new.written)
            };
            match self.values.iter_mut().find(is_same) {
                Some(old) => old.rows += new.rows,
                None => self.values.push(new),
            }
        }
        let room = MAX_NAMESAKES.saturating_sub(self.namesakes.len());
        self.namesakes.extend(other.namesakes.into_iter().take(room));
        self.namesake_rows += other.namesake_rows;
        self.may_have_drops |= other.may_have_drops;
    }
}

/// One pass over a sheet: the answers that it goes by, and the questions that it has met.
#[derive(Default)]
pub struct SheetQuestions {
    pub choices: ImportChoices,
    pub questions: Questions,
    /// To be remembered, if the sheet is imported.
    pub mapping: Option<Mapping>,
}

impl SheetQuestions {
    pub fn new(choices: &ImportChoices, reading: &Reading) -> Self {
        let values = reading.unfit_values().map(|value| ValueQuestion {
            kind: reading.survey.shape().kind,
            key: value.key.into(),
            column: value.column.clone(),
            written: value.written.clone(),
            rows: value.rows,
            meant: value.meant.clone(),
        });
        let may_have_drops = reading.survey.has_roster_status()
            && (choices.apply_drops || reading.unwanted_rows().next().is_some());
        let questions =
            Questions { values: values.collect(), may_have_drops, ..Questions::default() };
        Self { choices: choices.clone(), questions, mapping: reading.survey.mapping(|_| false) }
    }
}
