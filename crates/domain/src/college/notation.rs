//! Dates and times as the college writes them. Files, the API and the clipboard have ISO 8601 instead.

use serde::{Deserialize, Serialize};

use super::College;
use crate::{
    Date, DateOrder, Moment, TimeOfDay,
    registration::{Meeting, Meetings},
};

/// All of a college's settings that a sentence with a date in it needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Notation {
    date_order: Option<DateOrder>,
    has_12_hours: bool,
}

impl Notation {
    fn date(self, date: Date) -> String {
        let (year, month, day) = date.parts();
        match self.date_order {
            Some(DateOrder::DayFirst) => format!("{day:02}/{month:02}/{year}"),
            Some(DateOrder::MonthFirst) => format!("{month:02}/{day:02}/{year}"),
            None => date.to_string(),
        }
    }

    fn time(self, time: TimeOfDay, seconds: u32) -> String {
        let seconds = if seconds == 0 { String::new() } else { format!(":{seconds:02}") };
        if !self.has_12_hours {
            return format!("{time}{seconds}");
        }
        let (hour, minute) = (time.0 / 60 % 24, time.0 % 60);
        let half = if hour < 12 { "AM" } else { "PM" };
        format!("{}:{minute:02}{seconds} {half}", (hour + 11) % 12 + 1)
    }

    pub fn moment(self, moment: Moment) -> String {
        format!("{} {}", self.date(moment.date), self.time(moment.time(), moment.seconds % 60))
    }
}

impl College {
    pub(crate) fn notation(&self) -> Notation {
        Notation { date_order: self.date_order, has_12_hours: self.setting("clock") == "12" }
    }

    /// `2024-09-01`, or `01/09/2024` in a college that puts the day first.
    pub fn date(&self, date: Date) -> String {
        self.notation().date(date)
    }

    /// `14:05`, or `2:05 PM` on the 12-hour clock.
    pub fn time(&self, time: TimeOfDay) -> String {
        self.notation().time(time, 0)
    }

    /// With its seconds, if it has any, so that an input gives back the moment that it was given.
    pub fn moment(&self, moment: Moment) -> String {
        self.notation().moment(moment)
    }

    /// A moment that is given in ISO 8601, as the history's are, to the minute.
    pub fn minute(&self, iso: &str) -> String {
        let whole = |moment: Moment| Moment { seconds: moment.seconds / 60 * 60, ..moment };
        iso.parse().map_or_else(|_| iso.into(), |moment| self.moment(whole(moment)))
    }

    /// `MWF 09:00-09:50 Hall 2; R 14:00-15:50`, on the college's clock.
    pub fn meetings(&self, meetings: &Meetings) -> String {
        let one = |meeting @ Meeting { days, start, end, room }: &Meeting| {
            let weekly = format!("{days} {}-{} {room}", self.time(*start), self.time(*end));
            let date = meeting.date().map(|date| format!(" on {}", self.date(date)));
            weekly.trim_end().to_owned() + &date.unwrap_or_default()
        };
        Vec::from_iter(meetings.0.iter().map(one)).join("; ")
    }
}

#[cfg(test)]
mod tests {
    use crate::{College, Kind, Params, TimeOfDay, Value};

    fn college(order: &str, clock: &str) -> &'static College {
        College::of(1, Params::from_iter([("date_order", order), ("clock", clock)]).keep_filled())
    }

    #[test]
    fn a_moment_is_in_the_colleges_order_and_on_its_clock() {
        let at = "2024-04-03T14:05:09+02:00";
        assert_eq!(college("", "").minute(at), "2024-04-03 14:05");
        assert_eq!(college("dmy", "").minute(at), "03/04/2024 14:05");
        assert_eq!(college("mdy", "12").minute(at), "04/03/2024 2:05 PM");
    }

    #[test]
    fn noon_and_midnight_are_twelve() {
        let times = [0, 719, 720, 1440].map(|minutes| college("", "12").time(TimeOfDay(minutes)));
        assert_eq!(times, ["12:00 AM", "11:59 AM", "12:00 PM", "12:00 AM"]);
    }

    #[test]
    fn what_is_shown_reads_back_the_same() {
        for (order, clock) in [("", ""), ("dmy", ""), ("mdy", "12"), ("", "12")] {
            for (kind, key, text) in [
                (Kind::Terms, "start_date", "2024-04-03"),
                (Kind::Terms, "registration_opens", "2024-04-03 00:05"),
                (Kind::Terms, "registration_opens", "2024-12-01 12:30:07"),
                (Kind::Sections, "meetings", "MWF 11:30-12:20 Hall 2; R 19:00-21:50"),
                (Kind::Sections, "meetings", "T 18:00-20:00 Hall on 2031-10-07"),
            ] {
                let shape = college(order, clock).shape(kind);
                let (college, field) = (shape.college, shape.field(key).unwrap());
                let value = college.parse(field, text).unwrap();
                for shown in [college.input(&value), shape.shown(field, &value)] {
                    assert_eq!(college.parse_typed(field, &shown).unwrap(), value, "{shown}");
                }
            }
        }
    }

    #[test]
    fn meetings_go_by_the_clock() {
        let shape = college("", "12").shape(Kind::Sections);
        let shown =
            shape.shown(shape.field("meetings").unwrap(), &Value::text("R 14:00-15:50 Lab"));
        assert_eq!(shown, "R 2:00 PM-3:50 PM Lab");
    }
}
