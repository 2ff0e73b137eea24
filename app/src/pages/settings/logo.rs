//! Uploading the college's logo, or removing it. The form is a plain one, which the server itself takes.

use leptos::prelude::*;
use registrar_domain::College;

use crate::ui::widgets::Hidden;
#[cfg(feature = "ssr")]
use crate::{
    pages::request::Visit,
    ui::{heading::Crumb, server_html::ServerHtml, widgets::Alert},
};

/// The form by itself, as it comes back with a refusal.
#[cfg(feature = "ssr")]
pub async fn page(Visit { store, again, .. }: Visit<'_>) -> registrar_domain::Result<ServerHtml> {
    let content = view! {
        {again.message.clone().map(|text| view! { <Alert text /> })}
        <LogoForm college=store.college() />
    };
    Ok(ServerHtml::new("Logo", vec![Crumb(super::PATH.into(), "Settings".into())], content))
}

/// Carries the logo that it shows as `was`, so that another administrator's change is not overwritten.
#[component]
pub fn LogoForm(college: &'static College) -> impl IntoView {
    let logo = college.logo_path();
    let remove = logo.is_some().then(|| {
        view! {
            <button name="remove" value="yes" formnovalidate>
                "Remove the logo"
            </button>
        }
    });
    view! {
        <form class="logo" method="post" action="/settings/logo" enctype="multipart/form-data">
            <Hidden name="was" value=college.setting("logo") />
            <label for="logo">"Logo"</label>
            {logo.map(|path| view! { <img src=path alt="The college's logo" /> })}
            <div class="buttons">
                <input
                    type="file"
                    id="logo"
                    name="file"
                    accept="image/png,image/jpeg,image/gif,image/webp"
                    aria-describedby="logo-hint"
                    required
                />
                <button>"Upload"</button>
                {remove}
            </div>
            <p class="hint" id="logo-hint">
                "A PNG, JPEG, GIF or WebP image of at most 1 MB. It is saved by itself, and the page then loads anew: save any other changes first."
            </p>
        </form>
    }
}
