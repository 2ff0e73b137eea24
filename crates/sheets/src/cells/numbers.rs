//! Numbers that a file has as text. Most show which decimal mark they use. `12,125` and `1.234` do
//! not, so something else has to settle those.

use registrar_domain::{DecimalMark, FieldType, Value, text::is_digits};

use super::{ColumnReader, Evidence};
use crate::{Survey, row::Cell, short, source::Source};

const CREDIT_UNITS: [&str; 12] = [
    "credit", "credits", "cr", "crs", "hour", "hours", "hr", "hrs", "unit", "units", "ects",
    "semester",
];

/// What a number says about the decimal mark.
enum Clue<'a> {
    Proves(DecimalMark),
    /// Its one mark could as well part thousands. With the digits before and after that.
    Open(DecimalMark, &'a str, &'a str),
}

/// What a column's numbers say about it.
#[derive(Default)]
pub struct MarksSeen {
    comma: bool,
    point: bool,
    /// The first number that each mark leaves open, and where it is.
    open_comma: Option<String>,
    open_point: Option<String>,
}

/// What is known about a file's decimal mark, beyond a single column.
pub struct Marks {
    given: Option<DecimalMark>,
    /// By the file's columns together, or by its being an export.
    proven: Option<DecimalMark>,
    /// Of a text file.
    delimiter: Option<u8>,
    /// A point that Registrar writes is a decimal one, and says nothing of what was typed in since.
    is_export: bool,
}

impl<'a> Clue<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let digits = text.trim_matches(|c: char| !c.is_ascii_digit());
        let at = digits.rfind(['.', ','])?;
        let (whole, written, rest) = (&digits[..at], &digits[at..=at], &digits[at + 1..]);
        let (mark, other) = match written {
            "," => (DecimalMark::Comma, DecimalMark::Point),
            _ => (DecimalMark::Point, DecimalMark::Comma),
        };
        let could_be_thousands = is_digits(whole) && whole.len() <= 3 && !whole.starts_with('0');
        match (whole.contains(written), rest.len()) {
            _ if !is_digits(rest) || whole.contains(char::is_alphabetic) => None,
            (true, 3) => Some(Self::Proves(other)),
            (true, _) => None,
            (false, 3) if could_be_thousands => Some(Self::Open(mark, whole, rest)),
            (false, _) => Some(Self::Proves(mark)),
        }
    }
}

/// The mark, if just one of the two was seen.
fn only(comma: bool, point: bool) -> Option<DecimalMark> {
    (comma != point).then_some(if comma { DecimalMark::Comma } else { DecimalMark::Point })
}

impl MarksSeen {
    pub fn add(&mut self, text: &str, row: u64) {
        let place = || format!("“{}” in row {row}", short(text));
        match Clue::of(text) {
            Some(Clue::Proves(DecimalMark::Comma)) => self.comma = true,
            Some(Clue::Proves(DecimalMark::Point)) => self.point = true,
            Some(Clue::Open(DecimalMark::Comma, ..)) => {
                _ = self.open_comma.get_or_insert_with(place)
            }
            Some(Clue::Open(DecimalMark::Point, ..)) => {
                _ = self.open_point.get_or_insert_with(place)
            }
            None => {}
        }
    }

    pub fn proven(&self) -> Option<DecimalMark> {
        only(self.comma, self.point)
    }
}

impl Marks {
    pub fn of<'a>(
        survey: &Survey,
        given: Option<DecimalMark>,
        columns: impl Iterator<Item = &'a Evidence>,
    ) -> Self {
        let is_export = survey.read_as("id").is_some();
        let seen = Vec::from_iter(columns.map(|column| &column.marks));
        let (comma, point) = (seen.iter().any(|one| one.comma), seen.iter().any(|one| one.point));
        let delimiter = match &survey.source {
            Source::Delimited(file) => Some(file.delimiter),
            Source::Workbook(..) => None,
        };
        // Between semicolons Registrar writes decimal commas, so one with points was saved by another program.
        let has_points = point || seen.iter().any(|one| one.open_point.is_some());
        let comma = comma || is_export && delimiter == Some(b';') && !has_points;
        Self { given, proven: only(comma, point && !is_export), delimiter, is_export }
    }
}

