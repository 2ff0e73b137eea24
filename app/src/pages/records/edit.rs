//! The one form, for adding and changing records of every kind.

use leptos::{either::Either, prelude::*};
use leptos_router::hooks::{use_location, use_navigate};
use registrar_domain::{
    ByField, Choices, ConflictCheck, Enrollment, Field, Id, Kind, Params, Tracked, WriteKey,
};

use super::{
    namesakes::NamesakesWhileAdding,
    section_choices::{NoSectionWarning, SectionChoices, SectionTicks},
};
use crate::{
    client::{college::OurCollege, dom::focus, location::forget_param},
    editor::{
        DefaultButton, field::LabelledField, overriding::ReasonInput, presence::Presence,
        work::Work,
    },
    server_fns::{
        form::{AfterSave, Form, closed_at},
        records,
    },
    ui::{
        banner::Banner,
        failure::{Loading, failed},
        form::{GuardedForm, posted_or},
        heading::{Crumb, Heading},
        widgets::{Hidden, for_plain_post},
    },
};

#[component]
pub fn NewPage(kind: Kind) -> impl IntoView {
    view! { <FormPage kind /> }
}

#[component]
pub fn EditPage(kind: Kind, id: Id) -> impl IntoView {
    view! { <FormPage kind id /> }
}

/// The form is read once, because its editor holds the unit of work for as long as the page is open.
#[component]
fn FormPage(kind: Kind, #[prop(optional)] id: Option<Id>) -> impl IntoView {
    let search = use_location().search.get_untracked();
    let query = Params::parse(&search);
    let form =
        Resource::new(|| (), move |()| posted_or(records::open_form(kind, id, search.clone())));
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move {
                    form.await.map(|form| view! { <Editor kind form query /> })
                })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn Editor(kind: Kind, form: Form, query: Params) -> impl IntoView {
    let Form { unit, pickers, banner, reason, sections } = form;
    let (key, first) = (unit.key.clone(), unit.rows.first()?.clone());
    let stored = first.as_stored();
    let is_new = stored.is_none();
    let work = Work::new(unit, banner);
    let choices = SectionChoices::new(work, sections);

    let title = format!("{} {}", if is_new { "New" } else { "Edit" }, kind.noun());
    let crumbs = stored.as_ref().map_or_else(|| vec![Crumb::list(kind)], Crumb::through);
    let cancel = closed_at(&query, crumbs.last().map(|crumb| crumb.0.clone()).unwrap_or_default());
    let may_take_a_seat = !kind.declared().on_pages.taking_seats.is_empty();

    let (navigate, presets) = (use_navigate(), first.original.clone());
    let save = work.save_action(ConflictCheck::ByPolicy, move |fields| {
        let Some(saved) = work.unit.read_untracked().rows[0].as_stored() else { return };
        // With it, the form would open on the restored values again, over any later save.
        forget_param("version");
        match AfterSave::pressed(&fields, is_new) {
            // Text typed while the save was on its way must not be left behind.
            _ if work.unit.read_untracked().has_input() => {}
            AfterSave::Close => navigate(&closed_at(&query, saved.path()), Default::default()),
            AfterSave::AddAnother => {
                let mut next = Tracked::added(kind, presets.clone());
                next.follow(work.college.now());
                work.unit.write().rows = vec![next];
                focus(".editor .field :is(input, select)");
            }
            AfterSave::Stay => {}
        }
    });
    Some(view! {
        <Heading title crumbs>
            {stored.map(|record| view! { <Presence kind id=record.id /> })}
        </Heading>
        <GuardedForm
            action=save
            quiet=true
            attr:class="content editor"
            attr:novalidate=true
            attr:autocomplete="off"
        >
            <DefaultButton />
            <Originals key row=first />
            <Banner text=work.banner />
            <Fields kind work pickers choices is_new />
            {may_take_a_seat.then(|| view! { <ReasonInput reason /> })}
            <Buttons work is_new cancel />
        </GuardedForm>
    })
}

/// The unit of work, for a post without JavaScript.
#[component]
fn Originals(key: WriteKey, row: Tracked) -> impl IntoView {
    let version = row.base.map(|base| base.version);
    let date_order = OurCollege::here().now().setting("date_order");
    view! {
        <Hidden name="key" value=key.0 />
        <Hidden name="version" value=for_plain_post(&version) />
        <Hidden name="original" value=for_plain_post(&row.original) />
        <Hidden name="date_order" value=date_order />
        <Hidden name="marks" value=for_plain_post(&row.marks) />
    }
}

/// A field that is removed meanwhile stays for as long as it has input. One that is changed is built anew.
#[component]
fn Fields(
    kind: Kind,
    work: Work,
    pickers: ByField<(String, Choices)>,
    choices: SectionChoices,
    is_new: bool,
) -> impl IntoView {
    let shown = move || {
        let (shape, unit) = (work.college.shape(kind), work.unit.read_untracked());
        let is_shown =
            |field: &&Field| shape.field(field.key).is_some() || unit.rows[0].is_changed(field);
        Vec::from_iter(shape.held_fields().filter(is_shown))
    };
    let definition = move |field: &&'static Field| {
        (field.key, work.college.now().definition.of(&format!("{kind}.{}", field.key)))
    };
    let labelled = move |field: &'static Field| {
        if SectionChoices::serves(field) {
            return Either::Left(view! { <SectionTicks choices field /> });
        }
        let takes_seat = kind == Kind::Enrollments && field.key == Enrollment::SECTION;
        let found = pickers.get(field.key).cloned().unwrap_or_default();
        let ends_new_name = is_new && kind.is_person() && field.key == "first_name";
        Either::Right(view! {
            <LabelledField state=work.field(0, field) found />
            {ends_new_name.then(|| view! { <NamesakesWhileAdding kind work /> })}
            {takes_seat.then(|| view! { <NoSectionWarning choices /> })}
        })
    };
    view! { <For each=shown key=definition children=labelled /> }
}

#[component]
fn Buttons(work: Work, is_new: bool, cancel: String) -> impl IntoView {
    let offered = AfterSave::offered(is_new);
    let button = move |(then, label): (AfterSave, &'static str)| {
        view! {
            <button
                class:primary=then == offered[0].0
                name="then"
                value=then.as_str()
                disabled=move || work.busy.is_writing()
            >
                {label}
            </button>
        }
    };
    let leave = move || if is_new || work.unit.read().has_input() { "Cancel" } else { "Close" };
    view! {
        <div class="buttons">
            {offered.map(button)} <a class="button quiet" href=cancel>
                {leave}
            </a>
        </div>
    }
}
