//! Signing in, making the first administrator, and choosing a password at a one-time link.

use leptos::{nonce::use_nonce, prelude::*};
use registrar_domain::{
    Error, Params, Result, SOMEONE_ELSE,
    text::{caseless, clean},
};

use crate::{
    client::{
        live::{CHANNEL, SIGNED_IN, SIGNED_OUT},
        me::HasProvider,
    },
    pages::{
        demo::{self, DemoChoices},
        request::{Post, Visit},
    },
    server_fns::{answer::on_this_site, cookies::Cookies, posted::Posted},
    ui::{
        server_html::ServerHtml,
        widgets::{Alert, TextField},
    },
};

pub async fn page(Visit { store, query, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let first_run = (!store.has_accounts().await?).then(|| {
        view! {
            <p class="banner">
                "There are no accounts yet. The server printed a one-time set-up link when it started: look in the terminal where it runs, or in its log. Restart it for a new link."
            </p>
        }
    });
    // After a refusal by the provider, the address is that of the way back.
    let wanted = |key| again.posted.get(key).unwrap_or(query.of(key));
    let onward = Params::default().with("next", wanted("next")).with("as", wanted("as"));
    // A link, because the content policy lets no form lead to another site.
    let provider = HasProvider::here().then(|| {
        view! {
            <a class="button primary" href=onward.at("/sign-in/oidc") rel="external">
                "Sign in with your college account"
            </a>
            <p class="muted">"Or with a Registrar password:"</p>
        }
    });
    let wrong_password = HasProvider::here()
        .then_some("Your college password does not work in this form: use the button above.");
    let is_only_way = !HasProvider::here() && !store.is_demo();
    let form = view! {
        {store.is_demo().then(|| view! { <DemoChoices action=onward.at("/sign-in") /> })}
        <form class="plain" method="post" action=onward.at("/sign-in")>
            {first_run}
            <Refusal message=again.message.clone() />
            {provider}
            <TextField
                label="User name"
                name="name"
                autocomplete="username"
                value=again.posted.of("name")
            />
            <TextField label="Password" name="password" autocomplete="current-password" />
            <button class=is_only_way.then_some("primary")>"Sign in"</button>
            {wrong_password.map(|hint| view! { <p class="hint">{hint}</p> })}
            <p class="hint">
                "Forgot your password? Ask the registrar's office for a one-time link, with which you choose a new one. New students get their first password in the same way."
            </p>
        </form>
        <AfterSignOut />
    };
    Ok(ServerHtml::new("Sign in", vec![], form))
}

/// Why the form has come back, if it has.
#[component]
fn Refusal(message: Option<String>) -> impl IntoView {
    message.map(|text| view! { <Alert text /> })
}

/// Clears this tab's drafts, which must not wait for the next person, and sends the other tabs to sign in.
#[component]
fn AfterSignOut() -> impl IntoView {
    let request = use_context::<axum::http::request::Parts>();
    let script = format!(
        "new BroadcastChannel('{CHANNEL}').postMessage('{SIGNED_OUT}'); sessionStorage.clear();"
    );
    request
        .is_some_and(|request| Cookies::has_signed_out(&request.headers))
        .then(|| view! { <script nonce=use_nonce() inner_html=script></script> })
}

/// Ends the tab in which someone signed in again for the sake of another, and tells that one.
pub async fn done_page(_: Visit<'_>) -> Result<ServerHtml> {
    let script = format!("new BroadcastChannel('{CHANNEL}').postMessage('{SIGNED_IN}'); close();");
    let content = view! {
        <p>"Close this tab, and go on in the one that you came from. Nothing in it is lost."</p>
        <script nonce=use_nonce() inner_html=script></script>
    };
    Ok(ServerHtml::new("You are signed in again", vec![], content))
}

pub async fn set_up_page(Visit { again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let form = view! {
        <form class="plain" method="post">
            <p>"Make the first administrator. You can add your colleagues afterwards."</p>
            <Refusal message=again.message.clone() />
            <TextField
                label="User name (no spaces)"
                name="name"
                autocomplete="username"
                value=again.posted.of("name")
            />
            <TextField
                label="Password (8 characters or more)"
                name="password"
                autocomplete="new-password"
            />
            <button class="primary">"Create and sign in"</button>
        </form>
    };
    Ok(ServerHtml::new("Set up Registrar", vec![], form))
}

pub async fn link_page(Visit { store, query, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let content = match store.owner_of_link(query.of("token")).await.map_err(Error::from) {
        Ok(name) => view! {
            <form class="plain" method="post">
                <Refusal message=again.message.clone() />
                <label class="field">
                    "Your user name"<input value=name autocomplete="username" readonly />
                </label>
                <TextField
                    label="New password (8 characters or more)"
                    name="password"
                    autocomplete="new-password"
                />
                <button class="primary">"Set it and sign in"</button>
            </form>
        }
        .into_any(),
        Err(Error::Forbidden(why)) => view! {
            <Alert text=why />
            <p>
                <a href="/sign-in">"Sign in"</a>
            </p>
        }
        .into_any(),
        Err(error) => return Err(error),
    };
    Ok(ServerHtml::new("Choose your password", vec![], content))
}

pub async fn post_link(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    Ok(signed_in(store.use_password_link(query.of("token"), form.of("password")).await?, query))
}

pub async fn post(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    if let Some(role) = form.get(demo::ENTER_AS) {
        return Ok(signed_in(demo::enter(store, role).await?, query));
    }
    if query.get("as").is_some_and(|owner| caseless(owner) != caseless(&clean(form.of("name")))) {
        return Err(Error::Forbidden(SOMEONE_ELSE.into()));
    }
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
