//! One record inside a unit of work: what it held, what it holds now, and what others did to it.

use serde::{Deserialize, Serialize};

use crate::{
    Base, ByField, College, Edit, Field, Kind, Problems, Record, Shape, Value, Values, is_custom,
    merge::merge,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum State {
    Added,
    Unchanged,
    Modified,
    /// Marked to be deleted.
    Deleted,
    /// No longer in the store.
    Detached,
}

/// What someone else did to a field while it was being edited here.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    /// Their change is now part of my input.
    Merged { was: Value },
    /// They changed it to something other than my input, which is kept.
    Contested { theirs: Value },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tracked {
    pub kind: Kind,
    /// `None` until the record is stored.
    pub base: Option<Base>,
    pub original: Values,
    /// The input, just as it was typed or chosen.
    pub current: Values,
    pub problems: Problems,
    pub marks: ByField<Mark>,
    /// `Deleted` or `Detached`, the states that the values cannot tell.
    pub(crate) ended: Option<State>,
    /// See [`Self::pinned`].
    #[serde(default)]
    pub(crate) pinned: bool,
    #[serde(skip, default = "College::plain")]
    college: &'static College,
}

impl Tracked {
    /// A record to add. `presets` do not count as the user's input.
    pub fn added(kind: Kind, presets: Values) -> Self {
        Self::new(kind, None, presets)
    }

    pub fn stored(record: Record) -> Self {
        Self::new(record.kind, Some(record.base()), record.values)
    }

    pub fn new(kind: Kind, base: Option<Base>, original: Values) -> Self {
        let current = original.clone();
        let (problems, marks) = Default::default();
        Self {
            kind,
            base,
            original,
            current,
            problems,
            marks,
            ended: None,
            pinned: false,
            college: College::plain(),
        }
    }

    /// Makes it go by a college's fields and settings. It forgets them when it is sent or stored.
    pub fn follow(&mut self, college: &'static College) {
        self.college = college;
    }

    pub fn shape(&self) -> Shape {
        self.college.shape(self.kind)
    }

    /// The record as it was last read.
    pub fn as_stored(&self) -> Option<Record> {
        let Base { id, version } = self.base?;
        Some(Record { kind: self.kind, id, version, values: self.original.clone() })
    }

    pub fn state(&self) -> State {
        match (self.ended, self.base) {
            (Some(state), _) => state,
            (None, None) => State::Added,
            (None, Some(_)) if self.has_input() => State::Modified,
            (None, Some(_)) => State::Unchanged,
        }
    }

    /// Whether dropping this would lose something that the user entered.
    pub fn has_input(&self) -> bool {
        self.shape().held_fields().any(|field| self.is_changed(field))
    }

    pub fn is_changed(&self, field: &Field) -> bool {
        self.mine(field) != *self.original.of(field.key)
    }

    /// The input as its type, so that `1,000` and `1000.00` are no change from one another.
    fn mine(&self, field: &Field) -> Value {
        let (input, original) = (self.current.of(field.key), self.original.of(field.key));
        match input {
            Value::Text(typed) if input != original && field.target().is_none() => {
                self.college.parse_typed(field, typed).unwrap_or_else(|_| input.clone())
            }
            _ => input.clone(),
        }
    }

    pub fn set(&mut self, field: &Field, input: Value) {
        self.current.set(field.key, input);
        // A message goes as soon as it is answered, but none appears in mid-word.
        if self.problems.has(field.key) {
            self.check_field(field);
        }
    }

    pub fn check_field(&mut self, field: &Field) {
        match self.college.check_typed(field, self.current.of(field.key)) {
            Ok(_) => drop(self.problems.remove(field.key)),
            Err(problem) => self.problems.set(field.key, problem),
        }
    }

    /// Gives up my input for a contested field.
    pub fn use_theirs(&mut self, field: &Field) {
        if let Some(Mark::Contested { theirs }) = self.marks.remove(field.key) {
            self.original.set(field.key, theirs.clone());
            self.current.set(field.key, theirs);
            self.problems.remove(field.key);
        }
    }

    /// The changed fields with their originals, or `None` with `problems` saying what is wrong.
    pub(crate) fn edit(&mut self) -> Option<Edit> {
        let adding = self.base.is_none();
        let fields = self.shape().held_fields().filter(|field| adding || self.is_changed(field));
        let (mut input, mut unclear) = (Values::new(), Problems::new());
        for field in fields {
            match self.college.plain_input(field, self.current.of(field.key)) {
                Ok(plain) => input.set(field.key, plain),
                Err(why) => unclear.set(field.key, why),
            }
        }
        match self.shape().check(self.base.map(|_| &self.original), &input) {
            Ok(values) if unclear.is_empty() => {
                self.problems = Problems::new();
                let original =
                    if adding { Values::new() } else { self.original.for_keys_of(&values) };
                Some(Edit { kind: self.kind, base: self.base, values, original })
            }
            checked => {
                self.problems = checked.err().unwrap_or_default();
                unclear
                    .iter()
                    .for_each(|(key, why)| self.problems.set(key.to_owned(), why.clone()));
                None
            }
        }
    }

    /// Takes on `saved`, keeping whatever was typed since `sent` left. The saved record may hold
    /// someone else's change to such a field, which is then met as in [`Self::observe`].
    pub(crate) fn adopt(&mut self, sent: &Values, saved: Record) {
        let mut before = std::mem::replace(self, Self::stored(saved));
        (self.college, self.pinned) = (before.college, before.pinned);
        let typed = std::mem::replace(&mut before.current, sent.clone());
        for field in self.shape().held_fields() {
            let (key, original) = (field.key, before.original.of(field.key));
            if typed.of(key) == sent.of(key) {
                continue;
            }
            self.current.set(key, typed.of(key).clone());
            let theirs = self.original.of(key).clone();
            if before.base.is_some() && !before.is_changed(field) && theirs != *original {
                match merge(original, &self.mine(field), &theirs) {
                    Some(both) => self.current.set(key, both),
                    None => {
                        self.marks.set(key, Mark::Contested { theirs });
                        self.original.set(key, original.clone());
                    }
                }
            }
        }
    }

    /// Moves onto a newer version after a stopped save. Their changes join my input, and contested
    /// fields keep mine; the next save writes exactly what the form then shows.
    pub fn rebase(&mut self, stored: &Record) {
        for field in self.shape().held_fields() {
            let (key, mine, theirs) = (field.key, self.mine(field), stored.values.of(field.key));
            // A field that has been removed is no longer given, and keeps its value.
            if theirs == self.original.of(key) || is_custom(key) && !stored.values.has(key) {
                continue;
            }
            match merge(self.original.of(key), &mine, theirs) {
                Some(both) if both == mine => drop(self.marks.remove(key)),
                Some(both) => {
                    self.marks.set(key, Mark::Merged { was: self.original.of(key).clone() });
                    self.current.set(key, both);
                }
                None => self.marks.set(key, Mark::Contested { theirs: theirs.clone() }),
            }
        }
        // One that was added a moment ago would otherwise look cleared here, once it is known.
        for (key, theirs) in stored.values.iter().filter(|(key, _)| is_custom(key)) {
            if self.shape().any_field(key).is_none() {
                self.current.set(key.to_owned(), theirs.clone());
            }
        }
        self.original = self.original.with(&stored.values);
        self.base = Some(stored.base());
    }

    /// Takes in a change that was seen live. It is as [`Self::rebase`], except that a contested field
    /// keeps its original: until the user decides, a save still meets the other value as a conflict.
    pub fn observe(&mut self, stored: Option<&Record>) {
        self.ended = stored.is_none().then_some(State::Detached);
        let Some(stored) = stored.filter(|stored| !self.stays_behind(stored)) else { return };
        let before = self.original.clone();
        self.rebase(stored);
        for field in self.shape().held_fields() {
            match self.marks.get(field.key) {
                Some(Mark::Contested { theirs }) if theirs == stored.values.of(field.key) => {
                    self.original.set(field.key, before.of(field.key).clone())
                }
                // Theirs has gone back to the original, so nothing is contested any more.
                Some(Mark::Contested { .. }) => drop(self.marks.remove(field.key)),
                _ => {}
            }
        }
    }

    /// As [`Self::observe`], for a change that I made myself, as by Undo. It is not marked as someone
    /// else's, though it still contests what I have typed since.
    pub fn observe_own(&mut self, stored: &Record) {
        let before = self.marks.clone();
        self.observe(Some(stored));
        for field in self.shape().held_fields() {
            let mark = self.marks.get(field.key);
            if matches!(mark, Some(Mark::Merged { .. })) && mark != before.get(field.key) {
                self.marks.remove(field.key);
            }
        }
    }

    /// Decides a contested field for my input.
    pub fn keep_mine(&mut self, field: &Field) {
        if let Some(Mark::Contested { theirs }) = self.marks.remove(field.key) {
            self.original.set(field.key, theirs);
        }
    }

    pub fn is_contested(&self) -> bool {
        self.marks.iter().any(|(_, mark)| matches!(mark, Mark::Contested { .. }))
    }
}
