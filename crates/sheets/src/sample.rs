//! The type that a column's values suggest for a new field. It is one that loses none of them.

use std::collections::HashSet;

use registrar_domain::{
    CustomType, DateOrder, Field, FieldType, Kind, Number, TimeOfDay, text::caseless,
};

use crate::{
    dates::{DateReadings, LIKELY_YEARS},
    headers::{comparable, sheet_names, words},
    private::{Suspicion, could_be_code, is_long_number, is_private_value, suspicion},
    row::Cell,
    short,
};

/// As many as a choice can have, and as long.
pub(crate) const MAX_DISTINCT: (usize, usize) = (500, 120);
const MAX_GUESSED_CHOICES: (usize, usize) = (25, 50);
/// The types that are tried, in this order.
const TRIED: [CustomType; 4] =
    [CustomType::YesNo, CustomType::Date, CustomType::Email, CustomType::Number];

pub(crate) const PHONE_WORDS: &str = "phone telephone tel mobile cell cellphone fax whatsapp téléphone tél telefon teléfono telefone";
/// Like a yes or a no, these are nobody's secret.
const RESULTS: &str = "pass|passed|fail|failed|p|f|pending|exempt|waived|n/a|none|-|0|1";
const NOTE_WORDS: &str = "note notes comment comments remark remarks description";
/// Under these, a last name alone is an instructor.
const ADVISOR_WORDS: &str = "advisor adviser tutor mentor supervisor counselor counsellor";
/// A header that ends with one of these stands over initials. "Initial major" does not.
const INITIAL_WORDS: &str = "initial initials init initiale initiales middle";
/// Digits under these are no amounts.
const CODE_WORDS: &str = "id zip postal postcode code number nbr crn no # room locker box";
/// However few different values these have so far, the next record will bring another.
const OPEN_WORDS: &str = "name address street city town zip postal postcode id number room school contact guardian parent";

/// What has been seen of one column, in every sheet that has it.
#[derive(Clone, Default)]
pub struct Sample {
    pub header: String,
    pub filled: u64,
    /// The first spelling of each value, as far as they are kept.
    pub distinct: Vec<String>,
    /// Whether there are others than those.
    pub has_more: bool,
    /// Whether some formula has an error, or was never calculated.
    pub(crate) has_no_result: bool,
    seen: HashSet<String>,
    longest: usize,
    has_lines: bool,
    /// For each of [`TRIED`]: how many values it would not take, and the first of them.
    misfits: [(u64, String); TRIED.len()],
    /// Whether some date has its day first, and whether some has its month.
    pub(crate) orders: [bool; 2],
    private: u64,
    /// How many values are no yes or no, no result and no date; and how many of those could be codes.
    telling: u64,
    codes: u64,
    long_numbers: u64,
    /// Someone has asked for it to be a field, whatever it looks like.
    pub(crate) is_chosen: bool,
    /// The key of the field that an earlier import made of it.
    pub(crate) made_field: Option<&'static str>,
    /// How many values are their own place in the column.
    counting: u64,
}

impl Sample {
    pub(crate) fn of(header: &str) -> Self {
        Self { header: header.into(), ..Self::default() }
    }

    pub(crate) fn add(&mut self, cell: &Cell) {
        let is_formula = matches!(cell, Cell::Broken(_) | Cell::Uncalculated);
        self.has_no_result |= is_formula;
        if cell.is_blank() || is_formula {
            return;
        }
        let text = cell.shown();
        let length = text.chars().count();
        self.filled += 1;
        self.longest = self.longest.max(length);
        self.has_lines |= matches!(cell, Cell::Text(lines) if lines.contains('\n'));
        self.private += u64::from(is_private_value(&text));
        self.counting += u64::from(text.trim_end_matches('.').parse() == Ok(self.filled));
        let mut is_plain = RESULTS.split('|').any(|result| text.eq_ignore_ascii_case(result));
        for (at, ty) in TRIED.into_iter().enumerate() {
            if self.takes(ty, cell, &text) {
                is_plain |= matches!(ty, CustomType::YesNo | CustomType::Date);
            } else {
                let (count, first) = &mut self.misfits[at];
                *first = if *count == 0 { short(&text) } else { std::mem::take(first) };
                *count += 1;
            }
        }
        if !is_plain {
            self.telling += 1;
            self.codes += u64::from(could_be_code(&text));
            self.long_numbers += u64::from(is_long_number(&text));
        }
        if !self.seen.contains(&caseless(&text)) {
            if self.distinct.len() < MAX_DISTINCT.0 && length <= MAX_DISTINCT.1 {
                self.seen.insert(caseless(&text));
                self.distinct.push(text);
            } else {
                self.has_more = true;
            }
        }
    }

