//! Finding a meeting's hours in a cell, however a student system writes them.

use std::{fmt, ops::Range};

use registrar_domain::{
    Date,
    registration::{Days, Meetings},
    text::is_digits,
};

use super::tokens::{Tokens, is_dash};
use crate::dates::date_and_time;

/// A time as it is written. The domain decides which half of the day it is in.
#[derive(Clone, Copy, PartialEq)]
pub struct Clock {
    pub hour: u32,
    minute: u32,
    /// `am`, `pm` or nothing.
    half: &'static str,
    /// `06:00` is in the morning, and `6:00` in the evening.
    pub has_zero: bool,
    /// Whether it could not be the number of a room.
    is_unmistakable: bool,
}

pub struct Hours {
    pub start: Clock,
    pub end: Clock,
    /// Where they stand in their text.
    pub bytes: Range<usize>,
}

impl Hours {
    /// The first in a text. Plain numbers, as in `0900-0950`, count only at its start or after days.
    pub fn find(text: &str) -> Option<Self> {
        let small = text.to_ascii_lowercase();
        let tokens = Tokens::of(&small);
        (0..tokens.all.len()).filter(|at| !is_within_a_time(&tokens, *at)).find_map(|at| {
            let (after, start) = clock(&tokens, at)?;
            let has_dash = is_dash(tokens.get(after));
            let (after, end) = clock(&tokens, after + usize::from(has_dash))?;
            let runs_on = !["am", "pm"].contains(&tokens.before(after))
                && tokens.is_joined(after)
                && tokens.get(after).starts_with(char::is_alphanumeric);
            let are_hours = match (start.is_unmistakable, end.is_unmistakable) {
                (true, true) => true,
                (false, false) => has_dash && (at == 0 || Days::read(tokens.before(at)).is_some()),
                _ => has_dash,
            };
            (are_hours && !runs_on).then(|| Self { start, end, bytes: tokens.bytes(at..after) })
        })
    }

    /// Each of them, or the "TBA" in its place, if a text has nothing else but signs.
    pub fn listed(text: &str) -> Option<Vec<&str>> {
        let mut all = Vec::new();
        for mut rest in
            text.split([',', '/', '&', '|']).map(str::trim).filter(|part| !part.is_empty())
        {
            if Meetings::is_unannounced(rest) {
                all.push(rest);
                continue;
            }
            while !rest.is_empty() {
                let end = Self::find(rest).filter(|hours| hours.bytes.start == 0)?.bytes.end;
                all.push(&rest[..end]);
                rest = rest[end..].trim_start();
            }
        }
        Some(all)
    }

    /// Where there is no time, PeopleSoft has midnight to midnight, and others a minute or the whole day.
    pub fn stand_for_none(&self) -> bool {
        let is_at_night = |clock: Clock| clock.hour == 0 || (clock.hour, clock.half) == (12, "am");
        let is_last_minute = [(23, 59, ""), (11, 59, "pm")].contains(&(
            self.end.hour,
            self.end.minute,
            self.end.half,
        ));
        is_at_night(self.start) && (is_at_night(self.end) && self.end.minute < 2 || is_last_minute)
    }
}

/// Whether a text has a meeting's hours in it, written so that they can be nothing else.
pub fn has_hours(text: &str) -> bool {
    Hours::find(text).is_some_and(|hours| hours.start.is_unmistakable || hours.end.is_unmistakable)
}

fn is_within_a_time(tokens: &Tokens, at: usize) -> bool {
    at > 1 && [":", ".", "h"].contains(&tokens.before(at)) && is_digits(tokens.get(at - 2))
}

/// The time that begins at a token, and the token after it.
fn clock(tokens: &Tokens, mut at: usize) -> Option<(usize, Clock)> {
    let first = tokens.get(at);
    if first == "noon" {
        let noon =
            Clock { hour: 12, minute: 0, half: "pm", has_zero: false, is_unmistakable: true };
        return Some((at + 1, noon));
    }
    let number: u32 = first.parse().ok().filter(|_| first.len() <= 4)?;
    let (hour, mut minute) =
        if first.len() > 2 { (number / 100, number % 100) } else { (number, 0) };
    at += 1;
    let goes_on = |at: usize| {
        [":", "."].contains(&tokens.get(at))
            && tokens.is_joined(at + 1)
            && is_digits(tokens.get(at + 1))
    };
    let has_colon = tokens.get(at) == ":" && goes_on(at);
    if goes_on(at) {
        minute = Some(tokens.get(at + 1))
            .filter(|minute| minute.len() == 2 && first.len() < 3)?
            .parse()
            .ok()?;
    }
    // Seconds and their fractions say nothing.
    while goes_on(at) {
        at += 2;
    }
    let (half, length) = match tokens.all[at..] {
        ["a", ".", "m", ".", ..] => ("am", 4),
        ["p", ".", "m", ".", ..] => ("pm", 4),
        ["a", ".", "m", ..] => ("am", 3),
        ["p", ".", "m", ..] => ("pm", 3),
        ["am", ..] => ("am", 1),
        ["pm", ..] => ("pm", 1),
        ["noon", ..] if hour == 12 => ("pm", 1),
        // In `9:00-9:50 A 101` the A belongs to the room.
        ["a", ..] if tokens.is_joined(at) => ("am", 1),
        ["p", ..] if tokens.is_joined(at) => ("pm", 1),
        ["n", ..] if tokens.is_joined(at) && hour == 12 => ("pm", 1),
        _ => ("", 0),
    };
    let is_unmistakable = has_colon || length > 0;
    // `13:30 PM` says it twice.
    let half = if (1..=12).contains(&hour) { half } else { "" };
    Some((
        at + length,
        Clock { hour, minute, half, has_zero: first.starts_with('0'), is_unmistakable },
    ))
}

impl Clock {
    pub fn is_midnight(self) -> bool {
        self.minute == 0 && (self.hour == 0 || (self.hour, self.half) == (12, "am"))
    }

    pub fn is_after_noon(self) -> bool {
        self.hour > 12 || self.half == "pm"
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { hour, minute, half, .. } = self;
        write!(f, "{}{hour}:{minute:02}{half}", if self.has_zero && *hour < 10 { "0" } else { "" })
    }
}

/// The time in a column of starts or ends. A database puts some day before it, and a spreadsheet that has
/// lost its format shows a fraction of the day.
pub fn time_alone(text: &str) -> String {
    let fraction =
        text.strip_prefix("0.").filter(|digits| is_digits(digits)).and(text.parse::<f64>().ok());
    match (fraction, date_and_time(text)) {
        (Some(days), _) => {
            let minutes = std::time::Duration::from_secs_f64(days * 86_400.0 + 30.0).as_secs() / 60;
            format!("{:02}:{:02}", minutes / 60, minutes % 60)
        }
        (None, (date, time)) if date.matches(['-', '/']).count() == 2 && !time.is_empty() => {
            time.into()
        }
        // A workbook gives midnight as a day alone.
        _ if text.parse::<Date>().is_ok() => "00:00".into(),
        _ => text.into(),
    }
}
