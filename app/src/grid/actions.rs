//! What can be done to all ticked rows at once.

use leptos::prelude::*;
use registrar_domain::{
    Bulk, BulkChange, Field, Id, ListQuery, Page, Params, Record, Selection, Value, grouped,
};

use super::{Grid, selection::Ticked};
use crate::{
    client::{
        busy::BusyGuard,
        code::{Code, on_demand},
    },
    editor::{
        bulk::{Proposal, proposal},
        control::{Control, typed_input},
        deletion::ask_in_place,
        overriding::reason_input,
        picker::picker,
    },
    ui::{lazy::when_fetched, notice::banner, views::CollectAny, widgets::options},
};

#[derive(Clone, Copy, PartialEq)]
enum Task {
    Set,
    Delete,
}

pub static ACTIONS: Code<fn(Grid) -> AnyView> = on_demand!(questions, fn(Grid) -> AnyView, actions);

pub fn bar(grid: Grid) -> AnyView {
    let any = Memo::new(move |_| !grid.ticked.read().ids.is_empty());
    let failed = |_, why| {
        view! {
            <div class="selection">
                <div class="buttons">{why}</div>
            </div>
        }
        .into_any()
    };
    (move || any.get().then(|| when_fetched(ACTIONS, move |actions| actions(grid), failed)))
        .into_any()
}

fn actions(grid: Grid) -> AnyView {
    let task = RwSignal::new(None);
    let filter = move || Params::parse(&grid.query.read()).keep(|name| !ListQuery::pages(name));
    let count = move || {
        grid.ticked.with(
            |ticked| if ticked.all { grid.page.read().total } else { ticked.ids.len() as u64 },
        )
    };
    let chosen = move || {
        let Ticked { ids, all, .. } = grid.ticked.get();
        let ids: Vec<String> = ids.iter().filter(|_| !all).map(Id::to_string).collect();
        filter().with("ids", ids.join(","))
    };
    let export = move |format: &'static str| {
        let href = move || chosen().with("format", format).at(&format!("/{}/export", grid.kind));
        view! {
            <a class="button small" href=href download>
                {format!("Export {}", format.to_ascii_uppercase())}
            </a>
        }
    };
    let on_pages = &grid.kind.declared().on_pages;
    let shortcuts = on_pages.for_many.iter().filter(|one| (one.shown_to)(grid.role)).map(|one| {
        view! {
            <a class="button small" href=move || chosen().at(one.path)>
                {one.label}
            </a>
        }
    });
    let fields: Vec<&'static Field> = grid
        .college
        .now()
        .shape(grid.kind)
        .editable_fields()
        .filter(|field| !field.is_set() && !field.unique && grid.role.changes(grid.kind, field.key))
        .collect();
    let start = move |label, which| {
        view! {
            <button type="button" class="small" on:click=move |_| task.set(Some(which))>
                {label}
            </button>
        }
    };
    let may_set = !fields.is_empty();
    let selection = move || match grid.ticked.get() {
        Ticked { all: true, .. } => Selection::Matching(untrack(filter).to_string()),
        Ticked { ids, .. } => Selection::Rows(ids),
    };
    let panel = move || {
        let close = Callback::new(move |done: bool| {
            if done {
                grid.note_done();
                grid.ticked.set(Ticked::default())
            } else {
                task.set(None)
            }
        });
        Some(match task.get()? {
            Task::Delete => ask_in_place(
                grid.kind,
                selection(),
                grid.page.read_untracked().records.iter().map(Record::base).collect(),
                grid.busy,
                close,
            ),
            Task::Set => set_field(grid, fields.clone(), Signal::derive(selection), close),
        })
    };
    view! {
        <div class="selection">
            <div class="buttons">
                <strong role="status">
                    {move || match count() {
                        Page::UNCOUNTED => "All selected".into(),
                        count => format!("{} selected", grouped(count)),
                    }}
                </strong>
                <button
                    type="button"
                    class="small"
                    hidden=move || {
                        !(count().saturating_add(1)..Page::UNCOUNTED)
                            .contains(&grid.page.read().total)
                    }
                    on:click=move |_| grid.ticked.write().all = true
                >
                    {move || format!("Select all {}", grid.kind.counted(grid.page.read().total))}
                </button>
                {may_set.then(|| start("Set a field…", Task::Set))}
                {grid.role.edits().then(|| start("Delete…", Task::Delete))}
                {["csv", "xlsx"].map(export).collect_any()}
                {shortcuts.collect_any()}
                <button
                    type="button"
                    class="small quiet"
                    on:click=move |_| grid.ticked.set(Ticked::default())
                >
                    "Clear selection"
                </button>
            </div>
            {panel}
        </div>
    }
    .into_any()
}

