//! The headers that several kinds share. These and each kind's own are from Canvas, Moodle, Blackboard,
//! Banner, OneRoster, School Data Sync, Google, Outlook, and people's own files.

use crate::Synonyms;

pub const PERSON: Synonyms = &[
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

pub const PERSON_NUMBER: &str = "@number | @id @idnumber bannerid spridenid | sisuserid sisid \
    | idnumber identifier orgdefinedid @code matriculationnumber matricnumber matric matrikelnummer \
    registrationnumber rollnumber admissionnumber universityid campusid emplid \
    | number | userid usersourcedid sourcedid externalpersonkey personid uid | code | id | employeeid | #";

// Not fields: they say whether a row is wanted at all.
pub const ROLE: Synonyms = &[(
    "role",
    "role | usertype declaredusertype institutionrole courserole role1 roles enrollmenttype | type",
)];
pub const STATUS: Synonyms = &[("status", "status | rowstatus")];

pub const CREDIT_HOURS: &str = "credits | credithourslow credithourlow | credit credithours coursecredits semesterhours units ects \
    unit creditshours creditunits creditvalue creditpoints numberofcredits mincredits minimumcredits \
    creditsmin mincredithours credithoursmin minunits minimumunits unitsmin unitsminimum \
    | semestercredithours sch progressunits componentunits sectioncredithours | hours";
pub const SUBJECT: &str =
    "subjectcode subject courseprefix coursesubject prefix mnemonic | departmentcode";

pub const ROLE_COLUMN: (&str, &str) = ("role", "Role, to leave others out");
pub const STATUS_COLUMN: (&str, &str) = ("status", "Status, to leave deleted rows out");
pub const SUBJECT_COLUMN: (&str, &str) = ("subject", "Subject, before the number");
pub const YEAR_COLUMN: (&str, &str) = ("year", "Year, after the term");

pub const TERM: Synonyms = &[
    (
        "term",
        "term | termname semester semestername termdescription | academicterm academicperiod quarter trimester session | termcode termid",
    ),
    ("year", "year"),
];
