//! Courses.

use super::{
    fields::{CREDITS, NUMBER, reference, styled, text, tick},
    synonyms::{CREDIT_HOURS, STATUS, STATUS_COLUMN, SUBJECT, SUBJECT_COLUMN},
};
use crate::{
    Course, Credits, Declaration, Description, Field, FieldGroup, FieldType, Grant, GrantScope,
    InFiles, Kind, Name, Naming, OnDelete, OnPages, Related, Role, Signs, Synonyms, TextStyle,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(
            Role::Instructor,
            GrantScope::All,
            &[
                "number",
                "title",
                "credits",
                "department",
                "instructors",
                "repeatable",
                "prerequisites",
                "description",
                "max_credits",
                "prerequisite_note",
                "term",
                "enrolled",
            ],
        ),
        Grant::to_see(
            Role::Student,
            GrantScope::All,
            &[
                "number",
                "title",
                "credits",
                "department",
                "instructors",
                "repeatable",
                "prerequisites",
                "description",
                "max_credits",
                "prerequisite_note",
            ],
        ),
    ],
    related: &[
        Related { remove: "Drop", ..Related::new("Roster", Kind::Enrollments, "course") },
        Related { add: Some("New section"), ..Related::new("Sections", Kind::Sections, "course") },
    ],
    named_by: Naming::NumberOrTitle,
    marks: &[("number", &["number"]), ("title", &["title"])],
    may_be_optional: &[],
    later: &["description", "max_credits", "prerequisite_note"],
    on_pages: OnPages {
        summary: &["credits", "department", "instructors", "prerequisites"],
        groups: &[FieldGroup {
            title: "In the catalogue",
            keys: &[
                "number",
                "title",
                "description",
                "max_credits",
                "prerequisite_note",
                "repeatable",
            ],
        }],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, STATUS],
        own_words: &["course", "module"],
        extras: &[
            ("corequisites", "Corequisites, taken before or alongside"),
            SUBJECT_COLUMN,
            STATUS_COLUMN,
        ],
        only_if_all_fit: &["repeatable"],
        signs: Signs {
            words: &["class", "classes", "catalog", "catalogue", "subject", "unit"],
            needs: &[&["number"]],
            headers: &[("department", "school division"), ("number", "unitcode classcode")],
            telling: &["number", "credits"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "courses",
    singular: "course",
    title: "Courses",
    fields: &[
        NUMBER.required().hint("Your own, like 1050 or CS 101."),
        text(Course::TITLE, "Title", 120).required(),
        CREDITS.required(),
        reference(Course::DEPARTMENT, "Department", Kind::Departments, OnDelete::GoAlong)
            .required(),
        Field::new(Course::INSTRUCTORS, "Instructors", FieldType::Set { of: Kind::Instructors })
            .derived(),
        tick(
            Course::REPEATABLE,
            "Repeatable",
            "Every attempt counts, as at an ensemble or a thesis.",
        ),
        // Room for as many courses as they may name, however those are renumbered.
        Field { searchable: false, ..text(Course::PREREQUISITES, "Prerequisites", 20_000) }
            .hint("Like CS 101 with C and (MATH 220 concurrently or Junior standing or 30 credits or consent)."),
        Field {
            searchable: false,
            ..styled(Course::DESCRIPTION, "Description", 5000, TextStyle::Long)
        },
        Field::new(Course::MAX_CREDITS, "Most credits", FieldType::Credits)
            .hint("If students choose their credits. Credits is then the least."),
        Field { searchable: false, ..text(Course::PREREQUISITE_NOTE, "Prerequisite note", 20_000) }
            .hint("Students can read this. It is not enforced."),
        reference("term", "Term", Kind::Terms, OnDelete::Clear).lists_only(),
        Field::new("enrolled", "Head count", FieldType::HeadCount).lists_only(),
    ],
    default_sort: "number",
    name: |values| {
        Name::plain(format!("{} {}", values.of(Course::NUMBER), values.of(Course::TITLE)))
    },
    rule: |values| match values.of(Course::MAX_CREDITS).credits()? {
        most if most > Credits::MAX => {
            Some((Course::MAX_CREDITS, "That is more than any course can give."))
        }
        most if most < values.of(Course::CREDITS).credits()? => {
            Some((Course::MAX_CREDITS, "The most credits cannot be fewer than the credits."))
        }
        _ => None,
    },
    unique_together: &[],
};

const SYNONYMS: Synonyms = &[
    (
        "number",
        "@number catalognumber | number | @code | @id sisid | code catalog | shortname | idnumber | id sourcedid external@key | #",
    ),
    ("title", "title | longtitle longname fullname | name | shorttitle"),
    ("subject", SUBJECT),
    ("credits", CREDIT_HOURS),
    (
        "max_credits",
        "maxcredits mostcredits | maximumcredits creditsmax credithourshigh credithourhigh maxcredithours credithoursmax \
        maxunits maximumunits unitsmax unitsmaximum",
    ),
    ("description", "description | catalogdescription longdescription descriptionlong"),
    ("repeatable", "repeatable"),
    (
        "prerequisites",
        "prerequisites | prerequisite prereqs prereq prerequisitetext prereqtext | requisites",
    ),
    ("corequisites", "corequisites | corequisite coreqs coreq"),
    ("prerequisite_note", "prerequisitenote prerequisitenotes"),
    (
        "department",
        "department | departmentname departmentdescription academicdepartment | category",
    ),
];
