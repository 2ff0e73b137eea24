//! What the import page reads.
//!
//! Previewing and importing are no server function. They outlast a request's time limit and count among
//! an account's transfers, so the page posts them to [`RUN`].

pub mod inputs;
#[cfg(feature = "ssr")]
pub mod posted;
pub mod screen;
#[cfg(feature = "ssr")]
mod shown;

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::Error;
use serde::{Deserialize, Serialize};

use self::screen::Screen;
use super::Failure;

pub const RUN: &str = "/import/run";

/// What [`RUN`] tells a script as the work goes on: one line of JSON for each.
#[derive(Debug, Serialize, Deserialize)]
pub enum ImportUpdate {
    /// In thousandths.
    Progress(u64),
    /// The result is kept with the upload.
    Done,
    Failed(Error),
}

impl ImportUpdate {
    /// A request asks for these by its `Accept` header.
    pub const MEDIA_TYPE: &str = "application/x-ndjson";
}

/// An upload as its last step left it. `reason` is the one given for overriding the rules of registration.
#[server(prefix = "/fn", endpoint = "open_import", input = Json)]
pub async fn open_import(upload: Option<String>, reason: String) -> Result<Screen, Failure> {
    let store = super::store()?;
    store.actor().must(registrar_domain::Role::edits)?;
    match upload {
        Some(id) => Ok(shown::screen(&store, &id, &reason).await?),
        None => Ok(Screen::Upload { problem: None }),
    }
}
