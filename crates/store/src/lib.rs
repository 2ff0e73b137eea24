//! Registrar's database, and the only place with SQL.
//!
//! Every public operation is a method of [`Store`]. It borrows a pooled connection, does its one
//! job and gives the connection back. Pages, the API and the command line all come through here,
//! so validation, conflict checks and the change log exist once and cannot be skipped.
//!
//! Each of these layers imports only those after it: `front`, `jobs`, `operations`, `steps`, `edits`,
//! `transaction`, `queries`, `context`, `mapping`, `database`.

mod compat;
mod context;
mod database;
mod edits;
mod error;
mod front;
mod jobs;
mod mapping;
mod operations;
mod queries;
mod quota;
mod scratch;
mod steps;
#[cfg(feature = "testing")]
pub mod testing;
mod tokens;
mod transaction;
pub mod whole;

pub use compat::*;
pub use context::actor::Actor;
pub use database::{InService, Location, PoolStatus, SqlLog, settings::Settings};
pub use error::{Result, StoreError};
pub use front::Store;
pub use jobs::{
    check::CheckReport,
    contoso::ContosoReport,
    export::{Export, Format, WholeExport, record_json, values_json},
    import::{Drops, Import, Job, Progress, Stage, Step, Upload},
};
pub use mapping::keys::fold;
pub use operations::{
    accounts::{
        AccountChange, Credential, EarlierLinks, Identity, LiveLinks, NewAccount, SignInMethods,
        SignInRefusal, StudentLink,
    },
    erase::{Erased, Erasure, Lookalike},
    merge::{MergeChoices, MergeRequest, Merged, Pair},
    remove_sample::{AffectedRecords, SampleRemoval, SampleRemoved},
    settings::{amend::SettingsOutcome, history::PastSettingsChange, move_values::ValuesMoved},
    undelete::Restored,
};
pub use queries::{
    history::{batch::BatchSummary, live::ChangeFeed, live_update::LiveUpdate},
    registration::timetable::PersonTimetable,
    reports::counts::Counts,
};
pub use quota::{Quota, QuotaPermit};
pub use registrar_sheets::{ASKS_DATE_ORDER, Column, ENCODINGS, Survey, targets_in};
pub use scratch::{expect_temporary_folder, temporary_folder_fault};
pub use tokens::{digest, new_key};
