//! A record that a row or a cell names by a key which it once had.

use registrar_domain::{Id, Link, Name};

/// When an import was: the last batch by then, and for one that has no batch of its own, its id.
pub type Order = (i64, i64);

/// A record that once had a key.
#[derive(Clone)]
pub struct Former {
    pub id: Id,
    /// Its name then.
    pub name: Name,
    /// When this source last gave it under that key, and when any import did. The greater of two is the
    /// one that the file means.
    pub last_given: [Option<Order>; 2],
    pub is_stored: bool,
    /// Whether it has that key still.
    pub has_key: bool,
    /// Whether an import deleted it. A later file may then add it again, and takes back nobody's edit.
    pub was_dropped: bool,
    /// What has become of it: "deleted".
    pub fate: String,
    pub by: String,
}

impl Former {
    pub fn was_given(&self) -> bool {
        self.last_given.iter().any(Option::is_some)
    }

    pub fn replacement_in_words(&self) -> String {
        let Self { name, fate, by, .. } = self;
        format!("{name} was {fate} by {by}, and another record has taken its place.")
    }

    pub fn link(&self) -> Link {
        Link { id: self.id, name: self.name.clone() }
    }
}
