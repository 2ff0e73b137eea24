//! One's own account, with its password and API tokens.

use leptos::prelude::*;
use registrar_domain::{Error, Params, Result, Token};

use crate::{
    pages::request::{Post, Visit},
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        forms::{Again, post_button},
        server_html::ServerHtml,
        widgets::{muted, simple_table},
    },
};

pub async fn page(Visit { store, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let token = |Token { id, label, made }| {
        vec![
            label.into_any(),
            made.into_any(),
            post_button("/account", &Params::default().with("revoke", id), "Revoke"),
        ]
    };
    let tokens = store.tokens().await?;
    let me = store.actor().account().ok_or(Error::SignedOut)?;
    let ways = store.own_ways_in().await?;
    let linked = ways
        .linked_email
        .map(|email| view! { <p>{format!("It is linked to your college account, {email}.")}</p> });
    let password = if ways.has_password {
        view! {
            <form class="plain" method="post">
                <h2>"Change your password"</h2>
                {again.input("Current password", "current", "current-password")}
                {again.input("New password (8 characters or more)", "password", "new-password")}
                <button>"Change password"</button>
            </form>
        }
        .into_any()
    } else {
        muted("You have no Registrar password. An administrator can give you a link that sets one.")
    };
    let content = view! {
        <p>{format!("You are signed in as {}, with the {} role.", me.name, me.role)}</p>
        {again.banner()}
        {linked}
        {password}
        <section class="stack">
            <h2>"API tokens"</h2>
            <p class="muted">"A token lets a script do what you can do. It is shown once."</p>
            {(!tokens.is_empty())
                .then(|| simple_table(&["Label", "Made", "Action"], tokens.into_iter().map(token)))}
            <form class="plain" method="post">
                {Again::default().input("Label", "label", "off")}
                <button>"Make a token"</button>
            </form>
        </section>
    };
    Ok(ServerHtml::new("Your account", vec![], content))
}

pub async fn post(Post { store, form, .. }: Post<'_>) -> Result<Posted> {
    Ok(if let Some(id) = form.get("revoke") {
        store.revoke_token(id.parse()?).await?;
        Posted::Redirect("/account".into(), Some(Notice::new("The token is revoked.", None)))
    } else if let Some(label) = form.get("label") {
        let message = format!(
            "Your new token is {} Copy it now: it cannot be shown again.",
            store.create_token(label).await?
        );
        Posted::again(Again { message: Some(message), ..Again::default() }, None)
    } else {
        let secret = store.change_password(form.of("current"), form.of("password")).await?;
        let notice =
            Notice::new("Your password is changed, and your other sign-ins have ended.", None);
        Posted::SignedIn { secret, next: "/account".into(), notice: Some(notice) }
    })
}
