//! Rows that are not records: titles, repeated headers, totals, and other kinds of people.

use registrar_domain::{Kind, is_custom};

use crate::{
    Column, Survey,
    headers::{comparable, recognise},
    labels::{labelled, term_in},
    roster,
    row::{Cell, Row},
    short,
};

const STUDENT_ROLES: &str = "student studentenrollment learner pupil s";
const INSTRUCTOR_ROLES: &str = "teacher teacherenrollment instructor faculty lecturer professor editingteacher noneditingteacher p";
const STAFF_ROLES: &str = "ta taenrollment teachingassistant assistant aide grader designer designerenrollment \
    coursebuilder coursecreator manager administrator admin staff proctor principal counselor";
const OTHER_ROLES: &str =
    "observer observerenrollment parent guardian relative studentviewenrollment";

/// `total`, and what else stands at the foot of a column.
const SUMS: [&str; 12] = [
    "total", "totals", "subtotal", "sum", "average", "averages", "mean", "median", "count",
    "summe", "gesamt", "avg",
];
const SUM_WORDS: [&str; 8] = ["grand", "sub", "class", "overall", "number", "of", "all", "for"];
/// One of these makes a lone cell a heading or a place to sign, and no name.
const HEADING_WORDS: &str = "students freshmen sophomores juniors seniors faculty section group signature signed prepared approved";
const FOOTS: [&str; 8] =
    ["page ", "printed ", "generated ", "exported ", "run date", "end of ", "*", "note:"];

