//! How much may go on at once: on the server, for a crowd, and for one account. An account's limit
//! is always asked first, so that what it is refused takes nothing from the others.

use std::sync::Arc;

use axum::{
    extract::{Request, State},
    middleware::Next,
    response::Response,
};
use registrar_domain::{Error, Role};
use registrar_store::{Actor, Credential, Quota, QuotaPermit};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::{Site, gate, refusal::refuse};

/// A request takes one, and one more for each megabyte of its body. With the crowds' shares and the
/// writes that may wait all in use, the office still has room to read.
const REQUESTS: u32 = 1_280;
const REQUESTS_OF_STUDENTS: u32 = 512;
const REQUESTS_OF_STRANGERS: u32 = 256;
const REQUESTS_OF_ONE_ACCOUNT: usize = 96;

const TRANSFERS: u32 = 8;
const TRANSFERS_OF_STUDENTS: u32 = 5;
const TRANSFERS_OF_ONE_ACCOUNT: usize = 3;

const STREAMS: u32 = 4_096;
const STREAMS_OF_ONE_ACCOUNT: usize = 48;

pub struct Limits {
    requests: Places,
    students_requests: Places,
    strangers_requests: Places,
    account_requests: Quota,
    /// By the secret of a sign-in or token.
    credential_requests: Quota<String>,
    transfers: Places,
    students_transfers: Places,
    account_transfers: Quota,
    streams: Places,
    account_streams: Quota,
}

/// Given back when it is dropped.
pub struct Permit {
    _account: Option<QuotaPermit>,
    _crowd: Option<OwnedSemaphorePermit>,
    _server: Option<OwnedSemaphorePermit>,
}

impl Default for Limits {
    fn default() -> Self {
        let requests = "requests under way";
        Self {
            requests: Places::new(REQUESTS),
            students_requests: Places::new(REQUESTS_OF_STUDENTS),
            strangers_requests: Places::new(REQUESTS_OF_STRANGERS),
            account_requests: Quota::new(REQUESTS_OF_ONE_ACCOUNT, requests),
            credential_requests: Quota::new(REQUESTS_OF_ONE_ACCOUNT, requests),
            transfers: Places::new(TRANSFERS),
            students_transfers: Places::new(TRANSFERS_OF_STUDENTS),
            account_transfers: Quota::new(TRANSFERS_OF_ONE_ACCOUNT, "imports or exports under way"),
            streams: Places::new(STREAMS),
            account_streams: Quota::new(STREAMS_OF_ONE_ACCOUNT, "live streams open"),
        }
    }
}

impl Limits {
    /// For a request whose sender is not known yet.
    pub fn request(&self, body_bytes: u64) -> Result<OwnedSemaphorePermit, Error> {
        self.requests.take(u32::try_from(1 + (body_bytes >> 20)).unwrap_or(u32::MAX))
    }

    /// For the same request, once they are.
    pub fn request_of(&self, actor: &Actor) -> Result<Permit, Error> {
        let _account = self.account_requests.take(actor.account_id())?;
        let _crowd = match actor.account() {
            Some(account) if account.role != Role::Student => None,
            Some(_) => Some(self.students_requests.take(1)?),
            None => Some(self.strangers_requests.take(1)?),
        };
        Ok(Permit { _account, _crowd, _server: None })
    }

    pub fn transfer(&self, actor: &Actor) -> Result<Permit, Error> {
        let _account = self.account_transfers.take(actor.account_id())?;
        let is_student = actor.role()? == Role::Student;
        let _crowd = is_student.then(|| self.students_transfers.take(1)).transpose()?;
        Ok(Permit { _account, _crowd, _server: Some(self.transfers.take(1)?) })
    }

    pub fn stream(&self, actor: &Actor) -> Result<Permit, Error> {
        let _account = self.account_streams.take(actor.account_id())?;
        Ok(Permit { _account, _crowd: None, _server: Some(self.streams.take(1)?) })
    }

    pub fn open_streams(&self) -> usize {
        self.streams.taken()
    }

    /// Waits until no request, import or export is under way.
    pub async fn idle(&self) {
        let all = [&self.transfers, &self.requests];
        if all.iter().any(|places| places.taken() > 0) {
            tracing::info!("stopping once the work that is under way has ended");
        }
        for places in all {
            drop(places.free.acquire_many(places.count).await);
        }
    }
}

/// Finding a request's account takes a place and a connection, and its body may be slow to come. So
/// one sign-in or token is held to its account's limit before any of that.
pub async fn by_credential(State(site): State<Site>, request: Request, next: Next) -> Response {
    let secret = gate::credential(&request)
        .map(|(Credential::SignIn(secret) | Credential::Token(secret))| secret);
    match site.limits.credential_requests.take(secret) {
        Ok(_permit) => next.run(request).await,
        Err(error) => refuse(request.uri().path(), &error),
    }
}

struct Places {
    free: Arc<Semaphore>,
    count: u32,
}

impl Places {
    fn new(count: u32) -> Self {
        Self { free: Arc::new(Semaphore::new(count as usize)), count }
    }

    fn take(&self, count: u32) -> Result<OwnedSemaphorePermit, Error> {
        self.free.clone().try_acquire_many_owned(count).map_err(|_| Error::Busy)
    }

    fn taken(&self) -> usize {
        self.count as usize - self.free.available_permits()
    }
}
