//! The line that says whose Home this is, since an account may be named by a number alone.

use leptos::prelude::*;
use registrar_domain::{Kind, Link, NameOrder};

#[component]
pub fn Whose(kind: Kind, person: Link) -> impl IntoView {
    view! {
        <p class="whose">
            <bdi>{person.name.written(NameOrder::FirstLast)}</bdi>
            " · "
            <a href=kind.record_path(person.id)>"Your record"</a>
        </p>
    }
}
