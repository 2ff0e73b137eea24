//! Appending to the change log, and recognising a write that it already holds.

use std::collections::BTreeMap;

use diesel::{
    prelude::*,
    sql_types::{Array, BigInt, Nullable, Text},
};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Id, Kind, Record, SettingsChange, Values, WriteKey};

use crate::{
    Result, StoreError,
    database::{
        Connection, clock,
        schema::{batches, changes},
    },
    mapping::{
        Cell, Statement, bulk, chunk_size,
        insert::into_sqlite,
        log::{Action, COLLEGE, UNDO_PREFIX, encode},
    },
    tokens::digest,
};

const MAX_KEY_CHARS: usize = 200;

struct NewChange {
    batch_id: i64,
    kind: &'static str,
    record_id: i64,
    version: i64,
    name: String,
    old_values: Option<String>,
    new_values: Option<String>,
}

impl NewChange {
    const COLUMNS: &[&str] =
        &["batch_id", "kind", "record_id", "version", "name", "old_values", "new_values"];

    fn cells(self) -> Vec<Cell> {
        vec![
            Cell::Int(self.batch_id),
            Cell::Text(self.kind.into()),
            Cell::Int(self.record_id),
            Cell::Int(self.version),
            Cell::Text(self.name),
            self.old_values.map_or(Cell::Null, Cell::Text),
            self.new_values.map_or(Cell::Null, Cell::Text),
        ]
    }
}

/// The log entry of the transaction in progress. One that changes nothing leaves no trace.
pub struct Batch {
    action: Action,
    actor: String,
    id: Option<BatchId>,
    key: Option<String>,
    fingerprint: String,
    /// What a retry needs in order to be answered as the first attempt was.
    pub receipt: String,
    pending: Vec<NewChange>,
}

pub enum KeyUse {
    First,
    Retry {
        batch: BatchId,
        receipt: String,
    },
    /// The key is known, but came with other content.
    Reused,
}

impl Batch {
    pub fn new(action: Action, actor: String) -> Self {
        let (fingerprint, receipt) = Default::default();
        Self { action, actor, id: None, key: None, fingerprint, receipt, pending: Vec::new() }
    }

    pub fn is(&self, action: Action) -> bool {
        self.action.name == action.name
    }

    /// `None` until something has been written to the log.
    pub fn id(&self) -> Option<BatchId> {
        self.id
    }

    /// Takes `key` for this batch, whose request is spelled out in `content`.
    pub async fn claim(
        &mut self,
        db: &mut Connection,
        key: &WriteKey,
        content: &str,
    ) -> Result<KeyUse> {
        let key = &key.0;
        if key.is_empty() || key.len() > MAX_KEY_CHARS || key.contains(char::is_control) {
            return Err(StoreError::bad_request(format!(
                "A write needs an idempotency key of 1 to {MAX_KEY_CHARS} printable characters."
            )));
        }
        if key.starts_with(UNDO_PREFIX) && self.action.name != Action::UNDO.name {
            return Err(StoreError::bad_request(
                "Keys that start with “undo:” are kept for undoing.",
            ));
        }
        self.key = Some(key.clone());
        self.fingerprint = digest(format!("{}\n{}\n{content}", self.actor, self.action.name));
        let earlier: Option<(i64, String, String)> = batches::table
            .filter(batches::write_key.eq(key))
            .select((batches::id, batches::fingerprint, batches::receipt))
            .get_result(db)
            .await
            .optional()?;
        Ok(match earlier {
            None => KeyUse::First,
            Some((id, fingerprint, receipt)) if fingerprint == self.fingerprint => {
                KeyUse::Retry { batch: BatchId(id), receipt }
            }
            Some(_) => KeyUse::Reused,
        })
    }

