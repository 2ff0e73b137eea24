//! Telling a schedule from other sheets, and its own columns from those that could be a college's fields.

use registrar_domain::{Section, TimeOfDay, registration::Meetings};

use crate::{Column, headers::words, row::Row, schedule::has_hours};

/// "Code" and "Group" are read as a section's code too, but do not say that there are sections.
const SECTION_WORDS: &str = "section sec sect sct sctn crn seq sequence";
const SEAT_WORDS: &str = "enrolled enrollment enrolment enrl enr act actual rem remaining avail available \
    waitlist waitlisted wl wait seats registered status";
const SCHEDULE_WORDS: &str = "day days time times begin start end date dates meeting meetings mtg room bldg \
    building facility instructor instructors faculty professor teacher credit credits units hours hrs cap capacity";

fn says(header: &str, known: &str) -> bool {
    words(header).iter().any(|word| known.split_whitespace().any(|known| known == word))
}

fn is_meeting(text: &str) -> bool {
    text.parse::<Meetings>().is_ok_and(|meetings| !meetings.0.is_empty())
}

/// A time of day, or two. Unlike a date or a plain number, it has a colon, AM or PM.
fn is_time(text: &str) -> bool {
    let is_marked = text.contains(':') || text.ends_with(['m', 'M']);
    is_marked && text.split('-').next_back().and_then(|end| TimeOfDay::read(end.trim())).is_some()
}

/// Whether a sheet whose `columns` are read as sections says when those meet.
pub fn has_meetings(columns: &[Column], rows: &[Row]) -> bool {
    columns.iter().any(|column| {
        let mut values = rows.iter().map(|row| row.shown(column.index));
        match column.key {
            Some("days") => values.any(|days| days.starts_with(char::is_alphabetic)),
            Some("start" | "times") => {
                says(&column.header, "time times") || values.any(|time| is_time(&time))
            }
            Some(Section::MEETINGS) if says(&column.header, "meeting meetings days") => true,
            Some(Section::MEETINGS) => values.any(|text| has_hours(&text) || is_meeting(&text)),
            _ => values.any(|text| text.len() < 200 && is_meeting(&text)),
        }
    })
}

pub fn has_section_codes(columns: &[Column]) -> bool {
    columns.iter().any(|one| one.key == Some(Section::CODE) && says(&one.header, SECTION_WORDS))
}

/// Whether the sheet says which course each row is of: in a column, or as `BIO-101-01` does.
pub fn has_courses(columns: &[Column]) -> bool {
    let has_course = |name: &String| {
        matches!(&words(name)[..], [subject, number, _, ..]
            if subject.chars().all(char::is_alphabetic) && number.parse::<u32>().is_ok())
    };
    columns.iter().any(|column| match column.key {
        Some(Section::CODE) => column.examples.iter().any(has_course),
        key => key == Some(Section::COURSE),
    })
}

/// Whether it says who teaches when, though no column is known to say what.
pub fn has_teaching(columns: &[Column]) -> bool {
    let has =
        |keys: &[&str]| columns.iter().any(|one| one.key.is_some_and(|key| keys.contains(&key)));
    has(&[Section::MEETINGS, "start", "times"])
        && has(&[Section::INSTRUCTORS])
        && has(&[Section::TERM, Section::CODE, Section::CAPACITY])
}

/// Why a column of a schedule that is not read is no field of the college's own either, if it is not.
pub fn why_no_field(Column { header, examples, .. }: &Column) -> Option<&'static str> {
    if says(header, SCHEDULE_WORDS) || examples.iter().any(|text| is_meeting(text) || is_time(text))
    {
        Some(
            "it seems to be part of the schedule, but was not read. If it is needed, choose what it is",
        )
    } else {
        says(header, SEAT_WORDS)
            .then_some("it changes as students register, so Registrar works that out")
    }
}
