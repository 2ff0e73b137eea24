//! Names that earlier releases exported. Each goes on working.
//!
//! A renamed enum is re-exported, because its variants cannot be imported through a type alias.
//! The compiler does not warn about those names.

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
