//! A kind as one college has it. [`Kind`] itself knows only what is declared.

use std::fmt;

use super::{College, CustomField, is_custom};
use crate::{Field, Kind, Role, Student, TextStyle, Value, Values, registration::Meetings};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub kind: Kind,
    pub college: &'static College,
}

impl Shape {
    /// Another kind of the same college.
    #[must_use]
    pub fn of(self, kind: Kind) -> Self {
        self.college.shape(kind)
    }

    /// The declared fields, and then the college's own.
    pub fn fields(self) -> &'static [Field] {
        let fields = self.college.fields[self.kind as usize];
        &fields.all[..fields.shown]
    }

    /// As [`Self::fields`], with the removed ones, whose values records still hold.
    pub fn all_fields(self) -> &'static [Field] {
        &self.college.fields[self.kind as usize].all
    }

    pub fn editable_fields(self) -> impl Iterator<Item = &'static Field> + Clone {
        self.fields().iter().filter(|field| field.editable)
    }

    /// All that a record holds itself: the editable fields, and the removed ones.
    pub fn held_fields(self) -> impl Iterator<Item = &'static Field> + Clone {
        self.all_fields().iter().filter(|field| field.editable)
    }

    /// The removed ones too.
    pub fn custom_fields(self) -> &'static [Field] {
        &self.all_fields()[self.kind.fields().len()..]
    }

    pub fn field(self, key: &str) -> Option<&'static Field> {
        self.fields().iter().find(|field| field.key == key)
    }

    /// As [`Self::field`], removed or not.
    pub fn any_field(self, key: &str) -> Option<&'static Field> {
        self.all_fields().iter().find(|field| field.key == key)
    }

    pub fn custom(self, key: &str) -> Option<&'static CustomField> {
        self.college.custom.iter().find(|one| one.kind == self.kind && one.key == key)
    }

    /// Every field, of any kind, in which records hold links to this kind.
    pub fn referrers(self) -> Vec<(Self, &'static Field)> {
        let fields = |kind| self.of(kind).held_fields().map(move |field| (self.of(kind), field));
        let all = Kind::ALL.into_iter().flat_map(fields);
        all.filter(|(_, field)| field.target() == Some(self.kind)).collect()
    }

    /// As [`Role::reads`]. Nobody reads a removed field.
    pub fn reads(self, role: Role, key: &str) -> bool {
        if !is_custom(key) {
            return role.reads(self.kind, key);
        }
        self.custom(key).is_some_and(|field| {
            let is_opened = role == Role::Instructor && field.for_instructors;
            !field.removed && (role.sees_everything() || is_opened && role.sees(self.kind))
        })
    }

    /// Gives a record what follows from its other values under the college's settings.
    pub fn derive(self, values: &mut Values) {
        if let Some(earned) = values.of(Student::CREDITS_EARNED).credits() {
            let level = self.college.class_levels.of(earned);
            values.set(Student::CLASS_LEVEL, Value::text(&*level.name));
        }
    }

    /// A field's value as the college's people read it.
    pub fn shown(self, field: &Field, value: &Value) -> String {
        let chosen = field.alternatives().iter().find(|one| one.text == value.as_str());
        match value {
            Value::Money(amount) => self.college.money(*amount),
            Value::Number(_) | Value::Credits(_) | Value::Gpa(_) => self.college.input(value),
            Value::Grade(grade) => self.college.grade(*grade),
            Value::Date(_) | Value::Moment(_) => self.college.input(value),
            Value::Text(text) if field.style() == Some(TextStyle::Meetings) => {
                Meetings::stored(text)
                    .map_or_else(|| text.clone(), |all| self.college.meetings(&all))
            }
            _ => chosen.map_or_else(|| value.to_string(), |one| one.label.into()),
        }
    }

    /// As [`Self::shown`], for use inside a sentence.
    pub fn in_words(self, key: &str, value: &Value) -> String {
        let field = self.any_field(key).filter(|_| !value.is_empty());
        field.map_or_else(|| value.in_words(), |field| self.shown(field, value))
    }
}

impl From<Kind> for Shape {
    fn from(kind: Kind) -> Self {
        College::plain().shape(kind)
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}
