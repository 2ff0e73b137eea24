//! The three-way comparison of a stale save: original, mine and stored, field by field.

use std::{fmt, str::FromStr};

use crate::{ConflictCheck, Edit, Link, Record, Value, Values, is_custom};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ConflictPolicy {
    /// Stop whenever someone else changed the record.
    #[default]
    StoreWins,
    /// Stop only when both changed one field differently.
    Merge,
    /// Never stop: where both changed a field, mine replaces theirs.
    ClientWins,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Write `changes`, which may be none.
    Write {
        changes: Values,
        merged: bool,
        replaced: Values,
    },
    Stop,
}

/// The value that keeps both sides' changes to one field. `None` when they contradict each other.
pub(crate) fn merge(original: &Value, mine: &Value, stored: &Value) -> Option<Value> {
    if mine == original || mine == stored {
        Some(stored.clone())
    } else if stored == original {
        Some(mine.clone())
    } else if [mine, stored].iter().any(|side| matches!(side, Value::Set(_))) {
        let (original, mine) = (original.links(), mine.links());
        let removed = |link: &Link| original.contains(link) && !mine.contains(link);
        let kept = stored.links().iter().filter(|link| !removed(link));
        let added = mine.iter().filter(|link| !original.contains(link));
        Some(Value::set(kept.chain(added).cloned()))
    } else {
        None
    }
}

/// Decides what `edit`, whose values are already checked, may write over `stored`.
pub fn judge(
    edit: &Edit,
    stored: &Record,
    judged: ConflictCheck,
    policy: ConflictPolicy,
) -> Verdict {
    let stale = edit.base != Some(stored.base());
    let mut changes = Values::new();
    let mut replaced = Values::new();
    let is_held = |key| is_custom(key) || edit.kind.field(key).is_some_and(|field| field.editable);
    for (key, mine) in edit.values.iter().filter(|(key, _)| is_held(key)) {
        let theirs = stored.values.of(key);
        let original = match judged {
            ConflictCheck::ByVersion => theirs,
            _ => edit.original.of(key),
        };
        let value = merge(original, mine, theirs).unwrap_or_else(|| {
            replaced.set(key.to_owned(), theirs.clone());
            mine.clone()
        });
        if value != *theirs {
            changes.set(key.to_owned(), value);
        }
    }
    let stop = match (judged, policy) {
        (ConflictCheck::ByVersion, _) => stale,
        (_, ConflictPolicy::ClientWins) => false,
        // Even when both typed the same value: each may have meant to add to what they saw.
        (ConflictCheck::ByPolicy, ConflictPolicy::StoreWins) if stale => true,
        _ => !replaced.is_empty(),
    };
    if stop { Verdict::Stop } else { Verdict::Write { changes, merged: stale, replaced } }
}

impl ConflictPolicy {
    pub const ALL: [Self; 3] = [Self::StoreWins, Self::Merge, Self::ClientWins];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::StoreWins => "store-wins",
            Self::Merge => "merge",
            Self::ClientWins => "client-wins",
        }
    }
}

impl fmt::Display for ConflictPolicy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for ConflictPolicy {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let policy = Self::ALL.into_iter().find(|policy| policy.as_str() == text);
        policy.ok_or("choose store-wins, merge or client-wins")
    }
}
