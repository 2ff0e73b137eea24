//! Building a table's indexes after an import that more than doubles it. Sorting all rows once is quicker
//! than placing each new one in a dozen indexes.
//!
//! That is for SQLite, whose readers go on seeing the indexes as they were. PostgreSQL would lock them out.

use diesel::{IntoSql, sql_types::Text};
use diesel_async::SimpleAsyncConnection;
use registrar_domain::Kind;

use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Statement, chunk_size, tallies},
};

/// What builds them again. It must be used before the transaction reads the table or ends.
#[must_use]
pub struct DroppedIndexes(Vec<String>);

/// Unique indexes stay, as does the one by which an assigned number is found to be free.
pub async fn set_aside(db: &mut Connection, kind: Kind, new_rows: u64) -> Result<DroppedIndexes> {
    if matches!(db, Connection::Postgres(_))
        || !tallies::is_kept(kind)
        || new_rows < 5 * chunk_size() as u64
        || new_rows < tallies::rows(db, kind).await?
    {
        return Ok(DroppedIndexes(Vec::new()));
    }
    let indexes = "SELECT name, sql FROM sqlite_schema WHERE type = 'index' AND tbl_name = {} \
        AND sql LIKE 'CREATE INDEX %' AND name <> 'students_by_number_order' ORDER BY rowid";
    let indexes = Statement::spliced(indexes, [Statement::new(kind.slug().into_sql::<Text>())]);
    let mut definitions = Vec::new();
    for row in indexes.rows(db).await? {
        let [name, definition] =
            <[Cell; 2]>::try_from(row).unwrap_or_default().map(Cell::into_text);
        db.batch_execute(&format!("DROP INDEX \"{}\"", name.replace('"', "\"\""))).await?;
        definitions.push(definition);
    }
    Ok(DroppedIndexes(definitions))
}

impl DroppedIndexes {
    pub async fn build(self, db: &mut Connection) -> Result<()> {
        for definition in self.0 {
            db.batch_execute(&definition).await?;
        }
        Ok(())
    }
}
