//! Long work on many records: imports, exports, backups, sample data and checks.

pub mod backup;
pub mod check;
pub mod contoso;
pub mod export;
pub mod import;
pub mod opening;
pub mod released_prerequisites;
pub mod seed;
