//! What is kept about a user's work besides records: their preferences, and which forms they have open.

use chrono::{NaiveDateTime, TimeDelta};
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Id, Kind, Link, Name, Params, Role, SharedView};

use crate::{
    Result, StoreError,
    context::Context,
    database::{
        clock,
        schema::{presence, users},
    },
    mapping::log::Action,
    operations::write,
    tokens::digest,
    transaction::End,
};

const MAX_PREFERENCES_BYTES: usize = 16_000;
/// A tab in the background may be woken only once a minute.
const PRESENCE_LASTS: TimeDelta = TimeDelta::seconds(100);
const PRESENCE_RENEWAL: TimeDelta = TimeDelta::seconds(30);

pub async fn prefer(cx: &Context, name: String, value: String) -> Result<()> {
    prefer_for(cx, cx.user()?.id, name, value).await
}

pub async fn shared_views(cx: &Context, kind: Kind) -> Result<Vec<SharedView>> {
    cx.actor.must(Role::sees_everything)?;
    let office = Role::ALL.into_iter().filter(|role| role.sees_everything()).map(Role::as_str);
    let others = users::table
        .filter(users::role.eq_any(Vec::from_iter(office)).and(users::id.ne(cx.user()?.id.0)));
    let others = others.select((users::id, users::name, users::preferences)).order(users::name_key);
    let (mut views, prefix) = (Vec::new(), format!("{kind}.view."));
    for (id, owner, preferences) in
        others.load::<(i64, String, String)>(&mut *cx.borrow().await?).await?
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

pub async fn stop_sharing(cx: &Context, owner: Id, kind: Kind, name: &str) -> Result<()> {
    cx.actor.must(Role::administers)?;
    prefer_for(cx, owner, format!("{kind}.shared.{name}"), String::new()).await
}

async fn prefer_for(cx: &Context, user: Id, name: String, value: String) -> Result<()> {
    let user = users::table.find(user.0);
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let stored: String = user
                .select(users::preferences)
                .get_result(&mut tx.db)
                .await
                .optional()?
                .ok_or(Error::NotFound)?;
            let preferences = Params::parse(&stored).with(&name, value).to_string();
            if preferences.len() > MAX_PREFERENCES_BYTES {
                return Err(StoreError::refused(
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

pub async fn attend(
    cx: &Context,
    kind: Kind,
    id: Id,
    form: &str,
    open: bool,
) -> Result<Vec<String>> {
    cx.actor.must(Role::edits)?;
    let (me, now) = (cx.user()?.id.0, clock::now());
    let form = digest(format!("{me} {form}"));
    let here = presence::kind
        .eq(kind.slug())
        .and(presence::record_id.eq(id.0))
        .and(presence::seen_at.gt(now - PRESENCE_LASTS));
    let rows = presence::table.inner_join(users::table).filter(here).order(users::name_key);
    let rows: Vec<(String, NaiveDateTime, i64, String)> = rows
        .select((presence::form, presence::seen_at, users::id, users::name))
        .load(&mut *cx.borrow().await?)
        .await?;
    let mut others: Vec<String> =
        rows.iter().filter(|(_, _, user, _)| *user != me).map(|(.., name)| name.clone()).collect();
    others.dedup();
    if open && rows.iter().any(|(other, seen, ..)| *other == form && now - *seen < PRESENCE_RENEWAL)
    {
        return Ok(others);
    }
    write::run(cx, Action::OWN, move |tx| {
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
