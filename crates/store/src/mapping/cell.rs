//! A column's value on its way to or from either database.

use chrono::NaiveDate;
use diesel::{
    deserialize::{self, FromSql, QueryableByName},
    pg::Pg,
    row::{Field as _, NamedRow},
    sql_types::{self, BigInt, Nullable, Text},
    sqlite::SqliteType,
};
use registrar_domain::{Credits, Field, FieldType, Gpa, Grade, Id, Money, Value};
use serde::{Deserialize, Serialize};

use crate::{
    Result, StoreError,
    database::{Db, MultiRawValue},
};

/// What a blank date sorts as.
pub const NO_DATE: NaiveDate = NaiveDate::from_ymd_opt(1, 1, 1).unwrap();

/// Dates travel as ISO text, and become dates again where they meet their column.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell {
    #[default]
    Null,
    Int(i64),
    Text(String),
}

impl Cell {
    pub fn of(value: &Value) -> Self {
        match value {
            Value::Empty | Value::Set(_) => Self::Null,
            Value::Money(Money(number)) | Value::Credits(Credits(number)) => Self::Int(*number),
            Value::Link(link) => Self::Int(link.id.0),
            Value::YesNo(yes) => Self::Int((*yes).into()),
            Value::Gpa(gpa) => Self::Int(gpa.0),
            Value::Count(count) => Self::Int(*count),
            Value::Moment(moment) => Self::Text(moment.rfc3339()),
            Value::Text(_) | Value::Date(_) | Value::Grade(_) | Value::Number(_) => {
                Self::Text(value.to_string())
            }
        }
    }

    pub fn into_value(self, field: &Field) -> Result<Value> {
        let damaged = |_| StoreError::Other(format!("a stored {} cannot be read", field.key));
        match (self, field.ty) {
            (Self::Null, _) | (Self::Int(..0), FieldType::Gpa) => Ok(Value::Empty),
            (Self::Int(cents), FieldType::Money) => Ok(Value::Money(Money(cents))),
            (Self::Int(hundredths), FieldType::Credits) => Ok(Value::Credits(Credits(hundredths))),
            (Self::Int(hundredths), FieldType::Gpa) => Ok(Value::Gpa(Gpa(hundredths))),
            (Self::Int(count), FieldType::Count) => Ok(Value::Count(count)),
            (Self::Int(yes), FieldType::YesNo) => Ok(Value::YesNo(yes != 0)),
            (Self::Int(id), _) => Ok(Value::link(Id(id))),
            (Self::Text(text), FieldType::Text { .. } | FieldType::Choice(_)) => {
                Ok(Value::text(text))
            }
            (Self::Text(text), FieldType::Grade) if let Some(grade) = Grade::spelled(&text) => {
                Ok(Value::Grade(grade))
            }
            (Self::Text(text), _) => field.parse(&text).map_err(damaged),
        }
    }

    pub fn int(&self) -> i64 {
        if let Self::Int(number) = self { *number } else { 0 }
    }

    pub fn into_text(self) -> String {
        match self {
            Self::Null => String::new(),
            Self::Int(number) => number.to_string(),
            Self::Text(text) => text,
        }
    }

    fn read(raw: MultiRawValue<'_>) -> deserialize::Result<Self> {
        const INT8: u32 = 20;
        const DATE: u32 = 1082;
        Ok(match raw {
            MultiRawValue::Postgres(raw) => match raw.get_oid().get() {
                INT8 => Self::Int(FromSql::<BigInt, Pg>::from_sql(raw)?),
                DATE => Self::Text(
                    <NaiveDate as FromSql<sql_types::Date, Pg>>::from_sql(raw)?.to_string(),
                ),
                _ => Self::Text(FromSql::<Text, Pg>::from_sql(raw)?),
            },
            MultiRawValue::Sqlite(mut raw) => match raw.value_type() {
                Some(SqliteType::Long) => Self::Int(raw.read_long()),
                _ => Self::Text(raw.read_text().into()),
            },
        })
    }
}

/// A row whose columns were chosen at run time.
pub struct Cells(pub Vec<Cell>);

impl QueryableByName<Db> for Cells {
    fn build<'a>(row: &impl NamedRow<'a, Db>) -> deserialize::Result<Self> {
        let cell = |index: usize| {
            let field =
                diesel::row::Row::get(row, index).ok_or(diesel::result::UnexpectedEndOfRow)?;
            field.value().map_or(Ok(Cell::Null), Cell::read)
        };
        (0..row.field_count()).map(cell).collect::<Result<_, _>>().map(Self)
    }
}

/// A SQL type that a cell can be bound as.
pub trait Bindable {
    type Rust;
    fn bind(cell: Cell) -> Self::Rust;

    /// What [`Self::bind`] gives, as SQLite stores it.
    fn fit(cell: Cell) -> Cell;

    /// Takes the next cell of each row.
    fn bind_next(rows: &mut [std::vec::IntoIter<Cell>]) -> Vec<Self::Rust> {
        rows.iter_mut().map(|cells| Self::bind(cells.next().unwrap_or_default())).collect()
    }
}

impl Bindable for BigInt {
    type Rust = i64;
    fn bind(cell: Cell) -> i64 {
        cell.int()
    }

    fn fit(cell: Cell) -> Cell {
        Cell::Int(Self::bind(cell))
    }
}

impl Bindable for Text {
    type Rust = String;
    fn bind(cell: Cell) -> String {
        cell.into_text()
    }

    fn fit(cell: Cell) -> Cell {
        Cell::Text(Self::bind(cell))
    }
}

impl Bindable for sql_types::Date {
    type Rust = NaiveDate;
    /// Only a forged cursor holds a date that does not parse, and any page will do for that.
    fn bind(cell: Cell) -> NaiveDate {
        let date = cell.into_text().parse().ok();
        date.filter(|date| *date >= NO_DATE).unwrap_or_default()
    }

    fn fit(cell: Cell) -> Cell {
        Cell::Text(Self::bind(cell).to_string())
    }
}

impl<T: Bindable> Bindable for Nullable<T> {
    type Rust = Option<T::Rust>;
    fn bind(cell: Cell) -> Self::Rust {
        (cell != Cell::Null).then(|| T::bind(cell))
    }

    fn fit(cell: Cell) -> Cell {
        if cell == Cell::Null { cell } else { T::fit(cell) }
    }
}
