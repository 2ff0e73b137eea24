//! Joining two records of one person: finding the other, and choosing what stays.

use leptos::prelude::*;
use registrar_domain::{
    Base, Choice, Error, Field, Id, Kind, Record, Result, Role, Shape, Value, Version, WriteKey,
    registration::{OVERRIDE, Refused},
    text::listed,
};
use registrar_store::{MergeChoices, Merged, Merger, Pair, Store, digest, new_key};

use crate::{
    editor::overriding::reason_input,
    pages::request::{Post, Visit},
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        forms::Again,
        heading::Crumb,
        server_html::ServerHtml,
        value::choice_label,
        views::CollectAny,
        widgets::{anchor, button_link, hidden, simple_table},
    },
};

pub async fn page(Visit { store, at, query, again }: Visit<'_>) -> Result<ServerHtml> {
    let (kind, id) = at.record()?;
    store.actor().must(Role::edits)?;
    if !kind.is_person() {
        return Err(Error::BadRequest("Only people can be merged.".into()));
    }
    let record = store.get(kind, id).await?;
    let content = match query.get("from") {
        Some(from) => {
            let pair = store.preview_merge(kind, id, from.parse()?).await?;
            choose(store.shape(kind), &pair, store.merge_moves_accounts(kind, id).await?, again)
        }
        None => find(store, &record, query.of("q")).await?,
    };
    let crumbs = vec![
        Crumb(kind.path(), kind.title().into()),
        Crumb(record.path(), record.name().to_string()),
    ];
    Ok(ServerHtml::new("Merge", crumbs, content))
}

async fn find(store: &Store, record: &Record, search: &str) -> Result<AnyView> {
    let search = if search.trim().is_empty() { record.name().main } else { search.into() };
    let mut found = store.choices(record.kind, &search).await?.found;
    found.retain(|choice| choice.link.id != record.id);
    let here = format!("{}/merge", record.path());
    let line =
        |choice: &Choice| anchor(format!("{here}?from={}", choice.link.id), choice_label(choice));
    Ok(view! {
        <p>
            {format!(
                "Which other {} is the same person? You choose what stays before anything changes.",
                record.kind.singular(),
            )}
        </p>
        <form class="buttons" action=here.clone() role="search" aria-label="The other record">
            <input
                type="search"
                name="q"
                value=search
                aria-label="Name or number of the other record"
            />
            <button>"Search"</button>
        </form>
        <div class="results">{found.iter().map(line).collect_any()}</div>
        {found.is_empty().then(|| view! { <p class="muted">"Nobody else matches."</p> })}
    }
    .into_any())
}

fn title(record: &Record) -> String {
    format!(
        "{} ({})",
        record.name(),
        record.values.get("number").map_or(format!("No. {}", record.id), Value::to_string)
    )
}

