//! A section's permits, where its instructor or the office gives one and takes one back.

use leptos::prelude::*;
use registrar_domain::{Id, Params, Permit, Record, Section};

use crate::{
    client::resource::live_resource,
    server_fns::{
        Failure,
        notice::Notice,
        permits::{GivePermit, GivenPermits, TakeBackPermit, open_permits, section_permits},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{FormAction, FormButton, GuardedForm, call},
        heading::{Crumb, Heading},
        widgets::{Hidden, TextField},
    },
};

/// Each of a permit's ticks, with its label in the form and its words in the list.
const TICKS: [(&str, &str, &str); 2] = [
    (Permit::WITHOUT_PREREQUISITES, "Even without the prerequisites", "without prerequisites"),
    (Permit::OVER_CAPACITY, "Even if the section is full", "over capacity"),
];

fn takes_back(fields: &Params) -> bool {
    fields.get("permit").is_some()
}

pub async fn submit(fields: Params) -> Result<Notice, Failure> {
    match takes_back(&fields) {
        true => call::<TakeBackPermit>(fields).await,
        false => call::<GivePermit>(fields).await,
    }
}

#[component]
pub fn PermitsPage(id: Id) -> impl IntoView {
    let section = Resource::new(|| (), move |()| open_permits(id));
    let permits = live_resource(|| (), move |()| section_permits(id));
    let give = GuardedAction::form(submit).taking(|fields| !takes_back(fields));
    let take_back = GuardedAction::form(submit).taking(takes_back);
    let show_form = move |section: Record| {
        view! {
            <Heading title="Permits" crumbs=Crumb::through(&section) />
            <div class="content stack">
                <PermitForm section action=give />
            </div>
        }
    };
    let show_list = move |permits| view! { <PermitList permits action=take_back /> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || section.get().map(|section| section.map(show_form))}
                {move || permits.get().map(|permits| permits.map(show_list))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn PermitForm(section: Record, action: FormAction<Notice>) -> impl IntoView {
    let tick = move |(key, label, _): (&'static str, &'static str, &str)| {
        view! {
            <label class="tick">
                <input
                    type="checkbox"
                    name=key
                    value="true"
                    checked=!action.typed(key).is_empty()
                />
                {label}
            </label>
        }
    };
    let (id, term) = (section.id, section.values.of(Section::TERM));
    let lead = format!(
        "A permit is consent to take this section in {term}. The student still has to register."
    );
    view! {
        <GuardedForm action keyed=true clears=true attr:class="plain permit">
            <p>{lead}</p>
            <Hidden name="section" value=id />
            <TextField label="Student ID or email" name="student" value=action.typed("student") />
            {TICKS.map(tick)}
            <button class="primary" disabled=action.pending()>
                "Give a permit"
            </button>
        </GuardedForm>
    }
}

#[component]
fn PermitList(permits: GivenPermits, action: FormAction<Notice>) -> impl IntoView {
    let GivenPermits { permits, total } = permits;
    let remark = match (total, permits.len()) {
        (0, _) => Some("Nobody has a permit for this section.".to_owned()),
        (_, listed) => (total > listed as u64).then(|| format!("The first {listed} of {total}.")),
    };
    view! {
        <section class="content stack permits">
            <h2>"Given"</h2>
            <Banner text=action.problem() />
            {remark.map(|remark| view! { <p class="muted">{remark}</p> })}
            <ul>
                <For
                    each=move || permits.clone()
                    key=|permit| (permit.id, permit.version)
                    let:permit
                >
                    <PermitLine permit action />
                </For>
            </ul>
        </section>
    }
}

#[component]
fn PermitLine(permit: Record, action: FormAction<Notice>) -> impl IntoView {
    let name = permit.values.of(Permit::STUDENT).to_string();
    let ticked = TICKS.iter().filter(|(key, ..)| permit.values.of(key).is_yes());
    let allows = Vec::from_iter(ticked.map(|(.., words)| *words)).join(", ");
    let fields = Params::default().with("permit", permit.id).with("version", permit.version);
    let whose = format!(" the permit of {name}");
    view! {
        <li>
            <span>{name} <small class="muted">{allows}</small></span>
            <FormButton action fields>
                "Take back"
                <span class="unseen">{whose}</span>
            </FormButton>
        </li>
    }
}
