//! Dates as files spell them.

use registrar_domain::{Date, DateOrder, Kind, TimeOfDay, text::is_digits};

use crate::row::Cell;

/// A count of days that comes to another year is more likely a year, an id or a slip.
pub const LIKELY_YEARS: std::ops::RangeInclusive<i32> = 1920..=2100;

/// What two digits stand for.
pub fn short_years(kind: Kind) -> std::ops::RangeInclusive<i32> {
    let first = kind.declared().in_files.first_short_year;
    first..=first + 99
}

/// As a spreadsheet counts them.
const DAYS_TO_1970: i32 = 25_569;

const MONTHS: [&str; 12] = [
    "january januar janvier enero",
    "february februar février febrero",
    "march märz mars marzo",
    "april avril abril",
    "may mai mayo",
    "june juni juin junio",
    "july juli juillet julio",
    "august août agosto",
    "september septembre septiembre",
    "october oktober octobre octubre",
    "november novembre noviembre",
    "december dezember décembre diciembre",
];

/// What a cell says, before its column is known.
pub struct DateReadings {
    pub day_first: Option<Date>,
    pub month_first: Option<Date>,
    pub short_year: bool,
    /// As `24-09-01` may.
    pub may_have_year_first: bool,
    /// Whether it is a date cell or a bare number, rather than a date written out.
    pub is_counted: bool,
}

impl DateReadings {
    pub fn of(cell: &Cell, is_1904: bool) -> Self {
        let text =
            if let Cell::Padded(number, _) = cell { number.to_string() } else { cell.shown() };
        let certain = |date, is_counted| Self {
            day_first: date,
            month_first: date,
            short_year: false,
            may_have_year_first: false,
            is_counted,
        };
        match (text.parse(), cell.day().or_else(|| bare_number(&text, is_1904))) {
            (Ok(date), _) => certain(Some(date), matches!(cell, Cell::Date(_))),
            (_, Some(date)) => certain(Some(date), true),
            _ => spelled(&text).unwrap_or(certain(None, false)),
        }
    }

