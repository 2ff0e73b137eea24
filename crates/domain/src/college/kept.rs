//! What is kept until the process ends, so that fields can be `&'static`.
//!
//! Each distinct thing is kept once, and shared by every revision, view and trial that has it. So a
//! change costs what it changed, and asking for the same college again costs nothing.

use std::{
    fmt, iter,
    ops::Deref,
    ptr, slice,
    sync::{Mutex, OnceLock, PoisonError},
};

use super::{CustomField, built_in};
use crate::{Alternative, Field, FieldType, Kind, Student};

pub(super) struct Kept<T: 'static>(Mutex<Vec<&'static T>>);

impl<T> Kept<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    /// The one that `key` describes, which is made if there is none yet.
    pub fn of<K>(&self, key: K, is_it: fn(&T, &K) -> bool, make: fn(K) -> T) -> &'static T {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(one) = all.iter().rev().copied().find(|one| is_it(one, &key)) {
            return one;
        }
        let one: &'static T = Box::leak(Box::new(make(key)));
        all.push(one);
        one
    }
}

/// One state of one custom field.
pub(super) struct Definition {
    /// As [`CustomField::written`] gave it.
    pub text: String,
    pub custom: CustomField,
    field: OnceLock<Field>,
}

impl Definition {
    pub fn of(kind: Kind, key: &str, text: &str) -> &'static Self {
        static KEPT: Kept<Definition> = Kept::new();
        KEPT.of(
            (kind, key, text),
            |one, asked| (one.custom.kind, one.custom.key.as_str(), one.text.as_str()) == *asked,
            |(kind, key, text)| Self {
                text: text.into(),
                custom: CustomField::read(kind, key, text),
                field: OnceLock::new(),
            },
        )
    }

    fn field(&'static self) -> Field {
        *self.field.get_or_init(|| self.custom.field())
    }
}

/// The fields of one kind.
pub(super) struct KindFields {
    kind: Kind,
    optional: Vec<&'static str>,
    /// The choices of its class level, if it has one.
    levels: &'static [Alternative],
    own: Vec<&'static Definition>,
    /// The declared ones, the college's own, and last the removed ones.
    pub all: Vec<Field>,
    /// How many come before the removed ones.
    pub shown: usize,
}

impl KindFields {
    pub fn of(
        kind: Kind,
        optional: Vec<&'static str>,
        levels: &'static [Alternative],
        own: Vec<&'static Definition>,
    ) -> &'static Self {
        static KEPT: Kept<KindFields> = Kept::new();
        KEPT.of(
            (kind, optional, levels, own),
            |one, (kind, optional, levels, own)| {
                (one.kind, &one.optional, one.levels) == (*kind, optional, *levels)
                    && one.own.len() == own.len()
                    && iter::zip(&one.own, own).all(|(a, b)| ptr::eq(*a, *b))
            },
            |(kind, optional, levels, own)| Self::new(kind, optional, levels, own),
        )
    }

    fn new(
        kind: Kind,
        optional: Vec<&'static str>,
        levels: &'static [Alternative],
        own: Vec<&'static Definition>,
    ) -> Self {
        let declared = kind.fields().iter().map(|field| Field {
            required: field.required && !optional.contains(&field.key),
            ty: if field.key == Student::CLASS_LEVEL {
                FieldType::Choice(levels)
            } else {
                field.ty
            },
            label: built_in::label_among(kind, field, own.iter().map(|one| &one.custom)),
            ..*field
        });
        let fields = |removed: bool| {
            own.iter().filter(move |one| one.custom.removed == removed).map(|one| one.field())
        };
        let mut all: Vec<Field> = declared.chain(fields(false)).collect();
        let shown = all.len();
        all.extend(fields(true));
        Self { kind, optional, levels, own, all, shown }
    }
}

/// A college's own fields, in the order in which they were added.
///
/// It also serves as a slice. That takes a copy of each field, which is made on first use and kept.
pub struct CustomFields {
    shared: Vec<&'static CustomField>,
    copies: OnceLock<Vec<CustomField>>,
}

impl CustomFields {
    pub(super) fn of(all: &[&'static Definition]) -> &'static Self {
        let shared = all.iter().map(|one| &one.custom).collect();
        Box::leak(Box::new(Self { shared, copies: OnceLock::new() }))
    }

    pub fn iter(&self) -> iter::Copied<slice::Iter<'_, &'static CustomField>> {
        self.shared.iter().copied()
    }

    pub fn len(&self) -> usize {
        self.shared.len()
    }

    pub fn is_empty(&self) -> bool {
        self.shared.is_empty()
    }

    pub fn last(&self) -> Option<&'static CustomField> {
        self.shared.last().copied()
    }
}

impl Deref for CustomFields {
    type Target = [CustomField];

    fn deref(&self) -> &[CustomField] {
        self.copies.get_or_init(|| self.iter().cloned().collect())
    }
}

impl<'a> IntoIterator for &'a CustomFields {
    type Item = &'static CustomField;
    type IntoIter = iter::Copied<slice::Iter<'a, &'static CustomField>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl PartialEq for CustomFields {
    fn eq(&self, other: &Self) -> bool {
        self.shared == other.shared
    }
}

impl fmt::Debug for CustomFields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.shared.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use std::ptr;

    use crate::{College, CustomField, CustomType, Kind, Params, Role, SettingsChange};

    fn with_field(college: &'static College, label: &str) -> &'static College {
        let field = CustomField {
            choices: (0..500).map(|number| vec![format!("{label} {number}")]).collect(),
            for_instructors: label == "Open",
            ..CustomField::new(Kind::Students, label, CustomType::Choice)
        };
        SettingsChange::adding(college, &field).checked(college).unwrap().applied_to(college)
    }

    #[test]
    fn later_revisions_and_their_views_share_what_they_did_not_change() {
        let first = with_field(College::plain(), "Open");
        let last = (0..20).fold(first, |college, nth| with_field(college, &format!("No {nth}")));
        let stored = College::of(99, Params::parse(&last.definition.to_string()));
        let view = stored.seen_by(Some(Role::Instructor));
        assert_eq!((stored.custom.len(), view.custom.len()), (21, 1));
        let places = |college: &'static College| {
            let students = college.shape(Kind::Students);
            (
                ptr::from_ref(students.custom("custom_open").unwrap()),
                students.field("custom_open").unwrap().alternatives().as_ptr(),
                college.definition.of("students.custom_open").as_ptr(),
                college.shape(Kind::Courses).fields().as_ptr(),
            )
        };
        for college in [last, stored, view] {
            assert_eq!(places(college), places(first));
        }
    }

    #[test]
    fn the_same_trial_again_is_the_same_college() {
        let [one, again, other] =
            ["Trial", "Trial", "Other trial"].map(|label| with_field(College::plain(), label));
        assert!(ptr::eq(one, again) && one != other);
        assert!(ptr::eq(one, College::of(1, Params::parse(&one.definition.to_string()))));
        assert_eq!(College::of(2, one.definition.clone()).revision, 2);
    }

    #[test]
    fn a_colleges_own_fields_serve_as_a_slice() {
        let college = with_field(with_field(College::plain(), "First"), "Second");
        let all: &'static [CustomField] = college.custom;
        assert_eq!([&all[0].label, &college.custom[1].label], ["First", "Second"]);
    }
}
