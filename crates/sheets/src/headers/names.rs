//! The names under which each field turns up in other programs' files: Canvas, Moodle, Blackboard,
//! Banner, OneRoster, School Data Sync, Google, Outlook, and people's own.
//!
//! Names are in lower case, without spaces or marks, and with abbreviations written out. `@` stands
//! for any word for the kind itself. A bar parts the better names from the worse, and two columns
//! whose names stand between the same bars are a tie.

use registrar_domain::Kind;

pub type Names = &'static [(&'static str, &'static str)];

const PERSON: Names = &[
    (
        "last_name",
        "lastname | surname familyname lname nachname apellido apellidos nom nomdefamille | last family",
    ),
    (
        "first_name",
        "firstname | givenname forename firstmidname givennames firstnames forenames fname vorname prénom prenom | first given",
    ),
    (
        "name",
        "sortablename | name fullname | displayname lastnamefirstname lastnameandfirstname surnameandfirstname lastfirst | @",
    ),
    ("email", "email | emailaddress emailvalue emailid | mail"),
];

const PERSON_NUMBER: &str = "@number | @id @idnumber bannerid spridenid | sisuserid sisid \
    | idnumber identifier orgdefinedid @code matriculationnumber matricnumber matric matrikelnummer \
    registrationnumber rollnumber admissionnumber universityid campusid emplid \
    | number | userid usersourcedid sourcedid externalpersonkey personid uid | code | id | employeeid | #";

// Not fields: they say whether a row is wanted at all.
const ROLE: Names = &[(
    "role",
    "role | usertype declaredusertype institutionrole courserole role1 roles enrollmenttype | type",
)];
const STATUS: Names = &[("status", "status | rowstatus")];

const CREDITS: &str =
    "credits | credit credithours coursecredits credithourslow semesterhours units ects | hours";
const SUBJECT: &str = "subjectcode subject courseprefix coursesubject prefix | departmentcode";

const STUDENTS: Names = &[
    ("number", PERSON_NUMBER),
    (
        "enrollment_date",
        "enrollmentdate | enrolled dateenrolled enrolledon dateofenrollment | admissiondate dateofadmission admitdate entrydate matriculationdate | startdate",
    ),
];

const INSTRUCTORS: Names = &[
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

const DEPARTMENTS: Names = &[
    ("name", "name | @ | title description | fullname displayname"),
    ("budget", "budget | annualbudget"),
    ("start_date", "startdate | start starts begin begindate founded established | from"),
    ("administrator", "administrator | admin chair head chairperson headofdepartment"),
];

const COURSES: Names = &[
    (
        "number",
        "@number catalognumber | number | @code | @id sisid | code catalog | shortname | idnumber | id sourcedid external@key | #",
    ),
    ("title", "title | longtitle longname fullname | name | shorttitle"),
    ("subject", SUBJECT),
    ("credits", CREDITS),
    ("department", "department | departmentname | category"),
];

const TERMS: Names = &[
    ("name", "name | @ | title description | fullname displayname | code"),
    (
        "start_date",
        "startdate | start starts begin begins begindate firstday classesbegin classesstart | from",
    ),
    ("end_date", "enddate | end ends lastday classesend | until to"),
    ("year", "year"),
];

const ENROLLMENTS: Names = &[
    ("student", PERSON_NUMBER),
    (
        "course",
        "course | coursenumber catalognumber | coursecode | courseid coursesisid | shortname catalog externalcoursekey classsourcedid",
    ),
    ("course_title", "coursetitle coursename | title"),
    ("subject", SUBJECT),
    (
        "term",
        "term | termname semester semestername termdescription | academicterm academicperiod quarter trimester session | termcode termid",
    ),
    ("year", "year"),
    (
        "grade",
        "grade | finalgrade lettergrade coursegrade gradecode gradecodefinal finallettergrade overallgrade overridegrade \
        | coursetotalletter weightedtotalletter totalletter final | mark currentgrade",
    ),
    ("credits", CREDITS),
];

const CONTACTS: Names = &[
    (
        "phone",
        "phone phonenumber telephone telephonenumber phonevalue | mobilephone mobile cellphone cell mobilenumber",
    ),
    ("street", "street streetaddress streetline | address addressline"),
    (
        "street_2",
        "street2 streetaddress2 addressline2 address2 extendedaddress apartment apt suite",
    ),
    ("city", "city | town"),
    ("state", "state | province region stateprovince stateprov st"),
    ("zip_code", "zipcode | zip postalcode postcode zippostalcode"),
    ("country", "country | countryregion"),
];

pub fn of(kind: Kind) -> &'static [Names] {
    match kind {
        Kind::Students => &[STUDENTS, PERSON, ROLE, STATUS],
        Kind::Instructors => &[INSTRUCTORS, PERSON, ROLE, STATUS],
        Kind::Departments => &[DEPARTMENTS, STATUS],
        Kind::Courses => &[COURSES, STATUS],
        Kind::Terms => &[TERMS, STATUS],
        Kind::Enrollments => &[ENROLLMENTS, PERSON, ROLE, STATUS],
        Kind::Contacts => &[CONTACTS, PERSON],
    }
}

