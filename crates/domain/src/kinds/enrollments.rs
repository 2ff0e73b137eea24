//! Enrollments: a student in a course and a term, with the grade.

use super::{
    fields::{CREDITS, LINKED_SECTIONS, SECTION, optional_date, reference},
    synonyms::{
        CREDIT_HOURS, PERSON, PERSON_NUMBER, ROLE, ROLE_COLUMN, STATUS_COLUMN, SUBJECT,
        SUBJECT_COLUMN, TERM, YEAR_COLUMN,
    },
};
use crate::{
    Declaration, Description, Enrollment, Field, FieldGroup, FieldType, Grant, GrantScope, InFiles,
    Kind, Name, Naming, OnDelete, OnPages, PlaceWords, Role, Signs, Synonyms, Words,
};

const ALL: &[&str] = &[
    "student",
    "course",
    "term",
    "grade",
    "credits",
    "section",
    "linked_sections",
    "enrolled_on",
    "withdrawn_on",
    "last_attended",
    "department",
];

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant {
            role: Role::Instructor,
            records: GrantScope::Taught("course"),
            sees: ALL,
            changes: &["grade"],
            adds: false,
            sees_history: true,
        },
        Grant::to_see(Role::Student, GrantScope::Own("student"), ALL),
    ],
    related: &[],
    named_by: Naming::Nothing,
    marks: &[("student", &["student"]), ("course", &["course"])],
    may_be_optional: &[],
    later: &["linked_sections", "enrolled_on", "withdrawn_on", "last_attended"],
    on_pages: OnPages {
        summary: &["student", "course", "term", "grade"],
        groups: &[
            FieldGroup { title: "Section and credits", keys: &["section", "linked_sections", "credits"] },
            FieldGroup { title: "Dates", keys: &["enrolled_on", "withdrawn_on", "last_attended"] },
        ],
        words: Words {
            remove: "Drop",
            removed: "Dropped",
            place: Some(PlaceWords { from: "from", entered: "Enrolled", left: "Dropped" }),
            ..Words::PLAIN
        },
        taking_seats: &[Enrollment::SECTION, Enrollment::LINKED_SECTIONS, Enrollment::STUDENT, Enrollment::CREDITS],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, TERM, PERSON, ROLE],
        // The people of an enrollment are students.
        own_words: &["student", "pupil", "learner"],
        sheet_words: Some(&["enrollment", "enrolment", "grade", "registration", "result"]),
        extras: &[
            ("name", "Student's name"),
            ("last_name", "Student's last name"),
            ("first_name", "Student's first name"),
            ("email", "Student's email"),
            ("course_title", "Course's title"),
            SUBJECT_COLUMN,
            YEAR_COLUMN,
            ROLE_COLUMN,
            STATUS_COLUMN,
        ],
        only_if_all_fit: &["enrolled_on", "withdrawn_on", "last_attended", "section"],
        signs: Signs {
            words: &["mark", "transcript", "roster", "gradebook", "score"],
            needs: &[
                &["student", "name", "last_name", "email"],
                &["course", "course_title", "grade"],
            ],
            headers: &[
                (
                    "student",
                    "learnerref studentref studentreference learnerreference candidatenumber candidateno",
                ),
                ("course", "modulecode module unitcode classcode class"),
                ("course_title", "moduletitle modulename"),
                ("grade", "result"),
            ],
            telling: &["student", "course", "grade", "term"],
        },
        ..InFiles::PLAIN
    }.on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "enrollments",
    singular: "enrollment",
    title: "Enrollments",
    fields: &[
        reference(Enrollment::STUDENT, "Student", Kind::Students, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(Enrollment::COURSE, "Course", Kind::Courses, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(Enrollment::TERM, "Term", Kind::Terms, OnDelete::Refuse),
        Field::new(Enrollment::GRADE, "Grade", FieldType::Grade),
        CREDITS.filled_in("Copied from the course, unless you enter others."),
        SECTION,
        LINKED_SECTIONS,
        optional_date(Enrollment::ENROLLED_ON, "Enrolled on"),
        optional_date(Enrollment::WITHDRAWN_ON, "Withdrawn on"),
        optional_date(Enrollment::LAST_ATTENDED, "Last attended"),
        reference("department", "Department", Kind::Departments, OnDelete::Clear).lists_only(),
    ],
    default_sort: "student",
    name: |values| {
        Name::plain(format!(
            "{} in {}",
            values.of(Enrollment::STUDENT),
            values.of(Enrollment::COURSE)
        ))
    },
    rule: |_| None,
    unique_together: &[Enrollment::STUDENT, Enrollment::COURSE, Enrollment::TERM],
};

const SYNONYMS: Synonyms = &[
    ("student", PERSON_NUMBER),
    (
        "course",
        "course | coursenumber catalognumber | coursecode | courseid coursesisid | shortname catalog externalcoursekey classsourcedid",
    ),
    ("course_title", "coursetitle coursename | title"),
    ("subject", SUBJECT),
    ("section", "section | sectioncode sectionnumber sec"),
    (
        "grade",
        "grade | finalgrade lettergrade coursegrade gradecode gradecodefinal finallettergrade overallgrade overridegrade \
        | coursetotalletter weightedtotalletter totalletter final | mark currentgrade",
    ),
    ("credits", CREDIT_HOURS),
    ("linked_sections", "linkedsections linkedsection | labsection | discussionsection"),
    ("enrolled_on", "enrolledon | dateenrolled registeredon dateregistered adddate"),
    (
        "withdrawn_on",
        "withdrawnon | withdrawaldate withdrawdate datewithdrawn | dropdate datedropped | statusdate",
    ),
    ("last_attended", "lastattended | lastdateofattendance lastattendancedate lda"),
    (
        "status",
        "registrationstatus enrollmentstatus enrolmentstatus regstatus enrlstatus rosterstatus \
        rsts rstscode | status | rowstatus",
    ),
    ("linked_sections", "linkedsections labanddiscussion"),
    ("enrolled_on", "enrolledon"),
    ("withdrawn_on", "withdrawnon"),
    ("last_attended", "lastattended | lastdateattended lastdateofattendance"),
];
