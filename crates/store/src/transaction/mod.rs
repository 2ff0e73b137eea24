//! An open write: the database's lock, its entry in the change log, and notes of what it has touched,
//! which the steps read when it ends.

pub mod claims;
pub mod log;
pub mod policy;
pub mod renumbered;
pub mod stale_gpas;

use std::{collections::BTreeMap, time::Duration};

use claims::Claims;
use diesel_async::SimpleAsyncConnection;
use log::Batch;
use policy::WritePolicy;
use registrar_domain::{Kind, Shape, registration::SeatChanges};
use renumbered::Renumbered;
use stale_gpas::StaleGpas;
use tokio::time::Instant;

use crate::{
    Result, StoreError,
    context::Context,
    database::{Borrowed, Connection},
    mapping::log::Action,
};

/// An open write transaction.
pub struct Transaction {
    pub db: Borrowed,
    pub batch: Batch,
    pub policy: WritePolicy,
    /// The unique values of what this write has planned, which no assigned number may take.
    pub reserved: Claims,
    pub stale_gpas: StaleGpas,
    pub seat_changes: SeatChanges,
    pub renumbered: Renumbered,
    /// Whether its connection is closed afterwards, rather than used again.
    pub is_spent: bool,
    /// How many records it has updated. Head counts are kept another way once those are many.
    pub updates: usize,
    /// In a write that will be rolled back: the last id that each kind has pretended to take.
    pub rehearsed: Option<BTreeMap<Kind, i64>>,
    /// Whether a part of it is committed even if the write is rolled back.
    has_savepoint: bool,
}

/// How a write ends.
pub enum End<T> {
    Commit(T),
    RollBack(T),
}

impl Transaction {
    pub fn new(db: Borrowed, cx: &Context, action: Action) -> Self {
        Self {
            db,
            batch: Batch::new(action, cx.actor.name().into()),
            policy: WritePolicy::of(cx),
            reserved: Claims::default(),
            stale_gpas: StaleGpas::default(),
            seat_changes: SeatChanges::default(),
            renumbered: Renumbered::default(),
            is_spent: false,
            updates: 0,
            rehearsed: None,
            has_savepoint: false,
        }
    }

    pub fn shape(&self, kind: Kind) -> Shape {
        self.policy.college.shape(kind)
    }

    /// Readies the transaction for very many rows, whose index pages SQLite visits in no order.
    pub async fn expect_many(&mut self) -> Result<()> {
        if let Connection::Sqlite(db) = &mut *self.db {
            // Closing a connection is the sure way to give its large cache back.
            self.is_spent = true;
            db.batch_execute("PRAGMA cache_size = -65536; PRAGMA threads = 2").await?;
        }
        Ok(())
    }

    /// For a write that only finds out what it would do. PostgreSQL's sequences are not rolled back,
    /// so its new records get their ids without them.
    pub fn rehearse(&mut self) {
        self.rehearsed = Some(BTreeMap::new());
    }

    pub fn is_rehearsing(&self) -> bool {
        self.rehearsed.is_some()
    }

    /// For a write that may be rolled back after it has added columns, which its prepared statements
    /// would go on naming.
    pub fn spend_connection(&mut self) {
        self.is_spent = true;
    }

    /// Waits for something other than the database, which meanwhile must not think that we are gone.
    pub async fn waiting_for<T>(&mut self, other: impl Future<Output = T>) -> Result<T> {
        if matches!(*self.db, Connection::Sqlite(_)) {
            return Ok(other.await);
        }
        let mut other = std::pin::pin!(other);
        loop {
            match tokio::time::timeout(Duration::from_secs(2), &mut other).await {
                Ok(done) => return Ok(done),
                Err(_) => self.db.batch_execute("SELECT 1").await?,
            }
        }
    }

    /// Takes the database's lock, which another process may hold for long.
    pub async fn begin(&mut self, until: Instant) -> Result<()> {
        // Besides locking, these tell the version triggers that the write is not outside SQL.
        // The timeout takes the lock from a server that has frozen or been cut off. PostgreSQL's
        // statistics may show a table as it was before a large write, and so have it scanned for each row.
        let (begin, give_up) = match *self.db {
            Connection::Sqlite(_) => ("BEGIN IMMEDIATE; INSERT INTO own_write VALUES (1)", ""),
            Connection::Postgres(_) => (
                "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '15s'; \
                 SET LOCAL registrar.own_write = on; SET LOCAL enable_seqscan = off; SELECT pg_advisory_xact_lock(7265670002)",
                "ROLLBACK",
            ),
        };
        loop {
            match self.db.batch_execute(begin).await.map_err(StoreError::from) {
                Err(StoreError::Busy(_))
                    if Instant::now() < until && self.db.batch_execute(give_up).await.is_ok() => {}
                begun => return begun,
            }
        }
    }

    /// What has been written so far stands, whatever becomes of the rest. A rehearsal keeps nothing.
    pub async fn keep_so_far(&mut self) -> Result<()> {
        if !self.is_rehearsing() {
            self.db.batch_execute("SAVEPOINT kept").await?;
            self.has_savepoint = true;
        }
        Ok(())
    }

    /// Takes back all but what was [kept](Self::keep_so_far).
    pub async fn roll_back(&mut self) -> Result<()> {
        if !self.has_savepoint {
            return Ok(self.db.batch_execute("ROLLBACK").await?);
        }
        self.db.batch_execute("ROLLBACK TO SAVEPOINT kept").await?;
        self.commit().await
    }

    /// On PostgreSQL it also tells the other servers, so that their open pages hear of it.
    pub async fn commit(&mut self) -> Result<()> {
        let commit = match *self.db {
            Connection::Sqlite(_) => "DELETE FROM own_write; COMMIT",
            Connection::Postgres(_) => "NOTIFY registrar; COMMIT",
        };
        Ok(self.db.batch_execute(commit).await?)
    }
}
