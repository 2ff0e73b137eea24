//! Time. It is stored as UTC, and shown in the college's zone, which by default is the server's (`TZ`).

use chrono::{DateTime, FixedOffset, Local, NaiveDate, NaiveDateTime, SecondsFormat, Utc};
use chrono_tz::Tz;
use registrar_domain::College;

pub fn now() -> NaiveDateTime {
    Utc::now().naive_utc()
}

fn zone(college: &College) -> Option<Tz> {
    college.setting("time_zone").parse().ok()
}

fn local(college: &College, utc: NaiveDateTime) -> DateTime<FixedOffset> {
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

/// When a local day begins, in UTC. Where summer time skips midnight, it begins at one.
pub fn start_of(college: &College, day: NaiveDate) -> NaiveDateTime {
    let at = |hour| {
        let time = day.and_hms_opt(hour, 0, 0)?;
        Some(match zone(college) {
            Some(zone) => time.and_local_timezone(zone).earliest()?.naive_utc(),
            None => time.and_local_timezone(Local).earliest()?.naive_utc(),
        })
    };
    at(0).or_else(|| at(1)).unwrap_or(day.into())
}
