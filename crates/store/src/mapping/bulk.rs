//! Many rows in one statement, with columns that are chosen at run time. The rows travel as one JSON
//! array of objects, and each database gives the values their columns' types.

use diesel::sql_types::Text;
use diesel_async::RunQueryDsl;

use super::Cell;
use crate::{Result, database::Connection};

/// Each row has a cell for each of `columns`.
pub fn json(columns: &[String], rows: impl IntoIterator<Item = Vec<Cell>>) -> Result<String> {
    let object = |row| std::collections::BTreeMap::from_iter(columns.iter().zip(row));
    Ok(serde_json::to_string(&Vec::from_iter(rows.into_iter().map(object)))?)
}

pub async fn insert(
    db: &mut Connection,
    table: &str,
    columns: &[String],
    json: String,
) -> Result<()> {
    let names = listed(columns, |column| format!("\"{column}\""));
    let values = listed(columns, |column| value(db, column));
    let insert = format!("INSERT INTO {table} ({names}) SELECT {values} FROM {}", given(db, table));
    run(db, insert, json).await
}

/// Each row has an `id` too.
pub async fn update(
    db: &mut Connection,
    table: &str,
    columns: &[String],
    json: String,
) -> Result<()> {
    let set = listed(columns, |column| format!("\"{column}\" = {}", value(db, column)));
    let (given, id) = (given(db, table), value(db, "id"));
    run(db, format!("UPDATE {table} SET {set} FROM {given} WHERE {table}.id = {id}"), json).await
}

/// PostgreSQL's insert of rows that are bound as one array for each of `columns`.
pub fn from_arrays(table: &str, columns: &[&str]) -> String {
    let arrays = Vec::from_iter((1..=columns.len()).map(|at| format!("${at}"))).join(", ");
    format!("INSERT INTO {table} ({}) SELECT * FROM unnest({arrays})", columns.join(", "))
}

pub fn listed(columns: &[String], each: impl Fn(&str) -> String) -> String {
    Vec::from_iter(columns.iter().map(|column| each(column))).join(", ")
}

fn given(db: &Connection, table: &str) -> String {
    match db {
        Connection::Postgres(_) => {
            format!("json_populate_recordset(NULL::{table}, $1::json) AS given")
        }
        Connection::Sqlite(_) => "jsonb_each(?) AS given".into(),
    }
}

fn value(db: &Connection, column: &str) -> String {
    let in_sqlite = format!("given.value ->> '$.\"{column}\"'");
    match db {
        Connection::Postgres(_) => format!("given.\"{column}\""),
        // SQLite compares times as text, so they need the space that diesel writes there.
        _ if matches!(column, "made_at" | "expires_at") => {
            format!("replace({in_sqlite}, 'T', ' ')")
        }
        _ => in_sqlite,
    }
}

async fn run(db: &mut Connection, sql: String, json: String) -> Result<()> {
    Ok(diesel::sql_query(sql).bind::<Text, _>(json).execute(db).await.map(drop)?)
}
