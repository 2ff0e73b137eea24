//! How each account signs in: by a password, through the college's provider, or both.

use std::collections::BTreeMap;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Id, Role};

use super::{passwords::NONE, secrets::SIGN_IN};
use crate::{
    Result, StoreError,
    context::Context,
    database::{
        Connection,
        schema::{secrets, users},
    },
    mapping::log::Action,
    operations::write,
    transaction::End,
};

#[derive(Clone, Debug, Default, PartialEq, Queryable, Selectable)]
#[diesel(table_name = users)]
pub struct SignInMethods {
    #[diesel(select_expression = users::password_hash.ne(NONE))]
    #[diesel(select_expression_type = diesel::dsl::NotEq<users::password_hash, &'static str>)]
    pub has_password: bool,
    /// By which the provider may claim it.
    pub email: Option<String>,
    /// The provider at which someone has claimed it.
    pub issuer: Option<String>,
    /// The address that they had then.
    pub linked_email: Option<String>,
}

/// The default is nobody.
#[derive(Default, AsChangeset)]
#[diesel(table_name = users, treat_none_as_null = true)]
pub struct Linked {
    pub issuer: Option<String>,
    pub subject: Option<String>,
    pub linked_email: Option<String>,
}

pub async fn by_account(cx: &Context) -> Result<BTreeMap<Id, SignInMethods>> {
    cx.actor.must(Role::administers)?;
    let all = users::table.select((users::id, SignInMethods::as_select()));
    let all: Vec<(i64, SignInMethods)> = all.load(&mut *cx.borrow().await?).await?;
    Ok(all.into_iter().map(|(id, ways)| (Id(id), ways)).collect())
}

pub async fn own(cx: &Context) -> Result<SignInMethods> {
    let own = users::table.find(cx.user()?.id.0).select(SignInMethods::as_select());
    Ok(own.get_result(&mut *cx.borrow().await?).await?)
}

pub async fn unlink_all(cx: &Context, issuer: &str) -> Result<usize> {
    let theirs = users::table.filter(users::issuer.eq(issuer.to_owned()));
    write::run(cx, Action::ACCOUNTS, move |tx| {
        async move {
            let db = &mut *tx.db;
            let owned = secrets::user_id.eq_any(theirs.clone().select(users::id.nullable()));
            let sign_ins = secrets::table.filter(owned.and(secrets::purpose.eq(SIGN_IN)));
            diesel::delete(sign_ins).execute(db).await?;
            Ok(End::Commit(diesel::update(theirs).set(Linked::default()).execute(db).await?))
        }
        .boxed()
    })
    .await
}

/// It may have been claimed by the wrong person, so its sign-ins, tokens and links all end. Returns how
/// many accounts have this id.
pub async fn unlink(db: &mut Connection, account: Id) -> Result<usize> {
    diesel::delete(secrets::table.filter(secrets::user_id.eq(account.0))).execute(db).await?;
    Ok(diesel::update(users::table.find(account.0)).set(Linked::default()).execute(db).await?)
}

/// A blank address takes the account's away. Returns how many accounts have this id.
pub async fn set_email(db: &mut Connection, account: Id, email: &str) -> Result<usize> {
    let unfit = || StoreError::bad_request("Enter an email address like name@example.edu.");
    let email = Some(email.trim()).filter(|email| !email.is_empty());
    let email = email.map(|email| mailbox(email).ok_or_else(unfit)).transpose()?;
    let other = users::table.filter(users::email.eq(&email).and(users::id.ne(account.0)));
    if let Some(other) = other.select(users::name).first::<String>(db).await.optional()? {
        return Err(StoreError::refused(format!(
            "The account “{other}” already has that email address."
        )));
    }
    Ok(diesel::update(users::table.find(account.0)).set(users::email.eq(email)).execute(db).await?)
}

/// An address as it is compared. Only ASCII letters lose their case: Unicode would make one address of
/// two, such as those with a K and with a kelvin sign.
pub fn mailbox(email: &str) -> Option<String> {
    let (name, domain) = email.split_once('@')?;
    let is_odd = |c: char| c.is_whitespace() || c.is_control() || "@<>,;".contains(c);
    let is_sound = |part: &str| !part.is_empty() && !part.contains(is_odd);
    (is_sound(name) && is_sound(domain) && email.len() <= 254).then(|| email.to_ascii_lowercase())
}
