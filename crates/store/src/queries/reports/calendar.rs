//! A timetable as an iCalendar file (RFC 5545).
//!
//! A class at nine stays at nine when the clocks change, so its times are local ones, in a zone that
//! the file spells out for as long as its terms and sections last.
//!
//! It is written here because spelling out the zone is most of the work, and a library would add little
//! but the folding of lines.

use chrono::{NaiveDateTime, TimeDelta};
use registrar_domain::{
    College, Component, Date, NameOrder,
    registration::{DateRange, Meeting, SectionListing, TermState},
};

use super::zone::{self, DAYS};
use crate::{context::Context, database::clock, queries::registration::timetable::PersonTimetable};

const MAX_LINE_BYTES: usize = 75;

pub fn calendar(cx: &Context, timetable: &PersonTimetable) -> String {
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
    let classes =
        timetable.terms.iter().flat_map(|(term_state, listings)| classes(term_state, listings));
    let classes = Vec::from_iter(classes);
    let terms = timetable
        .terms
        .iter()
        .map(|(term_state, _)| DateRange::new(term_state.start, term_state.end));
    let days = terms.chain(classes.iter().map(|class| class.dates));
    let days = days.flat_map(|dates| [dates.first, dates.last]).map(midnight);
    let [first, last] = [days.clone().min(), days.max()].map(|day| day.unwrap_or_else(clock::now));
    let [from, to] = [first - TimeDelta::days(2), last + TimeDelta::days(3)].map(clock::timestamp);
    lines.extend(zone::component(&rules, from, to));
    lines.extend(classes.iter().filter_map(|class| event(college, zone, class)).flatten());
    lines.push("END:VCALENDAR".into());
    lines.iter().map(|line| folded(line)).collect()
}

/// One meeting of a section, which becomes one event.
struct Class<'a> {
    uid: String,
    listing: &'a SectionListing,
    /// Of its course, and of those that are cross-listed with it in this timetable.
    numbers: Vec<&'a str>,
    meeting: &'a Meeting,
    dates: DateRange,
}

/// Whoever teaches cross-listed sections has one class, not several at once.
fn classes<'a>(term_state: &TermState, listings: &'a [SectionListing]) -> Vec<Class<'a>> {
    let mut all = Vec::<Class>::new();
    for listing in listings {
        for (nth, meeting) in listing.meetings.0.iter().enumerate() {
            let dates = meeting.days.within(listing.dates(term_state));
            let is_same = |other: &&mut Class| {
                (other.meeting, other.dates) == (meeting, dates)
                    && other.listing.is_cross_listed_with(listing)
            };
            match all.iter_mut().find(is_same) {
                Some(other) => other.numbers.push(&listing.number),
                None => {
                    let uid =
                        format!("section-{}-{nth}-{}@registrar", listing.id(), term_state.start);
                    all.push(Class {
                        uid,
                        listing,
                        numbers: vec![&listing.number],
                        meeting,
                        dates,
                    });
                }
            }
        }
    }
    all
}

fn midnight(day: Date) -> NaiveDateTime {
    day.naive().into()
}

fn stamp(time: NaiveDateTime) -> String {
    time.format("%Y%m%dT%H%M%S").to_string()
}

/// `None` if none of its days falls within its dates.
fn event(college: &College, zone: &str, class: &Class) -> Option<Vec<String>> {
    let Class { uid, listing, numbers, meeting, dates } = class;
    let first = midnight(meeting.held_on(*dates).next()?);
    let [start, end] =
        [meeting.start, meeting.end].map(|time| stamp(first + TimeDelta::minutes(time.0.into())));
    let mut lines = vec![
        "BEGIN:VEVENT".into(),
        format!("UID:{uid}"),
        format!("DTSTAMP:{}Z", stamp(clock::now())),
        format!("DTSTART;TZID={zone}:{start}"),
        format!("DTEND;TZID={zone}:{end}"),
    ];
    if meeting.date().is_none() {
        let until = clock::utc_of(college, midnight(dates.last) + TimeDelta::seconds(86_399));
        let days = Vec::from_iter(meeting.days.iter().map(|day| DAYS[day])).join(",");
        lines.push(format!("RRULE:FREQ=WEEKLY;BYDAY={days};UNTIL={}Z", stamp(until)));
    }
    let part = match listing.component {
        Component::Main => String::new(),
        other => format!(" ({})", other.as_str()),
    };
    let instructors = listing
        .instructors
        .iter()
        .map(|link| format!("\n{}", link.name.written(NameOrder::FirstLast)));
    let summary = format!("{} {}{part}", numbers.join(" / "), listing.title);
    let description = format!("Section {}{}", listing.code, String::from_iter(instructors));
    lines.push(format!("SUMMARY:{}", escaped(&summary)));
    lines.push(format!("DESCRIPTION:{}", escaped(&description)));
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
