//! The class levels of a college, which students reach by the credits that they have earned.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::kept::Kept;
use crate::{Alternative, Credits, text};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ClassLevel {
    pub name: String,
    /// The fewest credits that reach it.
    pub credits: Credits,
}

/// The lowest first, which starts at no credits. So every student has one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct ClassLevels(Vec<ClassLevel>);

impl ClassLevels {
    pub(super) const DEFAULT: &str = "Freshman 0; Sophomore 30; Junior 60; Senior 90";
    const MAX_LEVELS: usize = 20;
    const MAX_NAME_CHARS: usize = 30;
    const MAX_CREDITS: Credits = Credits(999_900);

    /// The lowest first.
    pub fn all(&self) -> &[ClassLevel] {
        &self.0
    }

    /// Whatever its letter case.
    pub fn named(&self, name: &str) -> Option<&ClassLevel> {
        let name = text::caseless(name.trim());
        self.0.iter().find(|level| text::caseless(&level.name) == name)
    }

    /// The level of a student who has earned so many credits.
    pub fn of(&self, earned: Credits) -> &ClassLevel {
        self.0.iter().rfind(|level| level.credits <= earned).unwrap_or(&self.0[0])
    }

    /// How many levels are below that of such a student.
    pub fn rank(&self, earned: Credits) -> i64 {
        self.0.iter().skip(1).map(|level| i64::from(level.credits <= earned)).sum()
    }

    /// How many levels are below the one with this name.
    pub fn rank_named(&self, name: &str) -> Option<i64> {
        self.named(name).map(|level| self.rank(level.credits))
    }

    /// As the choices of a student's `class_level`.
    pub(super) fn alternatives(&self) -> &'static [Alternative] {
        static KEPT: Kept<Vec<Alternative>> = Kept::new();
        fn alternative(name: &str) -> Alternative {
            let text: &str = name.to_owned().leak();
            Alternative { text, label: text, former: &[] }
        }
        let alternatives = KEPT.of(
            Vec::from_iter(self.0.iter().map(|level| level.name.as_str())),
            |kept, names| kept.iter().map(|one| one.text).eq(names.iter().copied()),
            |names| names.into_iter().map(alternative).collect(),
        );
        alternatives.as_slice()
    }
}

impl Default for ClassLevels {
    fn default() -> Self {
        Self(Self::DEFAULT.split(';').filter_map(|level| level.parse().ok()).collect())
    }
}

/// Reads `Junior 60`.
impl FromStr for ClassLevel {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        let typed = Vec::from_iter(text::clean(typed).split_whitespace()).join(" ");
        let shown = text::shortened(&typed, 40);
        let (name, credits) = typed
            .rsplit_once(' ')
            .and_then(|(name, credits)| Some((name, credits.parse::<Credits>().ok()?)))
            .filter(|(_, credits)| (Credits(0)..=ClassLevels::MAX_CREDITS).contains(credits))
            .ok_or_else(|| {
                format!(
                    "“{shown}” needs a name, and then the credits that reach it, like Junior 60."
                )
            })?;
        // A name also stands in prerequisites and in a term's early registration.
        let is_plain = |c: char| !c.is_control() && (!c.is_ascii_punctuation() || "-'".contains(c));
        let joins = |word: &str| ["and", "or"].iter().any(|join| word.eq_ignore_ascii_case(join));
        if !name.chars().all(is_plain) || !name.contains(char::is_alphabetic) {
            Err(format!(
                "In “{shown}”, name the level in words. Put a semicolon between two levels."
            ))
        } else if name.split(' ').any(joins) {
            Err(format!("In “{shown}”, leave “and” and “or” out of the name."))
        } else if name.chars().count() > ClassLevels::MAX_NAME_CHARS {
            Err(format!("Name a level in at most {} characters.", ClassLevels::MAX_NAME_CHARS))
        } else {
            Ok(Self { name: name.into(), credits })
        }
    }
}

/// Reads `Freshman 0; Sophomore 30`, in any order, and with semicolons or on several lines.
impl FromStr for ClassLevels {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        let parts = typed.split([';', '\n']).filter(|part| !part.trim().is_empty());
        let mut levels = parts.map(str::parse).collect::<Result<Vec<ClassLevel>, _>>()?;
        if levels.len() > Self::MAX_LEVELS {
            return Err(format!("Give at most {} levels.", Self::MAX_LEVELS));
        }
        levels.sort_by_key(|level| level.credits);
        for (at, ClassLevel { name, credits }) in levels.iter().enumerate() {
            for lower in &levels[..at] {
                if text::caseless(&lower.name) == text::caseless(name) {
                    return Err(format!("“{name}” is there twice."));
                } else if lower.credits == *credits {
                    return Err(format!("“{}” and “{name}” both start at {credits}.", lower.name));
                }
            }
        }
        match levels.first() {
            Some(lowest) if lowest.credits == Credits(0) => Ok(Self(levels)),
            _ => Err("The lowest level must start at 0 credits, like Freshman 0.".into()),
        }
    }
}

impl fmt::Display for ClassLevels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let levels = self.0.iter().map(|level| format!("{} {}", level.name, level.credits));
        f.write_str(&Vec::from_iter(levels).join("; "))
    }
}

impl From<ClassLevels> for String {
    fn from(levels: ClassLevels) -> Self {
        levels.to_string()
    }
}

impl TryFrom<String> for ClassLevels {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_starts_at_its_credits() {
        let levels = ClassLevels::default();
        assert_eq!(levels.to_string(), ClassLevels::DEFAULT);
        for (earned, name, rank) in [
            (0, "Freshman", 0),
            (2999, "Freshman", 0),
            (3000, "Sophomore", 1),
            (20000, "Senior", 3),
        ] {
            assert_eq!(levels.of(Credits(earned)).name, name);
            assert_eq!(levels.rank(Credits(earned)), rank);
            assert_eq!(levels.rank_named(&name.to_uppercase()), Some(rank));
        }
    }

    #[test]
    fn levels_are_read_in_any_order_and_written_in_one() {
        let levels: ClassLevels = " Year 2  59.5\nYear 1 0; ".parse().unwrap();
        assert_eq!(levels.to_string(), "Year 1 0; Year 2 59.5");
    }

    #[test]
    fn levels_that_cannot_be_told_apart_are_refused_by_name() {
        for (typed, named) in [
            ("Freshman 0; Junior", "Junior"),
            ("Freshman 0; Junior -3", "Junior"),
            ("Freshman 0, Junior 60", "semicolon"),
            ("Freshman 0; freshman 30", "twice"),
            ("Freshman 0; Junior 0", "both start"),
            ("New 0; Junior or Senior 60", "“or”"),
            ("Junior 60", "0 credits"),
            (";", "0 credits"),
        ] {
            let why = typed.parse::<ClassLevels>().unwrap_err();
            assert!(why.contains(named), "{typed}: {why}");
        }
    }
}
