//! Permits: leave for one student to register for one section.

use super::{
    fields::{reference, tick},
    synonyms::{PERSON_NUMBER, TERM},
};
use crate::{
    Declaration, Description, FieldGroup, Grant, GrantScope, InFiles, Kind, Name, Naming, OnDelete,
    OnPages, Permit, Role, Section, Signs, Synonyms, Words,
};

const ALL: &[&str] =
    &["student", "course", "term", "section", "without_prerequisites", "over_capacity"];

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant {
            role: Role::Instructor,
            records: GrantScope::OwnSection(Permit::SECTION),
            sees: ALL,
            changes: &[Permit::WITHOUT_PREREQUISITES, Permit::OVER_CAPACITY],
            adds: true,
            sees_history: false,
        },
        Grant::to_see(Role::Student, GrantScope::Own("student"), ALL),
    ],
    related: &[],
    named_by: Naming::Nothing,
    marks: &[("student", &["student"]), ("section", &["section"])],
    may_be_optional: &[],
    later: &[],
    on_pages: OnPages {
        summary: &["student", "course", "term", "section"],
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
        reference(Section::COURSE, "Course", Kind::Courses, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(Section::TERM, "Term", Kind::Terms, OnDelete::Refuse).required(),
        reference(Permit::SECTION, "Section", Kind::Sections, OnDelete::GoAlong)
            .required()
            .hint("It fills in the course and the term."),
        tick(
            Permit::WITHOUT_PREREQUISITES,
            "Without prerequisites",
            "The student may register without the course’s prerequisites.",
        ),
        tick(Permit::OVER_CAPACITY, "Over capacity", "The student may register though it is full."),
    ],
    default_sort: "student",
    name: |values| {
        Name::plain(format!("{} for {}", values.of(Permit::STUDENT), values.of(Section::COURSE)))
    },
    rule: |_| None,
    unique_together: &[Permit::STUDENT, Permit::SECTION],
};

const SYNONYMS: Synonyms = &[
    ("student", "@"),
    ("student", PERSON_NUMBER),
    ("course", "course | coursenumber coursecode"),
    ("section", "section | sectioncode"),
    ("without_prerequisites", "withoutprerequisites"),
    ("over_capacity", "overcapacity"),
];