    fn takes(&mut self, ty: CustomType, cell: &Cell, text: &str) -> bool {
        match (ty, cell) {
            (CustomType::YesNo, _) => {
                text.parse::<u8>().is_err()
                    && Field::new("", "", FieldType::YesNo).parse(text).is_ok()
            }
            (CustomType::Date, Cell::Date(_)) => true,
            (CustomType::Date, Cell::Padded(..)) => {
                cell.day().is_some() && text.ends_with(" 00:00")
            }
            (CustomType::Date, Cell::Text(_)) if text.len() < 30 && !text.contains(':') => {
                let spelled = DateReadings::of(cell, false);
                if let Some(order) = spelled.proves() {
                    self.orders[usize::from(order == DateOrder::MonthFirst)] = true;
                }
                // "Paid 2024-03-01" has a date in it, and would lose its word.
                let parts = words(text)
                    .into_iter()
                    .filter(|word| !["st", "nd", "rd", "th"].contains(&word.as_str()));
                let date = spelled.day_first.or(spelled.month_first);
                !spelled.is_counted
                    && parts.count() == 3
                    && date.is_some_and(|date| LIKELY_YEARS.contains(&date.parts().0))
            }
            (CustomType::Email, _) => {
                text.split('@').filter(|part| !part.is_empty()).count() == 2
                    && !text.contains(char::is_whitespace)
            }
            (CustomType::Number, Cell::Number(_)) => text.len() < 12 || text.contains('.'),
            (CustomType::Number, Cell::Padded(..)) => {
                text.parse::<f64>().is_ok() && (!text.starts_with('0') || text.starts_with("0."))
            }
            (CustomType::Number, Cell::Text(_)) => {
                text.len() < 12
                    && text.parse::<Number>().is_ok_and(|number| number.to_string() == text)
            }
            _ => false,
        }
    }

    pub(crate) fn is_private(&self) -> bool {
        let bears_out = |suspicion| match suspicion {
            Suspicion::Secrets => self.telling > 0,
            Suspicion::Numbers => self.codes > 0,
        };
        self.private > 2
            || self.private * 4 > self.filled
            || suspicion(&self.header).is_some_and(bears_out)
    }

