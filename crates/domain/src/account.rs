//! Who is working, and what their role allows. The store enforces this; pages only hide what it
//! would refuse.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Field, Id, Kind, Link};

/// In the order of how much each may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    Viewer,
    Instructor,
    Editor,
    Admin,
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
    pub const ALL: [Self; 4] = [Self::Viewer, Self::Instructor, Self::Editor, Self::Admin];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Viewer => "viewer",
            Self::Instructor => "instructor",
            Self::Editor => "editor",
            Self::Admin => "admin",
        }
    }

    /// Instructors see students and enrollments only where they teach.
    pub fn sees_everything(self) -> bool {
        self != Self::Instructor
    }

    pub fn sees(self, kind: Kind) -> bool {
        self.sees_everything() || kind != Kind::Contacts
    }

    pub fn sees_field(self, field: &Field) -> bool {
        self.sees_everything() || field.key != "budget"
    }

    pub fn sees_history(self, kind: Kind) -> bool {
        self.sees_everything() || kind == Kind::Enrollments
    }

    /// Whether it may add and delete records, and change any field.
    pub fn edits(self) -> bool {
        self >= Self::Editor
    }

    /// Whether it may manage accounts, erase people and look after the database.
    pub fn administers(self) -> bool {
        self == Self::Admin
    }

    pub fn changes(self, kind: Kind, key: &str) -> bool {
        self.edits() || (self == Self::Instructor && kind == Kind::Enrollments && key == "grade")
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
            .ok_or("choose viewer, instructor, editor or admin")
    }
}