fn choose(shape: Shape, pair: &Pair, moves_accounts: bool, again: &Again) -> AnyView {
    let Pair { into, from, clashes, moving, accounts, fingerprint } = pair;
    // A choice that comes back stands only if both of its sides are as they were.
    let row = |title: String, name: String, sides: [(String, bool, String); 2]| {
        let (seen, now) = (format!("seen.{name}"), digest(format!("{sides:?}")));
        let is_changed = again.posted.get("fingerprint").is_some() && again.posted.of(&seen) != now;
        let posted = again.posted.get(&name).filter(|_| !is_changed);
        let radio = |(value, is_default, label): (String, bool, String)| {
            let is_chosen = posted.map_or(is_default, |posted| posted == value);
            view! {
                <label class="tick">
                    <input type="radio" name=name.clone() value=value checked=is_chosen required />
                    {label}
                </label>
            }
            .into_any()
        };
        let mark = is_changed.then(|| view! { <strong>" (changed meanwhile)"</strong> }.into_any());
        let [own, other] = sides.map(radio);
        vec![view! { {title} {mark} {hidden(&seen, now)} }.into_any(), own, other]
    };
    let differing = |field: &'static Field| {
        let [own, other] = [into, from].map(|record| record.values.of(field.key));
        let side = |side: &str, value, is_default| {
            (side.into(), is_default, shape.in_words(field.key, value))
        };
        let sides = [side("own", own, !own.is_empty()), side("other", other, own.is_empty())];
        (own != other && !field.is_set())
            .then(|| row(field.label.into(), format!("field.{}", field.key), sides))
    };
    let clashing = |clash @ [own, other]: &[Record; 2]| {
        let side = |one: &Record| {
            let held = shape
                .of(one.kind)
                .editable_fields()
                .filter(|field| field.is_custom() || field.key == "section")
                .filter(|field| !one.values.of(field.key).is_empty());
            let held = held.map(|field| format!(", {}: {}", field.label, one.values.of(field.key)));
            let grade = Some(one.values.of("grade"))
                .filter(|grade| !grade.is_empty())
                .map_or("No grade".into(), Value::to_string);
            let label =
                format!("{grade}, {} credits{}", one.values.of("credits"), String::from_iter(held));
            (one.id.to_string(), Pair::obvious(clash) == Some(one.id), label)
        };
        let place = [own.values.of("course"), own.values.of("term")]
            .into_iter()
            .filter(|value| !value.is_empty());
        let title = Vec::from_iter(place.map(Value::to_string)).join(", ");
        row(title, format!("kept.{}", own.id), [own, other].map(side))
    };
    let [stays, goes] = [into, from].map(title);
    let values: Vec<_> = shape.editable_fields().filter_map(differing).collect();
    let has_sets = shape
        .editable_fields()
        .any(|field| field.is_set() && !from.values.of(field.key).is_empty());
    let effects = [
        (!moving.is_empty()).then(|| format!("{moving} will move to the record that stays.")),
        has_sets.then(|| "It will have the courses of both.".into()),
        (!accounts.is_empty()).then(|| {
            let fate = if moves_accounts {
                "will belong to the record that stays"
            } else {
                "will be disabled, because the record that stays has its own. Undo does not enable it again"
            };
            format!("The account {} {fate}.", listed(accounts))
        }),
        Some(format!("{goes} will be gone. Undo makes them two again.")),
    ];
    view! {
        <form class="confirmation merging" method="post">
            {again.banner()}
            <p class="question">{format!("Merge {goes} into {stays}?")}</p>
            {(!values.is_empty())
                .then(|| simple_table(
                    &["Keep which value?", &format!(" {stays}"), &format!(" {goes}")],
                    values,
                ))}
            {(!clashes.is_empty())
                .then(|| simple_table(
                    &["Keep which enrollment?", &format!(" {stays}"), &format!(" {goes}")],
                    clashes.iter().map(clashing),
                ))}
            <ul class="effects">
                {effects
                    .into_iter()
                    .flatten()
                    .map(|effect| view! { <li>{effect}</li> })
                    .collect_any()}
            </ul>
            {(shape.kind == Kind::Students && again.message.is_some())
                .then(|| reason_input(again.posted.of(OVERRIDE), drop))}
            {hidden("key", new_key().0)}
            {hidden("fingerprint", fingerprint)}
            <div class="buttons">
                <button class="primary">"Merge"</button>
                {button_link(
                    format!("{}/merge?from={}", from.path(), into.id),
                    "Merge the other way",
                )}
                {button_link(into.path(), "Cancel")}
            </div>
        </form>
    }
    .into_any()
}

pub async fn post(Post { store, at, query, form, .. }: Post<'_>) -> Result<Posted> {
    let (kind, id) = at.record()?;
    let taken = form
        .iter()
        .filter(|(_, side)| *side == "other")
        .filter_map(|(name, _)| name.strip_prefix("field."));
    let kept =
        form.iter().filter(|(name, _)| name.starts_with("kept.")).map(|(_, id)| id.parse::<Id>());
    let choices = MergeChoices {
        fingerprint: form.of("fingerprint").into(),
        taken: taken.map(String::from).collect(),
        kept: kept.collect::<Result<_>>()?,
    };
    // The fingerprint has both versions.
    let (key, into) = (WriteKey(form.of("key").into()), Base { id, version: Version::ANY });
    let merger =
        Merger { key, kind, into, from: query.of("from").parse()?, choices: Some(choices) };
    let why = match store.merge(merger).await? {
        Merged::Done(batch) => {
            let notice = Notice::new(format!("Merged two {kind} into one."), Some(batch));
            return Ok(Posted::Redirect(kind.record_path(id), Some(notice)));
        }
        Merged::Stale(_) | Merged::KeyReused => "Not merged yet: one of the two, or an enrollment, was changed meanwhile. Your choices are kept, except where a line is marked.".into(),
        Merged::Refused(all) => format!("Not merged yet. {} To merge all the same, give a reason below.", Refused::in_words(&all)),
Merged::GradesDiffer(clashes) => format!("Not merged yet. Choose which grade stays: {}.", clashes.join("; ")),
    };
    Ok(Posted::again(Again { posted: form.clone(), message: Some(why) }, None))
}
