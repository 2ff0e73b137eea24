//! Reaching a database: where it is, connecting, pooling and migrating.

mod connection;
mod location;
mod migrations;
mod pool;
mod postgres;
mod sql_log;
mod write_ahead_log;

pub(crate) use connection::{
    Connection, Db, MultiRawValue, connect, connect_postgres, open_sqlite,
};
pub use location::Location;
pub(crate) use migrations::{copy_registrar_file, expect_current, migrate};
pub use pool::PoolStatus;
pub(crate) use pool::{Borrowed, Pool};
pub use sql_log::SqlLog;
