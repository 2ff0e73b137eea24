//! From slots and conditions to diesel's boxed expressions. Every column is checked against its table
//! by the compiler, and every value is bound.

use diesel::{
    expression::expression_types::NotSelectable,
    prelude::*,
    query_builder::QueryFragment,
    sql_types::{BigInt, Bool, Date, Text, Untyped},
};

use super::{
    Cell, Comparison, Condition, Select, Slot, Statement,
    cell::Bindable,
    statement::{Fragment, Spliced},
};
use crate::database::Db;

const MAX_PREPARED_LIST: usize = 64;

pub type Boxed<Table, Type> = Box<dyn BoxableExpression<Table, Db, SqlType = Type>>;

/// A typed expression on `Table`, of any of the types that slots have.
pub enum Column<Table> {
    Int(Boxed<Table, BigInt>),
    Text(Boxed<Table, Text>),
    Date(Boxed<Table, Date>),
}

macro_rules! column_from {
    ($($variant:ident: $type:ty),*) => {$(
        impl<Table> From<Boxed<Table, $type>> for Column<Table> {
            fn from(expression: Boxed<Table, $type>) -> Self {
                Self::$variant(expression)
            }
        }
    )*};
}
column_from!(Int: BigInt, Text: Text, Date: Date);

/// The sort key of a date that may be blank. An index has just this expression.
pub fn date_key<Table: 'static>(column: impl QueryFragment<Db> + Send + 'static) -> Column<Table> {
    Column::Date(Box::new(Spliced::new("coalesce({}, '0001-01-01')", vec![Box::new(column)])))
}

pub fn amount_key<Table: 'static>(
    column: impl QueryFragment<Db> + Send + 'static,
) -> Column<Table> {
    Column::Int(Box::new(Spliced::new("coalesce({}, -1)", vec![Box::new(column)])))
}

pub fn counted<Table: 'static>(subquery: &'static str) -> Column<Table> {
    Column::Int(Box::new(Spliced::fixed(subquery)))
}

/// Evaluates `$body` with the column as its own type, and `$bind` turning cells into that type.
macro_rules! typed {
    ($column:expr, |$typed:ident, $bind:pat_param| $body:expr) => {
        match $column {
            Column::Int($typed) => {
                let $bind = BigInt::bind;
                $body
            }
            Column::Text($typed) => {
                let $bind = Text::bind;
                $body
            }
            Column::Date($typed) => {
                let $bind = Date::bind;
                $body
            }
        }
    };
}

