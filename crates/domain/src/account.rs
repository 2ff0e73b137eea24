//! Who is working. What their role allows is in `grant.rs`.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Id, Link};

/// Why signing in again as another user is refused.
pub const SOMEONE_ELSE: &str = "That is not the account of the page which is waiting. Sign in as its owner, or close both tabs and open Registrar again.";

/// A new role sees nothing until a kind grants it something. The store enforces this; pages only
/// hide what it would refuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    Viewer,
    Instructor,
    Editor,
    Admin,
    Student,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub id: Id,
    pub name: String,
    pub role: Role,
    /// Whose courses an `Instructor` account is about.
    pub instructor: Option<Link>,
    pub disabled: bool,
    /// Column choices and saved views, as a query string.
    pub preferences: String,
}

/// An API token, without its secret.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Token {
    pub id: Id,
    pub label: String,
    pub made: String,
}

impl Role {
    pub const ALL: [Self; 5] =
        [Self::Viewer, Self::Instructor, Self::Editor, Self::Admin, Self::Student];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Viewer => "viewer",
            Self::Instructor => "instructor",
            Self::Editor => "editor",
            Self::Admin => "admin",
            Self::Student => "student",
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for Role {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|role| role.as_str() == text)
            .ok_or("choose viewer, instructor, editor, admin or student")
    }
}

/// A saved view that its owner shares with the office.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SharedView {
    /// An account.
    pub owner: Link,
    pub name: String,
    pub query: String,
}
