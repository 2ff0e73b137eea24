//! From slots and conditions to diesel's expressions. A column is compared only with a value of its own
//! type, and every value is bound.

use diesel::{
    expression::{AsExpression, expression_types::NotSelectable},
    prelude::*,
    query_builder::QueryFragment,
    sql_types::{BigInt, Bool, Date, SingleValue, Text, Untyped},
};

use super::{
    Cell, Comparison, Condition, Select, Slot, Statement,
    cell::Bindable,
    statement::{Spliced, fragment},
};
use crate::database::Db;

const MAX_PREPARED_LIST: usize = 64;

/// A typed expression, of any of the types that slots have.
pub enum Column {
    Int(Spliced<BigInt>),
    Text(Spliced<Text>),
    Date(Spliced<Date>),
}

macro_rules! column_from {
    ($($variant:ident: $type:ty),*) => {$(
        impl From<Spliced<$type>> for Column {
            fn from(expression: Spliced<$type>) -> Self {
                Self::$variant(expression)
            }
        }
    )*};
}
column_from!(Int: BigInt, Text: Text, Date: Date);

/// The sort key of a date that may be blank. An index has just this expression.
pub fn date_key(column: impl QueryFragment<Db> + Send + 'static) -> Column {
    Column::Date(Spliced::new("coalesce({}, '0001-01-01')", vec![fragment(column)]))
}

pub fn amount_key(column: impl QueryFragment<Db> + Send + 'static) -> Column {
    Column::Int(Spliced::new("coalesce({}, -1)", vec![fragment(column)]))
}

/// As much of a long text's key as it is sorted by, since a cursor has to carry that.
pub fn text_start(column: impl QueryFragment<Db> + Send + 'static) -> Column {
    Column::Text(Spliced::new("substr({}, 1, 200)", vec![fragment(column)]))
}

/// What stands in the brackets of `IN`. Short lists come in a few lengths, so that their statements
/// can stay prepared.
pub fn bound_list(mut cells: Vec<Cell>) -> Statement {
    let Some(first) = cells.first().cloned() else { return Statement::fixed("NULL") };
    let is_short = cells.len() <= MAX_PREPARED_LIST;
    if is_short {
        cells.resize(cells.len().next_power_of_two(), first);
    }
    let bound = |cell: Cell| match cell {
        Cell::Int(number) => fragment(number.into_sql::<BigInt>()),
        other => fragment(other.into_text().into_sql::<Text>()),
    };
    let list = Statement::new(Spliced::<Untyped>::list(cells.into_iter().map(bound)));
    if is_short { list } else { list.one_off() }
}

pub fn counted(subquery: &'static str) -> Column {
    Column::Int(Spliced::fixed(subquery))
}

