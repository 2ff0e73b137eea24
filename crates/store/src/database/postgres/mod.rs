//! Reaching PostgreSQL.

mod options;
pub mod tls;

pub use options::{Options, is_pairs};
