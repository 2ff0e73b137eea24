//! Departments.

use super::fields::{UNIQUE_NAME, date, own_name, reference};
use crate::{Description, Field, FieldType, Kind, OnDelete};

pub static DESCRIPTION: Description = Description {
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
