//! Which of the records on an open page have changed since it read them.

use registrar_domain::{Base, Id, Kind, LatestRecord};

use crate::{
    Result,
    context::Context,
    queries::{access, history, read},
};

/// The most records that one call of [`since`] looks at: more than a page holds.
const MAX_KNOWN: usize = 1_000;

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
