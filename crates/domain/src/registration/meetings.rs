//! When and where a section meets: `MWF 09:00-09:50 Hall 2; R 14:00-15:50`.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::TimeOfDay;

const LETTERS: &str = "MTWRFSU";

/// Some days of the week. Bit 0 is Monday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Days(u8);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Meeting {
    pub days: Days,
    pub start: TimeOfDay,
    pub end: TimeOfDay,
    pub room: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Meetings(pub Vec<Meeting>);

impl Days {
    pub const NAMES: [&str; 7] =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    /// Reads `MWF`, `TTh`, `Tu/Th` and `Mon, Wed`.
    pub fn read(text: &str) -> Option<Self> {
        // As they are stored, where `SU` is the weekend and not Sunday.
        let letters =
            text.trim().chars().map(|letter| LETTERS.find(letter)).collect::<Option<Vec<usize>>>();
        if let Some(days) =
            letters.filter(|days| !days.is_empty() && days.is_sorted_by(|a, b| a < b))
        {
            return Some(Self(days.iter().map(|day| 1 << day).sum()));
        }
        let text = text
            .to_ascii_lowercase()
            .replace("tues", "tue")
            .replace("thurs", "thu")
            .replace("thur", "thu");
        let text = text.replace("tueday", "tue").replace("thuday", "thu");
        let (mut rest, mut days) = (text.as_str(), 0);
        while let Some(first) = rest.chars().next() {
            let spelled = |length: usize| {
                let start = rest.get(..length)?;
                let begins = |name: &&str| {
                    name.get(..length).is_some_and(|own| own.eq_ignore_ascii_case(start))
                };

                Some((Self::NAMES.iter().position(begins)?, length))
            };
            let by_letter = || Some((LETTERS.find(first.to_ascii_uppercase())?, 1));
            if " ,/&.".contains(first) {
                rest = &rest[1..];
                continue;
            }
            let (day, length) = (2..=9).rev().find_map(spelled).or_else(by_letter)?;
            (rest, days) = (&rest[length..], days | 1 << day);
        }
        (days != 0).then_some(Self(days))
    }

    /// Each as its place in the week.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..7).filter(move |day| self.0 & 1 << day != 0)
    }
}

impl Meeting {
    /// Back to back is no overlap.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.days.0 & other.days.0 != 0 && self.start < other.end && other.start < self.end
    }

    fn read(text: &str) -> Result<Self, String> {
        let unread = || {
            format!(
                "“{text}” is not like MWF 09:00-09:50 Hall 2. The days are M, T, W, R, F, S and U."
            )
        };
        let (days, rest) =
            text.split_at(text.find(|c: char| c.is_ascii_digit()).ok_or_else(unread)?);
        let (start, rest) = rest.split_once(['-', '–', '—']).ok_or_else(unread)?;
        let (end, mut room) = rest.trim().split_once(' ').unwrap_or((rest.trim(), ""));
        let (word, after) = room.split_once(' ').unwrap_or((room, ""));
        let mut end = end.to_owned();
        if ["am", "pm", "a.m.", "p.m."].iter().any(|half| half.eq_ignore_ascii_case(word)) {
            (end, room) = (end + word, after);
        }
        let half = end.trim_start_matches(|c: char| !c.is_alphabetic());
        let last = TimeOfDay::read(&end).ok_or_else(unread)?;
        // In `1:00-1:50 PM` both are after noon, and in `11:00-12:15 PM` only the end.
        let first = TimeOfDay::read(&format!("{start}{half}")).filter(|first| *first < last);
        let first = first
            .or(TimeOfDay::read(start))
            .or(TimeOfDay::read(&format!("{start}am")))
            .ok_or_else(unread)?;
        let (first, last) =
            if half.is_empty() { by_day(start, first, last) } else { (first, last) };
        if last <= first {
            return Err(format!("“{text}” must end after it starts."));
        }
        Ok(Self {
            days: Days::read(days).ok_or_else(unread)?,
            start: first,
            end: last,
            room: room.trim().into(),
        })
    }
}

/// Where no AM or PM says otherwise, `1:00-2:15` and `11:30-1:00` are as a timetable means them.
fn by_day(start: &str, first: TimeOfDay, last: TimeOfDay) -> (TimeOfDay, TimeOfDay) {
    const NOON: u16 = 12 * 60;
    let is_bare = matches!(start.trim().as_bytes(), [b'1'..=b'6', b':' | b'.', _, _]);
    let first = first.0 + if is_bare && last.0 <= NOON { NOON } else { 0 };
    let is_later = last.0 <= first.min(NOON) && last.0 + NOON <= first + 6 * 60;
    (TimeOfDay(first), TimeOfDay(last.0 + if is_later { NOON } else { 0 }))
}

impl Meetings {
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
        ]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(text))
    }

    /// The first of these that overlaps one of those.
    pub fn clash(&self, others: &Self) -> Option<&Meeting> {
        self.0.iter().find(|own| others.0.iter().any(|other| own.overlaps(other)))
    }
}

impl FromStr for Meetings {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut all = Vec::new();
        for part in text.split(';').map(str::trim).filter(|part| !Self::is_unannounced(part)) {
            let meeting = Meeting::read(part)?;
            if !all.contains(&meeting) {
                all.push(meeting);
            }
        }
        Ok(Self(all))
    }
}

impl fmt::Display for Days {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|day| f.write_str(&LETTERS[day..=day]))
    }
}

impl fmt::Display for Meeting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { days, start, end, room } = self;
        write!(f, "{days} {start}-{end}{}{room}", if room.is_empty() { "" } else { " " })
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
            ("ARRANGED", ""),
        ] {
            assert_eq!(read(typed).to_string(), stored);
            assert_eq!(read(stored), read(typed));
        }
    }

    #[test]
    fn every_set_of_days_reads_back_as_it_is_written() {
        for days in (1..128).map(Days) {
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
            "É 9:00-10:00",
        ] {
            assert!(typed.parse::<Meetings>().is_err(), "{typed}");
        }
    }

    #[test]
    fn back_to_back_is_no_clash() {
        let own = read("MW 09:00-10:00");
        assert!(own.clash(&read("M 10:00-11:00; W 08:00-09:00; T 09:00-10:00")).is_none());
        assert!(own.clash(&read("F 09:00-10:00; W 09:59-11:00")).is_some());
    }
}
