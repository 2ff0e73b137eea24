//! Registration: searching a term's sections, picking some on a timetable, and sending them as one.
//! The office has the same page for any student.

mod catalogue;
mod credits;
mod filters;
mod listings;
mod particulars;
mod parts;
mod picking;
mod picks;
#[cfg(feature = "ssr")]
mod plain;
mod preview;
mod row;
mod status;
mod terms;
pub mod timetable;
mod waitlist_moves;
mod work;

use catalogue::{Catalogue, SearchButton};
use leptos::prelude::*;
use leptos_router::hooks::use_location;
use picks::{OwnSections, SubmitBar};
#[cfg(feature = "ssr")]
pub use plain::post;
use registrar_domain::{
    Id, Kind, Link, Params,
    registration::{OVERRIDE, RegistrationRequest},
};
use terms::{Obstacles, TermChoice};
use work::{Opened, RegistrationWork};

use crate::{
    client::me::Me,
    server_fns::{
        Failure,
        registration::{RegistrationQuery, open_registration},
    },
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        form::{GuardedForm, posted_or},
        heading::{Crumb, Heading},
        widgets::{Hidden, for_plain_post},
    },
};

#[component]
pub fn OwnRegistrationPage() -> impl IntoView {
    view! { <RegistrationPage /> }
}

/// Without an `id`, the student is whoever is signed in.
#[component]
pub fn RegistrationPage(#[prop(optional)] id: Option<Id>) -> impl IntoView {
    let looking = RegistrationQuery::of(id, &Params::parse(&use_location().search.get_untracked()));
    let opened = Resource::new(|| (), move |()| posted_or(open(looking.clone())));
    let form = async move { opened.await.map(|opened| view! { <RegistrationForm opened /> }) };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>{Suspend::new(form)}</ErrorBoundary>
        </Suspense>
    }
}

async fn open(looking: RegistrationQuery) -> Result<Opened, Failure> {
    let data = open_registration(looking.clone()).await?;
    let request = RegistrationRequest::new(data.key.clone(), Vec::new());
    Ok(Opened { data, looking, request, reason: String::new(), banner: None, waitlist_moves: None })
}

#[component]
fn RegistrationForm(opened: Opened) -> impl IntoView {
    let (student, term) = (opened.data.student.student.clone(), opened.data.term);
    let (request, reason) = (for_plain_post(&opened.request), opened.reason.clone());
    let (offset, foreseen) = (opened.data.offset, opened.waitlist_moves.clone());
    let work = RegistrationWork::new(opened);
    let register = GuardedAction::under(work.busy, move |fields: Params| {
        work.submit(fields.of(OVERRIDE).into())
    });
    view! {
        <RegistrationHeading student />
        <GuardedForm
            action=register
            quiet=true
            attr:class="content registration"
            attr:autocomplete="off"
        >
            // Enter in the search box must search, and press no other button.
            <SearchButton work attr:class="unseen" attr:tabindex="-1" attr:aria-hidden="true" />
            <Hidden name="request" value=request />
            {term.map(|term| view! { <Hidden name="shown" value=term /> })}
            <Hidden name="shown_offset" value=offset />
            <div class="lead">
                <TermChoice work />
                <Obstacles work />
            </div>
            <Catalogue work />
            <OwnSections work />
            <SubmitBar work reason foreseen />
        </GuardedForm>
    }
}

#[component]
fn RegistrationHeading(student: Link) -> impl IntoView {
    let path = Kind::Students.record_path(student.id);
    let timetable = format!("{path}/timetable");
    let crumbs = if Me::role().edits() {
        vec![Crumb::list(Kind::Students), Crumb(path, student.name.to_string())]
    } else {
        Vec::new()
    };
    view! {
        <Heading title="Registration" crumbs>
            <a class="button" href=timetable>
                "Timetable"
            </a>
        </Heading>
    }
}
