//! What the import of a whole workbook did, or would do.

use registrar_domain::{
    AmbiguousDates, BatchId, CustomType, ImportReport, Kind,
    text::{listed, shortened},
};
use serde::{Deserialize, Serialize};

use super::{
    decisions::{Answer, Freed},
    problems::Problem,
};
use crate::{
    Counts,
    jobs::import::{Drops, choices::Questions, merging::Disputes, row_set::RowSet},
};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// In the order of the files.
    pub sheets: Vec<SheetReport>,
    pub proposals: Vec<Proposal>,
    /// The ids of the proposals that accepting all does not take, because their values may be private.
    #[serde(default)]
    pub withheld: Vec<String>,
    #[serde(default)]
    pub questions: Questions,
    #[serde(default)]
    pub disputes: Disputes,
    pub added: Vec<(Kind, u64)>,
    /// How many times an instructor is given a course.
    pub assigned: u64,
    /// Who gets a seat from a waitlist because of it and, once it is written, who now lacks a lab.
    #[serde(default)]
    pub waitlist_moves: Option<String>,
    /// Whom to ask about fields, if the importer may not change them.
    pub administrators: Option<Vec<String>>,
    /// The same for two reports only if they would write the same, over the same versions.
    pub fingerprint: String,
    /// An import was stopped, because it would not have done what was accepted.
    pub is_overtaken: bool,
    pub written: bool,
    pub batch: Option<BatchId>,
    pub seen: Seen,
}

