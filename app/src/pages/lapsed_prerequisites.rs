//! The warning on students who have failed or withdrawn from what another of their courses needs.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, registration::LapsedPrerequisite};

use crate::{
    client::resource::live_resource, server_fns::prerequisites::lapsed_prerequisites,
    ui::failure::failed,
};

#[component]
pub fn LapsedPrerequisites(section: Id) -> impl IntoView {
    let lapses = live_resource(|| (), move |()| lapsed_prerequisites(Some(section)));
    let show = |lapses| view! { <LapseList lapses /> };
    view! {
        <Transition>
            <ErrorBoundary fallback=failed>
                {move || lapses.get().map(|lapses| lapses.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

/// Takes the first of them, and how many there are. It shows nothing if there are none.
#[component]
pub fn LapseList(lapses: (Vec<LapsedPrerequisite>, usize)) -> impl IntoView {
    let (first, count) = lapses;
    let line = |LapsedPrerequisite { student, detail, .. }| {
        view! {
            <li>
                <a href=Kind::Students.record_path(student.id)>{student.name.to_string()}</a>
                {format!(": {detail}")}
            </li>
        }
    };
    let more = (count > first.len())
        .then(|| view! { <li>{format!("… and {} more.", count - first.len())}</li> });
    (count > 0).then(|| {
        view! {
            <div class="banner lapses">
                <strong>"Prerequisites no longer met"</strong>
                <ul class="notes" tabindex="0" aria-label="Prerequisites no longer met">
                    {first.into_iter().map(line).collect_view()}
                    {more}
                </ul>
                <p>
                    "They stay enrolled. Drop the course, or give a permit without prerequisites."
                </p>
            </div>
        }
    })
}
