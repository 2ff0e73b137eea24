//! Home. The office, an instructor and a student each have their own.

mod grading;
mod instructor;
mod office;
mod student;
mod week;
mod welcome;
mod whose;

use leptos::prelude::*;
use registrar_domain::Role;
use serde::{Serialize, de::DeserializeOwned};
#[cfg(feature = "ssr")]
pub use welcome::post;

use crate::{
    client::{me::Me, resource::live_resource},
    server_fns::{Failure, home},
    ui::{
        failure::{Loading, failed},
        heading::Heading,
    },
};

#[component]
pub fn HomePage() -> impl IntoView {
    match Me::role() {
        Role::Student => page(home::student_home, |home| match home {
            Some(home) => view! { <student::Student home /> }.into_any(),
            None => view! { <NoRecord /> }.into_any(),
        }),
        Role::Instructor => page(home::instructor_home, |home| match home {
            Some(home) => view! { <instructor::Instructor home /> }.into_any(),
            None => view! { <NoRecord /> }.into_any(),
        }),
        _ => page(home::office_home, |home| view! { <office::Office home /> }.into_any()),
    }
}

/// Shows what `fetch` gives, and follows what others write.
fn page<T, F>(fetch: fn() -> F, content: fn(T) -> AnyView) -> AnyView
where
    T: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static,
    F: Future<Output = Result<T, Failure>> + Send + 'static,
{
    let home = live_resource(|| (), move |()| fetch());
    let show = move |home| {
        view! {
            <Heading title="Home" />
            <div class="content stack home">{content(home)}</div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || home.get().map(|home| home.map(show))}
            </ErrorBoundary>
        </Transition>
    }
    .into_any()
}

#[component]
fn NoRecord() -> impl IntoView {
    let words =
        "The record that your account belongs to has been deleted. Ask the registrar's office.";
    view! { <p class="empty">{words}</p> }
}
