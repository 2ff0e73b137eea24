//! The rooms and the instructors that two sections have at one time.

use std::collections::BTreeMap;

use super::MAX_WARNINGS;
use crate::{
    College, Id,
    registration::{Meeting, SectionListing},
};

const NO_ROOMS: [&str; 6] = ["", "online", "remote", "zoom", "tba", "tbd"];

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Booked {
    Room(String),
    Instructor(Id),
}

struct Bookings<'a> {
    name: String,
    meetings: Vec<(&'a SectionListing, &'a Meeting)>,
}

/// A sentence on each two of a term's sections that have one room or instructor at one time. With `only`,
/// on those that this section is one of. `fold` gives a room's name in lower case, and the same for
/// each of its spellings.
pub fn double_bookings(
    college: &College,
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
                    && meeting.overlaps(other)
                    && only.is_none_or(|only| both.contains(&only))
            });
            let words = twice.map(|(second, _)| {
                let (first, second, Meeting { days, start, .. }) =
                    (first.name(), second.name(), meeting);
                let start = college.time(*start);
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
    for listing in listings {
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
    use crate::{Link, Name, Params, testing::meeting, text::caseless};

    #[test]
    fn a_room_is_booked_twice_however_it_is_spelled() {
        let listings = [
            meeting(10, "MW 09:00-10:00 Hall 2"),
            meeting(20, "W 09:30-10:00 HALL 2"),
            meeting(30, "W 10:00-11:00 Hall 2"),
        ];
        let said = ["Hall 2 is booked for both CS 1 section 0 and CS 2 section 0, MW 09:00."];
        assert_eq!(double_bookings(College::plain(), &listings, None, caseless), said);
        assert_eq!(double_bookings(College::plain(), &listings, Some(Id(20)), caseless), said);
        assert!(double_bookings(College::plain(), &listings, Some(Id(30)), caseless).is_empty());
    }

    #[test]
    fn online_is_no_room_but_its_instructor_can_be_booked_twice() {
        let mut listings = [10, 20].map(|id| meeting(id, "M 09:00-10:00 Online"));
        assert!(double_bookings(College::plain(), &listings, None, caseless).is_empty());
        for listing in &mut listings {
            listing.instructors.push(Link { id: Id(1), name: Name::plain("Aho") });
        }
        let said = ["Aho is booked for both CS 1 section 0 and CS 2 section 0, M 09:00."];
        assert_eq!(double_bookings(College::plain(), &listings, None, caseless), said);
    }

    #[test]
    fn the_time_is_on_the_colleges_clock() {
        let college = College::of(1, Params::default().with("clock", 12));
        let listings = [10, 20].map(|id| meeting(id, "M 15:00-16:00 Hall 2"));
        assert!(double_bookings(college, &listings, None, caseless)[0].ends_with("M 3:00 PM."));
    }

    #[test]
    fn no_more_than_two_hundred_are_named() {
        let listings = Vec::from_iter((10..40).map(|id| meeting(id, "M 09:00-10:00 Hall 2")));
        assert_eq!(double_bookings(College::plain(), &listings, None, caseless).len(), 200);
    }
}
