//! The college's settings and its own fields.

use registrar_domain::{College, Kind, SettingsChange, Shape, WriteKey};

use super::Store;
use crate::{
    Result,
    operations::settings::{
        amend::{self, SettingsOutcome},
        history::{self, PastSettingsChange},
        images,
        move_values::{self, ValuesMoved},
        values,
    },
};

impl Store {
    /// The most that [`Self::add_image`] takes.
    pub const MAX_IMAGE_BYTES: usize = images::MAX_BYTES;

    /// What a settings change would do to the records, which its author should agree to first.
    pub async fn preview_amendment(
        &self,
        settings_change: &SettingsChange,
    ) -> Result<SettingsOutcome> {
        amend::preview(&self.0, settings_change).await
    }

    pub async fn amend(
        &self,
        settings_change: SettingsChange,
        key: WriteKey,
    ) -> Result<SettingsOutcome> {
        amend::run(&self.0, settings_change, key).await
    }

    /// What [`Self::amend`] has changed under `key`, if anything.
    pub async fn settings_change_made_with(
        &self,
        key: &WriteKey,
    ) -> Result<Option<SettingsChange>> {
        history::made_with(&self.0, key).await
    }

    /// The latest first.
    pub async fn amendments(&self, most: u32) -> Result<Vec<PastSettingsChange>> {
        history::latest(&self.0, most).await
    }

    /// The different values that records hold in a custom field, or the first `most` of them.
    pub async fn values_held(&self, kind: Kind, key: &str, most: u32) -> Result<Vec<String>> {
        values::held(&self.0, kind, key, most).await
    }

    /// Moves the values of the college's own `field` into the built-in one that has its label. Unless
    /// `agreed` is the fingerprint of the preview, this only gives that preview.
    pub async fn move_values(
        &self,
        kind: Kind,
        field: &str,
        agreed: &str,
        key: WriteKey,
    ) -> Result<ValuesMoved> {
        move_values::run(&self.0, kind, field, agreed, key).await
    }

    /// Keeps an image, and gives the digest by which a setting can name it.
    pub async fn add_image(&self, bytes: &[u8]) -> Result<String> {
        images::add(&self.0, bytes).await
    }

    /// An image's media type and its content.
    pub async fn image(&self, digest: &str) -> Result<(String, Vec<u8>)> {
        images::get(&self.0, digest).await
    }

    /// The settings, and the fields that the actor may know of.
    pub fn college(&self) -> &'static College {
        self.0.college()
    }

    pub fn shape(&self, kind: Kind) -> Shape {
        self.0.shape(kind)
    }
}
