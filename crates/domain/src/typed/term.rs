//! A term, typed.

use crate::{Credits, Date, Id, Kind, Link, Moment, Name, Record};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Term {
    pub id: Id,
    pub name: String,
    pub start_date: Date,
    /// Its last day.
    pub end_date: Date,
    pub registration_opens: Option<Moment>,
    pub registration_closes: Option<Moment>,
    /// For one student.
    pub max_credits: Option<Credits>,
    pub withdraw_by: Option<Moment>,
    pub early_registration: String,
}

impl Term {
    pub const NAME: &str = "name";
    pub const START_DATE: &str = "start_date";
    pub const END_DATE: &str = "end_date";
    pub const REGISTRATION_OPENS: &str = "registration_opens";
    pub const REGISTRATION_CLOSES: &str = "registration_closes";
    pub const MAX_CREDITS: &str = "max_credits";
    pub const WITHDRAW_BY: &str = "withdraw_by";
    pub const EARLY_REGISTRATION: &str = "early_registration";

    pub fn from_record(record: &Record) -> Option<Self> {
        let values = record.values_if(Kind::Terms)?;
        Some(Self {
            id: record.id,
            name: values.of(Self::NAME).as_str().into(),
            start_date: values.of(Self::START_DATE).date()?,
            end_date: values.of(Self::END_DATE).date()?,
            registration_opens: values.of(Self::REGISTRATION_OPENS).moment(),
            registration_closes: values.of(Self::REGISTRATION_CLOSES).moment(),
            max_credits: values.of(Self::MAX_CREDITS).credits(),
            withdraw_by: values.of(Self::WITHDRAW_BY).moment(),
            early_registration: values.of(Self::EARLY_REGISTRATION).as_str().into(),
        })
    }

    pub fn link(&self) -> Link {
        Link { id: self.id, name: Name::plain(&self.name) }
    }

    pub fn has_begun(&self, today: Date) -> bool {
        self.start_date <= today
    }

    pub fn has_ended(&self, today: Date) -> bool {
        self.end_date < today
    }
}
