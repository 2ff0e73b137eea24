//! What is at a record's address: the record, or what became of it.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Kind, Link, Record};
use serde::{Deserialize, Serialize};

use super::RecordHistory;
use crate::server_fns::Failure;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Found {
    Stored(Record),
    Deleted(DeletedRecord),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeletedRecord {
    pub who: String,
    pub when: String,
    pub merged_into: Option<Link>,
    pub past: RecordHistory,
}

/// A record that was erased is not found. Nor is a deleted one, by those who may not read its history.
#[server(prefix = "/fn", endpoint = "find_record", input = Json)]
pub async fn find_record(kind: Kind, id: Id) -> Result<Found, Failure> {
    use registrar_domain::{Error, Params};

    let store = crate::server_fns::store()?;
    match store.get(kind, id).await.map_err(Error::from) {
        Err(Error::NotFound) if store.actor().role()?.sees_everything() => {}
        stored => return Ok(Found::Stored(stored?)),
    }
    let mut newest = store.uncounted_history(kind, id, &Params::default().with("size", 1)).await?;
    let deletion = newest.changes.pop().filter(|change| change.verb() == "deleted");
    let deletion = deletion.ok_or(Error::NotFound)?;
    Ok(Found::Deleted(DeletedRecord {
        who: deletion.who,
        when: store.college().minute(&deletion.at),
        merged_into: store.kept_in_place_of(kind, id).await?,
        past: super::history(kind, id, String::new()).await?,
    }))
}
