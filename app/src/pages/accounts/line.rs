//! The table of accounts, with each one's menu of changes.

use leptos::prelude::*;
use registrar_domain::Params;

use super::inputs::{EmailInput, RoleInputs};
use crate::{
    client::me::HasProvider,
    server_fns::accounts::{AccountAnswer, AccountLine},
    ui::{
        form::{FormAction, FormButton, GuardedForm},
        widgets::{Hidden, SimpleTable, TextField},
    },
};

/// A line keeps what is typed in it for as long as its account stays as it is.
#[component]
pub fn AccountTable(
    lines: Signal<Vec<AccountLine>>,
    change: FormAction<AccountAnswer>,
) -> impl IntoView {
    view! {
        <SimpleTable headers=["Name", "Role", "Signs in with", "Status", "Change"]>
            <For each=move || lines.get() key=|line| format!("{line:?}") let:line>
                <Line line change />
            </For>
        </SimpleTable>
    }
}

#[component]
fn Line(line: AccountLine, change: FormAction<AccountAnswer>) -> impl IntoView {
    let AccountLine { name, role, person, is_disabled, .. } = line.clone();
    let role = if person.is_empty() { role.to_string() } else { format!("{role} ({person})") };
    let ways_in = ways_in(&line);
    let (has_none, status) = (ways_in.is_none(), if is_disabled { "Disabled" } else { "Active" });
    view! {
        <tr>
            <td>{name}</td>
            <td>{role}</td>
            <td class:muted=has_none>{ways_in.unwrap_or_else(|| "Nothing yet".into())}</td>
            <td class:muted=is_disabled>{status}</td>
            <td>
                <ChangeMenu line action=change />
            </td>
        </tr>
    }
}

fn ways_in(line: &AccountLine) -> Option<String> {
    let college = match (&line.linked_email, &line.email) {
        (Some(linked), Some(email)) if linked != email => {
            Some(format!("College account, linked as {linked}; {email} once unlinked"))
        }
        (Some(linked), _) => Some(format!("College account, linked as {linked}")),
        (None, Some(email)) => Some(format!("College account {email}, not linked yet")),
        (None, None) => None,
    };
    match college {
        Some(college) if line.has_password => Some(format!("{college}; password")),
        Some(college) => Some(college),
        None => line.has_password.then(|| "Password".into()),
    }
}

#[component]
fn ChangeMenu(line: AccountLine, action: FormAction<AccountAnswer>) -> impl IntoView {
    let AccountLine { id, name, role, is_disabled, handle, email, is_linked, fingerprint, .. } =
        line;
    let own = move || Params::default().with("account", id);
    let email = email.or(HasProvider::here().then(String::new)).map(|email| {
        let fingerprint = fingerprint.clone();
        view! {
            <GuardedForm action quiet=true attr:class="plain">
                <Hidden name="account" value=id />
                <Hidden name="fingerprint" value=fingerprint />
                <EmailInput email />
                <button class="small" disabled=action.pending()>
                    "Set address"
                </button>
            </GuardedForm>
        }
    });
    let switch = if is_disabled { "Enable" } else { "Disable" };
    view! {
        <details class="menu" name="menu">
            <summary class="small">"Change"</summary>
            <div class="popup">
                <Show when=move || is_linked>
                    <FormButton action fields=own().with("unlink", "yes")>
                        "Unlink the college account"
                    </FormButton>
                </Show>
                <GuardedForm action quiet=true attr:class="plain">
                    <Hidden name="account" value=id />
                    <Hidden name="fingerprint" value=fingerprint />
                    <RoleInputs role=role.as_str() person=handle />
                    <button class="small" disabled=action.pending()>
                        "Set role"
                    </button>
                </GuardedForm>
                <GuardedForm action quiet=true clears=true attr:class="plain">
                    <Hidden name="account" value=id />
                    <TextField label="New password" name="password" autocomplete="new-password" />
                    <button class="small" disabled=action.pending()>
                        "Set password"
                    </button>
                </GuardedForm>
                {email}
                <Show when=move || !is_disabled>
                    <FormButton action fields=Params::default().with("link", &name)>
                        "Make a one-time link"
                    </FormButton>
                </Show>
                <FormButton action fields=own().with("disabled", !is_disabled)>
                    {switch}
                </FormButton>
            </div>
        </details>
    }
}
