//! A change of the log, as a person reads it.

use registrar_domain::{Change, College, Field, History, registration::OVERRIDE};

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
        let (initial, rest) = change.verb().split_at(1);
        let cause = if change.action == "merge" { " in a merge" } else { "" };
        Self {
            batch: change.batch,
            when: college.minute(&change.at),
            who: change.who.clone(),
            kind: change.kind,
            record: change.record,
            name: change.name.clone(),
            verb: format!("{}{rest} {}{cause}", initial.to_uppercase(), change.kind.singular()),
            fields: shape.editable_fields().filter_map(changed).collect(),
            reason: change.new.as_ref().and_then(|new| Some(new.get(OVERRIDE)?.to_string())),
            remedy,
        }
    }
}
