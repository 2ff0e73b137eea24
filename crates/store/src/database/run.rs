//! Running a typed query, with code that is compiled once for all of them.
//!
//! diesel-async's `RunQueryDsl` compiles both drivers anew for each type of query. This one makes the
//! same checks, and then erases that type. Statements stay prepared, by their SQL.

use diesel::{
    QueryResult,
    deserialize::FromSqlRow,
    query_builder::{AsQuery, AstPass, Query, QueryFragment, QueryId},
    query_dsl::{CompatibleType, methods::LimitDsl},
    result::Error,
    sql_types::Untyped,
};
use diesel_async::AsyncConnectionCore;
use futures::{FutureExt, StreamExt, future::BoxFuture};

use super::{Connection, Db};

type Running<'a, T> = BoxFuture<'a, QueryResult<T>>;

/// Under this name it shadows the blocking trait in diesel's prelude.
pub trait RunQueryDsl: Sized {
    /// Returns how many rows it touched.
    fn execute<'a>(self, db: &'a mut Connection) -> Running<'a, usize>
    where
        Self: QueryFragment<Db> + Send + 'a,
    {
        db.execute_returning_count(Fragment::new(self))
    }

    fn load<'a, Row>(self, db: &'a mut Connection) -> Running<'a, Vec<Row>>
    where
        Self: Gives<'a, Row>,
    {
        self.rows(db)
    }

    /// The first row, or `NotFound`.
    fn get_result<'a, Row>(self, db: &'a mut Connection) -> Running<'a, Row>
    where
        Self: Gives<'a, Row>,
    {
        self.row(db)
    }

    fn first<'a, Row>(self, db: &'a mut Connection) -> Running<'a, Row>
    where
        Self: LimitDsl<Output: Gives<'a, Row>>,
    {
        self.limit(1).row(db)
    }
}

impl<T: diesel::query_dsl::RunQueryDslSupport> RunQueryDsl for T {}

/// A query whose columns fit `Row`.
pub trait Gives<'a, Row> {
    fn rows(self, db: &'a mut Connection) -> Running<'a, Vec<Row>>;
    fn row(self, db: &'a mut Connection) -> Running<'a, Row>;
}

impl<'a, T, Row, Columns: 'static> Gives<'a, Row> for T
where
    T: AsQuery<Query: QueryFragment<Db> + Send + 'a>,
    T::SqlType: CompatibleType<Row, Db, SqlType = Columns>,
    Row: FromSqlRow<Columns, Db> + Send + 'static,
{
    fn rows(self, db: &'a mut Connection) -> Running<'a, Vec<Row>> {
        all::<Columns, Row>(db, Fragment::new(self.as_query()))
    }

    fn row(self, db: &'a mut Connection) -> Running<'a, Row> {
        one::<Columns, Row>(db, Fragment::new(self.as_query()))
    }
}

fn all<'a, Columns, Row: FromSqlRow<Columns, Db> + Send + 'static>(
    db: &'a mut Connection,
    query: Fragment<'a>,
) -> Running<'a, Vec<Row>> {
    let loading = db.load(query);
    let collect = async move {
        let (mut found, mut rows) = (loading.await?, Vec::new());
        while let Some(row) = found.next().await {
            rows.push(Row::build_from_row(&row?).map_err(Error::DeserializationError)?);
        }
        Ok(rows)
    };
    collect.boxed()
}

fn one<'a, Columns, Row: FromSqlRow<Columns, Db> + Send + 'static>(
    db: &'a mut Connection,
    query: Fragment<'a>,
) -> Running<'a, Row> {
    let loading = db.load(query);
    let take = async move {
        let row = loading.await?.next().await.ok_or(Error::NotFound)??;
        Row::build_from_row(&row).map_err(Error::DeserializationError)
    };
    take.boxed()
}

/// Any piece of SQL with its bound values, and its type erased.
pub struct Fragment<'a>(Box<dyn Walk + Send + 'a>);

impl<'a> Fragment<'a> {
    pub fn new(sql: impl QueryFragment<Db> + Send + 'a) -> Self {
        Self(Box::new(sql))
    }
}

/// The one method that a `QueryFragment` needs. Boxed as itself, it would have its others compiled too.
trait Walk {
    fn walk<'b>(&'b self, out: AstPass<'_, 'b, Db>) -> QueryResult<()>;
}

impl<T: QueryFragment<Db>> Walk for T {
    fn walk<'b>(&'b self, out: AstPass<'_, 'b, Db>) -> QueryResult<()> {
        self.walk_ast(out)
    }
}

impl QueryFragment<Db> for Fragment<'_> {
    fn walk_ast<'b>(&'b self, out: AstPass<'_, 'b, Db>) -> QueryResult<()> {
        (*self.0).walk(out)
    }
}

impl QueryId for Fragment<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl Query for Fragment<'_> {
    type SqlType = Untyped;
}
