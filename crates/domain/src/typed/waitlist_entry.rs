//! A student's place on the waitlist of a section, typed.

use super::Enrollment;
use crate::{Id, Kind, Moment, Record};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WaitlistEntry {
    pub id: Id,
    pub student: Id,
    pub course: Id,
    pub term: Id,
    pub section: Id,
    /// The earliest is served first.
    pub since: Option<Moment>,
}

impl WaitlistEntry {
    // These four are an enrollment's, so that one piece of code can serve both kinds.
    pub const STUDENT: &str = Enrollment::STUDENT;
    pub const COURSE: &str = Enrollment::COURSE;
    pub const TERM: &str = Enrollment::TERM;
    pub const SECTION: &str = Enrollment::SECTION;
    pub const SINCE: &str = "since";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Waits)?;
        Some(Self {
            id: record.id,
            student: values.of(Self::STUDENT).id()?,
            course: values.of(Self::COURSE).id()?,
            term: values.of(Self::TERM).id()?,
            section: values.of(Self::SECTION).id()?,
            since: values.of(Self::SINCE).moment(),
        })
    }
}
