//! The dates of sections and meetings: among other text, in ranges and lists, and often without a year.

use std::ops::Range;

use chrono::TimeDelta;
use registrar_domain::{Date, DateOrder, text::is_digits};

use super::tokens::{Tokens, has_digit, is_dash};
use crate::dates::month_named;

/// Databases have a day long ago where there is none.
const FIRST_YEAR: i32 = 1950;
/// How far a section's dates may be from where its term's name puts the term.
const LEEWAY_DAYS: i64 = 60;

/// A date as it is written. Each reading is a month and a day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WrittenDate {
    day_first: (u32, u32),
    month_first: (u32, u32),
    year: Option<i32>,
}

/// A first and a last day. They are the same for a single one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Period<D> {
    pub first: Option<D>,
    pub last: Option<D>,
}

/// Why a written period gives no dates.
#[derive(Debug, PartialEq)]
pub enum Unsettled {
    NoYear,
    EitherOrder,
    Impossible,
}

impl WrittenDate {
    fn certain(month: u32, day: u32, year: Option<i32>) -> Self {
        Self { day_first: (month, day), month_first: (month, day), year }
    }

    /// The order that it can only have.
    pub fn proves(self) -> Option<DateOrder> {
        match (self.day_first.0 <= 12, self.month_first.0 <= 12) {
            (true, false) => Some(DateOrder::DayFirst),
            (false, true) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// Without a year of its own, it gets the one that brings it nearest to `near`.
    fn read(self, order: DateOrder, near: Option<Date>) -> Option<Date> {
        let (month, day) =
            if order == DateOrder::DayFirst { self.day_first } else { self.month_first };
        if let Some(year) = self.year {
            return Date::new(year, month, day);
        }
        let (near, year) = (near?, near?.parts().0);
        let dates = (year - 1..=year + 1).filter_map(|year| Date::new(year, month, day));
        dates.min_by_key(|date| days_from(near, *date).abs())
    }
}

pub fn days_from(first: Date, last: Date) -> i64 {
    (last.naive() - first.naive()).num_days()
}

impl<D: Copy + PartialEq> Period<D> {
    pub const OPEN: Self = Self { first: None, last: None };

    pub fn ends(self) -> impl Iterator<Item = D> {
        self.first.into_iter().chain(self.last)
    }

    pub fn single_day(self) -> Option<D> {
        self.first.filter(|_| self.first == self.last)
    }
}

impl Period<WrittenDate> {
    /// `term` is when the section's term probably begins and ends. It gives a missing year, and where the
    /// file shows no `order`, it may rule one out.
    pub fn settle(
        self,
        order: Option<DateOrder>,
        term: Option<[Date; 2]>,
    ) -> Result<Period<Date>, Unsettled> {
        if term.is_none() && self.ends().all(|date| date.year.is_none()) {
            return Err(Unsettled::NoYear);
        }
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst].into_iter();
        let orders = orders.filter(|one| order.is_none_or(|order| order == *one));
        let mut readings = Vec::from_iter(orders.filter_map(|order| self.read(order, term)));
        readings.dedup();
        if readings.is_empty() {
            return Err(Unsettled::Impossible);
        } else if let (Some([start, end]), 2) = (term, readings.len()) {
            let is_near = |date| days_from(date, start).max(days_from(end, date)) <= LEEWAY_DAYS;
            readings.retain(|period| period.ends().all(is_near));
        }
        if let [one] = readings[..] { Ok(one) } else { Err(Unsettled::EitherOrder) }
    }

    fn read(self, order: DateOrder, term: Option<[Date; 2]>) -> Option<Period<Date>> {
        let dated = self.ends().find_map(|date| date.read(order, None));
        let middle = |[start, end]: [Date; 2]| {
            Date::from_naive(start.naive() + (end.naive() - start.naive()) / 2)
        };
        let near = dated.or(term.and_then(middle));
        let read = |date: Option<WrittenDate>, near| {
            date.map_or(Some(None), |date| date.read(order, near).map(Some))
        };
        let first = read(self.first, near)?;
        // The last day comes within a year of the first.
        let later = first.and_then(|first| Date::from_naive(first.naive() + TimeDelta::days(180)));
        let last = read(self.last, later.or(near))?;
        first.zip(last).is_none_or(|(first, last)| first <= last).then_some(Period { first, last })
    }
}

/// The periods in a column of dates. `None` if it has other numbers too.
pub fn in_column(text: &str) -> Option<Vec<Period<WrittenDate>>> {
    let found = find(text, true);
    let rest = without(text, &found);
    // A database shows midnight after each date.
    let is_whole = !found.is_empty() && (!has_digit(&rest) || rest.contains(':'));
    let is_real = |period: &Period<WrittenDate>| {
        period.ends().all(|date| date.year.is_none_or(|year| year >= FIRST_YEAR))
    };
    is_whole.then(|| found.into_iter().map(|(_, period)| period).filter(is_real).collect())
}

/// The periods among a meeting's days, hours and room, each with where it stands. Nothing in quotes is one.
pub fn among_text(text: &str) -> Vec<(Range<usize>, Period<WrittenDate>)> {
    if text.contains('"') { Vec::new() } else { find(text, false) }
}

/// A text less the periods that were `found` in it, and the brackets that held them.
pub fn without(text: &str, found: &[(Range<usize>, Period<WrittenDate>)]) -> String {
    let mut rest = text.to_owned();
    for (bytes, _) in found.iter().rev() {
        rest.replace_range(bytes.clone(), "");
    }
    rest.replace("(, ", "(").replace("()", " ").replace("[]", " ")
}

fn find(text: &str, has_only_dates: bool) -> Vec<(Range<usize>, Period<WrittenDate>)> {
    let small = text.to_ascii_lowercase();
    let (tokens, mut found, mut at) = (Tokens::of(&small), Vec::new(), 0);
    let mut listed_until = None;
    while at < tokens.all.len() {
        let before = tokens.before(at);
        let is_in_time = before == ":" && tokens.is_joined(at);
        let period = period_at(&tokens.all[at..], has_only_dates).filter(|(length, period)| {
            // Otherwise `2/14` and `MAR 12` are rooms.
            let is_plain = has_only_dates
                || period.first != period.last
                || period.ends().any(|date| date.year.is_some())
                || ["on", "("].contains(&before)
                || listed_until == Some(at);
            is_plain
                && !is_in_time
                && !(tokens.get(at + length) == ":" && tokens.is_joined(at + length + 1))
        });
        let Some((length, period)) = period else {
            at += 1;
            continue;
        };
        let start = at - usize::from(["on", "from"].contains(&before));
        at += length;
        found.push((tokens.bytes(start..at), period));
        listed_until = [",", "&", "and"].contains(&tokens.get(at)).then_some(at + 1);
    }
    found
}

/// The date or the range that tokens start with, and how many of them it takes.
fn period_at(tokens: &[&str], has_only_dates: bool) -> Option<(usize, Period<WrittenDate>)> {
    let (length, first) = date_at(tokens, has_only_dates)?;
    let last = match tokens[length..] {
        [dash, ref rest @ ..] if is_dash(dash) => date_at(rest, has_only_dates).or_else(|| {
            // As in `Oct 6-10`.
            let day = small(rest.first()?).filter(|_| rest.get(1) != Some(&":"))?;
            let (more, year) = year_at(&rest[1..]);
            Some((1 + more, WrittenDate::certain(month_named(tokens[0])?, day, year)))
        }),
        _ => None,
    };
    let (length, last) = last.map_or((length, first), |(more, last)| (length + 1 + more, last));
    Some((length, Period { first: Some(first), last: Some(last) }))
}

fn date_at(tokens: &[&str], has_only_dates: bool) -> Option<(usize, WrittenDate)> {
    let either = |a, b, year| {
        Some(WrittenDate {
            day_first: (small(b)?, small(a)?),
            month_first: (small(a)?, small(b)?),
            year,
        })
    };
    match *tokens {
        [y, sign @ ("-" | "/" | "."), m, again, d, ..]
            if sign == again && full_year(y).is_some() =>
        {
            Some((5, WrittenDate::certain(small(m)?, small(d)?, full_year(y))))
        }
        [a, sign @ ("-" | "/" | "."), b, again, y, ..]
            if sign == again && is_digits(b) && (sign == "/" || has_only_dates || y.len() == 4) =>
        {
            Some((5, either(a, b, Some(any_year(y)?))?))
        }
        [a, "/", b, ..] => Some((3, either(a, b, None)?)),
        // In `25-Aug-12-Dec` the 12 is no year.
        [d, "-", m, "-", y, ref rest @ ..]
            if any_year(y).is_some()
                && !matches!(rest, ["-", next, ..] if month_named(next).is_some()) =>
        {
            Some((5, WrittenDate::certain(month_named(m)?, small(d)?, any_year(y))))
        }
        _ => in_words(tokens),
    }
}

/// `Aug. 25th, 2031` or `25 August`.
fn in_words(tokens: &[&str]) -> Option<(usize, WrittenDate)> {
    let past = |at: usize, fillers: &[&str]| {
        at + usize::from(tokens.get(at).is_some_and(|one| fillers.contains(one)))
    };
    let ordinals = ["st", "nd", "rd", "th"];
    let (month, day, length) = if let Some(month) = month_named(tokens.first()?) {
        let at = past(1, &["."]);
        (month, small(tokens.get(at)?)?, past(at + 1, &ordinals))
    } else {
        let at = past(past(1, &ordinals), &["-", "."]);
        // In `Dell 4 Aug 25` the 4 is no day.
        let is_before_day = tokens.get(at + 1).and_then(|next| small(next)).is_some()
            && tokens.get(at + 2) != Some(&":");
        (month_named(tokens.get(at)?).filter(|_| !is_before_day)?, small(tokens[0])?, at + 1)
    };
    let (more, year) = year_at(&tokens[length..]);
    Some((length + more, WrittenDate::certain(month, day, year)))
}

fn year_at(tokens: &[&str]) -> (usize, Option<i32>) {
    let comma = usize::from(tokens.first() == Some(&","));
    tokens
        .get(comma)
        .and_then(|year| full_year(year))
        .map_or((0, None), |year| (comma + 1, Some(year)))
}

/// A day or a month.
fn small(token: &str) -> Option<u32> {
    token.parse().ok().filter(|_| token.len() < 3)
}

fn full_year(token: &str) -> Option<i32> {
    token.parse().ok().filter(|year| (1899..3000).contains(year))
}

fn any_year(token: &str) -> Option<i32> {
    let short = token.parse::<i32>().ok().filter(|_| token.len() == 2);
    short.map(|year| year + if year < 70 { 2000 } else { 1900 }).or(full_year(token))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::term_dates;

    fn settled(text: &str, term: &str) -> Result<String, Unsettled> {
        let period = in_column(text).unwrap()[0].settle(None, term_dates(term))?;
        Ok(Vec::from_iter(period.ends().map(|date| date.to_string())).join(" "))
    }

    #[test]
    fn a_range_is_read_however_it_is_written() {
        for text in [
            "2031-08-25 to 2031-12-12",
            "2031-08-25-2031-12-12",
            "08/25/2031 - 12/12/2031",
            "8/25/31-12/12/31",
            "08/25-12/12",
            "25.08.2031 – 12.12.2031",
            "25-AUG-31 - 12-DEC-31",
            "25-Aug-12-Dec",
            "Aug. 25th - Dec 12, 2031",
            "25 August to 12 December",
        ] {
            assert_eq!(settled(text, "Fall 2031").unwrap(), "2031-08-25 2031-12-12", "{text}");
        }
    }

    #[test]
    fn the_term_gives_the_year_and_may_settle_the_order() {
        assert_eq!(settled("12/15-01/20", "Winter 2032").unwrap(), "2031-12-15 2032-01-20");
        assert_eq!(settled("09/02-12/12", "Fall 2031").unwrap(), "2031-09-02 2031-12-12");
        assert_eq!(settled("10/11/2031", "Fall 2031"), Err(Unsettled::EitherOrder));
        assert_eq!(settled("08/25-12/12", "T7"), Err(Unsettled::NoYear));
        assert_eq!(settled("2031-12-12 - 2031-08-25", "T7"), Err(Unsettled::Impossible));
    }

    #[test]
    fn hours_and_rooms_are_no_dates() {
        for text in
            ["MW 9:00-9:50 MAR 12", "MW 9.00-10.15 Arts 2/14", "F 9:00-9:50/10:00-10:50 1.2.103"]
        {
            assert_eq!(among_text(text), [], "{text}");
        }
    }
}
