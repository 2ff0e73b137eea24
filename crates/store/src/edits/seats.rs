//! Writing seats and places on waitlists that the rules have passed.

use registrar_domain::{
    Edit, Enrollment, Grade, Id, Kind, Link, Value, Values,
    registration::{CourseTaken, Overridden, Wait},
};

use super::{apply::apply, plan::ConflictMode};
use crate::{Result, StoreError, queries::read, transaction::Transaction};

/// Writes each student's enrollment, and returns their ids. One that is stored changes only its sections and
/// its credits.
pub async fn seat(tx: &mut Transaction, seated: Vec<(Id, CourseTaken)>) -> Result<Vec<Id>> {
    let row = |(student, taken): (Id, CourseTaken)| {
        let mut values = wanted(student, taken.section, &taken.linked_sections);
        values.set(Enrollment::CREDITS, Value::Credits(taken.credits));
        (taken.id, values)
    };
    write(tx, Kind::Enrollments, seated.into_iter().map(row).collect()).await
}

/// As [`seat`], for one student's waits. A new one joins the end of the line.
pub async fn wait(tx: &mut Transaction, student: Id, waits: Vec<Wait>) -> Result<Vec<Id>> {
    let row = |wait: Wait| {
        let mut values = wanted(student, Some(wait.section), &wait.linked_sections);
        values.set(Enrollment::CREDITS, wait.credits.map_or(Value::Empty, Value::Credits));
        (wait.id, values)
    };
    write(tx, Kind::Waits, waits.into_iter().map(row).collect()).await
}

pub async fn withdraw(tx: &mut Transaction, enrollments: Vec<Id>) -> Result<()> {
    let row = |id| (Some(id), Values::from([(Enrollment::GRADE, Value::Grade(Grade::WITHDRAWAL))]));
    write(tx, Kind::Enrollments, enrollments.into_iter().map(row).collect()).await.map(drop)
}

/// Has the history say which rules this write's change of a record overrode, if any, and why.
pub async fn note_overrides(
    tx: &mut Transaction,
    kind: Kind,
    record: Id,
    overridden: &[Overridden],
) -> Result<()> {
    let Some(remarks) = Overridden::in_history(overridden) else { return Ok(()) };
    tx.batch.annotate(&mut tx.db, kind, record, &remarks).await
}

fn wanted(student: Id, section: Option<Id>, linked: &[Id]) -> Values {
    Values::from([
        (Enrollment::STUDENT, Value::link(student)),
        (Enrollment::SECTION, section.map_or(Value::Empty, Value::link)),
        (Enrollment::LINKED_SECTIONS, Value::set(linked.iter().copied().map(Link::to))),
    ])
}

/// Changes the records that have an id, and adds the others. Nobody is there to be asked for a required
/// field of the college's own, so that stays blank.
async fn write(
    tx: &mut Transaction,
    kind: Kind,
    rows: Vec<(Option<Id>, Values)>,
) -> Result<Vec<Id>> {
    let (shape, ids) = (tx.shape(kind), Vec::from_iter(rows.iter().filter_map(|(id, _)| *id)));
    let stored = read::by_ids(&mut tx.db, shape, &ids).await?;
    let mut written = Vec::new();
    // A change may give up the key that the next record takes, so each is written by itself.
    for run in rows.chunk_by(|(one, _), (next, _)| one.is_none() && next.is_none()) {
        let mut edits = Vec::new();
        for (id, values) in run.iter().cloned() {
            edits.push(match id.and_then(|id| stored.get(&id)) {
                Some(stored) => Edit::change(stored, values),
                None => Edit::add(kind, values),
            });
        }
        for result in apply(tx, edits, ConflictMode::Reversal).await? {
            written
                .push(result.map_err(|reason| StoreError::refused(reason.in_words()))?.record.id);
        }
    }
    Ok(written)
}
