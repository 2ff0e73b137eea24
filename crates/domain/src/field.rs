//! What can be declared about a field. The declarations themselves are in `kinds/`.

use crate::{Kind, Value, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldType {
    Text {
        max_chars: usize,
        style: TextStyle,
    },
    Date,
    Money,
    Credits,
    Grade,
    Reference {
        to: Kind,
        on_delete: OnDelete,
    },
    /// Any number of records of one kind. A deleted record leaves the set.
    Set {
        of: Kind,
    },
    /// The record's own name, computed from its other fields.
    FullName,
    /// The number of a course's enrollments, in the term that its list is filtered by.
    HeadCount,
    Number,
    YesNo,
    /// One of these, held as its text.
    Choice(&'static [Alternative]),
    Gpa,
    /// A whole number, from 0.
    Count,
    Moment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alternative {
    /// As records, files and the API have it.
    pub text: &'static str,
    pub label: &'static str,
    /// What it was called before, which still means it.
    pub former: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextStyle {
    Plain,
    /// An identifier whose digits sort as numbers: `CS 9` before `CS 101`.
    Code,
    Email,
    Phone,
    /// Several lines.
    Long,
    /// As [`crate::registration::Meetings`] reads it.
    Meetings,
}

/// What becomes of a record when the one that it refers to is deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnDelete {
    GoAlong,
    Clear,
    Refuse,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub ty: FieldType,
    pub required: bool,
    /// No two records share a value, whatever its letter case.
    pub unique: bool,
    pub searchable: bool,
    pub sortable: bool,
    /// Whether the record holds this field itself. Others are derived, and can only be read.
    pub editable: bool,
    pub in_grid: bool,
    /// The store supplies a value when this is left blank.
    pub filled_in: bool,
    /// False for a field that only lists know: a filter or a count through other records.
    pub in_record: bool,
    /// Shown under the field's input.
    pub hint: &'static str,
}

impl Field {
    /// Whether a college's own field may have this one's label. Colleges had such fields, and files
    /// and scripts that make them, before these were built in. [`Kind::shares_label`] knows of more.
    pub fn shares_label(&self) -> bool {
        ["section", "prerequisites", "registration_opens", "registration_closes", "max_credits"]
            .contains(&self.key)
    }

    /// The label that files, and a college's own fields, are compared with. It is the one that the
    /// field was released with, so that a header keeps its meaning when a page's words change.
    pub fn header(&self) -> &'static str {
        match self.key {
            "number" => "Number",
            "code" => "Code",
            "max_credits" => "Most credits",
            _ => self.label,
        }
    }

    /// The label for use inside a sentence: `student ID`, `last name`.
    pub fn in_sentence(&self) -> String {
        let word = |word: &str| match word.len() > 1 && !word.contains(char::is_lowercase) {
            true => word.to_owned(),
            false => text::lower(word),
        };
        Vec::from_iter(self.label.split(' ').map(word)).join(" ")
    }

    pub const fn new(key: &'static str, label: &'static str, ty: FieldType) -> Self {
        Self {
            key,
            label,
            ty,
            required: false,
            unique: false,
            searchable: false,
            sortable: !matches!(ty, FieldType::Set { .. }),
            editable: true,
            in_grid: true,
            filled_in: false,
            in_record: true,
            hint: "",
        }
    }

    pub(crate) const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub(crate) const fn unique(self) -> Self {
        Self { unique: true, ..self }
    }

    pub(crate) const fn searchable(self) -> Self {
        Self { searchable: true, ..self }
    }

    pub(crate) const fn derived(self) -> Self {
        Self { editable: false, ..self }
    }

    pub(crate) const fn not_in_grid(self) -> Self {
        Self { in_grid: false, ..self }
    }

    pub(crate) const fn lists_only(self) -> Self {
        let sortable = !matches!(self.ty, FieldType::Reference { .. });
        Self { editable: false, in_grid: false, in_record: false, sortable, ..self }
    }

    pub(crate) const fn filled_in(self, hint: &'static str) -> Self {
        Self { filled_in: true, hint, ..self }
    }

    pub(crate) const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    /// The kind of record that this field's links point at.
    pub fn target(&self) -> Option<Kind> {
        match self.ty {
            FieldType::Reference { to, .. } | FieldType::Set { of: to } => Some(to),
            _ => None,
        }
    }

    /// For a set, [`Kind::on_delete`] knows better.
    pub fn on_delete(&self) -> OnDelete {
        match self.ty {
            FieldType::Reference { on_delete, .. } => on_delete,
            _ => OnDelete::Clear,
        }
    }

    pub fn is_set(&self) -> bool {
        matches!(self.ty, FieldType::Set { .. })
    }

    pub fn is_number(&self) -> bool {
        self.ty == FieldType::HeadCount
            || self.is_ranged() && !matches!(self.ty, FieldType::Date | FieldType::Moment)
    }

    /// Whether the filters `.is` and `.not` apply. A full name is matched by its two parts.
    pub fn has_whole_value(&self) -> bool {
        self.in_record && self.ty != FieldType::FullName
    }

    /// Whether the field is filtered by a range.
    pub fn is_ranged(&self) -> bool {
        use FieldType::{Count, Credits, Date, Gpa, Moment, Money, Number};
        matches!(self.ty, Money | Credits | Date | Number | Gpa | Count | Moment)
    }

    /// Whether the store works it out from other records, as it does a GPA.
    pub fn is_figure(&self) -> bool {
        use FieldType::{Choice, Count, Credits, Gpa};
        !self.editable && matches!(self.ty, Gpa | Credits | Count | Choice(_))
    }

    /// Whether it is a figure of the term that a list is narrowed to.
    pub fn is_of_term(&self) -> bool {
        self.is_figure() && !self.in_record
    }

    pub fn alternatives(&self) -> &'static [Alternative] {
        if let FieldType::Choice(alternatives) = self.ty { alternatives } else { &[] }
    }

    /// What it holds when it is left blank.
    pub fn default_value(&self) -> Value {
        match self.ty {
            FieldType::Choice([first, ..]) if self.filled_in => Value::text(first.text),
            FieldType::YesNo if self.filled_in => Value::YesNo(false),
            _ => Value::Empty,
        }
    }

    pub fn style(&self) -> Option<TextStyle> {
        match self.ty {
            FieldType::Text { style, .. } => Some(style),
            _ => None,
        }
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
