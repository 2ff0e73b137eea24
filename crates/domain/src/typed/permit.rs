//! A permit, typed.

use serde::{Deserialize, Serialize};

use super::Enrollment;
use crate::{Id, Kind, Record};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Permit {
    pub id: Id,
    pub student: Id,
    pub section: Id,
    pub without_prerequisites: bool,
    pub over_capacity: bool,
}

impl Permit {
    pub const STUDENT: &str = Enrollment::STUDENT;
    pub const SECTION: &str = Enrollment::SECTION;
    pub const WITHOUT_PREREQUISITES: &str = "without_prerequisites";
    pub const OVER_CAPACITY: &str = "over_capacity";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Permits)?;
        Some(Self {
            id: record.id,
            student: values.of(Self::STUDENT).id()?,
            section: values.of(Self::SECTION).id()?,
            without_prerequisites: values.of(Self::WITHOUT_PREREQUISITES).is_yes(),
            over_capacity: values.of(Self::OVER_CAPACITY).is_yes(),
        })
    }
}
