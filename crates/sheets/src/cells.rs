//! Reading one column's cells as a field's values, with what the column as a whole settles.

use registrar_domain::{DateOrder, Field, FieldType, Name, Value, Values};

use crate::{dates::Spelled, source::Cell};

pub struct ColumnReader {
    field: &'static Field,
    date_order: Option<DateOrder>,
    decimal_comma: bool,
}

/// What a column's values show, each with the first cell that shows it.
#[derive(Default)]
pub struct Evidence {
    day_first: Option<String>,
    month_first: Option<String>,
    either_way: Option<String>,
    pub short_year: bool,
    decimal_comma: bool,
    decimal_point: bool,
}

impl ColumnReader {
    /// Fails with the cause if the order of the column's dates is neither shown nor `given`.
    pub fn new(
        field: &'static Field,
        evidence: &Evidence,
        given: Option<DateOrder>,
    ) -> Result<Self, String> {
        Ok(Self {
            field,
            date_order: evidence.date_order(given)?,
            decimal_comma: evidence.decimal_comma && !evidence.decimal_point,
        })
    }

    pub fn put(&self, cell: &Cell, values: &mut Values) -> Result<(), String> {
        let (field, text) = (self.field, cell.shown());
        let input = match (cell, field.ty) {
            (Cell::Broken(_), _) => return Err("The cell holds a formula's error.".into()),
            (_, FieldType::FullName) => {
                return Name::parse(&text).map(|name| *values = values.with(&name.into_values()));
            }
            _ if text.is_empty() => Value::Empty,
            (_, FieldType::Date) => Value::Date(
                Spelled::of(cell)
                    .read(self.date_order)
                    .ok_or("This is not a date, or not in the order of its column.")?,
            ),
            (_, FieldType::Grade) if text.eq_ignore_ascii_case("no grade") => Value::Empty,
            (Cell::Text(_), _)
                if field.is_number()
                    && self.decimal_comma
                    && digits_after(&text, '.') == Some(3)
                    && !text.contains(',') =>
            {
                Value::Text(text.replace('.', ""))
            }
            (Cell::Text(_), _)
                if field.is_number()
                    && self.decimal_comma
                    && !text.contains('.')
                    && digits_after(&text, ',') == Some(3) =>
            {
                return Err("Use at most two decimals.".into());
            }
            _ => Value::Text(text),
        };
        values.set(field.key, if field.target().is_some() { input } else { field.check(&input)? });
        Ok(())
    }
}

/// How many digits follow `mark`, if it is the last mark in `text`.
fn digits_after(text: &str, mark: char) -> Option<usize> {
    let after = text
        .rsplit_once(mark)
        .map(|(_, after)| after)
        .filter(|after| !after.contains(['.', ',']))?;
    Some(after.chars().take_while(char::is_ascii_digit).count())
}

impl Evidence {
    pub fn add(&mut self, field: &Field, cell: &Cell, row: u64) {
        let Cell::Text(text) = cell else { return };
        if field.is_number() {
            self.decimal_comma |= matches!(digits_after(text, ','), Some(1 | 2));
            self.decimal_point |= matches!(digits_after(text, '.'), Some(1 | 2));
        } else if field.ty == FieldType::Date {
            let spelled = Spelled::of(cell);
            self.short_year |= spelled.short_year;
            let shown = match spelled.proves() {
                Some(DateOrder::DayFirst) => &mut self.day_first,
                Some(DateOrder::MonthFirst) => &mut self.month_first,
                None if spelled.day_first != spelled.month_first => &mut self.either_way,
                None => return,
            };
            shown.get_or_insert_with(|| format!("“{text}” in row {row}"));
        }
    }

    fn date_order(&self, given: Option<DateOrder>) -> Result<Option<DateOrder>, String> {
        match (&self.day_first, &self.month_first, &self.either_way) {
            (Some(_), None, _) => Ok(Some(DateOrder::DayFirst)),
            (None, Some(_), _) => Ok(Some(DateOrder::MonthFirst)),
            _ if given.is_some() => Ok(given),
            (Some(day), Some(month), _) => {
                Err(format!("{day} has the day first, but {month} the month"))
            }
            (None, None, Some(open)) => Err(format!(
                "{open} could have the day or the month first, and no other date settles it"
            )),
            (None, None, None) => Ok(None),
        }
    }
}
