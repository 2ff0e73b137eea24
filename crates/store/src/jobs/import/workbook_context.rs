//! What a pass over a sheet has to heed when that is part of a whole workbook. By default, nothing.

use std::collections::{BTreeSet, HashSet};

use registrar_domain::{Edit, Field, Id, ImportRow, Kind, Problems, Reason, Value, Version};

use super::{found::Found, row_set::RowSet};

pub const CONTRADICTED: &str = "Another sheet gives this record other values.";

#[derive(Default)]
pub struct WorkbookContext {
    /// The kinds whose sheets are not all in yet. A link to a record that they may bring waits.
    pub awaited: Vec<Kind>,
    pub waiting: Vec<Waiting>,
    /// The records of the kind that anyone has written since the first preview.
    pub overtaken: HashSet<Id>,
    /// The rows that were about a stored record then.
    pub matched: RowSet,
    pub written: Written,
    /// The required fields that the pass is told are optional, each with whether it may really be.
    pub eased: Vec<(&'static Field, bool)>,
    /// Those of them that a row has left blank.
    pub wanted: BTreeSet<&'static str>,
    /// The choices that the pass is told its fields have, and that they lack so far.
    pub new_choices: Vec<NewChoice>,
}

pub struct NewChoice {
    /// Of its proposal.
    pub id: String,
    /// As it is without it.
    pub field: &'static Field,
    pub text: String,
    /// Whether the field may really get it.
    pub is_taken: bool,
    /// Whether a row would write it.
    pub is_wanted: bool,
}

/// What earlier sheets of the kind have written.
#[derive(Default)]
pub struct Written {
    pub records: HashSet<Id>,
    /// The fields that they had columns for.
    pub keys: HashSet<&'static str>,
}

/// A link that has to wait for its record.
pub struct Waiting {
    pub row: u64,
    pub field: &'static Field,
    pub text: String,
    /// What the field held.
    pub was: Value,
    /// Of an export's row.
    pub version: Option<Version>,
}

impl WorkbookContext {
    pub fn awaits(&self, field: &Field) -> bool {
        !field.required && field.target().is_some_and(|kind| self.awaited.contains(&kind))
    }

    /// What has happened to a row's record that the first preview did not show.
    pub fn since_preview(&self, row: u64, found: &Found) -> Option<String> {
        match found {
            Found::One(stored) if self.overtaken.contains(&stored.id) => {
                Some(format!("{} was changed after the preview.", stored.name()))
            }
            Found::None | Found::Gone(..) | Found::Namesakes(_)
                if !self.overtaken.is_empty() && self.matched.contains(row) =>
            {
                Some("Its record was deleted, or got another key, after the preview.".into())
            }
            _ => None,
        }
    }

    /// A later sheet may fill in what an earlier one left blank, but not contradict it unseen.
    pub fn contradiction(&self, edit: &Edit) -> Option<String> {
        let is_given =
            |(key, old): (&str, &Value)| !old.is_empty() && self.written.keys.contains(key);
        (self.written.records.contains(&edit.base?.id) && edit.original.iter().any(is_given))
            .then(|| CONTRADICTED.into())
    }

    /// Takes the links that wait out of an edit, and refuses one that needs a proposal which is not taken.
    pub fn vet(
        &mut self,
        row: &ImportRow,
        edit: &mut Edit,
        fields: &'static [Field],
    ) -> Result<(), Reason> {
        let mut problems = Problems::new();
        for (field, is_excused) in &self.eased {
            if (edit.base.is_none() || edit.values.has(field.key))
                && edit.values.of(field.key).is_empty()
            {
                self.wanted.insert(field.key);
                if !is_excused {
                    problems.set(field.key, format!("{} is required.", field.label));
                }
            }
        }
        for NewChoice { field, text, is_taken, is_wanted, .. } in &mut self.new_choices {
            if edit.values.of(field.key).as_str() == text.as_str() {
                *is_wanted = true;
                if !*is_taken && let Err(why) = field.parse(text) {
                    problems.set(field.key, why);
                }
            }
        }
        for field in fields {
            let text = edit.values.of(field.key).as_str().to_owned();
            if self.awaits(field) && !text.is_empty() {
                edit.values.remove(field.key);
                let was = edit.original.remove(field.key).unwrap_or_default();
                let version = row.base.map(|base| base.version);
                self.waiting.push(Waiting { row: row.row, field, text, was, version });
            }
        }
        if problems.is_empty() { Ok(()) } else { Err(Reason::Invalid(problems)) }
    }
}
