//! Whole workbooks: what each sheet became, what will be added, and then only what needs a decision.

use leptos::prelude::*;

use super::{
    decisions::Decisions,
    disputes::FileDisputes,
    draft::Draft,
    inputs::{DraftInput, DraftInputs, Settings},
    questions::FileQuestions,
    reading::SheetReading,
    report::ChangedRecords,
};
use crate::{
    server_fns::import::screen::{Proposal, SheetName, SheetOutcome},
    ui::widgets::{Alert, SimpleTable},
};

#[component]
pub fn WorkbookPreview() -> impl IntoView {
    let draft = Draft::here();
    let is_previewed = draft.part(|preview| preview.is_previewed);
    let sheets = draft.part(|preview| preview.workbook.sheets.clone());
    let changes = draft.part(|preview| preview.workbook.changes.clone());
    let disputes = draft.part(|preview| preview.disputes.clone());
    view! {
        <Show when=move || is_previewed.get()>
            <div class="stack whole" tabindex="-1">
                <FileQuestions />
                <section class="stack">
                    <h2>"What each sheet became"</h2>
                    <SimpleTable headers=["Sheet", "Holds", "Result"]>
                        <For each=move || sheets.get() key=SheetOutcome::clone let:sheet>
                            <SheetRow sheet />
                        </For>
                    </SimpleTable>
                </section>
                <Additions />
                {move || {
                    view! { <ChangedRecords title="What will be changed" changes=changes.get() /> }
                }}
                <FileDisputes disputes />
                <Decisions />
                <Readings />
            </div>
        </Show>
    }
}

#[component]
fn SheetRow(sheet: SheetOutcome) -> impl IntoView {
    let SheetOutcome { name, holds, outcome, unwanted_rows, left_out_columns, term } = sheet;
    let lines = |class: &'static str, lines: Vec<String>| {
        lines.into_iter().map(|line| view! { <p class=class>{line}</p> }).collect_view()
    };
    let ask_term = |input| {
        view! {
            <p class="buttons">
                <span class="problem">
                    "These are in no term. If they are all of one, name it:"
                </span>
                <DraftInput input />
            </p>
        }
    };
    view! {
        <tr>
            <td>{name}</td>
            <td>
                <DraftInput input=holds />
            </td>
            <td>
                {outcome} {lines("problem", unwanted_rows)} {lines("muted", left_out_columns)}
                {term.map(ask_term)}
            </td>
        </tr>
    }
}

#[component]
fn Additions() -> impl IntoView {
    let draft = Draft::here();
    let additions = draft.part(|preview| preview.workbook.additions.clone());
    let administrators = draft.part(|preview| preview.workbook.administrators.clone());
    let groups = draft.part(|preview| preview.workbook.proposals.clone());
    let ask = |names: String| {
        let text = format!(
            "Only an administrator can add fields or change them, so the proposals in grey are not taken. Ask {names} to import this file."
        );
        view! { <Alert text /> }
    };
    let group = |(heading, proposals): (String, Vec<Proposal>)| {
        let lines = proposals.into_iter().map(|proposal| view! { <ProposalLine proposal /> });
        view! {
            <h3>{heading}</h3>
            <ul class="proposals">{lines.collect_view()}</ul>
        }
    };
    view! {
        <section class="stack">
            <h2>"What will be added"</h2>
            <p class="additions">{additions}</p>
            {move || administrators.get().map(ask)}
            <For each=move || groups.get() key=Clone::clone children=group />
        </section>
    }
}

#[component]
fn ProposalLine(proposal: Proposal) -> impl IntoView {
    let Proposal { inputs, remark, is_warning, problem } = proposal;
    let tone = if is_warning { "problem" } else { "muted" };
    view! {
        <li>
            <DraftInputs inputs />
            <span class=tone>{remark}</span>
            {problem.map(|problem| view! { <p class="problem">{problem}</p> })}
        </li>
    }
}

/// Each is folded away, unless its sheet cannot be read without a choice there.
#[component]
fn Readings() -> impl IntoView {
    let draft = Draft::here();
    let names = draft.part(|preview| {
        Vec::from_iter(preview.workbook.readings.iter().map(|(name, _)| name.clone()))
    });
    let settings = draft.part(|preview| preview.workbook.settings.clone());
    let details = move |SheetName { place, name, is_open }| {
        let reading = draft.part(move |preview| {
            let own = preview.workbook.readings.iter().find(|(sheet, _)| sheet.place == place);
            own.map(|(_, reading)| reading.clone()).unwrap_or_default()
        });
        view! {
            <details class="reading" open=is_open>
                <summary>{name}</summary>
                <div class="stack mapping">
                    <SheetReading reading />
                </div>
            </details>
        }
    };
    view! {
        <section class="stack">
            <h2>"How each sheet was read"</h2>
            <For each=move || names.get() key=SheetName::clone children=details />
            <Settings settings />
        </section>
    }
}
