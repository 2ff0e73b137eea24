//! A record's lists, each in a tab that has an address.
//!
//! A tab that is not open is only hidden. Its grid stays on the page, and so do its unsaved cells.

use leptos::{children::ViewFnOnce, ev::MouseEvent, prelude::*};
use leptos_router::{NavigateOptions, hooks::use_navigate};
use registrar_domain::{GrantScope, Id, Kind, Params, Related, Shape};

use crate::{
    client::{college::OurCollege, dom::is_plain_click, leave::TAB, location::page_params, me::Me},
    grid::{Listing, RecordGrid},
};

/// What one kind's own page adds to the first of its lists.
#[slot]
pub struct FirstList {
    /// Buttons beside the tabs.
    #[prop(optional, into)]
    actions: ViewFnOnce,
    /// In place of the usual number of rows on a page.
    #[prop(optional)]
    size: Option<u32>,
    /// What stands above the grid.
    #[prop(optional)]
    children: Option<Children>,
}

struct Tab {
    title: String,
    listing: Listing,
    /// The words on the button that adds a record to the list.
    add: Option<&'static str>,
}

#[component]
pub fn RelatedLists(owner: Kind, id: Id, first_list: Option<FirstList>) -> impl IntoView {
    let mut tabs = tabs_of(owner, id);
    let (first, others) = tabs.split_first_mut()?;
    others.iter_mut().for_each(|tab| tab.listing.tab.clone_from(&tab.listing.name));
    let (mut actions, mut above) = (None, None);
    if let Some(additions) = first_list {
        first.listing.size = additions.size.unwrap_or(first.listing.size);
        (actions, above) = (Some(additions.actions), additions.children);
    }

    let params = page_params();
    let names = Vec::from_iter(tabs.iter().map(|tab| tab.listing.name.clone()));
    let open = Memo::new(move |_| open_tab(&names, &params.read()));
    let is_open = move |at| Signal::derive(move || open.get() == at);

    let link = |(at, Tab { title, listing, .. }): (usize, &Tab)| {
        let (title, name, path) = (title.clone(), listing.name.clone(), owner.record_path(id));
        let address = Signal::derive(move || params.get().with(TAB, &name).at(&path));
        view! { <TabLink title address is_open=is_open(at) /> }
    };
    let links = tabs.iter().enumerate().map(link).collect_view();
    let buttons = |(at, tab): (usize, &Tab)| {
        let (is_open, own) = (is_open(at), actions.take().map(ViewFnOnce::run));
        let add = tab.add.map(|label| view! { <AddButton label listing=tab.listing.clone() /> });
        view! {
            <div class="actions" hidden=move || !is_open.get()>
                {own}
                {add}
            </div>
        }
    };
    let buttons = tabs.iter().enumerate().map(buttons).collect_view();
    let panel = |(at, Tab { title, listing, .. })| {
        let (is_open, above) = (is_open(at), above.take().map(|above| above()));
        view! {
            <section class="related" hidden=move || !is_open.get()>
                <h2>{title}</h2>
                {above}
                <RecordGrid listing />
            </section>
        }
    };
    let panels = tabs.into_iter().enumerate().map(panel).collect_view();
    Some(view! {
        <div class="record-part lists" id="lists">
            <div class="tab-bar">
                <nav aria-label="Related lists">{links}</nav>
                {buttons}
            </div>
            {panels}
        </div>
    })
}

/// The lists that the kind declares, and then one for each custom field that links to it.
fn tabs_of(owner: Kind, id: Id) -> Vec<Tab> {
    let role = Me::role();
    // A roster of one would only puzzle that one.
    let is_whole = |&Related { kind, key, .. }: &Related| {
        role.sees_others(kind) || role.reach(kind) == Some(GrantScope::Own(key))
    };
    let declared = owner
        .declared()
        .related
        .iter()
        .filter(|related| role.reads(related.kind, related.key) && is_whole(related))
        .map(|related| Tab {
            title: related.title.into(),
            listing: Listing::related(related, owner, id),
            add: related.add.filter(|_| role.edits()),
        });
    let referrers = OurCollege::here().now().shape(owner).referrers();
    let linking = referrers
        .into_iter()
        .filter(|(shape, field)| field.is_custom() && shape.reads(role, field.key))
        .map(|(Shape { kind, .. }, field)| Tab {
            title: format!("{} · {}", kind.title(), field.label),
            listing: Listing::linking(kind, field, owner, id),
            add: None,
        });
    declared.chain(linking).collect()
}

/// An address that names no tab opens the first list that it has parameters for, such as `sections-sort`.
fn open_tab(names: &[String], params: &Params) -> usize {
    let has_params = |name: &String| {
        let prefix = format!("{name}-");
        params.iter().any(|(param, _)| param.starts_with(&prefix))
    };
    let named = names.iter().position(|name| name == params.of(TAB));
    named.or_else(|| names.iter().position(has_params)).unwrap_or_default()
}

/// Without JavaScript the page is loaded anew, and the fragment brings the tabs back into view.
#[component]
fn TabLink(title: String, address: Signal<String>, is_open: Signal<bool>) -> impl IntoView {
    let navigate = use_navigate();
    let open_in_place = move |click: MouseEvent| {
        if is_plain_click(&click) {
            click.prevent_default();
            let options = NavigateOptions { scroll: false, ..Default::default() };
            navigate(&address.get_untracked(), options);
        }
    };
    view! {
        <a
            href=move || format!("{}#lists", address.read())
            aria-current=move || is_open.get().then_some("true")
            data-keeps-input
            on:click=open_in_place
        >
            {title}
        </a>
    }
}

/// Its form leads back to the list as it was left.
#[component]
fn AddButton(label: &'static str, listing: Listing) -> impl IntoView {
    let (Listing { kind, presets, from, .. }, params) = (listing, page_params());
    let href = move || {
        let presets = presets.clone().with("from", &from).with("as", params.get());
        presets.at(&format!("/{kind}/new"))
    };
    view! {
        <a class="button" href=href>
            {label}
        </a>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_opens_the_tab_that_it_names_or_else_the_list_that_it_has_parameters_for() {
        let names = ["sections", "courses", "custom_tutor-courses"].map(String::from);
        for (query, open) in [
            ("", 0),
            ("tab=courses", 1),
            ("tab=nonsense", 0),
            ("courses-sort=enrolled", 1),
            ("custom_tutor-courses-q=art", 2),
            ("courses-sort=enrolled&tab=sections", 0),
        ] {
            assert_eq!(open_tab(&names, &Params::parse(query)), open, "{query}");
        }
    }
}
