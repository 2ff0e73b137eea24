//! Looking for sections in a term's catalogue: what is asked for, and what is found.

use serde::{Deserialize, Serialize};

use crate::{
    Course, Id, Params, TimeOfDay,
    registration::{Days, Meeting, Meetings, RegistrationSnapshot, SectionListing},
};

/// How a search is narrowed, beyond its words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct CatalogueFilter {
    /// A day on which the section meets. Monday is 0.
    pub day: Option<usize>,
    pub from: Option<TimeOfDay>,
    pub until: Option<TimeOfDay>,
    pub needs_open_seats: bool,
}

/// One page of the sections that a search finds.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct CataloguePage {
    pub found: Vec<Id>,
    /// How many come before them.
    pub offset: usize,
    pub total: usize,
    /// Those that are found, their labs and discussions, and those that are cross-listed with them.
    pub listings: Vec<SectionListing>,
    pub courses: Vec<CourseNotes>,
}

/// What the catalogue says of a course, and the rules do not read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CourseNotes {
    pub course: Id,
    pub description: String,
    pub prerequisite_note: String,
}

impl CatalogueFilter {
    /// The names of its parameters, in an address and in a form.
    pub const DAY: &str = "day";
    pub const FROM: &str = "from";
    pub const UNTIL: &str = "until";
    pub const OPEN: &str = "open";

    /// What cannot be read narrows nothing.
    pub fn of(params: &Params) -> Self {
        Self {
            day: Days::NAMES.iter().position(|day| day.eq_ignore_ascii_case(params.of(Self::DAY))),
            from: TimeOfDay::read(params.of(Self::FROM)),
            until: TimeOfDay::read(params.of(Self::UNTIL)),
            needs_open_seats: !params.of(Self::OPEN).is_empty(),
        }
    }

    pub fn to_params(self) -> Params {
        let time = |time: Option<TimeOfDay>| time.map(|time| time.to_string()).unwrap_or_default();
        Params::default()
            .with(Self::DAY, self.day.and_then(|day| Days::NAMES.get(day)).unwrap_or(&""))
            .with(Self::FROM, time(self.from))
            .with(Self::UNTIL, time(self.until))
            .with(Self::OPEN, if self.needs_open_seats { "yes" } else { "" })
    }

    pub fn is_about_meetings(self) -> bool {
        self.day.is_some() || self.from.is_some() || self.until.is_some()
    }

    /// Whether a section meets on the day, and keeps within the hours then. Without a day, all of its
    /// meetings must keep within them.
    pub fn admits(self, meetings: &Meetings) -> bool {
        let is_on_day = |meeting: &&Meeting| {
            self.day.is_none_or(|day| meeting.days.iter().any(|own| own == day))
        };
        let is_within = |meeting: &Meeting| {
            self.from.is_none_or(|from| from <= meeting.start)
                && self.until.is_none_or(|until| meeting.end <= until)
        };
        let mut on_day = meetings.0.iter().filter(is_on_day).peekable();
        !self.is_about_meetings() || on_day.peek().is_some() && on_day.all(is_within)
    }
}

impl CataloguePage {
    /// More would be scrolled past on a phone.
    pub const SIZE: usize = 40;

    /// The page of `matches` that has the one at `offset`, or the last if there are fewer by now. It has
    /// no listings or courses yet.
    pub fn of(matches: &[Id], offset: usize) -> Self {
        let total = matches.len();
        let offset = offset.min(total.saturating_sub(1)) / Self::SIZE * Self::SIZE;
        let found = matches.iter().copied().skip(offset).take(Self::SIZE).collect();
        Self { found, offset, total, ..Self::default() }
    }
}

impl RegistrationSnapshot {
    /// Whether a main section could be had without waiting: it has a free seat, and so has one of each
    /// component that is offered with it.
    pub fn has_room(&self, main: Id, needs_no_seat: impl Fn(Id) -> bool) -> bool {
        let has_seat = |section: &Id| !self.is_full(*section) || needs_no_seat(*section);
        self.offer(main).is_some_and(|listing| !listing.is_cancelled)
            && has_seat(&main)
            && self.parts_offered_with(main).iter().all(|(_, parts)| parts.iter().any(has_seat))
    }
}

impl CourseNotes {
    /// `None` if the course has neither.
    pub fn of(course: Course) -> Option<Self> {
        let Course { id, description, prerequisite_note, .. } = course;
        let is_blank = description.is_empty() && prerequisite_note.is_empty();
        (!is_blank).then_some(Self { course: id, description, prerequisite_note })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admits(filter: &str, meetings: &str) -> bool {
        let meetings = Meetings::stored(meetings).unwrap_or_default();
        CatalogueFilter::of(&Params::parse(filter)).admits(&meetings)
    }

    #[test]
    fn the_hours_hold_for_the_chosen_day_or_else_for_every_meeting() {
        let meetings = "MW 09:00-09:50; F 14:00-15:50";
        assert!(admits("day=Friday&from=14:00&until=16:00", meetings));
        assert!(admits("from=09:00&until=16:00", meetings));
        for filter in ["day=Tuesday", "from=10:00", "until=15:00", "day=Monday&from=10:00"] {
            assert!(!admits(filter, meetings), "{filter}");
        }
    }

    #[test]
    fn a_section_without_meetings_is_found_only_while_no_day_or_hour_is_asked_for() {
        assert!(admits("open=yes&day=Someday", ""));
        assert!(!admits("until=23:00", ""));
    }

    #[test]
    fn a_filter_reads_back_from_its_address() {
        let params = Params::parse("day=Sunday&from=08:00&until=12:00&open=yes");
        assert_eq!(CatalogueFilter::of(&params).to_params(), params);
    }

    #[test]
    fn an_offset_past_the_end_gives_the_last_page() {
        let page = CataloguePage::of(&Vec::from_iter((1..=46).map(Id)), usize::MAX);
        assert_eq!((page.offset, page.found.len(), page.total), (40, 6, 46));
        assert_eq!(CataloguePage::of(&[], 40), CataloguePage::default());
    }
}
