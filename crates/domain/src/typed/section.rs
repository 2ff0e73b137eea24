//! A section, typed.

use crate::{Id, Kind, Link, Record, registration::Meetings};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Section {
    pub id: Id,
    pub course: Id,
    pub term: Id,
    pub code: String,
    /// Empty for a record that was read without its links.
    pub instructors: Vec<Link>,
    /// `None` for no limit.
    pub capacity: Option<i64>,
    pub meetings: Meetings,
    pub enrolled: i64,
    pub waiting: i64,
}

impl Section {
    pub const COURSE: &str = "course";
    pub const TERM: &str = "term";
    pub const CODE: &str = "code";
    pub const INSTRUCTORS: &str = "instructors";
    pub const CAPACITY: &str = "capacity";
    pub const MEETINGS: &str = "meetings";
    pub const ENROLLED: &str = "enrolled";
    pub const WAITING: &str = "waiting";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Sections)?;
        let meetings = values.of(Self::MEETINGS).as_str();
        Some(Self {
            id: record.id,
            course: values.of(Self::COURSE).id()?,
            term: values.of(Self::TERM).id()?,
            code: values.of(Self::CODE).as_str().into(),
            instructors: values.of(Self::INSTRUCTORS).links().to_vec(),
            capacity: values.of(Self::CAPACITY).count(),
            // Outside SQL may have stored them in any form that a person could type.
            meetings: Meetings::stored(meetings)
                .or_else(|| meetings.parse().ok())
                .unwrap_or_default(),
            enrolled: values.of(Self::ENROLLED).count().unwrap_or(0),
            waiting: values.of(Self::WAITING).count().unwrap_or(0),
        })
    }
}
