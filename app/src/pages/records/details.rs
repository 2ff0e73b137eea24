//! One record's page.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Record};

use super::{
    namesakes::NamesakesOf,
    related::{FirstList, RelatedLists},
};
use crate::{
    client::{college::OurCollege, me::Me, resource::live_resource},
    server_fns::records,
    ui::{
        failure::{Loading, failed},
        heading::{Crumb, Heading},
        value::FieldList,
    },
};

#[component]
pub fn RecordPage(
    kind: Kind,
    id: Id,
    #[prop(optional)] first_list: Option<FirstList>,
) -> impl IntoView {
    let warns_of_namesakes = kind.is_person() && Me::role().edits();
    view! {
        <Details kind id />
        {warns_of_namesakes.then(|| view! { <NamesakesOf kind id /> })}
        <RelatedLists owner=kind id first_list />
    }
}

/// The record's heading and its own fields.
#[component]
fn Details(kind: Kind, id: Id) -> impl IntoView {
    let record = live_resource(|| (), move |()| records::get(kind, id));
    let (college, last_shown) = (OurCollege::here(), StoredValue::new(None));
    let details = move |record: Record| {
        let before = last_shown.write_value().replace(record.clone());
        let (title, shape) = (record.name().to_string(), college.shape(kind));
        view! {
            <Heading title crumbs=vec![Crumb::list(kind)]>
                <RecordActions kind id />
            </Heading>
            <div class="content">
                <FieldList shape record before />
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || record.get().map(|record| record.map(details))}
            </ErrorBoundary>
        </Transition>
    }
}

/// Not under `<Show>`, which would make the links anew whenever the record changes, and lose the focus.
#[component]
fn RecordActions(kind: Kind, id: Id) -> impl IntoView {
    let (role, path) = (Me::role(), kind.record_path(id));
    let button = |href: String, label: &'static str| {
        view! {
            <a class="button" href=href>
                {label}
            </a>
        }
    };
    let shortcuts = kind.declared().on_pages.for_one.iter().filter(|one| (one.shown_to)(role));
    let shortcuts =
        shortcuts.map(|one| button(one.path.replace(":id", &id.to_string()), one.label));
    let editing = role.edits().then(|| {
        view! {
            {kind.is_person().then(|| button(format!("{path}/merge"), "Merge"))}
            {button(format!("{path}/delete"), "Delete")}
            <a class="button primary" href=format!("{path}/edit")>
                "Edit"
            </a>
        }
    });
    view! {
        {shortcuts.collect_view()}
        {role.sees_history(kind).then(|| button(format!("{path}/history"), "History"))}
        {editing}
    }
}
