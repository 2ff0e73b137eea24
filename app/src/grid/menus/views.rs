//! The menu of saved views: the user's own, and those that colleagues share with the office.

use leptos::{ev::KeyboardEvent, html, prelude::*};
use registrar_domain::{Kind, Params, SharedView};

use super::Menu;
use crate::{
    client::busy::BusyGuard,
    grid::{list::List, preferences::Preferences},
    server_fns::{account, notice::Notice},
    ui::{action::GuardedAction, notice::Notices},
};

#[component]
pub fn ViewsMenu(preferences: Preferences, busy: BusyGuard) -> impl IntoView {
    let list = preferences.list;
    let own = move |(name, query)| view! { <OwnView name query preferences /> };
    view! {
        <Menu words="Views">
            <For each=move || preferences.views() key=Clone::clone children=own />
            <Show when=move || list.role.sees_everything()>
                <SharedViews list busy />
            </Show>
            <SaveView preferences />
        </Menu>
    }
}

#[component]
fn SaveView(preferences: Preferences) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let save = move || {
        if let Some(input) = input.get_untracked().filter(|input| !input.value().trim().is_empty())
        {
            let query = preferences.list.address.own.get_untracked().with("cursor", "");
            preferences.set(&format!("view.{}", input.value().trim()), &format!("?{query}"));
            input.set_value("");
        }
    };
    let key = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            save()
        }
    };
    view! {
        <div class="finder">
            <input
                aria-label="Name for this view"
                placeholder="Name this view"
                maxlength="60"
                node_ref=input
                on:keydown=key
            />
            <button type="button" on:click=move |_| save()>
                "Save view"
            </button>
        </div>
    }
}

#[component]
fn ViewLink(kind: Kind, name: String, query: String) -> impl IntoView {
    view! { <a href=Params::parse(&query).at(&kind.path())>{name}</a> }
}

#[component]
fn OwnView(name: String, query: String, preferences: Preferences) -> impl IntoView {
    let list = preferences.list;
    let (view, flag) = (format!("view.{name}"), StoredValue::new(format!("shared.{name}")));
    let share =
        move |is_shared| preferences.set(&flag.get_value(), if is_shared { "yes" } else { "" });
    let tick = list.role.sees_everything().then(|| {
        view! {
            <label class="tick muted">
                <input
                    type="checkbox"
                    aria-label=format!("Share {name} with the office")
                    prop:checked=move || !preferences.get(&flag.read_value()).is_empty()
                    on:change=move |event| share(event_target_checked(&event))
                />
                "Shared"
            </label>
        }
    });
    let label = format!("Remove the view {name}");
    let remove = move |_| {
        share(false);
        preferences.set(&view, "");
    };
    view! {
        <div class="formats">
            <ViewLink kind=list.kind name query />
            {tick}
            <button type="button" class="small quiet" aria-label=label on:click=remove>
                "×"
            </button>
        </div>
    }
}

#[component]
fn SharedViews(list: List, busy: BusyGuard) -> impl IntoView {
    let (kind, notices) = (list.kind, Notices::here());
    let stop_sharing = GuardedAction::under(busy, move |(owner, name)| async move {
        if let Err(failure) = account::stop_sharing(owner, kind, name).await {
            notices.show(Notice::new(failure.0.advice("do that"), None));
        }
    });
    let views = LocalResource::new(move || {
        stop_sharing.version().track();
        account::shared_views(kind)
    });
    let line = move |SharedView { owner, name, query }| {
        let stop = list.role.administers().then(|| {
            let (label, view) = (format!("Stop sharing {name}"), (owner.id, name.clone()));
            let stop = move |_| stop_sharing.enqueue(view.clone());
            view! {
                <button type="button" class="small quiet" aria-label=label on:click=stop>
                    "×"
                </button>
            }
        });
        view! {
            <div class="formats">
                <ViewLink kind name query />
                <span class="muted">{owner.name.to_string()}</span>
                {stop}
            </div>
        }
    };
    let each = move || views.get().and_then(Result::ok).unwrap_or_default();
    let key = |view: &SharedView| (view.owner.id, view.name.clone(), view.query.clone());
    let problem = move || Some(views.get()?.err()?.0.advice("load the shared views"));
    view! {
        <Transition>
            <For each key children=line />
            {problem}
        </Transition>
    }
}
