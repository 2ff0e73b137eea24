//! What planning makes of each edit.

use registrar_domain::{Base, PendingEdit, Reason, Record, Value, Values};
use serde::{Deserialize, Serialize};

use crate::Result;

/// An edit that has passed every check.
#[derive(Serialize, Deserialize)]
pub struct Planned {
    /// `None` for a new record.
    pub stored: Option<Record>,
    /// The id and version to add a record under, when it is being restored.
    pub restore_as: Option<Base>,
    /// Typed, with named links; for a stored record, only what differs.
    pub changes: Values,
    pub merged: bool,
    pub replaced: Values,
}

pub type Plan = Vec<Result<Planned, Reason>>;

impl Planned {
    /// As the college's rules take it.
    pub fn pending(&mut self) -> PendingEdit<'_> {
        PendingEdit::new(self.stored.as_ref(), &mut self.changes)
    }

    /// The field's value once this is written.
    pub fn value(&self, key: &str) -> &Value {
        let stored = || self.stored.as_ref().and_then(|stored| stored.values.get(key));
        self.changes.get(key).or_else(stored).unwrap_or(&Value::Empty)
    }
}
