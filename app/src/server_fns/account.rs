//! What belongs to the user rather than to records: signing in again, preferences, presence, their
//! own changes, what they wait for, and the college as they see it.

use leptos::{prelude::*, server_fn::codec::Json};

use registrar_domain::{Base, Id, Kind, OwnChange, SharedView};

use super::Failure;

#[server(prefix = "/fn", endpoint = "sign_in", input = Json)]
pub async fn sign_in(name: String, password: String) -> Result<(), Failure> {
    let store = super::store()?;
    keep_signed_in(&store, &store.sign_in(&name, &password).await?);
    Ok(())
}

/// Gives the browser the cookie of a new sign-in.
#[cfg(feature = "ssr")]
pub fn keep_signed_in(store: &registrar_store::Store, secret: &str) {
    let cookie =
        expect_context::<super::cookies::Cookies>().sign_in(Some(secret), store.sign_in_lasts());
    expect_context::<leptos_axum::ResponseOptions>()
        .append_header(axum::http::header::SET_COOKIE, cookie);
}

#[server(prefix = "/fn", endpoint = "prefer", input = Json)]
pub async fn prefer(name: String, value: String) -> Result<(), Failure> {
    Ok(super::store()?.prefer(name, value).await?)
}

#[server(prefix = "/fn", endpoint = "shared_views", input = Json)]
pub async fn shared_views(kind: Kind) -> Result<Vec<SharedView>, Failure> {
    Ok(super::store()?.shared_views(kind).await?)
}

#[server(prefix = "/fn", endpoint = "stop_sharing", input = Json)]
pub async fn stop_sharing(owner: Id, kind: Kind, name: String) -> Result<(), Failure> {
    Ok(super::store()?.stop_sharing(owner, kind, &name).await?)
}

/// The others who have this record open.
#[server(prefix = "/fn", endpoint = "attend", input = Json)]
pub async fn attend(kind: Kind, id: Id, form: String, open: bool) -> Result<Vec<String>, Failure> {
    Ok(super::store()?.attend(kind, id, &form, open).await?)
}

/// Which of these records nobody but the user has changed since a form read them.
#[server(prefix = "/fn", endpoint = "own_changes", input = Json)]
pub async fn own_changes(kind: Kind, known: Vec<Base>) -> Result<Vec<(Id, OwnChange)>, Failure> {
    Ok(super::store()?.own_changes(kind, &known).await?)
}

/// The college's revision and definition, unless that revision is the `known` one.
#[server(name = GetCollege, prefix = "/fn", endpoint = "college", input = Json)]
pub async fn college(known: i64) -> Result<Option<(i64, String)>, Failure> {
    let college = super::store()?.college();
    Ok((college.revision != known).then(|| (college.revision, college.definition.to_string())))
}

/// What writes are waiting for, if they are waiting long.
#[server(prefix = "/fn", endpoint = "hold_up", input = Json)]
pub async fn hold_up() -> Result<Option<String>, Failure> {
    Ok(super::store()?.hold_up()?)
}
