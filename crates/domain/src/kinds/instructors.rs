//! Instructors, and the courses that they teach.

use super::{
    fields::{ASSIGNED_NUMBER, EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, date, person_name, text},
    synonyms::{PERSON, PERSON_NUMBER, ROLE, ROLE_COLUMN, STATUS, STATUS_COLUMN},
};
use crate::{
    Declaration, Description, Field, FieldGroup, FieldType, Grant, GrantScope, InFiles, Instructor,
    Kind, Naming, OnPages, Related, Role, Shortcut, Signs, Synonyms,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(
            Role::Instructor,
            GrantScope::All,
            &[
                "name",
                "last_name",
                "first_name",
                "number",
                "email",
                "hire_date",
                "office",
                "courses",
            ],
        ),
        Grant::to_see(
            Role::Student,
            GrantScope::All,
            &["name", "last_name", "first_name", "number", "email", "office", "courses"],
        ),
    ],
    related: &[
        Related::new("Courses", Kind::Courses, "instructors"),
        Related::new("Sections", Kind::Sections, "instructors"),
    ],
    named_by: Naming::Person,
    marks: &[("number", &["number"]), ("name", &["last_name", "first_name"])],
    may_be_optional: &["first_name", "hire_date"],
    later: &[],
    on_pages: OnPages {
        summary: &["number", "email", "office"],
        groups: &[
            FieldGroup { title: "Personal details", keys: &["last_name", "first_name"] },
            FieldGroup { title: "Employment", keys: &["hire_date", "courses"] },
        ],
        for_one: &[Shortcut {
            label: "Timetable",
            path: "/instructors/:id/timetable",
            shown_to: |role| role.sees(Kind::Instructors),
        }],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, PERSON, ROLE, STATUS],
        own_words: &[
            "instructor",
            "teacher",
            "faculty",
            "staff",
            "employee",
            "lecturer",
            "professor",
        ],
        extras: &[ROLE_COLUMN, STATUS_COLUMN],
        signs: Signs {
            words: &["tutor", "teaching"],
            needs: &[&["name", "last_name", "number"]],
            headers: &[("number", "staffref")],
            telling: &["number", "hire_date", "office", "courses"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "instructors",
    singular: "instructor",
    title: "Instructors",
    fields: &[
        FULL_NAME,
        LAST_NAME.required(),
        FIRST_NAME.required(),
        Field { label: "Instructor ID", ..ASSIGNED_NUMBER },
        EMAIL,
        date("hire_date", "Hire date"),
        text(Instructor::OFFICE, "Office", 50),
        Field::new(Instructor::COURSES, "Courses", FieldType::Set { of: Kind::Courses })
            .hint("They can grade every student of these. For a single section, name them on that section."),
    ],
    default_sort: "name",
    name: person_name,
    rule: |_| None,
    unique_together: &[],
};

const SYNONYMS: Synonyms = &[
    ("number", PERSON_NUMBER),
    (
        "hire_date",
        "hiredate | hired datehired dateofhire hiredon | startdate joiningdate dateofjoining",
    ),
    (
        "office",
        "office | officelocation officeassignment officeroom officenumber | room roomnumber | location",
    ),
    ("courses", "courses | coursestaught teaches"),
];
