//! What a file leaves open, asked in its preview.

use leptos::prelude::*;
use registrar_domain::grouped;

use super::{
    draft::Draft,
    inputs::{DraftInput, DraftInputs, SettingInput},
};
use crate::{
    server_fns::import::{
        inputs::Setting,
        screen::{Namesake, Questions, ValueQuestion},
    },
    ui::widgets::SimpleTable,
};

#[component]
pub fn FileQuestions() -> impl IntoView {
    let draft = Draft::here();
    let are_asked = draft.part(|preview| preview.questions != Questions::default());
    view! {
        <Show when=move || are_asked.get()>
            <section class="stack" id="questions">
                <h2>"Questions about the file"</h2>
                <ValueQuestions />
                <NamesakeQuestions />
                <DropsQuestion />
                <div class="buttons">
                    <button>"Use these answers"</button>
                </div>
            </section>
        </Show>
    }
}

#[component]
fn DropsQuestion() -> impl IntoView {
    let tick = Draft::here().part(|preview| Vec::from_iter(preview.questions.apply_drops.clone()));
    view! {
        <Show when=move || !tick.read().is_empty()>
            <DraftInputs inputs=tick />
            <p class="hint">
                "A drop deletes the enrollment, and a withdrawal gives it a W. One that has a grade stays."
            </p>
        </Show>
    }
}

#[component]
fn ValueQuestions() -> impl IntoView {
    let questions = Draft::here().part(|preview| preview.questions.values.clone());
    let row = |ValueQuestion { rows, meaning, is_blank }| {
        let question = meaning.label.clone();
        view! {
            <tr>
                <td>{question}</td>
                <td class="number">{grouped(rows)}</td>
                <td>
                    <div class="buttons">
                        <DraftInput input=meaning />
                        <DraftInput input=is_blank />
                    </div>
                </td>
            </tr>
        }
    };
    view! {
        <Show when=move || !questions.read().is_empty()>
            <SimpleTable headers=["Question", "#Rows", "It means"]>
                <For each=move || questions.get() key=ValueQuestion::clone children=row />
            </SimpleTable>
        </Show>
    }
}

#[component]
fn NamesakeQuestions() -> impl IntoView {
    let all = Draft::here().part(|preview| preview.questions.all_namesakes.clone());
    let namesakes = Draft::here().part(|preview| preview.questions.namesakes.clone());
    let ask_about_all = |(rows, setting): (u64, Setting)| {
        let said = match rows {
            1 => "1 row has no number, and the name of someone who is already here.".into(),
            rows => format!(
                "{} rows have no number, and the names of people who are already here.",
                grouped(rows)
            ),
        };
        view! {
            <p>{said}</p>
            <SettingInput setting />
        }
    };
    view! {
        <Show when=move || {
            all.read().is_some()
        }>
            {move || all.get().map(ask_about_all)} <div class="chart-table log" tabindex="0">
                <SimpleTable headers=["Name", "In the file", "Already here", "This is"]>
                    <For each=move || namesakes.get() key=Namesake::clone let:namesake>
                        <tr>
                            <td>{namesake.name}</td>
                            <td>{namesake.given}</td>
                            <td>{namesake.stored}</td>
                            <td>
                                <DraftInput input=namesake.who />
                            </td>
                        </tr>
                    </For>
                </SimpleTable>
            </div>
        </Show>
    }
}
