//! Copying one term's sections into another.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind};

use crate::{
    server_fns::terms::{CopyOptions, CopySections, open_copying},
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        form::GuardedForm,
        heading::{Crumb, Heading},
        widgets::{Hidden, Options},
    },
};

#[component]
pub fn CopyPage(id: Id) -> impl IntoView {
    let copying = Resource::new(|| (), move |()| open_copying(id));
    let show = move |copying: CopyOptions| {
        let term = Crumb(Kind::Terms.record_path(id), copying.term.name.to_string());
        let content = match copying.usual {
            Some(usual) => Either::Left(view! { <CopyForm copying usual /> }),
            None => Either::Right(view! { <p class="empty">"No other term has sections."</p> }),
        };
        view! {
            <Heading title="Copy sections" crumbs=vec![Crumb::list(Kind::Terms), term] />
            <div class="content stack">{content}</div>
        }
    };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { copying.await.map(show) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn CopyForm(copying: CopyOptions, usual: Id) -> impl IntoView {
    let CopyOptions { term, sources, .. } = copying;
    let action = GuardedAction::server::<CopySections>();
    let selected = action.typed("from").parse().unwrap_or(usual).to_string();
    let pairs = sources.into_iter().map(|(other, count)| {
        (other.id, format!("{} ({})", other.name, Kind::Sections.counted(count)))
    });
    let hint = format!(
        "Each comes with its instructors, capacity and meetings, and with no students or permits. Dates of its own move with the term. Cancelled sections are left out, and those that {} has already stay as they are.",
        term.name,
    );
    view! {
        <GuardedForm action keyed=true attr:class="plain">
            <Hidden name="id" value=term.id />
            <label class="field">
                "From" <select name="from">
                    <Options pairs selected />
                </select>
            </label>
            <p class="hint">{hint}</p>
            <div class="buttons">
                <button class="primary" disabled=action.pending()>
                    "Copy sections"
                </button>
                <a class="button" href=Kind::Terms.record_path(term.id)>
                    "Cancel"
                </a>
            </div>
        </GuardedForm>
    }
}
