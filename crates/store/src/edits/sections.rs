//! Planning what holds between a section and the records in it.

use std::collections::HashMap;

use registrar_domain::{
    Field, FieldType, Id, Kind, Problems, Reason, Record, SECTION_GIVES, TextStyle, Value,
    registration::Meetings,
};

use super::planned::Plan;
use crate::{
    Result,
    database::Connection,
    queries::{read, registration::snapshot},
};

/// Whether meetings are fit to be kept as they are. An earlier release stored some that would be refused
/// now, or read in another way, if they were typed.
pub fn are_stored_meetings(value: &Value) -> bool {
    let as_plain_text = Kind::Sections.field("meetings").and_then(|field| match field.ty {
        FieldType::Text { max_chars, .. } => {
            Some(Field { ty: FieldType::Text { max_chars, style: TextStyle::Plain }, ..*field })
        }
        _ => None,
    });
    Meetings::stored(value.as_str()).is_some()
        && as_plain_text.is_some_and(|field| field.check(value).as_ref() == Ok(value))
}

/// Gives planned records their section's course and term, and refuses those that have others.
pub async fn fill_in(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    let ids =
        Vec::from_iter(plan.iter().flatten().filter_map(|planned| planned.value("section").id()));
    let sections = read::bare_by_ids(db, Kind::Sections, &ids).await?;
    let sections: HashMap<Id, Record> =
        sections.into_iter().map(|section| (section.id, section)).collect();
    for entry in plan {
        let Ok(planned) = entry else { continue };
        let Some(section) = planned.value("section").id().and_then(|id| sections.get(&id)) else {
            continue;
        };
        let (is_new, mut problems) = (planned.changes.has("section"), Problems::new());
        for key in SECTION_GIVES {
            let is_cleared = planned.stored.is_some() && planned.changes.has(key);
            match planned.value(key) {
                Value::Empty if is_new && !is_cleared => {
                    planned.changes.set(key, section.values.of(key).clone())
                }
                given if given == section.values.of(key) => {}
                _ if is_new => {
                    problems.set("section", format!("This section is of another {key}."))
                }
                _ if planned.changes.has(key) => {
                    problems.set(
                        key,
                        format!(
                            "Section {} is of the present {key}. Clear or change the section too.",
                            section.values.of("code")
                        ),
                    );
                }
                _ => {}
            }
        }
        if !problems.is_empty() {
            *entry = Err(Reason::Invalid(problems));
        }
    }
    Ok(())
}

/// Refuses the changes to sections that would pull them from under their students.
pub fn keep_students(plan: &mut Plan, is_undo: bool) {
    for entry in plan {
        let Ok(planned) = entry else { continue };
        let Some(before) = planned.stored.as_ref().map(snapshot::seats) else { continue };
        let moved = SECTION_GIVES.into_iter().find(|key| planned.changes.has(key));
        let is_shrunk = |capacity| {
            capacity < before.enrolled && before.capacity.is_none_or(|now| capacity < now)
        };
        let problem = match moved.filter(|_| before.enrolled + before.waiting > 0) {
            Some(key) => (
                key,
                format!(
                    "A section cannot change its {key} while students are in it or wait for it."
                ),
            ),
            None if is_undo && planned.changes.of("capacity").count().is_some_and(is_shrunk) => (
                "capacity",
                "The seats that this would take away have been given to students.".into(),
            ),
            None => continue,
        };
        *entry = Err(Reason::Invalid(Problems::from([problem])));
    }
}
