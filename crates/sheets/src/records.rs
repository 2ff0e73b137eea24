//! Turning a surveyed file's rows into values. The file is read twice: first to settle, column by
//! column, what single cells leave open, and then for the values.

use std::ops::ControlFlow;

use registrar_domain::{
    Base, DateOrder, Field, FieldType, Id, ImportOptions, ImportRow, Kind, RowFault, Value, Values,
    Version,
};

use crate::{
    Column, Error, Result, Survey,
    dates::Spelled,
    source::{Cell, Format, MAX_ROWS, Row, too_long},
};

pub struct Reading {
    pub survey: Survey,
    pub rows: u64,
    fields: Vec<Mapped>,
}

struct Mapped {
    column: Column,
    field: &'static Field,
    date_order: Option<DateOrder>,
    decimal_comma: bool,
}

/// What a column's values show, each with the first cell that shows it.
#[derive(Default)]
struct Evidence {
    day_first: Option<String>,
    month_first: Option<String>,
    either_way: Option<String>,
    short_year: bool,
    decimal_comma: bool,
    decimal_point: bool,
}

impl Reading {
    pub fn of(survey: Survey, kind: Kind, options: &ImportOptions) -> Result<Self> {
        let mapped = |column: &Column| {
            Some(Mapped {
                column: column.clone(),
                field: kind.field(column.key?)?,
                date_order: None,
                decimal_comma: false,
            })
        };
        let fields: Vec<Mapped> = survey.columns.iter().filter_map(mapped).collect();
        if fields.is_empty() {
            let headers: Vec<&str> =
                survey.columns.iter().map(|column| column.header.as_str()).take(12).collect();
            return Err(Error(format!(
                "No column is a field of {kind}. The header seems to be: {}. Map the columns to fields.",
                headers.join(", ")
            )));
        }
        let mut reading = Self { survey, rows: 0, fields };
        let mut evidence: Vec<Evidence> =
            reading.fields.iter().map(|_| Evidence::default()).collect();
        let mut rows = 0;
        reading.each_row(|row| {
            rows += 1;
            for (mapped, evidence) in reading.fields.iter().zip(&mut evidence) {
                row.cells
                    .get(mapped.column.index)
                    .inspect(|cell| evidence.add(mapped.field, cell, row.number));
            }
            if rows > MAX_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        reading.rows = Some(rows).filter(|rows| *rows <= MAX_ROWS).ok_or_else(too_long)?;
        for (mapped, evidence) in reading.fields.iter_mut().zip(evidence) {
            let header = &mapped.column.header;
            mapped.date_order = evidence.date_order(header, options.date_order)?;
            mapped.decimal_comma = evidence.decimal_comma && !evidence.decimal_point;
            if evidence.short_year {
                reading
                    .survey
                    .notes
                    .push(format!("Two-digit years in “{header}” were read as 1930 to 2029."));
            }
        }
        Ok(reading)
    }

    pub fn read(&self, mut visit: impl FnMut(ImportRow) -> ControlFlow<()>) -> Result<()> {
        self.each_row(|row| visit(self.convert(&row)))
    }

    fn each_row(&self, mut visit: impl FnMut(Row) -> ControlFlow<()>) -> Result<()> {
        self.survey.source.read(&mut |row| {
            if row.number > self.survey.header_row { visit(row) } else { ControlFlow::Continue(()) }
        })
    }

    fn convert(&self, row: &Row) -> ImportRow {
        let mut result = ImportRow { row: row.number, ..ImportRow::default() };
        let fault = |column: &str, cell: &Cell, reason: String| RowFault {
            row: row.number,
            column: column.into(),
            value: cell.shown().chars().take(80).collect(),
            reason,
        };
        let (blank, is_text) =
            (Cell::Text(String::new()), matches!(self.survey.source.format, Format::Delimited(_)));
        if let Some(extra) =
            row.cells.iter().skip(self.survey.width).find(|cell| is_text && !cell.is_blank())
        {
            result.faults.push(fault("", extra, "The row has more cells than the header. A value with the separator in it needs quotes.".into()));
        }
        for mapped in &self.fields {
            // A line of text that stops short says nothing of its last columns, so it clears none.
            let Some(cell) = row.cells.get(mapped.column.index).or((!is_text).then_some(&blank))
            else {
                continue;
            };
            if let Err(reason) = mapped.put(cell, &mut result.values) {
                result.faults.push(fault(&mapped.column.header, cell, reason));
            }
        }
        let [id, version] = ["id", "version"].map(|key| {
            let column = self.survey.columns.iter().find(|column| column.key == Some(key))?;
            let cell = row.cells.get(column.index).filter(|cell| !cell.is_blank())?;
            let number = cell.shown().parse::<i64>().ok();
            result.faults.extend(number.is_none().then(|| {
                fault(&column.header, cell, "This must be a whole number, or blank.".into())
            }));
            number
        });
        result.base =
            id.map(|id| Base { id: Id(id), version: Version(version.unwrap_or_default()) });
        result
    }
}

impl Mapped {
    fn put(&self, cell: &Cell, values: &mut Values) -> Result<(), String> {
        let (field, text) = (self.field, cell.shown());
        let input = match (cell, field.ty) {
            (Cell::Broken(_), _) => return Err("The cell holds a formula's error.".into()),
            _ if text.contains('\u{fffd}') => {
                return Err(
                    "A character was lost to a wrong encoding. Save the file as UTF-8.".into()
                );
            }
            (_, FieldType::FullName) => return put_name(&text, values),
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
                    && text.contains('.')
                    && !text.contains(',') =>
            {
                Value::Text(text + ",00")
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

fn put_name(text: &str, values: &mut Values) -> Result<(), String> {
    let (last, first) =
        match (text.split_once(','), &text.split_whitespace().collect::<Vec<_>>()[..]) {
            (Some(parts), _) => parts,
            (None, [] | [_]) => (text, ""),
            (None, [first, last]) => (*last, *first),
            _ => {
                return Err(
                    "It is not clear where the last name begins. Write “Last, First”.".into()
                );
            }
        };
    values.set("last_name", Value::text(last.trim()));
    values.set("first_name", Value::text(first.trim()));
    Ok(())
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
    fn add(&mut self, field: &Field, cell: &Cell, row: u64) {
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

    fn date_order(&self, header: &str, given: Option<DateOrder>) -> Result<Option<DateOrder>> {
        let ask = |cause: String| {
            Err(Error(format!(
                "In the column “{header}”, {cause}. Say which order is meant: day first (dmy) or month first (mdy)."
            )))
        };
        match (&self.day_first, &self.month_first, &self.either_way) {
            (Some(_), None, _) => Ok(Some(DateOrder::DayFirst)),
            (None, Some(_), _) => Ok(Some(DateOrder::MonthFirst)),
            _ if given.is_some() => Ok(given),
            (Some(day), Some(month), _) => {
                ask(format!("{day} has the day first, but {month} the month"))
            }
            (None, None, Some(open)) => ask(format!(
                "{open} could have the day or the month first, and no other date settles it"
            )),
            (None, None, None) => Ok(None),
        }
    }
}
