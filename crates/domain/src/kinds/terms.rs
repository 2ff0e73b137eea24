//! Terms.

use super::fields::{UNIQUE_NAME, date, own_name};
use crate::{Description, Value};

pub static DESCRIPTION: Description = Description {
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
