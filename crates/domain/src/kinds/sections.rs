//! Sections: a course as it is given in one term, with its times and its seats.

use super::{
    fields::{optional_date, reference, styled, text, tick},
    synonyms::{STATUS, STATUS_COLUMN, SUBJECT, SUBJECT_COLUMN, TERM, YEAR_COLUMN},
};
use crate::{
    Alternative, Component, Declaration, Description, Field, FieldGroup, FieldType, Grant,
    GrantScope, InFiles, Kind, Name, Naming, OnDelete, OnPages, Related, Role, Section, Signs,
    Synonyms, TextStyle, Width,
};

const PUBLIC: &[&str] = &[
    "course",
    "term",
    "code",
    "instructors",
    "capacity",
    "meetings",
    "enrolled",
    "waiting",
    "title",
    "component",
    "goes_with",
    "start_date",
    "end_date",
    "cross_list",
    "cross_list_capacity",
    "needs_consent",
    "cancelled",
    "add_by",
    "withdraw_by",
];

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[
        Grant::to_see(Role::Instructor, GrantScope::All, PUBLIC),
        Grant::to_see(Role::Student, GrantScope::All, PUBLIC),
    ],
    related: &[
        Related { remove: "Drop", ..Related::new("Roster", Kind::Enrollments, "section") },
        Related {
            add: Some("Add to waitlist"),
            remove: "Remove",
            ..Related::new("Waitlist", Kind::Waits, "section")
        },
        Related {
            add: Some("Give a permit"),
            remove: "Take back",
            ..Related::new("Permits", Kind::Permits, "section")
        },
    ],
    // A code names one only beside a course and a term.
    named_by: Naming::Nothing,
    marks: &[("course", &["course"]), ("code", &["term", "code"])],
    may_be_optional: &[],
    later: &[
        "title",
        "component",
        "goes_with",
        "start_date",
        "end_date",
        "cross_list",
        "cross_list_capacity",
        "needs_consent",
        "cancelled",
        "add_by",
        "withdraw_by",
    ],
    on_pages: OnPages {
        summary: &["term", "meetings", "instructors", "enrolled", "capacity", "waiting"],
        groups: &[
            FieldGroup {
                title: "In the catalogue",
                keys: &["course", "code", "title", "needs_consent", "cancelled"],
            },
            FieldGroup { title: "Labs and discussions", keys: &["component", "goes_with"] },
            FieldGroup { title: "Cross-listing", keys: &["cross_list", "cross_list_capacity"] },
            FieldGroup {
                title: "Its own dates",
                keys: &["start_date", "end_date", "add_by", "withdraw_by"],
            },
        ],
        link_width: Width::Narrow,
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, TERM, STATUS],
        own_words: &["section"],
        sheet_words: Some(&["section", "schedule", "timetable", "offering"]),
        extras: &[
            ("days", "Days"),
            ("monday", "Meets on Monday"),
            ("tuesday", "Meets on Tuesday"),
            ("wednesday", "Meets on Wednesday"),
            ("thursday", "Meets on Thursday"),
            ("friday", "Meets on Friday"),
            ("saturday", "Meets on Saturday"),
            ("sunday", "Meets on Sunday"),
            ("start", "Start time"),
            ("end", "End time"),
            ("times", "Start and end time"),
            ("building", "Building"),
            ("room", "Room"),
            ("course_title", "Course's title"),
            SUBJECT_COLUMN,
            YEAR_COLUMN,
            STATUS_COLUMN,
        ],
        first_short_year: 1970,
        signs: Signs {
            words: &[],
            needs: &[
                &["course", "course_title"],
                &["code"],
                &["meetings", "days", "start", "times", "capacity", "instructors"],
            ],
            headers: &[],
            telling: &["code", "meetings", "days", "start", "times", "capacity"],
        },
        ..InFiles::PLAIN
    }
    .on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "sections",
    singular: "section",
    title: "Sections",
    fields: &[
        reference(Section::COURSE, "Course", Kind::Courses, OnDelete::GoAlong)
            .required()
            .searchable(),
        reference(Section::TERM, "Term", Kind::Terms, OnDelete::Refuse).required().searchable(),
        styled(Section::CODE, "Section", 30, TextStyle::Code).required().hint("Like A or 01."),
        Field::new(Section::INSTRUCTORS, "Instructors", FieldType::Set { of: Kind::Instructors })
            .searchable(),
        Field::new(Section::CAPACITY, "Capacity", FieldType::Count)
            .hint("Leave blank for no limit."),
        styled(Section::MEETINGS, "Meetings", 500, TextStyle::Meetings)
            .hint("Like MWF 09:00-09:50 Hall 2; R 14:00-15:50. R is Thursday, and U Sunday."),
        Field::new(Section::ENROLLED, "Enrolled", FieldType::Count).derived(),
        Field::new(Section::WAITING, "Waiting", FieldType::Count).derived(),
        text(Section::TITLE, "Title", 120).hint("For a topic. It replaces the course’s title."),
        Field::new(Section::COMPONENT, "Component", FieldType::Choice(COMPONENTS)).filled_in(""),
        Field::new(Section::GOES_WITH, "Goes with", FieldType::Set { of: Kind::Sections }).hint(
            "The main sections that this lab or discussion may be taken with. Leave blank for any.",
        ),
        optional_date(Section::START_DATE, "Start date").hint(THE_TERMS),
        optional_date(Section::END_DATE, "End date").hint(THE_TERMS),
        Field {
            searchable: false,
            ..styled(Section::CROSS_LIST, "Cross-list", 120, TextStyle::Code)
        }
        .hint("Sections of one term that have the same label meet together."),
        Field::new(Section::CROSS_LIST_CAPACITY, "Cross-list capacity", FieldType::Count)
            .hint("For those sections together. The lowest among them holds."),
        tick(Section::NEEDS_CONSENT, "Needs consent", "A student needs a permit to register."),
        tick(Section::CANCELLED, "Cancelled", "A cancelled section takes nobody."),
        Field::new(Section::ADD_BY, "Add by", FieldType::Moment).hint(THE_TERMS),
        Field::new(Section::WITHDRAW_BY, "Withdraw by", FieldType::Moment).hint(THE_TERMS),
    ],
    default_sort: "course,term,code",
    // In two parts, since a link to a section stands beside its course, and shows only the code.
    name: |values| Name {
        main: values.of(Section::COURSE).to_string(),
        given: values.of(Section::CODE).to_string(),
    },
    rule: |values| {
        (values.of(Section::END_DATE).date()? < values.of(Section::START_DATE).date()?)
            .then_some((Section::END_DATE, "A section cannot end before it starts."))
    },
    unique_together: &[Section::COURSE, Section::TERM, Section::CODE],
};

