//! What holds between a section and the records in it; finding one by its code; and copying a term's.

use std::collections::{HashMap, HashSet};

use futures::FutureExt;
use registrar_domain::{
    BatchId, Edit, Field, FieldType, Id, Kind, Link, Problems, Reason, Record, SECTION_GIVES,
    Shape, TextStyle, Value, Values, WriteKey,
    registration::Meetings,
    text::{caseless, shortened},
};

use crate::{
    Context, Fault, Result,
    database::Connection,
    edits::planned::Plan,
    mapping::{Condition, Slot, chunk_size},
    operations::write::{self, End, Writer},
    queries::read::{self, numbers},
    steps::{admission::Admission, waitlist},
    transaction::log::{Action, KeyUse},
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
        let Some(before) = planned.stored.as_ref().map(super::seats) else { continue };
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

/// For each record whose `section` is still the text of a code: the one section that has that code in
/// the record's course and term, with that term; or why there is none.
pub async fn by_codes(
    db: &mut Connection,
    all: &[Values],
) -> Result<Vec<Option<Result<(Link, Value), String>>>> {
    let coded = all.iter().filter(|values| !values.of("section").as_str().is_empty());
    let courses = Vec::from_iter(HashSet::<Id>::from_iter(
        coded.filter_map(|values| values.of("course").id()),
    ));
    let mut of_course: HashMap<Option<Id>, Vec<Record>> = HashMap::new();
    for chunk in courses.chunks(chunk_size()) {
        for section in
            read::bare_where(db, Kind::Sections, Condition::ids(Slot::Value("course"), chunk))
                .await?
        {
            of_course.entry(section.values.of("course").id()).or_default().push(section);
        }
    }
    let find = |values: &Values| {
        let (code, term) = (
            Some(values.of("section").as_str()).filter(|code| !code.is_empty())?,
            values.of("term"),
        );
        let sections = of_course.get(&values.of("course").id()).into_iter().flatten();
        let sections =
            sections.filter(|section| term.is_empty() || section.values.of("term") == term);
        let having = |is_same: fn(&str, &str) -> bool| {
            Vec::from_iter(
                sections
                    .clone()
                    .filter(|section| is_same(section.values.of("code").as_str(), code)),
            )
        };
        // A spreadsheet makes 1 of 01.
        let found =
            Some(having(|a, b| caseless(a) == caseless(b))).filter(|found| !found.is_empty());
        let code = shortened(code, 40);
        Some(match found.unwrap_or_else(|| having(numbers::are_alike))[..] {
            [one] => Ok((one.link(), one.values.of("term").clone())),
            [] if term.is_empty() => Err(format!("This course has no section “{code}”.")),
            [] => Err(format!("This course has no section “{code}” in this term.")),
            _ => Err(format!(
                "This course has several sections “{code}”. Give the term, and the code in full."
            )),
        })
    };
    Ok(all.iter().map(find).collect())
}

pub async fn of_term(db: &mut Connection, shape: Shape, term: Id) -> Result<Vec<Record>> {
    let mut sections =
        read::bare_where(db, Kind::Sections, Condition::ids(Slot::Value("term"), &[term])).await?;
    sections.sort_by_key(|section| section.id);
    read::complete(db, shape, &mut sections).await?;
    Ok(sections)
}

pub async fn copy_sections(
    cx: &Context,
    from: Id,
    to: Id,
    key: WriteKey,
) -> Result<(u64, Option<BatchId>)> {
    write::run(cx, Action::COPY, move |tx| copy_sections_in(tx, from, to, key).boxed()).await
}

async fn copy_sections_in(
    tx: &mut Writer,
    from: Id,
    to: Id,
    key: WriteKey,
) -> Result<End<(u64, Option<BatchId>)>> {
    match tx.batch.claim(&mut tx.db, &key, &format!("{from} {to}")).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, receipt } => {
            return Ok(End::RollBack((serde_json::from_str(&receipt)?, Some(batch))));
        }
        KeyUse::Reused => {
            return Err(Fault::refused(
                "This form has copied another term already. Open it again.",
            ));
        }
    }
    if read::bare_by_ids(&mut tx.db, Kind::Terms, &[from, to]).await?.len() < 2 {
        return Err(Fault::refused("Choose two different terms that exist."));
    }
    let shape = tx.shape(Kind::Sections);
    let identity = |section: &Record| {
        (section.values.of("course").id(), caseless(section.values.of("code").as_str()))
    };
    let there: HashSet<_> = of_term(&mut tx.db, shape, to).await?.iter().map(identity).collect();
    let copy = |section: &Record| {
        let own =
            shape.editable_fields().map(|field| (field.key, section.values.of(field.key).clone()));
        Edit::add(Kind::Sections, own.chain([("term", Value::link(to))]).collect())
    };
    let sections = of_term(&mut tx.db, shape, from).await?;
    let edits = Vec::from_iter(
        sections.iter().filter(|section| !there.contains(&identity(section))).map(copy),
    );
    let count = edits.len() as u64;
    tx.rules.admission = Admission::Unchecked;
    waitlist::apply_whole(tx, edits).await?;
    tx.batch.receipt = count.to_string();
    Ok(End::Commit((count, tx.batch.flush(&mut tx.db).await?)))
}
