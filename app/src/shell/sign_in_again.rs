//! Signing in again without leaving the page.

use leptos::{ev, html, prelude::*};

use crate::{
    client::{busy::BusyGuard, changes::Changes},
    server_fns::{SIGNED_OUT, account},
    ui::notice::banner,
};

/// Opens over the page, so that an open form keeps all of its input.
pub fn sign_in_again(name: String) -> AnyView {
    let (dialog, password) = (NodeRef::<html::Dialog>::new(), NodeRef::<html::Input>::new());
    let (busy, changes, problem) = (BusyGuard::new(), Changes::here(), RwSignal::new(None));
    Effect::new(move || {
        window_event_listener_untyped(SIGNED_OUT, move |_| {
            drop(dialog.get_untracked().map(|dialog| dialog.show_modal()))
        });
    });
    let close = move || dialog.get_untracked().iter().for_each(|dialog| dialog.close());
    let label = format!("Password of {name}");
    let submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        let Some(input) = password.get_untracked() else { return };
        let request = account::sign_in(name.clone(), input.value());
        input.set_value("");
        busy.write("sign in", async move {
            problem.set(request.await.err().map(|failure| failure.0.advice("sign in")));
            if problem.read_untracked().is_none() {
                close();
                changes.announce();
            }
        });
    };
    view! {
        <dialog node_ref=dialog aria-labelledby="again">
            <form class="stack" on:submit=submit>
                <h2 id="again">"Your sign-in has ended"</h2>
                <p>"Sign in again to go on. Nothing on this page is lost."</p>
                {banner(problem.into())}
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
