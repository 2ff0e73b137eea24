//! Time. It is stored as UTC, and shown in the college's zone, which by default is the server's (`TZ`).

use chrono::{
    DateTime, FixedOffset, NaiveDate, NaiveDateTime, SecondsFormat, TimeDelta, Timelike, Utc,
};
use jiff::{
    Timestamp,
    tz::{AmbiguousOffset, Offset, TimeZone, TimeZoneDatabase},
};
use registrar_domain::{College, Date, Moment, Value, Values};

pub fn now() -> NaiveDateTime {
    Utc::now().naive_utc()
}

/// By the system's rules, which are kept up to date. The built-in ones serve where it lacks the name.
pub fn zone_named(name: &str) -> Option<TimeZone> {
    let zone = TimeZone::get(name).or_else(|_| TimeZoneDatabase::bundled().get(name));
    zone.ok().filter(|zone| !zone.is_unknown())
}

pub fn zone(college: &College) -> TimeZone {
    let name = Some(college.setting("time_zone")).filter(|name| !name.is_empty());
    name.and_then(zone_named).unwrap_or_else(TimeZone::system)
}

/// To the second. jiff's times end a day before the year 9999 does.
pub fn timestamp(utc: NaiveDateTime) -> Timestamp {
    Timestamp::from_second(utc.and_utc().timestamp()).unwrap_or(Timestamp::MAX)
}

pub fn local(college: &College, utc: NaiveDateTime) -> DateTime<FixedOffset> {
    let offset = FixedOffset::east_opt(zone(college).to_offset(timestamp(utc)).seconds());
    offset.map_or(utc.and_utc().fixed_offset(), |offset| utc.and_utc().with_timezone(&offset))
}

pub fn today(college: &College) -> NaiveDate {
    local(college, now()).date_naive()
}

pub fn rfc3339(college: &College, utc: NaiveDateTime) -> String {
    local(college, utc).to_rfc3339_opts(SecondsFormat::Secs, false)
}

pub fn to_the_minute(college: &College, utc: NaiveDateTime) -> String {
    local(college, utc).format("%Y-%m-%d %H:%M").to_string()
}

/// When a local day begins, in UTC.
pub fn start_of(college: &College, day: NaiveDate) -> NaiveDateTime {
    utc_of(college, day.into())
}

/// Of a time that the clocks show twice, the first. One that summer time skips is an hour later.
pub fn utc_of(college: &College, shown: NaiveDateTime) -> NaiveDateTime {
    let face = Offset::UTC.to_datetime(timestamp(shown));
    let (AmbiguousOffset::Unambiguous { offset }
    | AmbiguousOffset::Gap { before: offset, .. }
    | AmbiguousOffset::Fold { before: offset, .. }) =
        zone(college).to_ambiguous_timestamp(face).offset();
    shown - TimeDelta::seconds(offset.seconds().into())
}

pub fn moment(college: &College, utc: NaiveDateTime) -> Option<Moment> {
    let local = local(college, utc);
    let offset = Some(local.offset().local_minus_utc() / 60);
    Some(Moment {
        date: Date::from_naive(local.date_naive())?,
        seconds: local.num_seconds_from_midnight(),
        offset,
    })
}

/// The same moment on the college's clocks, by which one with no offset is taken to be.
pub fn zoned(college: &College, given: Moment) -> Moment {
    let shown = NaiveDateTime::from(given.date.naive()) + TimeDelta::seconds(given.seconds.into());
    let utc = given
        .offset
        .map_or_else(|| utc_of(college, shown), |ahead| shown - TimeDelta::minutes(ahead.into()));
    moment(college, utc).unwrap_or(given)
}

pub fn zone_all(college: &College, values: &mut Values) {
    for (_, value) in values.iter_mut() {
        if let Value::Moment(moment) = value {
            *moment = zoned(college, *moment);
        }
    }
}