    /// Notes a change that left `record` as it is. An added record has no `old`, a deleted no `new`.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        let encode = |values| encode(record.kind, values);
        self.pending.push(NewChange {
            batch_id: 0,
            kind: record.kind.slug(),
            record_id: record.id.0,
            version: record.version.0,
            name: record.name().to_string(),
            old_values: old.map(encode),
            new_values: new.map(encode),
        });
    }

    pub fn note_settings_change(&mut self, revision: i64, settings_change: &SettingsChange) {
        self.pending.push(NewChange {
            batch_id: 0,
            kind: COLLEGE,
            record_id: 1,
            version: revision,
            name: settings_change.in_words(),
            old_values: Some(settings_change.original.to_string()),
            new_values: Some(settings_change.values.to_string()),
        });
    }

    /// Adds `remarks` to the values of this batch's last change of a record: the new ones, or else the old.
    pub async fn annotate(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        record: Id,
        remarks: &[(&str, String)],
    ) -> Result<()> {
        let Some(batch) = self.flush(db).await? else { return Ok(()) };
        let of_record = changes::kind.eq(kind.slug()).and(changes::record_id.eq(record.0));
        let last = changes::table
            .filter(of_record.and(changes::batch_id.eq(batch.0)))
            .order(changes::id.desc())
            .select((changes::id, changes::old_values, changes::new_values));
        let (id, mut old, mut new): (i64, Option<String>, Option<String>) = last.first(db).await?;
        if let Some(json) = new.as_mut().or(old.as_mut()) {
            let mut values: BTreeMap<String, String> = serde_json::from_str(json)?;
            values.extend(remarks.iter().map(|(key, text)| (key.to_string(), text.clone())));
            *json = serde_json::to_string(&values)?;
        }
        let sides = (changes::old_values.eq(old), changes::new_values.eq(new));
        diesel::update(changes::table.find(id)).set(sides).execute(db).await?;
        Ok(())
    }

    /// Keeps the memory of a long write bounded.
    pub async fn flush_if_full(&mut self, db: &mut Connection) -> Result<()> {
        if self.pending.len() >= chunk_size() {
            self.flush(db).await?;
        }
        Ok(())
    }

    /// Writes what has been noted. Returns the batch's id, if it holds any change.
    pub async fn flush(&mut self, db: &mut Connection) -> Result<Option<BatchId>> {
        let receipt = std::mem::take(&mut self.receipt);
        let id = match self.id {
            None if self.pending.is_empty() => return Ok(None),
            None => {
                let row = (
                    batches::made_at.eq(clock::now()),
                    batches::actor.eq(self.actor.clone()),
                    batches::action.eq(self.action.name),
                    batches::write_key.eq(self.key.clone()),
                    batches::fingerprint.eq(self.fingerprint.clone()),
                    batches::receipt.eq(receipt),
                );
                let insert = diesel::insert_into(batches::table).values(row).returning(batches::id);
                match db {
                    Connection::Postgres(_) if self.pending.len() == 1 => {
                        with_its_change(db, Statement::new(insert), self.pending.remove(0)).await?
                    }
                    _ => BatchId(insert.get_result(db).await?),
                }
            }
            Some(id) if receipt.is_empty() => id,
            Some(id) => {
                let update = diesel::update(batches::table.find(id.0));
                update.set(batches::receipt.eq(receipt)).execute(db).await?;
                id
            }
        };
        self.id = Some(id);
        while !self.pending.is_empty() {
            let chunk = self.pending.drain(..self.pending.len().min(chunk_size()));
            let rows: Vec<_> = chunk.map(|change| NewChange { batch_id: id.0, ..change }).collect();
            insert(db, rows).await?;
        }
        Ok(self.id)
    }
}

/// One round trip for both, in the usual save.
async fn with_its_change(
    db: &mut Connection,
    batch: Statement,
    change: NewChange,
) -> Result<BatchId> {
    let both = "WITH batch AS ({}) INSERT INTO changes (batch_id, kind, record_id, version, name, old_values, new_values) \
        SELECT id, {} FROM batch RETURNING batch_id";
    let parts = [
        batch,
        Statement::new(change.kind.into_sql::<Text>()),
        Statement::new(change.record_id.into_sql::<BigInt>()),
        Statement::new(change.version.into_sql::<BigInt>()),
        Statement::new(change.name.into_sql::<Text>()),
        Statement::new(change.old_values.into_sql::<Nullable<Text>>()),
        Statement::new(change.new_values.into_sql::<Nullable<Text>>()),
    ];
    Ok(BatchId(Statement::spliced(both, parts).count(db).await?.cast_signed()))
}

async fn insert(db: &mut Connection, rows: Vec<NewChange>) -> QueryResult<()> {
    let db = match db {
        Connection::Sqlite(db) => {
            let rows = Vec::from_iter(rows.into_iter().map(NewChange::cells));
            return into_sqlite(db, "changes", NewChange::COLUMNS, rows).await;
        }
        Connection::Postgres(db) => db,
    };
    let rows = rows.iter();
    diesel::sql_query(bulk::from_arrays("changes", NewChange::COLUMNS))
        .bind::<Array<BigInt>, _>(Vec::from_iter(rows.clone().map(|row| row.batch_id)))
        .bind::<Array<Text>, _>(Vec::from_iter(rows.clone().map(|row| row.kind)))
        .bind::<Array<BigInt>, _>(Vec::from_iter(rows.clone().map(|row| row.record_id)))
        .bind::<Array<BigInt>, _>(Vec::from_iter(rows.clone().map(|row| row.version)))
        .bind::<Array<Text>, _>(Vec::from_iter(rows.clone().map(|row| row.name.as_str())))
        .bind::<Array<Nullable<Text>>, _>(Vec::from_iter(
            rows.clone().map(|row| row.old_values.as_deref()),
        ))
        .bind::<Array<Nullable<Text>>, _>(Vec::from_iter(rows.map(|row| row.new_values.as_deref())))
        .execute(db)
        .await
        .map(drop)
}
