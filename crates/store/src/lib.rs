//! Registrar's database, and the only place with SQL.
//!
//! Every public operation is a method of [`Store`]. It borrows a pooled connection, does its one
//! job and gives the connection back. Pages, the API and the command line all come through here,
//! so validation, conflict checks and the change log exist once and cannot be skipped.

mod context;
mod database;
mod edits;
mod fault;
mod front;
mod jobs;
mod mapping;
mod operations;
mod queries;
mod quota;
mod scratch;
mod steps;
#[cfg(feature = "testing")]
pub mod testing;
mod transaction;

use std::{sync::Arc, time::Duration};

use context::college;
use database::{Borrowed, Connection, Pool};
pub use database::{InService, Location, PoolStatus, SqlLog};
pub use fault::{Fault, Result};
pub use front::Store;
use futures::future::BoxFuture;
pub use jobs::{
    check::{Checked, Checkup},
    contoso::ContosoReport,
    export::{Export, Format, WholeExport, record_json, values_json},
    import::{Import, Job, Progress, Stage, Step, Upload, whole},
};
pub use mapping::keys::fold;
pub use operations::{
    accounts::{
        AccountChange, Credential, EarlierLinks, Identity, LiveLinks, NewAccount, StudentLink,
        TurnedAway, WaysIn,
    },
    erase::{Erased, Erasure, Lookalike},
    merge::{MergeChoices, Merged, Merger, Pair},
    restore::Restored,
    settings::amend::{Amended, PastAmendment},
    write::{digest, new_key},
};
pub use queries::{
    access::Actor,
    history::{batch::Extent, bulletin::Bulletin, live::Feed},
    registration::timetable::Timetable,
    reports::counts::Counts,
};
pub use quota::{Quota, QuotaPermit};
use registrar_domain::{ConflictPolicy, Role};
pub use registrar_sheets::{ASKS_DATE_ORDER, Column, ENCODINGS, Survey, targets, targets_in};
pub use scratch::{expect_temporary_folder, temporary_folder_fault};
use steps::admission::Admission;

#[derive(Clone, Debug)]
pub struct Settings {
    pub conflict_policy: ConflictPolicy,
    pub sql_log: SqlLog,
    /// The connections for reading. Writes have one more on SQLite, and two on PostgreSQL.
    pub pool_size: usize,
    /// How long an operation waits for a connection or a lock. A write waits nearly five times that for its turn.
    pub patience: Duration,
    pub sign_in_lasts: Duration,
    /// For how many days after a term ends its instructors may still change grades.
    pub grading_days: u32,
    /// Beyond this many rows, the store rather than the database plans how a list reads its table.
    pub large_table: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            conflict_policy: ConflictPolicy::default(),
            sql_log: SqlLog::Off,
            pool_size: 8,
            patience: Duration::from_secs(5),
            sign_in_lasts: Duration::from_secs(12 * 3600),
            grading_days: 30,
            large_table: 20_000,
        }
    }
}

/// The database that an operation works on, and who it is done for. Cloning it is cheap.
#[derive(Clone)]
pub(crate) struct Context {
    shared: Arc<Shared>,
    actor: Actor,
    admission: Admission,
}

struct Shared {
    pool: Pool,
    location: Location,
    /// PostgreSQL's, if it is not UTF-8.
    encoding: Option<String>,
    /// Wakes the feed.
    committed: tokio::sync::Notify,
    settings: Settings,
    college: college::Known,
    turns: context::turns::Turns,
}

impl Context {
    async fn over(
        location: &Location,
        settings: Settings,
        encoding: Option<String>,
    ) -> Result<Self> {
        let pool = Pool::new(location, &settings)?;
        let cx = Self {
            shared: Arc::new(Shared {
                pool,
                location: location.clone(),
                encoding,
                committed: Default::default(),
                settings,
                college: Default::default(),
                turns: Default::default(),
            }),
            actor: Actor::Operator,
            admission: Admission::Checked,
        };
        cx.renew_college().await?;
        Ok(cx)
    }

    #[must_use]
    pub fn acting_as(&self, actor: Actor) -> Self {
        Self { shared: self.shared.clone(), actor, admission: Admission::Checked }
    }

    /// The acting user, for operations on what is theirs.
    fn user(&self) -> Result<&registrar_domain::Account> {
        self.actor.role()?;
        self.actor.account().ok_or_else(|| Fault::bad_request("This needs a user's account."))
    }

    async fn borrow(&self) -> Result<Borrowed> {
        self.shared.pool.borrow(self.is_students()).await
    }

    /// There are thousands of students, and the office must not wait behind them all.
    fn is_students(&self) -> bool {
        self.actor.account().is_some_and(|account| account.role == Role::Student)
    }

    /// On SQLite, spares each of its statements the way to a blocking thread and back.
    async fn at_one_go<T: Send + 'static>(&self, work: BoxFuture<'static, T>) -> Result<T> {
        match self.shared.location {
            Location::Sqlite(_) => database::threads::apart(work).await,
            Location::Postgres(_) => Ok(work.await),
        }
    }

    /// Borrows a connection, and does a read of several statements with it [at one go](Self::at_one_go).
    async fn read<T, F>(&self, work: F) -> Result<T>
    where
        T: Send + 'static,
        F: for<'a> FnOnce(&'a mut Connection, &'a Self) -> BoxFuture<'a, Result<T>>
            + Send
            + 'static,
    {
        let (mut db, cx) = (self.borrow().await?, self.clone());
        self.at_one_go(Box::pin(async move { work(&mut db, &cx).await })).await?
    }
}
