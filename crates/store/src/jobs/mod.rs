//! TODO

pub mod backup;
pub mod check;
pub mod contoso;
pub mod export;
pub mod import;
pub mod opening;
pub mod released;
pub mod seed;
