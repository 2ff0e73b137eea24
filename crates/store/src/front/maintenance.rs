//! Backups and checks.

use std::path::Path;

use super::Store;
use crate::{
    CheckReport, Counts, Location, Result,
    database::{
        settings::Settings,
        sqlite_file::{self, InService},
    },
    jobs::{
        backup, check,
        contoso::{self, ContosoReport},
    },
};

impl Store {
    /// Writes one consistent state to a new file, while others go on reading and writing.
    pub async fn backup(&self, file: &Path) -> Result<Counts> {
        backup::write_to(&self.0, file).await
    }

    /// Loads a backup, or any SQLite database of Registrar's, into a database that has never been used.
    pub async fn restore(&self, file: &Path) -> Result<Counts> {
        backup::restore(&self.0, file).await
    }

    /// Checks a copy of a backup, of this release or an earlier one, and leaves the file as it is.
    /// `None` if what is at `location` is not a backup.
    pub async fn check_backup(
        location: &Location,
        settings: Settings,
    ) -> Result<Option<CheckReport>> {
        backup::check_copy(location, settings).await
    }

    /// A repair that changes a record is in the history like any write, and can be undone.
    pub async fn check_up(&self) -> Result<CheckReport> {
        check::run(&self.0).await
    }

    /// Imports into a database with no records, in one transaction. The file is left untouched.
    pub async fn import_contoso(
        &self,
        file: &Path,
        skip_faulty: bool,
        dry_run: bool,
    ) -> Result<ContosoReport> {
        contoso::import(&self.0, file, skip_faulty, dry_run).await
    }

    /// Until the result is ended or dropped, no other process makes or restores a database at this path.
    pub async fn put_in_service(&self) -> Result<InService> {
        sqlite_file::put_in_service(&self.0.shared.location).await
    }
}
