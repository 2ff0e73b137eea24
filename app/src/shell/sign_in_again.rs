//! Signing in again without leaving the page.

use leptos::{ev, html, prelude::*};
use registrar_domain::Params;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use crate::{
    client::{
        busy::BusyGuard,
        changes::Changes,
        code::{Code, on_demand},
        dom::{each_element, listen},
        live::SIGNED_IN,
        me::HasProvider,
    },
    server_fns::{SIGNED_OUT, account},
    ui::{lazy::when_fetched, notice::banner},
};

type Dialog = fn(String, bool, RwSignal<bool>) -> AnyView;

static DIALOG: Code<Dialog> = on_demand!(signing_in, Dialog, dialog);

/// Opens over the page, so that an open form keeps all of its input.
pub fn sign_in_again(name: String) -> AnyView {
    let (is_open, changes, has_provider) =
        (RwSignal::new(false), Changes::here(), HasProvider::here());
    Effect::new(move || {
        listen(&window(), SIGNED_OUT, move |_| {
            _ = is_open.try_maybe_update(|is| (!std::mem::replace(is, true), ()))
        });
        listen(&window(), SIGNED_IN, move |_| {
            each_element("dialog[aria-labelledby=again]", |dialog| {
                dialog.unchecked_ref::<HtmlDialogElement>().close();
                Ok(())
            });
            is_open.set(false);
            changes.announce();
        });
    });
    let open = move || {
        let (name, elsewhere) = (name.clone(), way(&name, "/sign-in"));
        // After an upgrade the dialog's code is gone, and a reload might lose input.
        let failed = move |_, _| {
            view! {
                <a class="button primary" href=elsewhere.clone() target="_blank">
                    "Sign in (new tab)"
                </a>
            }
            .into_any()
        };
        is_open.get().then(|| {
            when_fetched(DIALOG, move |dialog| dialog(name.clone(), has_provider, is_open), failed)
        })
    };
    open.into_any()
}

/// For a tab of its own, because the provider's pages would take the place of this one.
fn way(name: &str, path: &str) -> String {
    Params::default().with("next", "/sign-in/done").with("as", name).at(path)
}

fn dialog(name: String, has_provider: bool, is_open: RwSignal<bool>) -> AnyView {
    let (dialog, password) = (NodeRef::<html::Dialog>::new(), NodeRef::<html::Input>::new());
    let (busy, changes, problem) = (BusyGuard::new(), Changes::here(), RwSignal::new(None));
    Effect::new(move || drop(dialog.get().map(|dialog| dialog.show_modal())));
    // Closing it gives the focus back to where it was.
    let close =
        move || dialog.try_get_untracked().flatten().iter().for_each(|dialog| dialog.close());
    let way = way(&name, "/sign-in/oidc");
    let label = format!("Registrar password of {name}");
    let submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        let Some(input) = password.get_untracked() else { return };
        let request = account::sign_in(name.clone(), input.value());
        input.set_value("");
        busy.write("sign in", async move {
            match request.await {
                Ok(()) => {
                    close();
                    changes.announce();
                }
                Err(failure) => _ = problem.try_set(Some(failure.0.advice("sign in"))),
            }
        });
    };
    view! {
        <dialog node_ref=dialog aria-labelledby="again" on:close=move |_| is_open.set(false)>
            <form class="stack" on:submit=submit>
                <h2 id="again">"Your sign-in has ended"</h2>
                <p>"Sign in again to go on. Nothing on this page is lost."</p>
                {banner(problem.into())}
                <a class="button primary" href=way target="_blank" hidden=!has_provider>
                    "Sign in with your college account"
                </a>
                <label class="field">
                    {label}
                    <input
                        type="password"
                        autocomplete="current-password"
                        required
                        node_ref=password
                    />
                </label>
                <div class="buttons">
                    <button class="primary" disabled=move || busy.is_writing()>
                        "Sign in"
                    </button>
                    <button type="button" class="quiet" on:click=move |_| close()>
                        "Not now"
                    </button>
                </div>
            </form>
        </dialog>
    }
    .into_any()
}
