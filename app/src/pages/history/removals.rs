//! Recently deleted.

use leptos::prelude::*;
use registrar_domain::BatchId;

use super::{
    entry::HistoryLink,
    undoing::{self, RestoreButton, question_about},
};
use crate::{
    client::{location::page_params, resource::live_resource},
    server_fns::{
        answer::Done,
        history::{Deletion, deletions},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::FormAction,
        heading::Heading,
        widgets::SimpleTable,
    },
};

#[component]
pub fn DeletedPage() -> impl IntoView {
    let params = page_params();
    let page =
        live_resource(move || params.read().of("before").parse().ok().map(BatchId), deletions);
    let restore = GuardedAction::form(undoing::restore);
    let show = move |(all, older): (Vec<Deletion>, Option<BatchId>)| {
        let is_empty = all.is_empty();
        let older = older.map(|batch| format!("/deleted?before={}", batch.0));
        view! {
            <Heading title="Recently deleted" />
            <div class="content stack">
                <Banner text=restore.problem() />
                <div class="log">
                    <SimpleTable headers=["When", "Who", "Record", "In all", "Action"]>
                        <For
                            each=move || all.clone()
                            key=|deletion| deletion.entry.batch.0
                            let:deletion
                        >
                            <Line deletion restore />
                        </For>
                    </SimpleTable>
                </div>
                <Show when=move || is_empty>
                    <p class="empty">"There is nothing to restore."</p>
                </Show>
                <div>
                    {older
                        .map(|href| {
                            view! {
                                <a class="button" href=href>
                                    "Older"
                                </a>
                            }
                        })}
                </div>
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || page.get().map(|page| page.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Line(deletion: Deletion, restore: FormAction<Done>) -> impl IntoView {
    let Deletion { entry, remark, in_all, may_take_seats } = deletion;
    let batch = entry.batch;
    view! {
        <tr>
            <td>{entry.when}</td>
            <td>{entry.who}</td>
            <td>
                <HistoryLink kind=entry.kind record=entry.record text=entry.name />
                {remark}
            </td>
            <td>{in_all}</td>
            <td>
                <RestoreButton action=restore batch next="/deleted" />
                <Show when=move || may_take_seats>
                    <a href=question_about(batch, "/deleted")>"With a reason…"</a>
                </Show>
            </td>
        </tr>
    }
}
