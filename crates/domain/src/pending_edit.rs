//! An edit as the college's rules see it: its fields are checked, and it is not written yet.

use crate::{Record, Value, Values};

#[non_exhaustive]
pub struct PendingEdit<'a> {
    /// `None` for a new record.
    pub stored: Option<&'a Record>,
    /// For a stored record, only what differs. A rule may fill in more.
    pub changes: &'a mut Values,
}

impl<'a> PendingEdit<'a> {
    pub fn new(stored: Option<&'a Record>, changes: &'a mut Values) -> Self {
        Self { stored, changes }
    }

    /// The field's value once this is written.
    pub fn value(&self, key: &str) -> &Value {
        let stored = || self.stored?.values.get(key);
        self.changes.get(key).or_else(stored).unwrap_or(&Value::Empty)
    }
}
