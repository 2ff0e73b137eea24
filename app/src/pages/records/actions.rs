//! The buttons of a record's page. The rare and the dangerous ones are in a menu.

use leptos::prelude::*;
use registrar_domain::{Id, Kind};

use crate::client::me::Me;

/// Not under `<Show>`, which would make the links anew whenever the record changes, and lose the focus.
#[component]
pub fn RecordActions(kind: Kind, id: Id) -> impl IntoView {
    let (role, path) = (Me::role(), kind.record_path(id));
    let button = |href: String, label: &'static str| {
        view! {
            <a class="button" href=href>
                {label}
            </a>
        }
    };
    let shortcuts = kind.declared().on_pages.for_one.iter().filter(|one| (one.shown_to)(role));
    let shortcuts =
        shortcuts.map(|one| button(one.path.replace(":id", &id.to_string()), one.label));
    let editing = role.edits().then(|| {
        let merge = format!("{path}/merge");
        view! {
            <a class="button primary" href=format!("{path}/edit")>
                "Edit"
            </a>
            <details class="menu more" name="menu">
                <summary>"More"</summary>
                <div class="popup">
                    {kind.is_person().then(|| view! { <a href=merge>"Merge"</a> })}
                    <a class="problem" href=format!("{path}/delete")>
                        {kind.words().remove}
                    </a>
                </div>
            </details>
        }
    });
    view! {
        {shortcuts.collect_view()}
        {role.sees_history(kind).then(|| button(format!("{path}/history"), "History"))}
        {editing}
    }
}
