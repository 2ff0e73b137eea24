//! Verifying a database, and mending what outside SQL or an earlier release has left in it.

mod accounts;
mod credits;
mod ids;
mod imports;
mod keys;

use diesel::{dsl::sql, prelude::*, sql_types::Text};
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Kind, Role};

use crate::{
    Location, Result, Store,
    database::{self, Connection, schema::batches},
    list::trigrams,
    mapping::tallies,
    write::{End, Writer, log::Action},
};

#[derive(Debug, Default, PartialEq)]
pub struct Checkup {
    /// Damage that cannot be repaired here.
    pub problems: Vec<String>,
    /// Each other thing that was wrong, and what was done about it.
    pub mended: Vec<String>,
    /// How many records had their search and sort keys renewed.
    pub renewed: usize,
    /// Something is reading SQLite's files, so they may still hold the values of erased people.
    pub lingers: bool,
}

/// A [`Checkup`] in short.
#[derive(Debug, Default, PartialEq)]
pub struct Checked {
    /// Damage that cannot be repaired here.
    pub problems: Vec<String>,
    /// How many records had their keys renewed, and how many other things were mended.
    pub repaired: usize,
}

/// One sort of damage.
trait Damage: Sized + Send + 'static {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>>;

    /// Says what it did.
    fn mend(self, tx: &mut Writer) -> BoxFuture<'_, Result<Option<String>>>;
}

impl Store {
    pub async fn check(&self) -> Result<Checked> {
        let Checkup { problems, mended, renewed, .. } = self.check_up().await?;
        Ok(Checked { problems, repaired: renewed + mended.len() })
    }

    /// A repair that changes a record is in the history like any write, and can be undone.
    pub async fn check_up(&self) -> Result<Checkup> {
        self.actor.must(Role::administers)?;
        self.renew_college().await?;
        let mut problems = Vec::new();
        // PostgreSQL never lets its foreign keys be broken; SQLite does, unless each program asks it not to.
        // Not from the pool: FTS5 would check the index as that connection last saw it, and find it damaged.
        let (location, patience) = (&self.shared.location, self.shared.settings.patience);
        if let Location::Sqlite(_) = location {
            let db = &mut *database::connect(location, patience).await?;
            let damage = "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok' UNION ALL \
                SELECT \"table\" || ' row ' || rowid || ' refers to a row of ' || parent || ' that is gone' FROM pragma_foreign_key_check";
            problems = sql::<Text>(damage).load(db).await?;
        }
        // The later steps go by ids, versions and keys, so those are put right first.
        let mut mended = Vec::from_iter(self.mend_sequences().await?);
        mended.extend(self.mend::<ids::SharedId>().await?);
        mended.extend(self.mend::<ids::FallenVersions>().await?);
        let renewed = self.renew_keys().await?;
        mended.extend(self.renew_prerequisites().await?);
        mended.extend(self.mend::<accounts::WayIn>().await?);
        mended.extend(self.mend::<credits::OldCredits>().await?);
        mended.extend(self.mend::<imports::SelfOverwrite>().await?);
        let figures = self.renew_figures().await? as u64;
        mended.extend((figures > 0).then(|| {
            format!("Renewed the GPA and credits of {}.", Kind::Students.counted(figures))
        }));
        self.write(Action::UPKEEP, |tx| {
            async {
                trigrams::sweep(&mut tx.db).await?;
                tallies::recount(&mut tx.db).await.map(End::Commit)
            }
            .boxed()
        })
        .await?;
        let erasures = batches::table.filter(batches::action.eq(Action::ERASE.name)).count();
        let lingers = !self.empty_write_ahead_log().await
            && erasures.get_result::<i64>(&mut *self.borrow().await?).await? > 0;
        Ok(Checkup { problems, mended, renewed, lingers })
    }

    /// Looks without the write lock, and again under it if there is anything to mend.
    async fn mend<D: Damage>(&self) -> Result<Vec<String>> {
        if D::find(&mut *self.borrow().await?).await?.is_empty() {
            return Ok(Vec::new());
        }
        self.write(Action::CHECK, |tx| {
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
}
