//! A stored record, and the two numbers that identify one state of it.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Error, Field, FieldType, Kind, Link, Name, NameOrder, Value, Values};

/// Unique within a kind, and never used again after a delete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Id(pub i64);

/// Rises with every change of a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Version(pub i64);

impl Version {
    pub const FIRST: Self = Self(1);
    /// As the base of a write: whichever version is stored when its turn comes.
    pub const ANY: Self = Self(-1);

    #[must_use]
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// The state of a record that a change was made against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Base {
    pub id: Id,
    pub version: Version,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub kind: Kind,
    pub id: Id,
    pub version: Version,
    pub values: Values,
}

impl Record {
    pub fn base(&self) -> Base {
        Base { id: self.id, version: self.version }
    }

    pub(crate) fn values_if(&self, kind: Kind) -> Option<&Values> {
        (self.kind == kind).then_some(&self.values)
    }

    pub fn name(&self) -> Name {
        self.kind.name_of(&self.values)
    }

    pub fn link(&self) -> Link {
        Link { id: self.id, name: self.name() }
    }

    /// Equal also in what equality overlooks: the names in links, and the zone that times are given in.
    pub fn looks_like(&self, other: &Self) -> bool {
        let mut pairs = self.values.iter().zip(other.values.iter());
        self == other
            && pairs.all(|((_, one), (_, other))| match (one, other) {
                (Value::Link(one), Value::Link(other)) => one.name == other.name,
                (Value::Set(one), Value::Set(other)) => {
                    one.iter().zip(other).all(|(one, other)| one.name == other.name)
                }
                (Value::Moment(one), Value::Moment(other)) => one.offset == other.offset,
                _ => true,
            })
    }

    /// A field as a grid's cell shows it.
    pub fn shown(&self, field: &Field, names: NameOrder) -> String {
        if field.ty == FieldType::FullName {
            self.name().written(names)
        } else {
            self.values.of(field.key).to_string()
        }
    }

    /// A field as it goes to the clipboard, in a form that can be pasted back.
    pub fn copied(&self, field: &Field) -> String {
        match self.values.of(field.key) {
            _ if field.ty == FieldType::FullName => self.name().for_editing(),
            Value::Money(money) => money.plain(),
            other => other.to_string(),
        }
    }

    /// The number of a student that it links to, which the rows of a page carry beside their fields.
    pub fn number_of(&self, student: Id) -> &str {
        self.values.of(&format!("student.{student}")).as_str()
    }

    pub fn set_number_of(&mut self, student: Id, number: Value) {
        self.values.set(format!("student.{student}"), number);
    }

    pub fn path(&self) -> String {
        self.kind.record_path(self.id)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Id {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse().ok().filter(|id| *id > 0).map(Self).ok_or(Error::NotFound)
    }
}
