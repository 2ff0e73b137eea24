//! One change to many records: previewed first, then written all or nothing.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{BatchId, College, Course, Credits, Id, Kind, Link, Value, Values, decimal::rounded};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Selection {
    Rows(Vec<Id>),
    /// Everything that a list with this query string finds.
    Matching(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bulk {
    pub kind: Kind,
    pub selection: Selection,
    pub change: BulkChange,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum BulkChange {
    Set { key: String, value: Value },
    MultiplyCredits(Factor),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BulkPreview {
    pub selected: u64,
    pub changing: u64,
    /// The first of the changes, each with its old and new value.
    pub examples: Vec<(Link, Value, Value)>,
    /// The records that stand in the way, and why.
    pub faults: Vec<(Link, String)>,
    /// Changes whenever the selected records do.
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum BulkOutcome {
    Done {
        changed: u64,
        batch: Option<BatchId>,
    },
    /// Nothing was written: there are faults, or the records are no longer as previewed.
    Stopped(BulkPreview),
}

/// An exact multiplier, in ten-thousandths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Factor(u32);

impl BulkChange {
    pub fn key(&self) -> &str {
        match self {
            Self::Set { key, .. } => key,
            Self::MultiplyCredits(_) => "credits",
        }
    }

    /// All that it writes to a record that holds `values`. Both ends of a range of credits are multiplied.
    pub fn changes_to(&self, values: &Values) -> Values {
        let mut changes = Values::from_iter([(self.key().to_owned(), self.applied_to(values))]);
        if let Self::MultiplyCredits(factor) = self
            && let Some(most) = values.of(Course::MAX_CREDITS).credits()
        {
            changes.set(Course::MAX_CREDITS, Value::Credits(factor.times(most)));
        }
        changes
    }

    /// What a preview shows of a record that holds `values`: the field's value, or a range of credits.
    pub fn shown_of(&self, college: &College, values: &Values) -> Value {
        let (own, most) = (values.of(self.key()), values.of(Course::MAX_CREDITS));
        match self {
            Self::MultiplyCredits(_) if !most.is_empty() => {
                Value::text(format!("{} to {}", college.input(own), college.input(most)))
            }
            _ => own.clone(),
        }
    }

    /// The field's new value for a record that holds `values`.
    pub fn applied_to(&self, values: &Values) -> Value {
        match (self, values.of(self.key())) {
            (Self::Set { value, .. }, _) => value.clone(),
            (Self::MultiplyCredits(factor), Value::Credits(credits)) => {
                Value::Credits(factor.times(*credits))
            }
            (_, other) => other.clone(),
        }
    }
}

impl Factor {
    fn times(self, credits: Credits) -> Credits {
        Credits(rounded(credits.0 * i64::from(self.0), 10_000))
    }
}

impl FromStr for Factor {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
        let sound = fraction.len() <= 4 && text.contains(|c: char| c.is_ascii_digit());
        let factor = format!("{whole}{fraction:0<4}").parse().ok().filter(|_| sound);
        factor.map(Self).ok_or_else(|| {
            "Enter a factor that is not negative, with at most four decimals, like 2 or 0.75."
                .into()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn multiplied_credits_round_half_up() {
        for (credits, factor, expected) in
            [(300, "1.5", 450), (101, "0,5", 51), (300, ".3333", 100), (100, "1.0049", 100)]
        {
            let change = BulkChange::MultiplyCredits(factor.parse().unwrap());
            let values = Values::from([("credits", Value::Credits(Credits(credits)))]);
            assert_eq!(change.applied_to(&values), Value::Credits(Credits(expected)));
        }
        assert!(
            ["", "-1", "x", "1.00001", "1.2.3"].iter().all(|text| text.parse::<Factor>().is_err())
        );
    }
}
