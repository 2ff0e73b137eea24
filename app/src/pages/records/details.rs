//! One record's page.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Record};

use super::related::{self, Additions};
use crate::{
    client::college::OurCollege,
    client::me::Me,
    server_fns::records,
    ui::{
        heading::{Crumb, Heading},
        load::load_and_follow,
        value::field_list,
        widgets::button_link,
    },
};

pub fn page(kind: Kind, id: Id) -> AnyView {
    page_with(kind, id, Additions::default())
}

pub fn page_with(kind: Kind, id: Id, additions: Additions) -> AnyView {
    let last = StoredValue::new(None);
    let show = move |record: Record| details(last.write_value().replace(record.clone()), record);
    let details = load_and_follow(move || records::get(kind, id), show);
    let namesakes =
        (kind.is_person() && Me::role().edits()).then(|| super::namesakes::beside(kind, id));
    view! {
        {details}
        {namesakes}
        {related::sections(kind, id, additions)}
    }
    .into_any()
}

fn details(before: Option<Record>, record: Record) -> AnyView {
    let (path, kind, role) = (record.path(), record.kind, Me::role());
    view! {
        <Heading title=record.name().to_string() crumbs=vec![Crumb::list(record.kind)]>
            {(kind == Kind::Terms && role.sees_everything())
                .then(|| button_link(
                    format!("/students?term={}&sort=-term_gpa", record.id),
                    "Students by GPA",
                ))}
            {(kind == Kind::Students && role.registers())
                .then(|| button_link(format!("{path}/registration"), "Registration"))}
            {(kind == Kind::Instructors || kind == Kind::Students && role.sees_whole_students())
                .then(|| button_link(format!("{path}/timetable"), "Timetable"))}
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
