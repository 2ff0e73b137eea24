//! Telling a room from what only stands in its place.

use registrar_domain::registration::{Days, Meetings};

use super::{
    components::{component, is_exam},
    tokens::{has_digit, is_among, words},
};
use crate::short;

const PLACES: &str = "hall room rm center centre building bldg campus lab laboratory house library auditorium \
    theater theatre studio gym annex";
/// A text of these words alone says that there is no room yet.
const NO_ROOM: &str = "tba tbd arr arranged announced assigned determined to be no none not room rooms building \
    location needed required requested general assignment na unassigned see contact instructor department dept syllabus \
    notes for meeting pattern varies various hybrid blended in person";

/// Whether a text that stands alone could be a room.
pub fn looks_like_one(text: &str) -> bool {
    has_digit(text) || words(text).any(|word| is_among(PLACES, word))
}

/// A building and a room as one name. Either may be blank, or to be announced.
pub fn joined(building: &str, room: &str) -> String {
    match [building, room].map(known) {
        [building, room]
            if room.split([' ', '-']).next() == Some(&building) || room == building =>
        {
            room
        }
        [building, room] => format!("{building} {room}").trim().into(),
    }
}

fn known(text: &str) -> String {
    let is_edge = |c: char| c.is_whitespace() || ",|:-–".contains(c);
    let mut text = text.trim_matches(is_edge);
    // Colleague ends it with the type of the meeting.
    if let Some((room, remark)) = text.strip_suffix(')').and_then(|rest| rest.rsplit_once('('))
        && (component(remark).is_some() || is_exam(remark))
    {
        text = room.trim_matches(is_edge);
    }
    let is_none = words(text).all(|word| is_among(NO_ROOM, word))
        || Meetings::is_unannounced(text) && !text.eq_ignore_ascii_case("online");
    if is_none { String::new() } else { text.replace(" | ", ", ").replace([';', '\n'], ",") }
}

/// Of rooms that are each given with their days, as in `Tue: Dell 4`, the one for these.
pub fn on_days(rooms: &[String], days: Days) -> Option<String> {
    rooms.iter().find_map(|text| {
        let (own, room) = text.split_once(':').filter(|_| rooms.len() > 1)?;
        let own = Days::read(own)?;
        days.iter().all(|day| own.iter().any(|other| other == day)).then(|| room.trim().into())
    })
}

/// As it is stored. A name that only sounds like a time, as `Weeks Hall` and `MAR 12` do, gets quotes.
pub fn checked(room: &str) -> Result<String, String> {
    let read = format!("M 09:00-10:00 {room}").parse::<Meetings>();
    match read.as_ref().map(|meetings| &meetings.0[..]) {
        Ok([one])
            if one.date().is_none() && (one.room.is_empty() || room.starts_with(&one.room)) =>
        {
            Ok(one.room.clone())
        }
        _ if is_plainly_a_place(room) => Ok(format!("\"{room}\"")),
        Ok(_) => Err(format!("“{}” does not look like a room.", short(room))),
        Err(why) => Err(why.clone()),
    }
}

fn is_plainly_a_place(text: &str) -> bool {
    let is_named = match Vec::from_iter(words(text))[..] {
        [code, number] if has_digit(number) => !code.contains(char::is_lowercase),
        [.., place, number] if has_digit(number) => is_among(PLACES, place),
        [.., place] => is_among(PLACES, place),
        [] => false,
    };
    is_named
        && !text.contains([':', '/', '"', ',', '('])
        && !words(text).any(|word| word.starts_with(char::is_lowercase))
}
