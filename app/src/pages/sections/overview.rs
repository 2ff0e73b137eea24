//! What a section's page says of it beside its fields: whether it is cancelled, the sections that belong
//! with it, and what the office can do next.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Link, Params, Role, ToDoItem};

use super::advice::Advice;
use crate::{
    client::{me::Me, resource::live_resource},
    server_fns::sections::{Relatives, SectionOverview, section_overview},
    ui::failure::{Loading, failed},
};

#[component]
pub fn Overview(section: Id) -> impl IntoView {
    let (overview, role) = (live_resource(|| (), move |()| section_overview(section)), Me::role());
    let show = move |overview: Option<SectionOverview>| {
        let overview = overview?;
        let steps = steps(section, &overview, role);
        let cancelled = overview.is_cancelled.then(|| {
            view! { <p class="banner cancelled">"This section is cancelled, and takes nobody."</p> }
        });
        let cards = (!overview.relatives.is_empty()).then(|| {
            let card = |relatives| view! { <RelativesCard relatives /> };
            view! { <div class="cards">{overview.relatives.into_iter().map(card).collect_view()}</div> }
        });
        Some(view! {
            {cancelled}
            <WhomToTell groups=overview.displaced />
            {cards}
            <Advice steps warnings=Vec::new() />
        })
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || overview.get().map(|overview| overview.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

fn steps(section: Id, overview: &SectionOverview, role: Role) -> Vec<ToDoItem> {
    let SectionOverview { course, term, is_cancelled, is_part, may_give_permits, .. } = *overview;
    let of_course = |page, key| format!("/courses/{course}/{page}?term={term}&{key}={section}");
    let is_open = role.edits() && !is_cancelled;
    let all = [
        // A lab has no grade of its own for its instructor to give.
        (role.edits() || role.grades() && !is_part, "Gradebook", of_course("gradebook", "section")),
        (
            is_open,
            "Enroll students",
            of_course("enroll", if is_part { "linked_sections" } else { "section" }),
        ),
        (may_give_permits && !is_cancelled, "Permits", format!("/sections/{section}/permits")),
        (is_open, "Cancel section", format!("/sections/{section}/cancel")),
    ];
    let offered = all.into_iter().filter(|(is_offered, ..)| *is_offered);
    offered.map(|(_, text, path)| ToDoItem { text: text.into(), path }).collect()
}

/// Each group leads to a list of those students, which has their addresses and can be exported.
#[component]
fn WhomToTell(groups: Vec<(String, Vec<Link>)>) -> impl IntoView {
    let line = |(fate, students): (String, Vec<Link>)| {
        let ids = Vec::from_iter(students.iter().map(|student| student.id.to_string()));
        let list = Params::default().with("ids", ids.join(",")).at(&Kind::Students.path());
        let names = Vec::from_iter(students.iter().map(|student| student.name.to_string()));
        view! {
            <li>
                <a href=list>{format!("{} {fate}", Kind::Students.counted(ids.len() as u64))}</a>
                <p class="muted">{names.join("; ")}</p>
            </li>
        }
    };
    (!groups.is_empty()).then(|| {
        view! {
            <section class="card displaced">
                <h2>"Whom to tell"</h2>
                <ul class="lines">{groups.into_iter().map(line).collect_view()}</ul>
            </section>
        }
    })
}

#[component]
fn RelativesCard(relatives: Relatives) -> impl IntoView {
    let line = |(id, name, details): (Id, String, String)| {
        view! {
            <li>
                <a href=Kind::Sections.record_path(id)>{name}</a>
                <p class="muted">{details}</p>
            </li>
        }
    };
    view! {
        <section class="card">
            <h2>{relatives.title}</h2>
            <p class="muted">{relatives.remark}</p>
            <ul class="lines">{relatives.sections.into_iter().map(line).collect_view()}</ul>
        </section>
    }
}
