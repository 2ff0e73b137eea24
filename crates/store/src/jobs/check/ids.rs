//! Ids that were given out twice, and versions that have fallen.

use diesel::{dsl::sql, prelude::*, sql_types::Bool};
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Id, Kind, Value};

use super::Damage;
use crate::{
    Result,
    database::{Connection, schema::changes},
    mapping::{
        Statement,
        log::{decode, encode},
        sequences,
    },
    operations::accounts,
    transaction::Transaction,
};

/// A record that was added under the id of a deleted one, and so took over its history.
pub struct SharedId {
    kind: Kind,
    id: Id,
    /// The row of the log that added it.
    added: i64,
    name: String,
}

impl Damage for SharedId {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>> {
        async move {
            // A restored record is added too, but never at the first version.
            let has_a_past =
                "EXISTS (SELECT 1 FROM changes earlier WHERE earlier.kind = changes.kind
                AND earlier.record_id = changes.record_id AND earlier.id < changes.id)";
            let rows = changes::table
                .filter(changes::old_values.is_null().and(changes::version.eq(1)))
                .filter(sql::<Bool>(has_a_past))
                .order(changes::id)
                .select((changes::kind, changes::record_id, changes::id, changes::name));
            let rows: Vec<(String, i64, i64, String)> = rows.load(db).await?;
            let shared = |(kind, id, added, name): (String, _, _, _)| {
                Ok(Self { kind: kind.parse()?, id: Id(id), added, name })
            };
            rows.into_iter().map(shared).collect()
        }
        .boxed()
    }

    /// Gives the deleted one a fresh id, in its own history and in the links to it until then.
    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>> {
        async move {
            let college = tx.policy.college;
            let (Self { kind, id, added, name }, db) = (self, &mut *tx.db);
            let fresh = Id(sequences::last(db, kind.slug()).await? + 1);
            sequences::raise(db, kind.slug(), fresh.0).await?;
            let earlier = |kind: Kind| changes::kind.eq(kind.slug()).and(changes::id.lt(added));
            let own = changes::table.filter(earlier(kind).and(changes::record_id.eq(id.0)));
            diesel::update(own).set(changes::record_id.eq(fresh.0)).execute(db).await?;

            for (referrer, field) in college.shape(kind).referrers() {
                let pattern = format!("%\"{}\":\"{}{id}%", field.key, if field.is_set() { "%" } else { "" });
                let rows = changes::table
                    .filter(earlier(referrer.kind))
                    .filter(changes::old_values.like(&pattern).or(changes::new_values.like(&pattern)))
                    .select((changes::id, changes::old_values, changes::new_values));
                let relink = |json: String| {
                    let mut values = decode(referrer, &json)?;
                    let links = values.get_mut(field.key).map_or(&mut [][..], Value::links_mut);
                    links.iter_mut().filter(|link| link.id == id).for_each(|link| link.id = fresh);
                    Result::<_>::Ok(encode(referrer.kind, &values))
                };
                for (row, old, new) in rows.load::<(i64, Option<String>, Option<String>)>(db).await? {
                    let sides = (
                        changes::old_values.eq(old.map(relink).transpose()?),
                        changes::new_values.eq(new.map(relink).transpose()?),
                    );
                    diesel::update(changes::table.find(row)).set(sides).execute(db).await?;
                }
            }
            let mut said = format!(
                "{name} had been given the id of a deleted {}, with its history. That one is now {}.",
                kind.singular(),
                kind.record_path(fresh)
            );
            for account in accounts::tied_to(db, kind, id).await? {
                said += &format!(" See whether the account {account} is really theirs.");
            }
            Ok(Some(said))
        }
        .boxed()
    }
}

/// Records that outside SQL has replaced with a lower version than they have had.
pub struct FallenVersions(Kind);

impl FallenVersions {
    fn highest(&self) -> String {
        let kind = self.0;
        format!(
            "(SELECT max(version) FROM changes WHERE kind = '{kind}' AND record_id = {kind}.id)"
        )
    }
}

impl Damage for FallenVersions {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>> {
        async move {
            let mut found = Vec::new();
            for kind in Kind::ALL.map(Self) {
                let fallen =
                    format!("SELECT count(*) FROM {} WHERE version < {}", kind.0, kind.highest());
                if Statement::new(diesel::sql_query(fallen)).count(db).await? > 0 {
                    found.push(kind);
                }
            }
            Ok(found)
        }
        .boxed()
    }

    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>> {
        async move {
            let (kind, highest) = (self.0, self.highest());
            let raise =
                format!("UPDATE {kind} SET version = 1 + {highest} WHERE version < {highest}");
            let raised = diesel::sql_query(raise).execute(&mut tx.db).await?;
            Ok(Some(format!(
                "Outside SQL had set back the version of {}. It is above their history again.",
                kind.counted(raised as u64)
            )))
        }
        .boxed()
    }
}
