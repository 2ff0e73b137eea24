//! Departments.

use super::{
    fields::{UNIQUE_NAME, date, own_name, reference},
    synonyms::{STATUS, STATUS_COLUMN},
};
use crate::{
    Declaration, Department, Description, Field, FieldGroup, FieldType, Grant, GrantScope, InFiles,
    Kind, Naming, OnDelete, OnPages, Related, Role, Signs, Synonyms,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(Role::Instructor, GrantScope::All, &["name", "start_date", "administrator"]),
        Grant::to_see(Role::Student, GrantScope::All, &["name", "start_date", "administrator"]),
    ],
    related: &[Related {
        add: Some("New course"),
        ..Related::new("Courses", Kind::Courses, "department")
    }],
    named_by: Naming::Name,
    marks: &[("name", &["name"])],
    may_be_optional: &["budget", "start_date"],
    later: &[],
    on_pages: OnPages {
        summary: &["administrator", "budget"],
        groups: &[FieldGroup { title: "About the department", keys: &["name", "start_date"] }],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, STATUS],
        own_words: &["department"],
        extras: &[STATUS_COLUMN],
        signs: Signs {
            words: &["dept", "division"],
            needs: &[&["name"]],
            headers: &[("name", "school division")],
            telling: &["budget", "administrator"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "departments",
    singular: "department",
    title: "Departments",
    fields: &[
        UNIQUE_NAME,
        Field::new(Department::BUDGET, "Budget", FieldType::Money).required(),
        date("start_date", "Start date"),
        reference("administrator", "Administrator", Kind::Instructors, OnDelete::Clear),
    ],
    default_sort: "name",
    name: own_name,
    rule: |_| None,
    unique_together: &[],
};

const SYNONYMS: Synonyms = &[
    ("name", "name | @ | title description | fullname displayname"),
    ("budget", "budget | annualbudget"),
    ("start_date", "startdate | start starts begin begindate founded established | from"),
    ("administrator", "administrator | admin chair head chairperson headofdepartment"),
];
