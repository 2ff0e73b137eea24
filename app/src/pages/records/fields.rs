//! A record's own fields: those of its summary, and the others in their groups.

use leptos::prelude::*;
use registrar_domain::Record;

use crate::{client::college::OurCollege, ui::value::FieldList};

/// The record as one part of the page showed it last, so that the fields which change can stand out.
#[derive(Clone, Copy, Default)]
pub struct LastShown(StoredValue<Option<Record>>);

impl LastShown {
    pub fn replace(self, record: &Record) -> Option<Record> {
        self.0.write_value().replace(record.clone())
    }
}

#[component]
pub fn SummaryFields(record: Record, before: Option<Record>) -> impl IntoView {
    let shape = OurCollege::here().shape(record.kind);
    let fields = shape.summary_of(&record);
    view! {
        <section class="record-summary" aria-label="Summary">
            <FieldList shape record fields before />
        </section>
    }
}

#[component]
pub fn FieldGroups(record: Record, before: Option<Record>) -> impl IntoView {
    let shape = OurCollege::here().shape(record.kind);
    let group = |(title, fields): (&'static str, _)| {
        let (record, before) = (record.clone(), before.clone());
        view! {
            <section>
                <h2>{title}</h2>
                <FieldList shape record fields before />
            </section>
        }
    };
    let groups = shape.groups_of(&record).into_iter().map(group).collect_view();
    view! { <div class="field-groups">{groups}</div> }
}
