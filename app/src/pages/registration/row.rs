//! One section: its time and seats, what stands against it, and the buttons that pick it.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{Id, registration::SectionListing};

use super::{
    picking::{Pick, is_entering},
    status::{Note, SectionStatus},
    work::RegistrationWork,
};
use crate::{
    client::{college::OurCollege, dom::reveal_whole},
    pages::sections::current::{part_name, when_and_with_whom},
    ui::week::short_name,
};

/// The item of a list in which a section stands: its own, or that of the main section which it goes with.
#[derive(Clone, Copy)]
pub struct Place {
    pub list: &'static str,
    pub main: Id,
}

impl Place {
    pub fn anchor(self) -> String {
        format!("{}-{}", self.list, self.main)
    }
}

#[component]
pub fn SectionRow(
    work: RegistrationWork,
    section: Id,
    place: Place,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (college, is_main) = (OurCollege::here(), section == place.main);
    let listing = Memo::new(move |_| work.preview.read().data.snapshot.offer(section).cloned());
    let status = Memo::new(move |_| {
        let preview = work.preview.read();
        let listing = preview.data.snapshot.offer(section);
        listing.map(|listing| preview.status(listing, place.main)).unwrap_or_default()
    });
    let title = move || {
        let whole = |one: &SectionListing| format!("{} · {}", short_name(one), one.title);
        listing.read().as_ref().map(|one| if is_main { whole(one) } else { part_name(one) })
    };
    let when = move || {
        let (preview, college) = (work.preview.read(), college.get());
        let listing = preview.data.snapshot.offer(section)?;
        let when = when_and_with_whom(college, listing);
        let credits = match (preview.credits(listing), listing.max_credits) {
            _ if !is_main => return Some(when),
            (None, Some(most)) if most > listing.credits => {
                college.number(&format!("{} credits", listing.credits_in_words()))
            }
            (own, _) => college.credits(own.unwrap_or(listing.credits)),
        };
        Some(format!("{when} · {credits}"))
    };
    let seats = move || {
        let snapshot = &work.preview.read().data.snapshot;
        snapshot
            .offer(section)
            .filter(|one| !one.is_cancelled)
            .map(|_| snapshot.seats_in_words(section))
    };
    let name = Signal::derive(move || {
        listing.read().as_ref().map(SectionListing::name).unwrap_or_default()
    });
    let explanation = move || {
        let words = status.read().explanation;
        (!words.is_empty()).then(|| view! { <p class="explanation">{words}</p> })
    };
    let note = |Note { problem, remedy }| {
        view! {
            <p>
                <span class="problem">{format!("{problem} ")}</span>
                {remedy}
            </p>
        }
    };
    view! {
        <div class="offer">
            <div>
                <strong>{title}</strong>
                <p class="muted">{when}</p>
                <p>
                    <span class="seats">{seats}</span>
                    <span class="state" hidden=move || status.read().state.is_empty()>
                        {move || status.read().state.clone()}
                    </span>
                </p>
            </div>
            <div class="choices">
                <ActionButton work section place name status nth=0 />
                <ActionButton work section place name status nth=1 />
            </div>
            <div class="about">
                {children.map(|children| children())} {explanation}
                {move || status.get().notes.into_iter().map(note).collect_view()}
            </div>
        </div>
    }
}

/// One of a section's buttons. It stays the same element whatever it comes to say, and so keeps the focus.
#[component]
fn ActionButton(
    work: RegistrationWork,
    section: Id,
    place: Place,
    name: Signal<String>,
    status: Memo<SectionStatus>,
    nth: usize,
) -> impl IntoView {
    let button = move || status.read().buttons.get(nth).copied();
    let label = move || button().map_or("", |(label, _)| label);
    let pick = move || button().map(|(_, wish)| Pick { wish, section, main: place.main });
    let press = move |event: MouseEvent| {
        event.prevent_default();
        let Some(pick) = pick() else { return };
        work.pick(pick);
        if is_entering(pick.wish) {
            // On a phone, the labs that there now are to choose from would be out of sight.
            let choice = format!("#{} .unchosen", place.anchor());
            request_animation_frame(move || {
                document().query_selector(&choice).ok().flatten().iter().for_each(reveal_whole);
            });
        }
    };
    view! {
        <button
            name="wish"
            value=move || pick().map(|pick| pick.to_string())
            formaction=format!("#{}", place.anchor())
            hidden=move || button().is_none()
            aria-label=move || format!("{}: {}", label(), name.read())
            on:click=press
        >
            {label}
        </button>
    }
}
