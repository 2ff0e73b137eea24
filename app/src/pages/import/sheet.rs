//! A file of one kind: how it is read, beside what comes of that.

use leptos::prelude::*;

use super::{
    disputes::FileDisputes,
    draft::Draft,
    inputs::{DraftInputs, Settings},
    questions::FileQuestions,
    reading::SheetReading,
    report::ReportRows,
};
use crate::{server_fns::import::screen::Report, ui::widgets::Alert};

#[component]
pub fn SheetPreview() -> impl IntoView {
    let draft = Draft::here();
    let report = draft.part(|preview| preview.sheet.report.clone());
    let disputes = draft.part(|preview| preview.disputes.clone());
    let ways_out = draft.part(|preview| preview.ways_out.clone());
    let show_report = |report: Report| {
        view! {
            <section class="stack report" tabindex="-1">
                <h2>{format!("Preview: {}", report.summary)}</h2>
                <ReportRows report />
            </section>
        }
    };
    view! {
        <div class="beside">
            <Mapping />
            <div class="stack">
                <FileQuestions />
                {move || report.get().map(show_report)}
                <FileDisputes disputes />
                <Show when=move || !ways_out.read().is_empty()>
                    <div class="plain wide">
                        <Alert text="Nothing is written while any row is faulty or flagged. Correct the file and upload it again, or choose below." />
                        <DraftInputs inputs=ways_out />
                    </div>
                </Show>
            </div>
        </div>
    }
}

#[component]
fn Mapping() -> impl IntoView {
    let draft = Draft::here();
    let title = draft.part(|preview| preview.sheet.kind.map(|kind| format!("Columns, as {kind}")));
    let reading = draft.part(|preview| preview.sheet.reading.clone());
    let fixed = draft.part(|preview| preview.sheet.fixed.clone());
    view! {
        <Show when=move || title.read().is_some()>
            <section class="stack mapping">
                <h2>{move || title.get()}</h2>
                <SheetReading reading />
                <p class="hint plain-only">
                    "A change here shows in the columns above after Preview."
                </p>
                <Show when=move || !fixed.read().is_empty()>
                    <h2>"Fixed values for new records"</h2>
                    <Settings settings=fixed />
                </Show>
            </section>
        </Show>
    }
}
