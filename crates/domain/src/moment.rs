//! A time of day on a date, as the college's clocks show it.

use std::{fmt, str::FromStr};

use chrono::{Datelike, FixedOffset, NaiveTime, Offset, SecondsFormat, TimeDelta, TimeZone, Utc};
use serde::{Deserialize, Serialize};

use crate::{Date, DateOrder, TimeOfDay};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Moment {
    pub date: Date,
    /// Since midnight.
    pub seconds: u32,
    /// In minutes ahead of UTC. A typed one has none until the store, which knows the zone, gives it one.
    pub offset: Option<i32>,
}

impl Moment {
    /// Reads RFC 3339, and a date and a time as people write them.
    pub fn typed(text: &str, order: Option<DateOrder>) -> Result<Self, String> {
        let example = match order {
            Some(DateOrder::DayFirst) => "31/12/2024",
            Some(DateOrder::MonthFirst) => "12/31/2024",
            None => "2024-09-01",
        };
        let unread = || format!("Enter a date and a time, like {example} 09:00.");
        let (date, rest) = text.split_once(['T', 't', ' ']).ok_or_else(unread)?;
        let (time, zone) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
        let offset = match zone.split_at_checked(1) {
            None => None,
            Some(("Z" | "z", "")) => Some(0),
            Some((sign, ahead)) => {
                let minutes = i32::from(TimeOfDay::read(ahead).ok_or_else(unread)?.0);
                Some(if sign == "-" { -minutes } else { minutes })
            }
        };
        let seconds =
            TimeOfDay::seconds(time).filter(|seconds| *seconds < 86_400).ok_or_else(unread)?;
        Ok(Self { date: Date::typed(date, order)?, seconds, offset })
    }

    pub(crate) fn last_minute_of(date: Date) -> Self {
        Self { date, seconds: 86_400 - 60, offset: None }
    }

    /// Seconds since some day long ago, in UTC if it has an offset.
    pub fn instant(self) -> i64 {
        let days = i64::from(self.date.naive().num_days_from_ce());
        days * 86_400 + i64::from(self.seconds) - 60 * i64::from(self.offset.unwrap_or(0))
    }

    /// Goes by the clock's face where either has no offset.
    pub fn seconds_since(self, other: Self) -> i64 {
        let offset = |own: Self| own.offset.or(self.offset).or(other.offset);
        let [later, earlier] =
            [self, other].map(|one| Self { offset: offset(one), ..one }.instant());
        later - earlier
    }

    pub fn rfc3339(self) -> String {
        let midnight = self.date.naive().and_time(NaiveTime::MIN);
        let local = midnight + TimeDelta::seconds(self.seconds.into());
        // chrono's `Debug` is ISO 8601, and spares the wasm the code for format strings.
        let Some(ahead) = self.offset else { return format!("{local:?}") };
        let utc = local - TimeDelta::minutes(ahead.into());
        let zone = FixedOffset::east_opt(ahead * 60).unwrap_or(Utc.fix());
        zone.from_utc_datetime(&utc).to_rfc3339_opts(SecondsFormat::Secs, true)
    }

    pub(crate) fn time(self) -> TimeOfDay {
        TimeOfDay(u16::try_from(self.seconds / 60).unwrap_or_default())
    }
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        self.seconds_since(*other) == 0
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.date, self.time())?;
        match self.seconds % 60 {
            0 => Ok(()),
            seconds => write!(f, ":{seconds:02}"),
        }
    }
}

impl FromStr for Moment {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::typed(text, None)
    }
}

impl From<Moment> for String {
    fn from(moment: Moment) -> Self {
        moment.rfc3339()
    }
}

impl TryFrom<String> for Moment {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(text: &str) -> Moment {
        text.parse().unwrap()
    }

    #[test]
    fn one_instant_is_equal_in_any_zone_and_to_what_its_clock_shows() {
        let eastern = at("2026-11-02T09:00:00-05:00");
        assert_eq!(eastern, at("2026-11-02T14:00:00.250Z"));
        assert_eq!(eastern, at("2026-11-02 9:00 AM"));
        assert_ne!(eastern, at("2026-11-02T09:00:00+05:30"));
        assert_eq!(eastern.to_string(), "2026-11-02 09:00");
        for text in ["2026-11-02T09:00:07-03:30", "2026-11-02T23:59:00Z", "2026-11-02T00:00:00"] {
            assert_eq!(at(text).rfc3339(), text);
        }
    }

    #[test]
    fn a_day_alone_or_an_hour_that_no_day_has_is_refused() {
        for text in
            ["2026-11-02", "2026-11-02 24:00", "2026-02-30 09:00", "2026-11-02 09:00Zulu", "soon"]
        {
            assert!(text.parse::<Moment>().is_err(), "{text}");
        }
    }
}