    /// Why its values should perhaps not be kept. They are not to be shown either.
    pub fn warning(&self) -> Option<&'static str> {
        let is_phone = words(&self.header)
            .iter()
            .any(|word| PHONE_WORDS.split(' ').any(|known| known == word));
        if self.is_private() {
            Some(
                "It looks like passwords or national id numbers. Everyone who sees these records would see them.",
            )
        } else {
            (self.long_numbers * 2 > self.filled && !is_phone).then_some(
                "Its long numbers may be national id or bank numbers. Everyone who sees these records would see them.",
            )
        }
    }

    /// Its first values, if they may be shown.
    pub fn examples(&self) -> Vec<String> {
        let count = if self.warning().is_some() { 0 } else { 3 };
        self.distinct.iter().take(count).cloned().collect()
    }

    /// Whether its field is added only if someone asks for just that one.
    pub fn needs_consent(&self) -> bool {
        !self.is_chosen && self.warning().is_some()
    }

    /// The key of the field that it has already, unless someone has asked for a new one.
    pub fn field(&self) -> Option<&'static str> {
        self.made_field.filter(|_| !self.is_chosen)
    }

    pub(crate) fn counts_rows(&self) -> bool {
        self.counting == self.filled
    }

    /// The kinds that it might link to: those that its header names, and then instructors.
    pub fn likely_targets(&self) -> Vec<Kind> {
        let named = Kind::ALL
            .into_iter()
            .filter(|kind| *kind != Kind::Enrollments && sheet_names(*kind, &self.header).1);
        let is_advisor = words(&self.header)
            .iter()
            .any(|word| ADVISOR_WORDS.split(' ').any(|known| known == word));
        let is_name = |text: &String| {
            text.contains(char::is_alphabetic) && (is_advisor || text.contains(' '))
        };
        let are_names = self.distinct.iter().all(is_name);
        named.chain(are_names.then_some(Kind::Instructors)).collect()
    }

    /// With a remark, if a few values keep it from a better type.
    pub fn guess(&self) -> (CustomType, Option<String>) {
        let words = words(&self.header);
        let says =
            |known: &str| known.split(' ').any(|known| words.iter().any(|word| word == known));
        let is_open = |ty: &CustomType| match ty {
            CustomType::YesNo => !self.has_initials(),
            CustomType::Date => self.orders != [true; 2],
            CustomType::Number => !says(PHONE_WORDS) && !says(CODE_WORDS) || says("of"),
            _ => true,
        };
        let tried = TRIED.into_iter().zip(&self.misfits).filter(|(ty, _)| is_open(ty));
        if let Some((ty, _)) = tried.clone().find(|(_, (count, _))| *count == 0 && self.filled > 0)
        {
            return (ty, None);
        }
        let near = tried.into_iter().find(|(_, (count, _))| *count > 0 && count * 4 <= self.filled);
        let remark = near.map(|(ty, (_, first))| {
            format!("Not of the type “{}”, because of “{first}”.", ty.label())
        });
        let count = self.distinct.len();
        let are_few = !self.has_more
            && count <= MAX_GUESSED_CHOICES.0
            && self.longest <= MAX_GUESSED_CHOICES.1
            && count > 1
            && count as u64 * 2 <= self.filled;
        let ty = if self.has_lines || self.longest > 250 || says(NOTE_WORDS) {
            CustomType::LongText
        } else if says(PHONE_WORDS) && self.longest <= 50 {
            CustomType::Phone
        } else if are_few
            && !says(OPEN_WORDS)
            && !self.has_initials()
            && !self.distinct.iter().all(|text| is_measure(text))
        {
            CustomType::Choice
        } else {
            CustomType::Text
        };
        (ty, remark)
    }

    /// Single letters may as well be grades or genders, so it takes the header or a full stop to tell.
    fn has_initials(&self) -> bool {
        let is_word = |word: &String| INITIAL_WORDS.split(' ').any(|known| known == word);
        let is_letter = |text: &String| text.trim_end_matches('.').chars().count() == 1;
        words(&self.header).last().is_some_and(is_word)
            || comparable(&self.header) == "mi"
            || self.distinct.iter().all(is_letter)
                && self.distinct.iter().any(|text| text.ends_with('.'))
    }
}

/// A percentage, a mark like `14/20` or a time of day. The next record may well bring another.
fn is_measure(text: &str) -> bool {
    let is_number = |part: &str| part.parse::<Number>().is_ok();
    text.strip_suffix('%').is_some_and(is_number)
        || text
            .split_once('/')
            .is_some_and(|(mark, total)| is_number(mark) && ["10", "20", "100"].contains(&total))
        || text.contains([':', 'h']) && TimeOfDay::read(text).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_type_is_one_that_keeps_every_value() {
        for (header, values, expected) in [
            ("Aid", "Yes|no||Y", "yes_no"),
            ("Siblings", "0|1|1|0", "number"),
            ("Born", "9/15/2004|1/2/2003|3 May 2001", "date"),
            ("Born", "9/15/2004|15/9/2004", "text"),
            ("Born", "2004-09-15|2004-09-16|2004-09-17|unknown", "text"),
            ("Fees", "Paid 2024-03-01|Due 2024-04-01", "text"),
            ("Balance", "12.50|-3", "number"),
            ("Badge", "007|12", "text"),
            ("ZIP", "12345|54321", "text"),
            ("Mobile", "5550101|5550102", "phone"),
            ("Parent", "a@x.org|b@x.org", "email"),
            ("Major", "Art|Law|art|Law", "choice"),
            ("M.I.", "J|M|J|M", "text"),
            ("Middle initial", "N|Y|N|Y", "text"),
            ("Second", "A.|J|A.|J", "text"),
            ("Initial major", "Art|Law|Art|Law", "choice"),
            ("Gender", "F|M|F|M", "choice"),
            ("Scholarship", "25%|50%|25%|50%", "text"),
            ("Interview", "8h30|9:00|8h30|9:00", "text"),
            ("City", "Ayr|Ely|Ayr|Ely", "text"),
            ("Interview", "2024-03-01 14:30|2024-03-01 15:30", "text"),
            ("Address", "1 Elm St\nAyr", "long_text"),
        ] {
            let mut sample = Sample::of(header);
            values.split('|').for_each(|value| sample.add(&Cell::text(value)));
            assert_eq!(sample.guess().0.name(), expected, "{header}: {values}");
        }
    }
}
