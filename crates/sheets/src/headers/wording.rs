//! The words that shorten or qualify a header of any kind.

pub const ABBREVIATIONS: &[(&str, &str)] = &[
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
    ("enrollment", "enrolment enroll enrol enrl enr"),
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

/// The custom field that most colleges have, and that no two of their files spell alike.
pub const BIRTH_DATE: [&str; 5] = ["dateofbirth", "dob", "birthdate", "birthday", "born"];
