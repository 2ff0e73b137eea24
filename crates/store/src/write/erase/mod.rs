//! Erasing a person for good: their record, what hangs on it, and their values in the change log.

use diesel::{dsl, prelude::*};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use futures::FutureExt;
use registrar_domain::{Error, Id, Kind, Record, Value, Values, Version};

use super::{End, Writer, delete::Cascade, log::Action};
use crate::{
    Fault, Result, Store,
    database::Connection,
    read,
    schema::{batches, changes},
};

impl Store {
    /// Works on a person who was already deleted, too. The log keeps only that someone was erased.
    pub async fn erase(&self, kind: Kind, id: Id) -> Result<()> {
        self.write_again_if_overtaken(Action::ERASE, move |writer| writer.erase(kind, id).boxed())
            .await?;
        // Until the write-ahead log is emptied, it holds the old pages.
        if let Connection::Sqlite(db) = &mut *self.borrow().await? {
            db.batch_execute("PRAGMA wal_checkpoint(TRUNCATE)").await?;
        }
        Ok(())
    }
}

impl Writer {
    async fn erase(&mut self, kind: Kind, id: Id) -> Result<End<()>> {
        if !kind.is_person() {
            return Err(Fault::bad_request("Only people can be erased."));
        }
        let records: Vec<Record> =
            read::by_ids(&mut self.db, kind, &[id]).await?.into_values().collect();
        let cascade = Cascade::from(&mut self.db, kind, &records).await?;
        self.carry_out(cascade).await?;
        self.remove(kind, &records).await?;
        self.batch.flush(&mut self.db).await?;

        let last = crate::history::latest(&mut self.db, kind, &[id])
            .await?
            .remove(&id)
            .ok_or(Error::NotFound)?;
        forget(&mut self.db, kind, id.0, last.id).await?;
        if kind == Kind::Students {
            crate::trigrams::compact(&mut self.db).await?;
            // An enrollment may have been moved to someone else since; that part of its history stays.
            let theirs = format!("%\"student\":\"{id}\"%");
            let mentions: Vec<(i64, Option<i64>)> = changes::table
                .filter(changes::kind.eq(Kind::Enrollments.slug()))
                .filter(changes::old_values.like(&theirs).or(changes::new_values.like(&theirs)))
                .group_by(changes::record_id)
                .select((changes::record_id, dsl::max(changes::id)))
                .load(&mut *self.db)
                .await?;
            for (enrollment, last_mention) in mentions {
                forget(
                    &mut self.db,
                    Kind::Enrollments,
                    enrollment,
                    last_mention.unwrap_or_default(),
                )
                .await?;
            }
        }
        // A staged file, or the report of its import, may name them too.
        diesel::delete(crate::schema::uploads::table).execute(&mut *self.db).await?;
        let values = Values::from([("last_name", Value::text("(erased)"))]);
        self.batch.note(
            &Record { kind, id, version: Version(last.version), values },
            Some(&Values::new()),
            None,
        );
        Ok(End::Commit(()))
    }
}

/// Removes a record's rows from the log, and what their batches kept for answering retries.
async fn forget(db: &mut Connection, kind: Kind, record: i64, up_to: i64) -> Result<()> {
    let rows =
        changes::kind.eq(kind.slug()).and(changes::record_id.eq(record)).and(changes::id.le(up_to));
    let touched: Vec<i64> =
        diesel::delete(changes::table.filter(rows)).returning(changes::batch_id).load(db).await?;
    for chunk in touched.chunks(crate::mapping::chunk_size()) {
        let blank = (batches::fingerprint.eq(""), batches::receipt.eq(""));
        diesel::update(batches::table.filter(batches::id.eq_any(chunk)))
            .set(blank)
            .execute(db)
            .await?;
    }
    Ok(())
}