const THE_TERMS: &str = "Leave blank for the term’s.";

const COMPONENTS: &[Alternative] = &[
    Alternative { text: Component::Main.as_str(), label: "Main", former: &[] },
    Alternative { text: Component::Lab.as_str(), label: "Lab", former: &[] },
    Alternative { text: Component::Discussion.as_str(), label: "Discussion", former: &[] },
];

const SYNONYMS: Synonyms = &[
    (
        "code",
        "@ code | @number @code @id sec sect classsection | sequencenumber seqnumber group | @name | crn classnumber",
    ),
    ("course", "course | coursenumber catalognumber | coursecode | crse catalog number | courseid"),
    ("course_title", "coursetitle coursename | title shorttitle name | @title"),
    ("subject", SUBJECT),
    (
        "instructors",
        "instructors instructor | instructorname primaryinstructor faculty teacher teachers professor lecturer",
    ),
    (
        "capacity",
        "capacity | cap seats maxseats totalseats limit enrollmentlimit enrollmentcap capenrollment maxenrollment maximumenrollment max classsize",
    ),
    ("meetings", "meetings | meeting meetingtimes meetingpattern daystimes daysandtimes schedule"),
    ("days", "days daysofweek meetingdays | day weekday dayofweek pat pattern"),
    ("monday", "monday mon"),
    ("tuesday", "tuesday tueday tue"),
    ("wednesday", "wednesday wedday wed"),
    ("thursday", "thursday thuday thu"),
    ("friday", "friday fri"),
    ("saturday", "saturday satday sat"),
    ("sunday", "sunday sun"),
    ("start", "starttime begintime meetingstart mtgstart | start begin begins starts from"),
    ("end", "endtime meetingend mtgend | end ends finish to until"),
    ("times", "time times meetingtime"),
    ("building", "building bldg buildingname buildingcode bldgcode"),
    ("room", "room roomnumber roomcode classroom facilid facilityid | location where"),
];
