//! The index of every three characters in a student's searchable text: FTS5 on SQLite, which is kept
//! up here, and pg_trgm on PostgreSQL, which keeps itself.

use std::cmp::Reverse;

use diesel::{
    dsl::sql,
    sql_types::{BigInt, Bool, Text},
};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::Kind;

use crate::{
    Result,
    database::Connection,
    mapping::{Condition, Select, Slot, Statement, table},
};

/// More would cost more than it narrows: most of an email address is the same for everyone.
const MAX_CHARS: usize = 8;
const MAX_PIECES: usize = 3;

/// The start of a searched text, long enough to be looked up.
pub struct Piece {
    pub text: String,
    is_sqlite: bool,
}

impl Piece {
    /// The longest texts are likely the rarest.
    pub fn best_of(db: &Connection, mut texts: Vec<String>) -> Vec<Self> {
        texts.retain(|text| text.chars().count() >= 3);
        texts.sort_by_key(|text| Reverse(text.len()));
        let piece = |whole: &String| {
            let text: String = whole.chars().take(MAX_CHARS).collect();
            Self { text, is_sqlite: matches!(db, Connection::Sqlite(_)) }
        };
        texts.iter().take(MAX_PIECES).map(piece).collect()
    }

    /// Selects the ids of the students who have this text.
    pub fn students(&self) -> Statement {
        if !self.is_sqlite {
            return table(Kind::Students).select(Select::of([Slot::Id], [self.condition()]));
        }
        let phrase = format!("\"{}\"", self.text.replace('"', "\"\""));
        let select = "SELECT rowid FROM student_trigrams WHERE student_trigrams MATCH ";
        Statement::new(sql::<BigInt>(select).bind::<Text, _>(phrase))
    }

    /// Matches those students, through the index.
    pub fn condition(&self) -> Condition {
        if self.is_sqlite {
            Condition::InSubquery(Slot::Id, self.students())
        } else {
            Condition::Contains(Slot::Search, self.text.clone())
        }
    }

    /// How many they are, unless that is `limit` or more, or the index is missing or behind.
    pub async fn count_below(&self, db: &mut Connection, limit: u64) -> Result<Option<u64>> {
        let missing = "SELECT to_regclass('student_trigrams') IS NULL";
        if is_behind(db).await? || !self.is_sqlite && sql::<Bool>(missing).get_result(db).await? {
            return Ok(None);
        }
        Ok(Some(self.students().count_up_to(db, limit).await?).filter(|count| *count < limit))
    }
}

async fn is_behind(db: &mut Connection) -> Result<bool> {
    let Connection::Sqlite(db) = db else { return Ok(false) };
    Ok(sql::<Bool>("SELECT EXISTS (SELECT 1 FROM unindexed_students)").get_result(db).await?)
}

/// Indexes the students that triggers have noted as changed.
pub async fn catch_up(db: &mut Connection) -> Result<()> {
    if is_behind(db).await? {
        let renew =
            "DELETE FROM student_trigrams WHERE rowid IN (SELECT id FROM unindexed_students);
            INSERT INTO student_trigrams (rowid, search_key)
                SELECT id, search_key FROM students WHERE id IN (SELECT id FROM unindexed_students);
            DELETE FROM unindexed_students";
        db.batch_execute(renew).await?;
    }
    Ok(())
}

/// Drops the students that went unnoticed: SQL that replaces a row runs no trigger for the old one.
pub async fn sweep(db: &mut Connection) -> Result<()> {
    if let Connection::Sqlite(db) = db {
        let gone = "INSERT OR IGNORE INTO unindexed_students
            SELECT rowid FROM student_trigrams WHERE rowid NOT IN (SELECT id FROM students)";
        db.batch_execute(gone).await?;
    }
    catch_up(db).await
}

/// Rewrites the index as one piece. Until then it holds the trigrams of removed text, marked as gone.
pub async fn compact(db: &mut Connection) -> Result<()> {
    sweep(db).await?;
    if let Connection::Sqlite(db) = db {
        db.batch_execute("INSERT INTO student_trigrams (student_trigrams) VALUES ('optimize')")
            .await?;
    }
    Ok(())
}
