//! A change of the log, as a person reads it.

use registrar_domain::{
    Change, College, Field, History,
    registration::{OVERRIDDEN, OVERRIDE},
    text::listed,
};
use registrar_store::Counts;

use super::{Entries, Entry, FieldChange, UndoOption};

impl Entries {
    pub(super) fn of(
        college: &'static College,
        history: &History,
        mut remedy: impl FnMut(&Change) -> Option<UndoOption>,
    ) -> Self {
        let entries = history.changes.iter().map(|one| Entry::of(college, one, remedy(one)));
        Self {
            entries: entries.collect(),
            newer: history.previous.clone(),
            older: history.next.clone(),
        }
    }
}

impl Entry {
    pub(super) fn of(
        college: &'static College,
        change: &Change,
        remedy: Option<UndoOption>,
    ) -> Self {
        let shape = college.shape(change.kind);
        let changed = |field: &Field| {
            let [old, new] = [&change.old, &change.new]
                .map(|values| values.as_ref().and_then(|values| values.get(field.key)));
            let (old, value) = match (old, new) {
                (Some(old), Some(new)) => {
                    (Some(shape.in_words(field.key, old)), shape.in_words(field.key, new))
                }
                _ => {
                    let only = old.or(new).filter(|value| **value != field.default_value())?;
                    (None, shape.shown(field, only))
                }
            };
            Some(FieldChange { label: field.label.into(), old, value })
        };
        Self {
            batch: change.batch,
            when: college.minute(&change.at),
            who: change.who.clone(),
            kind: change.kind,
            record: change.record,
            name: change.name.clone(),
            verb: what_was_done(change),
            fields: shape.editable_fields().filter_map(changed).collect(),
            reason: reason_and_rules(change),
            remedy,
        }
    }
}

/// "The dean agrees (full, clash)". Earlier releases kept only the reason.
fn reason_and_rules(change: &Change) -> Option<String> {
    let values = change.new.as_ref().or(change.old.as_ref())?;
    let reason = values.get(OVERRIDE)?;
    Some(values.get(OVERRIDDEN).map_or(reason.to_string(), |rules| format!("{reason} ({rules})")))
}

/// "Changed student", "Dropped" or "Deleted enrollment in a merge", which drops nobody.
fn what_was_done(change: &Change) -> String {
    let is_merge = change.action == "merge";
    match (change.kind.words().place.as_ref().filter(|_| !is_merge), change.verb()) {
        (Some(place), "added") => place.entered.into(),
        (Some(place), "deleted") => place.left.into(),
        (_, verb) => {
            let (initial, rest) = verb.split_at(1);
            let cause = if is_merge { " in a merge" } else { "" };
            format!("{}{rest} {}{cause}", initial.to_uppercase(), change.kind.noun())
        }
    }
}

/// "1 student and 2 waitlist entries".
pub fn counted(counts: &Counts) -> String {
    let present = counts.0.iter().filter(|(_, count)| *count > 0);
    let words = Vec::from_iter(present.map(|(kind, count)| kind.in_words(*count)));
    if words.is_empty() { counts.to_string() } else { listed(&words) }
}