/// `form` with the cell, if there is one, bound as `Type`.
pub fn assignment<Type>(form: &'static str, cell: Option<Cell>) -> Option<Statement>
where
    Type: Bindable<Rust: AsExpression<Type, Expression: QueryFragment<Db> + Send + 'static>>
        + SingleValue,
{
    Some(Statement::spliced(form, [Statement::new(Type::bind(cell?).as_expression())]))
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

/// Finds the column behind each of a table's slots, and from that builds the clauses of a statement.
#[derive(Clone, Copy)]
pub struct Columns(pub fn(Slot) -> Column);

impl Columns {
    fn column(self, slot: Slot) -> Column {
        self.0(slot)
    }

    pub fn select_list(self, slots: &[Slot]) -> Spliced<Untyped> {
        Spliced::list(slots.iter().map(|slot| match slot {
            Slot::Literal(text) => fragment(Statement::fixed(text)),
            Slot::Named(key) => {
                let order = fragment(self.select_list(&[Slot::Order(key)]));
                fragment(Spliced::<Untyped>::new("{} AS named", vec![order]))
            }
            _ => typed!(self.column(*slot), |column, _| fragment(column)),
        }))
    }

    /// `select`, which needs an order, on the rows of `source` in place of the table `name`.
    pub fn select_among(self, name: &'static str, source: Statement, select: Select) -> Statement {
        let order = select.order.into_iter();
        let order = order.map(|(slot, descending)| match slot {
            Slot::Named(_) => {
                fragment(Statement::fixed(if descending { "named DESC" } else { "named" }))
            }
            _ => fragment(self.ordering(slot, descending)),
        });
        let parts = [
            Statement::new(self.select_list(&select.columns)),
            source,
            Statement::fixed(name),
            Statement::new(self.predicate(Condition::All(select.conditions))),
            Statement::new(Spliced::<Untyped>::list(order)),
            Statement::new(select.limit.unwrap_or(i64::MAX).into_sql::<BigInt>()),
        ];
        Statement::spliced("SELECT {} FROM ({}) AS {} WHERE {} ORDER BY {} LIMIT {}", parts)
    }

    pub fn ordering(self, slot: Slot, descending: bool) -> Spliced<NotSelectable> {
        typed!(self.column(slot), |column, _| if descending {
            Spliced::of(column.desc())
        } else {
            Spliced::of(column.asc())
        })
    }

    pub fn predicate(self, condition: Condition) -> Spliced<Bool> {
        let all =
            |conditions: Vec<Condition>| conditions.into_iter().map(|one| self.predicate(one));
        let constant = |truth: bool| Spliced::fixed(if truth { "TRUE" } else { "FALSE" });
        match condition {
            Condition::Compare(slot, comparison, cell) => {
                typed!(self.column(slot), |column, bind| match comparison {
                    Comparison::Equal => Spliced::of(column.eq(bind(cell))),
                    Comparison::Above => Spliced::of(column.gt(bind(cell))),
                    Comparison::AtLeast => Spliced::of(column.ge(bind(cell))),
                    Comparison::Below => Spliced::of(column.lt(bind(cell))),
                    Comparison::AtMost => Spliced::of(column.le(bind(cell))),
                })
            }
            Condition::Contains(slot, text) => match self.column(slot) {
                Column::Text(column) => {
                    let text = text.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_");
                    Spliced::of(column.like(format!("%{text}%")).escape('\\'))
                }
                _ => constant(false),
            },
            Condition::IsNull(slot) => {
                typed!(self.column(slot), |column, _| Spliced::of(column.is_null()))
            }
            Condition::OneOf(_, cells) if cells.is_empty() => constant(false),
            Condition::OneOf(slot, cells) => {
                self.predicate(Condition::InSubquery(slot, bound_list(cells)))
            }
            Condition::InSubquery(slot, subquery) => subquery.includes(self.select_list(&[slot])),
            Condition::CompareRow(pairs, comparison) => {
                let slots: Vec<Slot> = pairs.iter().map(|(slot, _)| *slot).collect();
                let bound = |(slot, cell)| match self.column(slot) {
                    Column::Int(_) => fragment(BigInt::bind(cell).into_sql::<BigInt>()),
                    Column::Text(_) => fragment(Text::bind(cell).into_sql::<Text>()),
                    Column::Date(_) => fragment(Date::bind(cell).into_sql::<Date>()),
                };
                let cells = Spliced::<Untyped>::list(pairs.into_iter().map(bound));
                let form = match comparison {
                    Comparison::Equal => "(({}) = ({}))",
                    Comparison::Above => "(({}) > ({}))",
                    Comparison::AtLeast => "(({}) >= ({}))",
                    Comparison::Below => "(({}) < ({}))",
                    Comparison::AtMost => "(({}) <= ({}))",
                };
                Spliced::new(form, vec![fragment(self.select_list(&slots)), fragment(cells)])
            }
            Condition::Unindexed(inner) => Spliced::new(
                "CASE WHEN {} THEN TRUE ELSE FALSE END",
                vec![fragment(self.predicate(*inner))],
            ),
            Condition::Not(inner) => Spliced::of(diesel::dsl::not(self.predicate(*inner))),
            Condition::All(conditions) => all(conditions)
                .reduce(|a, b| Spliced::of(a.and(b)))
                .unwrap_or_else(|| constant(true)),
            Condition::Any(conditions) => all(conditions)
                .reduce(|a, b| Spliced::of(a.or(b)))
                .unwrap_or_else(|| constant(false)),
        }
    }
}
