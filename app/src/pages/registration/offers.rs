//! A list of sections, each with its seats, what stands against it and the buttons that pick it.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{
    Id, NameOrder,
    registration::{Offer, Wish},
};

use super::{outlook::Standing, work::Registering};

/// How a button without JavaScript spells its wish.
pub const WISHES: [(Option<Wish>, &str); 4] = [
    (None, "none"),
    (Some(Wish::Add), "add"),
    (Some(Wish::Drop), "drop"),
    (Some(Wish::Wait), "wait"),
];

#[component]
pub fn OfferList(work: Registering, sections: Memo<Vec<Id>>) -> impl IntoView {
    view! {
        <ul class="offers">
            <For each=move || sections.get() key=|section| *section let:section>
                <OfferItem work section />
            </For>
        </ul>
    }
}

#[component]
fn OfferItem(work: Registering, section: Id) -> impl IntoView {
    let offer = Memo::new(move |_| work.outlook.read().board.desk.offer(section).cloned());
    let standing = Memo::new(move |_| {
        offer.read().as_ref().map(|offer| work.outlook.read().standing(offer)).unwrap_or_default()
    });
    let text =
        move |of: fn(&Offer) -> String| move || offer.read().as_ref().map(of).unwrap_or_default();
    let title = text(|offer| format!("{} {} · {}", offer.number, offer.code, offer.title));
    let name = Signal::derive(text(Offer::name));
    let note = |note| view! { <p class="problem">{note}</p> };
    view! {
        <li>
            <div>
                <strong>{title}</strong>
                <p class="muted">{text(particulars)}</p>
                <p>
                    <span class="seats">{text(|offer| offer.seats.in_words())}</span>
                    <span class="state" hidden=move || standing.read().state.is_empty()>
                        {move || standing.read().state.clone()}
                    </span>
                </p>
                {move || standing.get().notes.into_iter().map(note).collect_view()}
            </div>
            <div class="choices">
                <WishButton work section name standing nth=0 />
                <WishButton work section name standing nth=1 />
            </div>
        </li>
    }
}

/// One of a section's buttons. It stays the same element whatever it comes to say, and so keeps the focus.
#[component]
fn WishButton(
    work: Registering,
    section: Id,
    name: Signal<String>,
    standing: Memo<Standing>,
    nth: usize,
) -> impl IntoView {
    let button = move || standing.read().buttons.get(nth).copied();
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

fn particulars(offer: &Offer) -> String {
    let meetings = if offer.meetings.0.is_empty() {
        "Time to be arranged".into()
    } else {
        offer.meetings.to_string()
    };
    let instructors = offer.instructors.iter().map(|link| link.name.written(NameOrder::FirstLast));
    Vec::from_iter(
        [meetings].into_iter().chain(instructors).chain([format!("{} credits", offer.credits)]),
    )
    .join(" · ")
}
