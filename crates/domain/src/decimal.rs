//! Exact amounts, counted in hundredths, and the ways in which people write them.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// An amount in cents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Money(pub i64);

/// Course credits in hundredths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Credits(pub i64);

impl Money {
    pub const MAX: Self = Self(99_999_999_999_999);

    /// Without sign or grouping, as programs and inputs want it: `1234.50`.
    pub fn plain(self) -> String {
        two_places(self.0)
    }
}

impl Credits {
    pub const MAX: Self = Self(3_000);

    /// Always with two decimals: `3.00`.
    pub fn plain(self) -> String {
        two_places(self.0)
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let cents = self.0.unsigned_abs();
        write!(f, "{sign}${}.{:02}", grouped(cents / 100), cents % 100)
    }
}

impl fmt::Display for Credits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.plain().trim_end_matches('0').trim_end_matches('.'))
    }
}

impl FromStr for Money {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let bare: String = text.chars().filter(|c| !"$€£¥₹".contains(*c)).collect();
        let bare = ["USD", "EUR", "GBP", "CHF"]
            .iter()
            .fold(bare.trim(), |rest, code| rest.trim_start_matches(code).trim_end_matches(code));
        hundredths(bare, "1,234.56").map(Self)
    }
}

impl FromStr for Credits {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        hundredths(text, "3 or 1.5").map(Self)
    }
}

/// A count with thousands separators: `1,234,567`.
pub fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// A quotient of numbers that are not negative, rounded half up.
pub(crate) fn rounded(dividend: i64, divisor: i64) -> i64 {
    (dividend * 2 + divisor) / (divisor * 2)
}

pub(crate) fn two_places(hundredths: i64) -> String {
    let sign = if hundredths < 0 { "-" } else { "" };
    let size = hundredths.unsigned_abs();
    format!("{sign}{}.{:02}", size / 100, size % 100)
}

/// Whether a number is negative, and what stands before and after its decimal mark. Either mark will
/// do, and any usual grouping; `1,234` is over a thousand.
pub(crate) fn parts(text: &str) -> Option<(bool, &str, &str)> {
    let text = text.trim();
    let (negative, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text),
    };
    let (whole, fraction) = match text.rfind(['.', ',']) {
        Some(at) => {
            let mark = &text[at..=at];
            let groups_thousands = text[..at].contains(mark)
                || (mark == "," && text.len() - at == 4 && is_grouped(text));
            if groups_thousands { (text, "") } else { (&text[..at], &text[at + 1..]) }
        }
        None => (text, ""),
    };
    let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let readable = (all_digits(whole) || is_grouped(whole)) && all_digits(fraction);
    (readable && whole.len() + fraction.len() > 0).then_some((negative, whole, fraction))
}

/// Amounts have two decimals at most, so `1.234` could be over a thousand, and is refused. A number
/// too large to hold comes back as the largest there is, for the range check to report.
pub(crate) fn hundredths(text: &str, example: &str) -> Result<i64, String> {
    let (negative, whole, fraction) =
        parts(text).ok_or_else(|| format!("Enter a number, like {example}."))?;
    if fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
        return Err(format!(
            "Use at most two decimals. If thousands are meant, write {whole}{fraction}."
        ));
    }
    if fraction.trim_end_matches('0').len() > 2 {
        return Err("Use at most two decimals.".into());
    }
    let size = whole
        .bytes()
        .filter(u8::is_ascii_digit)
        .chain(fraction.bytes().chain([b'0'; 2]).take(2))
        .fold(0_i64, |sum, digit| sum.saturating_mul(10).saturating_add(i64::from(digit - b'0')));
    Ok(if negative { -size } else { size })
}

/// Whether `text` is digits in groups under one separator, the Indian `12,34,567` included.
fn is_grouped(text: &str) -> bool {
    let is_separator = |c: &char| ",.'’ \u{a0}\u{202f}\u{2009}".contains(*c);
    let Some(separator) = text.chars().find(is_separator) else {
        return false;
    };
    let groups: Vec<&str> = text.split(separator).collect();
    let [first, middle @ .., last] = groups.as_slice() else {
        return false;
    };
    groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| group.len() == 3 || (group.len() == 2 && separator == ','))
        && last.len() == 3
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn money_is_read_as_people_write_it() {
        for text in ["1234,56", "1,234.56", "$1,234.56", "1.234,56 €", "1 234,56", "CHF 1'234.56"]
        {
            assert_eq!(text.parse(), Ok(Money(123_456)), "{text}");
        }
        for (text, cents) in [
            ("1,234", 123_400),
            ("1.234.567", 123_456_700),
            ("12,34,567.5", 123_456_750),
            ("350000.0000", 35_000_000),
            (".5", 50),
            ("-$3", -300),
        ] {
            assert_eq!(text.parse(), Ok(Money(cents)), "{text}");
        }
    }

    #[test]
    fn unclear_amounts_are_refused_rather_than_guessed() {
        for text in
            ["", "$", ".", "abc", "1.234", "1.000", "0,125", "1,2,3", "1e3", "12 34", "1.2.3"]
        {
            assert!(text.parse::<Money>().is_err(), "{text}");
        }
    }

    #[test]
    fn an_amount_too_large_to_hold_does_not_wrap_around() {
        assert!("9".repeat(40).parse::<Money>().unwrap() > Money::MAX);
    }

    #[test]
    fn amounts_are_shown_as_money_and_credits_without_idle_zeros() {
        assert_eq!(Money(100_000_005).to_string(), "$1,000,000.05");
        let shown = [0, 150, 300, 1000, 25].map(|n| Credits(n).to_string());
        assert_eq!(shown, ["0", "1.5", "3", "10", "0.25"]);
    }
}
