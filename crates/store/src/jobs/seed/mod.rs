//! Sample data, for a database that has no records.

pub mod demo;
mod generated;
pub mod living;
mod people;
mod schedule;
mod tutorial;

use futures::FutureExt;
use registrar_domain::{Base, Edit, Id, Kind, Reason, Value, Values, Version};

use crate::{
    Actor, Counts, Result, StoreError,
    context::Context,
    edits::{apply, plan::ConflictMode},
    mapping::log::Action,
    operations::write,
    queries::reports::counts::counts,
    transaction::{End, Transaction},
};

pub async fn university(cx: &Context, students: Option<u32>) -> Result<Counts> {
    write::run(cx, Action::SEED, move |tx| {
        async move {
            expect_no_records(tx).await?;
            match students {
                None => tutorial::add_university(tx).await?,
                Some(students) => generated::add_university(tx, students).await?,
            }
            let mut random = fastrand::Rng::with_seed(500);
            add(tx, Kind::Contacts, (0..500).map(|n| people::contact(&mut random, n)).collect())
                .await?;
            Ok(End::Commit(counts(&mut tx.db, &Actor::Operator).await?))
        }
        .boxed()
    })
    .await
}

/// Instructors come before departments, and those before courses, so this is a second step.
pub async fn assign_courses(tx: &mut Transaction, taught: Vec<(Id, Value)>) -> Result<()> {
    let edit = |(id, courses)| Edit {
        base: Some(Base { id, version: Version::FIRST }),
        ..Edit::add(Kind::Instructors, Values::from([("courses", courses)]))
    };
    let results =
        apply::apply(tx, taught.into_iter().map(edit).collect(), ConflictMode::STRICT).await?;
    results.into_iter().try_for_each(|result| result.map(drop).map_err(unsound))
}

/// Sample records pass the same checks as any others.
async fn add(tx: &mut Transaction, kind: Kind, all: Vec<Values>) -> Result<Vec<Id>> {
    let added = apply::add_all(tx, kind, all).await?.into_iter();
    added.map(|id| id.map_err(unsound)).collect()
}

fn unsound(why: Reason) -> StoreError {
    StoreError::refused(format!(
        "These records do not fit this college's fields or grading scale. {}",
        why.in_words()
    ))
}

fn texts<const N: usize>(pairs: [(&'static str, &str); N]) -> Values {
    pairs.into_iter().map(|(key, text)| (key, Value::text(text))).collect()
}

fn yes_or_no(is_so: bool) -> &'static str {
    if is_so { "Yes" } else { "No" }
}

pub async fn expect_no_records(tx: &mut Transaction) -> Result<()> {
    let counts = counts(&mut tx.db, &Actor::Operator).await?;
    if counts.is_empty() {
        return Ok(());
    }
    Err(StoreError::refused(format!(
        "This needs a database with no records, and this one has {counts}. Nothing was changed."
    )))
}
