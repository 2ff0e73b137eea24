//! Students.

use super::{
    fields::{
        ASSIGNED_NUMBER, EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, date, person_name, reference,
        text,
    },
    synonyms::{PERSON, PERSON_NUMBER, ROLE, ROLE_COLUMN, STATUS},
};
use crate::{
    Alternative, Declaration, Description, Field, FieldGroup, FieldType, Grant, GrantScope,
    InFiles, Kind, Naming, OnDelete, OnPages, Related, Role, Shortcut, Signs, Student,
    StudentStatus, Synonyms, Width,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(
            Role::Instructor,
            GrantScope::LinkedFrom(Kind::Enrollments, "student"),
            &["name", "last_name", "first_name", "number", "email", "enrollment_date"],
        ),
        Grant::to_see(
            Role::Student,
            GrantScope::Own("id"),
            &[
                "name",
                "last_name",
                "first_name",
                "number",
                "email",
                "enrollment_date",
                "status",
                "hold",
                "gpa",
                "credits_earned",
                "class_level",
            ],
        ),
    ],
    related: &[
        Related {
            add: Some("Enroll"),
            remove: "Drop",
            ..Related::new("Enrollments", Kind::Enrollments, "student")
        },
        Related {
            add: Some("Add to waitlist"),
            remove: "Remove",
            ..Related::new("Waitlists", Kind::Waits, "student")
        },
        Related {
            add: Some("Give a permit"),
            remove: "Take back",
            ..Related::new("Permits", Kind::Permits, "student")
        },
    ],
    named_by: Naming::Person,
    marks: &[("number", &["number"]), ("name", &["last_name", "first_name"])],
    may_be_optional: &["first_name", "enrollment_date"],
    later: &["class_level"],
    on_pages: OnPages {
        summary: &["number", "status", "gpa", "credits_earned", "hold"],
        groups: &[
            FieldGroup { title: "Personal details", keys: &["last_name", "first_name", "email"] },
            FieldGroup { title: "Admission", keys: &["enrollment_date", "class_level"] },
        ],
        for_one: &[
            Shortcut { label: "Registration", path: "/students/:id/registration", shown_to: Role::registers },
            Shortcut { label: "Timetable", path: "/students/:id/timetable", shown_to: Role::sees_whole_students },
            Shortcut { label: "Transcript", path: "/students/:id/transcript", shown_to: Role::sees_whole_students },
        ],
        for_many: &[
            Shortcut { label: "Transcripts", path: "/students/transcripts", shown_to: Role::sees_everything },
            Shortcut { label: "Sign-in links", path: "/students/links", shown_to: Role::administers },
        ],
        link_width: Width::Widest,
        links_show_number: true,
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, PERSON, ROLE, STATUS],
        own_words: &["student", "pupil", "learner"],
        extras: &[ROLE_COLUMN],
        only_if_all_fit: &["status", "hold"],
        signs: Signs {
            words: &["roster", "roll", "alumni", "applicant"],
            needs: &[&["name", "last_name", "number"]],
            headers: &[
                (
                    "number",
                    "learnerref studentref studentreference learnerreference candidatenumber candidateno",
                ),
                ("enrollment_date", "dateadmitted admitted admittedon joined datejoined"),
            ],
            telling: &["number", "enrollment_date"],
        },
        ..InFiles::PLAIN
    }.on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "students",
    singular: "student",
    title: "Students",
    fields: &[
        FULL_NAME,
        LAST_NAME.required(),
        FIRST_NAME.required(),
        Field { label: "Student ID", ..ASSIGNED_NUMBER },
        EMAIL,
        date(Student::ENROLLMENT_DATE, "Enrollment date"),
        Field::new(Student::STATUS, "Status", FieldType::Choice(STATUSES)).filled_in(""),
        Field { searchable: false, ..text(Student::HOLD, "Hold", 200) }
            .hint("The student can read this."),
        Field::new("gpa", "GPA", FieldType::Gpa).derived(),
        Field::new(Student::CREDITS_EARNED, "Credits earned", FieldType::Credits).derived(),
        // A college puts in its own levels.
        Field::new(Student::CLASS_LEVEL, "Class level", FieldType::Choice(&[])).derived(),
        reference(Student::TERM, "Term", Kind::Terms, OnDelete::Clear).lists_only(),
        Field::new(Student::TERM_GPA, "Term GPA", FieldType::Gpa).lists_only(),
        Field::new("term_credits", "Term credits", FieldType::Credits).lists_only(),
    ],
    default_sort: "name",
    name: person_name,
    rule: |_| None,
    unique_together: &[],
};

const STATUSES: &[Alternative] = &[
    Alternative { text: StudentStatus::Active.as_str(), label: "Active", former: &[] },
    Alternative {
        text: StudentStatus::OnLeave.as_str(),
        label: "On leave",
        former: &["LOA", "leave of absence"],
    },
    Alternative { text: StudentStatus::Graduated.as_str(), label: "Graduated", former: &[] },
    Alternative { text: StudentStatus::Withdrawn.as_str(), label: "Withdrawn", former: &[] },
];

const SYNONYMS: Synonyms = &[
    ("hold", "hold | holds holdreason"),
    ("number", PERSON_NUMBER),
    (
        "enrollment_date",
        "enrollmentdate | enrolled dateenrolled enrolledon dateofenrollment | admissiondate dateofadmission admitdate entrydate matriculationdate | startdate",
    ),
];
