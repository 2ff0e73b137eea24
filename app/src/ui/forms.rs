//! The parts of plain forms.

use leptos::prelude::*;
use registrar_domain::{Error, Params};

use super::views::CollectAny;
pub use crate::server_fns::answer::on_this_site;
use crate::server_fns::posted::{Posted, PostedState};

/// A form that was posted and is shown again.
#[derive(Clone, Default)]
pub struct Again {
    pub posted: Params,
    pub message: Option<String>,
}

impl Again {
    pub fn refused(posted: &Params, error: &Error) -> Posted {
        Posted::again(
            Self { posted: posted.clone(), message: Some(error.advice("do that")) },
            Some(error),
        )
    }

    /// For a page that the server shows with a message, though nothing was posted.
    pub fn with_status(self, status: u16) -> Posted {
        Posted::Again(PostedState::new(self), status)
    }

    pub fn banner(&self) -> AnyView {
        self.message.clone().map(crate::ui::widgets::alert).into_any()
    }

    /// A required input. Passwords are never sent back.
    pub fn input(
        &self,
        label: &'static str,
        name: &'static str,
        autocomplete: &'static str,
    ) -> AnyView {
        let secret = autocomplete.ends_with("password");
        let value = (!secret).then(|| self.posted.of(name).to_owned());
        view! {
            <label class="field">
                {label}
                <input
                    type=if secret { "password" } else { "text" }
                    name=name
                    value=value
                    autocomplete=autocomplete
                    minlength=(autocomplete == "new-password").then_some("8")
                    autocapitalize="none"
                    required
                />
            </label>
        }
        .into_any()
    }
}

/// A form that is one button, and posts `fields` to `action`.
pub fn post_button(action: impl Into<String>, fields: &Params, label: &'static str) -> AnyView {
    let fields =
        fields.iter().map(|(name, value)| crate::ui::widgets::hidden(name, value)).collect_any();
    view! {
        <form method="post" action=action.into()>
            {fields}
            <button class="small">{label}</button>
        </form>
    }
    .into_any()
}
