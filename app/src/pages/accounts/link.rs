//! Making an account's one-time link, with a warning before one that still works is replaced.

use leptos::prelude::*;
use registrar_domain::{Params, Result};
use registrar_store::Store;

use crate::{
    server_fns::posted::Posted,
    ui::forms::{Again, post_button},
};

const OWNER: &str = "for";
const MADE: &str = "made_link";
const LIVE: &str = "live_link";

/// `seen` is the link that the user agreed to replace, or 0.
pub async fn make(store: &Store, name: &str, seen: i64) -> Result<Posted> {
    let account = store.account_named(name).await?;
    let posted = match store.password_link_replacing(account.id, seen).await? {
        Ok(secret) => Params::default().with(MADE, secret),
        Err(live) => Params::default().with(LIVE, live.latest()),
    };
    Ok(Posted::again(Again { posted: posted.with(OWNER, account.name), message: None }, None))
}

/// What [`make`] has to show, if this page answers it.
pub fn outcome(Again { posted, message }: &Again) -> AnyView {
    let name = posted.of(OWNER).to_owned();
    match (message, posted.get(MADE), posted.get(LIVE)) {
        (None, Some(secret), _) => view! { <MadeLink name secret=secret.to_owned() /> }.into_any(),
        (None, _, Some(live)) => view! { <LiveLinkWarning name live=live.to_owned() /> }.into_any(),
        _ => ().into_any(),
    }
}

#[component]
fn MadeLink(name: String, secret: String) -> impl IntoView {
    // A post always says which site it came from.
    let request = use_context::<axum::http::request::Parts>();
    let site =
        request.and_then(|request| Some(request.headers.get("origin")?.to_str().ok()?.to_owned()));
    view! {
        <div class="banner stack" role="status">
            <label class="field">
                {format!(
                    "The one-time link for {name}. Copy it now, and hand it to them alone: it sets their password, works once, and lasts seven days.",
                )}
                <input
                    readonly
                    value=format!("{}/set-password?token={secret}", site.unwrap_or_default())
                />
            </label>
        </div>
    }
}

#[component]
fn LiveLinkWarning(name: String, live: String) -> impl IntoView {
    let replace = Params::default().with("link", &name).with("seen", live);
    view! {
        <div class="banner stack" role="alert">
            <p>
                {format!(
                    "{name} already has a one-time link, and it still works. It cannot be shown again. If you replace it, it stops working.",
                )}
            </p>
            {post_button("/accounts", &replace, "Replace the link")}
        </div>
    }
}
