//! Waits: a student's place on the waitlist of a section.

use super::{
    fields::{CREDITS, LINKED_SECTIONS, SECTION, reference},
    synonyms::{PERSON_NUMBER, TERM},
};
use crate::{
    Declaration, Description, Field, FieldGroup, FieldType, Grant, GrantScope, InFiles, Kind, Name,
    Naming, OnDelete, OnPages, PlaceWords, Role, Signs, Synonyms, WaitlistEntry, Words,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[Grant::to_see(
        Role::Student,
        GrantScope::Own("student"),
        &["student", "course", "term", "section", "since", "linked_sections", "credits"],
    )],
    related: &[],
    named_by: Naming::Nothing,
    marks: &[("student", &["student"]), ("section", &["section"])],
    may_be_optional: &[],
    later: &["linked_sections", "credits"],
    on_pages: OnPages {
        summary: &["student", "course", "since"],
        groups: &[FieldGroup {
            title: "Term and section",
            keys: &["term", "section", "linked_sections", "credits"],
        }],
        words: Words {
            nouns: Some(("waitlist entry", "waitlist entries")),
            remove: "Remove",
            removed: "Removed",
            place: Some(PlaceWords {
                from: "from the waitlist for",
                entered: "Added to waitlist",
                left: "Removed from waitlist",
            }),
        },
        add_rows: Some("Add to waitlist"),
        taking_seats: &[
            WaitlistEntry::SECTION,
            WaitlistEntry::LINKED_SECTIONS,
            WaitlistEntry::CREDITS,
        ],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, TERM],
        own_words: &["student"],
        sheet_words: Some(&["waitlist", "wait"]),
        signs: Signs {
            words: &[],
            needs: &[&["student"], &["section"], &["since"]],
            headers: &[],
            telling: &["student", "course", "term", "section", "since"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "waits",
    singular: "wait",
    title: "Waitlists",
    fields: &[
        reference(WaitlistEntry::STUDENT, "Student", Kind::Students, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(WaitlistEntry::COURSE, "Course", Kind::Courses, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(WaitlistEntry::TERM, "Term", Kind::Terms, OnDelete::Refuse).required(),
        Field {
            ty: FieldType::Reference { to: Kind::Sections, on_delete: OnDelete::GoAlong },
            ..SECTION
        }
        .required(),
        Field::new(WaitlistEntry::SINCE, "Waiting since", FieldType::Moment)
            .filled_in("The earliest is served first. Leave blank for now."),
        LINKED_SECTIONS,
        CREDITS.hint("For a course with a range of credits. Leave blank for the least."),
    ],
    default_sort: "since",
    name: |values| {
        Name::plain(format!(
            "{} for {}",
            values.of(WaitlistEntry::STUDENT),
            values.of(WaitlistEntry::COURSE)
        ))
    },
    rule: |_| None,
    unique_together: &[WaitlistEntry::STUDENT, WaitlistEntry::SECTION],
};

const SYNONYMS: Synonyms = &[
    ("student", "@"),
    ("student", PERSON_NUMBER),
    ("course", "course | coursenumber coursecode"),
    ("section", "section | sectioncode"),
    ("since", "since waitingsince"),
    ("linked_sections", "linkedsections linkedsection | labsection"),
    ("credits", "credits"),
    ("linked_sections", "linkedsections labanddiscussion"),
    ("credits", "credits"),
];
