//! When and where a section meets: `MWF 09:00-09:50 Hall 2; R 14:00-15:50`. A single meeting has its
//! date: `T 18:00-20:00 Hall on 2031-10-07`.

mod date_range;
mod days;
mod hours;
mod room;

use std::{fmt, str::FromStr};

pub use date_range::DateRange;
pub use days::Days;
use hours::Hours;
use serde::{Deserialize, Serialize};

use crate::{
    Date, DateOrder, Field, FieldType, Kind, Section, TextStyle, TimeOfDay, Value, text::shortened,
};

/// More than fit into a section's field.
const MAX_MEETINGS: usize = 50;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Meeting {
    pub days: Days,
    pub start: TimeOfDay,
    pub end: TimeOfDay,
    pub room: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Meetings(pub Vec<Meeting>);

impl Meeting {
    /// The date of a single meeting. A weekly one has none.
    pub fn date(&self) -> Option<Date> {
        self.days.date()
    }

    /// The days on which it is held, in a section that runs for `dates`.
    pub fn held_on(&self, dates: DateRange) -> impl Iterator<Item = Date> + use<> {
        let days = self.days;
        days.within(dates).iter().filter(move |day| days.include(*day))
    }

    /// Whether they would clash in sections that ran all year. Back to back is no overlap.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.days.meet(other.days) && self.start < other.end && other.start < self.end
    }

    /// Whether they are held at one time on some day of the calendar, given the dates of their sections.
    pub fn overlaps_within(&self, dates: DateRange, other: &Self, other_dates: DateRange) -> bool {
        let shared = self.days.within(dates).shared_with(other.days.within(other_dates));
        self.overlaps(other)
            && shared.iter().any(|day| self.days.include(day) && other.days.include(day))
    }

    /// The meeting that a text starts with, and the text of those after it.
    fn read(text: &str, order: Option<DateOrder>) -> Result<(Self, &str), String> {
        let shown = || shortened(text, 60);
        let unread = || {
            format!(
                "“{}” is not like MWF 09:00-09:50 Hall 2. The days are M, T, W, R, F, S and U.",
                shown()
            )
        };
        let (days, rest) = text.split_at(hours::numbers(text).next().ok_or_else(unread)?);
        let days = match days.trim_end_matches([' ', '|', ':']) {
            "" => None,
            days => Some(Days::read(days).ok_or_else(unread)?),
        };
        let hours = Hours::leading(rest).ok_or_else(unread)?;
        let (start, end) = hours.times().ok_or_else(unread)?;
        if end <= start {
            return Err(format!("“{}” must end after it starts.", shown()));
        }
        let (own, others) = room::split(hours.rest)?;
        let (days, room) = match room::split_date(own) {
            Some((room, date)) => (single_day(days, Date::typed(date, order)?)?, room),
            None => (days.ok_or_else(unread)?, own),
        };
        Ok((Self { days, start, end, room: room::checked(room)?.into() }, others))
    }

    fn stored(text: &str) -> Option<Self> {
        let (days, rest) = text.split_once(' ')?;
        let (hours, room) = rest.split_once(' ').unwrap_or((rest, ""));
        let (start, end) = hours.split_once('-')?;
        let time = |text: &str| TimeOfDay::read(text).filter(|time| time.to_string() == text);
        let (days, start, end) =
            (Days::of_letters(&days.replace("T/U", "TU"))?, time(start)?, time(end)?);
        // A date that is not on the meeting's one day was stored by an earlier release, as part of a room.
        let single = room::split_date(room).and_then(|(room, date)| {
            Some((single_day(Some(days), date.parse().ok()?).ok()?, room))
        });
        let (days, room) = single.unwrap_or((days, room));
        (start < end).then(|| Self { days, start, end, room: room.into() })
    }
}

/// The day of a single meeting. If its day of the week is `written` too, the two must agree.
fn single_day(written: Option<Days>, date: Date) -> Result<Days, String> {
    let day = Days::on(date);
    match written.filter(|written| !written.iter().eq(day.iter())) {
        None => Ok(day),
        Some(written) => {
            let name = String::from_iter(day.iter().map(|day| Days::NAMES[day]));
            Err(format!(
                "{date} is a {name}, so a meeting on that date has the day {day}, not {written}."
            ))
        }
    }
}

impl Meetings {
    /// Reads them as people write them. The date of a single meeting may be in the college's `order`.
    pub(crate) fn typed(text: &str, order: Option<DateOrder>) -> Result<Self, String> {
        let mut all = Vec::new();
        for mut part in text.split([';', '\n', '\r']).map(str::trim) {
            while !Self::is_unannounced(part) {
                let meeting;
                (meeting, part) = Meeting::read(part, order)?;
                if !all.contains(&meeting) {
                    all.push(meeting);
                }
                if all.len() > MAX_MEETINGS {
                    return Err(format!("A section has at most {MAX_MEETINGS} meetings."));
                }
            }
        }
        Ok(Self(all))
    }

