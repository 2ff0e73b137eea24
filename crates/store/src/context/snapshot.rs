//! One state of the database, to be read in many statements while others go on writing.

use diesel_async::SimpleAsyncConnection;

use super::Context;
use crate::{
    Result,
    database::{Connection, Session},
};

impl Context {
    /// A connection outside the pool, which goes on seeing what its first read saw. Drop it soon: until
    /// then SQLite cannot empty its write-ahead log, and PostgreSQL cannot add a column.
    pub async fn snapshot(&self) -> Result<Session> {
        let mut db = self.shared.pool.connect_apart().await?;
        let begin = match *db {
            Connection::Postgres(_) => "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
            Connection::Sqlite(_) => "BEGIN",
        };
        db.batch_execute(begin).await?;
        Ok(db)
    }
}
