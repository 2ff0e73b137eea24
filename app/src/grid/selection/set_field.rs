//! Giving one field of all ticked rows the same value, after a preview.

use std::time::Duration;

use leptos::{either::Either, ev::SubmitEvent, prelude::*};
use registrar_domain::{Bulk, BulkChange, Field, Selection, Value};

use crate::{
    client::busy::BusyGuard,
    editor::{
        bulk::{ConfirmBulk, Proposal},
        control::{Control, TypedInput},
        overriding::ReasonInput,
        picker::Picker,
    },
    grid::list::List,
    server_fns::banner::BannerText,
    ui::{
        banner::Banner,
        widgets::{Alert, Options},
    },
};

/// The fields that this user can set for many records at once.
pub fn settable(list: List) -> Vec<&'static Field> {
    let fields = list.shape_now().editable_fields();
    fields
        .filter(|field| !field.is_set() && !field.unique && list.role.changes(list.kind, field.key))
        .collect()
}

#[component]
pub fn SetField(
    list: List,
    selection: Signal<Selection>,
    busy: BusyGuard,
    /// Hears whether the records were changed.
    on_close: Callback<bool>,
) -> impl IntoView {
    let fields = settable(list);
    let (chosen, value) = (RwSignal::new(*fields.first()?), RwSignal::new(Value::Empty));
    let reason = StoredValue::<String>::default();
    // The change to preview, or what is wrong with its value.
    let asked = RwSignal::new(None::<Result<Bulk, String>>);
    // A preview is of the rows that were ticked then, but the value is kept for the next.
    Effect::watch(move || selection.get(), move |_, _, _| asked.set(None), false);
    let set = Callback::new(move |input| {
        value.set(input);
        asked.set(None);
    });
    let set_reason = Callback::new(move |typed| {
        reason.set_value(typed);
        asked.set(None);
    });
    let choose = move |event| {
        set.run(Value::Empty);
        list.shape().field(&event_target_value(&event)).inspect(|field| chosen.set(field));
    };
    let preview = move |event: SubmitEvent| {
        event.prevent_default();
        let field = chosen.get_untracked();
        let checked = list.college.now().check_typed(field, &value.get_untracked());
        asked.set(Some(checked.map(|value| Bulk {
            kind: list.kind,
            selection: selection.get_untracked(),
            change: BulkChange::Set { key: field.key.into(), value },
        })));
    };
    let input = move || {
        let control = Control {
            within: String::new().into(),
            field: chosen.get(),
            id: StoredValue::new("bulk".into()),
            value: value.into(),
            set,
            invalid: false.into(),
        };
        match control.field.target() {
            Some(kind) => Either::Left(view! { <Picker control kind /> }),
            None => Either::Right(view! { <TypedInput control /> }),
        }
    };
    let outcome = move || {
        Some(match asked.get()? {
            Ok(bulk) => {
                Either::Left(view! { <Preview bulk reason=reason.get_value() busy on_close /> })
            }
            Err(text) => Either::Right(view! { <Alert text /> }),
        })
    };
    let taking_seats = list.kind.declared().on_pages.taking_seats;
    let pairs = Vec::from_iter(fields.iter().map(|field| (field.key, field.label)));
    Some(view! {
        <form class="buttons" on:submit=preview>
            <select aria-label="Field to set" on:change=choose>
                <Options pairs />
            </select>
            <label id="bulk-label" for="bulk">
                "New value"
            </label>
            {input}
            <span id="bulk-remarks"></span>
            <button>"Preview"</button>
            <Show when=move || taking_seats.contains(&chosen.get().key)>
                <ReasonInput reason=reason.get_value() on_input=set_reason />
            </Show>
        </form>
        {outcome}
    })
}

#[component]
fn Preview(bulk: Bulk, reason: String, busy: BusyGuard, on_close: Callback<bool>) -> impl IntoView {
    let proposal = LocalResource::new(move || Proposal::of(bulk.clone(), reason.clone()));
    // The confirmation redraws its button as the write ends, so it must not be disposed of before that.
    let on_done =
        Callback::new(move |()| set_timeout(move || _ = on_close.try_run(true), Duration::ZERO));
    let confirmation = async move {
        match proposal.await {
            Ok(proposal) => Either::Left(view! {
                <ConfirmBulk proposal busy on_done>
                    <button
                        type="button"
                        class="quiet"
                        disabled=move || busy.is_writing()
                        on:click=move |_| on_close.run(false)
                    >
                        "Cancel"
                    </button>
                </ConfirmBulk>
            }),
            Err(failure) => Either::Right(
                view! { <Banner text=Some(BannerText::failed("check", failure.0)) /> },
            ),
        }
    };
    view! { <Suspense>{Suspend::new(confirmation)}</Suspense> }
}
