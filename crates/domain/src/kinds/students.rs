//! Students.

use super::fields::{ASSIGNED_NUMBER, EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, date, person_name};
use crate::Description;

pub static DESCRIPTION: Description = Description {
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
