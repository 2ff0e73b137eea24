//! A course, typed.

use crate::{Credits, Id, Kind, Record};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Course {
    pub id: Id,
    pub number: String,
    pub title: String,
    /// The least, if it has `max_credits`.
    pub credits: Credits,
    pub max_credits: Option<Credits>,
    pub department: Id,
    /// Whether every attempt at it counts.
    pub is_repeatable: bool,
    /// As they are spelled in today's course numbers. The store keeps them by id too.
    pub prerequisites: String,
    pub prerequisite_note: String,
    pub description: String,
}

impl Course {
    pub const NUMBER: &str = "number";
    pub const TITLE: &str = "title";
    pub const CREDITS: &str = "credits";
    pub const DEPARTMENT: &str = "department";
    pub const INSTRUCTORS: &str = "instructors";
    pub const REPEATABLE: &str = "repeatable";
    pub const PREREQUISITES: &str = "prerequisites";
    pub const DESCRIPTION: &str = "description";
    pub const MAX_CREDITS: &str = "max_credits";
    pub const PREREQUISITE_NOTE: &str = "prerequisite_note";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Courses)?;
        Some(Self {
            id: record.id,
            number: values.of(Self::NUMBER).as_str().into(),
            title: values.of(Self::TITLE).as_str().into(),
            credits: values.of(Self::CREDITS).credits()?,
            max_credits: values.of(Self::MAX_CREDITS).credits(),
            department: values.of(Self::DEPARTMENT).id()?,
            is_repeatable: values.of(Self::REPEATABLE).is_yes(),
            prerequisites: values.of(Self::PREREQUISITES).as_str().into(),
            prerequisite_note: values.of(Self::PREREQUISITE_NOTE).as_str().into(),
            description: values.of(Self::DESCRIPTION).as_str().into(),
        })
    }
}
