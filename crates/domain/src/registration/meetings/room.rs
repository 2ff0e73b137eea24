//! What follows a meeting's hours. A room can be called anything, so it is told from further meetings,
//! dates and remarks by what those look like. One in quotes is taken as it is.

use super::{
    Days, Meetings,
    days::is_name,
    hours::{self, Hours},
};
use crate::{
    TimeOfDay,
    text::{is_digits, lower, shortened},
};

const JOINING_SIGNS: [char; 5] = [',', '&', '/', '+', '|'];
/// Words that say when a section meets, and never where.
const WORDS_OF_TIME: &str = "week weeks wk wks weekly biweekly fortnight fortnightly monthly daily \
    weekdays weekends alternate alternating every except only until till thru through from starting \
    starts beginning begins ending ends half semester noon midnight";
/// A room's name does not start or end with these.
const LOOSE_ENDS: [&str; 9] = ["and", "or", "also", "plus", "then", "odd", "even", "am", "pm"];
const MONTHS: &str =
    "january february march april may june july august september october november december";
/// Closer together, as in `Hall F 101-102`, two numbers are rooms rather than hours.
const SHORTEST_MINUTES: u16 = 20;

/// Splits the text after a meeting's hours into what is its own, and the next meeting or nothing.
pub fn split(text: &str) -> Result<(&str, &str), String> {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || ",.:|".contains(c));
    let quoted = text.strip_prefix('"').and_then(|rest| rest.find('"')).map_or(0, |end| end + 1);
    for at in hours::numbers(text).filter(|at| *at >= quoted) {
        let Some(hours) = Hours::leading(&text[at..]) else { continue };
        let are_long = |(start, end): (TimeOfDay, TimeOfDay)| end.0 >= start.0 + SHORTEST_MINUTES;
        if !hours.are_unmistakable() && !hours.times().is_some_and(are_long) {
            continue;
        }
        match last_days(&text[..at]) {
            LastDays::Apart(days) => return Ok((unjoined(&text[..days]), &text[days..])),
            LastDays::RunOn(days) if hours.are_unmistakable() => {
                return Ok((&text[..days], &text[days..]));
            }
            LastDays::None if !hours.are_unmistakable() && !ends_apart(&text[..at]) => {}
            _ => {
                return Err(format!(
                    "In “{}” it is not clear where a meeting begins. Give each its days, and put a semicolon between them.",
                    shortened(text, 60)
                ));
            }
        }
    }
    Ok((text, ""))
}

/// The days that a text ends with, by where they start.
enum LastDays {
    None,
    /// Nothing stands before them, or a comma or the like does.
    Apart(usize),
    RunOn(usize),
    /// In `Hall F, R` the F may be Friday.
    Unclear,
}

fn last_days(text: &str) -> LastDays {
    let (mut before, mut days) = (text, Vec::new());
    while days.len() < Days::NAMES.len() {
        let rest = unjoined(before);
        let start = rest.trim_end_matches(|c| !is_between_words(c));
        if Days::read(&text[start.len()..]).is_none() || start.len() == rest.len() {
            break;
        }
        days.push(&rest[start.len()..]);
        before = start;
    }
    let is_one_day = |word: &&str| word.len() == 1 || is_name(word);
    match days[..] {
        [] => LastDays::None,
        [_, _, ..] if !days.iter().all(is_one_day) => LastDays::Unclear,
        _ if ends_apart(before) => LastDays::Apart(before.len()),
        [_, .., first] if !is_name(first) => LastDays::Unclear,
        _ => LastDays::RunOn(before.len()),
    }
}

fn ends_apart(text: &str) -> bool {
    text.trim().is_empty() || unjoined(text) != text.trim_end()
}

fn is_between_words(c: char) -> bool {
    c.is_whitespace() || JOINING_SIGNS.contains(&c)
}

/// Without the comma, "and" or the like that it ends with.
fn unjoined(text: &str) -> &str {
    let text = text.trim_end_matches(is_between_words);
    let start = text.trim_end_matches(|c| !is_between_words(c));
    let ends_with_and =
        text[start.len()..].eq_ignore_ascii_case("and") || &text[start.len()..] == "et";
    if ends_with_and { start.trim_end_matches(is_between_words) } else { text }
}

fn trimmed(text: &str) -> &str {
    text.trim_end_matches(|c: char| c.is_whitespace() || ",\u{200b}\u{feff}".contains(c))
}

