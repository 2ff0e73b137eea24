//! The one form, for adding and changing records of every kind.

use leptos::{ev::SubmitEvent, prelude::*};
use leptos_router::hooks::{use_location, use_navigate};
use registrar_domain::{Field, Id, Judged, Kind, Params, Tracked, WriteKey};

use crate::{
    client::{dom::focus, location::forget_param},
    editor::{default_button, field, presence, work::Work},
    server_fns::{
        form::{Form, Then, closed_at},
        records,
    },
    ui::{
        heading::{Crumb, Heading},
        load::{kept_or, load},
        notice::banner,
        views::{CollectAny, keyed},
        widgets::{carry, hidden},
    },
};

#[component]
pub fn NewPage(kind: Kind) -> impl IntoView {
    open(kind, None)
}

#[component]
pub fn EditPage(kind: Kind, id: Id) -> impl IntoView {
    open(kind, Some(id))
}

fn open(kind: Kind, id: Option<Id>) -> AnyView {
    let query = use_location().search.get_untracked();
    let params = Params::parse(&query);
    load(
        move || kept_or(records::open_form(kind, id, query.clone())),
        move |form| editor(kind, form, params.clone()),
    )
}

fn editor(kind: Kind, form: Form, query: Params) -> AnyView {
    let Some(first) = form.unit.rows.first().cloned() else { return ().into_any() };
    let stored = first.as_stored();
    let originals = originals(&form.unit.key, &first);
    let work = Work::new(form.unit, form.banner);
    let buttons = Then::offered(stored.is_none());

    let crumbs = stored.as_ref().map_or_else(|| vec![Crumb::list(kind)], Crumb::through);
    let title = format!("{} {}", if stored.is_some() { "Edit" } else { "New" }, kind.singular());
    let cancel = closed_at(&query, crumbs.last().map(|crumb| crumb.0.clone()).unwrap_or_default());

    let presence = stored.as_ref().map(|record| presence::presence(kind, record.id));
    let may_be_twice = stored.is_none() && kind.is_person();
    let navigate = use_navigate();
    let after_save = Callback::new(move |then| {
        let Some(saved) = work.unit.read_untracked().rows[0].as_stored() else { return };
        // With it, the form would open on the restored values again, over any later save.
        forget_param("version");
        match then {
            // Text typed while the save was on its way must not be left behind.
            _ if work.unit.read_untracked().has_input() => {}
            Then::Close => navigate(&closed_at(&query, saved.path()), Default::default()),
            Then::AddAnother => {
                let mut next = Tracked::added(kind, first.original.clone());
                next.follow(work.college.now());
                work.unit.write().rows = vec![next];
                focus(".editor .field :is(input, select)");
            }
            Then::Stay => {}
        }
    });
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let pressed = event.submitter().and_then(|button| button.get_attribute("value"));
        let (then, _) = buttons
            .into_iter()
            .find(|(then, _)| Some(then.as_str()) == pressed.as_deref())
            .unwrap_or(buttons[0]);
        work.save(Judged::ByPolicy, move || after_save.run(then));
    };
    let button = move |(then, label): (Then, &'static str)| {
        view! {
            <button
                class:primary=then == buttons[0].0
                name="then"
                value=then.as_str()
                disabled=move || work.busy.is_writing()
            >
                {label}
            </button>
        }
    };
    // A field that is removed meanwhile stays for as long as it has input. One that is changed is built anew.
    let fields = move || {
        let (shape, unit) = (work.college.shape(kind), work.unit.read_untracked());
        let is_shown =
            |field: &&Field| shape.field(field.key).is_some() || unit.rows[0].is_changed(field);
        let defined = |field: &'static Field| {
            (
                format!(
                    "{0} {1}",
                    field.key,
                    shape.college.definition.of(&format!("{kind}.{}", field.key))
                ),
                field,
            )
        };
        Vec::from_iter(shape.held_fields().filter(is_shown).map(defined))
    };
    let may_take_a_seat = !kind.declared().on_pages.taking_seats.is_empty();
    let control = move |(_, field): (String, &'static Field)| {
        let ends_name = may_be_twice && field.key == "first_name";
        let found = form.pickers.get(field.key).cloned().unwrap_or_default();
        view! {
            {field::labelled(work.field(0, field), found)}
            {ends_name.then(|| super::namesakes::while_adding(kind, work))}
        }
        .into_any()
    };
    view! {
        <Heading title crumbs>
            {presence}
        </Heading>
        <form class="content editor" method="post" novalidate autocomplete="off" on:submit=submit>
            {default_button()}
            {originals}
            {banner(work.banner.into())}
            {keyed(fields, |(defined, _)| defined.clone(), control)}
            {may_take_a_seat.then(|| work.reason_input(&form.reason))}

            <div class="buttons">
                {buttons.map(button).collect_any()} <a class="button quiet" href=cancel>
                    {move || {
                        if work.unit.read().has_input() || stored.is_none() {
                            "Cancel"
                        } else {
                            "Close"
                        }
                    }}
                </a>
            </div>
        </form>
    }
    .into_any()
}

/// The unit of work, for a post without JavaScript.
fn originals(key: &WriteKey, row: &Tracked) -> AnyView {
    let version = row.base.map(|base| base.version);
    [
        hidden("key", &key.0),
        carry("version", &version),
        carry("original", &row.original),
        carry("marks", &row.marks),
    ]
    .collect_any()
    .into_any()
}
