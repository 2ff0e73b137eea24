//! Writing seats and places on waitlists that the rules have passed.

use registrar_domain::{
    Edit, Enrollment, Id, Kind, Value, Values, WaitlistEntry, registration::CourseTaken,
};

use super::apply::apply_whole;
use crate::{
    Result,
    mapping::{Condition, Slot},
    queries::read,
    transaction::Transaction,
};

/// Writes enrollments that the rules have passed. One that is stored only changes its section.
pub async fn seat(tx: &mut Transaction, seated: Vec<(Id, CourseTaken)>) -> Result<()> {
    let ids = Vec::from_iter(seated.iter().filter_map(|(_, taken)| taken.id));
    let shape = tx.shape(Kind::Enrollments);
    let stored = read::by_ids(&mut tx.db, shape, &ids).await?;
    for run in seated.chunk_by(|(_, a), (_, b)| a.id.is_none() && b.id.is_none()) {
        let mut edits = Vec::new();
        for (student, taken) in run {
            let mut values = Values::from([(
                Enrollment::SECTION,
                taken.section.map_or(Value::Empty, Value::link),
            )]);
            edits.push(match taken.id.and_then(|id| stored.get(&id)) {
                Some(stored) => Edit::change(stored, values),
                None => {
                    values.set(Enrollment::STUDENT, Value::link(*student));
                    Edit::add(Kind::Enrollments, values)
                }
            });
        }
        apply_whole(tx, edits).await?;
    }
    Ok(())
}

pub async fn wait_of(tx: &mut Transaction, student: Id, section: Id) -> Result<Vec<Id>> {
    let both = [(WaitlistEntry::STUDENT, student), (WaitlistEntry::SECTION, section)]
        .map(|(key, id)| Condition::ids(Slot::Value(key), &[id]));
    let waits = read::bare_where(&mut tx.db, Kind::Waits, Condition::All(both.into())).await?;
    Ok(waits.iter().map(|wait| wait.id).collect())
}
