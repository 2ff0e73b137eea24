//! What every operation starts with: the database, the college's fields, and who it is done for.

pub mod actor;
pub mod admission;
pub mod college;
pub mod snapshot;
pub mod write_ahead_log;
pub mod write_queue;

use std::sync::{Arc, OnceLock, atomic::AtomicBool};

use actor::Actor;
use futures::future::BoxFuture;
use registrar_domain::{Role, registration::Admission, schedule::WaitlistMoves};

use crate::{
    database::{self, Borrowed, Connection, Location, Pool, settings::Settings},
    error::{Result, StoreError},
};

/// The database that an operation works on, and who it is done for. Cloning it is cheap.
#[derive(Clone)]
pub(crate) struct Context {
    pub shared: Arc<Shared>,
    pub actor: Actor,
    pub admission: Admission,
    /// If it is set, a write is rolled back, and leaves here the seats that the waitlists would give.
    pub rehearsal: Option<Arc<OnceLock<WaitlistMoves>>>,
}

/// What all the contexts of one open database have in common.
pub struct Shared {
    pub pool: Pool,
    pub location: Location,
    /// PostgreSQL's, if it is not UTF-8.
    pub encoding: Option<String>,
    /// Wakes the feed.
    pub committed: tokio::sync::Notify,
    pub settings: Settings,
    pub college: college::KnownCollege,
    pub write_queue: write_queue::WriteQueue,
    /// Whether anyone may sign in to the demo's accounts. Nothing in the database can turn this on.
    pub is_demo: AtomicBool,
}

impl Context {
    pub async fn new(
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
                write_queue: Default::default(),
                is_demo: AtomicBool::new(false),
            }),
            actor: Actor::Operator,
            admission: Admission::Checked,
            rehearsal: None,
        };
        cx.renew_college().await?;
        Ok(cx)
    }

    #[must_use]
    pub fn acting_as(&self, actor: Actor) -> Self {
        Self {
            shared: self.shared.clone(),
            actor,
            admission: Admission::Checked,
            rehearsal: self.rehearsal.clone(),
        }
    }

    /// The acting user, for operations on what is theirs.
    pub fn user(&self) -> Result<&registrar_domain::Account> {
        self.actor.role()?;
        self.actor.account().ok_or_else(|| StoreError::bad_request("This needs a user's account."))
    }

    pub async fn borrow(&self) -> Result<Borrowed> {
        self.shared.pool.borrow(self.is_students()).await
    }

    /// There are thousands of students, and the office must not wait behind them all.
    fn is_students(&self) -> bool {
        self.actor.account().is_some_and(|account| account.role == Role::Student)
    }

    /// On SQLite, spares each of its statements the way to a blocking thread and back.
    pub async fn at_one_go<T: Send + 'static>(&self, work: BoxFuture<'static, T>) -> Result<T> {
        match self.shared.location {
            Location::Sqlite(_) => database::threads::apart(work).await,
            Location::Postgres(_) => Ok(work.await),
        }
    }

    /// Borrows a connection, and does a read of several statements with it [at one go](Self::at_one_go).
    pub async fn read<T, F>(&self, work: F) -> Result<T>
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
