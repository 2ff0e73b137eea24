//! A student, typed.

use super::Person;
use crate::{Id, Kind, Link, Name, Record};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Student {
    pub id: Id,
    pub name: Name,
    pub number: String,
    /// `None` where the reader's role may not see it.
    pub status: Option<StudentStatus>,
    /// Why they may not register. It is empty if there is no hold.
    pub hold: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StudentStatus {
    Active,
    OnLeave,
    Graduated,
    Withdrawn,
}

impl Student {
    pub const NUMBER: &str = Person::NUMBER;
    pub const ENROLLMENT_DATE: &str = "enrollment_date";
    pub const STATUS: &str = "status";
    pub const HOLD: &str = "hold";
    pub const CREDITS_EARNED: &str = "credits_earned";
    pub const CLASS_LEVEL: &str = "class_level";
    /// Only lists have these two: a term to narrow them to, and the GPA in it.
    pub const TERM: &str = "term";
    pub const TERM_GPA: &str = "term_gpa";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Students)?;
        Some(Self {
            id: record.id,
            name: record.name(),
            number: values.of(Self::NUMBER).as_str().into(),
            status: StudentStatus::named(values.of(Self::STATUS).as_str()),
            hold: values.of(Self::HOLD).as_str().into(),
        })
    }

    pub fn link(&self) -> Link {
        Link { id: self.id, name: self.name.clone() }
    }
}

impl StudentStatus {
    const ALL: [Self; 4] = [Self::Active, Self::OnLeave, Self::Graduated, Self::Withdrawn];

    /// As records, files and the API have it.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Active => "active",
            Self::OnLeave => "on_leave",
            Self::Graduated => "graduated",
            Self::Withdrawn => "withdrawn",
        }
    }

    fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|status| status.as_str() == name)
    }
}
