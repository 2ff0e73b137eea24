//! Credits as catalogues write them: `1-4`, `1 to 4 hours`, `3 credits`.

use registrar_domain::{College, Course, Credits, Kind, Value, Values};

use crate::{cells::Caveat, headers::words, row::Cell};

const UNITS: &str = "credit credits cr crs hour hours hr hrs unit units sh ch semester quarter point points pts ects variable var v";
const JOINTS: [&str; 6] = ["-", "–", "—", "to", "or", ","];

#[derive(Debug, PartialEq)]
pub struct CreditRange {
    least: Credits,
    most: Credits,
    /// Whether it lists the amounts, as `3 or 6` does.
    is_list: bool,
}

impl CreditRange {
    /// `None` for a plain number, and for whatever is no amount or rising range. `3-0-3` gives the hours
    /// of a lecture and a lab too, and `1/2` may be a half.
    pub fn read(cell: &Cell) -> Option<Self> {
        let Cell::Text(text) = cell else { return None };
        let tokens = tokens(&text.to_lowercase());
        let is_padding = |token: &&String| {
            UNITS.split(' ').chain(["(", ")", "."]).any(|known| known == token.as_str())
        };
        let telling = Vec::from_iter(tokens.iter().filter(|token| !is_padding(token)));
        let is_joint = |token: &&String| JOINTS.contains(&token.as_str());
        if tokens.len() < 2 || is_joint(telling.first()?) || is_joint(telling.last()?) {
            return None;
        }
        let amount = |between: &[&String]| match between {
            // Banner's 1.000 is no thousand.
            [amount] if amount.contains('.') => {
                amount.trim_end_matches('0').trim_end_matches('.').parse().ok()
            }
            [amount] => amount.parse::<Credits>().ok(),
            _ => None,
        };
        let amounts = telling.split(is_joint).filter(|between| !between.is_empty());
        let amounts = amounts.map(amount).collect::<Option<Vec<_>>>()?;
        let is_list = telling.iter().any(|token| ["or", ","].contains(&token.as_str()));
        let range = Self { least: *amounts.first()?, most: *amounts.last()?, is_list };
        (amounts.is_sorted() && (is_list || amounts.len() <= 2)).then_some(range)
    }

    pub fn put(self, college: &College, values: &mut Values) -> Result<Option<Caveat>, String> {
        let Self { least, most, is_list } = self;
        let most = Some(most).filter(|most| *most > least);
        for (key, amount) in [(Course::CREDITS, Some(least)), (Course::MAX_CREDITS, most)] {
            if let Some((field, amount)) = Kind::Courses.field(key).zip(amount) {
                values.set(key, college.check(field, &Value::Credits(amount))?);
            }
        }
        Ok(most.filter(|_| is_list).map(|most| {
            Caveat::Remark("credit ranges", format!("Its credits were read as {least} to {most}."))
        }))
    }
}

/// Whether a header has a word for credits among any others.
pub fn is_of_credits(header: &str) -> bool {
    let is_own = |word: &String| ["credit", "credits", "cred", "units"].contains(&word.as_str());
    words(header).iter().any(is_own)
}

/// Numbers, words and single marks. A point or a comma is part of a number only if a digit follows it.
fn tokens(text: &str) -> Vec<String> {
    let (mut tokens, mut chars) = (Vec::<String>::new(), text.chars().peekable());
    let mut before = None;
    while let Some(c) = chars.next() {
        let is_decimal = ".,".contains(c) && chars.peek().is_some_and(char::is_ascii_digit);
        // Whether it is part of a number or of a word, if of either.
        let is_figure = (c.is_alphanumeric() || is_decimal).then(|| !c.is_alphabetic());
        match tokens.last_mut() {
            Some(token) if is_figure.is_some() && is_figure == before => token.push(c),
            _ if !c.is_whitespace() => tokens.push(c.into()),
            _ => {}
        }
        before = is_figure;
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<String> {
        CreditRange::read(&Cell::text(text)).map(|range| format!("{} {}", range.least, range.most))
    }

    #[test]
    fn a_range_is_read_in_its_usual_wordings() {
        for (text, range) in [
            ("1-4", "1 4"),
            ("1 TO 4 hours.", "1 4"),
            ("1.000-12.000", "1 12"),
            ("0.000 TO 10.000", "0 10"),
            ("0.5 – 2 credit hours", "0.5 2"),
            ("3 OR 4 hours.", "3 4"),
            ("1, 2, or 3", "1 3"),
            ("Variable (1-6)", "1 6"),
            ("3 hours.", "3 3"),
            ("4cr", "4 4"),
        ] {
            assert_eq!(read(text).as_deref(), Some(range), "{text}");
        }
    }

    #[test]
    fn nothing_else_is_taken_for_a_range() {
        for text in
            ["3", "1,5", "-3", "1-", "4-1", "3-0-3", "1-2-3", "1/2", "2 3", "3 weeks", "var"]
        {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
