//! Signing in, making the first administrator, and choosing a password at a one-time link.

use leptos::prelude::*;
use registrar_domain::{Error, Params, Result};

use crate::{
    pages::request::{Post, Visit},
    server_fns::posted::Posted,
    ui::{forms::on_this_site, served::Served, widgets::alert},
};

pub async fn page(Visit { store, again, .. }: Visit<'_>) -> Result<Served> {
    let first_run = (!store.has_accounts().await?).then(|| {
        view! {
            <p class="banner">
                "There are no accounts yet. The server printed a one-time set-up link when it started: look in the terminal where it runs, or in "
                <code>"journalctl -u registrar"</code>". Restart it for a new link."
            </p>
        }
    });
    let form = view! {
        <form class="plain" method="post">
            {first_run}
            {again.banner()}
            {again.input("User name", "name", "username")}
            {again.input("Password", "password", "current-password")}
            <button class="primary">"Sign in"</button>
            <p class="hint">
                "Forgot your password? Ask an administrator for a one-time link, which they make under Accounts. Whoever runs the server can make one with "
                <code>"registrar user link NAME"</code>"."
            </p>
        </form>
    };
    Ok(Served::new("Sign in", vec![], form))
}

pub async fn set_up_page(Visit { again, .. }: Visit<'_>) -> Result<Served> {
    let form = view! {
        <form class="plain" method="post">
            <p>"Make the first administrator. You can add your colleagues afterwards."</p>
            {again.banner()}
            {again.input("User name (no spaces)", "name", "username")}
            {again.input("Password (8 characters or more)", "password", "new-password")}
            <button class="primary">"Create and sign in"</button>
        </form>
    };
    Ok(Served::new("Set up Registrar", vec![], form))
}

pub async fn link_page(Visit { store, query, again, .. }: Visit<'_>) -> Result<Served> {
    let content = match store.owner_of_link(query.of("token")).await.map_err(Error::from) {
        Ok(name) => view! {
            <form class="plain" method="post">
                {again.banner()}
                <label class="field">
                    "Your user name"<input value=name autocomplete="username" readonly />
                </label>
                {again.input("New password (8 characters or more)", "password", "new-password")}
                <button class="primary">"Set it and sign in"</button>
            </form>
        }
        .into_any(),
        Err(Error::Forbidden(why)) => (
            alert(why),
            view! {
                <p>
                    <a href="/sign-in">"Sign in"</a>
                </p>
            },
        )
            .into_any(),
        Err(error) => return Err(error),
    };
    Ok(Served::new("Choose your password", vec![], content))
}

pub async fn post_link(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    Ok(signed_in(store.use_password_link(query.of("token"), form.of("password")).await?, query))
}

pub async fn post(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    Ok(signed_in(store.sign_in(form.of("name"), form.of("password")).await?, query))
}

pub async fn post_set_up(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    Ok(signed_in(
        store.set_up(query.of("token"), form.of("name"), form.of("password")).await?,
        query,
    ))
}

fn signed_in(secret: String, query: &Params) -> Posted {
    Posted::SignedIn { secret, next: on_this_site(query.of("next")), notice: None }
}
