//! Where a file and a colleague disagree, and how the importer has settled that.

use std::{collections::BTreeMap, str::FromStr};

use registrar_domain::grouped;
use serde::{Deserialize, Serialize};

use crate::tokens::digest;

/// A report holds no more. `prefer` reaches the rest.
const MAX_LISTED: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    File,
    Stored,
}

impl Side {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::File => "file",
            Self::Stored => "stored",
        }
    }
}

impl FromStr for Side {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let known = [Self::File, Self::Stored].into_iter().find(|side| side.as_str() == text);
        known.ok_or("choose file or stored")
    }
}

/// How an import is merged with the edits that were made since its file was.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MergeOptions {
    /// Whose earlier imports the file is compared with. By default, the account's.
    pub source: Option<String>,
    /// Settles each dispute that has no choice of its own.
    pub prefer: Option<Side>,
    /// By the id of a dispute.
    pub chosen: BTreeMap<String, Side>,
    /// `prefer` and an overwrite reach only conflicts. That is for a page, which has just said that
    /// the other values stay.
    #[serde(skip)]
    pub(crate) spares_kept: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Disputed {
    /// Both the file and someone else have changed a cell.
    Conflict,
    /// Someone has changed a cell, and the file has not.
    Kept,
    /// The record was deleted, merged or renumbered after an import gave it.
    Gone,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dispute {
    /// It changes with either value, so that a choice never applies to one that its maker did not see.
    pub id: String,
    pub about: Disputed,
    /// In a whole workbook, the sheet's name.
    pub sheet: String,
    /// 0 for a record that rows only name.
    pub row: u64,
    /// The record's name.
    pub record: String,
    /// The field's label. A record that is gone has none.
    pub field: String,
    /// The stored value, or what became of a record: "deleted".
    pub stored: String,
    pub given: String,
    /// Who wrote what is stored, and when.
    pub by: String,
    /// `None` for a conflict that is not settled.
    pub side: Option<Side>,
}

impl Dispute {
    pub(super) fn id_of(parts: &[&str]) -> String {
        digest(parts.join("\0"))[..12].into()
    }

    /// "Students, row 7".
    pub fn place(&self) -> String {
        match (self.sheet.as_str(), self.row) {
            (_, 0) => "Named in the file".into(),
            ("", row) => format!("Row {row}"),
            (sheet, row) => format!("{sheet}, row {row}"),
        }
    }

    pub fn in_words(&self) -> String {
        let Self { record, field, stored, given, by, .. } = self;
        match (self.about, self.side) {
            (Disputed::Gone, Some(Side::File)) => {
                format!("{record} was {stored} by {by}, and is added again.")
            }
            (Disputed::Gone, _) => {
                format!("{record} was {stored} by {by}, and is not added again.")
            }
            (_, Some(Side::File)) => {
                format!(
                    "{record}: {field} becomes the file's {given}, in place of {stored}, set by {by}."
                )
            }
            (_, Some(Side::Stored)) => {
                format!("{record}: {field} stays {stored}, set by {by}. The file has {given}.")
            }
            (_, None) => {
                format!("{record}: {field} was set to {stored} by {by}, and the file has {given}.")
            }
        }
    }
}

/// The disputes of one import.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Disputes {
    /// The first of each sort, in the order of their rows.
    pub listed: Vec<Dispute>,
    counts: BTreeMap<Disputed, usize>,
    /// How many conflicts are not settled.
    pub open: u64,
}

impl Disputes {
    pub(crate) fn add(&mut self, dispute: Dispute) {
        let count = self.counts.entry(dispute.about).or_default();
        *count += 1;
        self.open += u64::from(dispute.side.is_none());
        self.listed.extend((*count <= MAX_LISTED).then_some(dispute));
    }

    /// Takes in those of a workbook's sheet.
    pub(crate) fn extend(&mut self, sheet: &str, other: Self) {
        let mut room = BTreeMap::new();
        for (about, count) in other.counts {
            room.insert(about, MAX_LISTED.saturating_sub(self.count(about)));
            *self.counts.entry(about).or_default() += count;
        }
        for dispute in other.listed {
            if let Some(room @ 1..) = room.get_mut(&dispute.about) {
                *room -= 1;
                self.listed.push(Dispute { sheet: sheet.into(), ..dispute });
            }
        }
        self.open += other.open;
    }

    /// With those that are not listed.
    pub fn count(&self, about: Disputed) -> usize {
        self.counts.get(&about).copied().unwrap_or(0)
    }

    /// A sentence for each that is settled, and one for all that are not listed.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let settled = self.listed.iter().filter(|one| one.side.is_some());
        let more = self.counts.values().sum::<usize>() - self.listed.len();
        let more = (more > 0).then(|| {
            format!("… and {} more where the file and an edit differ.", grouped(more as u64))
        });
        settled.map(|one| format!("{}: {}", one.place(), one.in_words())).chain(more)
    }
}
