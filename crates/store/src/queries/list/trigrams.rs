//! The index of every three characters in a student's searchable text: FTS5 on SQLite, which is kept
//! up here, and pg_trgm on PostgreSQL, which keeps itself.

use std::cmp::Reverse;

use diesel::{
    IntoSql,
    dsl::sql,
    sql_types::{Bool, Text},
};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::Kind;

use crate::{
    Result,
    database::Connection,
    mapping::{Condition, Select, Slot, Statement, chunk_limit, table},
};

/// More would cost more than it narrows: most of an email address is the same for everyone.
const MAX_CHARS: usize = 8;
const MAX_PIECES: usize = 3;
/// On SQLite, changed students wait to be indexed until they are this many, which makes a save quicker.
const BACKLOG: i64 = 100;

/// The start of a searched text, for looking up.
pub struct Piece {
    pub text: String,
    is_sqlite: bool,
}

impl Piece {
    /// The longest texts are likely the rarest. None if the index is missing.
    pub async fn best_of(db: &mut Connection, mut texts: Vec<String>) -> Result<Vec<Self>> {
        let is_sqlite = matches!(db, Connection::Sqlite(_));
        texts.retain(|text| text.chars().count() >= if is_sqlite { 1 } else { 3 });
        let missing = "SELECT to_regclass('student_trigrams') IS NULL";
        if !is_sqlite && !texts.is_empty() && sql::<Bool>(missing).get_result(db).await? {
            return Ok(Vec::new());
        }
        texts.sort_by_key(|text| Reverse(text.len()));
        let piece =
            |whole: &String| Self { text: whole.chars().take(MAX_CHARS).collect(), is_sqlite };
        Ok(texts.iter().take(MAX_PIECES).map(piece).collect())
    }

    /// Whether PostgreSQL's index would be asked for all of `text`.
    pub fn is_whole(text: &str) -> bool {
        (3..=MAX_CHARS).contains(&text.chars().count())
    }

    /// Selects the ids of the students who have this text.
    pub fn students(&self) -> Statement {
        if !self.is_sqlite {
            // Kept prepared, it would come to use the index for a text that every student has.
            let ids = Select::of([Slot::Id], [self.condition()]);
            return table(Kind::Students).select(ids).one_off();
        }
        let bound = |text: String| Statement::new(text.into_sql::<Text>());
        let indexed = if self.text.chars().count() >= 3 {
            Statement::spliced(
                "SELECT rowid AS id FROM student_trigrams WHERE student_trigrams MATCH {}",
                [bound(format!("\"{}\"", self.text.replace('"', "\"\"")))],
            )
        } else {
            Statement::spliced(
                "SELECT DISTINCT doc AS id FROM student_trigram_places WHERE term >= {} AND term <= {}",
                [bound(self.text.clone()), bound(format!("{}{1}{1}", self.text, char::MAX))],
            )
        };
        Statement::spliced(
            "SELECT id FROM ({}) WHERE id NOT IN unindexed_students UNION ALL
            SELECT id FROM unindexed_students CROSS JOIN students USING (id) WHERE instr(search_key, {})",
            [indexed, bound(self.text.clone())],
        )
    }

    /// Matches those students, through the index.
    pub fn condition(&self) -> Condition {
        if self.is_sqlite {
            Condition::InSubquery(Slot::Id, self.students())
        } else {
            Condition::Contains(Slot::Search, self.text.clone())
        }
    }

    /// How many they are, unless that is `limit` or more.
    pub async fn count_below(&self, db: &mut Connection, limit: u64) -> Result<Option<u64>> {
        Ok(Some(self.students().count_up_to(db, limit).await?).filter(|count| *count < limit))
    }
}

/// Indexes the students that triggers have noted as changed, if they are enough to be worth it.
pub async fn keep_up(db: &mut Connection) -> Result<()> {
    let waiting = Statement::fixed("SELECT count(*) FROM unindexed_students");
    let backlog = BACKLOG.min(chunk_limit());
    if matches!(db, Connection::Sqlite(_)) && waiting.count(db).await? >= backlog.unsigned_abs() {
        db.batch_execute(CATCH_UP).await?;
    }
    Ok(())
}

/// With two line ends after it, every character of the text starts a trigram.
const CATCH_UP: &str = "DELETE FROM student_trigrams WHERE rowid IN unindexed_students;
    INSERT INTO student_trigrams (rowid, search_key)
        SELECT id, search_key || char(10, 10) FROM students WHERE id IN unindexed_students;
    DELETE FROM unindexed_students";

/// Indexes every changed student, and drops those that went unnoticed: SQL that replaces a row runs
/// no trigger for the old one.
pub async fn sweep(db: &mut Connection) -> Result<()> {
    if let Connection::Sqlite(db) = db {
        let gone = "INSERT OR IGNORE INTO unindexed_students
            SELECT rowid FROM student_trigrams WHERE rowid NOT IN (SELECT id FROM students)";
        db.batch_execute(gone).await?;
        db.batch_execute(CATCH_UP).await?;
    }
    Ok(())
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
