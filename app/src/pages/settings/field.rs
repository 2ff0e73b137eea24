//! The form for one custom field, and the field that its inputs ask for.

use leptos::prelude::*;
use registrar_domain::{CustomField, CustomType, Kind, Params, Role, SettingsChange};

use super::{
    form::{self, SettingsForm, SettingsWork},
    inputs::{Cell, Inputs, Lines, Select, Text, Tick},
};
use crate::{
    server_fns::{
        Failure,
        settings::{Opened, open_settings, values_held},
    },
    ui::widgets::SimpleTable,
};

const TICKS: [(&str, &str); 3] = [
    ("required", "Required: new records need it, and it cannot be cleared"),
    ("on_transcripts", "Printed on transcripts"),
    ("for_instructors", "Instructors see it"),
];

#[component]
pub fn FieldForm(
    work: SettingsWork,
    opened: Opened,
    kind: Kind,
    /// The field that it changes, unless it adds one.
    stored: Option<&'static CustomField>,
    /// The page's.
    query: Params,
) -> impl IntoView {
    let college = opened.college();
    let fields = stored.map_or_else(Params::default, |field| {
        let text = college.definition.of(&field.part());
        let form = Params::parse(text).with(&format!("was.{}", field.part()), text);
        (1..).zip(&field.choices).fold(form, |form, (place, names)| {
            form.with(&format!("choice.{place}"), &names[0]).with(&format!("place.{place}"), place)
        })
    });
    let inputs =
        work.inputs(fields.with("form", "field").with("key", opened.key).with("query", query));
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

    let is_offered = |name: &str| match name {
        "on_transcripts" => kind == Kind::Students,
        "for_instructors" => Role::Instructor.sees(kind),
        _ => true,
    };
    let ticks = TICKS.into_iter().filter(|(name, _)| is_offered(name));
    let ticks = ticks.map(|(name, label)| view! { <Tick inputs label name /> }).collect_view();
    let hint = stored.map(|field| format!("Its key stays {}.", field.key)).unwrap_or_default();
    let save = if stored.is_some() { "Save" } else { "Add field" };
    view! {
        <SettingsForm work inputs save>
            <Text inputs label="Label" name="label" hint />
            <Select inputs label="Type" name="type" choices=types />
            <Choices inputs is_stored=stored.is_some() />
            <div class="for-links">
                <Select inputs label="Links to" name="to" choices=targets />
            </div>
            {ticks}
        </SettingsForm>
    }
}

#[component]
fn Choices(inputs: Inputs, is_stored: bool) -> impl IntoView {
    let is_listed =
        |place: &usize| inputs.0.read_untracked().get(&format!("choice.{place}")).is_some();
    let count = (1..).take_while(is_listed).count();
    let line = move |place: usize| {
        view! {
            <tr>
                <Cell inputs label=format!("Choice {place}") name=format!("choice.{place}") />
                <Cell
                    inputs
                    label=format!("Place of choice {place}")
                    name=format!("place.{place}")
                />
            </tr>
        }
    };
    let (label, hint) = match count {
        0 if is_stored => {
            ("Choices", "One on each line. Leave blank to have them made from the stored values.")
        }
        0 => ("Choices", "One on each line."),
        _ => (
            "More choices",
            "One on each line. Above, a new text renames a choice in every record, and a blank drops it.",
        ),
    };
    view! {
        <div class="for-choices">
            <Show when=move || count != 0>
                <SimpleTable headers=[
                    "Choice",
                    "Place",
                ]>{(1..=count).map(line).collect_view()}</SimpleTable>
            </Show>
            <Lines inputs label name="choices" hint />
        </div>
    }
}

/// `key` is that of the field which the form changes, if it does.
pub async fn posted(
    kind: Kind,
    key: Option<&str>,
    form: &Params,
) -> Result<SettingsChange, Failure> {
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
        more = values_held(kind, before.key.clone()).await?;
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
        Some(_) => form::settings_change(form, [(field.part().as_str(), field.written().as_str())]),
        None => SettingsChange::adding(open_settings().await?.college(), &field),
    })
}
