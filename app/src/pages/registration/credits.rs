//! Choosing the credits of a course that has a range.

use leptos::{html, prelude::*};
use registrar_domain::{Credits, Id};

use super::{picking::is_entering, preview::RegistrationPreview, work::RegistrationWork};
use crate::client::{college::OurCollege, mirror::mirror};

/// The name of the control for a section's credits, in a post without JavaScript.
pub fn control_name(main: Id) -> String {
    format!("credits.{main}")
}

#[component]
pub fn CreditChoice(work: RegistrationWork, main: Id) -> impl IntoView {
    let amounts = Memo::new(move |_| amounts(&work.preview.read(), main));
    view! {
        <For
            each=move || amounts.get()
            key=|amounts| Vec::from_iter(amounts.iter().map(|one| one.0))
            let:amounts
        >
            <CreditSelect work main amounts />
        </For>
    }
}

#[component]
fn CreditSelect(work: RegistrationWork, main: Id, amounts: Vec<Credits>) -> impl IntoView {
    let (select, college) = (NodeRef::<html::Select>::new(), OurCollege::here().now());
    let current = Signal::derive(move || {
        let preview = work.preview.read();
        let credits =
            preview.data.snapshot.offer(main).and_then(|listing| preview.credits(listing));
        credits.map(|credits| credits.to_string()).unwrap_or_default()
    });
    let choose = move |text: String| {
        text.parse().into_iter().for_each(|credits| work.pick_credits(main, credits))
    };
    mirror(select, current, choose);
    let name =
        work.preview.read_untracked().data.snapshot.offer(main).map(|listing| listing.name());
    let option = |amount: Credits| {
        let value = amount.to_string();
        view! {
            <option selected=value == current.get_untracked() value=value.clone()>
                {college.credits(amount)}
            </option>
        }
    };
    view! {
        <label class="credits">
            "Take it for"
            <span class="unseen">{format!(" so many credits: {}", name.unwrap_or_default())}</span>
            <select
                name=control_name(main)
                node_ref=select
                on:change=move |event| choose(event_target_value(&event))
            >
                {amounts.into_iter().map(option).collect_view()}
            </select>
        </label>
    }
}

/// What can be chosen, if anything can: whole credits, or halves where the range has one.
fn amounts(preview: &RegistrationPreview, main: Id) -> Option<Vec<Credits>> {
    let (listing, wish) = (preview.data.snapshot.offer(main)?, preview.request.wish(main));
    let (least, most) =
        (listing.credits, listing.max_credits.filter(|most| *most > listing.credits)?);
    if preview.data.is_graded(main)
        || preview.is_too_late(main)
        || wish.is_some() && !is_entering(wish)
    {
        return None;
    }
    let step = if least.0 % 100 == 0 && most.0 % 100 == 0 { 100 } else { 50 };
    let between = (least.0 / step + 1..=most.0 / step).map(|steps| Credits(steps * step));
    let mut all = Vec::from_iter(between.chain([least, most, preview.credits(listing)?]));
    all.sort_unstable();
    all.dedup();
    Some(all)
}
