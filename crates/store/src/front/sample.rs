//! Sample data: loading it, removing it, and the demo.

use registrar_domain::Role;

use super::Store;
use crate::{
    Counts, Location, Result, SampleRemoval, SampleRemoved,
    jobs::seed::{self, demo, living},
    operations::{accounts, remove_sample},
    queries::sample,
};

impl Store {
    /// Adds a small college in the middle of a term.
    pub async fn seed_living(&self) -> Result<Counts> {
        living::college(&self.0).await
    }

    /// Adds the tutorial's university or, given a number of `students`, a generated one that is the
    /// same every time, but for the dates of its coming term. Both come with 500 contacts.
    pub async fn seed(&self, students: Option<u32>) -> Result<Counts> {
        seed::university(&self.0, students).await
    }

    pub async fn has_sample(&self) -> Result<bool> {
        sample::has_sample(&self.0).await
    }

    /// `None` if nothing of a sample is left to remove.
    pub async fn preview_sample_removal(&self) -> Result<Option<SampleRemoval>> {
        remove_sample::preview(&self.0).await
    }

    /// Does just what the preview with this `fingerprint` said, or nothing.
    pub async fn remove_sample(&self, fingerprint: String) -> Result<SampleRemoved> {
        remove_sample::run(&self.0, fingerprint).await
    }

    /// Makes the demo in a database that has never been used, or finds it there from before. Any other
    /// database is refused. From then on, anyone can [enter the demo](Self::enter_demo) through this store.
    pub async fn open_demo(&self) -> Result<()> {
        demo::open(&self.0).await
    }

    /// Refuses a database that is in use, as [`Self::open_demo`] would, but without opening or upgrading it.
    pub async fn expect_room_for_demo(location: &Location) -> Result<()> {
        demo::expect_room(location).await
    }

    /// Refuses a database that has ever been a demo's.
    pub async fn expect_no_demo(&self) -> Result<()> {
        demo::expect_none(&self.0).await
    }

    pub fn is_demo(&self) -> bool {
        accounts::demo::is_open(&self.0)
    }

    /// The secret of a new sign-in as the demo's administrator, instructor or student.
    pub async fn enter_demo(&self, role: Role) -> Result<String> {
        accounts::demo::sign_in(&self.0, role).await
    }
}
