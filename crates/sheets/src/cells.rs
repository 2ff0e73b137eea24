//! Reading one column's cells as a field's values, with what the column as a whole settles.

mod numbers;

pub use numbers::Marks;
use numbers::MarksSeen;
use registrar_domain::{
    College, Course, Date, DateOrder, DecimalMark, Field, FieldType, Kind, Shape, TextStyle, Value,
    Values, registration::Meetings,
};

use crate::{
    credits::CreditRange,
    damage::{damage, is_code, lost_letter},
    dates::{DateReadings, LIKELY_YEARS, counted_moment, date_and_time, short_years},
    names::{self, Convention},
    row::Cell,
};

pub struct ColumnReader {
    kind: Kind,
    college: &'static College,
    field: &'static Field,
    date_order: Option<DateOrder>,
    /// Its date cells may have had day and month swapped.
    is_half_converted: bool,
    /// Without one, a number is read as if it were typed.
    decimal_mark: Option<DecimalMark>,
    has_french_titles: bool,
    pub is_1904: bool,
    /// In Registrar's own exports, a text is just what it says.
    pub is_literal: bool,
    /// Its header says that a whole name begins with the last name.
    pub is_last_first: bool,
}

/// What there is to say about a value that was read.
#[derive(Debug, PartialEq)]
pub enum Caveat {
    /// It is a fault, unless it is known to be right: as when its record has just that value.
    Suspect(String),
    /// A value that is unlikely, but that an export of Registrar's may well hold.
    Unlikely(String),
    /// How it was read, where there was a choice: on which topic, and the words.
    Remark(&'static str, String),
}

/// What a column's values show, each with the first cell that shows it.
#[derive(Default)]
pub struct Evidence {
    day_first: Option<String>,
    month_first: Option<String>,
    either_way: Option<String>,
    year_first: Option<String>,
    pub short_year: bool,
    /// Whether a date cell has a day that no month could be.
    has_late_day: bool,
    marks: MarksSeen,
    has_french_titles: bool,
}

impl ColumnReader {
    /// `given` is obeyed. Otherwise this fails with the cause, if neither the column's dates nor
    /// those `beside` it show their order.
    pub fn new(
        Shape { kind, college }: Shape,
        field: &'static Field,
        evidence: &Evidence,
        given: Option<DateOrder>,
        beside: Option<DateOrder>,
    ) -> Result<Self, String> {
        Ok(Self {
            kind,
            college,
            field,
            date_order: given
                .map_or_else(|| evidence.date_order(beside), |given| Ok(Some(given)))?,
            is_half_converted: given.is_none()
                && evidence.proven().is_some()
                && !evidence.has_late_day,
            decimal_mark: evidence.marks.proven(),
            has_french_titles: evidence.has_french_titles,
            is_1904: false,
            is_literal: false,
            is_last_first: false,
        })
    }

