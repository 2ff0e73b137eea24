//! Each kind of record, described once. Pages and queries are written against these descriptions.

use crate::{Description, Field, FieldType, Kind, Name, OnDelete, TextStyle, Value, Values};

const fn styled(key: &'static str, label: &'static str, max: usize, style: TextStyle) -> Field {
    Field::new(key, label, FieldType::Text { max_chars: max, style }).searchable()
}

const fn text(key: &'static str, label: &'static str, max_chars: usize) -> Field {
    styled(key, label, max_chars, TextStyle::Plain)
}

const fn date(key: &'static str, label: &'static str) -> Field {
    Field::new(key, label, FieldType::Date).required()
}

const fn reference(key: &'static str, label: &'static str, to: Kind, on_delete: OnDelete) -> Field {
    Field::new(key, label, FieldType::Reference { to, on_delete })
}

const NUMBER: Field = styled("number", "Number", 30, TextStyle::Code).unique();
const ASSIGNED_NUMBER: Field = NUMBER.filled_in("Leave blank to have one assigned.");
const FULL_NAME: Field = Field::new("name", "Name", FieldType::FullName).derived();
const LAST_NAME: Field = text("last_name", "Last name", 50).not_in_grid();
const FIRST_NAME: Field = text("first_name", "First name", 50).not_in_grid();
const EMAIL: Field = styled("email", "Email", 254, TextStyle::Email);
const UNIQUE_NAME: Field = text("name", "Name", 120).required().unique();
const CREDITS: Field = Field::new("credits", "Credits", FieldType::Credits);

fn person_name(values: &Values) -> Name {
    Name { main: values.of("last_name").to_string(), given: values.of("first_name").to_string() }
}

fn own_name(values: &Values) -> Name {
    Name::plain(values.of("name").as_str())
}

pub static STUDENTS: Description = Description {
    slug: "students",
    singular: "student",
    title: "Students",
    fields: &[
        FULL_NAME,
        LAST_NAME.required(),
        FIRST_NAME.required(),
        ASSIGNED_NUMBER,
        EMAIL,
        date("enrollment_date", "Enrollment date"),
    ],
    default_sort: "name",
    name: person_name,
    rule: |_| None,
    unique_together: &[],
};

pub static INSTRUCTORS: Description = Description {
    slug: "instructors",
    singular: "instructor",
    title: "Instructors",
    fields: &[
        FULL_NAME,
        LAST_NAME.required(),
        FIRST_NAME.required(),
        ASSIGNED_NUMBER,
        EMAIL,
        date("hire_date", "Hire date"),
        text("office", "Office", 50),
        Field::new("courses", "Courses", FieldType::Set { of: Kind::Courses }),
    ],
    default_sort: "name",
    name: person_name,
    rule: |_| None,
    unique_together: &[],
};

pub static DEPARTMENTS: Description = Description {
    slug: "departments",
    singular: "department",
    title: "Departments",
    fields: &[
        UNIQUE_NAME,
        Field::new("budget", "Budget", FieldType::Money).required(),
        date("start_date", "Start date"),
        reference("administrator", "Administrator", Kind::Instructors, OnDelete::Clear),
    ],
    default_sort: "name",
    name: own_name,
    rule: |_| None,
    unique_together: &[],
};

pub static COURSES: Description = Description {
    slug: "courses",
    singular: "course",
    title: "Courses",
    fields: &[
        NUMBER.required().hint("Your own, like 1050 or CS 101."),
        text("title", "Title", 120).required(),
        CREDITS.required(),
        reference("department", "Department", Kind::Departments, OnDelete::GoAlong).required(),
        Field::new("instructors", "Instructors", FieldType::Set { of: Kind::Instructors })
            .derived(),
        reference("term", "Term", Kind::Terms, OnDelete::Clear).lists_only(),
        Field::new("enrolled", "Head count", FieldType::HeadCount).lists_only(),
    ],
    default_sort: "number",
    name: |values| Name::plain(format!("{} {}", values.of("number"), values.of("title"))),
    rule: |_| None,
    unique_together: &[],
};

pub static TERMS: Description = Description {
    slug: "terms",
    singular: "term",
    title: "Terms",
    fields: &[UNIQUE_NAME, date("start_date", "Start date"), date("end_date", "End date")],
    default_sort: "-start_date",
    name: own_name,
    rule: |values| match (values.of("start_date"), values.of("end_date")) {
        (Value::Date(start), Value::Date(end)) if end <= start => {
            Some(("end_date", "A term must end after it starts."))
        }
        _ => None,
    },
    unique_together: &[],
};

pub static ENROLLMENTS: Description = Description {
    slug: "enrollments",
    singular: "enrollment",
    title: "Enrollments",
    fields: &[
        reference("student", "Student", Kind::Students, OnDelete::GoAlong).required().searchable(),
        reference("course", "Course", Kind::Courses, OnDelete::GoAlong).required().searchable(),
        reference("term", "Term", Kind::Terms, OnDelete::Refuse),
        Field::new("grade", "Grade", FieldType::Grade),
        CREDITS.filled_in("Copied from the course, unless you enter others."),
        reference("department", "Department", Kind::Departments, OnDelete::Clear).lists_only(),
    ],
    default_sort: "student",
    name: |values| Name::plain(format!("{} in {}", values.of("student"), values.of("course"))),
    rule: |_| None,
    unique_together: &["student", "course", "term"],
};

pub static CONTACTS: Description = Description {
    slug: "contacts",
    singular: "contact",
    title: "Contacts",
    fields: &[
        FULL_NAME,
        FIRST_NAME,
        LAST_NAME,
        styled("phone", "Phone", 50, TextStyle::Phone),
        EMAIL,
        text("street", "Street", 200),
        text("city", "City", 100),
        text("state", "State", 100),
        text("zip_code", "ZIP code", 30),
        text("country", "Country", 100),
    ],
    default_sort: "name",
    name: person_name,
    rule: |values| {
        let nameless = values.of("first_name").is_empty() && values.of("last_name").is_empty();
        nameless.then_some(("last_name", "Enter a first name, a last name or both."))
    },
    unique_together: &[],
};
