//! How a record is named where it is mentioned.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Id, Value, Values};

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
    /// What may part a last name from a first: the comma of any script.
    pub const COMMAS: &[char] = &[
        ',', '\u{55d}', '\u{60c}', '\u{7f8}', '\u{1363}', '\u{1802}', '\u{1808}', '\u{2e41}',
        '\u{3001}', '\u{a4fe}', '\u{a60d}', '\u{a6f5}', '\u{fe10}', '\u{fe11}', '\u{fe50}',
        '\u{fe51}', '\u{ff0c}', '\u{ff64}',
    ];

    pub fn plain(main: impl Into<String>) -> Self {
        Self { main: main.into(), given: String::new() }
    }

    /// Reads "Last, First", or a name of one or two words.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (main, given) =
            match (text.split_once(Self::COMMAS), &text.split_whitespace().collect::<Vec<_>>()[..])
            {
                (Some(parts), _) => parts,
                (None, [] | [_]) => (text, ""),
                (None, [first, last]) => (*last, *first),
                _ => {
                    return Err(
                        "It is not clear where the last name begins. Write “Last, First”.".into()
                    );
                }
            };
        Ok(Self { main: main.trim().into(), given: given.trim().into() })
    }

    /// As [`Self::parse`], for an edit of this name. A part that is unchanged may hold commas itself.
    pub fn edited(&self, text: &str) -> Result<Self, String> {
        let (main, given) = if let Some(rest) = text.strip_prefix(&format!("{},", self.main)) {
            (self.main.as_str(), rest)
        } else if let Some(rest) = text.strip_suffix(&format!(", {}", self.given)) {
            (rest, self.given.as_str())
        } else {
            return Self::parse(text);
        };
        Ok(Self { main: main.trim().into(), given: given.trim().into() })
    }

    /// With the comma even where a name is missing, so that [`Self::parse`] reads it back.
    pub fn for_editing(&self) -> String {
        format!("{}, {}", self.main, self.given).trim_end().into()
    }

    pub fn into_values(self) -> Values {
        Values::from([
            ("last_name", Value::text(self.main)),
            ("first_name", Value::text(self.given)),
        ])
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edit_leaves_a_comma_in_the_name_that_it_was_in() {
        let name = |main: &str, given: &str| Name { main: main.into(), given: given.into() };
        let junior = name("Smith, Jr.", "John");
        assert_eq!(junior.edited("Smith, Jr., Jon"), Ok(name("Smith, Jr.", "Jon")));
        assert_eq!(junior.edited("Smyth, Jr., John"), Ok(name("Smyth, Jr.", "John")));
        assert_eq!(junior.edited("Li, Yan"), Ok(name("Li", "Yan")));
        assert_eq!(junior.edited("حداد، ليلى"), Ok(name("حداد", "ليلى")));
        assert_eq!(junior.edited("山田，花子"), Ok(name("山田", "花子")));
    }
}
