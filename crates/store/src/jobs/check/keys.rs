//! The search and sort keys that outside SQL has left stale.

use futures::FutureExt;
use registrar_domain::{Id, Kind, Shape};

use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{
        Cell, Comparison, Condition, Select, Slot, chunk_limit, log::Action, related, rows, table,
    },
    operations::write,
    queries::read,
    transaction::End,
};

/// Returns how many records had any. This changes no value, so it raises no version.
pub async fn renew(cx: &Context) -> Result<usize> {
    let mut renewed = 0;
    for kind in Kind::ALL {
        let mut after = Some(Id(0));
        while let Some(from) = after {
            let (found, last) = stale(&mut *cx.borrow().await?, cx.shape(kind), from).await?;
            if !found.is_empty() {
                renewed += repair(cx, kind, from).await?;
            }
            after = last;
        }
    }
    Ok(renewed)
}

/// Looks again under the write lock, so that no save made meanwhile gets older keys.
async fn repair(cx: &Context, kind: Kind, after: Id) -> Result<usize> {
    write::run(cx, Action::UPKEEP, move |tx| {
        async move {
            let shape = tx.shape(kind);
            let (found, _) = stale(&mut tx.db, shape, after).await?;
            let count = found.len();
            for (id, cells) in found {
                rows::set(&mut tx.db, shape, (Slot::Id, id), cells).await?;
            }
            Ok(End::Commit(count))
        }
        .boxed()
    })
    .await
}

/// A record's id, and the right cell for each key that is wrong.
type Stale = (Id, Vec<Option<Cell>>);

/// The stale ones among the next rows, and the last id that was looked at.
async fn stale(
    db: &mut Connection,
    shape @ Shape { kind, .. }: Shape,
    after: Id,
) -> Result<(Vec<Stale>, Option<Id>)> {
    let (own, slots) = (read::columns(kind), rows::slots(shape));
    let later = Condition::Compare(Slot::Id, Comparison::Above, Cell::Int(after.0));
    let select = Select {
        order: vec![(Slot::Id, false)],
        limit: Some(chunk_limit()),
        ..Select::of([&own[..], &slots].concat(), [later])
    };
    let mut rows = table(kind).select(select).rows(db).await?;
    let stored: Vec<Vec<Cell>> = rows.iter_mut().map(|row| row.split_off(own.len())).collect();
    let mut records =
        rows.into_iter().map(|row| read::bare(kind, row)).collect::<Result<Vec<_>>>()?;
    read::complete(db, shape, &mut records).await?;
    let is_key = |slot| !matches!(slot, Slot::Value(_));
    let keys = related::cells(db, shape, &Vec::from_iter(&records), is_key).await?;
    let wrong = records.iter().zip(keys).zip(stored).filter_map(|((record, keys), stored)| {
        let fix = |(right, stored): (Option<Cell>, Cell)| right.filter(|right| *right != stored);
        let cells: Vec<_> = keys.into_iter().zip(stored).map(fix).collect();
        cells.iter().any(Option::is_some).then_some((record.id, cells))
    });
    Ok((wrong.collect(), records.last().map(|record| record.id)))
}
