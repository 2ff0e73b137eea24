//! How sentences name a student's sections, and when one meets.

use crate::{College, Date, Value, registration::SectionListing, text::listed};

/// "CS 101 section A with L1", from a course's number and the codes of a main section and its parts.
pub fn place_in_words<'a>(number: &str, mut codes: impl Iterator<Item = &'a str>) -> String {
    let main = format!("{number} section {}", codes.next().unwrap_or_default());
    let parts = Vec::from_iter(codes);
    if parts.is_empty() { main } else { format!("{main} with {}", listed(&parts)) }
}

/// Its meetings, and its dates if it has its own.
pub fn when_in_words(college: &College, section: &SectionListing) -> String {
    let meetings = if section.meetings.0.is_empty() {
        "Time to be arranged".into()
    } else {
        college.meetings(&section.meetings)
    };
    let day = |date: Option<Date>| date.map(|date| college.input(&Value::Date(date)));
    match (day(section.start_date), day(section.end_date)) {
        (Some(start), Some(end)) => format!("{meetings}, from {start} to {end}"),
        (Some(start), None) => format!("{meetings}, from {start}"),
        (None, Some(end)) => format!("{meetings}, until {end}"),
        (None, None) => meetings,
    }
}
