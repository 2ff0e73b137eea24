//! The buttons that undo an action or restore a record, and the question before a large undo.

use leptos::{either::Either, prelude::*};
use registrar_domain::{BatchId, Id, Kind, Params, grouped, registration::OVERRIDE};

use super::entry::{HistoryLink, WhatChanged};
use crate::{
    editor::overriding::ReasonInput,
    server_fns::{
        Failure,
        answer::{Done, on_this_site},
        history::{self, Entry, UndoPreview},
    },
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        form::{FormAction, FormButton, GuardedForm},
        heading::{Crumb, Heading},
        widgets::{Hidden, SimpleTable},
    },
};

pub async fn undo(form: Params) -> Result<Done, Failure> {
    let notice = history::undo_action(batch_in(&form, "batch"), form.of(OVERRIDE).into()).await?;
    Ok(Done::at(on_this_site(form.of("next")), notice))
}

pub async fn restore(form: Params) -> Result<Done, Failure> {
    let only = match form.get("kind") {
        Some(kind) => Some((kind.parse()?, form.of("id").parse()?)),
        None => None,
    };
    let notice = history::restore(batch_in(&form, "batch"), only).await?;
    Ok(Done::at(on_this_site(form.of("next")), notice))
}

/// No batch has the id 0, so nonsense is not found.
pub fn batch_in(params: &Params, name: &str) -> BatchId {
    BatchId(params.of(name).parse().unwrap_or_default())
}

/// The address of the question before `batch` is undone.
pub fn question_about(batch: BatchId, next: &str) -> String {
    Params::default().with("undo", batch.0).with("next", next).at("/activity")
}

#[component]
pub fn UndoButton(
    action: FormAction<Done>,
    batch: BatchId,
    #[prop(into)] next: String,
) -> impl IntoView {
    let fields = Params::default().with("batch", batch.0).with("next", next);
    view! {
        <FormButton action fields to="/undo">
            "Undo"
        </FormButton>
    }
}

#[component]
pub fn RestoreButton(
    action: FormAction<Done>,
    batch: BatchId,
    /// One record with what went along with it, rather than all that `batch` deleted.
    #[prop(optional)]
    only: Option<(Kind, Id)>,
    #[prop(into)] next: String,
) -> impl IntoView {
    let mut fields = Params::default().with("batch", batch.0).with("next", next);
    if let Some((kind, id)) = only {
        fields = fields.with("kind", kind).with("id", id);
    }
    view! {
        <FormButton action fields to="/restore">
            "Restore"
        </FormButton>
    }
}

/// Asked before an undo of several changes, of which the page or its filter may have shown only one.
#[component]
pub fn UndoQuestion(batch: BatchId, next: String) -> impl IntoView {
    let preview = Resource::new(|| (), move |()| history::preview_undo(batch));
    let action = GuardedAction::form(undo);
    let show =
        move |UndoPreview { effects, may_take_seats, entries, count, is_undone, obstacles }| {
            if is_undone {
                return Either::Left(view! { <AlreadyUndone next /> });
            }
            let is_blocked = !obstacles.is_empty();
            let question = entries.first().map(|Entry { who, when, .. }| match is_blocked {
                true => format!("What {who} did at {when} cannot be undone as things stand."),
                false => format!("Undo all that {who} did in this action, at {when}?"),
            });
            // A reason may get past the rules of registration.
            let is_hopeless = is_blocked && !may_take_seats;
            let effects = if is_blocked { obstacles } else { effects };
            Either::Right(view! {
                <Heading title="Undo" crumbs=vec![Crumb(next.clone(), "Activity".into())] />
                <div class="content stack">
                    <GuardedForm action attr:class="confirmation" attr:action="/undo">
                        <p class="question">{question}</p>
                        <ul class="effects">
                            {effects
                                .into_iter()
                                .map(|effect| view! { <li>{effect}</li> })
                                .collect_view()}
                        </ul>
                        <Hidden name="batch" value=batch.0 />
                        <Hidden name="next" value=next.clone() />
                        <Show when=move || may_take_seats>
                            <ReasonInput />
                        </Show>
                        <div class="buttons">
                            <button class="primary" hidden=is_hopeless disabled=action.pending()>
                                "Undo all of it"
                            </button>
                            <a class="button" href=next>
                                "Cancel"
                            </a>
                        </div>
                    </GuardedForm>
                    <WhatItDid entries count />
                </div>
            })
        };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { preview.await.map(show) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn AlreadyUndone(next: String) -> impl IntoView {
    view! {
        <Heading title="Undo" crumbs=vec![Crumb(next.clone(), "Activity".into())] />
        <div class="empty">
            <p>"That was already undone."</p>
            <a class="button" href=next>
                "Go back"
            </a>
        </div>
    }
}

#[component]
fn WhatItDid(entries: Vec<Entry>, count: u64) -> impl IntoView {
    let heading = if count > entries.len() as u64 {
        format!("The last {} of its {} changes", entries.len(), grouped(count))
    } else {
        "What it did".into()
    };
    let line = |entry: Entry| {
        view! {
            <tr>
                <td>
                    <HistoryLink kind=entry.kind record=entry.record text=entry.name.clone() />
                </td>
                <td>
                    <WhatChanged entry />
                </td>
            </tr>
        }
    };
    view! {
        <h2>{heading}</h2>
        <SimpleTable headers=[
            "Record",
            "What",
        ]>{entries.into_iter().map(line).collect_view()}</SimpleTable>
    }
}
