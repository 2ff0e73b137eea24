//! The state of a delete confirmation, the same with and without JavaScript.

use registrar_domain::{
    Deleted, Deletion, Impact, Preview, Record, Reply, Tracked, UnitOfWork, Value, WriteKey,
};
use serde::{Deserialize, Serialize};

use super::{banner::BannerText, notice::Notice};

pub const CHANGED: &str = "Not deleted: this, or something that goes along with it, was changed meanwhile. Check it as it is now, then delete again.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub unit: UnitOfWork,
    pub impact: Impact,
    pub with_grades: bool,
    pub banner: Option<BannerText>,
}

impl Question {
    pub fn new(Preview { records, impact, .. }: Preview, key: WriteKey) -> Self {
        let unit = UnitOfWork::new(key, records.into_iter().map(Tracked::stored).collect());
        Self { unit, impact, with_grades: false, banner: None }
    }

    /// The record, when the question is about a single one.
    pub fn record(&self) -> Option<Record> {
        match &self.unit.rows[..] {
            [row] => row.as_stored(),
            _ => None,
        }
    }

    pub fn subject(&self) -> String {
        let counted =
            || self.unit.rows.first().map(|row| row.kind.counted(self.unit.rows.len() as u64));
        self.record().map(|record| record.name().to_string()).or_else(counted).unwrap_or_default()
    }

    /// The grades that would be lost, if any: "the grade B+" of one enrollment, or "12 grades".
    pub fn grades_in_words(&self) -> Option<String> {
        let own = self.record().and_then(|record| {
            record.values.iter().find_map(|(_, value)| match value {
                Value::Grade(grade) => Some(format!("the grade {grade}")),
                _ => None,
            })
        });
        (self.impact.grades > 0).then(|| own.unwrap_or_else(|| self.impact.grades_in_words()))
    }

    pub fn deletion(&mut self) -> Option<Deletion> {
        self.unit.delete(&self.impact, self.with_grades)
    }

    /// A notice once the records are gone; otherwise the question is now the one to ask again.
    pub fn settle(&mut self, Reply { outcome, next_key }: Reply<Deleted>) -> Option<Notice> {
        let (preview, why) = match outcome {
            Deleted::Done(batch) => {
                return Some(Notice::new(format!("Deleted {}.", self.subject()), batch));
            }
            Deleted::Stale(preview) => (Some(preview), CHANGED),
            Deleted::GradesWouldGo(preview) => {
                (Some(preview), "Not deleted: tick the box to confirm that grades go too.")
            }
            Deleted::InUse(preview) => {
                (Some(preview), "Not deleted: this has come into use meanwhile.")
            }
            Deleted::KeyReused => {
                (None, "Not deleted: this form had been used before. Delete again.")
            }
        };
        let by = preview
            .as_ref()
            .and_then(|preview| preview.by.as_ref())
            .map(|by| format!(" The change is by {by}."));
        match preview {
            Some(preview) => *self = Self::new(preview, next_key),
            None => self.unit.key = next_key,
        }
        self.banner = Some(format!("{why}{}", by.unwrap_or_default()).into());
        None
    }
}