pub enum NonRecordRow {
    /// It is left out, as being this.
    LeftOut(String),
    /// It is a record, which the column with this key says is not wanted: as being this.
    Unwanted(&'static str, String),
    /// It may say something about the rows below it.
    Heading,
    /// The rows below it have other columns.
    OtherHeader,
}

fn is_among(roles: &str, value: &str) -> bool {
    let value = comparable(value);
    roles.split_whitespace().any(|role| role == value || value.strip_suffix('s') == Some(role))
}

/// Whether a column says what each person is at the college. A "Student type" of Staff or Faculty only
/// says what sort of student they are, and so does any "Type" in which nobody is a student.
pub fn tells_roles(kind: Kind, header: &str, values: &[String]) -> bool {
    let header = comparable(header);
    let own = if kind == Kind::Instructors { INSTRUCTOR_ROLES } else { STUDENT_ROLES };
    if !header.ends_with("type") || header.ends_with("usertype") {
        values.iter().any(|value| is_role(value))
    } else {
        !kind.declared().in_files.own_words.iter().any(|own| header.starts_with(own))
            && (values.iter().any(|value| value.len() > 1 && is_among(own, value))
                || kind != Kind::Students
                    && !values.is_empty()
                    && values.iter().all(|value| is_role(value)))
    }
}

/// The column that says whether a row is wanted. An earlier import may have made a field of it, which
/// has taken its header since.
pub fn status_column(survey: &Survey) -> Option<&Column> {
    let is_status = |column: &&Column| {
        column.key.is_some_and(is_custom)
            && !survey.is_chosen(column)
            && comparable(&column.header).ends_with("status")
            && recognise(survey.shape.kind, &column.header).is_some_and(|one| one.key == "status")
    };
    survey.read_as("status").or_else(|| survey.columns.iter().find(is_status))
}

fn is_role(value: &str) -> bool {
    value.len() > 1
        && [STUDENT_ROLES, INSTRUCTOR_ROLES, STAFF_ROLES, OTHER_ROLES]
            .iter()
            .any(|roles| is_among(roles, value))
}

/// What a row below the header is, if it is not a record.
pub fn aside(survey: &Survey, kind: Kind, row: &Row) -> Option<NonRecordRow> {
    let of = |key| survey.read_as(key).map(|column| row.shown(column.index));
    if of("id").is_some_and(|id| id.parse::<u64>().is_ok()) {
        return None;
    }
    let left_out = |what: &str| Some(NonRecordRow::LeftOut(what.into()));
    let (first_at, first) = row.filled().next().map(|(at, cell)| (at, cell.shown()))?;
    let read = survey.columns.iter().filter(|column| column.key.is_some());
    let is_filled = |index: usize| {
        let shows = row.covering(index).unwrap_or(index);
        row.cells.get(shows).is_some_and(|cell| !cell.is_blank())
    };
    let mut filled = read.filter(|column| is_filled(column.index)).peekable();
    let is_header = |column: &&Column| {
        let text = row.shown(column.index);
        // A header in two languages, or in two spellings, has its second right below the first.
        text.eq_ignore_ascii_case(&column.header)
            || row.number == survey.header.number + 1 && recognise(kind, &text).is_some()
    };

    if survey.titles.iter().any(|title| title.filled().eq(row.filled())) {
        Some(NonRecordRow::Heading)
    } else if is_total(survey, kind, row) {
        left_out("a total")
    } else if first.split_once(':').is_some_and(|(name, _)| labelled(kind, name).is_some()) {
        Some(NonRecordRow::Heading)
    } else if row.filled().all(|(_, cell)| cell.shown().chars().all(|c| "-=_+ ".contains(c))) {
        left_out("a rule")
    } else if row.filled().count() == 1
        && survey.width > 1
        && is_heading(survey, kind, row, first_at, &first)
    {
        Some(NonRecordRow::Heading)
    } else if first == "Points Possible"
        || first == "Student, Test"
            && survey.columns.iter().any(|column| column.header.starts_with("SIS "))
    {
        left_out("one of Canvas's own")
    } else if filled.peek().is_none() {
        left_out("empty in every column that is read")
    } else if row.filled().eq(survey.header.filled())
        || row.filled().all(|(at, _)| at < survey.width)
            && filled.clone().nth(1).is_some()
            && filled.all(|column| is_header(&column))
    {
        left_out("the header again")
    } else if is_other_header(survey, row) {
        Some(NonRecordRow::OtherHeader)
    } else {
        unwanted(survey, kind, row)
    }
}

/// What a row's role or status says against importing it.
pub fn unwanted(survey: &Survey, kind: Kind, row: &Row) -> Option<NonRecordRow> {
    let of = |key| survey.read_as(key).map(|column| row.shown(column.index));
    if kind == Kind::Sections
        && let Some((key, mark)) = crate::schedule::cancellation(survey, row)
    {
        Some(NonRecordRow::Unwanted(key, format!("marked {}", short(&mark))))
    } else if let Some(role) = of("role").filter(|role| is_anothers(kind, role)) {
        Some(NonRecordRow::Unwanted("role", format!("of the role {}", short(&role))))
    } else {
        let status = status_column(survey).map(|column| row.shown(column.index));
        let status = status.filter(|status| match kind {
            Kind::Enrollments => roster::is_left_out(survey, row, status),
            _ => is_deleted(status),
        })?;
        Some(NonRecordRow::Unwanted("status", format!("marked {}", short(&status))))
    }
}

/// Whether the names of two columns that are read come again, in a row that is not the header again.
fn is_other_header(survey: &Survey, row: &Row) -> bool {
    let comes_again = |column: &&Column| {
        column.key.is_some_and(|key| !crate::schedule::WEEKDAYS.contains(&key)) && row.cells.iter().any(|cell| matches!(cell, Cell::Text(text) if text.eq_ignore_ascii_case(&column.header)))
    };
    // A column of flags may repeat its header as its mark, beside a record's numbers.
    let has_data = |column: &&Column| {
        column.key.is_some() && row.cells.get(column.index).is_some_and(Cell::is_data)
    };
    survey.columns.iter().filter(comes_again).nth(1).is_some()
        && survey.columns.iter().filter(has_data).nth(1).is_none()
}

/// Someone may have several roles, and one that fits is enough.
fn is_anothers(kind: Kind, roles: &str) -> bool {
    let others: &[&str] = match kind {
        Kind::Instructors => &[STUDENT_ROLES, OTHER_ROLES],
        _ => &[INSTRUCTOR_ROLES, STAFF_ROLES, OTHER_ROLES],
    };
    roles.split([',', ';', '/']).all(|role| others.iter().any(|roles| is_among(roles, role)))
}

/// A word for a sum, or "25 students", with nothing but amounts and counts beside it. So "Total
/// Quality Management" with its number is a course, and "Sum" with a phone a contact.
fn is_total(survey: &Survey, kind: Kind, row: &Row) -> bool {
    let mut worded = row.filled().filter(|(_, cell)| !cell.is_data() || cell.shown().contains('@'));
    let (Some((at, label)), None) = (worded.next(), worded.next()) else { return false };
    let is_own = |column: &&Column| {
        column.index != at
            && column.key.is_some_and(|key| {
                survey.shape.field(key).is_some_and(|field| !field.is_number() && key != "grade")
            })
    };
    let own = survey.columns.iter().filter(is_own).map(|column| row.shown(column.index));
    let own: Vec<String> = own.filter(|text| !text.is_empty()).collect();
    if own.iter().any(|text| text.parse::<u16>().is_err()) {
        return false;
    }
    let label = label.shown().to_lowercase();
    let words: Vec<&str> =
        label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_number = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit());
    let is_counted = |word: &&str| {
        [
            "rows",
            "row",
            "records",
            "affected",
            "selected",
            "enrolled",
            "credits",
            "budget",
            kind.singular(),
        ]
        .contains(word)
            || Kind::ALL.iter().any(|kind| kind.slug() == *word)
    };
    let is_filler = |word: &&str| {
        SUMS.contains(word) || SUM_WORDS.contains(word) || is_number(word) || is_counted(word)
    };
    // Sum, Mean and Count are names too, so they need a figure and no second word that could be one.
    let is_sum = |word: &&str| {
        word.contains("total")
            || SUMS.contains(word)
                && (row.filled().count() > 1 || words.len() > 1)
                && !label.contains(',')
    };
    let has_total_at_an_end = [words.first(), words.last()]
        .iter()
        .flatten()
        .any(|word| ["total", "totals", "subtotal"].contains(word));
    let is_count = words.first().is_some_and(is_number) && words.iter().any(is_counted);
    has_total_at_an_end && own.is_empty() && !label.contains(',')
        || words.iter().all(is_filler) && (words.iter().any(is_sum) || is_count)
}

