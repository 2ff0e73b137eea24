//! The rooms and the instructors that two sections have at one time.

use std::collections::BTreeMap;

use super::MAX_WARNINGS;
use crate::{
    College, Id,
    registration::{Meeting, SectionListing, TermState},
};

const NO_ROOMS: [&str; 9] =
    ["", "online", "remote", "virtual", "web", "off campus", "zoom", "tba", "tbd"];

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Booked {
    Room(String),
    Instructor(Id),
}

struct Bookings<'a> {
    name: String,
    meetings: Vec<(&'a SectionListing, &'a Meeting)>,
}

/// A sentence on each two of a term's sections that have one room or instructor at one time on some day.
/// Cross-listed sections are meant to. With `only`, on those that this section is one of. `fold` gives a
/// room's name in lower case, and the same for each of its spellings.
pub fn double_bookings(
    college: &College,
    term: &TermState,
    listings: &[SectionListing],
    only: Option<Id>,
    fold: fn(&str) -> String,
) -> Vec<String> {
    let mut said = Vec::new();
    for Bookings { name, meetings } in bookings(listings, fold).values() {
        for (at, (first, meeting)) in meetings.iter().enumerate() {
            let twice = meetings[at + 1..].iter().filter(|(second, other)| {
                let both = [first.seats.section, second.seats.section];
                both[0] != both[1]
                    && meeting.overlaps_within(first.dates(term), other, second.dates(term))
                    && !first.is_cross_listed_with(second)
                    && only.is_none_or(|only| both.contains(&only))
            });
            let words = twice.map(|(second, other)| {
                let (first, second) = (first.name(), second.name());
                let date = meeting.date().or(other.date());
                let days = date.map_or_else(|| meeting.days.to_string(), |date| college.date(date));
                let start = college.time(meeting.start);
                format!("{name} is booked for both {first} and {second}, {days} {start}.")
            });
            said.extend(words.take(MAX_WARNINGS - said.len()));
        }
    }
    said
}

fn bookings(
    listings: &[SectionListing],
    fold: fn(&str) -> String,
) -> BTreeMap<Booked, Bookings<'_>> {
    let mut all = BTreeMap::new();
    for listing in listings.iter().filter(|listing| !listing.is_cancelled) {
        for meeting in &listing.meetings.0 {
            let mut book = |booked, name| {
                let bookings = all.entry(booked).or_insert(Bookings { name, meetings: Vec::new() });
                bookings.meetings.push((listing, meeting));
            };
            let room = fold(&meeting.room);
            if !NO_ROOMS.contains(&room.as_str()) {
                book(Booked::Room(room), meeting.room.clone());
            }
            for instructor in &listing.instructors {
                book(Booked::Instructor(instructor.id), instructor.name.to_string());
            }
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Date, Link, Name, Params, testing::*, text::caseless};

    fn booked_twice(
        college: &College,
        listings: &[SectionListing],
        only: Option<Id>,
    ) -> Vec<String> {
        double_bookings(college, term_state(&mut snapshot([]), FALL), listings, only, caseless)
    }

    #[test]
    fn sections_that_share_no_day_meet_together_or_are_cancelled_are_not_booked_twice() {
        let in_hall = |id| meeting(id, "T 09:00-10:00 Hall 2");
        let until = |day| SectionListing {
            start_date: Date::new(2031, 9, 1),
            end_date: Date::new(2031, 10, day),
            ..in_hall(10)
        };
        let once = || meeting(20, "T 09:00-10:00 Hall 2 on 2031-10-07");
        let said =
            ["Hall 2 is booked for both CS 1 section 0 and CS 2 section 0, 2031-10-07 09:00."];
        assert_eq!(booked_twice(College::plain(), &[until(7), once()], None), said);
        for listings in [
            [until(6), once()],
            [10, 20].map(|id| SectionListing { cross_list: "Rivers".into(), ..in_hall(id) }),
            [in_hall(10), SectionListing { is_cancelled: true, ..in_hall(20) }],
        ] {
            assert_eq!(booked_twice(College::plain(), &listings, None), [""; 0]);
        }
    }

    #[test]
    fn a_room_is_booked_twice_however_it_is_spelled() {
        let listings = [
            meeting(10, "MW 09:00-10:00 Hall 2"),
            meeting(20, "W 09:30-10:00 HALL 2"),
            meeting(30, "W 10:00-11:00 Hall 2"),
        ];
        let said = ["Hall 2 is booked for both CS 1 section 0 and CS 2 section 0, MW 09:00."];
        assert_eq!(booked_twice(College::plain(), &listings, None), said);
        assert_eq!(booked_twice(College::plain(), &listings, Some(Id(20))), said);
        assert!(booked_twice(College::plain(), &listings, Some(Id(30))).is_empty());
    }

    #[test]
    fn online_is_no_room_but_its_instructor_can_be_booked_twice() {
        let mut listings = [10, 20].map(|id| meeting(id, "M 09:00-10:00 Online"));
        assert!(booked_twice(College::plain(), &listings, None).is_empty());
        for listing in &mut listings {
            listing.instructors.push(Link { id: Id(1), name: Name::plain("Aho") });
        }
        let said = ["Aho is booked for both CS 1 section 0 and CS 2 section 0, M 09:00."];
        assert_eq!(booked_twice(College::plain(), &listings, None), said);
    }

    #[test]
    fn the_time_is_on_the_colleges_clock() {
        let college = College::of(1, Params::default().with("clock", 12));
        let listings = [10, 20].map(|id| meeting(id, "M 15:00-16:00 Hall 2"));
        assert!(booked_twice(college, &listings, None)[0].ends_with("M 3:00 PM."));
    }

    #[test]
    fn no_more_than_two_hundred_are_named() {
        let listings = Vec::from_iter((10..40).map(|id| meeting(id, "M 09:00-10:00 Hall 2")));
        assert_eq!(booked_twice(College::plain(), &listings, None).len(), 200);
    }
}