    /// Reads just the form that meetings are stored in. Earlier releases took whatever followed the
    /// hours for a room, and wrote Tuesday and Sunday as `TU`, so their texts may not parse as they meant.
    pub fn stored(text: &str) -> Option<Self> {
        text.split("; ").map(Meeting::stored).collect::<Option<_>>().map(Self)
    }

    /// Whether a section's meetings are fit to be kept as they are. An earlier release stored some that
    /// would be refused now, or read in another way, if they were typed.
    pub fn can_be_kept(value: &Value) -> bool {
        let Some(field @ Field { ty: FieldType::Text { max_chars, .. }, .. }) =
            Kind::Sections.field(Section::MEETINGS)
        else {
            return false;
        };
        let ty = FieldType::Text { max_chars: *max_chars, style: TextStyle::Plain };
        Self::stored(value.as_str()).is_some()
            && Field { ty, ..*field }.check(value).as_ref() == Ok(value)
    }

    /// Whether a text stands in a schedule where there is no time, room or instructor yet.
    pub fn is_unannounced(text: &str) -> bool {
        [
            "",
            "-",
            "tba",
            "tbd",
            "tbc",
            "arr",
            "arranged",
            "n.a.",
            "n/a",
            "none",
            "by arrangement",
            "online",
            "asynchronous",
            "to be announced",
            "to be arranged",
            "to be determined",
            "does not meet",
            "by appointment",
            "async",
        ]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(text))
    }

    /// The first of these that is held at the same time as one of those on some day of the calendar, given
    /// the dates of their sections.
    pub fn clash_within(
        &self,
        dates: DateRange,
        others: &Self,
        other_dates: DateRange,
    ) -> Option<&Meeting> {
        self.0
            .iter()
            .find(|own| others.0.iter().any(|other| own.overlaps_within(dates, other, other_dates)))
    }

    /// The first of these that overlaps one of those, whatever the dates of their sections.
    pub fn clash(&self, others: &Self) -> Option<&Meeting> {
        self.0.iter().find(|own| others.0.iter().any(|other| own.overlaps(other)))
    }
}

impl FromStr for Meetings {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::typed(text, None)
    }
}

impl fmt::Display for Meeting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { days, start, end, room } = self;
        write!(f, "{days} {start}-{end}{}{room}", if room.is_empty() { "" } else { " " })?;
        self.date().map_or(Ok(()), |date| write!(f, " on {date}"))
    }
}

