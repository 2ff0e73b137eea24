//! Statements with their types erased, and the few forms of SQL that diesel has no builder for.

use std::marker::PhantomData;

use diesel::{
    expression::{TypedExpressionType, ValidGrouping, is_aggregate},
    prelude::*,
    query_builder::{AstPass, Query, QueryFragment, QueryId},
    sql_types::{BigInt, Bool, Untyped},
};
use diesel_async::RunQueryDsl;

use super::{Cell, Cells};
use crate::database::{Connection, Db};

/// Any piece of SQL, with its bound values.
pub type Fragment = Box<dyn QueryFragment<Db> + Send>;

pub fn fragment(sql: impl QueryFragment<Db> + Send + 'static) -> Fragment {
    Box::new(sql)
}

/// Any diesel statement, with its type erased so that one function can serve every kind of record.
pub struct Statement {
    query: Fragment,
    keep_prepared: bool,
}

impl Statement {
    pub fn new(query: impl QueryFragment<Db> + Send + 'static) -> Self {
        Self { query: fragment(query), keep_prepared: true }
    }

    /// For statements that users shape: they could fill the statement cache without end.
    pub fn one_off(self) -> Self {
        Self { keep_prepared: false, ..self }
    }

    /// Unlike diesel's `sql`, it stays prepared.
    pub fn fixed(sql: &'static str) -> Self {
        Self::new(Spliced::<Untyped>::fixed(sql))
    }

    /// `sql` with each `{}` replaced by the next of `parts`.
    pub fn spliced(sql: &'static str, parts: impl IntoIterator<Item = Self>) -> Self {
        let parts = parts.into_iter().map(fragment);
        Self::new(Spliced::<Untyped>::new(sql, parts.collect()))
    }

    /// The condition that `column` is among the values that this statement selects.
    pub fn includes(self, column: impl QueryFragment<Db> + Send + 'static) -> Spliced<Bool> {
        Spliced::new("({} IN ({}))", vec![fragment(column), fragment(self)])
    }

    /// The number of rows that this selects, counted no further than `limit`.
    pub async fn count_up_to(self, db: &mut Connection, limit: u64) -> QueryResult<u64> {
        let limit = Self::new(i64::try_from(limit).unwrap_or(i64::MAX).into_sql::<BigInt>());
        Self::spliced("SELECT count(*) FROM ({} LIMIT {}) AS counted", [self, limit])
            .count(db)
            .await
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

/// Fixed SQL with expressions in the places marked `{}`. Those beyond the last place join it, after commas.
/// It has no other braces.
pub struct Spliced<Type> {
    sql: &'static str,
    parts: Vec<Fragment>,
    types: PhantomData<fn() -> Type>,
}

impl<Type> Spliced<Type> {
    pub fn new(sql: &'static str, parts: Vec<Fragment>) -> Self {
        Self { sql, parts, types: PhantomData }
    }

    pub fn fixed(sql: &'static str) -> Self {
        Self::new(sql, Vec::new())
    }

    /// Keeps only the SQL type of `expression`.
    pub fn of(
        expression: impl Expression<SqlType = Type> + QueryFragment<Db> + Send + 'static,
    ) -> Self {
        Self::new("{}", vec![fragment(expression)])
    }

    pub fn list(parts: impl IntoIterator<Item = Fragment>) -> Self {
        Self::new("{}", parts.into_iter().collect())
    }
}

impl<Type> QueryFragment<Db> for Spliced<Type> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Db>) -> QueryResult<()> {
        // This runs several times for each statement, and a character is found much sooner than a text.
        let last = self.sql.rfind('{');
        let (start, end) = last.map_or(("", self.sql), |at| (&self.sql[..at], &self.sql[at + 2..]));
        let mut around = start.split('{').map(|text| text.trim_start_matches('}'));
        for part in &self.parts {
            out.push_sql(around.next().unwrap_or(", "));
            part.walk_ast(out.reborrow())?;
        }
        out.push_sql(end);
        Ok(())
    }
}

impl<Type> QueryId for Spliced<Type> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Type: TypedExpressionType> Expression for Spliced<Type> {
    type SqlType = Type;
}

impl<Table, Type: TypedExpressionType> AppearsOnTable<Table> for Spliced<Type> {}

impl<Table, Type: TypedExpressionType> SelectableExpression<Table> for Spliced<Type> {}

impl<Type> ValidGrouping<()> for Spliced<Type> {
    type IsAggregate = is_aggregate::No;
}