/// The records as a preview found them, so that later passes can flag what has happened since.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Seen {
    /// The change log's last batch.
    pub(super) batch: i64,
    /// For each sheet: the rows that were about a stored record.
    pub(super) matched: Vec<RowSet>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SheetReport {
    /// Its place among the sheets of all the files. One that is read again has a place beyond them.
    pub place: usize,
    /// It is a sheet of grades or a schedule, read again for the students or the courses that no sheet lists.
    pub is_read_again: bool,
    /// It has grades that are in no term.
    pub lacks_term: bool,
    pub name: String,
    pub kind: Option<Kind>,
    /// What became of one that has no kind.
    pub instead: String,
    /// Why it could not be read.
    pub stopped: Option<String>,
    /// The same as data, if choosing the order of dates would let it be read.
    #[serde(default)]
    pub ambiguous_dates: Option<AmbiguousDates>,
    pub columns: Vec<ColumnReport>,
    pub header_row: Option<u64>,
    pub is_text: bool,
    /// If its encoding was guessed: the note that says so, with some words as they were read.
    #[serde(default)]
    pub encoding_guess: Option<String>,
    /// Its faults are in `problems`.
    pub rows: ImportReport,
    /// The records that are left out for their role or status: how many of each sort, and a sentence on them.
    #[serde(default)]
    pub unwanted: Vec<(u64, String)>,
    /// What a schedule does not tell, and had to be made up.
    #[serde(default)]
    pub warnings: Vec<String>,
    /// How many of a schedule's rows the notes name, as for a cell that could not be read.
    #[serde(default)]
    pub remarked_rows: u64,
    /// The enrollments that it drops or withdraws from, which are not among its changed rows.
    #[serde(default)]
    pub drops: Drops,
    pub(super) changed_rows: RowSet,
    /// How many cells name a record that cannot be linked. Their rows are in all the same.
    pub unlinked: u64,
    pub problems: Vec<Problem>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ColumnReport {
    pub index: usize,
    pub header: String,
    pub examples: Vec<String>,
    pub fate: ColumnOutcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ColumnOutcome {
    /// As the field, or the other thing, that has this key.
    Read(String),
    /// It is one of several that could be the same field.
    Undecided,
    Freed(Freed),
    /// With the reason, as the end of a sentence. There is none where nothing of it is lost.
    LeftOut(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Proposal {
    pub id: String,
    pub about: Proposed,
    pub answer: Answer,
    /// Why it was not carried out, though it is taken.
    pub problem: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Proposed {
    /// To take settings and fields from an export of everything.
    Definitions(String),
    Field {
        kind: Kind,
        header: String,
        examples: Vec<String>,
        remark: Option<String>,
    },
    /// To make the field with this label optional.
    Optional {
        kind: Kind,
        label: String,
    },
    /// To add the record that rows name so or, if the answer's name `is_there`, to take them to mean that one.
    Record {
        kind: Kind,
        written: String,
        is_there: bool,
    },
    /// To give the field with this label a further choice.
    Choice {
        kind: Kind,
        label: String,
        text: String,
    },
    /// To add all the records that a schedule names so.
    Records {
        kind: Kind,
        names: Vec<String>,
    },
}

impl Proposal {
    /// Only an administrator can take these.
    pub fn is_about_fields(&self) -> bool {
        !matches!(self.about, Proposed::Record { .. } | Proposed::Records { .. })
    }

    pub fn in_words(&self) -> String {
        let Answer { name, ty, dates: [start, end], .. } = &self.answer;
        match &self.about {
            Proposed::Definitions(what) => {
                format!("Take the workbook's settings and fields. {what}")
            }
            Proposed::Field { kind, .. } if ty.parse::<Kind>().is_ok() => {
                format!("Add the field “{name}” to {kind}, as a link to {ty}.")
            }
            Proposed::Field { kind, .. } => {
                let ty = CustomType::named(ty).map_or(ty.clone(), |ty| ty.label().to_lowercase());
                format!("Add the field “{name}” to {kind} ({ty}).")
            }
            Proposed::Choice { kind, label, text } => {
                format!("Add the choice “{text}” to the field “{label}” of {kind}.")
            }
            Proposed::Optional { kind, label } => format!("Let {kind} go without “{label}”."),
            Proposed::Records { kind, names } => {
                let all = shortened(&names.join("; "), 300);
                format!("Add {}: {all}", kind.counted(names.len() as u64))
            }
            Proposed::Record { kind, written, is_there: true } => {
                format!("Take “{written}” for the {} “{name}”.", kind.singular())
            }
            Proposed::Record { kind, .. } if start.is_empty() => {
                format!("Add the {} “{name}”.", kind.singular())
            }
            Proposed::Record { kind, .. } => {
                format!("Add the {} “{name}”, from {start} to {end}.", kind.singular())
            }
        }
    }
}

impl SheetReport {
    /// The first stored records that it changes: the row, the record's name, and each field from old to new.
    pub fn changes(&self) -> impl Iterator<Item = &(u64, String, String)> {
        self.rows.examples.iter().filter(|(row, ..)| self.changed_rows.contains(*row))
    }

    /// What became of it, in a few words.
    pub fn outcome(&self, is_written: bool) -> String {
        let Some(kind) = self.kind else { return self.instead.clone() };
        if self.stopped.is_some() {
            return "cannot be read yet".into();
        }
        let ImportReport { new, changed, unchanged, faulty, flagged, .. } = self.rows;
        let unwanted: u64 = self.unwanted.iter().map(|(count, _)| count).sum();
        let counts = [
            (new, "new"),
            (changed, "changed"),
            (self.drops.dropped, "dropped"),
            (self.drops.withdrawn, "withdrawn"),
            (if self.is_read_again { 0 } else { unchanged }, "unchanged"),
            (if is_written { 0 } else { faulty + flagged }, "in need of a decision"),
            (unwanted + if is_written { faulty + flagged } else { 0 }, "left out"),
        ];
        let counts = counts.into_iter().filter(|(count, _)| *count > 0);
        match &Vec::from_iter(
            counts.map(|(count, what)| format!("{} {what}", registrar_domain::grouped(count))),
        )[..]
        {
            [] => format!("no new {kind}"),
            counts => counts.join(", "),
        }
    }
}

impl Report {
    /// Whether nothing needs a decision.
    pub fn is_clean(&self) -> bool {
        !self.is_stopped()
            && self.sheets.iter().all(|sheet| sheet.rows.is_clean() && sheet.unlinked == 0)
    }

    /// Whether something is wrong that leaving rows out would not mend.
    pub fn is_stopped(&self) -> bool {
        self.sheets.iter().all(|sheet| sheet.kind.is_none())
            || self.sheets.iter().any(|sheet| sheet.stopped.is_some())
            || self
                .proposals
                .iter()
                .any(|proposal| proposal.problem.is_some() && proposal.is_about_fields())
    }

    pub fn changed(&self) -> u64 {
        self.sheets.iter().map(|sheet| sheet.rows.changed).sum()
    }

    pub fn drops(&self) -> Drops {
        let sum = |count: fn(&Drops) -> u64| self.sheets.iter().map(|one| count(&one.drops)).sum();
        Drops { dropped: sum(|drops| drops.dropped), withdrawn: sum(|drops| drops.withdrawn) }
    }

    /// "120 students, 9 courses and 9 teaching assignments".
    pub fn additions(&self) -> String {
        let mut parts: Vec<String> =
            self.added.iter().map(|(kind, count)| kind.counted(*count)).collect();
        let plural = if self.assigned == 1 { "" } else { "s" };
        parts.extend((self.assigned > 0).then(|| {
            format!("{} teaching assignment{plural}", registrar_domain::grouped(self.assigned))
        }));
        if parts.is_empty() { Counts::default().to_string() } else { listed(&parts) }
    }
}
