//! Deleting: one confirmation, shown on a page of its own or in place in a grid.

use leptos::{html::Input, prelude::*};
use registrar_domain::{Base, Kind, Selection, WriteKey};

use super::confirm::{self, Confirmation};
use crate::{
    client::college::OurCollege,
    client::{busy::BusyGuard, changes::Changes, dom::focus, mirror::mirror_tick},
    server_fns::{
        notice::Notice,
        question::{self, Question},
        records,
    },
    ui::{
        notice::{Notices, banner},
        value::field_list,
        views::CollectAny,
        widgets::carry,
    },
};

impl Confirmation for Question {
    fn key(&self) -> &WriteKey {
        &self.unit.key
    }

    async fn send(&mut self) -> Option<Notice> {
        let reply = records::delete(self.deletion()?).await;
        let reply = reply.map_err(|failure| self.banner = Some(failure.0.advice("delete"))).ok()?;
        self.settle(reply)
    }
}

/// Asks about records as a grid showed them, under that grid's guard. `close` hears whether they are gone.
pub fn ask_in_place(
    kind: Kind,
    selection: Selection,
    shown: Vec<Base>,
    busy: BusyGuard,
    close: Callback<bool>,
) -> AnyView {
    let (notices, changes) = (Notices::here(), Changes::here());
    let asked = RwSignal::new(None);

    BusyGuard::new().read(records::ask_delete(kind, selection), move |answer| match answer {
        Ok(None) => {
            notices.show(Notice::new("That had already been deleted.", None));
            changes.announce();
            close.run(true);
        }
        Ok(Some(mut question)) => {
            let is_new = |row: &registrar_domain::Tracked| {
                row.base
                    .is_some_and(|now| shown.iter().any(|base| base.id == now.id && *base != now))
            };
            question.banner =
                question.unit.rows.iter().any(is_new).then(|| question::CHANGED.into());
            asked.set(Some(Ok(question)));
            focus(".confirmation .cancel");
        }
        Err(failure) => asked.set(Some(Err(failure.0.advice("delete")))),
    });
    let cancel = move || {
        view! {
            <button
                type="button"
                class="cancel"
                disabled=move || busy.is_writing()
                on:click=move |_| close.run(false)
            >
                "Cancel"
            </button>
        }
    };
    let content = move || match asked.get() {
        None => view! { <p class="muted">"Checking what would go along…"</p> }.into_any(),
        Some(Ok(question)) => confirmation(
            question,
            busy,
            false,
            cancel().into_any(),
            Callback::new(move |()| close.run(true)),
        ),
        Some(Err(advice)) => view! {
            {banner(Some(advice).into())}
            {cancel()}
        }
        .into_any(),
    };
    let escape = move |event: leptos::ev::KeyboardEvent| {
        event.stop_propagation();
        if event.key() == "Escape" && !busy.is_writing() {
            close.run(false);
        }
    };
    view! {
        <div class="in-place" on:keydown=escape>
            {content}
        </div>
    }
    .into_any()
}

/// Shows the record's values if `in_full`, and whenever the question has to be asked again.
pub fn confirmation(
    question: Question,
    busy: BusyGuard,
    in_full: bool,
    cancel: AnyView,
    done: Callback<()>,
) -> AnyView {
    let question = RwSignal::new(question);
    let submit = confirm::on_submit(question, busy, done);
    let summary = move || {
        let question = question.read();
        let values = question.record().filter(|_| in_full || question.banner.is_some());
        let effects =
            question.impact.effects.iter().map(|effect| view! { <li>{effect.in_words()}</li> });
        let ask = if question.impact.is_refused() {
            format!("{} cannot be deleted.", question.subject())
        } else {
            format!("Delete {}?", question.subject())
        };
        view! {
            <p class="question">{ask}</p>
            {values.map(|record| field_list(OurCollege::here().shape(record.kind), &record, None))}
            <ul class="effects">{effects.collect_any()}</ul>
        }
    };
    let grades = Memo::new(move |_| {
        let question = question.read();
        Some((question.grades_in_words()?, question.impact.fingerprint.clone()))
    });
    view! {
        <form class="confirmation" method="post" on:submit=submit>
            {carry("question", &*question.read_untracked())}
            {banner(Signal::derive(move || question.read().banner.clone()))}
            {summary}
            {move || grades.get().map(|(grades, _)| grades_tick(question, grades))}
            <div class="buttons">
                <button
                    class="danger"
                    hidden=move || question.read().impact.is_refused()
                    disabled=move || busy.is_writing()
                >
                    "Delete"
                </button>
                {cancel}
            </div>
        </form>
    }
    .into_any()
}

fn grades_tick(question: RwSignal<Question>, grades: String) -> AnyView {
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
    .into_any()
}
