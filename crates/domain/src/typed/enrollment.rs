//! An enrollment, typed.

use crate::{Credits, Date, Grade, Id, Kind, Record};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Enrollment {
    pub id: Id,
    pub student: Id,
    pub course: Id,
    pub term: Option<Id>,
    pub section: Option<Id>,
    /// Its lab and its discussion. Empty for a record that was read without its links.
    pub linked_sections: Vec<Id>,
    pub credits: Credits,
    pub grade: Option<Grade>,
    pub enrolled_on: Option<Date>,
    pub withdrawn_on: Option<Date>,
}

impl Enrollment {
    pub const STUDENT: &str = "student";
    pub const COURSE: &str = "course";
    pub const TERM: &str = "term";
    pub const SECTION: &str = "section";
    pub const CREDITS: &str = "credits";
    pub const GRADE: &str = "grade";
    pub const LINKED_SECTIONS: &str = "linked_sections";
    pub const ENROLLED_ON: &str = "enrolled_on";
    pub const WITHDRAWN_ON: &str = "withdrawn_on";
    pub const LAST_ATTENDED: &str = "last_attended";

    /// With no term, section or grade.
    pub fn new(id: Id, student: Id, course: Id, credits: Credits) -> Self {
        Self {
            id,
            student,
            course,
            term: None,
            section: None,
            linked_sections: Vec::new(),
            credits,
            grade: None,
            enrolled_on: None,
            withdrawn_on: None,
        }
    }

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Enrollments)?;
        Some(Self {
            id: record.id,
            student: values.of(Self::STUDENT).id()?,
            course: values.of(Self::COURSE).id()?,
            term: values.of(Self::TERM).id(),
            section: values.of(Self::SECTION).id(),
            linked_sections: values.of(Self::LINKED_SECTIONS).ids(),
            credits: values.of(Self::CREDITS).credits().unwrap_or_default(),
            grade: values.of(Self::GRADE).grade(),
            enrolled_on: values.of(Self::ENROLLED_ON).date(),
            withdrawn_on: values.of(Self::WITHDRAWN_ON).date(),
        })
    }
}
