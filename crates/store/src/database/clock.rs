//! Time. It is stored as UTC, and shown in the server's zone (`TZ`), which is taken as the college's.

use chrono::{Local, NaiveDate, NaiveDateTime, SecondsFormat, Utc};

pub fn now() -> NaiveDateTime {
    Utc::now().naive_utc()
}

pub fn today() -> NaiveDate {
    Local::now().date_naive()
}

pub fn rfc3339(utc: NaiveDateTime) -> String {
    utc.and_utc().with_timezone(&Local).to_rfc3339_opts(SecondsFormat::Secs, false)
}

pub fn to_the_minute(utc: NaiveDateTime) -> String {
    utc.and_utc().with_timezone(&Local).format("%Y-%m-%d %H:%M").to_string()
}

/// When a local day begins, in UTC. Where summer time skips midnight, it begins at one.
pub fn start_of(day: NaiveDate) -> NaiveDateTime {
    let at = |hour| day.and_hms_opt(hour, 0, 0)?.and_local_timezone(Local).earliest();
    at(0).or_else(|| at(1)).map_or(day.into(), |start| start.naive_utc())
}
