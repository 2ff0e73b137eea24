//! What only a schedule as a whole shows: whether `SU` is Sunday, whether `M-R` is two days or four, whether
//! `630` is in the morning, which part of a date is the day, and whether a comma parts two instructors.

use std::ops::ControlFlow;

use registrar_domain::{DateOrder, Section, registration::Days};

use super::{
    columns::{DATE_KEYS, TIME_KEYS},
    dates,
    hours::{Hours, time_alone},
    instructors::NameStyle,
    tokens::{is_among, words},
};
use crate::{Result, Survey};

/// Codes that only a file with two letters for a day has.
const TWO_LETTER_CODES: [&str; 6] = ["MO", "TU", "WE", "TH", "FR", "SA"];

#[derive(Default)]
pub struct Conventions {
    has_two_letter_days: bool,
    /// As in `MH`. Then `TH` is Tuesday and Thursday.
    has_h_for_thursday: bool,
    /// As in `M-W-F`.
    has_dashes_between_days: bool,
    has_24_hours: bool,
    /// Whether some date has its day first, and whether some has its month.
    orders: [bool; 2],
    pub names: NameStyle,
}

impl Conventions {
    pub fn of(survey: &Survey) -> Result<Self> {
        let mut found = Self::default();
        survey.read(&mut |row| {
            let columns = survey.columns.iter().filter(|_| row.number > survey.header.number);
            for (key, index) in columns.filter_map(|column| Some((column.key?, column.index))) {
                if row.cells.get(index).is_some_and(|cell| cell.weight() <= super::MAX_CELL_BYTES) {
                    found.add(key, &row.written(index));
                }
            }
            ControlFlow::Continue(())
        })?;
        Ok(found)
    }

    fn add(&mut self, key: &str, text: &str) {
        let mut periods = Vec::new();
        if key == Section::INSTRUCTORS {
            self.names.add(text);
        } else if DATE_KEYS.contains(&key) {
            periods = dates::in_column(text).unwrap_or_default();
        } else if key == "start" {
            let hours = Hours::find(&format!("{}-0", time_alone(text)));
            self.has_24_hours |= hours.is_some_and(|hours| hours.start.hour > 12);
        } else if key == "days" || TIME_KEYS.contains(&key) {
            periods.extend(dates::among_text(text).into_iter().map(|(_, period)| period));
            for line in text.split([';', '\n']) {
                let hours = Hours::find(line);
                self.add_days(
                    &line[..hours.as_ref().map_or(line.len(), |hours| hours.bytes.start)],
                );
                self.has_24_hours |= hours.is_some_and(|hours| hours.start.hour > 12);
            }
        }
        for order in
            periods.into_iter().flat_map(|period| period.ends()).filter_map(|date| date.proves())
        {
            self.orders[usize::from(order == DateOrder::MonthFirst)] = true;
        }
    }

    fn add_days(&mut self, text: &str) {
        let are_days =
            |word: &&str| Days::read(word).or(Days::read(&word.replace('H', "R"))).is_some();
        for word in text.split([' ', '|']).filter(are_days) {
            self.has_two_letter_days |= TWO_LETTER_CODES.iter().any(|code| word.contains(code));
            self.has_h_for_thursday |= word.replace("TH", "").contains('H');
            self.has_dashes_between_days |= words(word).count() > 2 && word.contains('-');
        }
    }

    /// The order that some of its dates can only have, if they agree.
    pub fn date_order(&self) -> Option<DateOrder> {
        match self.orders {
            [true, false] => Some(DateOrder::DayFirst),
            [false, true] => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// With a note, where another reading is as likely.
    pub fn days(&self, written: &str) -> Option<(Days, Option<String>)> {
        let mut text = written.to_owned();
        if self.has_h_for_thursday {
            text = text.replace('H', "R");
        } else if self.has_two_letter_days && !text.contains("SUN") {
            text = text.replace("SU", " Sun ");
        }
        let as_list = Days::read(&text.replace('-', "/"));
        if self.has_dashes_between_days && !is_among("M-F Mon-Fri", &text) {
            return Some((as_list?, None));
        }
        // `T-Th` nearly always leaves Wednesday out.
        let plain = Days::read(&text);
        let days = plain.or(as_list)?;
        let names = Vec::from_iter(days.iter().map(|day| Days::NAMES[day]));
        let note = (plain.is_none() || text == "SU")
            .then(|| format!("“{written}” was read as {}.", names.join(" and ")));
        Some((days, note))
    }

    /// In the form that the domain reads. A spreadsheet shows the 1:00 that was typed `into_a_cell` of its own
    /// as 01:00, and drops the zero of 0630.
    pub fn hours(&self, Hours { mut start, end, .. }: Hours, into_a_cell: bool) -> String {
        match start.hour {
            1..=5 if into_a_cell => start.has_zero = false,
            6 if self.has_24_hours => start.has_zero = true,
            _ => {}
        }
        if start.is_after_noon() && end.is_midnight() {
            format!("{start}-24:00")
        } else {
            format!("{start}-{end}")
        }
    }
}
