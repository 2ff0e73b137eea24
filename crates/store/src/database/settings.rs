//! How a store is set up by whoever runs it.

use std::time::Duration;

use registrar_domain::ConflictPolicy;

use super::SqlLog;

#[derive(Clone, Debug)]
pub struct Settings {
    pub conflict_policy: ConflictPolicy,
    pub sql_log: SqlLog,
    /// The connections for reading. Writes have one more on SQLite, and two on PostgreSQL.
    pub pool_size: usize,
    /// How long an operation waits for a connection or a lock. A write waits nearly five times that for its turn.
    pub patience: Duration,
    pub sign_in_lasts: Duration,
    /// For how many days after a term ends its instructors may still change grades.
    pub grading_days: u32,
    /// Beyond this many rows, the store rather than the database plans how a list reads its table.
    pub large_table: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            conflict_policy: ConflictPolicy::default(),
            sql_log: SqlLog::Off,
            pool_size: 8,
            patience: Duration::from_secs(5),
            sign_in_lasts: Duration::from_secs(12 * 3600),
            grading_days: 30,
            large_table: 20_000,
        }
    }
}
