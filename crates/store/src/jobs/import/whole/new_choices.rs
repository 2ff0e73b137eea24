//! Proposals of further choices for a college's own fields.
//!
//! A sheet is planned as if its fields had every choice that it names. Only those that a row would write
//! are proposed, so an old file does not bring back a choice that a colleague has done away with.

use registrar_domain::{CustomField, SettingsChange, Shape, text::caseless};
use registrar_sheets::Reading;

use super::{
    WorkbookImport,
    decisions::Answer,
    report::{Proposal, Proposed},
};
use crate::{Result, jobs::import::workbook_context::NewChoice};

impl WorkbookImport<'_> {
    pub(super) fn new_choices(&self, reading: &Reading) -> Vec<NewChoice> {
        let kind = reading.survey.shape().kind;
        let new = reading.unknown_choices().iter().map(|(field, text)| {
            let id = format!("{kind}.choice.{}.{}", field.key, caseless(text));
            let is_taken = self.answer(&id, Answer::default()).is_taken;
            NewChoice { id, field, text: text.clone(), is_taken, is_wanted: false }
        });
        new.collect()
    }

    /// Proposes those that a row has wanted, and gives the fields those that are taken.
    pub(super) async fn add_choices(
        &mut self,
        shape: Shape,
        mut all: Vec<NewChoice>,
    ) -> Result<()> {
        all.retain(|one| one.is_wanted);
        for NewChoice { id, field, text, is_taken, .. } in &all {
            if self.report.proposals.iter().all(|other| other.id != *id) {
                let (label, text) = (field.label.into(), text.clone());
                self.report.proposals.push(Proposal {
                    id: id.clone(),
                    about: Proposed::Choice { kind: shape.kind, label, text },
                    answer: Answer { is_taken: *is_taken, ..Answer::default() },
                    problem: None,
                });
            }
        }
        all.retain(|one| one.is_taken);
        let widened = widened_fields(shape, &all);
        for field in &widened {
            let part = field.part();
            // One that this import defines is stored as that says, and not as it is eased meanwhile.
            match self.parts.iter_mut().find(|(own, _)| *own == part) {
                Some((_, text)) => {
                    let defined = CustomField::read(field.kind, &field.key, text);
                    *text = CustomField { choices: field.choices.clone(), ..defined }.written();
                }
                None => self.parts.push((part, field.written())),
            }
        }
        self.reform(&parts_of(&widened)).await
    }
}

/// The shape to plan by. The tables do not follow it.
pub fn with_choices(shape: Shape, new: &[NewChoice]) -> Shape {
    let parts = parts_of(&widened_fields(shape, new));
    let parts = parts.iter().map(|(part, text)| (part.as_str(), text.as_str()));
    SettingsChange::of(shape.college, parts).applied_to(shape.college).shape(shape.kind)
}

/// The new choices come last, so that no stored record needs another sort key.
fn widened_fields(shape: Shape, new: &[NewChoice]) -> Vec<CustomField> {
    let widened = |field: &CustomField| {
        let own = new.iter().filter(|one| one.field.key == field.key);
        let added = Vec::from_iter(own.map(|one| vec![one.text.clone()]));
        (!added.is_empty()).then(|| CustomField {
            choices: [field.choices.clone(), added].concat(),
            ..field.clone()
        })
    };
    shape
        .college
        .custom
        .iter()
        .filter(|field| field.kind == shape.kind)
        .filter_map(widened)
        .collect()
}

fn parts_of(fields: &[CustomField]) -> Vec<(String, String)> {
    fields.iter().map(|field| (field.part(), field.written())).collect()
}
