//! A merge copies one person's values into the other's records. Where those have given them up since,
//! their history still has them, and erasing that person takes them out of it.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, College, Id, Kind, Person};

use super::held::{HELD, ever_held_by};
use crate::{
    Result,
    database::{Connection, schema::changes},
    edits::import_bases::forget_bases,
    mapping::chunk_size,
    queries::history::{self, merges},
};

/// One side of a change, as the log stores it.
type Texts = BTreeMap<String, String>;

#[derive(Clone, PartialEq)]
struct Row {
    id: i64,
    batch: BatchId,
    name: String,
    old: Option<Texts>,
    new: Option<Texts>,
}

/// `batches` are those of the person's own changes that may be merges. Returns those that it rewrote.
pub async fn take_out(
    db: &mut Connection,
    college: &'static College,
    person: (Kind, Id),
    batches: BTreeSet<BatchId>,
) -> Result<BTreeSet<BatchId>> {
    let mut rewritten = BTreeSet::new();
    // A record that was merged on while it had copies has passed on just those.
    let mut open: Vec<(BatchId, Option<Texts>)> =
        batches.into_iter().map(|batch| (batch, None)).collect();
    while let Some((batch, passed_on)) = open.pop() {
        let Some(merge) = merges::behind(db, batch).await?.filter(|merge| merge.is_forward) else {
            continue;
        };
        let sides = [(merge.kind, merge.into), (merge.kind, merge.from)];
        if passed_on.is_none() && !sides.contains(&person) {
            continue;
        }
        let edits = changes::table
            .filter(changes::batch_id.eq(batch.0))
            .filter(changes::old_values.is_not_null().and(changes::new_values.is_not_null()))
            .select((changes::id, changes::kind, changes::record_id));
        for (row, kind, id) in edits.load::<(i64, String, i64)>(db).await? {
            let record @ (kind, id) = (kind.parse::<Kind>()?, Id(id));
            // Of two enrollments or permits that clash, either may have been filled in from the other.
            let may_clash = matches!(kind, Kind::Enrollments | Kind::Permits);
            if record == person || record != sides[0] && !may_clash {
                continue;
            }
            let mut log = log_of(db, kind, id).await?;
            let Some(at) = log.iter().position(|one| one.id == row) else { continue };
            let (before, mut copies) = (log.clone(), log[at].new.clone().unwrap_or_default());
            copies.retain(|key, text| {
                !text.is_empty()
                    && college.shape(kind).any_field(key).is_some_and(|one| one.target().is_none())
                    && passed_on.as_ref().is_none_or(|texts| texts.get(key) == Some(&*text))
            });
            let mut named_until = at;
            for (key, copy) in &copies {
                let Some(last) = without_copy(db, &mut log[at..], key, copy).await? else {
                    continue;
                };
                let deletes = log[at..=at + last].iter().filter(|row| row.new.is_none());
                let texts = Texts::from([(key.clone(), copy.clone())]);
                open.extend(deletes.map(|row| (row.batch, Some(texts.clone()))));
                if [Person::LAST_NAME, Person::FIRST_NAME].contains(&key.as_str()) {
                    named_until = named_until.max(at + last);
                }
            }
            if named_until > at {
                rename(db, record, &mut log, at..named_until).await?;
            }
            if log != before {
                // A file may have repeated the copies.
                forget_bases(db, kind, &[id.0]).await?;
            }
            for (row, _) in log.iter().zip(&before).filter(|(now, before)| now != before) {
                save(db, row).await?;
                rewritten.insert(row.batch);
            }
        }
    }
    Ok(rewritten)
}

/// Makes a log that starts with a merge read as if that had left the field alone, and says how far
/// that reached. `None` if the record has the copy to this day: it is then its own.
async fn without_copy(
    db: &mut Connection,
    log: &mut [Row],
    key: &str,
    copy: &str,
) -> Result<Option<usize>> {
    let text = |side: &Option<Texts>| side.as_ref()?.get(key).cloned();
    let own = text(&log[0].old).unwrap_or_default();
    let back = log.iter().position(|row| text(&row.new).as_ref() == Some(&own));
    let is_held = log.iter().rev().find_map(|row| text(&row.new)).as_deref() == Some(copy);
    let last_seen = || log.iter().rposition(|row| text(&row.old).as_deref() == Some(copy));
    let Some(last) = back.or_else(|| last_seen().filter(|_| !is_held)) else { return Ok(None) };
    // Whatever was made of the copy before the merge was undone, was undone too.
    let is_undone =
        merges::behind(db, log[last].batch).await?.is_some_and(|merge| !merge.is_forward);
    for Row { old, new, .. } in &mut log[..=last] {
        for text in old.iter_mut().chain(new.iter_mut()).filter_map(|side| side.get_mut(key)) {
            if is_undone || text == copy {
                text.clone_from(&own);
            }
        }
        if let (Some(old), Some(new)) = (old, new)
            && old.get(key) == new.get(key)
        {
            old.remove(key);
            new.remove(key);
        }
    }
    Ok(Some(last))
}

/// Gives a stretch of a person's log their own name, and so their enrollments and waits of that time.
async fn rename(
    db: &mut Connection,
    (kind, id): (Kind, Id),
    log: &mut [Row],
    stretch: Range<usize>,
) -> Result<()> {
    let own = log[stretch.start.checked_sub(1).unwrap_or(stretch.end)].name.clone();
    let meanwhile = log[stretch.start].id..log[stretch.end].id;
    let copied: BTreeSet<String> =
        log[stretch].iter_mut().map(|row| std::mem::replace(&mut row.name, own.clone())).collect();
    for (held, word) in HELD.into_iter().filter(|_| kind == Kind::Students) {
        for chunk in ever_held_by(db, held, id).await?.chunks(chunk_size()) {
            let rows = history::of_records(held, chunk).select((changes::id, changes::name));
            for (row, name) in rows.load::<(i64, String)>(db).await? {
                let course =
                    copied.iter().find_map(|copy| name.strip_prefix(&format!("{copy} {word} ")));
                if let Some(course) = course.filter(|_| meanwhile.contains(&row)) {
                    let renamed = changes::name.eq(format!("{own} {word} {course}"));
                    diesel::update(changes::table.find(row)).set(renamed).execute(db).await?;
                }
            }
        }
    }
    Ok(())
}

async fn log_of(db: &mut Connection, kind: Kind, id: Id) -> Result<Vec<Row>> {
    let rows = history::of_records(kind, &[id]).order(changes::id).select((
        changes::id,
        changes::batch_id,
        changes::name,
        changes::old_values,
        changes::new_values,
    ));
    let rows = rows.load::<(i64, i64, String, Option<String>, Option<String>)>(db).await?;
    let texts = |json: Option<String>| json.map(|json| serde_json::from_str(&json)).transpose();
    rows.into_iter()
        .map(|(id, batch, name, old, new)| {
            Ok(Row { id, batch: BatchId(batch), name, old: texts(old)?, new: texts(new)? })
        })
        .collect()
}

async fn save(db: &mut Connection, Row { id, name, old, new, .. }: &Row) -> Result<()> {
    let json = |side: &Option<Texts>| side.as_ref().map(serde_json::to_string).transpose();
    let columns = (
        changes::name.eq(name.clone()),
        changes::old_values.eq(json(old)?),
        changes::new_values.eq(json(new)?),
    );
    diesel::update(changes::table.find(*id)).set(columns).execute(db).await?;
    Ok(())
}
