//! A term's early registration: `Senior 2031-04-01 08:00; Junior 2031-04-02 08:00`.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{ClassLevels, College, Credits, DateOrder, Moment, text};

/// Each class level that may register early, and from when on the college's clocks.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EarlyRegistration(Vec<(String, Moment)>);

impl EarlyRegistration {
    /// Reads dates in the college's order, and spells each level as the college does.
    pub(crate) fn typed(typed: &str, college: &College) -> Result<Self, String> {
        let mut all: Vec<(String, Moment)> = Vec::new();
        for (name, opens) in Self::read(typed, college.date_order)?.0 {
            let Some(level) = college.class_levels.named(&name) else {
                let levels = college.class_levels.all().iter().map(|level| level.name.as_str());
                return Err(format!(
                    "“{}” is not a class level. They are {}.",
                    text::shortened(&name, 40),
                    text::listed(&Vec::from_iter(levels))
                ));
            };
            if all.iter().any(|(other, _)| *other == level.name) {
                return Err(format!("“{}” is there twice.", level.name));
            }
            all.push((level.name.clone(), opens));
        }
        Ok(Self(all))
    }

    pub fn levels(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(level, _)| level.as_str())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The times that hold for a student who has `earned` so much: their level's, and those of the lower ones.
    pub(super) fn times_for(
        &self,
        levels: &ClassLevels,
        earned: Credits,
    ) -> impl Iterator<Item = Moment> {
        let is_reached = move |name: &str| levels.named(name).is_some_and(|l| l.credits <= earned);
        self.0.iter().filter(move |(level, _)| is_reached(level)).map(|(_, opens)| *opens)
    }

    fn read(text: &str, order: Option<DateOrder>) -> Result<Self, String> {
        let entries = text.split([';', ',']).map(str::trim).filter(|entry| !entry.is_empty());
        entries.map(|entry| read_entry(entry, order)).collect::<Result<_, _>>().map(Self)
    }
}

/// A level's name may have spaces and digits, so it ends where a moment can be read.
fn read_entry(entry: &str, order: Option<DateOrder>) -> Result<(String, Moment), String> {
    let split = |(at, _)| {
        let (name, rest) = entry.split_at(at);
        Some((name.trim_end_matches(':').into(), Moment::typed(rest.trim(), order).ok()?))
    };
    let shown = text::shortened(entry, 60);
    match entry.match_indices(' ').find_map(split) {
        Some((_, Moment { offset: Some(_), .. })) => {
            Err(format!("In “{shown}”, leave out the time zone. Times are in the college's."))
        }
        Some(read) => Ok(read),
        None => Err(format!(
            "“{shown}” needs a class level, a date and a time, like Senior 2031-04-01 08:00."
        )),
    }
}

/// Reads the stored spelling, whatever the levels are now.
impl FromStr for EarlyRegistration {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::read(text, None)
    }
}

impl fmt::Display for EarlyRegistration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.0.iter().map(|(level, opens)| format!("{level} {opens}"));
        f.write_str(&Vec::from_iter(entries).join("; "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Params;

    fn typed(text: &str) -> Result<String, String> {
        let settings = [("date_order", "dmy"), ("class_levels", "Year 1 0; Year 2 30; Senior 90")];
        let college = College::of(1, Params::from_iter(settings));
        EarlyRegistration::typed(text, college).map(|early| early.to_string())
    }

    #[test]
    fn it_is_stored_in_one_spelling() {
        let stored = "Senior 2031-04-01 08:00; Year 2 2031-04-02 14:30";
        assert_eq!(typed("senior: 01/04/2031 8:00 AM, year 2 2031-04-02T14:30;").unwrap(), stored);
        assert_eq!(typed(stored).unwrap(), stored);
    }

    #[test]
    fn what_cannot_be_read_is_named() {
        for (text, named) in [
            ("Junior 2031-04-01 08:00", "They are Year 1, Year 2 and Senior"),
            ("Senior 2031-04-01", "a date and a time"),
            ("Senior 2031-04-01 08:00Z", "time zone"),
            ("Senior 2031-04-01 08:00; senior 2031-04-02 08:00", "twice"),
        ] {
            let why = typed(text).unwrap_err();
            assert!(why.contains(named), "{text}: {why}");
        }
    }
}
