//! The grading scale as a table of inputs.

use leptos::prelude::*;
use registrar_domain::{Params, Scale, figure};

use super::inputs::{Cell, Inputs, Remarks, Text};
use crate::ui::widgets::SimpleTable;

const RANGE: [(&str, &str); 3] =
    [("scale.least", "Numbers from"), ("scale.most", "to"), ("scale.pass", "Pass mark")];
const PARTS: [&str; 4] = ["symbol", "points", "attempted", "earned"];
const HINT: &str = "A number in the range is its own points. A symbol without points stays out of the GPA; clear a symbol to drop it.";

fn name(row: usize, part: &str) -> String {
    format!("scale.{row}.{part}")
}

/// `form` with the inputs of `scale` in place of its own.
pub fn filled(form: Params, scale: &Scale) -> Params {
    let mut form = form.keep(|name| !name.starts_with("scale."));
    if let Some(range) = scale.range {
        for ((name, _), number) in RANGE.iter().zip([range.least, range.most, range.pass]) {
            form = form.with(name, figure(number));
        }
    }
    for (row, (grade, worth)) in scale.symbols.iter().enumerate() {
        let tick = |is_set| if is_set { "on" } else { "" }.to_owned();
        let texts = [
            grade.to_string(),
            worth.points.map(figure).unwrap_or_default(),
            tick(worth.attempted),
            tick(worth.earned),
        ];
        form = PARTS
            .iter()
            .zip(texts)
            .fold(form, |form, (part, text)| form.with(&name(row, part), text));
    }
    form
}

fn rows(form: &Params) -> usize {
    (0..100).take_while(|row| form.get(&name(*row, "symbol")).is_some()).count()
}

/// The scale that a form's inputs spell, as the setting has it.
pub fn posted(form: &Params) -> String {
    let word = |name: &str| form.of(name).replace([' ', ';'], "");
    let [least, most, pass] = RANGE.map(|(name, _)| word(name));
    let range = [&least, &most, &pass]
        .iter()
        .any(|text| !text.is_empty())
        .then(|| format!("{least}-{most} pass {}", if pass.is_empty() { "?" } else { &pass }));
    let symbol = |row| {
        let [symbol, points, attempted, earned] = PARTS.map(|part| word(&name(row, part)));
        let counts = [(attempted, "attempted"), (earned, "earned")]
            .map(|(tick, word)| if tick.is_empty() { "" } else { word });
        (!symbol.is_empty()).then(|| format!("{symbol} {points} {}", counts.join(" ")))
    };
    // With the last semicolon, no inputs at all are an empty scale rather than the default.
    Vec::from_iter(range.into_iter().chain((0..rows(form)).filter_map(symbol))).join("; ") + ";"
}

#[component]
pub fn ScaleInputs(inputs: Inputs) -> impl IntoView {
    let preset = |name: &'static str| {
        view! {
            <button class="small" name="preset" value=name>
                {name}
            </button>
        }
    };
    // Rises with each preset, whose inputs take the place of those that were typed in.
    let presets = Memo::new(move |before: Option<&u32>| {
        before.copied().unwrap_or(0) + u32::from(inputs.0.read().get("preset").is_some())
    });
    view! {
        <fieldset class="scale stack">
            <legend>"Grading scale"</legend>
            <div class="buttons">
                <span class="muted">"Fill in a preset:"</span>
                {Scale::PRESETS.map(preset)}
            </div>
            <Remarks inputs name="grading_scale" hint=HINT />
            <For each=move || [presets.get()] key=|count| *count let:_count>
                <RangeAndSymbols inputs />
            </For>
        </fieldset>
    }
}

#[component]
fn RangeAndSymbols(inputs: Inputs) -> impl IntoView {
    let with_three_blank = move || {
        let form = inputs.0.read();
        let used = (0..rows(&form)).rfind(|row| !form.of(&name(*row, "symbol")).is_empty());
        0..rows(&form).max(used.map_or(0, |last| last + 1) + 3)
    };
    let cell = move |row: usize, part: &str| {
        let (label, is_tick) = (format!("Grade {}: {part}", row + 1), PARTS[2..].contains(&part));
        view! { <Cell inputs label name=name(row, part) is_tick /> }
    };
    view! {
        <div class="range">{RANGE.map(|(name, label)| view! { <Text inputs label name /> })}</div>
        <SimpleTable headers=["Symbol", "Points", "Attempted", "Earned"]>
            <For each=with_three_blank key=|row| *row let:row>
                <tr>{PARTS.map(|part| cell(row, part))}</tr>
            </For>
        </SimpleTable>
    }
}