impl fmt::Display for Meetings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Vec::from_iter(self.0.iter().map(Meeting::to_string)).join("; "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Meetings {
        text.parse().unwrap()
    }

    #[test]
    fn only_a_text_in_the_stored_form_is_kept_as_it_is() {
        let can_be_kept = |text: &str| Meetings::can_be_kept(&Value::text(text));
        assert!(can_be_kept("MW 09:00-09:50 Hall 2, F 10:00-10:50"));
        assert!(!can_be_kept("mw 9-9:50"));
        assert!(!can_be_kept(&format!("MW 09:00-09:50 {}", "x".repeat(500))));
    }

    #[test]
    fn every_spelling_comes_out_as_the_one() {
        for (typed, stored) in [
            ("MWF 09:00-09:50 Hall 2; R 14:00-15:50", "MWF 09:00-09:50 Hall 2; R 14:00-15:50"),
            ("fwm 9:00 AM - 9:50 AM Hall 2-B", "MWF 09:00-09:50 Hall 2-B"),
            ("TTh 1:00–2:15 p.m. Amphitheatre", "TR 13:00-14:15 Amphitheatre"),
            ("Tues/Thurs 11-12:15pm", "TR 11:00-12:15"),
            ("Tuesday, Thursday 1400-1550", "TR 14:00-15:50"),
            ("MTWRFSU 12:00 AM-12:00 PM", "MTWRFSU 00:00-12:00"),
            ("MoWeFr 8.00-9.30; MWF 8:00-9:30;", "MWF 08:00-09:30"),
            ("SU 22:00-24:00", "SU 22:00-24:00"),
            ("Tu 9:00-10:00", "T 09:00-10:00"),
            ("TU TH 9:00-10:00", "TR 09:00-10:00"),
            ("Sun 9:00-10:00", "U 09:00-10:00"),
            (
                "M 1:00-2:15; T 11:30-1:00; W 6:30-10:00",
                "M 13:00-14:15; T 11:30-13:00; W 18:30-22:00",
            ),
            (
                "M 06:00-07:00; T 7:00-7:50; W 6:00am-7:00am",
                "M 06:00-07:00; T 07:00-07:50; W 06:00-07:00",
            ),
            ("MW 8h30-10h Salle 12", "MW 08:30-10:00 Salle 12"),
            ("M 14-16h 12; T 8H00-9H15 2H10", "M 14:00-16:00 12; T 08:00-09:15 2H10"),
            ("Sam 8 h 30 à 10 h", "S 08:30-10:00"),
            ("lundi et mer. 8h-9h Lab et jeudi 14h-15h30", "MW 08:00-09:00 Lab; R 14:00-15:30"),
            ("ARRANGED", ""),
            ("M 9:00-9:50 Hall\u{200b},", "M 09:00-09:50 Hall"),
            ("TU 10:30-11:45", "T 10:30-11:45"),
            ("MTU 10:30-11:45", "MT 10:30-11:45"),
            ("Tue and Sun 10:30 to 11:45", "T/U 10:30-11:45"),
            ("W 7:00-9:40 PM, Dell 4", "W 19:00-21:40 Dell 4"),
            ("MW 2-3:15; TR 130-245; F 12-1:15", "MW 14:00-15:15; TR 13:30-14:45; F 12:00-13:15"),
            ("M 9:30-11; T 1:30-3", "M 09:30-11:00; T 13:30-15:00"),
            ("M-F 8:00-8:50; Mon - Thu 9:00-9:50", "MTWRF 08:00-08:50; MTWR 09:00-09:50"),
            ("MTWTF 8:00-8:50; M-W-F 9:00-9:50", "MTWRF 08:00-08:50; MWF 09:00-09:50"),
            ("Mondays and Weds 8:00-8:50; Does Not Meet", "MW 08:00-08:50"),
            ("MWF | 9:00 AM - 9:50 AM | Dell 4", "MWF 09:00-09:50 Dell 4"),
            ("Tue 6-8pm Hall, On 2031-10-7", "T 18:00-20:00 Hall on 2031-10-07"),
            ("18:00-20:00 on 10/21/2031", "T 18:00-20:00 on 2031-10-21"),
            ("T 6-8pm on 2031-10-07, F 9-10am", "T 18:00-20:00 on 2031-10-07; F 09:00-10:00"),
        ] {
            assert_eq!(read(typed).to_string(), stored);
            assert_eq!(read(stored), read(typed));
        }
    }

    #[test]
    fn several_meetings_are_told_apart_however_they_are_joined() {
        for joint in ["; ", ", ", ",", " and ", ", AND ", " & ", " / ", " + ", "\n", "\r\n", " "] {
            for (typed, days) in [("F", "F"), ("Fri.", "F"), ("TTh", "TR"), ("Tue, Thu", "TR")] {
                for room in [" Studio", " Hall 2-B", ""] {
                    let typed = format!("MW 9:00-9:50{room}{joint}{typed} 1-2:15 pm Dell 9");
                    let stored = format!("MW 09:00-09:50{room}; {days} 13:00-14:15 Dell 9");
                    assert_eq!(read(&typed).to_string(), stored, "{typed}");
                }
            }
        }
        assert_eq!(
            read("M 0900-0950 A 1, W 1000-1050 B 2 and F 11.00-11.50").to_string(),
            "M 09:00-09:50 A 1; W 10:00-10:50 B 2; F 11:00-11:50"
        );
    }

    #[test]
    fn a_room_may_be_called_nearly_anything_and_in_quotes_anything() {
        for room in [
            "A 101",
            "Rm 2-14",
            "F",
            "Hall F 101-102",
            "Rooms 1010-1050",
            "Dell 4, Quarry Lab",
            "Main, W 101",
            "Arts and Sciences 2/14",
            "1.2.103",
            "Odd Fellows Hall",
            "Friday Center",
            "Sun Room",
            "May 12",
            "Amphi 3",
            "教室 5",
            "\"Weeks Hall, F 10:00-10:50\"",
        ] {
            assert_eq!(read(&format!("M 9:00-9:50 {room}")).0[0].room, room);
        }
    }

    #[test]
    fn what_says_when_is_never_a_room() {
        for rest in [
            "odd weeks",
            "Studio (even)",
            "Studio, every other week",
            "Studio except Fridays",
            "Studio, first half",
            "Studio 8/18-12/5",
            "08/18/2031 - 12/05/2031",
            "Studio 2031-08-18",
            "Aug 18 - Dec 5",
            "Studio Oct 5",
            "Studio (lab F 10:00-10:50)",
            "Studio, Lab: F 10:00-10:50",
            "Studio F 10-11",
            "Studio, Fri at 10",
            "and F",
            "Studio and Friday",
            "Studio, F TBA",
            "Studio, F 10-11 Studio",
            "Studio, F 10am",
            "Studio, F 10h30",
            "Studio, Do 14h-16h",
            "Studio, F 10:00",
            "Studio, 14:00-14:50",
            "Studio, X 10:00-10:50",
            "Studio, F 11:00-10:50",
            "Studio or F 10:00-10:50",
            "Hall F, R 10:00-10:50",
            "Hall F 1000-1050",
        ] {
            assert!(format!("MW 9:00-9:50 {rest}").parse::<Meetings>().is_err(), "{rest}");
        }
    }

    #[test]
    fn what_an_earlier_release_stored_keeps_its_meaning() {
        let stored = Meetings::stored("TU 10:30-11:45 odd weeks; F 09:00-09:50").unwrap();
        assert_eq!(stored.to_string(), "T/U 10:30-11:45 odd weeks; F 09:00-09:50");
        assert_eq!(Meetings::stored("T 9:00-9:50"), None);
        let weekly = Meetings::stored("TR 10:30-11:45 Hall on 2031-10-07").unwrap();
        assert_eq!((weekly.0[0].date(), &*weekly.0[0].room), (None, "Hall on 2031-10-07"));
    }

    #[test]
    fn every_set_of_days_reads_back_as_it_is_written() {
        for days in (1..128).map(Days::weekly) {
            assert_eq!(Days::read(&days.to_string()), Some(days), "{days}");
        }
    }

    #[test]
    fn what_is_no_meeting_is_refused() {
        for typed in [
            "MWF",
            "09:00-09:50",
            "MX 09:00-09:50",
            "M 10:00-09:00",
            "M 9:00-9:00",
            "M 9:60-11:00",
            "M 9-10",
            "M 8h3-10h",
            "M 8h-25h",
            "TWT 9:00-10:00",
            "T-Th 9:00-10:00",
            "F-M 9:00-10:00",
            "T 9:00-10:00 on 2031-02-30",
            "TR 9:00-10:00 on 2031-10-07",
            "É 9:00-10:00",
        ] {
            assert!(typed.parse::<Meetings>().is_err(), "{typed}");
        }
    }

    #[test]
    fn a_single_meeting_is_on_its_dates_day_of_the_week() {
        let refusal = "M 18:00-20:00 on 2031-10-07".parse::<Meetings>().unwrap_err();
        assert_eq!(
            refusal,
            "2031-10-07 is a Tuesday, so a meeting on that date has the day T, not M."
        );
    }

    #[test]
    fn meetings_clash_only_on_a_day_of_the_calendar_that_they_share() {
        // The 6th is a Monday.
        let october = |(first, last)| {
            DateRange::new(Date::new(2031, 10, first).unwrap(), Date::new(2031, 10, last).unwrap())
        };
        let single = "T 09:00-10:00 on 2031-10-07";
        for (own, dates, other, other_dates, clashes) in [
            ("MW 09:00-10:00", (1, 15), "MW 09:00-10:00", (16, 31), false),
            ("MW 09:00-10:00", (1, 15), "MW 09:00-10:00", (15, 31), true),
            ("MW 09:00-10:00", (1, 19), "MW 09:00-10:00", (16, 31), false),
            ("MW 09:00-10:00", (1, 14), "WF 09:00-10:00", (9, 31), false),
            (single, (1, 31), "TR 09:30-11:00", (1, 7), true),
            (single, (1, 31), "TR 09:30-11:00", (8, 31), false),
            (single, (20, 31), "TR 09:30-11:00", (1, 10), true),
            (single, (1, 31), single, (1, 31), true),
            (single, (1, 31), "T 09:00-10:00 on 2031-10-14", (1, 31), false),
        ] {
            let (one, two) = ((read(own), october(dates)), (read(other), october(other_dates)));
            for (a, b) in [(&one, &two), (&two, &one)] {
                assert_eq!(a.0.clash_within(a.1, &b.0, b.1).is_some(), clashes, "{a:?} {b:?}");
            }
        }
    }

    #[test]
    fn back_to_back_is_no_clash() {
        let own = read("MW 09:00-10:00");
        assert!(own.clash(&read("M 10:00-11:00; W 08:00-09:00; T 09:00-10:00")).is_none());
        assert!(own.clash(&read("F 09:00-10:00; W 09:59-11:00")).is_some());
    }
}
