//! The lists below a record's own fields.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Related};

use crate::{
    client::me::Me,
    grid::{Listing, grid},
    ui::widgets::button_link,
};

/// What one kind's own page adds to the first of its lists.
#[derive(Default)]
pub struct Additions {
    pub actions: Vec<AnyView>,
    pub above: Option<AnyView>,
}

pub fn sections(owner: Kind, id: Id, mut additions: Additions) -> AnyView {
    let role = Me::role();
    let list = |related @ Related { title, kind, key, add, .. }: &Related| {
        let Additions { mut actions, above } = std::mem::take(&mut additions);
        let href = format!("/{kind}/new?{key}={id}&from={owner}/{id}");
        actions.extend(add.filter(|_| role.edits()).map(|label| button_link(href, label)));
        section(
            title.into_any(),
            actions,
            (above, grid(Listing::related(related, owner, id))).into_any(),
        )
    };
    let seen = owner.declared().related.iter().filter(|related| role.sees(related.kind));
    seen.map(list).collect_view().into_any()
}

pub fn section(title: AnyView, actions: Vec<AnyView>, content: AnyView) -> AnyView {
    view! {
        <section class="related">
            <div class="heading">
                <h2>{title}</h2>
                <div class="actions">{actions}</div>
            </div>
            {content}
        </section>
    }
    .into_any()
}
