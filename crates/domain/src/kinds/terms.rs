//! Terms.

use super::{
    fields::{UNIQUE_NAME, date, own_name},
    synonyms::{STATUS, STATUS_COLUMN, YEAR_COLUMN},
};
use crate::{
    Declaration, Description, Grant, InFiles, Kind, Naming, Reach, Related, Role, Signs, Synonyms,
    Value,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[Grant::to_see(Role::Instructor, Reach::All, &["name", "start_date", "end_date"])],
    related: &[
        Related::new("Courses and head counts", Kind::Courses, "term"),
        Related::new("Students", Kind::Students, "term"),
    ],
    named_by: Naming::Name,
    marks: &[("name", &["name"])],
    may_be_optional: &[],
    in_files: InFiles {
        synonyms: &[SYNONYMS, STATUS],
        own_words: &["term", "semester", "session"],
        extras: &[YEAR_COLUMN, STATUS_COLUMN],
        // Terms are planned years ahead.
        first_short_year: 1970,
        signs: Signs {
            words: &["quarter", "calendar"],
            needs: &[&["name"], &["start_date", "end_date"]],
            headers: &[],
            telling: &["start_date", "end_date"],
        },
        ..InFiles::PLAIN
    },
};

const DESCRIPTION: Description = Description {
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

const SYNONYMS: Synonyms = &[
    ("name", "name | @ | title description | fullname displayname | code"),
    (
        "start_date",
        "startdate | start starts begin begins begindate firstday classesbegin classesstart | from",
    ),
    ("end_date", "enddate | end ends lastday classesend | until to"),
    ("year", "year"),
];
