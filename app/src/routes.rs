//! Which page each address shows.

use leptos::prelude::*;
use leptos_meta::{Title, provide_meta_context};
use leptos_router::{
    components::{FlatRoutes, Route, Router},
    hooks::use_params_map,
    path,
};
use registrar_domain::{Error, Id, Kind};

use crate::{
    client::{changes::Changes, leave::LeaveGuard, location::LastLists, me::Me},
    pages::{
        courses::{self, credits::credits_page, enroll::enroll_page, gradebook::gradebook_page},
        home::home_page,
        instructors,
        records::{delete::delete_page, details, edit::editor_page, list},
        search::search_page,
        students::{self, transcript::transcript_page},
    },
    served::{served_page, served_report},
    shell::layout::Layout,
    ui::{load::failed_page, notice::Notices},
};

#[component]
pub fn App() -> impl IntoView {
    provide_meta_context();
    Me::provide();
    Changes::provide();
    Notices::provide();
    LastLists::provide();
    LeaveGuard::provide();
    view! {
        <Title formatter=|page: String| format!("{page} · Registrar") />
        <Router>
            <Layout>
                <FlatRoutes fallback=|| failed_page(Error::NotFound)>
                    <Route path=path!("/") view=home_page />
                    <Route path=path!("/search") view=search_page />
                    <Route path=path!("/sign-in") view=served_page />
                    <Route path=path!("/set-up") view=served_page />
                    <Route path=path!("/account") view=served_page />
                    <Route path=path!("/accounts") view=served_page />
                    <Route path=path!("/statistics") view=served_page />
                    <Route path=path!("/activity") view=served_page />
                    <Route path=path!("/:kind/:id/erase") view=served_page />
                    <Route path=path!("/import") view=served_page />
                    <Route path=path!("/deleted") view=served_report />
                    <Route path=path!("/:kind/:id/history") view=served_report />
                    <Route path=path!("/courses/credits") view=credits_page />
                    <Route path=path!("/courses/:id/enroll") view=|| of_id(enroll_page) />
                    <Route path=path!("/courses/:id/gradebook") view=|| of_id(gradebook_page) />
                    <Route path=path!("/students/:id/transcript") view=|| of_id(transcript_page) />
                    <Route path=path!("/courses") view=courses::list_page />
                    <Route path=path!("/instructors") view=instructors::list_page />
                    <Route path=path!("/:kind") view=|| of_kind(list::page) />
                    <Route
                        path=path!("/:kind/new")
                        view=|| of_kind(|kind| editor_page(kind, None))
                    />
                    <Route path=path!("/students/:id") view=|| of_id(students::page) />
                    <Route path=path!("/courses/:id") view=|| of_id(courses::roster::page) />
                    <Route path=path!("/:kind/:id") view=|| of_record(details::page) />
                    <Route
                        path=path!("/:kind/:id/edit")
                        view=|| of_record(|kind, id| editor_page(kind, Some(id)))
                    />
                    <Route path=path!("/:kind/:id/delete") view=|| of_record(delete_page) />
                </FlatRoutes>
            </Layout>
        </Router>
    }
}

fn of_kind(page: fn(Kind) -> AnyView) -> AnyView {
    let kind = param::<Kind>("kind");
    (move || kind.get().map_or_else(failed_page, page)).into_any()
}

fn of_id(page: fn(Id) -> AnyView) -> AnyView {
    let id = param::<Id>("id");
    (move || id.get().map_or_else(failed_page, page)).into_any()
}

/// The page is built anew for each record, so that no state carries over from another.
fn of_record(page: fn(Kind, Id) -> AnyView) -> AnyView {
    let (kind, id) = (param::<Kind>("kind"), param::<Id>("id"));
    (move || match (kind.get(), id.get()) {
        (Ok(kind), Ok(id)) => page(kind, id),
        _ => failed_page(Error::NotFound),
    })
    .into_any()
}

fn param<T>(name: &'static str) -> Memo<Result<T, Error>>
where
    T: std::str::FromStr<Err = Error> + PartialEq + Send + Sync + 'static,
{
    let params = use_params_map();
    Memo::new(move |_| params.read().get_str(name).unwrap_or_default().parse())
}
