//! The fields, and the makings of fields, that several kinds have.

use crate::{
    Course, Enrollment, Field, FieldType, Kind, Name, OnDelete, Person, TextStyle, Values,
};

pub const fn styled(key: &'static str, label: &'static str, max: usize, style: TextStyle) -> Field {
    Field::new(key, label, FieldType::Text { max_chars: max, style }).searchable()
}

pub const fn text(key: &'static str, label: &'static str, max_chars: usize) -> Field {
    styled(key, label, max_chars, TextStyle::Plain)
}

pub const fn date(key: &'static str, label: &'static str) -> Field {
    Field::new(key, label, FieldType::Date).required()
}

pub const fn optional_date(key: &'static str, label: &'static str) -> Field {
    Field::new(key, label, FieldType::Date)
}

/// No, unless it is ticked.
pub const fn tick(key: &'static str, label: &'static str, hint: &'static str) -> Field {
    Field::new(key, label, FieldType::YesNo).filled_in(hint)
}

pub const fn reference(
    key: &'static str,
    label: &'static str,
    to: Kind,
    on_delete: OnDelete,
) -> Field {
    Field::new(key, label, FieldType::Reference { to, on_delete })
}

pub const NUMBER: Field = styled(Person::NUMBER, "Number", 30, TextStyle::Code).unique();
pub const ASSIGNED_NUMBER: Field = NUMBER.filled_in("Leave blank to have one assigned.");
pub const FULL_NAME: Field = Field::new(Person::NAME, "Name", FieldType::FullName).derived();
pub const LAST_NAME: Field = text(Person::LAST_NAME, "Last name", 50).not_in_grid();
pub const FIRST_NAME: Field = text(Person::FIRST_NAME, "First name", 50).not_in_grid();
pub const EMAIL: Field = styled(Person::EMAIL, "Email", 254, TextStyle::Email);
pub const UNIQUE_NAME: Field = text("name", "Name", 120).required().unique();
pub const CREDITS: Field = Field::new(Course::CREDITS, "Credits", FieldType::Credits);

pub const SECTION: Field =
    reference(Enrollment::SECTION, "Section", Kind::Sections, OnDelete::Refuse)
        .hint("It fills in the course and the term.");

pub const LINKED_SECTIONS: Field = Field::new(
    Enrollment::LINKED_SECTIONS,
    "Lab and discussion",
    FieldType::Set { of: Kind::Sections },
)
.hint("Those that go with the section, if it has any.");

pub fn person_name(values: &Values) -> Name {
    Name {
        main: values.of(Person::LAST_NAME).to_string(),
        given: values.of(Person::FIRST_NAME).to_string(),
    }
}

pub fn own_name(values: &Values) -> Name {
    Name::plain(values.of(UNIQUE_NAME.key).as_str())
}
