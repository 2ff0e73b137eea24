//! The manual, served to anyone. Its pages are plain documents that need neither the wasm nor the database.

use axum::{
    extract::State,
    http::{StatusCode, Uri, header},
    response::{Html, IntoResponse, Response},
};
use leptos::prelude::*;
use registrar_app::CollegeName;
use registrar_domain::College;
use registrar_manual::{self as manual, Page, Part, Section};

use super::Site;

const CONTENT_POLICY: &str =
    "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'";

pub async fn show(State(site): State<Site>, uri: Uri) -> Response {
    if let Some(image) = manual::png(uri.path()) {
        let headers =
            [(header::CONTENT_TYPE, "image/png"), (header::CACHE_CONTROL, "public, max-age=3600")];
        return (headers, image).into_response();
    }
    let page = manual::page(uri.path().trim_end_matches('/'));
    let status = if page.is_some() { StatusCode::OK } else { StatusCode::NOT_FOUND };
    let (assets, college) = (site.assets.prefix.clone(), site.store.college());
    let html = view! { <Document assets college page /> }.to_html();
    (status, [(header::CONTENT_SECURITY_POLICY, CONTENT_POLICY)], Html(html)).into_response()
}

#[component]
fn Document(
    assets: String,
    college: &'static College,
    page: Option<&'static Page>,
) -> impl IntoView {
    let title = page.map_or("The manual has no such page", |page| &page.title);
    let site_name = college.definition.get("name").unwrap_or("Registrar");
    // Leptos ends a text with a marker, which the browser would show in a `<title>`.
    let tab_title =
        format!("{title} · Help · {site_name}").replace('&', "&amp;").replace('<', "&lt;");
    let icon = college.logo_path().unwrap_or_else(|| format!("{assets}/icon.svg"));
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <meta name="color-scheme" content="light dark" />
                <title inner_html=tab_title></title>
                <link rel="icon" href=icon />
                <link rel="stylesheet" href=format!("{assets}/registrar.css") />
            </head>
            <body class="manual">
                <a class="skip" href="#main">
                    "Skip to the content"
                </a>
                <Contents current=page />
                <main id="main">
                    <div class="masthead on-paper">
                        <CollegeName college />
                    </div>
                    <article>
                        <h1 id=page.map(|page| page.anchor.as_str())>{title}</h1>
                        {page.map(|page| view! { <Text page /> })}
                    </article>
                </main>
            </body>
        </html>
    }
}

/// It has the markup of the app's menu, and so is a popover on a phone too.
#[component]
fn Contents(current: Option<&'static Page>) -> impl IntoView {
    let link = move |page: &'static Page| {
        let is_current = current.is_some_and(|current| current.address == page.address);
        view! {
            <a href=page.address.as_str() aria-current=is_current.then_some("page")>
                {page.title.as_str()}
            </a>
        }
    };
    let part = move |Part { title, pages, .. }| {
        view! {
            <div class="group">
                <p>{title}</p>
                {pages.into_iter().map(link).collect_view()}
            </div>
        }
    };
    view! {
        <header class="side">
            <a class="brand" href="/">
                "Registrar"
            </a>
            <a class="help" href="/help">
                "Manual"
            </a>
            <button type="button" class="opens-menu" popovertarget="menu">
                "Contents"
            </button>
            <div id="menu" popover="auto">
                <nav aria-label="Contents">
                    {manual::contents().into_iter().map(part).collect_view()}
                </nav>
            </div>
        </header>
    }
}

#[component]
fn Text(page: &'static Page) -> impl IntoView {
    let link = |Section { title, anchor, .. }: &'static Section| {
        view! { <a href=format!("#{anchor}")>{title.as_str()}</a> }
    };
    let sections = (page.sections.len() > 2).then(|| {
        view! {
            <nav aria-label="On this page">
                <p>"On this page"</p>
                {page.sections.iter().map(link).collect_view()}
            </nav>
        }
    });
    view! {
        {sections}
        <div class="prose" inner_html=page.html.as_str()></div>
    }
}
