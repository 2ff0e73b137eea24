//! The way into the demo: a button for each of its accounts, on the sign-in page.

use leptos::prelude::*;
use registrar_domain::{Error, Result, Role};
use registrar_store::Store;

/// The name of the buttons, whose value is a role.
pub const ENTER_AS: &str = "enter_as";

const CHOICES: [(Role, &str, &str); 3] = [
    (Role::Admin, "Enter as the registrar", "The whole college, with work that waits to be done."),
    (Role::Instructor, "Enter as an instructor", "Their sections, and the grades that they owe."),
    (Role::Student, "Enter as a student", "Their week, their grades and registration."),
];

#[component]
pub fn DemoChoices(action: String) -> impl IntoView {
    let choice = |(role, label, what_they_see): (Role, &'static str, &'static str)| {
        view! {
            <button name=ENTER_AS value=role.as_str() class:primary=role == Role::Admin>
                {label}
            </button>
            <p class="hint">{what_they_see}</p>
        }
    };
    view! {
        <form class="plain demo" method="post" action=action>
            <p>
                "This is a demo, and everyone in it is made up. Sign out at any time to look as someone else."
            </p>
            {CHOICES.map(choice)}
        </form>
    }
}

/// Returns the secret of a new sign-in.
pub async fn enter(store: &Store, role: &str) -> Result<String> {
    let role = role.parse().map_err(|_| Error::BadRequest("Choose one of the buttons.".into()))?;
    Ok(store.enter_demo(role).await?)
}
