//! The college's settings, and the history of changes to them and to its fields.

mod field;
pub mod fields;
mod form;
mod scale;

use form::Inputs;
use leptos::prelude::*;
use registrar_domain::{College, Params, Result, Role, Scale};
use registrar_store::PastAmendment;

use super::{
    history::removals::undo_button,
    request::{Post, Visit},
};
use crate::{
    server_fns::posted::Posted,
    ui::{
        server_html::ServerHtml,
        widgets::{button_link, simple_table},
    },
};

pub async fn page(Visit { store, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (past, college) = (store.amendments(30).await?, store.college());
    let stored = College::settings().fold(Params::default(), |form, (key, _)| {
        form.with(key, college.setting(key)).with(&format!("was.{key}"), college.definition.of(key))
    });
    let inputs = Inputs::of(again, "settings", scale::filled(stored, &college.grading.scale));
    let orders = [
        ("", "Only where there is no doubt (2024-12-31)"),
        ("dmy", "Day first (31/12/2024)"),
        ("mdy", "Month first (12/31/2024)"),
    ];
    let marks = [("", "Not chosen"), ("point", "Point (1,234.5)"), ("comma", "Comma (1.234,5)")];
    let retakes =
        [("latest", "The latest counts"), ("highest", "The highest counts"), ("all", "All count")];
    let fields = [
        inputs.text("Name of the college", "name", "It heads every transcript."),
        inputs.lines("Address", "address", ""),
        inputs.text(
            "Currency",
            "currency",
            "Its code, like USD or EUR. Amounts are not converted.",
        ),
        inputs.text(
            "Time zone",
            "time_zone",
            "Like America/Chicago. Leave blank for the server's.",
        ),
        inputs.select(
            "Typed dates",
            "date_order",
            "Dates are always shown with the year first.",
            &orders,
        ),
        inputs.select(
            "Decimal mark",
            "decimal_mark",
            "How numbers are shown, and how one like 12,125 is read.",
            &marks,
        ),
        inputs.select(
            "Attempts at a repeated course",
            "retakes",
            "At a course that is marked as repeatable, all count.",
            &retakes,
        ),
        scale::inputs(&inputs),
    ];
    let line = |PastAmendment { batch, who, when, what, is_final }| {
        let undo = (!is_final).then(|| undo_button(batch, "/settings", "Undo"));
        vec![when.into_any(), who.into_any(), what.into_any(), undo.into_any()]
    };
    let own_fields = view! {
        <div>{button_link("/settings/fields", "Fields: add your own, or make some optional")}</div>
    };
    let history = (!past.is_empty()).then(|| {
        view! {
            <section class="stack log">
                <h2>"Latest changes to settings and fields"</h2>
                {simple_table(&["When", "Who", "What", "Action"], past.into_iter().map(line))}
            </section>
        }
        .into_any()
    });
    let form = inputs.form(again, "Save", Vec::from(fields));
    Ok(ServerHtml::new(
        "Settings",
        vec![],
        view! {
            {own_fields}
            {form}
            {history}
        },
    ))
}

pub async fn post(Post { store, form, .. }: Post<'_>) -> Result<Posted> {
    store.actor().must(Role::administers)?;
    if let Some(preset) = Scale::preset(form.of("preset")) {
        let message = "The scale below is filled in, and not saved yet.".into();
        return Ok(form::again(scale::filled(form.clone(), &preset), Some(message)));
    }
    let scale = scale::posted(form);
    let typed = |(key, _)| match key {
        "grading_scale" => form.get("scale.pass").map(|_| (key, scale.as_str())),
        _ => Some((key, form.get(key)?)),
    };
    let amendment = form::amendment(form, College::settings().filter_map(typed));
    form::submit(store, form, amendment, "/settings".into()).await
}
