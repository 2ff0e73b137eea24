//! Reaching PostgreSQL.

pub mod tls;