    /// References stay text.
    pub fn put(&self, cell: &Cell, values: &mut Values) -> Result<Option<Caveat>, String> {
        let field = self.field;
        check_calculated(cell)?;
        if self.kind == Kind::Courses
            && field.key == Course::CREDITS
            && !self.is_literal
            && let Some(range) = CreditRange::read(cell)
        {
            return range.put(self.college, values);
        }
        // Course 6.00 is what it shows, but student 1002.00 is only dressed as an amount.
        let cell = match cell {
            Cell::Padded(number, shown)
                if number.fract() == 0.0
                    && shown.contains('.')
                    && field.target().unwrap_or(self.kind) != Kind::Courses =>
            {
                &Cell::Number(*number)
            }
            _ => cell,
        };
        let (text, remark) = self.text(cell);
        let cleaned = Cell::Text(text.clone());
        let mut caveat = damage(self.kind, field, if remark.is_some() { &cleaned } else { cell })
            .map(Caveat::Suspect)
            .or_else(|| lost_letter(field, &text).map(Caveat::Unlikely))
            .or(remark);
        let input = match (cell, field.ty) {
            (_, FieldType::FullName) => {
                let Self { is_last_first, has_french_titles, .. } = *self;
                let split = names::split(&text, Convention { is_last_first, has_french_titles })?;
                let said = format!(
                    "“{text}” was read as last name “{}”, first name “{}”.",
                    split.name.main, split.name.given
                );
                *values = values.with(&split.name.into_values());
                return Ok(caveat.or(split.is_guessed.then_some(Caveat::Remark("names", said))));
            }
            _ if text.is_empty() => Value::Empty,
            (Cell::Text(lines), _)
                if matches!(field.style(), Some(TextStyle::Long | TextStyle::Meetings)) =>
            {
                Value::text(lines)
            }
            (_, FieldType::Date) => self.date(cell, &mut caveat)?,
            (_, FieldType::Moment) => self.moment(&text, &mut caveat)?,
            // The dash is Moodle's.
            (_, FieldType::Grade) if text.eq_ignore_ascii_case("no grade") || text == "-" => {
                Value::Empty
            }
            _ if let Some(figure) = text.strip_suffix('%')
                && (field.is_number() || field.ty == FieldType::Grade) =>
            {
                let value = self.percentage(cell, figure.trim_end())?;
                let said = format!("“{text}” was read as {value}.");
                caveat = caveat.or(Some(Caveat::Remark("percentages", said)));
                value
            }
            (Cell::Number(number) | Cell::Padded(number, _), _) if field.is_number() => {
                Value::Text(Cell::Number(*number).shown())
            }
            (Cell::Text(_), _) if field.is_number() => self.amount(&text)?,
            _ => Value::Text(text),
        };
        // A record from before a custom field was required may stay without it, which the store decides.
        let asked = Field { required: field.required && !field.is_custom(), ..*field };
        // An export may hold meetings that only an earlier release would store.
        let is_for_the_store = field.target().is_some()
            || self.is_literal
                && field.style() == Some(TextStyle::Meetings)
                && Meetings::stored(input.as_str()).is_some();
        let checked = if is_for_the_store { Ok(input) } else { self.college.check(&asked, &input) };
        match (checked, caveat) {
            (Err(_), Some(Caveat::Suspect(cause))) | (Err(cause), _) => Err(cause),
            (Ok(value), caveat) => {
                values.set(field.key, value);
                Ok(caveat)
            }
        }
    }

    fn text(&self, cell: &Cell) -> (String, Option<Caveat>) {
        let text = cell.shown();
        let is_guarded =
            |rest: &&str| is_code(self.field) && rest.starts_with(|c: char| c.is_ascii_digit());
        let read = match (text.split_once(":::"), text.strip_prefix('\'').filter(is_guarded)) {
            _ if self.is_literal || self.field.style() == Some(TextStyle::Long) => {
                return (text, None);
            }
            // Google joins a contact's several values so.
            (Some((first, _)), _) => first.trim().to_owned(),
            // It only told a spreadsheet to keep the zeros.
            (_, Some(digits)) => return (digits.into(), None),
            _ => return (text, None),
        };
        let said = format!("Of “{text}”, only the first was taken.");
        (read, Some(Caveat::Remark("lists", said)))
    }

    fn date(&self, cell: &Cell, caveat: &mut Option<Caveat>) -> Result<Value, String> {
        let spelled = DateReadings::of(cell, self.is_1904);
        let date =
            spelled.read(self.date_order).ok_or(match (spelled.proves(), self.date_order) {
                (Some(_), Some(DateOrder::DayFirst)) => {
                    "This date does not have the day first, as its column does."
                }
                (Some(_), _) => "This date does not have the month first, as its column does.",
                _ => "This is not a date.",
            })?;
        let (year, month, day) = date.parts();
        if spelled.short_year && year < *short_years(self.kind).start() {
            return Date::new(year + 100, month, day)
                .map(Value::Date)
                .ok_or("This is not a date.".into());
        }
        if spelled.is_counted && !LIKELY_YEARS.contains(&year) {
            let cause = format!(
                "This counts as {date}, which is unlikely to be meant. Write the date out, like 2024-09-01."
            );
            if cell.day().is_none() {
                return Err(cause);
            }
            *caveat = Some(Caveat::Unlikely(cause));
        } else if self.is_half_converted && cell.day().is_some() && day != month {
            *caveat = Some(Caveat::Suspect(
                "The spreadsheet took only some of this column for dates, and may have swapped this one's day and month. \
                Correct them; or if they are right, say which order the other dates have.".into(),
            ));
        }
        Ok(Value::Date(date))
    }

