//! The sentence on the waitlists that a write's preview and its notice end with.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{BatchId, Bulk, Deletion, Id, registration::RegistrationRequest};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{notice::Notice, store},
    registrar_domain::Role,
    registrar_store::{Store, new_key},
};

use super::Failure;

/// A write that is being previewed. Its key is not used.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Intended {
    Deletion(Deletion),
    Bulk { bulk: Bulk, fingerprint: String },
    Registration { student: Id, request: RegistrationRequest },
}

/// Who got a seat because of `batch`, if anyone did whom the reader may see, and how many it left without a lab.
#[server(name = GetWaitlistMoves, prefix = "/fn", endpoint = "waitlist_moves", input = Json)]
pub async fn waitlist_moves(batch: BatchId) -> Result<Option<String>, Failure> {
    Ok(consequences(&store()?, batch).await?)
}

/// What a write has meant for students whom it does not name.
#[cfg(feature = "ssr")]
async fn consequences(store: &Store, batch: BatchId) -> registrar_store::Result<Option<String>> {
    let lacking = store.left_without_parts(batch).await?;
    let moves = store.waitlist_moves(batch).await?.in_words();
    let said = Vec::from_iter(lacking.into_iter().chain(moves));
    Ok((!said.is_empty()).then(|| said.join(" ")))
}

/// Who would get a seat, if anyone. A `reason` overrides the rules of registration.
#[server(prefix = "/fn", endpoint = "foresee_waitlist_moves", input = Json)]
pub async fn foresee_waitlist_moves(
    write: Intended,
    reason: String,
) -> Result<Option<String>, Failure> {
    let store = store()?;
    store.actor().must(Role::edits)?;
    Ok(write.waitlist_moves(&store.overriding(&reason)).await)
}

#[cfg(feature = "ssr")]
impl Intended {
    pub async fn waitlist_moves(self, store: &Store) -> Option<String> {
        let key = new_key();
        let write = |store: Store| async move {
            match self {
                Self::Deletion(deletion) => {
                    store.delete(Deletion { key, with_grades: true, ..deletion }).await.map(drop)
                }
                Self::Bulk { bulk, fingerprint } => {
                    store.apply_bulk(bulk, fingerprint, key).await.map(drop)
                }
                Self::Registration { student, mut request } => {
                    request.key = key;
                    store.submit_registration(student, request).await.map(drop)
                }
            }
        };
        store.foresee_waitlist_moves(write).await.in_words()
    }
}

#[cfg(feature = "ssr")]
impl Notice {
    /// For a post without JavaScript. The write is made, so a failure here only leaves the sentence out.
    pub(crate) async fn with_waitlist_moves(self, store: &Store) -> Self {
        let Some(batch) = self.batch else { return self };
        match consequences(store, batch).await.ok().flatten() {
            Some(moves) => Self::new(format!("{} {moves}", self.text.trim_end()), self.batch),
            None => self,
        }
    }
}
