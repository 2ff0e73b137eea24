//! Courses.

use super::fields::{CREDITS, NUMBER, reference, text};
use crate::{Description, Field, FieldType, Kind, Name, OnDelete};

pub static DESCRIPTION: Description = Description {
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
