//! Verifying a database, and mending what outside SQL or an earlier release has left in it.

mod accounts;
mod credits;
mod doubles;
pub mod figures;
mod ids;
mod imports;
mod keys;
mod prerequisites;
pub mod sequences;

use diesel::{dsl::sql, prelude::*, sql_types::Text};
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Kind, Role};

use crate::{
    Location, Result,
    context::{Context, write_ahead_log},
    database::{self, Connection, schema::batches},
    mapping::{log::Action, tallies},
    operations::write,
    queries::list::trigrams,
    transaction::{End, Transaction},
};

#[derive(Debug, Default, PartialEq)]
pub struct CheckReport {
    /// Damage that cannot be repaired here.
    pub problems: Vec<String>,
    /// Each other thing that was wrong, and what was done about it.
    pub mended: Vec<String>,
    /// How many records had their search and sort keys renewed.
    pub renewed: usize,
    /// Something is reading SQLite's files, so they may still hold the values of erased people.
    pub lingers: bool,
}

/// One sort of damage.
trait Damage: Sized + Send + 'static {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>>;

    /// Says what it did.
    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>>;
}

pub async fn run(cx: &Context) -> Result<CheckReport> {
    cx.actor.must(Role::administers)?;
    cx.renew_college().await?;
    let mut problems = Vec::new();
    // PostgreSQL never lets its foreign keys be broken; SQLite does, unless each program asks it not to.
    // Not from the pool: FTS5 would check the index as that connection last saw it, and find it damaged.
    let (location, patience) = (&cx.shared.location, cx.shared.settings.patience);
    if let Location::Sqlite(_) = location {
        let db = &mut *database::connect(location, patience).await?;
        let damage = "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok' UNION ALL \
                SELECT \"table\" || ' row ' || rowid || ' refers to a row of ' || parent || ' that is gone' FROM pragma_foreign_key_check";
        problems = sql::<Text>(damage).load(db).await?;
    }
    problems.extend(doubles::problems(&mut *cx.borrow().await?).await?);
    // The later steps go by ids, versions and keys, so those are put right first.
    let mut mended = Vec::from_iter(sequences::mend(cx).await?);
    mended.extend(mend::<ids::SharedId>(cx).await?);
    mended.extend(mend::<ids::FallenVersions>(cx).await?);
    let renewed = keys::renew(cx).await?;
    mended.extend(prerequisites::renew(cx).await?);
    mended.extend(mend::<accounts::WayIn>(cx).await?);
    mended.extend(mend::<credits::OldCredits>(cx).await?);
    mended.extend(mend::<imports::SelfOverwrite>(cx).await?);
    let figures = figures::renew(cx).await? as u64;
    mended.extend(
        (figures > 0).then(|| {
            format!("Renewed the GPA and credits of {}.", Kind::Students.counted(figures))
        }),
    );
    write::run(cx, Action::UPKEEP, |tx| {
        async {
            trigrams::sweep(&mut tx.db).await?;
            tallies::recount(&mut tx.db).await.map(End::Commit)
        }
        .boxed()
    })
    .await?;
    let erasures = batches::table.filter(batches::action.eq(Action::ERASE.name)).count();
    let lingers = !write_ahead_log::empty(cx).await
        && erasures.get_result::<i64>(&mut *cx.borrow().await?).await? > 0;
    Ok(CheckReport { problems, mended, renewed, lingers })
}

/// Looks without the write lock, and again under it if there is anything to mend.
async fn mend<D: Damage>(cx: &Context) -> Result<Vec<String>> {
    if D::find(&mut *cx.borrow().await?).await?.is_empty() {
        return Ok(Vec::new());
    }
    write::run(cx, Action::CHECK, |tx| {
        async {
            let mut said = Vec::new();
            for damage in D::find(&mut tx.db).await? {
                said.extend(damage.mend(tx).await?);
            }
            Ok(End::Commit(said))
        }
        .boxed()
    })
    .await
}
