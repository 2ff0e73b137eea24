//! When a term probably begins and ends, by its name. Seasons are those of the northern hemisphere.

use registrar_domain::Date;

use crate::headers::words;

/// Month and day of the start, and of the end.
type Span = [(u32, u32); 2];

const FALL: Span = [(9, 1), (12, 20)];
const WINTER: Span = [(1, 2), (3, 20)];
const SPRING: Span = [(1, 15), (5, 15)];
const SUMMER: Span = [(6, 1), (8, 15)];

const SEASONS: [(&str, Span); 4] = [
    ("fall autumn fa f au aut michaelmas automne herbst otoño ws wise wintersemester", FALL),
    ("winter wi w win january jan hiver invierno", WINTER),
    ("spring sp spr lent hilary printemps frühling primavera ss sose sommersemester", SPRING),
    ("summer su sum easter trinity été verano", SUMMER),
];
/// Numbered terms within a calendar year.
const NUMBERED: [Span; 4] =
    [[(1, 15), (6, 15)], [(7, 15), (11, 30)], [(9, 15), (12, 10)], [(10, 1), (12, 20)]];

const TERM_WORDS: &str = "semester sem term trimester quarter session s t q first second third";

/// The part of a sheet's name that is a term's, however short: "FA25" of "BIO 101 FA25 grades".
pub(crate) fn term_within(name: &str) -> Option<String> {
    let known = SEASONS.iter().map(|(names, _)| *names).chain([TERM_WORDS]);
    let is_word = |word: &String| match word.parse::<u32>() {
        Ok(_) => word.len() != 3,
        Err(_) => known.clone().any(|names| names.split(' ').any(|known| known == word)),
    };
    let parts = Vec::from_iter(name.split([' ', '_']).filter(|part| !words(part).is_empty()));
    let is_part = |part: &&str| words(part).iter().all(is_word) && !part.starts_with('(');
    parts.split(|part| !is_part(part)).map(|run| run.join(" ")).find(|term| is_plainly_a_term(term))
}

/// Not a section ("S01", "F 12"), a day ("Jan 15"), or a year beside some count.
fn is_plainly_a_term(name: &str) -> bool {
    let words = words(name);
    let (numbers, letters): (Vec<&String>, Vec<&String>) =
        words.iter().partition(|word| word.parse::<u32>().is_ok());
    let is_joined = !name.contains(' ');
    let is_clear = match (&numbers[..], &letters[..]) {
        (_, []) => numbers.len() == 2 && is_joined,
        ([year], [season]) if year.len() == 2 => {
            year.as_str() >= "10" && !season.starts_with("jan") && (season.len() > 1 || is_joined)
        }
        _ => true,
    };
    is_clear && term_dates(name).is_some()
}

/// Whether two names are plainly one term's, as "FA25" and "Fall 2025" are.
pub fn is_same_term(a: &str, b: &str) -> bool {
    let [one, other] =
        [a, b].map(|name| name.to_lowercase().replace(|c: char| !c.is_alphabetic(), ""));
    [a, b].iter().all(|name| words(name).len() == 2)
        && (one.starts_with(&other) || other.starts_with(&one))
        && term_dates(a).is_some_and(|dates| Some(dates) == term_dates(b))
}

pub fn term_dates(name: &str) -> Option<[Date; 2]> {
    let words = words(name);
    let numbers: Vec<(usize, i32)> =
        words.iter().filter_map(|word| Some((word.len(), word.parse().ok()?))).collect();
    let at = numbers
        .iter()
        .position(|(digits, _)| *digits == 4)
        .or_else(|| numbers.iter().position(|(digits, _)| *digits == 2))?;
    let year = match numbers[at] {
        (2, short) => short + if short < 70 { 2000 } else { 1900 },
        (_, year) => Some(year).filter(|year| (1920..=2100).contains(year))?,
    };
    // 2025-26 is an academic year, which begins in the fall.
    let is_academic = numbers
        .get(at + 1)
        .is_some_and(|(digits, next)| *digits > 1 && next % 100 == (year + 1) % 100);
    let ordinal = ["first one i", "second two ii", "third three iii"]
        .iter()
        .position(|names| names.split(' ').any(|name| words.iter().any(|word| word == name)));
    let nth = numbers
        .iter()
        .find(|(digits, _)| *digits == 1)
        .and_then(|(_, nth)| usize::try_from(nth - 1).ok())
        .or(ordinal);
    let season = SEASONS
        .iter()
        .find(|(names, _)| names.split(' ').any(|name| words.iter().any(|word| word == name)));
    let span = match (season, nth) {
        (Some((_, span)), _) => *span,
        // A lone S is a semester if that is numbered.
        (None, None) if words.iter().any(|word| word == "s") => SPRING,
        (None, Some(nth)) if is_academic => *[FALL, SPRING, SUMMER].get(nth)?,
        (None, Some(nth)) => *NUMBERED.get(nth)?,
        (None, None) if is_academic => {
            return Some([Date::new(year, 9, 1)?, Date::new(year + 1, 6, 30)?]);
        }
        (None, None) if words.len() == 1 && numbers[at].0 == 4 => [(1, 1), (12, 31)],
        (None, None) => return None,
    };
    let year = year + i32::from(is_academic && span != FALL);
    let [start, end] = span.map(|(month, day)| Date::new(year, month, day));
    Some([start?, end?])
}