/// Of a row with a single cell.
fn is_heading(survey: &Survey, kind: Kind, row: &Row, at: usize, text: &str) -> bool {
    let lower = text.to_lowercase();
    let is_foot = FOOTS.iter().any(|start| lower.starts_with(start))
        && (!lower.starts_with("page ") || lower.contains(|c: char| c.is_ascii_digit()));
    let span = 1 + row.covered.iter().filter(|(_, from)| *from == at).count();
    // Beside its year, a heading's digits would be a course's.
    let is_term =
        term_in(kind, text).is_some() && text.matches(|c: char| c.is_ascii_digit()).count() == 4;
    let has_people = kind.is_person() && kind != Kind::Contacts || kind == Kind::Enrollments;
    // A schedule names each department above its courses. A lone name is a further instructor.
    let is_department = kind == Kind::Sections
        && survey.width > 4
        && !text.contains(|c: char| c.is_ascii_digit())
        && survey.read_as("instructors").is_none_or(|column| column.index != at);
    span >= survey.width.min(3)
        || is_department
        || is_term
        || has_people
            && lower
                .split([' ', ','])
                .any(|word| HEADING_WORDS.split(' ').any(|known| known == word))
        || is_foot
        || text.contains(": ")
        || text.ends_with(':')
        || text.split_whitespace().count() > 6
}

pub fn is_deleted(status: &str) -> bool {
    is_among("deleted tobedeleted", status)
}
