//! Permits: leave for one student to register for one section.

use super::{
    fields::{reference, tick},
    synonyms::{PERSON_NUMBER, TERM},
};
use crate::{
    Declaration, Description, FieldGroup, Grant, GrantScope, InFiles, Kind, Name, Naming, OnDelete,
    OnPages, Permit, Role, Signs, Synonyms, Words,
};

const ALL: &[&str] = &["student", "section", "without_prerequisites", "over_capacity"];

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[Grant::to_see(Role::Student, GrantScope::Own("student"), ALL)],
    related: &[],
    named_by: Naming::Nothing,
    marks: &[("student", &["student"]), ("section", &["section"])],
    may_be_optional: &[],
    on_pages: OnPages {
        summary: &["student", "section"],
        groups: &[FieldGroup {
            title: "What else it allows",
            keys: &["without_prerequisites", "over_capacity"],
        }],
        words: Words { remove: "Take back", removed: "Taken back", ..Words::PLAIN },
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, TERM],
        own_words: &["student"],
        sheet_words: Some(&["permit"]),
        signs: Signs {
            words: &[],
            needs: &[&["student"], &["section"], &["without_prerequisites", "over_capacity"]],
            headers: &[],
            telling: ALL,
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "permits",
    singular: "permit",
    title: "Permits",
    fields: &[
        reference(Permit::STUDENT, "Student", Kind::Students, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(Permit::SECTION, "Section", Kind::Sections, OnDelete::GoAlong).required(),
        tick(
            Permit::WITHOUT_PREREQUISITES,
            "Without prerequisites",
            "The student may register without the course’s prerequisites.",
        ),
        tick(Permit::OVER_CAPACITY, "Over capacity", "The student may register though it is full."),
    ],
    default_sort: "student",
    name: |values| {
        Name::plain(format!("{} for {}", values.of(Permit::STUDENT), values.of(Permit::SECTION)))
    },
    rule: |_| None,
    unique_together: &[Permit::STUDENT, Permit::SECTION],
};

const SYNONYMS: Synonyms = &[
    ("student", "@"),
    ("student", PERSON_NUMBER),
    ("section", "section | sectioncode"),
    ("without_prerequisites", "withoutprerequisites"),
    ("over_capacity", "overcapacity"),
];
