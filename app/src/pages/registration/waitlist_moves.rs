//! Telling the office who would get a seat that the picks give up.

use leptos::{prelude::*, task::spawn_local};
use registrar_domain::registration::RegistrationAction::{Drop, Withdraw};

use super::{preview::RegistrationPreview, work::RegistrationWork};
use crate::{
    client::debounce::Debounce,
    server_fns::waitlists::{Intended, foresee_waitlist_moves},
};

/// The office may override a refusal, so the trial does too.
pub const REASON: &str = "Preview";

/// The write to try. There is none if no seat is given up, or if it is a student who asks.
pub fn intended(preview: &RegistrationPreview) -> Option<Intended> {
    let RegistrationPreview { data, request, is_in_person, .. } = preview;
    if *is_in_person || !request.wishes.iter().any(|(_, wish)| matches!(wish, Drop | Withdraw)) {
        return None;
    }
    Some(Intended::Registration { student: data.student.student.id, request: request.clone() })
}

#[component]
pub fn WaitlistMoves(
    work: RegistrationWork,
    /// The sentence that the page starts with.
    foreseen: Option<String>,
) -> impl IntoView {
    let (sentence, pause) = (RwSignal::new(foreseen), Debounce::new());
    let premises = Memo::new(move |_| {
        let RegistrationPreview { data, request, .. } = &*work.preview.read();
        let seats = |(section, _): &(_, _)| data.snapshot.offer(*section).map(|one| one.seats);
        (request.wishes.clone(), Vec::from_iter(request.wishes.iter().map(seats)))
    });
    Effect::new(move || {
        let asked = premises.get();
        sentence.set(None);
        pause.later(move || {
            let Some(write) = intended(&work.preview.read_untracked()) else { return };
            spawn_local(async move {
                let answer = foresee_waitlist_moves(write, REASON.into()).await.ok().flatten();
                if premises.try_get_untracked() == Some(asked) {
                    sentence.try_set(answer);
                }
            });
        });
    });
    view! {
        <p role="status" hidden=move || sentence.read().is_none()>
            {sentence}
        </p>
    }
}
