//! An enrollment, typed.

use crate::{Credits, Grade, Id, Kind, Record};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Enrollment {
    pub id: Id,
    pub student: Id,
    pub course: Id,
    pub term: Option<Id>,
    pub section: Option<Id>,
    pub credits: Credits,
    pub grade: Option<Grade>,
}

impl Enrollment {
    pub const STUDENT: &str = "student";
    pub const COURSE: &str = "course";
    pub const TERM: &str = "term";
    pub const SECTION: &str = "section";
    pub const CREDITS: &str = "credits";
    pub const GRADE: &str = "grade";

    /// With no term, section or grade.
    pub fn new(id: Id, student: Id, course: Id, credits: Credits) -> Self {
        Self { id, student, course, term: None, section: None, credits, grade: None }
    }

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Enrollments)?;
        Some(Self {
            id: record.id,
            student: values.of(Self::STUDENT).id()?,
            course: values.of(Self::COURSE).id()?,
            term: values.of(Self::TERM).id(),
            section: values.of(Self::SECTION).id(),
            credits: values.of(Self::CREDITS).credits().unwrap_or_default(),
            grade: values.of(Self::GRADE).grade(),
        })
    }
}
