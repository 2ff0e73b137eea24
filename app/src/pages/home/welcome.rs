//! The ways to bring the first records in: a workbook, or a sample.

use leptos::prelude::*;
use registrar_domain::Params;

use crate::{
    server_fns::{Failure, banner::BannerText, notice::Notice, records},
    ui::{action::GuardedAction, banner::Banner, form::GuardedForm, widgets::Hidden},
};

#[component]
pub fn DropZone(is_demo: bool) -> impl IntoView {
    let send = |event| {
        drop(event_target::<web_sys::HtmlInputElement>(&event).form().map(|form| form.submit()))
    };
    let warning =
        "This is a demo, which anyone can enter without a password. Keep real records out of it.";
    view! {
        <form class="drop" method="post" action="/import/upload" enctype="multipart/form-data">
            <Hidden name="kind" value="all" />
            {is_demo.then(|| view! { <p class="banner">{warning}</p> })}
            <label>
                <strong>"Drop your workbook here, or choose files"</strong>
                <input type="file" name="file" multiple required on:change=send />
            </label>
            <button class="plain-only">"Preview"</button>
            <p class="muted">
                "Excel, OpenDocument or CSV, just as you have it. You see one preview before anything is written."
            </p>
        </form>
    }
}

/// The office's home, until there are records.
#[component]
pub fn Welcome(is_demo: bool) -> impl IntoView {
    let load = GuardedAction::form(load_sample);
    let problem = Signal::derive(move || {
        Some(BannerText::failed("load the sample", load.value().get()?.err()?.0))
    });
    view! {
        <section class="stack welcome">
            <h2>"There are no records yet"</h2>
            <DropZone is_demo />
            <p>
                "Or look around first: in a college of some hundred students, with a term in progress, or in the tutorial's small sample. You can remove either one afterwards."
            </p>
            <Banner text=problem />
            <GuardedForm action=load quiet=true attr:class="buttons">
                <button name="living" value="yes" disabled=load.pending()>
                    "Load a living college"
                </button>
                <button disabled=load.pending()>"Load sample data"</button>
                <a class="button" href="/students">
                    "Type the first student"
                </a>
            </GuardedForm>
        </section>
    }
}

async fn load_sample(fields: Params) -> Result<Notice, Failure> {
    match fields.get("living") {
        Some(_) => records::load_college().await,
        None => records::load_sample().await,
    }
}

#[cfg(feature = "ssr")]
pub async fn post(
    post: crate::pages::request::Post<'_>,
) -> registrar_domain::Result<crate::server_fns::posted::Posted> {
    use crate::server_fns::posted::Posted;

    let added = match post.form.get("living") {
        Some(_) => post.store.seed_living().await?,
        None => post.store.seed(None).await?,
    };
    Ok(Posted::Redirect("/".into(), Some(Notice::of_sample(&added))))
}
