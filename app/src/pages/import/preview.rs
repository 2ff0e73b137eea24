//! The one form of an import, from the upload until it is written.

use leptos::{ev::Event, prelude::*};
use registrar_domain::registration::OVERRIDE;

use super::{
    draft::Draft,
    sheet::SheetPreview,
    steps::{Steps, is_choice},
    upload::FileHeading,
    workbook::WorkbookPreview,
};
use crate::{
    client::leave::LeaveGuard,
    editor::overriding::ReasonInput,
    server_fns::import::{
        RUN,
        screen::{Preview, Screen},
    },
    ui::{
        banner::Banner,
        form::GuardedForm,
        widgets::{Alert, Hidden},
    },
};

#[component]
pub fn ImportPreview(first: Preview, on_end: Callback<Screen>) -> impl IntoView {
    let (file_name, hidden) = (first.file_name.clone(), first.fields.hidden.clone());
    let draft = Draft::provide(first);
    let steps = Steps::new(draft, on_end);
    LeaveGuard::protect(Signal::derive(move || draft.is_changed(is_choice)));
    let is_workbook = draft.part(|preview| preview.is_workbook);
    // A workbook's preview is a whole import, which holds up other writes. So it waits for its button,
    // unless a sheet is to be another kind, on which all of its other choices depend.
    let preview_choice = move |event: Event| {
        let name = event_target::<web_sys::Element>(&event).get_attribute("name");
        let name = name.unwrap_or_default();
        if name.starts_with("kind.") || !is_workbook.get() && is_choice(&name) {
            steps.preview();
        }
    };
    // Only a post without JavaScript reads these, so they need not follow later previews.
    let hidden = hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> });
    view! {
        <FileHeading file_name />
        <div class="content" on:change=preview_choice>
            <GuardedForm action=steps.action attr:class="stack import" attr:action=RUN>
                {hidden.collect_view()}
                // Enter presses the first button, which therefore only previews.
                <button hidden>"Preview"</button>
                <News />
                <Show when=move || is_workbook.get() fallback=SheetPreview>
                    <WorkbookPreview />
                </Show>
                <Overriding />
                <Buttons steps />
            </GuardedForm>
        </div>
    }
}

#[component]
fn News() -> impl IntoView {
    let alerts = Draft::here().part(|preview| preview.alerts.clone());
    let held_up_by = Draft::here().part(|preview| preview.workbook.held_up_by.clone());
    let guesses = Draft::here().part(|preview| preview.encoding_guesses.clone());
    let alert = |text| view! { <Alert text /> };
    let guess = |text: String| view! { <p class="banner">{text}</p> };
    let held_up = |section: String| {
        view! {
            <p class="banner" role="alert">
                "Nothing is imported while something "
                <a href=format!("#{section}") rel="external">
                    "needs a decision"
                </a>
                "."
            </p>
        }
    };
    view! {
        <div class="news" tabindex="-1">
            {move || alerts.get().into_iter().map(alert).collect_view()}
            {move || guesses.get().into_iter().map(guess).collect_view()}
            {move || held_up_by.get().map(held_up)}
        </div>
    }
}

#[component]
fn Overriding() -> impl IntoView {
    let draft = Draft::here();
    let is_asked = draft.part(|preview| preview.asks_reason);
    let reason = move || untrack(|| draft.value(OVERRIDE)).unwrap_or_default();
    let on_input = Callback::new(move |reason| draft.set(OVERRIDE.into(), Some(reason)));
    view! {
        <Show when=move || is_asked.get()>
            <ReasonInput reason=reason() on_input />
        </Show>
    }
}

/// Import waits while a preview is on its way, so that it never writes what has not been shown.
#[component]
fn Buttons(steps: Steps) -> impl IntoView {
    let (draft, is_busy) = (Draft::here(), steps.action.pending());
    let is_previewed = draft.part(|preview| preview.is_previewed);
    let has_columns = draft.part(|preview| preview.sheet.kind.is_some());
    let is_unreadable = draft.part(|preview| preview.is_workbook && !preview.is_previewed);
    let label = draft.part(|preview| match (preview.is_workbook, preview.is_previewed) {
        (false, _) => "Preview",
        (true, true) => "Update the preview",
        (true, false) => "Try again",
    });
    let is_behind = Memo::new(move |_| !is_previewed.get() || draft.is_changed(is_choice));
    let cannot_import = move || !is_previewed.get() || is_busy.get();
    let status = move || match steps.progress() {
        Some((true, _)) => "Importing…",
        Some((false, _)) => "Checking the file…",
        None if is_previewed.get() && is_behind.get() => "The preview lacks your latest changes.",
        None => "Nothing is written until you import, and one Undo takes it all back.",
    };
    let progress_bar =
        |(_, done)| view! { <progress aria-label="Progress" max="1000" value=done /> };
    view! {
        <div class="steps">
            <Banner text=steps.problem() />
            <div class="buttons">
                <button
                    class:primary=move || !is_behind.get()
                    name="write"
                    value="yes"
                    disabled=cannot_import
                >
                    "Import"
                </button>
                <button class:primary=is_behind>{label}</button>
                <Show when=move || has_columns.get()>
                    <button name="propose" value="yes">
                        "Propose fields for the other columns"
                    </button>
                </Show>
                <Show when=move || is_unreadable.get()>
                    <a class="button" href="/import">
                        "Choose another file"
                    </a>
                </Show>
                <span class="status muted">
                    <span aria-live="polite">{status}</span>
                    {move || steps.progress().map(progress_bar)}
                </span>
            </div>
        </div>
    }
}
