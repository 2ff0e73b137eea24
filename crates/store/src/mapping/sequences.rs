//! The sequences that ids come from. No id is given out twice, not even that of a deleted record.

use diesel::{dsl::sql, sql_types::BigInt};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::{Id, Kind};

use crate::{Result, database::Connection};

/// The tables that have a sequence.
pub fn tables() -> impl Iterator<Item = &'static str> {
    Kind::ALL.map(Kind::slug).into_iter().chain(["batches", "changes", "users", "secrets"])
}

/// The id before the one that would be given out next.
pub async fn last(db: &mut Connection, table: &str) -> Result<i64> {
    let query = match db {
        Connection::Postgres(_) => {
            format!("SELECT last_value - (NOT is_called)::int FROM {table}_id_seq")
        }
        Connection::Sqlite(_) => {
            format!("SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = '{table}'")
        }
    };
    Ok(sql::<BigInt>(&query).get_result(db).await?)
}

/// Fresh ids. Knowing them before the insert lets a whole chunk be numbered, inserted and logged at
/// once. On SQLite it is that insert which moves the sequence on.
pub async fn next(db: &mut Connection, kind: Kind, count: usize) -> Result<Vec<Id>> {
    let ids: Vec<i64> = match db {
        _ if count == 0 => Vec::new(),
        Connection::Postgres(_) => {
            let next = format!("SELECT nextval('{kind}_id_seq') FROM generate_series(1, {count})");
            sql::<BigInt>(&next).load(db).await?
        }
        Connection::Sqlite(_) => (last(db, kind.slug()).await? + 1..).take(count).collect(),
    };
    Ok(ids.into_iter().map(Id).collect())
}

/// The highest id that a row, the history or an account still tells of.
pub async fn highest_seen(db: &mut Connection, table: &str) -> Result<i64> {
    let query = format!(
        "SELECT coalesce(max(id), 0) FROM (SELECT max(id) AS id FROM {table}
            UNION ALL SELECT max(record_id) FROM changes WHERE kind = '{table}'
            UNION ALL SELECT max(instructor_id) FROM users WHERE '{table}' = 'instructors'
            UNION ALL SELECT max(student_id) FROM users WHERE '{table}' = 'students') AS seen"
    );
    Ok(sql::<BigInt>(&query).get_result(db).await?)
}

/// Makes a sequence go on above `used`, and above every id that there is a trace of.
pub async fn raise(db: &mut Connection, table: &str, used: i64) -> Result<()> {
    let used = used.max(highest_seen(db, table).await?);
    if used <= last(db, table).await? {
        return Ok(());
    }
    let set = match db {
        Connection::Postgres(_) => format!("SELECT setval('{table}_id_seq', {used})"),
        Connection::Sqlite(_) => format!(
            "DELETE FROM sqlite_sequence WHERE name = '{table}';
            INSERT INTO sqlite_sequence VALUES ('{table}', {used})"
        ),
    };
    Ok(db.batch_execute(&set).await?)
}
