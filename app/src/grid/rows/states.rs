//! What a grid does about a page that is empty, could not be read, or came without its total.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Error, Page, Params};

use super::Rows;
use crate::server_fns::records;

#[component]
pub fn NoRows(rows: Rows) -> impl IntoView {
    let list = rows.list;
    let text = move || match list.address.is_filtered() {
        true => format!("No {} match.", list.plural()),
        false => format!("There are no {} here yet.", list.plural()),
    };
    view! {
        <Show when=move || rows.page.read().records.is_empty() && rows.error.read().is_none()>
            <p class="empty">{text}</p>
        </Show>
    }
}

#[component]
pub fn ReadError(rows: Rows) -> impl IntoView {
    let banner = move |error: Error| {
        let remedy = if error.is_temporary() {
            Either::Left(view! {
                <button type="button" class="small" on:click=move |_| rows.read()>
                    "Try again"
                </button>
            })
        } else {
            Either::Right(
                view! { <a href=rows.list.address.at(Params::default())>"Start over"</a> },
            )
        };
        view! {
            <p class="banner" role="alert">
                {error.advice("load the list")}
                " "
                {remedy}
            </p>
        }
    };
    move || rows.error.get().map(banner)
}

/// Asks for the total of a page that came without one, and shows nothing. Only the browser is sent such pages.
#[component]
pub fn Counting(rows: Rows) -> impl IntoView {
    // Without a `<Suspense>` of its own, the whole grid would wait for the total.
    view! {
        <Show when=move || rows.page.read().total == Page::UNCOUNTED>
            <Suspense>
                <Count rows />
            </Suspense>
        </Show>
    }
}

#[component]
fn Count(rows: Rows) -> impl IntoView {
    let is_uncounted = move || rows.page.read_untracked().total == Page::UNCOUNTED;
    let counted = LocalResource::new(move || {
        let query = Some(rows.answered.get()).filter(|_| is_uncounted());
        async move {
            let query = query?;
            let least = Params::parse(&query).with("size", 1).with("cursor", "").to_string();
            Some((query, records::list(rows.list.kind, least, false, None).await))
        }
    });
    Effect::new(move || {
        let Some((query, answer)) = counted.get().flatten() else { return };
        match answer {
            _ if *rows.list.query.read_untracked() != query || !is_uncounted() => {}
            Ok(counted) => rows.page.write().total = counted.total,
            Err(failure) => rows.error.set(Some(failure.0)),
        }
    });
}
