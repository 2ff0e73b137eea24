//! Multiplying the credits of all courses, or of those that a filter finds.

use leptos::{either::Either, prelude::*};
use leptos_router::hooks::use_navigate;
#[cfg(feature = "ssr")]
use registrar_domain::Error;
use registrar_domain::{Bulk, BulkChange, Kind, Params, Selection};

use crate::{
    client::location::page_params,
    editor::bulk::{ConfirmBulk, Proposal},
    ui::{
        failure::{Loading, failed},
        form::posted_or,
        heading::{Crumb, Heading},
        widgets::{Hidden, submit_as_link},
    },
};
#[cfg(feature = "ssr")]
use crate::{
    pages::request::Post,
    server_fns::{banner::BannerText, posted::Posted},
};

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
    let hidden = |(name, value): (&str, &str)| view! { <Hidden name value=value.to_owned() /> };
    let carried = filter.iter().map(hidden).collect_view();
    // Each factor gets a preview of its own, so that nothing of the last one can be confirmed.
    let preview = move || {
        let params = params.get();
        Some(match params.get("factor")?.parse() {
            Ok(factor) => {
                let change = BulkChange::MultiplyCredits(factor);
                Either::Left(view! { <Preview filter=filter_of(&params) change /> })
            }
            Err(why) => Either::Right(view! {
                <p class="problem" role="alert">
                    {why}
                </p>
            }),
        })
    };
    view! {
        <Heading title="Update course credits" crumbs=vec![Crumb::list(Kind::Courses)] />
        <div class="content stack">
            <p>
                {format!(
                    "Multiplies the credits of {scope}, rounded half up to two decimals. Of a range, both ends are multiplied. Existing enrollments keep theirs.",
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
}

#[component]
fn Preview(filter: Params, change: BulkChange) -> impl IntoView {
    let selection = Selection::Matching(filter.to_string());
    let bulk = Bulk { kind: Kind::Courses, selection, change };
    let proposal =
        Resource::new(|| (), move |()| posted_or(Proposal::of(bulk.clone(), String::new())));
    let (navigate, list) = (use_navigate(), filter.at("/courses"));
    let cancel = list.clone();
    let on_done = Callback::new(move |()| navigate(&list, Default::default()));
    let confirm = move |proposal| {
        view! {
            <ConfirmBulk proposal on_done>
                <a class="button" href=cancel>
                    "Cancel"
                </a>
            </ConfirmBulk>
        }
    };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { proposal.await.map(confirm) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, query, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    use crate::server_fns::posted::carried;

    let mut proposal: Proposal = carried(posted, "proposal")?;
    let (bulk, fingerprint, key) = proposal.request();
    let outcome = match store.apply_bulk(bulk, fingerprint, key).await.map_err(Error::from) {
        Ok(outcome) => outcome,
        Err(error) => {
            proposal.banner = Some(BannerText::failed("save", error.clone()));
            return Ok(Posted::again(proposal, Some(&error)));
        }
    };
    Ok(match proposal.settle(crate::server_fns::reply(outcome)) {
        Some(notice) => Posted::Redirect(filter_of(query).at("/courses"), Some(notice)),
        None => Posted::again(proposal, None),
    })
}