fn set_field(
    grid: Grid,
    fields: Vec<&'static Field>,
    selection: Signal<Selection>,
    close: Callback<bool>,
) -> AnyView {
    let (chosen, value, busy) =
        (RwSignal::new(fields[0]), RwSignal::new(Value::Empty), BusyGuard::new());
    let proposed = RwSignal::new(None::<Result<Proposal, String>>);
    let reason = StoredValue::<String>::default();
    let taking_seats = grid.kind.declared().on_pages.taking_seats;
    // A preview is of the rows that were ticked then, but the value is kept for the next.
    Effect::watch(move || selection.get(), move |_, _, _| proposed.set(None), false);
    let set = Callback::new(move |input| {
        value.set(input);
        proposed.set(None);
    });
    let control = move || {
        let control = Control {
            within: String::new().into(),
            field: chosen.get(),
            id: StoredValue::new("bulk".into()),
            value: value.into(),
            set,
            invalid: false.into(),
        };
        control
            .field
            .target()
            .map_or_else(|| typed_input(control), |kind| picker(control, kind, false))
    };
    let choose = move |event| {
        set.run(Value::Empty);
        grid.shape().field(&event_target_value(&event)).inspect(|field| chosen.set(field));
    };
    let preview = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let field = chosen.get_untracked();
        match grid.college.now().check_typed(field, &value.get_untracked()) {
            Ok(value) => {
                let asked = selection.get_untracked();
                let bulk = Bulk {
                    kind: grid.kind,
                    selection: asked.clone(),
                    change: BulkChange::Set { key: field.key.into(), value },
                };
                busy.read(Proposal::of(bulk, reason.get_value()), move |answer| {
                    let answer = answer.map_err(|failure| failure.0.advice("check"));
                    proposed.set(
                        Some(answer)
                            .filter(|_| selection.try_get_untracked().as_ref() == Some(&asked)),
                    )
                });
            }
            Err(why) => proposed.set(Some(Err(why))),
        }
    };
    let cancel = move || {
        view! {
            <button
                type="button"
                class="quiet"
                disabled=move || grid.busy.is_writing()
                on:click=move |_| close.run(false)
            >
                "Cancel"
            </button>
        }
        .into_any()
    };
    let outcome = move || match proposed.get()? {
        Ok(proposed) => {
            Some(proposal(proposed, grid.busy, cancel(), Callback::new(move |()| close.run(true))))
        }
        Err(why) => Some(banner(Some(why).into())),
    };
    view! {
        <form class="buttons" on:submit=preview>
            <select aria-label="Field to set" on:change=choose>
                {options(fields.iter().map(|field| (field.key.into(), field.label.into())), "")}
            </select>
            <label id="bulk-label" for="bulk">
                "New value"
            </label>
            {control}
            <span id="bulk-remarks"></span>
            <button>"Preview"</button>
            {move || {
                let typed = move |typed| {
                    reason.set_value(typed);
                    proposed.set(None);
                };
                taking_seats
                    .contains(&chosen.get().key)
                    .then(|| reason_input(&reason.get_value(), typed))
            }}
        </form>
        {outcome}
    }
    .into_any()
}