    /// The order that this value proves its column to have.
    pub fn proves(&self) -> Option<DateOrder> {
        match (self.day_first, self.month_first) {
            (Some(_), None) => Some(DateOrder::DayFirst),
            (None, Some(_)) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    pub fn read(&self, order: Option<DateOrder>) -> Option<Date> {
        if order == Some(DateOrder::MonthFirst) { self.month_first } else { self.day_first }
    }
}

/// Excel's count of days, which has five digits from 1927 on; or `20240901`.
fn bare_number(text: &str, is_1904: bool) -> Option<Date> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let number: u32 =
        whole.parse().ok().filter(|_| fraction.bytes().all(|byte| byte.is_ascii_digit()))?;
    match whole.len() {
        5 => from_serial(number.into(), is_1904),
        8 => Date::new(i32::try_from(number / 10_000).ok()?, number / 100 % 100, number % 100),
        _ => None,
    }
}

/// The day that a spreadsheet counts so. Its fraction is the time, which may fall a hair short of midnight.
pub fn from_serial(days: f64, is_1904: bool) -> Option<Date> {
    let start = if is_1904 { Date::new(1904, 1, 1) } else { Date::new(1899, 12, 30) }?;
    let time = std::time::Duration::try_from_secs_f64(days * 86_400.0 + 0.001).ok()?;
    Date::from_naive(start.naive().checked_add_days(chrono::Days::new(time.as_secs() / 86_400))?)
}

/// `46328.375`, which has lost its format, as `2026-11-02 09:00:00`.
pub fn counted_moment(text: &str, is_1904: bool) -> Option<String> {
    let days = text.replace(',', ".").parse::<f64>().ok();
    let days = days.filter(|days| (1e4..1e5).contains(days) && days.fract() != 0.0)?;
    let seconds = std::time::Duration::from_secs_f64((days * 86_400.0).round()).as_secs();
    let date = from_serial((seconds / 86_400) as f64, is_1904)?;
    let time = chrono::NaiveTime::from_num_seconds_from_midnight_opt(
        (seconds % 86_400).try_into().ok()?,
        0,
    )?;
    Some(date.naive().and_time(time).to_string())
}

/// A date cell that a workbook holds as `2024-09-01T08:30:00`. Midnight counts if the cell shows it.
pub fn iso_cell(text: &str, shows_time: bool) -> Cell {
    let (day, time) = text.split_once('T').unwrap_or((text, ""));
    let Ok(date) = day.parse::<Date>() else { return Cell::text(text) };
    if time.contains(|c| matches!(c, '1'..='9')) {
        let on_the_minute = time.strip_suffix(":00").filter(|rest| rest.len() == 5);
        Cell::text(&format!("{date} {}", on_the_minute.unwrap_or(time)))
    } else if shows_time {
        let days = date.naive().to_epoch_days() + DAYS_TO_1970;
        Cell::Padded(days.into(), format!("{date} 00:00"))
    } else {
        Cell::Date(date)
    }
}

/// What stands before a time of day, and that time. It begins with the digits before the first
/// colon, or is like `8h30`, or else follows a date in figures, as in `2026-11-02 9am`.
pub fn date_and_time(text: &str) -> (&str, &str) {
    if let Some((before, _)) = text.split_once(':') {
        return text.split_at(before.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    }
    let is_with_h =
        |(_, time): &(&str, &str)| time.contains(['h', 'H']) && TimeOfDay::read(time).is_some();
    let mut last_words = text.rmatch_indices(' ').take(3).map(|(at, _)| text.split_at(at + 1));
    if let Some(split) = last_words.find(is_with_h) {
        return split;
    }
    let is_both = |(date, time): &(&str, &str)| {
        date.split(['-', '/', '.']).filter(|part| is_digits(part)).count() == 3
            && TimeOfDay::read(time).is_some()
    };
    text.split_once([' ', 'T']).filter(is_both).unwrap_or((text, ""))
}

/// The month whose name begins with a word of three or more small letters.
pub fn month_named(word: &str) -> Option<u32> {
    let is_named = |names: &str| names.split(' ').any(|name| name.starts_with(word));
    let (month, _) = (1..).zip(MONTHS).find(|(_, names)| is_named(names))?;
    (word.chars().count() >= 3).then_some(month)
}

fn spelled(text: &str) -> Option<DateReadings> {
    let date = date_and_time(text).0.to_lowercase();
    let numbers: Vec<&str> =
        date.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    // "de" and weekdays are passed over, and "mar" in "mardi" is no month.
    let month = date.split(|c: char| !c.is_alphabetic()).find_map(month_named);
    let make = |year: &str, month: u32, day: &str| {
        let year = match (year.len(), year.parse().ok()?) {
            (2, year @ ..30) => 2000 + year,
            (2, year) => 1900 + year,
            (_, year) => year,
        };
        Date::new(year, month, day.parse().ok()?)
    };
    let (year, day_first, month_first) = match (&numbers[..], month) {
        (&[year, day], Some(month)) if year.len() == 4 => {
            (year, make(year, month, day), make(year, month, day))
        }
        (&[day, year], Some(month)) => (year, make(year, month, day), make(year, month, day)),
        (&[year, month, day], None) if year.len() == 4 => {
            let date = make(year, month.parse().ok()?, day);
            (year, date, date)
        }
        (&[a, b, year], None) => {
            (year, make(year, b.parse().ok()?, a), make(year, a.parse().ok()?, b))
        }
        _ => return None,
    };
    let may_have_year_first = matches!(date.trim().split('-').collect::<Vec<_>>()[..], [year, month, day]
        if [year, month, day].map(str::len) == [2; 3] && month.parse().is_ok_and(|month| make(year, month, day).is_some()));
    let short_year = year.len() == 2;
    Some(DateReadings {
        day_first,
        month_first,
        short_year,
        may_have_year_first,
        is_counted: false,
    })
}
