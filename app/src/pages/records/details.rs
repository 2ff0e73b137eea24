//! One record's page.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Record};

use super::{
    namesakes::NamesakesOf,
    related::{self, Additions},
};
use crate::{
    client::college::OurCollege,
    client::me::Me,
    server_fns::records,
    ui::{
        heading::{Crumb, Heading},
        load::load_and_follow,
        value::field_list,
        views::CollectAny,
        widgets::button_link,
    },
};

#[component]
pub fn RecordPage(kind: Kind, id: Id) -> impl IntoView {
    page_with(kind, id, Additions::default())
}

pub fn page_with(kind: Kind, id: Id, additions: Additions) -> AnyView {
    let last = StoredValue::new(None);
    let show = move |record: Record| details(last.write_value().replace(record.clone()), record);
    let details = load_and_follow(move || records::get(kind, id), show);
    let namesakes =
        (kind.is_person() && Me::role().edits()).then(|| view! { <NamesakesOf kind id /> });
    view! {
        {details}
        {namesakes}
        {related::sections(kind, id, additions)}
    }
    .into_any()
}

fn details(before: Option<Record>, record: Record) -> AnyView {
    let (path, kind, role) = (record.path(), record.kind, Me::role());
    let shortcuts = kind.declared().on_pages.for_one.iter().filter(|one| (one.shown_to)(role));
    let shortcuts = shortcuts
        .map(|one| button_link(one.path.replace(":id", &record.id.to_string()), one.label))
        .collect_any();
    view! {
        <Heading title=record.name().to_string() crumbs=vec![Crumb::list(record.kind)]>
            {shortcuts}
            {role.sees_history(kind).then(|| button_link(format!("{path}/history"), "History"))}
            {role
                .edits()
                .then(|| {
                    view! {
                        {kind.is_person().then(|| button_link(format!("{path}/merge"), "Merge"))}
                        {button_link(format!("{path}/delete"), "Delete")}
                        <a class="button primary" href=format!("{path}/edit")>
                            "Edit"
                        </a>
                    }
                })}
        </Heading>
        <div class="content">
            {field_list(OurCollege::here().shape(kind), &record, before.as_ref())}
        </div>
    }
    .into_any()
}
