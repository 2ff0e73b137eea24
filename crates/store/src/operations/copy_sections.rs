//! Copying a term's sections to another term.

use std::collections::HashSet;

use futures::FutureExt;
use registrar_domain::{
    BatchId, Edit, Id, Kind, Record, Section, Value, WriteKey, registration::Admission,
    text::caseless,
};

use super::write;
use crate::{
    Result, StoreError,
    context::Context,
    edits::apply,
    mapping::log::Action,
    queries::{read, registration::sections::of_term},
    transaction::{End, Transaction, log::KeyUse},
};

pub async fn run(cx: &Context, from: Id, to: Id, key: WriteKey) -> Result<(u64, Option<BatchId>)> {
    write::run(cx, Action::COPY, move |tx| attempt(tx, from, to, key).boxed()).await
}

async fn attempt(
    tx: &mut Transaction,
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
            return Err(StoreError::refused(
                "This form has copied another term already. Open it again.",
            ));
        }
    }
    if read::bare_by_ids(&mut tx.db, Kind::Terms, &[from, to]).await?.len() < 2 {
        return Err(StoreError::refused("Choose two different terms that exist."));
    }
    let shape = tx.shape(Kind::Sections);
    let identity = |section: &Record| {
        (
            section.values.of(Section::COURSE).id(),
            caseless(section.values.of(Section::CODE).as_str()),
        )
    };
    let there: HashSet<_> = of_term(&mut tx.db, shape, to).await?.iter().map(identity).collect();
    let copy = |section: &Record| {
        let own =
            shape.editable_fields().map(|field| (field.key, section.values.of(field.key).clone()));
        Edit::add(Kind::Sections, own.chain([(Section::TERM, Value::link(to))]).collect())
    };
    let sections = of_term(&mut tx.db, shape, from).await?;
    let edits = Vec::from_iter(
        sections.iter().filter(|section| !there.contains(&identity(section))).map(copy),
    );
    let count = edits.len() as u64;
    tx.policy.admission = Admission::Unchecked;
    apply::apply_whole(tx, edits).await?;
    tx.batch.receipt = count.to_string();
    Ok(End::Commit((count, tx.batch.flush(&mut tx.db).await?)))
}
