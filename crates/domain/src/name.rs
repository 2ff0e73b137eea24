//! How a record is named where it is mentioned.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Id;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum NameOrder {
    #[default]
    LastFirst,
    FirstLast,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Name {
    /// A person's last name, or the whole name of anything else.
    pub main: String,
    /// A person's first name.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub given: String,
}

impl Name {
    pub fn plain(main: impl Into<String>) -> Self {
        Self { main: main.into(), given: String::new() }
    }

    pub fn written(&self, order: NameOrder) -> String {
        let Self { main, given } = self;
        match order {
            _ if main.is_empty() || given.is_empty() => format!("{main}{given}"),
            NameOrder::LastFirst => format!("{main}, {given}"),
            NameOrder::FirstLast => format!("{given} {main}"),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written(NameOrder::LastFirst))
    }
}

/// A reference to another record. The name rides along for display only: links to one record are
/// equal whatever it was called at the time, so a rename is no change to those who refer to it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Link {
    pub id: Id,
    #[serde(default)]
    pub name: Name,
}

impl Link {
    /// A link whose name the store has yet to fill in.
    pub fn to(id: Id) -> Self {
        Self { id, name: Name::default() }
    }
}

impl PartialEq for Link {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