impl ColumnReader {
    /// Takes the mark that is given, or else the one of its column, its file or its college. Says how
    /// the open numbers are then read, or fails with the cause if nothing settles them.
    pub fn settle_mark(
        &mut self,
        Evidence { marks: seen, .. }: &Evidence,
        file: &Marks,
    ) -> Result<Option<String>, String> {
        let (comma, point) = (seen.comma, seen.point && !file.is_export);
        let open_point = seen.open_point.as_ref().filter(|_| !file.is_export);
        // Programs that part cells by commas write points, whatever the college does.
        let by_delimiter = (file.delimiter == Some(b',') && seen.open_comma.is_none())
            .then_some(DecimalMark::Point);
        let usual = match (self.college.decimal_mark(), by_delimiter) {
            (Some(one), Some(other)) if one != other && self.field.ty == FieldType::Number => None,
            // Its commas may be the decimal ones that Registrar wrote.
            (Some(DecimalMark::Point), _) if file.is_export && file.delimiter == Some(b';') => None,
            (setting, _) => setting.or(by_delimiter),
        };
        let beside = file.proven.or(usual).filter(|_| !(comma && point));
        self.decimal_mark = file.given.or(only(comma, point)).or(beside);
        let open = match self.field.ty {
            FieldType::Number => seen.open_comma.as_ref().or(open_point),
            // Money has two decimals, so `1,250` is over a thousand. Semicolons cast doubt on that.
            FieldType::Money => seen.open_comma.as_ref().filter(|_| file.delimiter == Some(b';')),
            _ => None,
        };
        match (open, self.decimal_mark) {
            (Some(open), None) => Err(format!(
                "{open} could have decimals or thousands, and no other number settles it"
            )),
            (Some(open), Some(mark)) if file.given.is_none() => {
                let name = if mark == DecimalMark::Comma { "comma" } else { "point" };
                Ok(Some(format!("with a decimal {name}, which settles {open}")))
            }
            _ => Ok(None),
        }
    }

    pub(super) fn amount(&self, text: &str) -> Result<Value, String> {
        let is_credits = self.field.ty == FieldType::Credits;
        let text = if is_credits { without_unit(text) } else { text };
        if let Some(number) = with_exponent(text) {
            return Ok(Value::Text(Cell::Number(number).shown()));
        }
        let Some(Clue::Open(written, whole, rest)) = Clue::of(text) else {
            return Ok(Value::text(text));
        };
        let (before, after) = text.split_at(text.find(whole).unwrap_or(0) + whole.len());
        let after = &after[1..];
        let is_own = self.is_literal && written == DecimalMark::Point;
        Ok(Value::Text(match self.decimal_mark {
            // There are never thousands of credits, so Banner's 3.000 is 3.
            _ if is_credits => {
                format!(
                    "{before}.{}",
                    after.replacen(rest, rest.strip_suffix('0').unwrap_or(rest), 1)
                )
            }
            mark if is_own || mark == Some(written) => format!("{before}.{after}"),
            Some(_) => format!("{before}{after}"),
            None => return self.college.parse_typed(self.field, text),
        }))
    }

    /// `85%` is 85, as it is shown, where that can be what a field counts in.
    pub(super) fn percentage(&self, cell: &Cell, figure: &str) -> Result<Value, String> {
        let is_of_100 = self.college.grading.scale.range.is_some_and(|marks| marks.most == 10_000);
        match (self.field.ty, cell) {
            _ if figure.is_empty() => Err("A percentage needs a number.".into()),
            (FieldType::Grade, _) if is_of_100 => Ok(Value::text(figure)),
            (FieldType::Grade, _) => {
                Err("This is a percentage, and the grading scale does not go up to 100.".into())
            }
            (FieldType::Number, Cell::Text(_)) => self.amount(figure),
            (FieldType::Number, Cell::Padded(..)) => Ok(Value::text(figure)),
            _ => Err(format!("{} is no percentage.", self.field.label)),
        }
    }
}

/// `1e+05`, as programs write it. From twelve digits on, it is what a spreadsheet left of a number.
fn with_exponent(text: &str) -> Option<f64> {
    let (_, exponent) = text.split_once(['e', 'E'])?;
    let number = text.replace(',', ".").parse::<f64>().ok()?;
    (exponent.starts_with(['+', '-']) && number.abs() < 1e11).then_some(number)
}

/// `3` of `(3 credit hours)`.
fn without_unit(text: &str) -> &str {
    let bare = text.trim_matches(['(', ')']);
    let (number, unit) = bare.split_at(bare.find(char::is_alphabetic).unwrap_or(bare.len()));
    let is_unit = |word: &str| word.is_empty() || CREDIT_UNITS.contains(&word);
    let has_unit = !number.is_empty() && unit.to_lowercase().split([' ', '.']).all(is_unit);
    if has_unit { number.trim() } else { text }
}
