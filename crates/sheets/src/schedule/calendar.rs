//! Settling a section's dates, and which of its meetings are weekly and which are held once.

use registrar_domain::{
    Date, FieldType, Kind, RowFault, Section, TimeOfDay, Value,
    registration::{DateRange, Days, Meeting, Meetings},
};

use super::{
    Schedule,
    dates::{Period, Unsettled, WrittenDate, days_from},
    draft::{Draft, Sourced},
    meetings::WrittenMeeting,
};
use crate::{Line, term_dates};

/// A meeting that lasts for only a part of its section is written date by date, up to so many.
const MAX_SINGLE_DATES: usize = 6;
const EARLIEST_START: TimeOfDay = TimeOfDay(5 * 60);
/// More days than any section meets on.
const MAX_DATES: usize = 400;

/// Gives a section's line its meetings and its dates.
pub fn settle(schedule: &Schedule, draft: &mut Draft) {
    let term = Some(draft.text(Section::TERM)).filter(|term| !term.is_empty());
    let term = term_dates(term.unwrap_or(&schedule.fixed_term));
    let mut calendar =
        Calendar { schedule, term, line: &mut draft.line, weekly: Vec::new(), single: Vec::new() };
    let mut own = Vec::from_iter(
        draft.periods.iter().filter_map(|one| calendar.period(one.what, &one.source)),
    );
    for meeting in draft.meetings.iter().flatten() {
        calendar.add(meeting);
    }
    // A day of its own, as a field trip has, does not move the dates of a section that lasts longer.
    if !calendar.weekly.is_empty() || own.iter().any(|period| period.single_day().is_none()) {
        own.retain(|period| period.single_day().is_none());
    }
    own.extend(calendar.weekly.iter().flat_map(|(_, periods)| periods));
    let first = own.iter().filter_map(|period| period.first).min();
    let last = own.iter().filter_map(|period| period.last).max();
    for ((key, date), has_column) in [(Section::START_DATE, first), (Section::END_DATE, last)]
        .into_iter()
        .zip(schedule.gives_dates)
    {
        if has_column || date.is_some() {
            calendar.line.row.values.set(key, date.map_or(Value::Empty, Value::Date));
        }
    }
    if let Some(written) = &draft.meetings {
        let meetings =
            calendar.meetings(first.zip(last).map(|(first, last)| DateRange::new(first, last)));
        match (
            Kind::Sections
                .field(Section::MEETINGS)
                .map(|field| field.check(&Value::text(meetings))),
            written.first(),
        ) {
            (Some(Err(why)), Some(first)) => calendar.refuse(&first.source, why),
            (checked, _) => calendar
                .line
                .row
                .values
                .set(Section::MEETINGS, checked.and_then(Result::ok).unwrap_or_default()),
        }
    }
}

struct Calendar<'a> {
    schedule: &'a Schedule,
    /// When the term probably begins and ends.
    term: Option<[Date; 2]>,
    line: &'a mut Line,
    /// Each with the periods in which it is held.
    weekly: Vec<(Meeting, Vec<Period<Date>>)>,
    single: Vec<Meeting>,
}

fn range(period: Period<Date>) -> Option<DateRange> {
    Some(DateRange::new(period.first?, period.last?))
}

fn on(date: Date, meeting: &Meeting) -> Meeting {
    Meeting { days: Days::on(date), ..meeting.clone() }
}

