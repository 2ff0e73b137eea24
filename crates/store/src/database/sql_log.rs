//! Counts statements, and logs them on request.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering},
};

use diesel::connection::{Instrumentation, InstrumentationEvent};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SqlLog {
    Off,
    Statements,
    /// Values are personal data, so a release build has no way to log them.
    #[cfg(debug_assertions)]
    StatementsAndValues,
}

pub struct Watcher {
    pub log: SqlLog,
    pub count: Arc<AtomicU64>,
}

impl Instrumentation for Watcher {
    fn on_connection_event(&mut self, event: InstrumentationEvent<'_>) {
        let InstrumentationEvent::StartQuery { query, .. } = event else { return };
        self.count.fetch_add(1, Ordering::Relaxed);
        match self.log {
            SqlLog::Off => {}
            SqlLog::Statements => {
                // Values are always bound, and diesel prints them after this marker.
                let text = query.to_string();
                let statement = text.split(" -- binds:").next().unwrap_or_default();
                if !statement.is_empty() {
                    tracing::info!(target: "sql", "{statement}");
                }
            }
            #[cfg(debug_assertions)]
            SqlLog::StatementsAndValues => tracing::info!(target: "sql", "{query}"),
        }
    }
}
