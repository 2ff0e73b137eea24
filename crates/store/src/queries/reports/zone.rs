//! A calendar file's time zone, spelled out for as long as its terms last.
//!
//! Outlook takes one yearly rule for summer time and one for winter (MS-OXCICAL 2.1.3.1.1.19), so
//! those are given wherever they are true. Otherwise each change of the clocks is listed.

use jiff::{
    SignedDuration, Timestamp,
    civil::{Date, DateTime},
    tz::{Offset, TimeZone},
};

pub const DAYS: [&str; 7] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
/// A term that is longer is a mistake, and the changes are listed no further.
const LONGEST: SignedDuration = SignedDuration::from_hours(3_660 * 24);

/// Only a server whose own zone has no name needs another.
pub fn name(zone: &TimeZone) -> &str {
    zone.iana_name().unwrap_or("College time")
}

pub fn component(zone: &TimeZone, from: Timestamp, to: Timestamp) -> Vec<String> {
    let to = to.min(from.checked_add(LONGEST).unwrap_or(to));
    let within = Vec::from_iter(changes(zone, from).take_while(|change| change.at <= to));
    let parts: Vec<String> = match yearly(zone, from, to, &within) {
        Some(rules) => rules.iter().flat_map(|first| first.part(Some(first.rule()))).collect(),
        None => {
            let offset = zone.to_offset(from);
            let start = Change { at: from, old: offset, new: offset, week: 0 };
            [start].iter().chain(&within).flat_map(|change| change.part(None)).collect()
        }
    };
    let head = ["BEGIN:VTIMEZONE".into(), format!("TZID:{}", name(zone))];
    head.into_iter().chain(parts).chain(["END:VTIMEZONE".into()]).collect()
}

/// The next two changes, moved to the year before `from`, if repeating them gives what the clocks do.
fn yearly(
    zone: &TimeZone,
    from: Timestamp,
    to: Timestamp,
    within: &[Change],
) -> Option<[Change; 2]> {
    let mut next = changes(zone, from);
    let (one, other) = (next.next()?, next.next()?);
    let [first, last] = [from, to].map(|at| zone.to_datetime(at).year());
    let repeated = (first - 1..=last).flat_map(|year| [one.in_year(year), other.in_year(year)]);
    let mut repeated: Vec<Change> = repeated.collect::<Option<_>>()?;
    repeated.sort_by_key(|change| change.at);
    let (before, after) = repeated.split_at(repeated.partition_point(|change| change.at <= from));
    let effect = |change: &Change| (change.at, change.new);
    let foretold = after.iter().take_while(|change| change.at <= to).map(effect);
    let is_true = (one.old, one.new) == (other.new, other.old)
        && before.last()?.new == zone.to_offset(from)
        && foretold.eq(within.iter().map(effect));
    is_true.then(|| [repeated[0], repeated[1]])
}

fn changes(zone: &TimeZone, from: Timestamp) -> impl Iterator<Item = Change> {
    let mut offset = zone.to_offset(from);
    zone.following(from).filter_map(move |transition| {
        let (at, new) = (transition.timestamp(), transition.offset());
        let old = std::mem::replace(&mut offset, new);
        let day = old.to_datetime(at).date();
        let week = if day.day() + 7 > day.days_in_month() { -1 } else { (day.day() + 6) / 7 };
        (old != new).then_some(Change { at, old, new, week })
    })
}

#[derive(Clone, Copy)]
struct Change {
    at: Timestamp,
    old: Offset,
    new: Offset,
    /// Which of its month's such weekdays it falls on, or -1 for the last.
    week: i8,
}

impl Change {
    /// What the clocks show as they are changed.
    fn shown(self) -> DateTime {
        self.old.to_datetime(self.at)
    }

    fn in_year(self, year: i16) -> Option<Self> {
        let shown = self.shown();
        let month = Date::new(year, shown.month(), 1).ok()?;
        let day = month.nth_weekday_of_month(self.week, shown.weekday()).ok()?;
        Some(Self { at: self.old.to_timestamp(day.to_datetime(shown.time())).ok()?, ..self })
    }

    fn rule(self) -> String {
        let shown = self.shown();
        let day = DAYS[usize::from(shown.weekday().to_monday_zero_offset().unsigned_abs())];
        format!("RRULE:FREQ=YEARLY;BYMONTH={};BYDAY={}{day}", shown.month(), self.week)
    }

    fn part(self, rule: Option<String>) -> impl Iterator<Item = String> + use<> {
        let kind = if self.new > self.old { "DAYLIGHT" } else { "STANDARD" };
        let written = |offset: Offset| {
            let minutes = offset.seconds().abs() / 60;
            let sign = if offset.is_negative() { '-' } else { '+' };
            format!("{sign}{:02}{:02}", minutes / 60, minutes % 60)
        };
        let lines = [
            format!("BEGIN:{kind}"),
            format!("DTSTART:{}", self.shown().strftime("%Y%m%dT%H%M%S")),
            format!("TZOFFSETFROM:{}", written(self.old)),
            format!("TZOFFSETTO:{}", written(self.new)),
        ];
        lines.into_iter().chain(rule).chain([format!("END:{kind}")])
    }
}
