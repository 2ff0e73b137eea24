//! An exact number of any use. It is shown with the decimals that it was given, and equals any other
//! of the same value.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::decimal::{grouped, parts};

const MAX_DIGITS: usize = 30;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Number(String);

impl Number {
    /// Text that sorts byte by byte as the numbers do: a sign, the count of whole digits, the digits.
    pub fn sort_key(&self) -> String {
        let size = self.0.trim_start_matches('-');
        let (whole, fraction) = size.split_once('.').unwrap_or((size, ""));
        let digits = format!("{:02}{whole}{}", whole.len(), fraction.trim_end_matches('0'));
        if size == self.0 {
            return format!("p{digits}");
        }
        // The mark at the end is above every digit, so -1 comes after -1.5.
        let reversed = digits.bytes().map(|digit| char::from(b'9' - digit + b'0'));
        format!("n{}~", String::from_iter(reversed))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.sort_key() == other.sort_key()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl FromStr for Number {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (negative, whole, fraction) = parts(text).ok_or("Enter a number, like 12 or 1.5.")?;
        let whole: String =
            whole.chars().filter(char::is_ascii_digit).skip_while(|digit| *digit == '0').collect();
        if whole.len() + fraction.len() > MAX_DIGITS {
            return Err(format!("Use at most {MAX_DIGITS} digits."));
        }
        let is_zero = whole.is_empty() && fraction.bytes().all(|digit| digit == b'0');
        let sign = if negative && !is_zero { "-" } else { "" };
        Ok(Self(format!("{sign}{whole:0>1}.{fraction}").trim_end_matches('.').into()))
    }
}

impl From<Number> for String {
    fn from(number: Number) -> Self {
        number.0
    }
}

impl TryFrom<String> for Number {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

/// The sum and the average of plain decimals such as `-12.50`. The sum is exact, and the average is
/// rounded to their most decimals, or to two. `None` if there are none, or the sum is too long.
pub fn sum_and_average(numbers: &[String]) -> Option<[String; 2]> {
    let decimals = |number: &String| number.find('.').map_or(0, |at| number.len() - at - 1);
    let places = numbers.iter().map(decimals).max()?;
    let scaled =
        |number: i64, by: usize| number.checked_mul(10_i64.checked_pow(by.try_into().ok()?)?);
    let sum = numbers.iter().try_fold(0_i64, |sum, number| {
        sum.checked_add(scaled(number.replace('.', "").parse().ok()?, places - decimals(number))?)
    })?;
    let count = i64::try_from(numbers.len()).ok()?;
    let finer = scaled(sum.checked_abs()?, places.max(2) - places)?;
    let average = finer.checked_add(count / 2)? / count * sum.signum();
    let written = |number: i64, places: usize| {
        let digits = format!("{:0>1$}", number.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let (sign, point) = (if number < 0 { "-" } else { "" }, if places > 0 { "." } else { "" });
        format!("{sign}{}{point}{fraction}", grouped(whole.parse().unwrap_or_default()))
    };
    Some([written(sum, places), written(average, places.max(2))])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Number {
        text.parse().unwrap()
    }

    #[test]
    fn keys_sort_as_the_numbers_do() {
        let rising = "-100 -10.5 -10 -9 -1.55 -1.5 -1 -0.001 0 0.001 0.1 1 1.05 1.5 9 10 12345678901234567890";
        let keys: Vec<String> = rising.split(' ').map(|text| number(text).sort_key()).collect();
        assert!(keys.is_sorted_by(|a, b| a < b), "{keys:?}");
    }

    #[test]
    fn a_sum_is_exact_or_absent() {
        let of =
            |numbers: &str| sum_and_average(&Vec::from_iter(numbers.split(' ').map(String::from)));
        assert_eq!(of("0.1 0.2 1000").unwrap(), ["1,000.3", "333.43"]);
        assert_eq!(of("1 0 1").unwrap(), ["2", "0.67"]);
        assert_eq!(of("-0.125 0.05").unwrap(), ["-0.075", "-0.038"]);
        assert_eq!(of("9000000000000000000 9000000000000000000"), None);
    }

    #[test]
    fn decimals_are_kept_and_make_no_other_number() {
        for (typed, shown) in
            [("1,234.50", "1234.50"), ("0,125", "0.125"), ("-.0", "0.0"), ("007", "7")]
        {
            assert_eq!(number(typed).to_string(), shown);
        }
        assert_eq!(number("12.50"), number("12.5"));
        for refused in ["", "1e5", "12 apples", &"9".repeat(31)] {
            assert!(refused.parse::<Number>().is_err(), "{refused}");
        }
    }
}
