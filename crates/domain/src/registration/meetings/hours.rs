//! The hours of a meeting, as timetables write them: `09:00-09:50`, `1-2:15 pm`, `1400-1550`, `8h30-10h`.

use crate::{TimeOfDay, text::is_digits};

/// Two times as they are written, each with its AM or PM.
pub struct Hours<'a> {
    start: &'a str,
    end: &'a str,
    /// The text after them.
    pub rest: &'a str,
}

impl<'a> Hours<'a> {
    /// Those that a text starts with.
    pub fn leading(text: &'a str) -> Option<Self> {
        let (start, rest) = clock(text)?;
        let rest = rest.trim_start();
        let rest = rest
            .strip_prefix(['-', '–', '—'])
            .or(rest.strip_prefix("to "))
            .or(rest.strip_prefix("à "))?;
        let (end, rest) = clock(rest.trim_start())?;
        (!rest.starts_with(|c: char| c.is_alphanumeric() || c == '-')).then_some(Self {
            start,
            end,
            rest,
        })
    }

    /// Whether they could not be the numbers of rooms, as `1010-1050` could.
    pub fn are_unmistakable(&self) -> bool {
        is_unmistakable(self.start) || is_unmistakable(self.end)
    }

    /// The start and the end, which need not be in order.
    pub fn times(&self) -> Option<(TimeOfDay, TimeOfDay)> {
        let Self { start, end, .. } = self;
        // The start of `14-16h` takes the end's h, as it would its PM.
        let half = match end.trim_start_matches(|c: char| !c.is_alphabetic()) {
            half if half.starts_with(['h', 'H']) => "h",
            half => half,
        };
        // One of them may be a bare hour, as in `2-3:15`.
        let on_the_hour = |hour: &str| TimeOfDay::read(&format!("{hour}:00"));
        let last = TimeOfDay::read(end).or(on_the_hour(end).filter(|_| start.contains(':')))?;
        // In `1:00-1:50 PM` both are after noon, and in `11:00-12:15 PM` only the end.
        let first = TimeOfDay::read(&format!("{start}{half}")).filter(|first| *first < last);
        let first = first.or(TimeOfDay::read(start)).or(on_the_hour(start))?;
        Some(if half.is_empty() { by_day(start, first, last) } else { (first, last) })
    }
}

/// Splits a text after the digits that it starts with, and their AM or PM.
fn clock(text: &str) -> Option<(&str, &str)> {
    if let Some(split) = clock_with_h(text) {
        return Some(split);
    }
    let digits = text.find(|c| !is_in_clock(c)).unwrap_or(text.len());
    let digits = text[..digits].trim_end_matches([':', '.']).len();
    let word = text[digits..].trim_start();
    let gap = text.len() - digits - word.len();
    // In `9:00-9:50 A 101` the A belongs to the room.
    let mut halves = ["a.m.", "p.m.", "a.m", "p.m", "am", "pm", "a", "p"].into_iter();
    let half = halves.find(|half| {
        (gap == 0 || half.len() > 1)
            && word.split_at_checked(half.len()).is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(half) && !rest.starts_with(char::is_alphanumeric)
            })
    });
    (digits > 0).then(|| text.split_at(digits + half.map_or(0, |half| gap + half.len())))
}

/// Splits a text after the `8h`, `8H30` or `8 h 30` that it starts with. In `10h 12` the 12 is a room.
fn clock_with_h(text: &str) -> Option<(&str, &str)> {
    let after_hour = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let (gap, rest) = match after_hour.strip_prefix(" h") {
        Some(rest) => (" ", rest),
        None => ("", after_hour.strip_prefix(['h', 'H'])?),
    };
    let ends = |rest: &&str| !rest.starts_with(char::is_alphanumeric);
    let minutes = rest.strip_prefix(gap).and_then(|rest| rest.split_at_checked(2));
    let after_minutes = minutes.filter(|(minutes, _)| is_digits(minutes)).map(|(_, rest)| rest);
    let rest = after_minutes.filter(ends).or(Some(rest).filter(ends))?;
    (1..=2)
        .contains(&(text.len() - after_hour.len()))
        .then(|| text.split_at(text.len() - rest.len()))
}

fn is_in_clock(c: char) -> bool {
    c.is_ascii_digit() || ":.".contains(c)
}

fn is_unmistakable(clock: &str) -> bool {
    // A capital H may be a wing, as in the room 2H10.
    clock.contains([':', 'm', 'M', 'h'])
}

/// Where the numbers of a text start. Those of `10:30` count as one.
pub fn numbers(text: &str) -> impl Iterator<Item = usize> {
    let mut is_within = false;
    text.char_indices().filter_map(move |(at, c)| {
        let starts = !is_within && c.is_ascii_digit();
        is_within = starts || is_within && is_in_clock(c);
        starts.then_some(at)
    })
}

/// Whether a time of day stands anywhere in a text.
pub fn has_time(text: &str) -> bool {
    let mut clocks = numbers(text).filter_map(|at| clock(&text[at..]));
    clocks.any(|(clock, _)| is_unmistakable(clock) && TimeOfDay::read(clock).is_some())
}

/// Where no AM or PM says otherwise, `1:00-2:15`, `130-245` and `11:30-1:00` are as a timetable means them.
fn by_day(start: &str, first: TimeOfDay, last: TimeOfDay) -> (TimeOfDay, TimeOfDay) {
    const NOON: u16 = 12 * 60;
    let is_bare = !start.starts_with('0')
        && !start.ends_with(char::is_alphabetic)
        && (1..=6).contains(&(first.0 / 60));
    let first = first.0 + if is_bare && last.0 <= NOON { NOON } else { 0 };
    let is_later = last.0 <= first.min(NOON) && last.0 + NOON <= first + 6 * 60;
    (TimeOfDay(first), TimeOfDay(last.0 + if is_later { NOON } else { 0 }))
}
