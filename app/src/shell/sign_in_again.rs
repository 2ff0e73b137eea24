//! Signing in again without leaving the page.

use leptos::{html, prelude::*, task::spawn_local};
use registrar_domain::Params;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use crate::{
    client::{
        changes::Changes,
        dom::{each_element, listen},
        live::SIGNED_IN,
        me::HasProvider,
    },
    server_fns::{SIGNED_OUT, account, banner::BannerText},
    ui::{action::GuardedAction, banner::Banner, form::GuardedForm},
};

/// Opens over the page, so that an open form keeps all of its input.
#[component]
pub fn SignInAgain(name: String) -> impl IntoView {
    let (is_open, changes) = (RwSignal::new(false), Changes::here());
    let has_signed_in = StoredValue::new(false);
    let on_sign_in = Callback::new(move |()| {
        has_signed_in.set_value(true);
        close();
        changes.announce();
    });
    Effect::new(move || {
        listen(&window(), SIGNED_OUT, move |_| {
            // The first refusal after a sign-in may be of a request from before it. Another request tells.
            if std::mem::take(&mut *has_signed_in.write_value()) {
                spawn_local(async { drop(account::hold_up().await) });
            } else {
                is_open.set(true);
            }
        });
        listen(&window(), SIGNED_IN, move |_| {
            on_sign_in.run(());
            is_open.set(false);
        });
    });
    view! {
        <Show when=move || is_open.get()>
            <Dialog name=name.clone() on_sign_in on:close=move |_| is_open.set(false) />
        </Show>
    }
}

/// Closing it gives the focus back to where it was.
fn close() {
    each_element("dialog[aria-labelledby=again]", |dialog| {
        dialog.unchecked_ref::<HtmlDialogElement>().close();
        Ok(())
    });
}

#[component]
fn Dialog(name: String, on_sign_in: Callback<()>) -> impl IntoView {
    let (dialog, password) = (NodeRef::<html::Dialog>::new(), NodeRef::<html::Input>::new());
    Effect::new(move || drop(dialog.get().map(|dialog| dialog.show_modal())));
    // In a tab of its own, because the provider's pages would take the place of this one.
    let provider =
        Params::default().with("next", "/sign-in/done").with("as", &name).at("/sign-in/oidc");
    let label = format!("Registrar password of {name}");
    let action = GuardedAction::new(move |form: Params| {
        password.get_untracked().inspect(|input| input.set_value(""));
        let signing_in = account::sign_in(name.clone(), form.of("password").into());
        async move { signing_in.await.inspect(|()| on_sign_in.run(())) }
    });
    let problem =
        Signal::derive(move || Some(BannerText::failed("sign in", action.value().get()?.err()?.0)));
    view! {
        <dialog node_ref=dialog aria-labelledby="again">
            <GuardedForm action quiet=true attr:class="stack">
                <h2 id="again">"Your sign-in has ended"</h2>
                <p>"Sign in again to go on. Nothing on this page is lost."</p>
                <Banner text=problem />
                <a class="button primary" href=provider target="_blank" hidden=!HasProvider::here()>
                    "Sign in with your college account"
                </a>
                <label class="field">
                    {label}
                    <input
                        type="password"
                        name="password"
                        autocomplete="current-password"
                        required
                        node_ref=password
                    />
                </label>
                <div class="buttons">
                    <button class="primary" disabled=action.pending()>
                        "Sign in"
                    </button>
                    <button type="button" class="quiet" on:click=|_| close()>
                        "Not now"
                    </button>
                </div>
            </GuardedForm>
        </dialog>
    }
}
