//! An account's new one-time link, or the warning before one that still works is replaced.

use leptos::{either::Either, prelude::*};
use registrar_domain::Params;

use crate::{
    server_fns::accounts::AccountAnswer,
    ui::form::{FormAction, FormButton},
};

/// What the last answer `of` an action has to show. A link is replaced through `change`.
#[component]
pub fn LinkAnswer(
    of: FormAction<AccountAnswer>,
    change: FormAction<AccountAnswer>,
) -> impl IntoView {
    move || match of.answer()? {
        AccountAnswer::Secret { name, secret } => {
            Some(Either::Left(view! { <MadeLink name secret /> }))
        }
        AccountAnswer::HasLink { name, seen } => {
            Some(Either::Right(view! { <LiveLinkWarning name seen change /> }))
        }
        AccountAnswer::Saved(_) => None,
    }
}

#[component]
fn MadeLink(name: String, secret: String) -> impl IntoView {
    let label = format!(
        "The one-time link for {name}. Copy it now, and hand it to them alone: it sets their password, works once, and lasts seven days."
    );
    let link = format!("{}/set-password?token={secret}", this_site().unwrap_or_default());
    view! {
        <div class="banner stack" role="status">
            <label class="field">{label}<input readonly value=link /></label>
        </div>
    }
}

/// A post always says which site it came from.
#[cfg(feature = "ssr")]
fn this_site() -> Option<String> {
    let request = use_context::<axum::http::request::Parts>()?;
    Some(request.headers.get("origin")?.to_str().ok()?.to_owned())
}

#[cfg(not(feature = "ssr"))]
fn this_site() -> Option<String> {
    window().location().origin().ok()
}

#[component]
fn LiveLinkWarning(name: String, seen: i64, change: FormAction<AccountAnswer>) -> impl IntoView {
    let fields = Params::default().with("link", &name).with("seen", seen);
    let warning = format!(
        "{name} already has a one-time link, and it still works. It cannot be shown again. If you replace it, it stops working."
    );
    view! {
        <div class="banner stack" role="alert">
            <p>{warning}</p>
            <FormButton action=change fields>
                "Replace the link"
            </FormButton>
        </div>
    }
}
