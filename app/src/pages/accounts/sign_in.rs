//! Signing in, and making the first administrator.

use leptos::prelude::*;
use registrar_domain::{Params, Result};
use registrar_store::Store;

use crate::{
    server_fns::posted::Posted,
    ui::{
        forms::{Again, on_this_site},
        served::Served,
    },
};

pub async fn page(store: &Store, again: &Again) -> Result<Served> {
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
            {again.input("Name", "name", "username")}
            {again.input("Password", "password", "current-password")}
            <button class="primary">"Sign in"</button>
        </form>
    };
    Ok(Served::new("Sign in", vec![], form))
}

pub fn set_up_page(again: &Again) -> Served {
    let form = view! {
        <form class="plain" method="post">
            <p>"Make the first administrator. You can add your colleagues afterwards."</p>
            {again.banner()}
            {again.input("Name", "name", "username")}
            {again.input("Password (8 characters or more)", "password", "new-password")}
            <button class="primary">"Create and sign in"</button>
        </form>
    };
    Served::new("Set up Registrar", vec![], form)
}

pub async fn post(store: &Store, query: &Params, form: &Params) -> Posted {
    signed_in(store.sign_in(form.of("name"), form.of("password")).await, query, form)
}

pub async fn post_set_up(store: &Store, query: &Params, form: &Params) -> Posted {
    signed_in(
        store.set_up(query.of("token"), form.of("name"), form.of("password")).await,
        query,
        form,
    )
}

fn signed_in(secret: registrar_store::Result<String>, query: &Params, form: &Params) -> Posted {
    match secret {
        Ok(secret) => {
            Posted::SignedIn { secret, next: on_this_site(query.of("next")), notice: None }
        }
        Err(fault) => Again::refused(form, &fault.into()),
    }
}
