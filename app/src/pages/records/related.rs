//! The lists below a record's own fields.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Reach, Related, Shape};

use crate::{
    client::college::OurCollege,
    client::me::Me,
    grid::{Listing, grid},
    ui::{views::CollectAny, widgets::button_link},
};

/// What one kind's own page adds to the first of its lists.
#[derive(Default)]
pub struct Additions {
    pub actions: Vec<AnyView>,
    pub above: Option<AnyView>,
    /// In place of the usual number of rows on a page.
    pub size: Option<u32>,
}

pub fn sections(owner: Kind, id: Id, mut additions: Additions) -> AnyView {
    let role = Me::role();
    let list = |related @ Related { title, kind, key, add, .. }: &Related| {
        let Additions { mut actions, above, size } = std::mem::take(&mut additions);
        let listing = Listing::related(related, owner, id);
        let href = format!("/{kind}/new?{key}={id}&from={owner}/{id}");
        actions.extend(add.filter(|_| role.edits()).map(|label| button_link(href, label)));
        section(
            title.into_any(),
            actions,
            view! {
                {above}
                {grid(Listing {
                    size: size.unwrap_or(listing.size),
                    ..listing
                })}
            }
            .into_any(),
        )
    };
    // A roster of one would only puzzle that one.
    let is_whole = |&Related { kind, key, .. }: &Related| {
        role.sees_others(kind) || role.reach(kind) == Some(Reach::Own(key))
    };
    let seen = owner
        .declared()
        .related
        .iter()
        .filter(|related| role.reads(related.kind, related.key) && is_whole(related));
    let declared = seen.map(list).collect_any();
    let links = OurCollege::here().now().shape(owner).referrers().into_iter();
    let links = links.filter(|(shape, field)| field.is_custom() && shape.reads(role, field.key));
    let linking = links.map(|(Shape { kind, .. }, field)| {
        let title = format!("{} · {}", kind.title(), field.label);
        section(title.into_any(), Vec::new(), grid(Listing::linking(kind, field, owner, id)))
    });
    view! {
        {declared}
        {linking.collect_any()}
    }
    .into_any()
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
