//! One record's page: its summary, its other fields in their groups, and its lists in tabs.

use leptos::{children::ViewFnOnce, either::Either, prelude::*};
use registrar_domain::{Id, Kind};

use super::{
    actions::RecordActions,
    fields::{FieldGroups, LastShown, SummaryFields},
    namesakes::NamesakesOf,
    related::{FirstList, RelatedLists},
};
use crate::{
    client::{me::Me, resource::live_resource},
    pages::history::{deleted::Deleted, undoing},
    server_fns::history::found::{Found, find_record},
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        heading::{Crumb, Heading},
    },
};

/// While the record is gone, the styles hide all that follows its heading. Those parts stay on the page,
/// so that their unsaved input is there when it is restored.
#[component]
pub fn RecordPage(
    kind: Kind,
    id: Id,
    /// What one kind's own page adds to the fields of its summary.
    #[prop(optional, into)]
    summary: ViewFnOnce,
    #[prop(optional)] first_list: Option<FirstList>,
) -> impl IntoView {
    let found = live_resource(|| (), move |()| find_record(kind, id));
    let restore = GuardedAction::form(undoing::restore);
    let (in_summary, in_groups) = (LastShown::default(), LastShown::default());
    let head = move |found| match found {
        Found::Stored(record) => {
            let (title, before) = (record.name().to_string(), in_summary.replace(&record));
            Either::Left(view! {
                <Heading title crumbs=vec![Crumb::list(kind)]>
                    <RecordActions kind id />
                </Heading>
                <SummaryFields record before />
            })
        }
        Found::Deleted(record) => Either::Right(view! { <Deleted kind id record restore /> }),
    };
    let groups = move || {
        let Ok(Found::Stored(record)) = found.get()? else { return None };
        let before = in_groups.replace(&record);
        Some(view! { <FieldGroups record before /> })
    };
    let warns_of_namesakes = kind.is_person() && Me::role().edits();
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || found.get().map(|found| found.map(head))}
            </ErrorBoundary>
        </Transition>
        {warns_of_namesakes.then(|| view! { <NamesakesOf kind id /> })}
        <div class="record-part">{summary.run()} <Transition>{groups}</Transition></div>
        <RelatedLists owner=kind id first_list />
    }
}
