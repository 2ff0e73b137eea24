//! What needs a decision in a workbook: like faults together, each with its cell to correct.

use leptos::{either::EitherOf5, prelude::*};
use registrar_domain::grouped;

use super::{
    draft::Draft,
    inputs::{DraftInput, DraftInputs, SettingInput},
};
use crate::{
    server_fns::import::screen::{Case, Decision, Dispute, Problem},
    ui::widgets::{Alert, SimpleTable},
};

#[component]
pub fn Decisions() -> impl IntoView {
    let decisions = Draft::here().part(|preview| preview.workbook.decisions.clone());
    let ways_out = Draft::here().part(|preview| preview.ways_out.clone());
    // Two sheets may have one name and the same problem, so a key has the place too.
    let placed = move || decisions.get().into_iter().enumerate();
    let show = |(_, decision)| match decision {
        Decision::Advice(text) => EitherOf5::A(view! { <p>{text}</p> }),
        Decision::OpenQuestions => EitherOf5::B(view! { <OpenQuestions /> }),
        Decision::Alert(text) => EitherOf5::C(view! { <Alert text /> }),
        Decision::Problem(problem) => EitherOf5::D(view! { <LikeFaults problem /> }),
        Decision::Setting(setting) => EitherOf5::E(view! { <SettingInput setting /> }),
    };
    view! {
        <Show when=move || !decisions.read().is_empty()>
            <section class="stack decisions" id="decisions">
                <h2>"What needs a decision"</h2>
                <For each=placed key=Clone::clone children=show />
                <DraftInputs inputs=ways_out />
            </section>
        </Show>
    }
}

#[component]
fn OpenQuestions() -> impl IntoView {
    view! {
        <p>
            "Say what the values mean, under " <a href="#questions" rel="external">
                "Questions about the file"
            </a>"."
        </p>
    }
}

#[component]
fn LikeFaults(problem: Problem) -> impl IntoView {
    let Problem { title, is_flag, cases, unlisted, doubts_scale } = problem;
    let headers: &[&str] =
        if is_flag { &["Where", "Problem"] } else { &["Where", "Problem", "Correct it here"] };
    let rows = cases.into_iter().map(move |case| view! { <CaseRow case is_flag /> });
    let more = (unlisted > 0).then(|| format!("… and {} more like that.", grouped(unlisted)));
    view! {
        <div class="log">
            <h3>{title}</h3>
            <SimpleTable headers>{rows.collect_view()}</SimpleTable>
            {more.map(|more| view! { <p class="muted">{more}</p> })}
            <Show when=move || doubts_scale>
                <p>
                    "If your college grades another way, an administrator can "
                    <a href="/settings" target="_blank">
                        "set its scale (new tab)"
                    </a>" first."
                </p>
            </Show>
        </div>
    }
}

#[component]
fn CaseRow(case: Case, is_flag: bool) -> impl IntoView {
    let Case { place, reason, correction, conflicts } = case;
    let conflict = |Dispute { field, stored, by, given, sides, .. }| {
        view! {
            <div class="buttons">
                <span>
                    {format!("{field} was set to {stored} by {by}, and the file has {given}.")}
                </span>
                <DraftInputs inputs=sides />
            </div>
        }
    };
    let correction = correction.map(|input| view! { <DraftInput input /> });
    view! {
        <tr>
            <td>{place}</td>
            <td>{reason} {conflicts.into_iter().map(conflict).collect_view()}</td>
            {(!is_flag).then(|| view! { <td>{correction}</td> })}
        </tr>
    }
}
