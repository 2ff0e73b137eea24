//! A user's preferences, shared views and open forms.

use registrar_domain::{Id, Kind, SharedView};

use super::Store;
use crate::{Result, operations::accounts::workplace};

impl Store {
    /// Sets one preference, leaving those that other tabs set; an empty value removes it.
    pub async fn prefer(&self, name: String, value: String) -> Result<()> {
        workplace::prefer(&self.0, name, value).await
    }

    /// The views of a kind that the others in the office share. They are among their owners' preferences.
    pub async fn shared_views(&self, kind: Kind) -> Result<Vec<SharedView>> {
        workplace::shared_views(&self.0, kind).await
    }

    /// For a view whose owner has left. It stays theirs.
    pub async fn stop_sharing(&self, owner: Id, kind: Kind, name: &str) -> Result<()> {
        workplace::stop_sharing(&self.0, owner, kind, name).await
    }

    /// Notes that the form called `form` is open, or no longer, and says who else has one on this record.
    pub async fn attend(&self, kind: Kind, id: Id, form: &str, open: bool) -> Result<Vec<String>> {
        workplace::attend(&self.0, kind, id, form, open).await
    }
}
