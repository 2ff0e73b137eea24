//! The form for one custom field, and the field that a post of it asks for.

use leptos::prelude::*;
use registrar_domain::{Amendment, CustomField, CustomType, Kind, Params, Result, Role, Shape};
use registrar_store::Store;

use super::form::{self, Inputs};
use crate::ui::{forms::Again, views::CollectAny, widgets::simple_table};

const TICKS: [(&str, &str); 3] = [
    ("required", "Required: new records need it, and it cannot be cleared"),
    ("on_transcripts", "Printed on transcripts"),
    ("for_instructors", "Instructors see it"),
];

pub fn form(
    Shape { kind, college }: Shape,
    stored: Option<&CustomField>,
    again: &Again,
) -> AnyView {
    let opened = stored.map(|field| {
        let text = college.definition.of(&field.part());
        let form = Params::parse(text).with(&format!("was.{}", field.part()), text);
        (1..).zip(&field.choices).fold(form, |form, (place, names)| {
            form.with(&format!("choice.{place}"), &names[0]).with(&format!("place.{place}"), place)
        })
    });
    let inputs = Inputs::of(again, "field", opened.unwrap_or_default());
    let is_link = |ty| ty == CustomType::Link;
    let types = CustomType::ALL
        .into_iter()
        .filter(|(ty, ..)| stored.is_none_or(|field| is_link(field.ty) == is_link(*ty)));
    let types: Vec<_> = types.map(|(_, name, label)| (name, label)).collect();
    let targets = Kind::ALL
        .into_iter()
        .filter(|to| stored.map_or(to.can_be_linked_to(), |field| field.to == Some(*to)));
    let targets: Vec<_> =
        [("", "Choose…")].into_iter().chain(targets.map(|to| (to.slug(), to.title()))).collect();

    let listed = (1..).take_while(|place| inputs.0.get(&format!("choice.{place}")).is_some());
    let choice = |place: usize| {
        vec![
            inputs.cell(format!("Choice {place}"), format!("choice.{place}"), false),
            inputs.cell(format!("Place of choice {place}"), format!("place.{place}"), false),
        ]
    };
    let choices: Vec<_> = listed.map(choice).collect();
    let (more, hint) = match choices.len() {
        0 if stored.is_some() => {
            ("Choices", "One on each line. Leave blank to have them made from the stored values.")
        }
        0 => ("Choices", "One on each line."),
        _ => (
            "More choices",
            "One on each line. Above, a new text renames a choice in every record, and a blank drops it.",
        ),
    };
    let is_offered = |name: &str| match name {
        "on_transcripts" => kind == Kind::Students,
        "for_instructors" => Role::Instructor.sees(kind),
        _ => true,
    };
    let ticks = TICKS.iter().filter(|(name, _)| is_offered(name));
    let content = view! {
        {inputs
            .text(
                "Label",
                "label",
                &stored.map(|field| format!("Its key stays {}.", field.key)).unwrap_or_default(),
            )}
        {inputs.select("Type", "type", "", &types)}
        <div class="for-choices">
            {(!choices.is_empty()).then(|| simple_table(&["Choice", "Place"], choices))}
            {inputs.lines(more, "choices", hint)}
        </div>
        <div class="for-links">{inputs.select("Links to", "to", "", &targets)}</div>
        {ticks.map(|(name, label)| inputs.tick(label, name)).collect_any()}
    };
    inputs.form(again, if stored.is_some() { "Save" } else { "Add field" }, content)
}

/// `key` is that of the field which the form changes, if it does.
pub async fn posted(
    store: &Store,
    kind: Kind,
    key: Option<&str>,
    form: &Params,
) -> Result<Amendment> {
    let ty = CustomType::named(form.of("type")).unwrap_or(CustomType::Text);
    let before = match key {
        Some(key) => CustomField::read(kind, key, form.of(&format!("was.{kind}.{key}"))),
        None => CustomField::new(kind, form.of("label"), ty),
    };
    let kept = (1..).zip(&before.choices).filter_map(|(at, names): (u32, _)| {
        let text = Some(form.of(&format!("choice.{at}")).trim()).filter(|text| !text.is_empty())?;
        let place: f64 = form.of(&format!("place.{at}")).trim().parse().unwrap_or(at.into());
        // One that is given a place that another has goes on past that one.
        let moved = (place - f64::from(at)).clamp(-0.001, 0.001);
        Some((place + moved, vec![text.replace('\n', " "), names[0].clone()]))
    });
    let mut kept: Vec<_> = kept.collect();
    kept.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut more: Vec<String> = form
        .of("choices")
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(String::from)
        .collect();
    // A list of one choice is no use, so a single line is taken as the command line takes it.
    if let [line] = &more[..]
        && before.choices.is_empty()
    {
        more = line.split(',').filter(|text| !text.trim().is_empty()).map(String::from).collect();
    }
    if ty == CustomType::Choice && before.ty != ty && more.is_empty() {
        more = store.values_held(kind, &before.key, 2_000).await?;
        more.retain(|text| !text.contains('\n'));
        more.dedup_by_key(|text| registrar_domain::text::caseless(text));
    }
    let [required, on_transcripts, for_instructors] =
        TICKS.map(|(name, _)| form.get(name).is_some());
    let field = CustomField {
        label: form.of("label").into(),
        ty,
        choices: kept
            .into_iter()
            .map(|(_, names)| names)
            .chain(more.into_iter().map(|text| vec![text]))
            .collect(),
        to: form.of("to").parse().ok(),
        required,
        on_transcripts,
        for_instructors,
        ..before
    };
    Ok(match key {
        Some(_) => form::amendment(form, [(field.part().as_str(), field.written().as_str())]),
        None => Amendment::adding(store.college(), &field),
    })
}
