//! Names that earlier releases exported. Each goes on working.
//!
//! A renamed enum is re-exported, because its variants cannot be imported through a type alias.
//! The compiler does not warn about those names.

mod registration;

use registrar_domain::{Base, ImportOptions, ImportReport, Record};
#[expect(deprecated)]
pub use registrar_sheets::targets;
#[expect(deprecated)]
pub use registration::Timetable;

use crate::{
    CheckReport, Job, Progress, Result, Step, Store,
    jobs::import::{self, choices::ImportChoices},
    queries::reports::terms,
};

#[deprecated = "use `SettingsOutcome`"]
pub use crate::SettingsOutcome as Amended;

#[deprecated = "use `LiveUpdate`"]
pub type Bulletin = crate::LiveUpdate;

#[deprecated = "use `CheckReport`"]
pub type Checkup = crate::CheckReport;

#[deprecated = "use `BatchSummary`"]
pub type Extent = crate::BatchSummary;

#[deprecated = "use `StoreError`"]
pub use crate::StoreError as Fault;

#[deprecated = "use `ChangeFeed`"]
pub type Feed = crate::ChangeFeed;

#[deprecated = "use `MergeRequest`"]
pub type Merger = crate::MergeRequest;

#[deprecated = "use `PastSettingsChange`"]
pub type PastAmendment = crate::PastSettingsChange;

#[deprecated = "use `SignInRefusal`"]
pub use crate::SignInRefusal as TurnedAway;

#[deprecated = "use `SignInMethods`"]
pub type WaysIn = crate::SignInMethods;

pub(crate) mod whole {
    #[deprecated = "use `StagedWorkbooks`"]
    pub type Bundle = crate::jobs::import::whole::StagedWorkbooks;

    #[deprecated = "use `ColumnOutcome`"]
    pub use crate::jobs::import::whole::ColumnOutcome as Fate;
}

/// A [`CheckReport`] in short.
#[deprecated = "use `CheckReport`"]
#[derive(Debug, Default, PartialEq)]
pub struct Checked {
    /// Damage that cannot be repaired here.
    pub problems: Vec<String>,
    /// How many records had their keys renewed, and how many other things were mended.
    pub repaired: usize,
}

impl Store {
    #[deprecated = "use `Store::check_up`"]
    #[expect(deprecated)]
    pub async fn check(&self) -> Result<Checked> {
        let CheckReport { problems, mended, renewed, .. } = self.check_up().await?;
        Ok(Checked { problems, repaired: renewed + mended.len() })
    }

    /// What an import would do, and the records that it would change, as they are now.
    #[deprecated = "use `Store::plan_import`"]
    pub async fn preview_import(
        &self,
        import: impl Into<Job>,
    ) -> Result<(ImportReport, Vec<Base>)> {
        let choices = ImportChoices::default();
        let mut tally = import::preview(&self.0, import.into(), &choices, None).await?.tally;
        let changing = std::mem::take(&mut tally.changing);
        Ok((tally.into_full_report(), changing))
    }

    /// Previews a staged file with `options`, or imports it as its last report showed. The result is
    /// kept with the upload.
    #[deprecated = "use `Store::take_step`"]
    pub async fn run_upload(
        &self,
        id: String,
        options: ImportOptions,
        write: bool,
        progress: Progress,
    ) -> Result<()> {
        let layout = self.upload(&id).await?.layout;
        self.take_step(id, Step { options, layout, write, accepted: None }, progress).await
    }

    /// The term that today is in.
    #[deprecated = "use the term of `Store::overview`"]
    pub async fn current_term(&self) -> Result<Option<Record>> {
        terms::current_term(&self.0).await
    }

    /// Learns of other processes' changes.
    #[deprecated = "a write, and `Store::acting_for`, do so by themselves"]
    pub async fn renew_college(&self) -> Result<()> {
        self.0.renew_college().await
    }
}
