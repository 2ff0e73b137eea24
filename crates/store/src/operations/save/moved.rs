//! Stops a grade whose enrollment was moved while it was being typed, and a move whose enrollment was
//! graded meanwhile. No conflict policy lets these through: the grade would go to the wrong student.

use std::collections::HashMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Base, Edit, Kind, Reason, Record, Values, Version};

use crate::{
    Result,
    database::{Connection, schema::changes},
    mapping::log::decode,
    queries::{access, history, read},
    transaction::Transaction,
};

/// The positions of the edits whose [`Edit::premises`] no longer hold, each with what became of it.
pub(super) async fn stopped_by_moves(
    tx: &mut Transaction,
    edits: &[Edit],
) -> Result<Vec<(usize, Reason)>> {
    let at_stake = edits.iter().enumerate().filter_map(|(at, edit)| {
        let base = edit.base.filter(|base| base.version != Version::ANY)?;
        Some((at, base, edit.premises())).filter(|(.., premises)| !premises.is_empty())
    });
    let at_stake = Vec::from_iter(at_stake);
    let (kind, mut stopped) = (Kind::Enrollments, Vec::new());
    let ids = Vec::from_iter(at_stake.iter().map(|(_, base, _)| base.id));
    let stored = read::bare_by_ids(&mut tx.db, kind, &ids).await?;
    let stored: HashMap<_, _> = stored.iter().map(|one| (one.id, one)).collect();
    for (at, base, premises) in at_stake {
        let Some(now) = stored.get(&base.id).filter(|now| now.version > base.version) else {
            continue;
        };
        let then = values_at(&mut tx.db, now, base).await?;
        if then.is_some_and(|then| premises.iter().all(|key| then.of(key) == now.values.of(key))) {
            continue;
        }
        tx.policy.actor.must(|role| role.changes_some_of(kind))?;
        // One that has left an instructor's courses is as good as deleted to them.
        let visible = access::visible(&tx.policy.actor, &mut tx.db, kind, &[base.id]).await?;
        let shape = tx.shape(kind);
        let now = read::by_ids(&mut tx.db, shape, &visible).await?.remove(&base.id);
        stopped.push((at, now.map_or(Reason::Gone, Reason::Stale)));
    }
    Ok(stopped)
}

/// `None` if the log cannot tell, because outside SQL or an erasure has left a gap in it.
async fn values_at(db: &mut Connection, now: &Record, then: Base) -> Result<Option<Values>> {
    let later = history::of_records(now.kind, &[now.id])
        .filter(changes::version.ge(then.version.0))
        .order(changes::id.desc())
        .select((changes::version, changes::old_values, changes::new_values.is_not_null()));
    let (mut values, mut versions) = (now.values.clone(), 0);
    for (version, old, is_new) in later.load::<(i64, Option<String>, bool)>(db).await? {
        if is_new && version == then.version.0 {
            break;
        }
        versions += i64::from(is_new);
        values = values.with(&decode(now.kind.into(), old.as_deref().unwrap_or("{}"))?);
    }
    Ok((versions == now.version.0 - then.version.0).then_some(values))
}
