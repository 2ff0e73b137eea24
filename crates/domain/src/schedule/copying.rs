//! What a section becomes when it is copied to another term.

use chrono::TimeDelta;

use crate::{
    BatchId, Date, Id, Kind, Moment, Section, Term, Value, Values, grouped,
    registration::{DateRange, Days, Meeting, Meetings},
};

/// Decides which sections are copied, and moves their dates with the term.
pub struct TermCopy {
    term: Id,
    from: DateRange,
    to: DateRange,
    /// Whole weeks, so that every date keeps its day of the week.
    weeks: i64,
    with_dates: u64,
    cancelled: u64,
    meetings_left_out: u64,
}

/// How a copy ended.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Copied {
    pub count: u64,
    /// Sentences on what was left out or should be checked. It may be empty.
    pub remarks: String,
    pub batch: Option<BatchId>,
}

impl Copied {
    pub fn new(count: u64, remarks: String, batch: Option<BatchId>) -> Self {
        Self { count, remarks, batch }
    }
}

impl TermCopy {
    pub fn new(from: &Term, to: &Term) -> Self {
        let days = (to.start_date.naive() - from.start_date.naive()).num_days();
        Self {
            term: to.id,
            from: DateRange::new(from.start_date, from.end_date),
            to: DateRange::new(to.start_date, to.end_date),
            weeks: (days + 3).div_euclid(7),
            with_dates: 0,
            cancelled: 0,
            meetings_left_out: 0,
        }
    }

    /// The values in which the copy of `section` differs from it, or `None` if it is not copied. `all`
    /// are the sections of its term. What the copy goes with is left blank, since those have no ids yet.
    pub fn changes(&mut self, section: &Section, all: &[Section]) -> Option<Values> {
        let is_cancelled = |id: &Id| all.iter().any(|one| one.id == *id && one.is_cancelled);
        // With none of its lectures, a lab would go with any.
        let is_orphan = !section.goes_with.is_empty() && section.goes_with.iter().all(is_cancelled);
        if section.is_cancelled || is_orphan {
            self.cancelled += 1;
            return None;
        }
        let day = |date: Option<Date>| date.and_then(|date| self.day(date));
        let deadline = |moment: Option<Moment>| {
            let moved = moment.and_then(|moment| {
                Some(Moment { date: self.day(moment.date)?, offset: None, ..moment })
            });
            moved.map_or(Value::Empty, Value::Moment)
        };
        let (start, end) = (day(section.start_date), day(section.end_date));
        let end = end.map(|end| start.map_or(end, |start| end.max(start)));
        let mut changes = Values::from([
            (Section::TERM, Value::link(self.term)),
            (Section::GOES_WITH, Value::Empty),
            (Section::START_DATE, start.map_or(Value::Empty, Value::Date)),
            (Section::END_DATE, end.map_or(Value::Empty, Value::Date)),
            (Section::ADD_BY, deadline(section.add_by)),
            (Section::WITHDRAW_BY, deadline(section.withdraw_by)),
        ]);
        let has_single_meeting = section.meetings.0.iter().any(|one| one.date().is_some());
        if has_single_meeting {
            let kept =
                Meetings(section.meetings.0.iter().filter_map(|one| self.meeting(one)).collect());
            self.meetings_left_out += (section.meetings.0.len() - kept.0.len()) as u64;
            changes.set(Section::MEETINGS, Value::text(kept.to_string()));
        }
        let has_dates = section.start_date.or(section.end_date).is_some()
            || section.add_by.or(section.withdraw_by).is_some();
        self.with_dates += u64::from(has_dates || has_single_meeting);
        Some(changes)
    }

    pub fn remarks(&self) -> String {
        let were = |count| if count == 1 { "was" } else { "were" };
        let remarks = [
            (self.with_dates > 0).then(|| {
                let sections = Kind::Sections.counted(self.with_dates);
                format!("The dates of {sections} were moved with the term: check them.")
            }),
            (self.meetings_left_out > 0).then(|| {
                let (count, verb) = (grouped(self.meetings_left_out), were(self.meetings_left_out));
                format!(
                    "Of the single meetings, {count} fell outside the term and {verb} left out."
                )
            }),
            (self.cancelled > 0).then(|| {
                let (sections, verb) =
                    (Kind::Sections.counted(self.cancelled), were(self.cancelled));
                format!("{sections} {verb} left out as cancelled.")
            }),
        ];
        Vec::from_iter(remarks.into_iter().flatten()).join(" ")
    }

    fn shifted(&self, date: Date) -> Option<Date> {
        Date::from_naive(date.naive().checked_add_signed(TimeDelta::weeks(self.weeks))?)
    }

    /// The term's first and last day stay that, and a day within the term stays within it.
    fn day(&self, date: Date) -> Option<Date> {
        Some(match date {
            _ if date == self.from.first => self.to.first,
            _ if date == self.from.last => self.to.last,
            _ if is_within(date, self.from) => {
                self.shifted(date)?.max(self.to.first).min(self.to.last)
            }
            _ => self.shifted(date)?,
        })
    }

    /// `None` for a single meeting that would fall out of the term.
    fn meeting(&self, meeting: &Meeting) -> Option<Meeting> {
        let Some(date) = meeting.date() else { return Some(meeting.clone()) };
        let moved = self.shifted(date)?;
        (is_within(moved, self.to) || !is_within(date, self.from))
            .then(|| Meeting { days: Days::on(moved), ..meeting.clone() })
    }
}

fn is_within(date: Date, dates: DateRange) -> bool {
    (dates.first..=dates.last).contains(&date)
}
