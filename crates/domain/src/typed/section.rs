//! A section, typed.

use serde::{Deserialize, Serialize};

use crate::{Date, Id, Kind, Link, Moment, Record, registration::Meetings};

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
    /// Empty for the course's.
    pub title: String,
    pub component: Component,
    /// The main sections that a lab or a discussion may be taken with. Empty for any.
    pub goes_with: Vec<Id>,
    /// This, `end_date`, `add_by` and `withdraw_by` are `None` where the term's holds.
    pub start_date: Option<Date>,
    pub end_date: Option<Date>,
    pub add_by: Option<Moment>,
    pub withdraw_by: Option<Moment>,
    /// Empty for a section that is not cross-listed.
    pub cross_list: String,
    pub cross_list_capacity: Option<i64>,
    pub needs_consent: bool,
    pub is_cancelled: bool,
}

/// The part of its course that a section is.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Component {
    #[default]
    Main,
    Lab,
    Discussion,
}

impl Component {
    pub const ALL: [Self; 3] = [Self::Main, Self::Lab, Self::Discussion];

    /// As records, files and the API have it.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Main => "main",
            Self::Lab => "lab",
            Self::Discussion => "discussion",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|component| component.as_str() == name)
    }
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
    pub const TITLE: &str = "title";
    pub const COMPONENT: &str = "component";
    pub const GOES_WITH: &str = "goes_with";
    pub const START_DATE: &str = "start_date";
    pub const END_DATE: &str = "end_date";
    pub const CROSS_LIST: &str = "cross_list";
    pub const CROSS_LIST_CAPACITY: &str = "cross_list_capacity";
    pub const NEEDS_CONSENT: &str = "needs_consent";
    pub const CANCELLED: &str = "cancelled";
    pub const ADD_BY: &str = "add_by";
    pub const WITHDRAW_BY: &str = "withdraw_by";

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
            title: values.of(Self::TITLE).as_str().into(),
            component: Component::named(values.of(Self::COMPONENT).as_str()).unwrap_or_default(),
            goes_with: values.of(Self::GOES_WITH).ids(),
            start_date: values.of(Self::START_DATE).date(),
            end_date: values.of(Self::END_DATE).date(),
            add_by: values.of(Self::ADD_BY).moment(),
            withdraw_by: values.of(Self::WITHDRAW_BY).moment(),
            cross_list: values.of(Self::CROSS_LIST).as_str().into(),
            cross_list_capacity: values.of(Self::CROSS_LIST_CAPACITY).count(),
            needs_consent: values.of(Self::NEEDS_CONSENT).is_yes(),
            is_cancelled: values.of(Self::CANCELLED).is_yes(),
        })
    }
}
