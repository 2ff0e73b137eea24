//! What is kept about a user's work besides records: their preferences, and which forms they have open.

use chrono::{NaiveDateTime, TimeDelta};
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Id, Kind, Link, Name, Params, Role, SharedView};

use crate::{
    Fault, Result, Store,
    database::{
        clock,
        schema::{presence, users},
    },
    write::{End, digest, log::Action},
};

const MAX_PREFERENCES_BYTES: usize = 16_000;
/// A tab in the background may be woken only once a minute.
const PRESENCE_LASTS: TimeDelta = TimeDelta::seconds(100);
const PRESENCE_RENEWAL: TimeDelta = TimeDelta::seconds(30);

impl Store {
    /// Sets one preference, leaving those that other tabs set; an empty value removes it.
    pub async fn prefer(&self, name: String, value: String) -> Result<()> {
        self.prefer_for(self.user()?.id, name, value).await
    }

    /// The views of a kind that the others in the office share. They are among their owners' preferences.
    pub async fn shared_views(&self, kind: Kind) -> Result<Vec<SharedView>> {
        self.actor.must(Role::sees_everything)?;
        let office = Role::ALL.into_iter().filter(|role| role.sees_everything()).map(Role::as_str);
        let others = users::table.filter(
            users::role.eq_any(Vec::from_iter(office)).and(users::id.ne(self.user()?.id.0)),
        );
        let others =
            others.select((users::id, users::name, users::preferences)).order(users::name_key);
        let (mut views, prefix) = (Vec::new(), format!("{kind}.view."));
        for (id, owner, preferences) in
            others.load::<(i64, String, String)>(&mut *self.borrow().await?).await?
        {
            let (owner, all) =
                (Link { id: Id(id), name: Name::plain(owner) }, Params::parse(&preferences));
            views.extend(all.iter().filter_map(|(name, query)| {
                let name = name
                    .strip_prefix(&prefix)
                    .filter(|name| all.get(&format!("{kind}.shared.{name}")).is_some())?;
                Some(SharedView { owner: owner.clone(), name: name.into(), query: query.into() })
            }));
        }
        Ok(views)
    }

    /// For a view whose owner has left. It stays theirs.
    pub async fn stop_sharing(&self, owner: Id, kind: Kind, name: &str) -> Result<()> {
        self.actor.must(Role::administers)?;
        self.prefer_for(owner, format!("{kind}.shared.{name}"), String::new()).await
    }

    async fn prefer_for(&self, user: Id, name: String, value: String) -> Result<()> {
        let user = users::table.find(user.0);
        self.write(Action::OWN, move |tx| {
            async move {
                let stored: String = user
                    .select(users::preferences)
                    .get_result(&mut tx.db)
                    .await
                    .optional()?
                    .ok_or(Error::NotFound)?;
                let preferences = Params::parse(&stored).with(&name, value).to_string();
                if preferences.len() > MAX_PREFERENCES_BYTES {
                    return Err(Fault::refused(
                        "There is no room for more saved views. Remove some first.",
                    ));
                }
                diesel::update(user)
                    .set(users::preferences.eq(preferences))
                    .execute(&mut tx.db)
                    .await?;
                Ok(End::Commit(()))
            }
            .boxed()
        })
        .await
    }

    /// Notes that the form called `form` is open, or no longer, and says who else has one on this record.
    pub async fn attend(&self, kind: Kind, id: Id, form: &str, open: bool) -> Result<Vec<String>> {
        self.actor.must(Role::edits)?;
        let (me, now) = (self.user()?.id.0, clock::now());
        let form = digest(format!("{me} {form}"));
        let here = presence::kind
            .eq(kind.slug())
            .and(presence::record_id.eq(id.0))
            .and(presence::seen_at.gt(now - PRESENCE_LASTS));
        let rows = presence::table.inner_join(users::table).filter(here).order(users::name_key);
        let rows: Vec<(String, NaiveDateTime, i64, String)> = rows
            .select((presence::form, presence::seen_at, users::id, users::name))
            .load(&mut *self.borrow().await?)
            .await?;
        let mut others: Vec<String> = rows
            .iter()
            .filter(|(_, _, user, _)| *user != me)
            .map(|(.., name)| name.clone())
            .collect();
        others.dedup();
        if open
            && rows.iter().any(|(other, seen, ..)| *other == form && now - *seen < PRESENCE_RENEWAL)
        {
            return Ok(others);
        }
        self.write(Action::OWN, move |tx| {
            async move {
                let ended = presence::form.eq(&form).or(presence::seen_at.le(now - PRESENCE_LASTS));
                diesel::delete(presence::table.filter(ended)).execute(&mut tx.db).await?;
                if open {
                    let row = (
                        presence::form.eq(&form),
                        presence::user_id.eq(me),
                        presence::kind.eq(kind.slug()),
                        presence::record_id.eq(id.0),
                        presence::seen_at.eq(now),
                    );
                    diesel::insert_into(presence::table).values(row).execute(&mut tx.db).await?;
                }
                Ok(End::Commit(others))
            }
            .boxed()
        })
        .await
    }
}
