//! Reaching a database: where it is, connecting, pooling and migrating.

pub mod clock;
mod connection;
mod location;
mod migrations;
mod pool;
pub(crate) mod postgres;
pub mod schema;
pub mod settings;
mod sql_log;
pub mod sqlite_file;
pub mod threads;

pub(crate) use connection::{
    AsyncSqliteConnection, Connection, Db, MultiRawValue, Session, connect, open_sqlite,
};
pub use location::Location;
pub(crate) use migrations::{
    copy_registrar_file, examine, expect_current, is_backup, is_blank, migrate,
};
pub use pool::PoolStatus;
pub(crate) use pool::{Borrowed, Pool};
pub use sql_log::SqlLog;
pub use sqlite_file::InService;
