//! A timetable as an iCalendar file (RFC 5545).
//!
//! A class at nine stays at nine when the clocks change, so its times are local ones, in a zone that
//! the file spells out for as long as its terms last.
//!
//! It is written here because spelling out the zone is most of the work, and a library would add little
//! but the folding of lines.

use chrono::{Datelike, NaiveDateTime, TimeDelta};
use registrar_domain::{
    College, Date, NameOrder,
    registration::{Meeting, SectionListing, TermState},
};

use super::zone::{self, DAYS};
use crate::{Timetable, context::Context, database::clock};

const MAX_LINE_BYTES: usize = 75;

pub fn calendar(cx: &Context, timetable: &Timetable) -> String {
    let college = cx.college();
    let rules = clock::zone(college);
    let zone = zone::name(&rules);
    let mut lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Registrar//Timetable//EN"]
        .map(String::from)
        .to_vec();
    lines.push(format!(
        "X-WR-CALNAME:{}",
        escaped(&timetable.person.name.written(NameOrder::FirstLast))
    ));
    let days = timetable
        .terms
        .iter()
        .flat_map(|(term_state, _)| [term_state.start, term_state.end])
        .map(midnight);
    let [first, last] = [days.clone().min(), days.max()].map(|day| day.unwrap_or_else(clock::now));
    let [from, to] = [first - TimeDelta::days(2), last + TimeDelta::days(3)].map(clock::timestamp);
    lines.extend(zone::component(&rules, from, to));
    for (term_state, listings) in &timetable.terms {
        for listing in listings {
            let events = listing.meetings.0.iter().enumerate();
            lines.extend(
                events
                    .filter_map(|(nth, meeting)| {
                        event(college, zone, term_state, listing, (nth, meeting))
                    })
                    .flatten(),
            );
        }
    }
    lines.push("END:VCALENDAR".into());
    lines.iter().map(|line| folded(line)).collect()
}

fn midnight(day: Date) -> NaiveDateTime {
    day.naive().into()
}

fn stamp(time: NaiveDateTime) -> String {
    time.format("%Y%m%dT%H%M%S").to_string()
}

/// `None` if none of its days falls in the term.
fn event(
    college: &College,
    zone: &str,
    term_state: &TermState,
    listing: &SectionListing,
    (nth, meeting): (usize, &Meeting),
) -> Option<Vec<String>> {
    let is_held = |day: &NaiveDateTime| {
        meeting.days.iter().any(|own| own == day.weekday().num_days_from_monday() as usize)
    };
    let week = (0..7).map(|count| midnight(term_state.start) + TimeDelta::days(count));
    let first = week.filter(|day| *day <= midnight(term_state.end)).find(is_held)?;
    let [start, end] =
        [meeting.start, meeting.end].map(|time| stamp(first + TimeDelta::minutes(time.0.into())));
    let until = clock::utc_of(college, midnight(term_state.end) + TimeDelta::seconds(86_399));
    let days = Vec::from_iter(meeting.days.iter().map(|day| DAYS[day])).join(",");
    let instructors = listing
        .instructors
        .iter()
        .map(|link| format!("\n{}", link.name.written(NameOrder::FirstLast)));
    let mut lines = vec![
        "BEGIN:VEVENT".into(),
        format!("UID:section-{}-{nth}-{}@registrar", listing.seats.section, term_state.start),
        format!("DTSTAMP:{}Z", stamp(clock::now())),
        format!("DTSTART;TZID={zone}:{start}"),
        format!("DTEND;TZID={zone}:{end}"),
        format!("RRULE:FREQ=WEEKLY;BYDAY={days};UNTIL={}Z", stamp(until)),
        format!("SUMMARY:{}", escaped(&format!("{} {}", listing.number, listing.title))),
        format!(
            "DESCRIPTION:{}",
            escaped(&format!("Section {}{}", listing.code, String::from_iter(instructors)))
        ),
    ];
    lines
        .extend((!meeting.room.is_empty()).then(|| format!("LOCATION:{}", escaped(&meeting.room))));
    lines.push("END:VEVENT".into());
    Some(lines)
}

fn escaped(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace(';', r"\;")
        .replace(',', r"\,")
        .replace('\r', "")
        .replace('\n', r"\n")
}

/// A long line goes on after a space, but never from the middle of a character.
fn folded(mut line: &str) -> String {
    let mut parts = Vec::new();
    while !line.is_empty() {
        let part;
        (part, line) = line.split_at(line.floor_char_boundary(MAX_LINE_BYTES - 1));
        parts.push(part);
    }
    parts.join("\r\n ") + "\r\n"
}
