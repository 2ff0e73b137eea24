//! Copying a term's sections to another term.

use std::collections::HashMap;

use futures::FutureExt;
use registrar_domain::{
    Edit, Id, Kind, Link, Record, Section, Term, Value, Values, WriteKey,
    registration::Admission,
    schedule::{Copied, TermCopy},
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

pub async fn run(cx: &Context, from: Id, to: Id, key: WriteKey) -> Result<Copied> {
    write::run(cx, Action::COPY, move |tx| attempt(tx, from, to, key).boxed()).await
}

async fn attempt(tx: &mut Transaction, from: Id, to: Id, key: WriteKey) -> Result<End<Copied>> {
    match tx.batch.claim(&mut tx.db, &key, &format!("{from} {to}")).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, receipt } => {
            let (count, remarks) = receipt.split_once(' ').unwrap_or((&receipt, ""));
            let copied = Copied::new(serde_json::from_str(count)?, remarks.into(), Some(batch));
            return Ok(End::RollBack(copied));
        }
        KeyUse::Reused => {
            return Err(StoreError::refused(
                "This form has copied another term already. Open it again.",
            ));
        }
    }
    let terms = read::bare_by_ids(&mut tx.db, Kind::Terms, &[from, to]).await?;
    let term = |id| terms.iter().find(|term| term.id == id).and_then(Term::from_record);
    let Some((source, target)) = term(from).zip(term(to)).filter(|_| from != to) else {
        return Err(StoreError::refused("Choose two different terms that exist."));
    };
    let shape = tx.shape(Kind::Sections);
    let there = by_identity(of_term(&mut tx.db, shape, to).await?);
    let records = of_term(&mut tx.db, shape, from).await?;
    let originals = Vec::from_iter(records.iter().filter_map(Section::from_record));

    let (mut copy, mut copied, mut edits) = (TermCopy::new(&source, &target), vec![], vec![]);
    for record in &records {
        let lacking =
            Section::from_record(record).filter(|one| !there.contains_key(&identity(one)));
        if let Some(section) = lacking
            && let Some(changes) = copy.changes(&section, &originals)
        {
            let own = shape.editable_fields().map(|field| field.key);
            let own: Values = own.map(|key| (key, record.values.of(key).clone())).collect();
            edits.push(Edit::add(Kind::Sections, own.with(&changes)));
            copied.push(section);
        }
    }
    tx.policy.admission = Admission::Unchecked;
    apply::apply_whole(tx, edits).await?;
    link_parts(tx, to, &copied, &originals).await?;
    let (count, remarks) = (copied.len() as u64, copy.remarks());
    tx.batch.receipt = format!("{count} {remarks}");
    Ok(End::Commit(Copied::new(count, remarks, tx.batch.flush(&mut tx.db).await?)))
}

/// Has each copied lab go with the counterparts in `term` of what its original goes with.
async fn link_parts(
    tx: &mut Transaction,
    term: Id,
    copied: &[Section],
    originals: &[Section],
) -> Result<()> {
    let shape = tx.shape(Kind::Sections);
    let there = by_identity(of_term(&mut tx.db, shape, term).await?);
    let counterpart = |id: &Id| {
        let original = originals.iter().find(|original| original.id == *id)?;
        Some(Link::to(there.get(&identity(original))?.id))
    };
    let link = |part: &Section| {
        let goes_with = Value::set(part.goes_with.iter().filter_map(counterpart));
        Some(Edit::change(there.get(&identity(part))?, [(Section::GOES_WITH, goes_with)].into()))
    };
    let edits = copied.iter().filter(|part| !part.goes_with.is_empty()).filter_map(link).collect();
    apply::apply_whole(tx, edits).await
}

/// What a section is known by in any term.
fn identity(section: &Section) -> (Id, String) {
    (section.course, caseless(&section.code))
}

fn by_identity(records: Vec<Record>) -> HashMap<(Id, String), Record> {
    let keyed = |record: Record| Some((identity(&Section::from_record(&record)?), record));
    records.into_iter().filter_map(keyed).collect()
}