impl Calendar<'_> {
    fn refuse(&mut self, source: &RowFault, reason: String) {
        if !self
            .line
            .row
            .faults
            .iter()
            .any(|fault| fault.row == source.row && fault.reason == reason)
        {
            self.line.row.faults.push(RowFault { reason, ..source.clone() });
        }
    }

    fn remark(&mut self, topic: &'static str, said: String) {
        if !self.line.remarks.iter().any(|(_, other)| *other == said) {
            self.line.remarks.push((topic, said));
        }
    }

    /// `None` once the line says why there is none.
    fn period(&mut self, written: Period<WrittenDate>, source: &RowFault) -> Option<Period<Date>> {
        match written.settle(self.schedule.date_order, self.term) {
            Ok(period) => return Some(period),
            Err(Unsettled::NoYear) => {
                self.remark(
                    "years",
                    "Its dates were left out, since neither they nor its term's name give a year."
                        .into(),
                );
            }
            Err(Unsettled::EitherOrder) => {
                let or_flags =
                    self.schedule.audience.or_with("--date-order dmy or --date-order mdy");
                self.refuse(source, format!("Its dates could have the day or the month first. Say which: under Dates{or_flags}."));
            }
            Err(Unsettled::Impossible) => {
                self.refuse(source, "Its dates are no real ones in the file's order, or the last comes before the first.".into());
            }
        }
        None
    }

    fn add(&mut self, Sourced { what: written, source }: &Sourced<WrittenMeeting>) {
        let mut periods = Vec::from_iter(
            written.periods.iter().filter_map(|period| self.period(*period, source)),
        );
        // A single meeting whose date is lost must not become a weekly one.
        if periods.is_empty() && written.periods.iter().all(|period| period.single_day().is_none())
        {
            periods.push(Period::OPEN);
        }
        let meeting = &written.meeting;
        if meeting.start < EARLIEST_START {
            self.remark("nights", format!("“{meeting}” starts at night. Check its AM and PM."));
        }
        for period in periods {
            let date = period
                .single_day()
                .or(period.first.filter(|_| written.is_exam && period.last.is_none()));
            let week = range(period).filter(|dates| days_from(dates.first, dates.last) < 7);
            match (date, week) {
                _ if meeting.date().is_some() => self.single.push(meeting.clone()),
                (Some(date), _) if !written.has_days || meeting.days.include(date) => {
                    self.single.push(on(date, meeting))
                }
                (Some(date), _) => self
                    .refuse(source, format!("Its one date, {date}, is not on {}.", meeting.days)),
                (_, Some(week)) if written.is_exam && written.has_days => {
                    self.single.extend(meeting.held_on(week).map(|date| on(date, meeting)));
                }
                _ if written.is_exam => {
                    self.remark(
                        "exams",
                        format!(
                            "The examination in row {} has no date of its own, and was left out.",
                            source.row
                        ),
                    );
                }
                _ if !written.has_days => {
                    self.refuse(source, "This meeting has a time, but no days.".into())
                }
                _ => match self.weekly.iter_mut().find(|(other, _)| other == meeting) {
                    Some((_, periods)) => periods.push(period),
                    None => self.weekly.push((meeting.clone(), vec![period])),
                },
            }
        }
    }

    /// As they are stored, for a section with these dates.
    fn meetings(&mut self, dates: Option<DateRange>) -> String {
        let mut all = Vec::new();
        for (meeting, periods) in std::mem::take(&mut self.weekly) {
            let own: Option<Vec<DateRange>> = periods.into_iter().map(range).collect();
            let Some((own, dates)) = own.zip(dates).filter(|(own, dates)| !own.contains(dates))
            else {
                all.push(meeting);
                continue;
            };
            let is_own = |date: &Date| own.iter().any(|own| (own.first..=own.last).contains(date));
            let (held, not_held): (Vec<Date>, Vec<Date>) =
                meeting.held_on(dates).take(MAX_DATES).partition(is_own);
            if !not_held.is_empty() && (1..=MAX_SINGLE_DATES).contains(&held.len()) {
                self.single.extend(held.into_iter().map(|date| on(date, &meeting)));
                continue;
            } else if !not_held.is_empty() {
                self.remark_on_weekly(&meeting);
            }
            all.push(meeting);
        }
        let mut single = std::mem::take(&mut self.single);
        single.sort_by_key(|meeting| (meeting.date(), meeting.start));
        single.dedup();
        let text = Meetings([&all[..], &single[..]].concat()).to_string();
        if fits(&text) { text } else { Meetings([all, self.folded(single)].concat()).to_string() }
    }

    /// Some systems list every date of a weekly meeting.
    fn folded(&mut self, single: Vec<Meeting>) -> Vec<Meeting> {
        let weekly = |meeting: &Meeting| Meeting {
            days: Days::read(&meeting.days.to_string()).unwrap_or(meeting.days),
            ..meeting.clone()
        };
        let patterns = Vec::from_iter(single.iter().take(MAX_DATES).map(weekly));
        let mut all = Vec::new();
        for meeting in single {
            let pattern = weekly(&meeting);
            if patterns.iter().filter(|other| **other == pattern).count() < 3 {
                all.push(meeting);
            } else if !all.contains(&pattern) {
                self.remark_on_weekly(&pattern);
                all.push(pattern);
            }
        }
        all
    }

    fn remark_on_weekly(&mut self, meeting: &Meeting) {
        let said = format!(
            "“{meeting}” is held on only some dates, and was kept as weekly for as long as the section lasts."
        );
        self.remark("dates of meetings", said);
    }
}

fn fits(meetings: &str) -> bool {
    let field = Kind::Sections.field(Section::MEETINGS).map(|field| field.ty);
    matches!(field, Some(FieldType::Text { max_chars, .. }) if meetings.chars().count() <= max_chars)
}
