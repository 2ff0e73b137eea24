//! The lists below a record's own fields.

use leptos::{children::ViewFnOnce, prelude::*};
use registrar_domain::{GrantScope, Id, Kind, Related, Shape};

use crate::{
    client::{college::OurCollege, me::Me},
    grid::{Listing, RecordGrid},
};

/// What one kind's own page adds to the first of its lists.
#[slot]
pub struct FirstList {
    /// Buttons beside the list's title.
    #[prop(optional, into)]
    actions: ViewFnOnce,
    /// In place of the usual number of rows on a page.
    #[prop(optional)]
    size: Option<u32>,
    /// What stands above the grid.
    children: Children,
}

/// The lists that the kind declares, and then one for each custom field that links to it.
#[component]
pub fn RelatedLists(owner: Kind, id: Id, first_list: Option<FirstList>) -> impl IntoView {
    let (role, mut first_list) = (Me::role(), first_list);
    // A roster of one would only puzzle that one.
    let is_whole = |&Related { kind, key, .. }: &Related| {
        role.sees_others(kind) || role.reach(kind) == Some(GrantScope::Own(key))
    };
    let declared = owner
        .declared()
        .related
        .iter()
        .filter(|related| role.reads(related.kind, related.key) && is_whole(related))
        .map(|related| view! { <DeclaredList related owner id additions=first_list.take() /> })
        .collect_view();
    let referrers = OurCollege::here().now().shape(owner).referrers();
    let linking = referrers
        .into_iter()
        .filter(|(shape, field)| field.is_custom() && shape.reads(role, field.key))
        .map(|(Shape { kind, .. }, field)| {
            view! {
                <ListSection title=move || format!("{} · {}", kind.title(), field.label)>
                    <RecordGrid listing=Listing::linking(kind, field, owner, id) />
                </ListSection>
            }
        })
        .collect_view();
    view! {
        {declared}
        {linking}
    }
}

#[component]
fn DeclaredList(
    related: &'static Related,
    owner: Kind,
    id: Id,
    additions: Option<FirstList>,
) -> impl IntoView {
    let &Related { title, kind, key, add, .. } = related;
    let (actions, size, above) = match additions {
        Some(FirstList { actions, size, children }) => (Some(actions), size, Some(children)),
        None => (None, None, None),
    };
    let mut listing = Listing::related(related, owner, id);
    listing.size = size.unwrap_or(listing.size);
    let add = add.filter(|_| Me::role().edits());
    let actions = move || {
        let href = format!("/{kind}/new?{key}={id}&from={owner}/{id}");
        view! {
            {actions.map(ViewFnOnce::run)}
            {add
                .map(|label| {
                    view! {
                        <a class="button" href=href>
                            {label}
                        </a>
                    }
                })}
        }
    };
    view! {
        <ListSection title=move || title actions>
            {above.map(|above| above())}
            <RecordGrid listing />
        </ListSection>
    }
}

/// A list below a page's main content, under a title of its own.
#[component]
pub fn ListSection(
    #[prop(into)] title: ViewFnOnce,
    #[prop(optional, into)] actions: ViewFnOnce,
    children: Children,
) -> impl IntoView {
    view! {
        <section class="related">
            <div class="heading">
                <h2>{title.run()}</h2>
                <div class="actions">{actions.run()}</div>
            </div>
            {children()}
        </section>
    }
}
