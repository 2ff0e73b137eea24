//! Deleting: one confirmation, shown on a page of its own or in place in a grid.

use leptos::{either::Either, ev::KeyboardEvent, html::Input, prelude::*};
use registrar_domain::{Base, Kind, Selection, Tracked, text::lower};

use super::confirm::{Confirmation, confirm_action};
use crate::{
    client::college::OurCollege,
    client::{busy::BusyGuard, changes::Changes, dom::focus, mirror::mirror_tick},
    server_fns::{
        banner::BannerText, notice::Notice, question::Question, records,
        waitlists::foresee_waitlist_moves,
    },
    ui::{
        banner::Banner,
        form::GuardedForm,
        notice::Notices,
        value::FieldList,
        widgets::{Hidden, for_plain_post},
    },
};

impl Confirmation for Question {
    async fn send(&mut self) -> Option<Notice> {
        let reply = records::delete(self.deletion()?).await;
        let reply = reply.map_err(|failure| self.say_it_failed(failure.0)).ok()?;
        let notice = self.settle(reply);
        if let Some(write) = self.intended().filter(|_| notice.is_none()) {
            self.waitlist_moves = foresee_waitlist_moves(write, String::new()).await.ok().flatten();
        }
        notice
    }
}

/// Asks before records are deleted from a grid.
#[component]
pub fn DeleteInPlace(
    kind: Kind,
    selection: Selection,
    /// The records as the grid showed them.
    shown: Vec<Base>,
    /// The grid's guard.
    busy: BusyGuard,
    /// Hears whether the records are gone.
    #[prop(into)]
    on_close: Callback<bool>,
) -> impl IntoView {
    let (notices, changes) = (Notices::here(), Changes::here());
    let asked = LocalResource::new(move || records::ask_delete(kind, selection.clone()));
    let cancel = move || {
        view! {
            <button
                type="button"
                class="cancel"
                disabled=move || busy.is_writing()
                on:click=move |_| on_close.run(false)
            >
                "Cancel"
            </button>
        }
    };
    let answer = async move {
        match asked.await {
            Ok(None) => {
                let removed = lower(kind.words().removed);
                notices.show(Notice::new(format!("That had already been {removed}."), None));
                changes.announce();
                on_close.run(true);
                None
            }
            Ok(Some(mut question)) => {
                if has_changed(&question, &shown) {
                    question.say_it_has_changed();
                }
                let on_done = Callback::new(move |()| on_close.run(true));
                focus(".confirmation .cancel");
                Some(Either::Left(view! {
                    <ConfirmDelete question busy on_done>
                        {cancel()}
                    </ConfirmDelete>
                }))
            }
            Err(failure) => Some(Either::Right(view! {
                <Banner text=Some(BannerText::failed(&lower(kind.words().remove), failure.0)) />
                {cancel()}
            })),
        }
    };
    let checking = || view! { <p class="muted">"Checking what would go along…"</p> };
    let escape = move |event: KeyboardEvent| {
        event.stop_propagation();
        if event.key() == "Escape" && !busy.is_writing() {
            on_close.run(false);
        }
    };
    view! {
        <div class="in-place" on:keydown=escape>
            <Suspense fallback=checking>{Suspend::new(answer)}</Suspense>
        </div>
    }
}

/// Whether any record that `question` is about has another version than was `shown`.
fn has_changed(question: &Question, shown: &[Base]) -> bool {
    let is_new = |row: &Tracked| {
        row.base.is_some_and(|now| shown.iter().any(|base| base.id == now.id && *base != now))
    };
    question.unit.rows.iter().any(is_new)
}

#[component]
pub fn ConfirmDelete(
    question: Question,
    /// The guard of the grid that it is shown in, if any.
    #[prop(default = BusyGuard::new())]
    busy: BusyGuard,
    /// Shows the record's values from the start, and not only when the question has to be asked again.
    #[prop(optional)]
    in_full: bool,
    #[prop(into)] on_done: Callback<()>,
    /// The way to cancel.
    children: Children,
) -> impl IntoView {
    let (carried, (remove, _)) = (for_plain_post(&question), question.verbs());
    let question = RwSignal::new(question);
    let delete = confirm_action(question, busy, on_done);
    let grades = Memo::new(move |_| {
        let question = question.read();
        Some((question.grades_in_words()?, question.impact.fingerprint.clone()))
    });
    view! {
        <GuardedForm action=delete quiet=true attr:class="confirmation">
            <Hidden name="question" value=carried />
            <Banner text=Signal::derive(move || question.read().banner.clone()) />
            <Summary question in_full />
            {move || grades.get().map(|(grades, _)| view! { <GradesTick question grades /> })}
            <div class="buttons">
                <button
                    class="danger"
                    hidden=move || question.read().impact.is_refused()
                    disabled=move || busy.is_writing()
                >
                    {remove}
                </button>
                {children()}
            </div>
        </GuardedForm>
    }
}

/// What would be deleted, and what would go along.
#[component]
fn Summary(question: RwSignal<Question>, in_full: bool) -> impl IntoView {
    let college = OurCollege::here();
    let ask = move || question.read().in_words();
    let values = move || {
        let question = question.read();
        let record = question.record().filter(|_| in_full || question.banner.is_some())?;
        let shape = college.shape(record.kind);
        Some(view! { <FieldList shape record /> })
    };
    let effects = move || {
        let question = question.read();
        let effects = question.impact.effects.iter().map(|effect| effect.in_words());
        let all = effects.chain(question.waitlist_moves.clone());
        all.map(|effect| view! { <li>{effect}</li> }).collect_view()
    };
    view! {
        <p class="question">{ask}</p>
        {values}
        <ul class="effects">{effects}</ul>
    }
}

#[component]
fn GradesTick(question: RwSignal<Question>, grades: String) -> impl IntoView {
    let tick = NodeRef::<Input>::new();
    let ticked = Signal::derive(move || question.read().with_grades);
    let set = move |ticked| question.write().with_grades = ticked;
    mirror_tick(tick, ticked, set);
    view! {
        <label class="tick">
            <input
                type="checkbox"
                name="with_grades"
                required
                node_ref=tick
                checked=ticked.get_untracked()
                on:change=move |event| set(event_target_checked(&event))
            />
            {format!("Yes, also delete {grades}")}
        </label>
    }
}
