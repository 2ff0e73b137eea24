//! Multiplying the credits of all courses, or of those that a filter finds.

use leptos::prelude::*;
use leptos_router::hooks::use_navigate;
#[cfg(feature = "ssr")]
use registrar_domain::Error;
use registrar_domain::{Bulk, BulkChange, Kind, Params, Selection};

use crate::{
    client::{busy::BusyGuard, location::page_params},
    editor::bulk::{Proposal, proposal},
    ui::{
        heading::{Crumb, Heading},
        load::{kept_or, load},
        views::CollectAny,
        widgets::{button_link, hidden, submit_as_link},
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

fn filter_of(params: &Params) -> Params {
    params.clone().keep(|name| name != "factor")
}

#[component]
pub fn CreditsPage() -> impl IntoView {
    let params = page_params();
    let filter = filter_of(&params.read_untracked());
    let scope = if filter == Params::default() {
        "all courses"
    } else {
        "the courses that your filter finds"
    };
    let (navigate, list) = (use_navigate(), filter.at("/courses"));
    let carried = filter.iter().map(|(name, value)| hidden(name, value)).collect_any();
    let back = StoredValue::new(list);
    let done = Callback::new(move |()| navigate(&back.read_value(), Default::default()));
    let preview = move || {
        let factor = match params.read().get("factor")?.parse() {
            Ok(factor) => factor,
            Err(why) => {
                return Some(
                    view! {
                        <p class="problem" role="alert">
                            {why}
                        </p>
                    }
                    .into_any(),
                );
            }
        };
        let selection = Selection::Matching(filter_of(&params.read()).to_string());
        let bulk =
            Bulk { kind: Kind::Courses, selection, change: BulkChange::MultiplyCredits(factor) };
        let show = move |proposed| {
            proposal(proposed, BusyGuard::new(), button_link(back.get_value(), "Cancel"), done)
        };
        Some(load(move || kept_or(Proposal::of(bulk.clone(), String::new())), show))
    };
    view! {
        <Heading title="Update course credits" crumbs=vec![Crumb::list(Kind::Courses)] />
        <div class="content stack">
            <p>
                {format!(
                    "Multiplies the credits of {scope}, rounded half up to two decimals. Existing enrollments keep theirs.",
                )}
            </p>
            <form class="buttons" on:submit=submit_as_link("/courses/credits")>
                {carried}
                <label for="factor">"Multiply by"</label>
                <input
                    id="factor"
                    name="factor"
                    inputmode="decimal"
                    size="6"
                    autocomplete="off"
                    value=params.read_untracked().of("factor").to_owned()
                />
                <button>"Preview"</button>
            </form>
            {preview}
        </div>
    }
    .into_any()
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, query, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    use crate::server_fns::posted::carried;

    let mut proposal: Proposal = carried(posted, "proposal")?;
    let (bulk, fingerprint, key) = proposal.request();
    let outcome = match store.apply_bulk(bulk, fingerprint, key).await.map_err(Error::from) {
        Ok(outcome) => outcome,
        Err(error) => {
            proposal.banner = Some(error.advice("save"));
            return Ok(Posted::again(proposal, Some(&error)));
        }
    };
    Ok(match proposal.settle(crate::server_fns::reply(outcome)) {
        Some(notice) => Posted::Redirect(filter_of(query).at("/courses"), Some(notice)),
        None => Posted::again(proposal, None),
    })
}
