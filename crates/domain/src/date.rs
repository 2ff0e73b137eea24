//! A calendar date. It has no time and no zone, so it reads the same everywhere.

use std::{fmt, str::FromStr};

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use crate::DateOrder;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Date(NaiveDate);

impl Date {
    /// Years have four digits, so that a typed "24" is not taken for the year 0024.
    pub fn new(year: i32, month: u32, day: u32) -> Option<Self> {
        let date = NaiveDate::from_ymd_opt(year, month, day)?;
        (1000..=9999).contains(&year).then_some(Self(date))
    }

    /// Reads `2024-09-01`, and `1/9/2024` in the college's order. Where it has none, only a date that
    /// cannot be read in two ways.
    pub fn typed(text: &str, order: Option<DateOrder>) -> Result<Self, String> {
        if let Ok(date) = text.parse() {
            return Ok(date);
        }
        let read = |is_day_first: bool| {
            let numbers = text.split(['/', '.', '-']).map(|part| part.trim().parse().ok());
            let [first, second, year] = numbers.collect::<Option<Vec<u32>>>()?[..] else {
                return None;
            };
            let (day, month) = if is_day_first { (first, second) } else { (second, first) };
            Self::new(year.try_into().ok()?, month, day)
        };
        let (date, example) = match (order, read(true), read(false)) {
            (Some(DateOrder::DayFirst), date, _) => (date, "31/12/2024 or "),
            (Some(DateOrder::MonthFirst), _, date) => (date, "12/31/2024 or "),
            (None, Some(one), Some(other)) if one != other => {
                return Err(format!(
                    "Write {other} or {one}, whichever is meant. An administrator can choose an order under Settings."
                ));
            }
            (None, one, other) => (one.or(other), ""),
        };
        date.ok_or_else(|| {
            format!("Enter a real date with a four-digit year, like {example}2024-12-31.")
        })
    }

    /// How to type one, for an empty input to show.
    pub fn pattern(order: Option<DateOrder>) -> &'static str {
        match order {
            Some(DateOrder::DayFirst) => "DD/MM/YYYY",
            Some(DateOrder::MonthFirst) => "MM/DD/YYYY",
            None => "YYYY-MM-DD",
        }
    }

    pub fn from_naive(date: NaiveDate) -> Option<Self> {
        Self::new(date.year(), date.month(), date.day())
    }

    pub fn naive(self) -> NaiveDate {
        self.0
    }

    pub fn parts(self) -> (i32, u32, u32) {
        (self.0.year(), self.0.month(), self.0.day())
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl FromStr for Date {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        // chrono passes over spaces, which an ISO date does not have.
        let date = text.parse().ok().filter(|_| !text.contains(char::is_whitespace));
        date.and_then(Self::from_naive)
            .ok_or_else(|| "Enter a real date with a four-digit year, like 2024-09-01.".into())
    }
}

impl From<Date> for String {
    fn from(date: Date) -> Self {
        date.to_string()
    }
}

impl TryFrom<String> for Date {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_iso_date_may_lack_its_zeros_and_is_written_with_them() {
        for text in ["2024-09-01", "2024-9-1"] {
            assert_eq!(text.parse::<Date>().unwrap().to_string(), "2024-09-01");
        }
    }

    #[test]
    fn a_short_year_a_space_or_a_day_that_does_not_exist_is_refused() {
        for text in ["24-09-01", "+12024-09-01", "2024 -09-01", "2024-09-01 ", "2023-02-29", ""] {
            assert!(text.parse::<Date>().is_err(), "{text}");
        }
    }
}
