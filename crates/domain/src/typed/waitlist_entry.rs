//! A student's place on the waitlist of a section, typed.

use super::Enrollment;
use crate::{Credits, Id, Kind, Moment, Record};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WaitlistEntry {
    pub id: Id,
    pub student: Id,
    pub course: Id,
    pub term: Id,
    pub section: Id,
    /// Empty for a record that was read without its links.
    pub linked_sections: Vec<Id>,
    /// `None` for the course's least.
    pub credits: Option<Credits>,
    /// The earliest is served first.
    pub since: Option<Moment>,
}

impl WaitlistEntry {
    // These six are an enrollment's, so that one piece of code can serve both kinds.
    pub const STUDENT: &str = Enrollment::STUDENT;
    pub const COURSE: &str = Enrollment::COURSE;
    pub const TERM: &str = Enrollment::TERM;
    pub const SECTION: &str = Enrollment::SECTION;
    pub const LINKED_SECTIONS: &str = Enrollment::LINKED_SECTIONS;
    pub const CREDITS: &str = Enrollment::CREDITS;
    pub const SINCE: &str = "since";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Waits)?;
        Some(Self {
            id: record.id,
            student: values.of(Self::STUDENT).id()?,
            course: values.of(Self::COURSE).id()?,
            term: values.of(Self::TERM).id()?,
            section: values.of(Self::SECTION).id()?,
            linked_sections: values.of(Self::LINKED_SECTIONS).ids(),
            credits: values.of(Self::CREDITS).credits(),
            since: values.of(Self::SINCE).moment(),
        })
    }
}