/// What `@` stands for. The people of an enrollment are students.
pub fn own_words(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Students | Kind::Enrollments => &["student", "pupil", "learner"],
        Kind::Instructors => {
            &["instructor", "teacher", "faculty", "staff", "employee", "lecturer", "professor"]
        }
        Kind::Departments => &["department"],
        Kind::Courses => &["course", "module"],
        Kind::Terms => &["term", "semester", "session"],
        Kind::Contacts => &["contact"],
    }
}

/// What a sheet of such records might be called.
pub fn sheet_words(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Enrollments => &["enrollment", "enrolment", "grade", "registration", "result"],
        _ => own_words(kind),
    }
}

pub const ABBREVIATIONS: Names = &[
    ("number", "no nr num numb nbr"),
    ("student", "stu stud std stdnt"),
    ("instructor", "instr"),
    ("employee", "emp"),
    ("department", "dept"),
    ("course", "crs crse"),
    ("catalog", "cat catalogue"),
    ("subject", "subj"),
    ("semester", "sem"),
    ("credit", "cr cred"),
    ("hours", "hr hrs"),
    ("grade", "grd grde"),
    ("description", "desc descr"),
    ("date", "dt"),
    ("name", "nm"),
    ("address", "addr"),
    ("telephone", "tel ph"),
    ("admission", "adm"),
    ("enrollment", "enrolment enroll enrol enr"),
    ("registration", "reg"),
];

/// Words that make a name a little less likely to be the one, the likelier first. A contact's address
/// takes its parts from columns that have the same of them.
pub const QUALIFIERS: [&str; 19] = [
    "1",
    "primary",
    "legal",
    "official",
    "campus",
    "college",
    "university",
    "school",
    "mailing",
    "home",
    "business",
    "work",
    "personal",
    "preferred",
    "2",
    "secondary",
    "alternate",
    "other",
    "3",
];

/// Remarks in brackets that make a column someone else's, another time's, or another unit's.
pub const OTHERS: [&str; 29] = [
    "quiz",
    "exam",
    "test",
    "essay",
    "homework",
    "assignment",
    "lab",
    "thousands",
    "thousand",
    "millions",
    "000",
    "k",
    "parent",
    "guardian",
    "mother",
    "father",
    "spouse",
    "emergency",
    "advisor",
    "adviser",
    "previous",
    "former",
    "maiden",
    "old",
    "midterm",
    "mid",
    "interim",
    "predicted",
    "expected",
];

/// What a column can be read as, beside the fields.
pub fn extras(kind: Kind) -> &'static [(&'static str, &'static str)] {
    const ROLE: (&str, &str) = ("role", "Role, to leave others out");
    const STATUS: (&str, &str) = ("status", "Status, to leave deleted rows out");
    const SUBJECT: (&str, &str) = ("subject", "Subject, before the number");
    const YEAR: (&str, &str) = ("year", "Year, after the term");
    match kind {
        Kind::Students | Kind::Instructors => &[ROLE, STATUS],
        Kind::Departments => &[STATUS],
        Kind::Terms => &[YEAR, STATUS],
        Kind::Courses => &[SUBJECT, STATUS],
        Kind::Enrollments => &[
            ("name", "Student's name"),
            ("last_name", "Student's last name"),
            ("first_name", "Student's first name"),
            ("email", "Student's email"),
            ("course_title", "Course's title"),
            SUBJECT,
            YEAR,
            ROLE,
            STATUS,
        ],
        Kind::Contacts => &[("street_2", "Street, second line")],
    }
}
