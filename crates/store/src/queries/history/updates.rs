//! Which of the records on an open page have changed since it read them.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, Id, Kind, LatestRecord, OwnChange};

use crate::{
    Result,
    context::Context,
    database::schema::{batches, changes},
    mapping::log::Action,
    queries::{access, history, read},
};

/// The most records that one call of [`since`] looks at: more than a page holds.
const MAX_KNOWN: usize = 1_000;
/// A record with more changes than this since it was read is taken to have other people's.
const MAX_OWN: i64 = 20;

pub async fn since(cx: &Context, kind: Kind, known: &[Base]) -> Result<Vec<LatestRecord>> {
    let db = &mut *cx.borrow().await?;
    let known = &known[..known.len().min(MAX_KNOWN)];
    let ids: Vec<Id> = known.iter().map(|base| base.id).collect();
    let visible = access::visible(&cx.actor, db, kind, &ids).await?;
    let (mut stored, role) = (read::by_ids(db, cx.shape(kind), &visible).await?, cx.actor.role()?);
    let mut updates = Vec::new();
    for base in known {
        let mut record = stored.remove(&base.id);
        if record.as_ref().is_none_or(|record| record.version != base.version) {
            let named = updates.len() < 20 && role.sees_history(kind) && visible.contains(&base.id);
            let by =
                if named { history::changed_by(db, cx.shape(kind), *base).await? } else { None };
            record
                .iter_mut()
                .for_each(|record| cx.actor.redact(cx.shape(kind), &mut record.values));
            updates.push(LatestRecord { id: base.id, record, by });
        }
    }
    Ok(updates)
}

/// Those of the records that nobody but the actor has changed since they were read.
pub async fn own_since(cx: &Context, kind: Kind, known: &[Base]) -> Result<Vec<(Id, OwnChange)>> {
    let db = &mut *cx.borrow().await?;
    let known = &known[..known.len().min(MAX_KNOWN)];
    let ids: Vec<Id> = known.iter().map(|base| base.id).collect();
    let visible = access::visible(&cx.actor, db, kind, &ids).await?;
    let (stored, mut own) = (read::by_ids(db, cx.shape(kind), &visible).await?, Vec::new());
    for base in known {
        let Some(now) = stored.get(&base.id).map(|record| record.version.0) else { continue };
        let later = history::of_record(kind, base.id).filter(changes::version.gt(base.version.0));
        let later: Vec<i64> = later.select(changes::batch_id).limit(MAX_OWN).load(db).await?;
        // Outside SQL raises the version too, and leaves nothing in the log.
        let is_all_logged = usize::try_from(now.saturating_sub(base.version.0)) == Ok(later.len());
        if later.is_empty() || !is_all_logged {
            continue;
        }
        let writes = batches::table.filter(batches::id.eq_any(later));
        let writes: Vec<(String, String)> =
            writes.select((batches::actor, batches::action)).load(db).await?;
        if writes.iter().all(|(actor, _)| *actor == cx.actor.name()) {
            let are_undos = writes.iter().all(|(_, action)| action == Action::UNDO.name);
            own.push((base.id, if are_undos { OwnChange::Undo } else { OwnChange::Edit }));
        }
    }
    Ok(own)
}