    /// A date in any spelling, and its time of day.
    fn moment(&self, text: &str, caveat: &mut Option<Caveat>) -> Result<Value, String> {
        let counted = counted_moment(text, self.is_1904);
        let (date, time) = date_and_time(counted.as_deref().unwrap_or(text));
        let date = self.date(&Cell::text(date), caveat)?;
        match time {
            // A deadline lasts until the end of its day.
            "" if self.field.moment(&date.to_string(), None).is_ok() => {
                Ok(Value::text(date.to_string()))
            }
            "" => Err(format!("Add the time of day, like {date} 00:00 or {date} 23:59.")),
            _ => Ok(Value::Text(format!("{date} {time}"))),
        }
    }
}

pub fn check_calculated(cell: &Cell) -> Result<(), String> {
    match cell {
        Cell::Broken(_) => Err("The cell holds a formula's error.".into()),
        Cell::Uncalculated => Err(
            "The cell holds a formula that was never calculated. Open the workbook in a spreadsheet and save it first.".into(),
        ),
        _ => Ok(()),
    }
}

impl Evidence {
    pub fn add(&mut self, field: &Field, cell: &Cell, row: u64) {
        self.has_late_day |= cell.day().is_some_and(|date| date.parts().2 > 12);
        let Cell::Text(text) = cell else { return };
        if field.is_number() {
            self.marks.add(text, row);
        } else if field.ty == FieldType::FullName {
            self.has_french_titles |= names::has_french_title(text);
        } else if matches!(field.ty, FieldType::Date | FieldType::Moment) {
            let spelled = DateReadings::of(cell, false);
            self.short_year |= spelled.short_year;
            let shown = match spelled.proves() {
                _ if spelled.may_have_year_first => &mut self.year_first,
                Some(DateOrder::DayFirst) => &mut self.day_first,
                Some(DateOrder::MonthFirst) => &mut self.month_first,
                None if spelled.day_first != spelled.month_first => &mut self.either_way,
                None => return,
            };
            shown.get_or_insert_with(|| format!("“{}” in row {row}", crate::short(text)));
        }
    }

    /// The order that some of its dates can only have, if they agree.
    pub fn proven(&self) -> Option<DateOrder> {
        match (&self.day_first, &self.month_first) {
            (Some(_), None) => Some(DateOrder::DayFirst),
            (None, Some(_)) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// Whether a college's order settles its dates. That says nothing of `24-09-01`.
    pub fn takes_usual_order(&self) -> bool {
        self.year_first.is_none()
    }

    /// Whether some of its dates could be read in two ways.
    pub fn is_open(&self) -> bool {
        self.either_way.is_some() || self.year_first.is_some()
    }

    fn date_order(&self, beside: Option<DateOrder>) -> Result<Option<DateOrder>, String> {
        match (&self.day_first, &self.month_first, &self.either_way) {
            (Some(day), Some(month), _) => {
                Err(format!("{day} has the day first, but {month} the month"))
            }
            (None, None, _) if let (Some(open), None) = (&self.year_first, beside) => Err(format!(
                "{open} could have the year first or last. If first, write it with four digits"
            )),
            (None, None, Some(open)) if beside.is_none() => Err(format!(
                "{open} could have the day or the month first, and no other date settles it"
            )),
            _ => Ok(self.proven().or(beside)),
        }
    }
}
