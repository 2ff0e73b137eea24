//! Terms.

use super::{
    fields::{UNIQUE_NAME, date, own_name, text},
    synonyms::{STATUS, STATUS_COLUMN, YEAR_COLUMN},
};
use crate::{
    Declaration, Description, Field, FieldGroup, FieldType, Grant, GrantScope, InFiles, Kind,
    Naming, OnPages, Related, Role, Shortcut, Signs, Synonyms, Term, Value, Width,
};

const PUBLIC: &[&str] = &[
    "name",
    "start_date",
    "end_date",
    "registration_opens",
    "registration_closes",
    "max_credits",
    "withdraw_by",
    "early_registration",
];

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(Role::Instructor, GrantScope::All, PUBLIC),
        Grant::to_see(Role::Student, GrantScope::All, PUBLIC),
    ],
    related: &[
        Related { add: Some("New section"), ..Related::new("Sections", Kind::Sections, "term") },
        Related::new("Courses and head counts", Kind::Courses, "term"),
        Related::new("Students", Kind::Students, "term"),
    ],
    named_by: Naming::Name,
    marks: &[("name", &["name"])],
    may_be_optional: &[],
    later: &["withdraw_by", "early_registration"],
    on_pages: OnPages {
        summary: &["start_date", "end_date"],
        groups: &[
            FieldGroup { title: "About the term", keys: &["name"] },
            FieldGroup {
                title: "Registration rules",
                keys: &[
                    "early_registration",
                    "registration_opens",
                    "registration_closes",
                    "withdraw_by",
                    "max_credits",
                ],
            },
        ],
        for_one: &[Shortcut {
            label: "Students by GPA",
            path: "/students?term=:id&sort=-term_gpa",
            shown_to: Role::sees_everything,
        }],
        link_width: Width::Medium,
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, STATUS],
        own_words: &["term", "semester", "session"],
        extras: &[YEAR_COLUMN, STATUS_COLUMN],
        only_if_all_fit: &[
            "registration_opens",
            "registration_closes",
            "max_credits",
            "withdraw_by",
            "early_registration",
        ],
        // Terms are planned years ahead.
        first_short_year: 1970,
        signs: Signs {
            words: &["quarter", "calendar"],
            needs: &[&["name"], &["start_date", "end_date"]],
            headers: &[],
            telling: &["start_date", "end_date"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "terms",
    singular: "term",
    title: "Terms",
    fields: &[
        UNIQUE_NAME,
        date(Term::START_DATE, "Start date"),
        date(Term::END_DATE, "End date"),
        Field::new(Term::REGISTRATION_OPENS, "Registration opens", FieldType::Moment)
            .hint("In the college's time zone. With neither time, students cannot register."),
        Field::new(Term::REGISTRATION_CLOSES, "Registration closes", FieldType::Moment),
        Field::new(Term::MAX_CREDITS, "Credit limit", FieldType::Credits)
            .hint("For one student. Leave blank for no limit."),
        Field::new(Term::WITHDRAW_BY, "Withdraw by", FieldType::Moment).hint(
            "From the close of registration until then, a student can leave a course with a W.",
        ),
        Field { searchable: false, ..text(Term::EARLY_REGISTRATION, "Early registration", 1000) }
            .hint("Like Senior 2031-04-01 08:00; Junior 2031-04-02 08:00."),
    ],
    default_sort: "-start_date",
    name: own_name,
    rule: |values| match (values.of(Term::START_DATE), values.of(Term::END_DATE)) {
        (Value::Date(start), Value::Date(end)) if end <= start => {
            Some((Term::END_DATE, "A term must end after it starts."))
        }
        _ => {
            let opens = values.of(Term::REGISTRATION_OPENS).moment()?;
            (values.of(Term::REGISTRATION_CLOSES).moment()?.seconds_since(opens) <= 0)
                .then_some((Term::REGISTRATION_CLOSES, "Registration must close after it opens."))
        }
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
    ("registration_opens", "registrationopens | registrationstart registrationbegins"),
    ("registration_closes", "registrationcloses | registrationend registrationends"),
    ("withdraw_by", "withdrawby | withdrawaldeadline withdrawdeadline lastdaytowithdraw"),
    ("early_registration", "earlyregistration"),
    ("max_credits", "maxcredits mostcredits | maximumcredits creditlimit"),
];
