//! Students.

use super::{
    fields::{ASSIGNED_NUMBER, EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, date, person_name},
    synonyms::{PERSON, PERSON_NUMBER, ROLE, ROLE_COLUMN, STATUS, STATUS_COLUMN},
};
use crate::{
    Declaration, Description, Grant, InFiles, Kind, Naming, Reach, Related, Role, Synonyms,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[Grant::to_see(
        Role::Instructor,
        Reach::LinkedFrom(Kind::Enrollments, "student"),
        &["name", "last_name", "first_name", "number", "email", "enrollment_date"],
    )],
    related: &[Related {
        add: Some("Enroll"),
        remove: "Drop",
        ..Related::new("Enrollments", Kind::Enrollments, "student")
    }],
    named_by: Naming::Person,
    marks: &[("number", &["number"]), ("name", &["last_name", "first_name"])],
    may_be_optional: &["first_name", "enrollment_date"],
    in_files: InFiles {
        synonyms: &[SYNONYMS, PERSON, ROLE, STATUS],
        own_words: &["student", "pupil", "learner"],
        extras: &[ROLE_COLUMN, STATUS_COLUMN],
        ..InFiles::PLAIN
    },
};

const DESCRIPTION: Description = Description {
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

const SYNONYMS: Synonyms = &[
    ("number", PERSON_NUMBER),
    (
        "enrollment_date",
        "enrollmentdate | enrolled dateenrolled enrolledon dateofenrollment | admissiondate dateofadmission admitdate entrydate matriculationdate | startdate",
    ),
];
