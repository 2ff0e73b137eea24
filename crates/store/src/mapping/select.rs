//! Queries whose columns, conditions and order are chosen at run time, built from diesel's boxed
//! expressions. Every column is checked against its table by the compiler, and every value is bound.

use std::marker::PhantomData;

use diesel::{
    expression::{
        TypedExpressionType, ValidGrouping, expression_types::NotSelectable, is_aggregate,
    },
    prelude::*,
    query_builder::{AstPass, Query, QueryFragment, QueryId},
    sql_types::{BigInt, Bool, Date, Text, Untyped},
};
use diesel_async::RunQueryDsl;
use registrar_domain::Id;

use super::{Cell, Cells, Slot, cell::Bindable};
use crate::database::{Connection, Db};

#[derive(Default)]
pub struct Select {
    pub columns: Vec<Slot>,
    pub conditions: Vec<Condition>,
    /// Each slot, and whether it descends.
    pub order: Vec<(Slot, bool)>,
    pub limit: Option<i64>,
}

pub enum Condition {
    Compare(Slot, Comparison, Cell),
    /// The slot's folded text holds this folded text.
    Contains(Slot, String),
    IsNull(Slot),
    OneOf(Slot, Vec<Cell>),
    InSubquery(Slot, Statement),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
}

#[derive(Clone, Copy)]
pub enum Comparison {
    Equal,
    Above,
    AtLeast,
    Below,
    AtMost,
}

impl Select {
    pub fn of(columns: impl Into<Vec<Slot>>, conditions: impl Into<Vec<Condition>>) -> Self {
        Self { columns: columns.into(), conditions: conditions.into(), ..Self::default() }
    }
}

impl Condition {
    pub fn equals(slot: Slot, cell: Cell) -> Self {
        Self::Compare(slot, Comparison::Equal, cell)
    }

    pub fn ids(slot: Slot, ids: &[Id]) -> Self {
        Self::one_of(slot, ids.iter().map(|id| Cell::Int(id.0)).collect())
    }

    /// A single value is compared directly, which gives a statement that can stay prepared.
    pub fn one_of(slot: Slot, cells: Vec<Cell>) -> Self {
        match <[Cell; 1]>::try_from(cells) {
            Ok([cell]) => Self::equals(slot, cell),
            Err(cells) => Self::OneOf(slot, cells),
        }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        if negate { Self::Not(Box::new(self)) } else { self }
    }
}

type Fragment = Box<dyn QueryFragment<Db> + Send>;
pub type Boxed<Table, Type> = Box<dyn BoxableExpression<Table, Db, SqlType = Type>>;

/// Any typed diesel statement, with its type erased so that the code that runs it is compiled once.
pub struct Statement {
    query: Fragment,
    keep_prepared: bool,
}

impl Statement {
    pub fn new(query: impl QueryFragment<Db> + Send + 'static) -> Self {
        Self { query: Box::new(query), keep_prepared: true }
    }

    /// For statements that users shape: they could fill the statement cache without end.
    pub fn one_off(self) -> Self {
        Self { keep_prepared: false, ..self }
    }

    /// The condition that `column` is among the values that this statement selects.
    pub fn includes<Table>(
        self,
        column: impl AppearsOnTable<Table> + QueryFragment<Db> + Send + 'static,
    ) -> Joined<Table, Bool> {
        Joined::new("(", vec![Box::new(column), Box::new(self)], " IN (", "))")
    }

    pub async fn rows(self, db: &mut Connection) -> QueryResult<Vec<Vec<Cell>>> {
        Ok(self.load::<Cells>(db).await?.into_iter().map(|row| row.0).collect())
    }

    /// The first cell of the first row, as a count.
    pub async fn count(self, db: &mut Connection) -> QueryResult<u64> {
        let rows = self.rows(db).await?;
        Ok(rows.iter().flatten().next().map_or(0, |cell| cell.int().unsigned_abs()))
    }
}

impl QueryFragment<Db> for Statement {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Db>) -> QueryResult<()> {
        if !self.keep_prepared {
            out.unsafe_to_cache_prepared();
        }
        self.query.walk_ast(out)
    }
}

impl QueryId for Statement {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl diesel::query_dsl::RunQueryDslSupport for Statement {}

impl Query for Statement {
    type SqlType = Untyped;
}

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

    fn select_list(slots: &[Slot]) -> Joined<Self, Untyped> {
        let part = |slot: &Slot| match slot {
            Slot::Count => Box::new(diesel::dsl::count_star()),
            _ => typed!(Self::column(*slot), |column, _| Box::new(column) as Fragment),
        };
        Joined::new("", slots.iter().map(part).collect(), ", ", "")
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
            Box::new(diesel::dsl::sql::<Bool>(if truth { "TRUE" } else { "FALSE" }))
                as Boxed<Self, Bool>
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
            Condition::OneOf(slot, cells) => {
                let bound = |cell: Cell| match cell {
                    Cell::Int(number) => Box::new(number.into_sql::<BigInt>()) as Fragment,
                    other => Box::new(other.into_text().into_sql::<Text>()),
                };
                let list = Joined::<Self, Untyped>::new(
                    "",
                    cells.into_iter().map(bound).collect(),
                    ", ",
                    "",
                );
                Self::predicate(Condition::InSubquery(slot, Statement::new(list).one_off()))
            }
            Condition::InSubquery(slot, subquery) => {
                Box::new(subquery.includes(Self::select_list(&[slot])))
            }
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

/// Expressions with fixed SQL around and between them: what diesel has no boxed form for.
pub struct Joined<Table, Type> {
    open: &'static str,
    parts: Vec<Fragment>,
    between: &'static str,
    close: &'static str,
    types: PhantomData<fn() -> (Table, Type)>,
}

impl<Table, Type> Joined<Table, Type> {
    fn new(
        open: &'static str,
        parts: Vec<Fragment>,
        between: &'static str,
        close: &'static str,
    ) -> Self {
        Self { open, parts, between, close, types: PhantomData }
    }
}

impl<Table, Type> QueryFragment<Db> for Joined<Table, Type> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Db>) -> QueryResult<()> {
        for (index, part) in self.parts.iter().enumerate() {
            out.push_sql(if index == 0 { self.open } else { self.between });
            part.walk_ast(out.reborrow())?;
        }
        out.push_sql(self.close);
        Ok(())
    }
}

impl<Table, Type: TypedExpressionType> Expression for Joined<Table, Type> {
    type SqlType = Type;
}

impl<Table, Type: TypedExpressionType> AppearsOnTable<Table> for Joined<Table, Type> {}

impl<Table, Type: TypedExpressionType> SelectableExpression<Table> for Joined<Table, Type> {}

impl<Table, Type> ValidGrouping<()> for Joined<Table, Type> {
    type IsAggregate = is_aggregate::No;
}
