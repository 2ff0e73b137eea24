//! A list of sections, each with its seats, what stands against it and the buttons that pick it.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{
    Id,
    registration::{RegistrationAction, SectionListing},
};

use super::{preview::SectionStatus, work::RegistrationWork};
use crate::{client::college::OurCollege, pages::sections::current::when_and_with_whom};

/// How a button without JavaScript spells its wish.
pub const WISHES: [(Option<RegistrationAction>, &str); 4] = [
    (None, "none"),
    (Some(RegistrationAction::Add), "add"),
    (Some(RegistrationAction::Drop), "drop"),
    (Some(RegistrationAction::Wait), "wait"),
];

#[component]
pub fn SectionList(work: RegistrationWork, sections: Memo<Vec<Id>>) -> impl IntoView {
    view! {
        <ul class="offers">
            <For each=move || sections.get() key=|section| *section let:section>
                <SectionItem work section />
            </For>
        </ul>
    }
}

#[component]
fn SectionItem(work: RegistrationWork, section: Id) -> impl IntoView {
    let listing = Memo::new(move |_| work.preview.read().data.snapshot.offer(section).cloned());
    let status = Memo::new(move |_| {
        listing
            .read()
            .as_ref()
            .map(|listing| work.preview.read().standing(listing))
            .unwrap_or_default()
    });
    let text = move |of: fn(&SectionListing) -> String| {
        move || listing.read().as_ref().map(of).unwrap_or_default()
    };
    let title = text(|listing| format!("{} {} · {}", listing.number, listing.code, listing.title));
    let name = Signal::derive(text(SectionListing::name));
    let note = |note| view! { <p class="problem">{note}</p> };
    view! {
        <li>
            <div>
                <strong>{title}</strong>
                <p class="muted">{text(particulars)}</p>
                <p>
                    <span class="seats">{text(|listing| listing.seats.in_words())}</span>
                    <span class="state" hidden=move || status.read().state.is_empty()>
                        {move || status.read().state.clone()}
                    </span>
                </p>
                {move || status.get().notes.into_iter().map(note).collect_view()}
            </div>
            <div class="choices">
                <ActionButton work section name status nth=0 />
                <ActionButton work section name status nth=1 />
            </div>
        </li>
    }
}

/// One of a section's buttons. It stays the same element whatever it comes to say, and so keeps the focus.
#[component]
fn ActionButton(
    work: RegistrationWork,
    section: Id,
    name: Signal<String>,
    status: Memo<SectionStatus>,
    nth: usize,
) -> impl IntoView {
    let button = move || status.read().buttons.get(nth).copied();
    let label = move || button().map_or("", |(label, _)| label);
    let wish = move || button().map(|(_, wish)| wish);
    let word =
        move || WISHES.iter().find(|(own, _)| Some(*own) == wish()).map_or("", |(_, word)| word);
    let press = move |event: MouseEvent| {
        event.prevent_default();
        if let Some(wish) = wish() {
            work.pick(section, wish);
        }
    };
    view! {
        <button
            name="wish"
            value=move || format!("{} {section}", word())
            hidden=move || button().is_none()
            aria-label=move || format!("{}: {}", label(), name.read())
            on:click=press
        >
            {label}
        </button>
    }
}

fn particulars(listing: &SectionListing) -> String {
    let college = OurCollege::here().get();
    let credits = format!("{} credits", college.number(&listing.credits.to_string()));
    format!("{} · {credits}", when_and_with_whom(college, listing))
}
