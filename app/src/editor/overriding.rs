//! Asking for the reason to override the rules of registration.

use leptos::prelude::*;
use registrar_domain::{Commit, Kind, Outcome, Reply, registration::OVERRIDE};

use crate::server_fns::{Failure, records};

/// For a grid, which has no room for one more input. With a kind, the commit has new rows of it.
pub async fn save_or_ask(rows: Option<Kind>, commit: Commit) -> Result<Reply<Outcome>, Failure> {
    let mut reason = String::new();
    loop {
        let reply = match rows {
            Some(kind) => records::save_rows(kind, commit.clone(), reason.clone()).await?,
            None => records::save(commit.clone(), reason.clone()).await?,
        };
        let ask = |why| {
            window()
                .prompt_with_message(&format!("{why}\n\nTo override that, give a reason:"))
                .ok()?
        };
        match reply.outcome.overridable().filter(|_| reason.is_empty()).and_then(ask) {
            Some(given) if !given.is_empty() => reason = given,
            _ => return Ok(reply),
        }
    }
}

/// Its form's field is called [`OVERRIDE`].
#[component]
pub fn ReasonInput(
    #[prop(into, optional)] reason: String,
    #[prop(into, optional)] on_input: Option<Callback<String>>,
) -> impl IntoView {
    let is_open = !reason.is_empty();
    view! {
        <details class="override" open=is_open>
            <summary>"Override the rules of registration"</summary>
            <label class="field">
                "Reason, which the history keeps"
                <input
                    name=OVERRIDE
                    value=reason
                    maxlength="200"
                    autocomplete="off"
                    on:input=move |event| {
                        _ = on_input.map(|then| then.run(event_target_value(&event)));
                    }
                />
            </label>
        </details>
    }
}
