//! The part of a pass that takes the rows of a roster whose students have dropped or withdrawn.

use registrar_domain::{
    Credits, Date, Edit, Enrollment, Grade, Id, ImportRow, Record, RowFault, Value, Values,
};
use registrar_sheets::{Leaving, Line};

use super::Run;
use crate::{
    Result,
    database::Connection,
    jobs::import::{
        fault_kind::FaultKind,
        found::{Found, Match, differences},
        merging::{LeavingRow, MergedRow, Side, ThreeWayMerge},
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
        for (mut line, mut found) in std::mem::take(lines).into_iter().zip(std::mem::take(matches))
        {
            let context = self.roster.context(line.row.row);
            let section = |stored: &Record| stored.values.of(Enrollment::SECTION).id();
            // The file would take a graded enrollment out of its section.
            let kept = |stored: &Record| {
                let grade = stored.values.of(Enrollment::GRADE).grade();
                let (how, _) = context.leaves(section(stored))?;
                Some((how, grade.filter(|grade| !grade.is_withdrawal())?))
            };
            if matches!(&found.found, Found::One(stored) if kept(stored).is_none() && context.is_of_another_row(section(stored)))
            {
                found = Found::None.into();
            }
            let stored = if let Found::One(stored) = &found.found { Some(stored) } else { None };
            let (row, mut merged) = (&mut line.row, MergedRow::default());
            if let Some(stored) = stored {
                self.remark_on_kept_w(row, context.day, stored);
                // A change of section may be as outdated as the drop that it starts with.
                if let Some((how, day)) = context.leaves(section(stored))
                    && stored.values.of(Enrollment::GRADE).is_empty()
                {
                    let said = self.leaving_row(row, how, day);
                    merged = merging.outdated_row(db, self.shape, &said, stored).await?;
                }
            }
            let asked = match (self.roster.role(row.row).cloned(), stored) {
                (role, Some(stored)) if merged.disputed.is_some() => {
                    if let Some(RowRole::SomeParts { .. }) = role {
                        self.roster.keep_other_parts(&mut row.values, stored);
                    }
                    self.matched.push(row.row);
                    let edit = Edit::change(stored, differences(&row.values, stored));
                    Some(unless_kept(&merged, edit))
                }
                _ if matches!(found.found, Found::Several) => None,
                (_, Some(stored)) if let Some((how, grade)) = kept(stored) => {
                    let (name, how) = (stored.name(), how.word());
                    let said = format!(
                        "{name} has the grade {grade}, and stays in the section that is marked {how}."
                    );
                    self.tally.remark("kept seats", row.row, &said);
                    Some(Err(Verdict::Unchanged))
                }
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
                    let said = self.leaving_row(row, Leaving::Dropped, context.day);
                    merged = merging.dropped_row(db, self.shape, &said, stored).await?;
                    self.tally.leaving.insert(row.row, Leaving::Dropped);
                    self.matched.push(row.row);
                    Some(unless_kept(&merged, vacating(stored)))
                }
                (Some(RowRole::Leaves(Leaving::Dropped)), None) => {
                    let said = self.leaving_row(row, Leaving::Dropped, context.day);
                    merged = merging.dropped_nothing(db, &said).await?;
                    Some(Err(Verdict::Unchanged))
                }
                (Some(RowRole::Leaves(Leaving::Dropped)), _) => Some(Err(Verdict::Unchanged)),
                (Some(RowRole::Leaves(how)), _) => {
                    row.values.set(Enrollment::GRADE, Value::Grade(Grade::WITHDRAWAL));
                    self.tally.leaving.insert(row.row, how);
                    let ungraded = stored.filter(|one| one.values.of(Enrollment::GRADE).is_empty());
                    if let Some(stored) = ungraded {
                        let said = self.leaving_row(row, how, context.day);
                        merged = merging.outdated_row(db, self.shape, &said, stored).await?;
                    }
                    ungraded.filter(|_| merged.disputed.is_some()).map(|stored| {
                        self.matched.push(row.row);
                        unless_kept(&merged, Edit::change(stored, differences(&row.values, stored)))
                    })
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

    /// A status takes no grade away, even where it is later than a withdrawal.
    fn remark_on_kept_w(&mut self, row: &ImportRow, day: Option<Date>, stored: &Record) {
        let has_w = stored.values.of(Enrollment::GRADE).grade().is_some_and(Grade::is_withdrawal);
        let stays = !matches!(
            self.roster.role(row.row),
            Some(RowRole::Leaves(_) | RowRole::LeavesParts(_))
        ) && row.values.of(Enrollment::GRADE).is_empty();
        if has_w && stays && day > stored.values.of(Enrollment::WITHDRAWN_ON).date() {
            let said = format!(
                "It has the student enrolled, but {} has a W, which stays. Clear that grade to enroll them again.",
                stored.name()
            );
            self.tally.remark("kept seats", row.row, &said);
        }
    }

    fn leaving_row(&self, row: &ImportRow, how: Leaving, day: Option<Date>) -> LeavingRow {
        LeavingRow { row: row.row, how, day, values: self.fixed.with(&row.values) }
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

/// The edit, unless a dispute over it is settled for what is stored.
fn unless_kept(merged: &MergedRow, edit: Edit) -> Result<Edit, Verdict> {
    let stays = merged.disputes.iter().any(|one| one.side == Some(Side::Stored));
    if stays { Err(Verdict::Unchanged) } else { Ok(edit) }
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