/// "Fall 2031", for a term that has these dates.
pub(crate) fn season_name([start, end]: [Date; 2]) -> String {
    let ((year, month, _), (_, last, _)) = (start.parts(), end.parts());
    let season = match (month, last) {
        (1, 1..=3) | (12, _) => "Winter",
        (1..=4, _) => "Spring",
        (5..=7, _) => "Summer",
        _ => "Fall",
    };
    format!("{season} {}", year + i32::from(month == 12))
}

/// Dates to begin with, for a term whose name does not tell them. A code like 202630 gives the year, but
/// each college numbers its terms in its own way. With no year either, it is the season that comes next.
pub fn stand_in_dates(name: &str, today: Date) -> Option<[Date; 2]> {
    let of_year = |year, span: Span| {
        let [start, end] = span.map(|(month, day)| Date::new(year, month, day));
        Some([start?, end?])
    };
    if let Some((year, part)) = name.split_at_checked(4)
        && let Ok(year @ 1990..=2100) = year.parse()
    {
        let span = match part {
            "05" | "06" => SUMMER,
            "08" | "09" => FALL,
            _ => [(1, 1), (12, 31)],
        };
        return of_year(year, span);
    }
    let year = today.parts().0;
    let seasons = [(year, SPRING), (year, SUMMER), (year, FALL), (year + 1, SPRING)];
    seasons
        .into_iter()
        .filter_map(|(year, span)| of_year(year, span))
        .find(|[start, _]| *start > today)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_plain_term_is_found_within_a_name() {
        for (name, term) in [
            ("BIO 101 FA25 grades", "FA25"),
            ("Grades S26", "S26"),
            ("Semester 1 2025 marks", "Semester 1 2025"),
            ("records 2025-26 (1)", "2025-26"),
            ("records 2025 (1)", ""),
            ("export 2025-12-21 (1)", ""),
            ("backup 2025-12-03 1", ""),
            ("BIO 101 S01", ""),
            ("Grades Section F 12", ""),
            ("Grades as of Jan 15", ""),
        ] {
            assert_eq!(term_within(name).unwrap_or_default(), term, "{name}");
        }
    }

    #[test]
    fn a_code_gives_its_year_and_any_other_name_the_next_season() {
        let today = Date::new(2030, 10, 7).unwrap();
        let start = |name| stand_in_dates(name, today).unwrap()[0].to_string();
        assert_eq!(
            ["202630", "202609", "2268"].map(start),
            ["2026-01-01", "2026-09-01", "2031-01-15"]
        );
    }

    #[test]
    fn only_an_abbreviation_is_the_same_term() {
        assert!(is_same_term("FA25", "Fall 2025") && is_same_term("2026 Spring", "S26"));
        assert!(
            !is_same_term("January 2026", "Winter 2026") && !is_same_term("S26", "Summer 2026")
        );
    }

    #[test]
    fn a_name_gives_its_start_or_nothing() {
        for (name, start) in [
            ("Fall 2025", "2025-09-01"),
            ("2026 spring", "2026-01-15"),
            ("FA25", "2025-09-01"),
            ("S26", "2026-01-15"),
            ("Summer '24", "2024-06-01"),
            ("Spring 2025-26", "2026-01-15"),
            ("2025/2026 Semester 1", "2025-09-01"),
            ("2025-26 S2", "2026-01-15"),
            ("2025-2", "2025-07-15"),
            ("2025-2026", "2025-09-01"),
            ("Intersession", ""),
            ("Block 12", ""),
            ("202510", ""),
        ] {
            assert_eq!(
                term_dates(name).map(|[start, _]| start.to_string()).unwrap_or_default(),
                start,
                "{name}"
            );
        }
    }
}
