//! Contacts: people outside the college.

use super::fields::{EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, person_name, styled, text};
use crate::{Description, TextStyle};

pub static DESCRIPTION: Description = Description {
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
