//! One's own account, with its password and API tokens.

use leptos::prelude::*;
use registrar_domain::{Params, Token};

use crate::{
    client::college::OurCollege,
    server_fns::{
        Failure,
        accounts::{self, AccountAnswer, ChangePassword, OwnAccount},
        banner::BannerText,
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{FormButton, GuardedForm},
        heading::Heading,
        widgets::{SimpleTable, TextField},
    },
};
#[cfg(feature = "ssr")]
use crate::{
    pages::request::Post,
    server_fns::{notice::Notice, posted::Posted},
};

fn is_about_tokens(form: &Params) -> bool {
    form.get("revoke").or(form.get("label")).is_some()
}

async fn submit_token(form: Params) -> Result<AccountAnswer, Failure> {
    match form.get("revoke") {
        Some(id) => accounts::revoke_token(id.parse()?).await,
        None => accounts::make_token(form.of("label").into()).await,
    }
}

/// A new password ends the sign-in, so its answer has to set another.
#[cfg(feature = "ssr")]
pub async fn post(post @ Post { store, form, .. }: Post<'_>) -> registrar_domain::Result<Posted> {
    // The current password must not come back with the page.
    let post = Post { form: &form.clone().keep(|name| name != "current"), ..post };
    if is_about_tokens(form) {
        return post.submit(submit_token).await;
    }
    let notice = Some(Notice::new(accounts::PASSWORD_CHANGED, None));
    Ok(match store.change_password(form.of("current"), form.of("password")).await {
        Ok(secret) => Posted::SignedIn { secret, next: post.path.into(), notice },
        Err(error) => post.again(Err(error.into())),
    })
}

#[component]
pub fn OwnAccountPage() -> impl IntoView {
    let account = Resource::new(|| (), |()| accounts::own_account());
    let known = move || account.get().and_then(Result::ok);
    let who = |OwnAccount { name, role, linked_email, .. }| {
        view! {
            <p>{format!("You are signed in as {name}, with the {role} role.")}</p>
            {linked_email
                .map(|email| {
                    view! { <p>{format!("It is linked to your college account, {email}.")}</p> }
                })}
        }
    };
    let no_password = || {
        view! {
            <span class="muted">
                "You have no Registrar password. An administrator can give you a link that sets one."
            </span>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                <Heading title="Your account" />
                <div class="content stack">
                    {move || account.get().map(|account| account.map(who))}
                    <Show
                        when=move || known().is_some_and(|known| known.has_password)
                        fallback=no_password
                    >
                        <PasswordForm />
                    </Show> <Tokens />
                </div>
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn PasswordForm() -> impl IntoView {
    let action = GuardedAction::server::<ChangePassword>().taking(|form| !is_about_tokens(form));
    view! {
        <GuardedForm action clears=true attr:class="plain">
            <h2>"Change your password"</h2>
            <TextField label="Current password" name="current" autocomplete="current-password" />
            <TextField
                label="New password (8 characters or more)"
                name="password"
                autocomplete="new-password"
            />
            <button disabled=action.pending()>"Change password"</button>
        </GuardedForm>
    }
}

#[component]
fn Tokens() -> impl IntoView {
    let action = GuardedAction::form(submit_token).taking(is_about_tokens);
    let loaded = Resource::new(move || action.version().get(), |_| accounts::tokens());
    let college = OurCollege::here();
    let tokens = move || loaded.get().and_then(Result::ok).unwrap_or_default();
    let made = Signal::derive(move || match action.answer()? {
        AccountAnswer::Secret { secret, .. } => Some(BannerText::Plain(format!(
            "Your new token is {secret} Copy it now: it cannot be shown again."
        ))),
        _ => None,
    });
    view! {
        <section class="stack">
            <h2>"API tokens"</h2>
            <p class="muted">"A token lets a script do what you can do. It is shown once."</p>
            <Banner text=made />
            <Show when=move || !tokens().is_empty()>
                <SimpleTable headers=["Label", "Made", "Action"]>
                    <For each=tokens key=|token| token.id let(Token { id, label, made })>
                        <tr>
                            <td>{label}</td>
                            <td>{college.now().minute(&made)}</td>
                            <td>
                                <FormButton action fields=Params::default().with("revoke", id)>
                                    "Revoke"
                                </FormButton>
                            </td>
                        </tr>
                    </For>
                </SimpleTable>
            </Show>
            <GuardedForm action clears=true attr:class="plain">
                <TextField label="Label" name="label" />
                <button disabled=action.pending()>"Make a token"</button>
            </GuardedForm>
        </section>
    }
}
