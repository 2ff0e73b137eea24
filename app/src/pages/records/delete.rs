//! The page that asks before one record is deleted.

use leptos::prelude::*;
use leptos_router::hooks::use_navigate;
use registrar_domain::{Error, Id, Kind, Selection};

use crate::{
    client::location::{LastLists, page_params},
    editor::deletion::ConfirmDelete,
    server_fns::{form::closed_at, question::Question, records},
    ui::{
        failure::{Loading, failed},
        form::posted_or,
        heading::{Crumb, Heading},
        widgets::Hidden,
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

#[component]
pub fn DeletePage(kind: Kind, id: Id) -> impl IntoView {
    let ask = move || async move {
        Ok(records::ask_delete(kind, Selection::Rows(vec![id])).await?.ok_or(Error::NotFound)?)
    };
    let question = Resource::new(|| (), move |()| posted_or(ask()));
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move {
                    question.await.map(|question| view! { <Asking kind id question /> })
                })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn Asking(kind: Kind, id: Id, question: Question) -> impl IntoView {
    let query = page_params().get_untracked();
    let cancel = closed_at(&query, kind.record_path(id));
    let (navigate, list) = (use_navigate(), closed_at(&query, LastLists::address(kind)));
    let as_left = LastLists::params(kind);
    let on_done = Callback::new(move |()| navigate(&list, Default::default()));
    view! {
        <Heading
            title=format!("{} {}", kind.words().remove, kind.noun())
            crumbs=vec![Crumb::list(kind)]
        />
        <div class="content">
            <ConfirmDelete question in_full=true on_done>
                <Hidden name="list" value=as_left />
                <a class="button" href=cancel>
                    "Cancel"
                </a>
            </ConfirmDelete>
        </div>
    }
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, at, query, form, .. }: Post<'_>) -> Result<Posted, Error> {
    use registrar_domain::Params;

    use crate::server_fns::posted::carried;

    let (kind, id) = at.record()?;
    let mut question: Question = carried(form, "question")?;
    question.with_grades = form.get("with_grades").is_some();
    let is_this_one =
        question.record().is_some_and(|record| (record.kind, record.id) == (kind, id));
    let deletion = question.deletion().filter(|_| is_this_one).ok_or(Error::NotFound)?;
    Ok(match store.delete(deletion).await.map_err(Error::from) {
        Ok(outcome) => match question.settle(crate::server_fns::reply(outcome)) {
            Some(notice) => {
                let list = Params::parse(form.of("list")).at(&kind.path());
                Posted::Redirect(closed_at(query, list), Some(notice))
            }
            None => {
                question.foresee(store).await;
                Posted::again(question, None)
            }
        },
        Err(error) => {
            question.say_it_failed(error.clone());
            Posted::again(question, Some(&error))
        }
    })
}
