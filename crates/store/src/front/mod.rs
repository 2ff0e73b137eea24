//! [`Store`], which is all that other crates call. Each of its methods hands on to one function of a
//! lower layer.

mod accounts;
mod catalogue;
mod export;
mod history;
mod import;
mod lists;
mod maintenance;
mod permits;
mod records;
mod registration;
mod reports;
mod sample;
mod sections;
mod settings;
mod sign_in;
mod waitlists;
mod workplace;

use crate::{
    Actor, Location, PoolStatus, Result, context::Context, database::settings::Settings,
    jobs::opening,
};

/// A handle on one database, acting for one [`Actor`]. Cloning it is cheap.
#[derive(Clone)]
pub struct Store(pub(crate) Context);

impl Store {
    /// Opens the database, creating and migrating it as needed.
    pub async fn open(location: &Location, settings: Settings) -> Result<Self> {
        opening::open(location, settings).await.map(Self)
    }

    /// Opens a database that must exist and be up to date, and changes nothing about it.
    pub async fn open_as_is(location: &Location, settings: Settings) -> Result<Self> {
        opening::open_as_is(location, settings).await.map(Self)
    }

    #[must_use]
    pub fn acting_as(&self, actor: Actor) -> Self {
        Self(self.0.acting_as(actor))
    }

    pub fn actor(&self) -> &Actor {
        &self.0.actor
    }

    pub fn settings(&self) -> &Settings {
        &self.0.shared.settings
    }

    pub fn pool_status(&self) -> PoolStatus {
        self.0.shared.pool.status()
    }
}
