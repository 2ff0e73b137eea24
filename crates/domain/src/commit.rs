//! What a save sends to the store, and what comes back.

use serde::{Deserialize, Serialize};

use crate::{Base, Kind, Problems, Record, Values, registration::Refused};

/// Names one intended write, so that sending it twice applies it once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct WriteKey(pub String);

/// Joins the change log's rows of one action.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct BatchId(pub i64);

/// Changes to any number of records: all are written, or none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Commit {
    pub key: WriteKey,
    pub judged: ConflictCheck,
    pub edits: Vec<Edit>,
}

/// Which changes by someone else stand in the way of an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ConflictCheck {
    /// A form: the server's conflict policy decides.
    ByPolicy,
    /// A single cell: only a change to the same field matters.
    ByField,
    /// Any change at all, whatever the policy.
    ByVersion,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edit {
    pub kind: Kind,
    /// `None` adds a record.
    pub base: Option<Base>,
    /// The changed fields only.
    pub values: Values,
    /// What those fields held when editing began.
    pub original: Values,
}

impl Edit {
    pub fn add(kind: Kind, values: Values) -> Self {
        Self { kind, base: None, values, original: Values::new() }
    }

    pub fn change(record: &Record, values: Values) -> Self {
        let original = record.values.for_keys_of(&values);
        Self { kind: record.kind, base: Some(record.base()), values, original }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[must_use = "a write that was stopped is no error, and only its outcome tells"]
pub enum Outcome {
    Saved(Saved),
    /// Nothing was written.
    Stopped(Vec<Refusal>),
    /// The key was used before, for something else. Nothing was written.
    KeyReused,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    /// `None` when everything already was as asked.
    pub batch: Option<BatchId>,
    /// One for each edit, in order.
    pub records: Vec<SavedRecord>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedRecord {
    pub record: Record,
    /// Someone else had changed the record, and their changes were kept.
    pub merged: bool,
    /// Other people's values that this save overwrote, under `client-wins`.
    pub replaced: Values,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    /// The position of the edit in its commit.
    pub edit: usize,
    pub reason: Reason,
    /// Who changed or deleted the record, and when. Outside SQL leaves no name.
    pub by: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reason {
    Invalid(Problems),
    Duplicate(Problems),
    /// Someone else changed the record; this is what is stored now.
    Stale(Record),
    Gone,
    /// By the rules of registration.
    Refused(Vec<Refused>),
}

impl Reason {
    /// For a list of faults, where there is no form to show them in.
    pub fn in_words(&self) -> String {
        match self {
            Self::Invalid(problems) | Self::Duplicate(problems) => {
                problems.iter().map(|(_, why)| why.as_str()).collect::<Vec<_>>().join(" ")
            }
            Self::Stale(_) => "It was changed meanwhile.".into(),
            Self::Gone => "It was deleted meanwhile.".into(),
            Self::Refused(all) => Refused::in_words(all),
        }
    }
}

impl Outcome {
    /// What stopped it, if a reason to override the rules of registration is all that it lacks.
    pub fn overridable(&self) -> Option<String> {
        let Self::Stopped(refusals) = self else { return None };
        let is_rule = |refusal: &Refusal| matches!(refusal.reason, Reason::Refused(_));
        refusals
            .first()
            .filter(|_| refusals.iter().all(is_rule))
            .map(|first| first.reason.in_words())
    }
}

/// The answer to a write, with the key for the next one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply<T> {
    pub outcome: T,
    pub next_key: WriteKey,
}
