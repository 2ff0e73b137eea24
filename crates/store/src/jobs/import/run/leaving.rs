//! The part of a pass that takes the rows of a roster whose students have dropped or withdrawn.

use registrar_domain::{
    Credits, Edit, Enrollment, Grade, Id, ImportRow, Record, RowFault, Value, Values,
};
use registrar_sheets::{Leaving, Line};

use super::Run;
use crate::{
    Result,
    database::Connection,
    jobs::import::{
        fault_kind::FaultKind,
        found::{Found, Match},
        merging::{MergedRow, Side, ThreeWayMerge},
        roster::RowRole,
        tally::Verdict,
    },
};

/// A row that is not merged cell by cell: it drops its enrollment, or does nothing.
pub(super) struct Leaver {
    pub row: ImportRow,
    pub asked: Result<Edit, Verdict>,
    pub flag: Option<RowFault>,
    pub late: Option<RowFault>,
    pub merged: MergedRow,
}

impl Run {
    /// Takes out the rows that others speak for, and those that drop a student who is not here.
    pub(super) fn pass_over(&mut self, lines: &mut Vec<Line>) {
        lines.retain(|Line { row, .. }| match self.roster.role(row.row) {
            Some(RowRole::Covered(said)) if row.faults.is_empty() => {
                self.tally.remark("parts", row.row, said);
                false
            }
            Some(RowRole::Leaves(Leaving::Dropped))
                if !row.values.of(Enrollment::STUDENT).as_str().is_empty() =>
            {
                let why = "being marked dropped, and of no student who is here";
                self.tally.leave_out(format!("Row {} was left out, {why}.", row.row));
                false
            }
            _ => true,
        });
    }

    /// Leaves in `lines` and `matches` those that go on as any row does. A withdrawal is one, with a W.
    pub(super) async fn take_leavers(
        &mut self,
        db: &mut Connection,
        merging: &mut ThreeWayMerge,
        lines: &mut Vec<Line>,
        matches: &mut Vec<Match>,
    ) -> Result<Vec<Leaver>> {
        let mut leavers = Vec::new();
        for (mut line, found) in std::mem::take(lines).into_iter().zip(std::mem::take(matches)) {
            let stored = if let Found::One(stored) = &found.found { Some(stored) } else { None };
            let (row, mut merged) = (&mut line.row, MergedRow::default());
            let asked = match (self.roster.role(row.row).cloned(), stored) {
                _ if matches!(found.found, Found::Several) => None,
                (Some(RowRole::SomeParts { .. }), Some(stored)) => {
                    self.roster.keep_other_parts(&mut row.values, stored);
                    None
                }
                (Some(RowRole::LeavesParts(parts)), _) => {
                    Some(Err(self.part_alone(row, &parts, stored)))
                }
                (Some(RowRole::Leaves(how)), Some(stored))
                    if let Some(why) = why_it_stays(how, &row.values, stored) =>
                {
                    let said = format!("It is marked {}, but {} {why}.", how.word(), stored.name());
                    self.tally.remark("kept seats", row.row, &said);
                    Some(Err(Verdict::Unchanged))
                }
                (Some(RowRole::Leaves(Leaving::Dropped)), Some(stored))
                    if self.roster.dropped.insert(stored.id) =>
                {
                    merged = merging.dropped_row(db, self.shape, row.row, stored).await?;
                    self.tally.leaving.insert(row.row, Leaving::Dropped);
                    self.matched.push(row.row);
                    let stays = merged.disputes.iter().any(|one| one.side == Some(Side::Stored));
                    Some(if stays { Err(Verdict::Unchanged) } else { Ok(vacating(stored)) })
                }
                (Some(RowRole::Leaves(Leaving::Dropped)), _) => Some(Err(Verdict::Unchanged)),
                (Some(RowRole::Leaves(how)), _) => {
                    row.values.set(
                        Enrollment::GRADE,
                        Grade::spelled("W").map_or(Value::Empty, Value::Grade),
                    );
                    self.tally.leaving.insert(row.row, how);
                    None
                }
                _ => None,
            };
            let Some(asked) = asked else {
                lines.push(line);
                matches.push(found);
                continue;
            };
            let late = self.since_preview(row, &found.found).filter(|_| !merged.is_settled());
            let [flag, late] =
                [found.doubt, late].map(|why| why.map(|why| self.about(row, &row.values, why)));
            leavers.push(Leaver { row: line.row, asked, flag, late, merged });
        }
        Ok(leavers)
    }

    /// Nobody holds half of a combination.
    fn part_alone(&self, row: &ImportRow, parts: &[Id], stored: Option<&Record>) -> Verdict {
        let held = stored.map_or(&[][..], |one| one.values.of(Enrollment::LINKED_SECTIONS).links());
        let Some(part) = held.iter().find(|part| parts.contains(&part.id)) else {
            return Verdict::Unchanged;
        };
        let why = "A lab or a discussion is left together with its main section, or for another. Add a row that says which.";
        let fault = self.fault(row.row, Enrollment::SECTION, part.name.given.clone(), why.into());
        Verdict::Faulty(vec![(FaultKind::Invalid, fault)])
    }
}

/// Why an enrollment keeps its seat or its grade whatever the row says, as the end of a sentence.
fn why_it_stays(how: Leaving, row: &Values, stored: &Record) -> Option<String> {
    let [given, held] = [row, &stored.values].map(|values| values.of(Enrollment::SECTION).id());
    match stored.values.of(Enrollment::GRADE).grade() {
        Some(grade) if how == Leaving::Dropped || !grade.is_withdrawal() => {
            Some(format!("has the grade {grade}, and stays"))
        }
        _ if given.zip(held).is_some_and(|(given, held)| given != held) => {
            Some("is in another section, and stays there".into())
        }
        _ => None,
    }
}

/// A drop is planned as giving up the seats and the credits, so that the rules see them free for the
/// rows after it. When it is written, the enrollment is deleted.
fn vacating(stored: &Record) -> Edit {
    let nothing = [
        (Enrollment::SECTION, Value::Empty),
        (Enrollment::LINKED_SECTIONS, Value::Empty),
        (Enrollment::CREDITS, Value::Credits(Credits(0))),
    ];
    Edit::change(stored, nothing.into())
}
