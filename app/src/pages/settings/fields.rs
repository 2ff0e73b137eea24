//! One kind's fields: the college's own, and the declared ones that it can do without.

use leptos::prelude::*;
use registrar_domain::{CustomField, Error, Kind, Params, Part, Result, Role, Shape};
use registrar_store::new_key;

use super::{
    field,
    form::{self, Inputs},
};
use crate::{
    pages::request::{Post, Visit},
    server_fns::posted::Posted,
    ui::{
        forms::{Again, on_this_site, post_button},
        heading::Crumb,
        server_html::ServerHtml,
        views::CollectAny,
        widgets::{anchor, hidden, muted, simple_table},
    },
};

const PATH: &str = "/settings/fields";

fn kind_in(query: &Params) -> Result<Kind> {
    query.get("kind").map_or(Ok(Kind::Students), str::parse)
}

fn list_of(kind: Kind) -> String {
    format!("{PATH}?kind={kind}")
}

pub async fn page(Visit { store, query, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let shape @ Shape { kind, college } = store.shape(kind_in(query)?);
    let mut crumbs = vec![Crumb("/settings".into(), "Settings".into())];
    // A post that is refused comes back to whoever sent it, but with nothing beside their own input.
    if store.actor().must(Role::administers).is_err() {
        return Ok(ServerHtml::new("Fields", crumbs, field::form(kind.into(), None, again)));
    } else if let Some(key) = query.get("key") {
        let stored = shape.custom(key).ok_or(Error::NotFound)?;
        crumbs.push(Crumb(list_of(kind), format!("Fields of {kind}")));
        return Ok(ServerHtml::new(&stored.label, crumbs, field::form(shape, Some(stored), again)));
    } else if query.get("next").is_some() {
        crumbs.push(Crumb(list_of(kind), format!("Fields of {kind}")));
        return Ok(ServerHtml::new("Add a field", crumbs, field::form(shape, None, again)));
    }
    let tab = |other: Kind| {
        view! {
            <a href=list_of(other) aria-current=(other == kind).then_some("true")>
                {other.title()}
            </a>
        }
    };
    let own: Vec<_> = college
        .custom
        .iter()
        .filter(|field| field.kind == kind)
        .map(|field| line(shape, field))
        .collect();
    let optional: Vec<_> =
        kind.declared().may_be_optional.iter().filter_map(|key| optional(shape, key)).collect();
    let content = view! {
        <nav class="tabs" aria-label="Kinds">
            {Kind::ALL.map(tab).collect_any()}
        </nav>
        {question(again)}
        {(!own.is_empty())
            .then(|| {
                view! {
                    <div class="log">
                        {simple_table(&["Field", "Type", "Remarks", "Action"], own)}
                    </div>
                }
            })}
        <section class="stack" id="add">
            <h2>{format!("Add a field to {kind}")}</h2>
            {field::form(shape, None, again)}
        </section>
        {(!optional.is_empty())
            .then(|| {
                view! {
                    <section class="stack">
                        <h2>"Built-in fields that can be optional"</h2>
                        {simple_table(&["Field", "Now", "Action"], optional)}
                    </section>
                }
            })}
    };
    Ok(ServerHtml::new("Fields", crumbs, content))
}

/// Gives one part of the definition a text.
fn button(shape: Shape, part: &str, text: &str, label: &'static str) -> AnyView {
    let fields = Params::default()
        .with("form", "part")
        .with("key", new_key().0)
        .with("part", part)
        .with("text", text)
        .with(&format!("was.{part}"), shape.college.definition.of(part));
    post_button(list_of(shape.kind), &fields, label)
}

/// What became of one of those buttons, if it has come back.
fn question(again: &Again) -> Option<AnyView> {
    let inputs = Inputs::of(again, "part", Params::default());
    inputs.0.get("part")?;
    Some(match inputs.0.get("effect") {
        Some(_) => inputs.form(
            again,
            "",
            ["part", "text"].map(|name| hidden(name, inputs.0.of(name))).collect_any(),
        ),
        None => again.banner(),
    })
}

fn line(shape: Shape, field: &CustomField) -> Vec<AnyView> {
    let remarks = [
        (field.removed, "removed, with its values kept"),
        (field.required, "required"),
        (field.on_transcripts, "on transcripts"),
        (field.for_instructors, "instructors see it"),
    ];
    let remarks =
        Vec::from_iter(remarks.iter().filter(|(holds, _)| *holds).map(|(_, words)| *words))
            .join(", ");
    let (part, toggled) =
        (field.part(), CustomField { removed: !field.removed, ..field.clone() }.written());
    let own = Params::default().with("kind", field.kind).with("key", &field.key).at(PATH);
    let actions = if field.removed {
        vec![button(shape, &part, &toggled, "Bring back"), button(shape, &part, "", "Erase…")]
    } else {
        vec![button(shape, &part, &toggled, "Remove")]
    };
    vec![
        anchor(own, field.label.clone()),
        field.to.map_or(field.ty.label().into(), |to| format!("Link to {to}")).into_any(),
        view! { <span class="muted">{remarks}</span> }.into_any(),
        view! { <div class="formats">{actions}</div> }.into_any(),
    ]
}

fn optional(shape: Shape, key: &str) -> Option<Vec<AnyView>> {
    let (field, part) = (shape.field(key)?, format!("{shape}.{key}"));
    let (now, text, label) = if field.required {
        ("Required", Part::OPTIONAL, "Make optional")
    } else {
        ("Optional", "", "Make required")
    };
    Some(vec![field.label.into_any(), muted(now), button(shape, &part, text, label)])
}

pub async fn post(Post { store, query, form, .. }: Post<'_>) -> Result<Posted> {
    store.actor().must(Role::administers)?;
    let kind = kind_in(query)?;
    let amendment = match form.get("part") {
        Some(part) => form::amendment(form, [(part, form.of("text"))]),
        None => field::posted(store, kind, query.get("key"), form).await?,
    };
    form::submit(store, form, amendment, query.get("next").map_or(list_of(kind), on_this_site))
        .await
}
