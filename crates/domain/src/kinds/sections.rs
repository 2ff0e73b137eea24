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
        Related { remove: "Drop", ..of_the_class("Roster", Kind::Enrollments) },
        Related {
            add: Some("Add to waitlist"),
            remove: "Remove",
            ..of_the_class("Waitlist", Kind::Waits)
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
        summary: &["title", "term", "meetings", "instructors", "enrolled", "capacity", "waiting"],
        groups: &[
            FieldGroup {
                title: "In the catalogue",
                keys: &["course", "code", "needs_consent", "cancelled"],
            },
            FieldGroup { title: "Labs and discussions", keys: &["component", "goes_with"] },
            FieldGroup { title: "Cross-listing", keys: &["cross_list", "cross_list_capacity"] },
            FieldGroup {
                title: "Its own dates",
                keys: &["start_date", "end_date", "add_by", "withdraw_by"],
            },
        ],
        link_width: Width::Narrow,
        taking_seats: &[Section::COMPONENT, Section::GOES_WITH],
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
            ("dates", "Dates, as a range or a list"),
            ("first_meeting", "Meeting's first date"),
            ("last_meeting", "Meeting's last date"),
            ("meeting_type", "Type of meeting, to tell exams"),
            ("association", "Number that a lecture and its labs share"),
            ("instructor_last_name", "Instructor's last name"),
            ("instructor_first_name", "Instructor's first name"),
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

/// Cross-listed sections are one class, with one roster and one waitlist.
const fn of_the_class(title: &'static str, kind: Kind) -> Related {
    let alike = &["course", "term", "section"];
    Related { filter: "section.group", alike, ..Related::new(title, kind, "section") }
}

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
            .hint("Like MWF 09:00-09:50 Hall 2; R 14:00-15:50. R is Thursday, and U Sunday. End a single meeting with its date: on 2031-10-07."),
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
        "@ code | @number @code @id sec sect secnumber sectnumber classsection coursesection coursesectionnumber \
        | sequencenumber seqnumber seq group | @name | crn classnumber coursereferencenumber synonym callnumber",
    ),
    (
        "course",
        "course | coursenumber catalognumber courselisting | coursecode coursecde subjectcourse subjectcatalog | crse catalog number \
        | courseid",
    ),
    (
        "course_title",
        "coursetitle coursename | title shorttitle name | longtitle classtitle courselongtitle | classname",
    ),
    (
        "title",
        "topic titletopic topictitle specialtopic specialtopictitle coursetopic classtopic | subtitle topicdescription | @title",
    ),
    ("subject", SUBJECT),
    ("term", "trmcde"),
    ("year", "yrcde"),
    (
        "instructors",
        "instructors instructor | instructorname instructornames faculty teacher teachers professor lecturer \
        | primaryinstructor primaryinstructorname facultyname instructorfullname allinstructors taughtby prof staff",
    ),
    ("instructor_last_name", "instructorlastname instructorlast facultylastname facultylast"),
    ("instructor_first_name", "instructorfirstname instructorfirst facultyfirstname facultyfirst"),
    (
        "capacity",
        // Beside one of the first, a plain "Capacity" is the room's.
        "capenrollment enrollmentcap enrollmentcapacity @capacity @cap classcapacity current@capacity \
        | coursecapacity enrollmentlimit maxenrollment maximumenrollment enrollmentmax maxenrolled classlimit localmax | capacity \
        | cap seats maxseats totalseats limit max maximum classsize maxsize maxstudents maxcapacity maxcap seatcapacity \
        | enrolledcapacity availablecapacity enrolledlimit enrolledmax availablecapacitywaitlist",
    ),
    (
        "meetings",
        "meetings | meeting meetingtimes meetingpattern meetingpatterns daystimes daysandtimes schedule \
        | daytime daystime dayandtime meetinginformation meetinginfo meetingdaystimes meets when",
    ),
    (
        "days",
        "days daysofweek meetingdays | day weekday dayofweek pat pattern | mtgdays meetingday classdays daysmet mtgpat",
    ),
    ("monday", "monday mon mondayindicator mondayind mondaycde"),
    ("tuesday", "tuesday tueday tue tues tuesdayindicator tuesdayind tuesdaycde"),
    ("wednesday", "wednesday wedday wed weds wednesdayindicator wednesdayind wednesdaycde"),
    ("thursday", "thursday thuday thu thur thurs thursdayindicator thursdayind thursdaycde"),
    ("friday", "friday fri fridayindicator fridayind fridaycde"),
    ("saturday", "saturday satday sat saturdayindicator saturdayind saturdaycde"),
    ("sunday", "sunday sun sundayindicator sundayind sundaycde"),
    (
        "start",
        "starttime begintime meetingstart mtgstart timestart meetingtimestart meetingstarttime classstarttime begtime begintim \
        | start begin begins starts from",
    ),
    (
        "end",
        "endtime meetingend mtgend timeend meetingtimeend meetingendtime classendtime stoptime finishtime endtim \
        | end ends finish stop to until",
    ),
    ("times", "time times meetingtime | classtime classtimes timeslot mtgtime"),
    ("building", "building bldg buildingname buildingcode bldgcode bldgcde"),
    (
        "room",
        "room roomnumber roomcode classroom facilid facilityid roomcde | location where \
        | rooms locations facility bldgroom buildingroom buildingandroom meetinglocation rm venue",
    ),
    (
        "start_date",
        "startdate | begindate classstartdate firstday datestart begindte | ptrmstartdate sessionstartdate",
    ),
    (
        "end_date",
        "enddate | finishdate classenddate lastday dateend enddte | ptrmenddate sessionenddate",
    ),
    (
        "dates",
        "dates meetingdates daterange | date meetingdate classdates startenddate startenddates",
    ),
    ("first_meeting", "meetingstartdate mtgstartdate meetstartdate"),
    ("last_meeting", "meetingenddate mtgenddate meetenddate"),
    (
        "component",
        "component | ssrcomponent componentcode coursecomponent comp | scheduletype instructionalformat @type classtype \
        | scheduletypedescription schdcode schd schedtype | type activity activitytype \
        | typecode format coursetype instructiontype instructionalmethod instructormethod method",
    ),
    ("meeting_type", "meetingtype | mtgtype meetingtypecode mtypcode meetingtypedescription"),
    ("goes_with", "goeswith | linkedlecture lecturesection parentsection mainsection"),
    ("association", "associatedclass assoc association assocclass classassociation"),
    (
        "cross_list",
        "crosslist | crosslistgroup crosslistid crosslistcode crosslistgroupid xlstgroup xlistgroup xlistid xlgroup xlistcode \
        combinedsectionid combinedsectionsid combsectsid combsectid sctncombinedid \
        | crosslistings crosslisting crosslistedwith crosslistwith crosslistedas crosslistedcourses crosslistedsections \
        crosslists combinedwith meetswith sameas alsolistedas xlistedwith \
        | crosslisted xlist xlst xlisted xlistings combined combinedsection combinedsections combsect",
    ),
    (
        "cross_list_capacity",
        "crosslistcapacity | crosslistmaximum crosslistmax crosslistcap crosslistlimit crosslistmaxenrollment xlcap xlstcap \
        xlistcap xlistmax xlstmax xlmax xlstmaxenrollment | combinedcapacity combinedcap combinedenrollmentcapacity combinedenrollmentcap \
        combinedlimit combcap combsectscap globalcapacity",
    ),
    (
        "needs_consent",
        "needsconsent | consent consentrequired addconsent instructorconsent permission permissionrequired \
        | specialapproval sapr saprcode approvalrequired instructorpermission requiresconsent requirespermission",
    ),
    ("cancelled", "cancelled canceled"),
    ("add_by", "addby | lastdaytoadd adddeadline"),
    ("withdraw_by", "withdrawby | lastdaytowithdraw withdrawdeadline withdrawaldeadline"),
    (
        "status",
        "classstatus classstat coursestatus enrollmentstatus statuscode sstscode currentstatus",
    ),
];
