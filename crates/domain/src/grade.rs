//! A grade, as it is written. What it is worth is a matter of the college's [`crate::Scale`].

use std::{cmp::Ordering, fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// The symbols of the default scale, best first, each with its points in tenths.
const LETTERS: [(&str, Option<i64>); 20] = [
    ("A+", Some(40)),
    ("A", Some(40)),
    ("A-", Some(37)),
    ("B+", Some(33)),
    ("B", Some(30)),
    ("B-", Some(27)),
    ("C+", Some(23)),
    ("C", Some(20)),
    ("C-", Some(17)),
    ("D+", Some(13)),
    ("D", Some(10)),
    ("D-", Some(7)),
    ("F", Some(0)),
    ("P", None),
    ("W", None),
    ("I", None),
    ("S", None),
    ("U", None),
    ("AU", None),
    ("TR", None),
];

/// Its text, padded with zeros. Ordered as the default scale is, with any others after those.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Grade([u8; Self::MAX_BYTES]);

impl Grade {
    pub const MAX_BYTES: usize = 24;

    /// The W of a student who has withdrawn.
    pub const WITHDRAWAL: Self = {
        let mut bytes = [0; Self::MAX_BYTES];
        bytes[0] = b'W';
        Self(bytes)
    };

    pub fn is_withdrawal(self) -> bool {
        self == Self::WITHDRAWAL
    }

    /// The grade with just this text, whether or not a scale has it.
    pub fn spelled(text: &str) -> Option<Self> {
        let mut bytes = [0; Self::MAX_BYTES];
        bytes.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
        (!text.is_empty() && !text.contains(char::is_control)).then_some(Self(bytes))
    }

    pub fn text(&self) -> &str {
        let length = self.0.iter().position(|byte| *byte == 0).unwrap_or(Self::MAX_BYTES);
        str::from_utf8(&self.0[..length]).unwrap_or_default()
    }

    /// Those of the default scale.
    pub fn all() -> impl Iterator<Item = Self> {
        LETTERS.iter().filter_map(|(text, _)| Self::spelled(text))
    }

    /// As [`Self::text`] for a grade of the default scale, and `?` for any other.
    pub fn as_str(self) -> &'static str {
        LETTERS.get(usize::from(self.rank())).map_or("?", |(text, _)| text)
    }

    /// Its points in the default scale, in tenths.
    pub fn points(self) -> Option<i64> {
        LETTERS.get(usize::from(self.rank()))?.1
    }

    /// Its place in the default scale.
    pub fn rank(self) -> u8 {
        let found = (0..).zip(LETTERS).find(|(_, (text, _))| *text == self.text());
        found.map_or(u8::MAX, |(rank, _)| rank)
    }
}

impl Ord for Grade {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.rank(), self.0).cmp(&(other.rank(), other.0))
    }
}

impl PartialOrd for Grade {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

impl fmt::Debug for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

/// Reads a grade of the default scale.
impl FromStr for Grade {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = as_typed(text);
        Self::all()
            .find(|grade| grade.text().eq_ignore_ascii_case(&text))
            .ok_or_else(|| "Enter a grade from A+ to D-, or F, P, W, I, S, U, AU or TR.".into())
    }
}

/// Less the spaces and dashes that a word processor may have made of it.
pub(crate) fn as_typed(text: &str) -> String {
    text.replace(' ', "").replace(['−', '–'], "-")
}

impl From<Grade> for String {
    fn from(grade: Grade) -> Self {
        grade.to_string()
    }
}

impl TryFrom<String> for Grade {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Self::spelled(&text).ok_or_else(|| "This is no grade.".into())
    }
}
