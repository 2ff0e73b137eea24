//! Enrollments: a student in a course and a term, with the grade.

use super::fields::{CREDITS, reference};
use crate::{Description, Field, FieldType, Kind, Name, OnDelete};

pub static DESCRIPTION: Description = Description {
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
