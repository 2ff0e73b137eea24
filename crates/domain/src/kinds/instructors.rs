//! Instructors, and the courses that they teach.

use super::fields::{
    ASSIGNED_NUMBER, EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, date, person_name, text,
};
use crate::{Description, Field, FieldType, Kind};

pub static DESCRIPTION: Description = Description {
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
