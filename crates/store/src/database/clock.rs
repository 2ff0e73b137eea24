//! Time. It is stored as UTC, and shown in the college's zone, which by default is the server's (`TZ`).

use chrono::{
    DateTime, FixedOffset, Local, NaiveDate, NaiveDateTime, SecondsFormat, TimeDelta, Timelike, Utc,
};
use chrono_tz::Tz;
use registrar_domain::{College, Date, Moment, Value, Values};

pub fn now() -> NaiveDateTime {
    Utc::now().naive_utc()
}

fn zone(college: &College) -> Option<Tz> {
    college.setting("time_zone").parse().ok()
}

pub fn local(college: &College, utc: NaiveDateTime) -> DateTime<FixedOffset> {
    match zone(college) {
        Some(zone) => utc.and_utc().with_timezone(&zone).fixed_offset(),
        None => utc.and_utc().with_timezone(&Local).fixed_offset(),
    }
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
    let at = |time: NaiveDateTime| {
        Some(match zone(college) {
            Some(zone) => time.and_local_timezone(zone).earliest()?.naive_utc(),
            None => time.and_local_timezone(Local).earliest()?.naive_utc(),
        })
    };
    at(shown).or_else(|| at(shown + TimeDelta::hours(1))).unwrap_or(shown)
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
