//! What stands at the address of a record that was deleted, or merged into another.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, text::lower};

use super::Changes;
use crate::{
    server_fns::{answer::Done, history::found::DeletedRecord},
    ui::{
        form::FormAction,
        heading::{Crumb, Heading},
    },
};

#[component]
pub fn Deleted(
    kind: Kind,
    id: Id,
    record: DeletedRecord,
    restore: FormAction<Done>,
) -> impl IntoView {
    let DeletedRecord { who, when, merged_into, past } = record;
    let (was, by) = (format!("This {} was", kind.noun()), format!(" by {who}, at {when}."));
    let fate = match merged_into {
        Some(kept) => Either::Left(view! {
            {format!("{was} merged into ")}
            <a href=kind.record_path(kept.id)>{kept.name.to_string()}</a>
            {by}
        }),
        None => Either::Right(format!("{was} {}{by}", lower(kind.words().removed))),
    };
    let title = past.name.clone();
    view! {
        <div class="gone">
            <Heading title crumbs=vec![Crumb::list(kind)] />
            <div class="content stack">
                <p class="banner">{fate}</p>
                <h2>"History"</h2>
                <Changes past of=(kind, id) restore here=kind.record_path(id) />
            </div>
        </div>
    }
}
