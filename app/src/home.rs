//! The home page.

use leptos::prelude::*;
use registrar_domain::{Kind, grouped};

use crate::{
    busy::BusyGuard,
    changes::Changes,
    layout::Heading,
    load::load_and_follow,
    notice::{Notices, banner},
    server_fns::records,
};

pub fn home_page() -> AnyView {
    load_and_follow(records::counts, |counts| {
        let content =
            if counts.iter().all(|(_, count)| *count == 0) { welcome() } else { tiles(counts) };
        view! { <Heading title="Home" /><div class="content">{content}</div> }.into_any()
    })
}

fn tiles(counts: Vec<(Kind, u64)>) -> AnyView {
    let tile = |(kind, count): (Kind, u64)| {
        view! { <a class="tile" href=kind.path()><strong>{grouped(count)}</strong>{kind.title()}</a> }
    };
    view! { <div class="tiles">{counts.into_iter().map(tile).collect_view()}</div> }.into_any()
}

fn welcome() -> AnyView {
    let (busy, notices, changes) = (BusyGuard::new(), Notices::here(), Changes::here());
    let problem = RwSignal::new(None);
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        busy.write("sample", async move {
            match records::load_sample().await {
                Ok(notice) => notices.show(notice),
                Err(failure) => drop(problem.try_set(Some(failure.0.advice("load the sample")))),
            }
            changes.announce();
        });
    };
    view! {
        <form class="empty" method="post" on:submit=submit>
            <h2>"There are no records yet"</h2>
            <p>"Look around in a small sample university, or start with your own records."</p>
            {banner(problem.into())}
            <button class="primary" disabled=move || busy.is_writing()>"Load sample data"</button>
            <a class="button" href="/students/new">"Add a student"</a>
        </form>
    }
    .into_any()
}

#[cfg(feature = "ssr")]
pub async fn load_sample(store: &registrar_store::Store) -> registrar_store::Result<crate::Notice> {
    Ok(crate::Notice::new(format!("Added {}.", store.seed(None).await?), None))
}
