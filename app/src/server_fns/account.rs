//! Signing in from an open page.

use leptos::{prelude::*, server_fn::codec::Json};

use super::Failure;

#[server(prefix = "/fn", endpoint = "sign_in", input = Json)]
pub async fn sign_in(name: String, password: String) -> Result<(), Failure> {
    let store = super::store()?;
    let secret = store.sign_in(&name, &password).await?;
    let cookie = expect_context::<crate::Cookies>().sign_in(Some(&secret), store.sign_in_lasts());
    expect_context::<leptos_axum::ResponseOptions>()
        .append_header(axum::http::header::SET_COOKIE, cookie);
    Ok(())
}
