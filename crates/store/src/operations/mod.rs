//! What a user can do to records, settings and accounts. Each operation runs its edits in `write::run`,
//! which then takes the steps and commits.

pub mod accounts;
pub mod bulk;
pub mod cancel;
pub mod copy_sections;
pub mod delete;
pub mod erase;
pub mod merge;
pub mod permits;
pub mod register;
pub mod rehearsal;
pub mod remove_sample;
pub mod restore;
pub mod save;
pub mod settings;
pub mod undelete;
pub mod undo;
pub mod waitlists;
pub mod write;