/// Finds the column behind a slot, and from that builds the clauses of a statement.
pub trait Columns: Sized + 'static {
    fn column(slot: Slot) -> Column<Self>;

    fn select_list(slots: &[Slot]) -> Spliced<Self, Untyped> {
        Spliced::list(slots.iter().map(|slot| match slot {
            Slot::Literal(text) => Box::new(Statement::fixed(text)) as Fragment,
            Slot::Named(key) => {
                let order = Box::new(Self::select_list(&[Slot::Order(key)]));
                Box::new(Spliced::<Self, Untyped>::new("{} AS named", vec![order]))
            }
            _ => typed!(Self::column(*slot), |column, _| Box::new(column) as Fragment),
        }))
    }

    /// `select`, which needs an order, on the rows of `source` in place of the table `name`.
    fn select_among(name: &'static str, source: Statement, select: Select) -> Statement {
        let order = select.order.into_iter();
        let order = order.map(|(slot, descending)| match slot {
            Slot::Named(_) => {
                Box::new(Statement::fixed(if descending { "named DESC" } else { "named" }))
            }
            _ => Box::new(Self::ordering(slot, descending)) as Fragment,
        });
        let parts = [
            Statement::new(Self::select_list(&select.columns)),
            source,
            Statement::fixed(name),
            Statement::new(Self::predicate(Condition::All(select.conditions))),
            Statement::new(Spliced::<Self, Untyped>::list(order)),
            Statement::new(select.limit.unwrap_or(i64::MAX).into_sql::<BigInt>()),
        ];
        Statement::spliced("SELECT {} FROM ({}) AS {} WHERE {} ORDER BY {} LIMIT {}", parts)
    }

    fn ordering(slot: Slot, descending: bool) -> Boxed<Self, NotSelectable> {
        typed!(Self::column(slot), |column, _| if descending {
            Box::new(column.desc())
        } else {
            Box::new(column.asc())
        })
    }

    fn predicate(condition: Condition) -> Boxed<Self, Bool> {
        let all = |conditions: Vec<Condition>| conditions.into_iter().map(Self::predicate);
        let constant = |truth: bool| {
            Box::new(Spliced::fixed(if truth { "TRUE" } else { "FALSE" })) as Boxed<Self, Bool>
        };
        match condition {
            Condition::Compare(slot, comparison, cell) => {
                typed!(Self::column(slot), |column, bind| match comparison {
                    Comparison::Equal => Box::new(column.eq(bind(cell))),
                    Comparison::Above => Box::new(column.gt(bind(cell))),
                    Comparison::AtLeast => Box::new(column.ge(bind(cell))),
                    Comparison::Below => Box::new(column.lt(bind(cell))),
                    Comparison::AtMost => Box::new(column.le(bind(cell))),
                })
            }
            Condition::Contains(slot, text) => match Self::column(slot) {
                Column::Text(column) => {
                    let text = text.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_");
                    Box::new(column.like(format!("%{text}%")).escape('\\'))
                }
                _ => constant(false),
            },
            Condition::IsNull(slot) => {
                typed!(Self::column(slot), |column, _| Box::new(column.is_null()))
            }
            Condition::OneOf(_, cells) if cells.is_empty() => constant(false),
            Condition::OneOf(slot, mut cells) => {
                // Short lists come in a few lengths, so that their statements can stay prepared.
                let is_short = cells.len() <= MAX_PREPARED_LIST;
                if is_short {
                    cells.resize(cells.len().next_power_of_two(), cells[0].clone());
                }
                let bound = |cell: Cell| match cell {
                    Cell::Int(number) => Box::new(number.into_sql::<BigInt>()) as Fragment,
                    other => Box::new(other.into_text().into_sql::<Text>()),
                };
                let list = Spliced::<Self, Untyped>::list(cells.into_iter().map(bound));
                let list =
                    if is_short { Statement::new(list) } else { Statement::new(list).one_off() };
                Self::predicate(Condition::InSubquery(slot, list))
            }
            Condition::InSubquery(slot, subquery) => {
                Box::new(subquery.includes(Self::select_list(&[slot])))
            }
            Condition::CompareRow(pairs, comparison) => {
                let slots: Vec<Slot> = pairs.iter().map(|(slot, _)| *slot).collect();
                let bound = |(slot, cell)| match Self::column(slot) {
                    Column::Int(_) => Box::new(BigInt::bind(cell).into_sql::<BigInt>()) as Fragment,
                    Column::Text(_) => Box::new(Text::bind(cell).into_sql::<Text>()),
                    Column::Date(_) => Box::new(Date::bind(cell).into_sql::<Date>()),
                };
                let cells = Spliced::<Self, Untyped>::list(pairs.into_iter().map(bound));
                let form = match comparison {
                    Comparison::Equal => "(({}) = ({}))",
                    Comparison::Above => "(({}) > ({}))",
                    Comparison::AtLeast => "(({}) >= ({}))",
                    Comparison::Below => "(({}) < ({}))",
                    Comparison::AtMost => "(({}) <= ({}))",
                };
                Box::new(Spliced::new(
                    form,
                    vec![Box::new(Self::select_list(&slots)), Box::new(cells)],
                ))
            }
            Condition::Unindexed(inner) => Box::new(Spliced::new(
                "CASE WHEN {} THEN TRUE ELSE FALSE END",
                vec![Box::new(Self::predicate(*inner))],
            )),
            Condition::Not(inner) => Box::new(diesel::dsl::not(Self::predicate(*inner))),
            Condition::All(conditions) => {
                all(conditions).reduce(|a, b| Box::new(a.and(b))).unwrap_or_else(|| constant(true))
            }
            Condition::Any(conditions) => {
                all(conditions).reduce(|a, b| Box::new(a.or(b))).unwrap_or_else(|| constant(false))
            }
        }
    }
}
