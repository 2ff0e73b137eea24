//! The grading scale.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// Each grade with its points in tenths, best first.
const SCALE: [(&str, Option<i64>); 16] = [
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
];

/// Ordered best first, with P, W and I after F.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Grade(u8);

impl Grade {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..).map(Self).take(SCALE.len())
    }

    pub fn as_str(self) -> &'static str {
        SCALE[usize::from(self.0)].0
    }

    /// Grade points in tenths. P, W and I have none.
    pub fn points(self) -> Option<i64> {
        SCALE[usize::from(self.0)].1
    }

    pub fn rank(self) -> u8 {
        self.0
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for Grade {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.replace(' ', "").replace(['−', '–'], "-");
        Self::all()
            .find(|grade| grade.as_str().eq_ignore_ascii_case(&text))
            .ok_or_else(|| "Enter a grade from A+ to D-, or F, P, W or I.".into())
    }
}

impl From<Grade> for String {
    fn from(grade: Grade) -> Self {
        grade.to_string()
    }
}

impl TryFrom<String> for Grade {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}
