//! "Why can I not get BIO 201?" The rules answer for each of its sections, and nothing is registered.

use leptos::{either::Either, ev::SubmitEvent, prelude::*};
use leptos_router::{NavigateOptions, hooks::use_navigate};
use registrar_domain::{
    Component, Id, Kind,
    text::{alternatives, listed},
};

use crate::{
    client::{
        college::OurCollege, dom::form_fields, location::page_params, resource::live_resource,
    },
    pages::sections::current::section_in_words,
    server_fns::{
        Failure,
        summaries::{CourseCheck, SectionCheck, check_course},
    },
    ui::widgets::Alert,
};

/// The parameter that has the search.
const CHECK: &str = "check";

#[component]
pub fn CourseCheckForm(student: Id) -> impl IntoView {
    let (params, navigate, path) =
        (page_params(), use_navigate(), Kind::Students.record_path(student));
    let search = move || params.read().of(CHECK).trim().to_owned();
    let checked = live_resource(search, move |search: String| async move {
        if search.is_empty() { Ok(None) } else { check_course(student, search).await }
    });
    let action = path.clone();
    // The page stays as it is, with any unsaved cells, so there is nothing to ask about leaving.
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let address = params.get_untracked().with(CHECK, form_fields(&event).of(CHECK)).at(&path);
        navigate(&address, NavigateOptions { scroll: false, ..Default::default() });
    };
    let answer = move || match checked.get()? {
        Ok(check) => check.map(|check| Either::Left(view! { <Answers check /> })),
        Err(Failure(error)) => Some(Either::Right(view! { <Alert text=error.advice("check") /> })),
    };
    view! {
        <form class="course-check" action=action on:submit=submit>
            <label class="field">
                "Check a course"
                <input
                    name=CHECK
                    value=untrack(search)
                    placeholder="Number or title"
                    autocomplete="off"
                />
            </label>
            <button>"Check"</button>
        </form>
        <div role="status">
            <Transition>{answer}</Transition>
        </div>
    }
}

#[component]
fn Answers(check: CourseCheck) -> impl IntoView {
    let (CourseCheck { sections, total }, college) = (check, OurCollege::here().get());
    let line = |SectionCheck { section, term, refusals, remedies, seats, parts }| {
        let remedies = remedies.into_iter().filter(|words| !words.is_empty());
        let answer = match verdict(refusals, &parts) {
            Ok(words) => Either::Left(view! { <p class="granted">{words}</p> }),
            Err(words) => Either::Right(view! { <p class="problem">{words}</p> }),
        };
        let href = Kind::Sections.record_path(section.seats.section);
        let title = format!("{} {}", section.number, section.title);
        let details = format!("{} · {} · {seats}", term.name, section_in_words(college, &section));
        view! {
            <li>
                <a href=href>{title}</a>
                <p class="muted">{details}</p>
                {answer}
                {remedies.map(|words| view! { <p>{words}</p> }).collect_view()}
            </li>
        }
    };
    let remark = match (sections.len() as u64, total) {
        (0, _) => Some("No section of the present or a coming term matches.".to_owned()),
        (shown, all) if shown < all => Some(format!(
            "These are {shown} of {}. Type more to narrow them down.",
            Kind::Sections.counted(all)
        )),
        _ => None,
    };
    let lines = sections.into_iter().map(line).collect_view();
    view! {
        <ul class="lines">{lines}</ul>
        {remark.map(|remark| view! { <p class="muted">{remark}</p> })}
    }
}

/// "Can be added, with lab L1 or L3." Or else why not.
fn verdict(refusals: String, parts: &[(Component, Vec<String>)]) -> Result<String, String> {
    if !refusals.is_empty() {
        return Err(refusals);
    }
    let choice = |(component, codes): &(Component, Vec<String>)| match component.as_str() {
        noun if codes.is_empty() => Err(format!(
            "It is taken with a {noun}, and none both has a seat and fits the week. Registration shows why."
        )),
        noun => Ok(format!("{noun} {}", alternatives(codes))),
    };
    match parts.iter().map(choice).collect::<Result<Vec<_>, _>>()? {
        choices if choices.is_empty() => Ok("Can be added.".into()),
        choices => Ok(format!("Can be added, with {}.", listed(&choices))),
    }
}
