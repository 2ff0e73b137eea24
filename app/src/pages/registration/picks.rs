//! The sections that the student has or has picked, and the bar that submits the picks.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{CatalogueFilter, registration::Window};

use super::{listings::SectionList, waitlist_moves::WaitlistMoves, work::RegistrationWork};
use crate::{
    client::{college::OurCollege, dom::reveal_first, me::Me},
    editor::overriding::ReasonInput,
    server_fns::registration::{RegistrationQuery, UnseatedCourse},
    ui::{banner::Banner, week::Week},
};

#[component]
pub fn OwnSections(work: RegistrationWork) -> impl IntoView {
    let title = if Me::role().edits() { "Their sections" } else { "Your sections" };
    let sections = Memo::new(move |_| {
        Vec::from_iter(work.preview.read().own().map(|listing| listing.seats.section))
    });
    let entries = Memo::new(move |_| work.preview.read().week());
    let college = OurCollege::here();
    let credits = move || {
        let preview = work.preview.read();
        let term_state = preview.period()?;
        let most =
            term_state.max_credits.map(|most| format!(" of at most {most}")).unwrap_or_default();
        let taken = preview.after.credits_in(term_state.term.id);
        Some(format!("{}{}", college.get().credits(taken), college.get().number(&most)))
    };
    let unseated = Memo::new(move |_| work.preview.read().unseated());
    // With nothing left to pick, a phone shows these before the catalogue.
    let is_first = move || {
        let preview = work.preview.read();
        preview.is_in_person && preview.period().is_some_and(|term| term.window == Window::Closed)
    };
    view! {
        <section class="stack mine" class:first=is_first aria-labelledby="mine">
            <h2 id="mine">{title}</h2>
            <p class="muted">{credits}</p>
            <SectionList work sections list="own" />
            <ul class="offers" hidden=move || unseated.read().is_empty()>
                <For
                    each=move || unseated.get()
                    key=|one| (one.course.id, one.credits.0)
                    let:unseated
                >
                    <Unseated work unseated />
                </For>
            </ul>
            <Show when=move || sections.read().is_empty() && unseated.read().is_empty()>
                <p class="muted">"None yet. Pick some from the catalogue."</p>
            </Show>
            {move || view! { <Week entries=entries.get() /> }}
        </section>
    }
}

/// An enrollment that has no section. Picking one of its course gives it that seat.
#[component]
fn Unseated(work: RegistrationWork, unseated: UnseatedCourse) -> impl IntoView {
    let UnseatedCourse { course, number, credits } = unseated;
    let (name, search) = (course.name.to_string(), number.clone());
    let find = move |event: MouseEvent| {
        event.prevent_default();
        work.look(|looking| {
            (looking.search, looking.filter) = (search.clone(), CatalogueFilter::default());
        });
        reveal_first(".catalogue .finder");
    };
    view! {
        <li class="offer">
            <div>
                <strong>{name.clone()}</strong>
                <p class="muted">{OurCollege::here().now().credits(credits)}</p>
                <p>
                    <span class="state">"Enrolled, with no section"</span>
                </p>
            </div>
            <div class="choices">
                <button
                    name=RegistrationQuery::COURSE
                    value=number
                    aria-label=format!("Find a section: {name}")
                    on:click=find
                >
                    "Find a section"
                </button>
            </div>
        </li>
    }
}

#[component]
pub fn SubmitBar(
    work: RegistrationWork,
    /// The reason for overriding the rules that the form starts with.
    reason: String,
    /// What it starts by saying of the waitlists.
    foreseen: Option<String>,
) -> impl IntoView {
    let picks = move || work.preview.read().changed().len();
    let refusals = move || work.preview.read().refusals.len();
    let has_refusals = move || refusals() > 0;
    // Not disabled, since a button that is loses the focus.
    let is_idle = move || picks() == 0 || work.busy.is_writing();
    // Without JavaScript, the page does not hear of a new choice of credits, which is a change too.
    let is_hydrated = RwSignal::new(false);
    Effect::new(move || is_hydrated.set(true));
    let stop_if_idle = move |event: MouseEvent| {
        if is_idle() {
            event.prevent_default();
        }
    };
    view! {
        <div class="send">
            <Banner text=work.banner />
            {Me::role().edits().then(|| view! { <WaitlistMoves work foreseen /> })}
            {Me::role().edits().then(|| view! { <OverrideReason work reason /> })}
            <div class="buttons">
                <button
                    class="primary"
                    id="register"
                    name="register"
                    aria-disabled=move || (is_hydrated.get() && is_idle()).to_string()
                    on:click=stop_if_idle
                >
                    "Submit"
                </button>
                <a href="#mine" class:problem=has_refusals>
                    <span role="status">{move || summary(picks(), refusals())}</span>
                </a>
            </div>
        </div>
    }
}

/// A reason holds for one registration, so each gets a new input.
#[component]
fn OverrideReason(work: RegistrationWork, reason: String) -> impl IntoView {
    let input = move |saved| {
        let reason = if saved == 0 { reason.clone() } else { String::new() };
        view! { <ReasonInput reason /> }
    };
    view! { <For each=move || [work.saved.get()] key=|saved| *saved children=input /> }
}

fn summary(picks: usize, refusals: usize) -> String {
    let counted = |count, word| format!("{count} {word}{}", if count == 1 { "" } else { "s" });
    match (picks, refusals) {
        (0, _) => "Nothing to submit".into(),
        (_, 0) => format!("{} not yet submitted", counted(picks, "change")),
        _ => format!("{}, with {}", counted(picks, "change"), counted(refusals, "problem")),
    }
}
