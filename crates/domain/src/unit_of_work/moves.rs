//! A grade is given to one student in one course and term. If its enrollment is moved while it is being
//! typed, the two edits touch different fields, and yet they contradict each other.

use crate::{
    Edit, Field, FieldType, Kind, Mark, Record, State, Tracked, is_custom,
    text::{listed, lower},
};

fn grade_of(kind: Kind) -> Option<&'static Field> {
    kind.fields().iter().find(|field| field.ty == FieldType::Grade)
}

/// The keys that say whose grade a record holds, and for what. Other kinds have none.
fn place(kind: Kind) -> &'static [&'static str] {
    if grade_of(kind).is_some() { kind.describe().unique_together } else { &[] }
}

/// A college's own fields of an enrollment, such as a midterm, are as personal as its grade.
fn is_result(kind: Kind, key: &str) -> bool {
    grade_of(kind).is_some_and(|grade| grade.key == key || is_custom(key))
}

fn premises(kind: Kind, changed: &[&str]) -> Vec<&'static str> {
    let mut keys = Vec::new();
    if changed.iter().any(|key| is_result(kind, key)) {
        keys.extend(place(kind));
    }
    if changed.iter().any(|key| place(kind).contains(key)) {
        keys.extend(grade_of(kind).map(|grade| grade.key));
    }
    keys.retain(|key| !changed.contains(key));
    keys
}

impl Edit {
    /// The fields that this leaves alone, and that must still be as its author saw them: the student,
    /// course and term for a grade, and the grade for a move.
    pub fn premises(&self) -> Vec<&'static str> {
        premises(self.kind, &Vec::from_iter(self.values.iter().map(|(key, _)| key)))
    }
}

impl Tracked {
    /// For a row that is shown only as one student's in one roster. Once moved, it counts as gone.
    #[must_use]
    pub fn pinned(mut self) -> Self {
        self.pinned = true;
        self
    }

    /// Says where the record has gone, while input that was meant for its old place awaits a decision.
    pub fn move_in_words(&self) -> Option<String> {
        let moved = |key: &&str| {
            let Some(Mark::Merged { was }) = self.marks.get(key) else { return None };
            let [now, was] =
                [self.original.of(key), was].map(|value| self.shape().in_words(key, value));
            Some(format!(
                "its {} is now {now} instead of {was}",
                lower(self.kind.field(key)?.label)
            ))
        };
        let moves = Vec::from_iter(place(self.kind).iter().filter_map(moved));
        (self.is_contested() && !moves.is_empty())
            .then(|| format!("This {} was moved: {}.", self.kind.singular(), listed(&moves)))
    }

    fn changed_keys(&self) -> Vec<&'static str> {
        let changed = self.shape().held_fields().filter(|field| self.is_changed(field));
        changed.map(|field| field.key).collect()
    }

    fn differs(&self, stored: &Record, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.original.of(key) != stored.values.of(key))
    }

    /// Whether a change that was seen live must not be taken in, so that the next save still meets it.
    pub(crate) fn stays_behind(&mut self, stored: &Record) -> bool {
        self.detach_if_moved(stored)
            || self.differs(stored, &premises(self.kind, &self.changed_keys()))
    }

    fn detach_if_moved(&mut self, stored: &Record) -> bool {
        let has_left = self.pinned && self.differs(stored, place(self.kind));
        if has_left {
            self.ended = Some(State::Detached);
        }
        has_left
    }

    /// As [`Self::rebase`]. Where the record was moved, what was typed for its old place is contested.
    pub(super) fn meet(&mut self, stored: &Record) {
        if self.detach_if_moved(stored) {
            return;
        }
        let (kind, mut typed) = (self.kind, self.changed_keys());
        let is_moved = self.differs(stored, place(kind));
        self.rebase(stored);
        typed.retain(|key| is_moved && is_result(kind, key) && self.changed_keys().contains(key));
        for key in typed {
            self.marks.set(key, Mark::Contested { theirs: stored.values.of(key).clone() });
        }
    }
}
