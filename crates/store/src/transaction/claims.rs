//! The unique values that a write has planned to use.

use std::collections::HashSet;

/// The unique values that earlier edits, not yet written, have taken.
#[derive(Default)]
pub struct Claims(pub HashSet<Box<str>>);

impl Claims {
    pub fn has(&self, key: &str, caseless: &str) -> bool {
        self.0.contains(format!("{key} {caseless}").as_str())
    }
}