/// Splits `Hall on 2031-10-07` into the room and the date, as they are written.
pub fn split_date(text: &str) -> Option<(&str, &str)> {
    let (before, date) = trimmed(text).rsplit_once(char::is_whitespace)?;
    let before = before.trim_end();
    let (room, word) = before.rsplit_once(char::is_whitespace).unwrap_or(("", before));
    let numbers = Vec::from_iter(date.split(['-', '/', '.']));
    let is_date = numbers.len() == 3 && numbers.into_iter().all(is_digits);
    (word.eq_ignore_ascii_case("on") && is_date).then_some((room, date))
}

pub fn checked(text: &str) -> Result<&str, String> {
    let text = trimmed(text);
    let inner = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    if inner.is_some_and(|inner| !inner.contains('"')) || !is_cut(text) && !says_when(text) {
        return Ok(text);
    }
    Err(format!(
        "“{}” does not look like a room. A meeting has days, hours and a room, and a semicolon comes before the next. A single meeting ends like “on 2031-10-07”. If this is a room, put it in quotes.",
        shortened(text, 60)
    ))
}

/// As what is left of `Studio (lab F 10:00-10:50)` on either side of its second meeting.
fn is_cut(text: &str) -> bool {
    text.ends_with([':', '-', '–']) || text.matches('(').count() != text.matches(')').count()
}

fn says_when(text: &str) -> bool {
    let small = lower(text).replace("a.m", "am").replace("p.m", "pm");
    let words = small.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let words = Vec::from_iter(words);
    let is_weekday = |word: &str| Days::NAMES.iter().any(|name| name.eq_ignore_ascii_case(word));
    let is_of_time = |word: &&str| {
        WORDS_OF_TIME.split(' ').any(|own| own == *word)
            || word.strip_suffix('s').is_some_and(is_weekday)
    };
    // There are an Odd Fellows Hall and a Friday Center.
    let starts_loosely = |word: &&str| LOOSE_ENDS.contains(word) && !["odd", "even"].contains(word);
    let ends_loosely = |word: &&str| LOOSE_ENDS.contains(word) || word.len() > 2 && is_name(word);
    hours::has_time(text)
        || words.iter().any(is_of_time)
        || words.first().is_some_and(starts_loosely)
        || words.last().is_some_and(ends_loosely)
        || has_dates(&small, &words)
        || has_further_days(text)
}

/// As `2031-08-18`, `8/18/31`, `8/18-12/5`, `18.08.2031` and `Aug 18`.
fn has_dates(text: &str, words: &[&str]) -> bool {
    let is_month =
        |word: &str| word.len() > 2 && MONTHS.split(' ').any(|month| month.starts_with(word));
    let is_day = |word: &str| word.len() < 3 && is_digits(word);
    // May is as often a hall's name.
    let is_dated = |month: &str, day: &str| month != "may" && is_month(month) && is_day(day);
    let is_date = |word: &str| {
        let parts = Vec::from_iter(word.split(|c: char| !c.is_ascii_digit()));
        let is_year = |part: &str| part.len() == 4 && part.starts_with("20");
        match parts[..] {
            [a, b, c, ..] if is_year(a) && is_day(b) && is_day(c) => true,
            [a, b, c, ..] if is_day(a) && is_day(b) && is_year(c) => true,
            [a, b, c, ..] => [a, b, c].into_iter().all(is_day) && word.contains('/'),
            _ => false,
        }
    };
    let text = text.replace(" - ", "-");
    // A date has at most ten characters.
    let word_at =
        |at: usize| String::from_iter(text[at..].chars().take_while(|c| *c != ' ').take(12));
    hours::numbers(&text).any(|at| is_date(&word_at(at)))
        || words.windows(2).any(|pair| is_dated(pair[0], pair[1]) || is_dated(pair[1], pair[0]))
}

/// As `Studio and F`, `Studio F 10-11` and `Studio, Fri at 10`: a meeting whose hours cannot be read.
fn has_further_days(text: &str) -> bool {
    // Not all that can be read as days: `Rm` would be Thursday and Monday.
    let is_days = |word: &str| is_name(word) || Days::of_letters(word).is_some();
    let is_hour = |part: &str| part.len() < 3 && is_digits(part);
    let is_hours = |word: &str| {
        word.replace('h', "")
            .split_once(['-', '–'])
            .is_some_and(|(start, end)| is_hour(start) && is_hour(end))
    };
    let starts_with_days = |part: &str| {
        let (first, rest) = part.trim().split_once(' ').unwrap_or((part.trim(), ""));
        first.len() > 2 && is_name(first) || is_days(first) && Meetings::is_unannounced(rest)
    };
    let words = Vec::from_iter(text.split(is_between_words).filter(|word| !word.is_empty()));
    words.windows(2).any(|pair| is_days(pair[0]) && is_hours(pair[1]))
        || text.replace(" and ", ",").split([',', '&', '+', '|']).skip(1).any(starts_with_days)
}
