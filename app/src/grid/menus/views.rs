//! The menu of saved views: the user's own, and those that colleagues share with the office.

use leptos::{html, prelude::*};
use registrar_domain::{Params, SharedView};

use super::Grid;
use crate::{
    client::busy::BusyGuard,
    server_fns::{account, notice::Notice},
    ui::{
        views::{CollectAny, keyed},
        widgets::anchor,
    },
};

pub fn content(grid: Grid) -> AnyView {
    let saved = move || {
        let (all, prefix) = (grid.preferences.read(), format!("{}.view.", grid.kind));
        let own = all.iter().filter_map(|(name, query)| {
            Some((name.strip_prefix(&prefix)?.to_owned(), query.to_owned()))
        });
        Vec::from_iter(own)
    };
    // A query has no line break, so no two views share a key.
    let key = |(name, query): &(String, String)| format!("{name}\n{query}");
    let input = NodeRef::<html::Input>::new();
    let save = move || {
        if let Some(input) = input.get_untracked().filter(|input| !input.value().trim().is_empty())
        {
            let query = format!("?{}", grid.address.own.get_untracked().with("cursor", ""));
            set(grid, &format!("view.{}", input.value().trim()), &query);
            input.set_value("");
        }
    };
    view! {
        {keyed(saved, key, move |(name, query)| own(grid, name, &query))}
        {grid.role.sees_everything().then(|| shared(grid))}
        <div class="finder">
            <input
                aria-label="Name for this view"
                placeholder="Name this view"
                maxlength="60"
                node_ref=input
                on:keydown=move |event| {
                    if event.key() == "Enter" && !event.is_composing() {
                        save()
                    }
                }
            />
            <button type="button" on:click=move |_| save()>
                "Save view"
            </button>
        </div>
    }
    .into_any()
}

fn set(grid: Grid, name: &str, value: &str) {
    grid.set_preference(name, value);
    grid.remember(name);
}

fn link(grid: Grid, name: &str, query: &str) -> AnyView {
    anchor(Params::parse(query).at(&grid.kind.path()), name.into())
}

fn remove_button(label: String, remove: impl Fn() + 'static) -> AnyView {
    view! {
        <button type="button" class="small quiet" aria-label=label on:click=move |_| remove()>
            "×"
        </button>
    }
    .into_any()
}

fn own(grid: Grid, name: String, query: &str) -> AnyView {
    let (view, flag) = (format!("view.{name}"), StoredValue::new(format!("shared.{name}")));
    let share = move |is_shared| set(grid, &flag.get_value(), if is_shared { "yes" } else { "" });
    let tick = grid.role.sees_everything().then(|| {
        view! {
            <label class="tick muted">
                <input
                    type="checkbox"
                    aria-label=format!("Share {name} with the office")
                    prop:checked=move || !grid.preference(&flag.read_value()).is_empty()
                    on:change=move |event| share(event_target_checked(&event))
                />
                "Shared"
            </label>
        }
    });
    let remove = remove_button(format!("Remove the view {name}"), move || {
        share(false);
        set(grid, &view, "");
    });
    view! { <div class="formats">{link(grid, &name, query)}{tick}{remove}</div> }.into_any()
}

fn shared(grid: Grid) -> AnyView {
    let (busy, views) = (BusyGuard::new(), RwSignal::new(Ok(Vec::new())));
    let read = move || busy.read(account::shared_views(grid.kind), move |answer| views.set(answer));
    read();
    let line = move |SharedView { owner, name, query }| {
        let (link, by) = (link(grid, &name, &query), owner.name.to_string());
        let label = format!("Stop sharing {name}");
        let stop = move || {
            let request = account::stop_sharing(owner.id, grid.kind, name.clone());
            busy.write_each(async move {
                if let Err(failure) = request.await {
                    grid.notices.show(Notice::new(failure.0.advice("do that"), None));
                }
            });
            read();
        };
        let stop = grid.role.administers().then(|| remove_button(label, stop));
        view! { <div class="formats">{link}<span class="muted">{by}</span>{stop}</div> }
    };
    let lines = move || match views.get() {
        Ok(views) => views.into_iter().map(line).collect_any().into_any(),
        Err(failure) => failure.0.advice("load the shared views").into_any(),
    };
    lines.into_any()
}
