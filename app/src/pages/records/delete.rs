//! The page that asks before one record is deleted.

use leptos::prelude::*;
use leptos_router::hooks::use_navigate;
use registrar_domain::{Error, Id, Kind, Selection};

use crate::{
    client::{
        busy::BusyGuard,
        location::{LastLists, page_params},
    },
    editor::deletion::confirmation,
    server_fns::{form::closed_at, question::Question, records},
    ui::{
        heading::{Crumb, Heading},
        load::{kept_or, load},
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

#[component]
pub fn DeletePage(kind: Kind, id: Id) -> impl IntoView {
    let fetch = move || {
        kept_or(async move {
            Ok(records::ask_delete(kind, Selection::Rows(vec![id]))
                .await?
                .ok_or(Error::NotFound)?)
        })
    };
    load(fetch, move |question: Question| {
        let query = page_params().get_untracked();
        let (navigate, list) = (use_navigate(), closed_at(&query, LastLists::address(kind)));
        let done = Callback::new(move |()| navigate(&list, Default::default()));
        let cancel = view! {
            <a class="button" href=closed_at(&query, kind.record_path(id))>
                "Cancel"
            </a>
        }
        .into_any();
        view! {
            <Heading title=format!("Delete {}", kind.singular()) crumbs=vec![Crumb::list(kind)] />
            <div class="content">
                {confirmation(question, BusyGuard::new(), true, cancel, done)}
            </div>
        }
        .into_any()
    })
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, at, query, form, .. }: Post<'_>) -> Result<Posted, Error> {
    use crate::server_fns::posted::carried;

    let (kind, id) = at.record()?;
    let mut question: Question = carried(form, "question")?;
    question.with_grades = form.get("with_grades").is_some();
    let is_this_one =
        question.record().is_some_and(|record| (record.kind, record.id) == (kind, id));
    let deletion = question.deletion().filter(|_| is_this_one).ok_or(Error::NotFound)?;
    Ok(match store.delete(deletion).await.map_err(Error::from) {
        Ok(outcome) => match question.settle(crate::server_fns::reply(outcome)) {
            Some(notice) => Posted::Redirect(closed_at(query, kind.path()), Some(notice)),
            None => Posted::again(question, None),
        },
        Err(error) => Posted::again(
            Question { banner: Some(error.advice("delete")), ..question },
            Some(&error),
        ),
    })
}
