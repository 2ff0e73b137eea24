//! The college's settings, and the history of changes to them and to its fields.

mod field;
pub mod fields;
mod form;
mod inputs;
pub mod logo;
mod scale;

use form::{SettingsForm, SettingsWork, WhenOpened};
use inputs::{Lines, Select, Text};
use leptos::prelude::*;
use logo::LogoForm;
use registrar_domain::{College, CustomField, Params, Scale};
use scale::ScaleInputs;

use super::history::undoing::{self, UndoButton};
use crate::{
    client::college::OurCollege,
    server_fns::{
        Failure,
        settings::{Opened, PastChange, SettingsAnswer, past_settings},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        heading::Heading,
        widgets::SimpleTable,
    },
};

const PATH: &str = "/settings";
const DATE_ORDERS: [(&str, &str); 3] = [
    ("", "Year first (2024-12-31)"),
    ("dmy", "Day first (31/12/2024)"),
    ("mdy", "Month first (12/31/2024)"),
];
const CLOCKS: [(&str, &str); 2] = [("24", "24-hour (14:05)"), ("12", "12-hour (2:05 PM)")];
const DECIMAL_MARKS: [(&str, &str); 3] =
    [("", "Not chosen"), ("point", "Point (1,234.5)"), ("comma", "Comma (1.234,5)")];
const RETAKES: [(&str, &str); 3] =
    [("latest", "The latest counts"), ("highest", "The highest counts"), ("all", "All count")];

pub async fn submit(form: Params) -> Result<SettingsAnswer, Failure> {
    if let Some(preset) = Scale::preset(form.of("preset")) {
        let form = scale::filled(form, &preset).to_string();
        let message = Some("The scale below is filled in, and not saved yet.".into());
        return Ok(SettingsAnswer::Again { form, message });
    }
    let scale = scale::posted(&form);
    let typed = |(key, _)| match key {
        "grading_scale" => form.get("scale.pass").map(|_| (key, scale.as_str())),
        _ => Some((key, form.get(key)?)),
    };
    form::send(
        &form,
        form::settings_change(&form, College::settings().filter_map(typed)),
        PATH.into(),
    )
    .await
}

#[component]
pub fn SettingsPage() -> impl IntoView {
    let work = SettingsWork::new(GuardedAction::form(submit));
    let college = OurCollege::here();
    view! {
        <Heading title="Settings" />
        <div class="content stack">
            <div>
                <a class="button" href="/settings/fields">
                    "Fields: add your own, or make some optional"
                </a>
            </div>
            {move || view! { <SharedLabels college=college.get() /> }}
            {move || view! { <LogoForm college=college.get() /> }}
            <Transition fallback=Loading>
                <ErrorBoundary fallback=failed>
                    <WhenOpened work let:opened>
                        <Settings work opened />
                    </WhenOpened>
                </ErrorBoundary>
            </Transition>
            <PastChanges />
        </div>
    }
}

/// Points out the college's own fields whose values a built-in field could take.
#[component]
fn SharedLabels(college: &'static College) -> impl IntoView {
    let has_built_in =
        |own: &&CustomField| college.shape(own.kind).built_in_for(&own.key).is_some();
    let offer = |own: &CustomField| {
        let words = format!(
            "{} have your own field “{}”, and a built-in one. ",
            own.kind.title(),
            own.label
        );
        view! {
            <p>
                {words}
                <a href=fields::list_of(own.kind)>"Move its values to the built-in field"</a>
            </p>
        }
    };
    college.custom.iter().filter(has_built_in).map(offer).collect_view()
}

#[component]
fn Settings(work: SettingsWork, opened: Opened) -> impl IntoView {
    let college = opened.college();
    let stored = College::settings().fold(Params::default(), |form, (key, _)| {
        form.with(key, college.setting(key)).with(&format!("was.{key}"), college.definition.of(key))
    });
    let stored = scale::filled(stored, &college.grading.scale);
    let inputs = work.inputs(stored.with("form", "settings").with("key", opened.key));
    view! {
        <SettingsForm work inputs save="Save">
            <Text
                inputs
                label="Name of the college"
                name="name"
                hint="It is on the sign-in page, on Home, in the browser's tab and on all that is printed."
            />
            <Lines inputs label="Address" name="address" />
            <Text
                inputs
                label="Currency"
                name="currency"
                hint="Its code, like USD or EUR. Amounts are not converted."
            />
            <Text
                inputs
                label="Time zone"
                name="time_zone"
                hint="Like America/Chicago. Leave blank for the server's."
            />
            <Select
                inputs
                label="Dates"
                name="date_order"
                hint="How dates are shown, and how one like 03/04/2025 is read. Exports always put the year first."
                choices=DATE_ORDERS
            />
            <Select inputs label="Clock" name="clock" choices=CLOCKS />
            <Select
                inputs
                label="Decimal mark"
                name="decimal_mark"
                hint="How numbers are shown, and how one like 12,125 is read."
                choices=DECIMAL_MARKS
            />
            <Select
                inputs
                label="Attempts at a repeated course"
                name="retakes"
                hint="At a course that is marked as repeatable, all count."
                choices=RETAKES
            />
            <Text
                inputs
                label="Class levels"
                name="class_levels"
                hint="Each with the credits earned that reach it. Prerequisites and early registration can name them."
            />
            <ScaleInputs inputs />
        </SettingsForm>
    }
}

#[component]
fn PastChanges() -> impl IntoView {
    let college = OurCollege::here();
    let past = Resource::new(move || college.get().revision, |_| past_settings());
    let undo = GuardedAction::form(undoing::undo).taking(|_| false);
    let line = move |PastChange { when, who, what, batch }| {
        view! {
            <tr>
                <td>{college.now().minute(&when)}</td>
                <td>{who}</td>
                <td>{what}</td>
                <td>{batch.map(|batch| view! { <UndoButton action=undo batch next=PATH /> })}</td>
            </tr>
        }
    };
    let show = move |past: Vec<PastChange>| {
        view! {
            <section class="stack log">
                <h2>"Latest changes to settings and fields"</h2>
                <Banner text=undo.problem() />
                <SimpleTable headers=["When", "Who", "What", "Action"]>
                    <For
                        each=move || past.clone()
                        key=|change| format!("{change:?}")
                        children=line
                    />
                </SimpleTable>
            </section>
        }
    };
    view! {
        <Transition>
            {move || past.get()?.ok().filter(|past| !past.is_empty()).map(show)}
        </Transition>
    }
}
