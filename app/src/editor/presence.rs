//! Who else has this record open in a form.

use std::time::Duration;

use leptos::{ev, prelude::*};
use registrar_domain::{Error, Id, Kind, text::listed};

use super::local_transition::LocalTransition;
use crate::{
    client::{changes::Changes, draft::new_key},
    server_fns::account,
};

#[component]
pub fn Presence(kind: Kind, id: Id) -> impl IntoView {
    view! {
        <span class="presence" role="status">
            <LocalTransition>
                <OtherEditors kind id />
            </LocalTransition>
        </span>
    }
}

/// Tells the server every few seconds that this form is open, and shows who else has told it so.
#[component]
fn OtherEditors(kind: Kind, id: Id) -> impl IntoView {
    let form = new_key().0;
    say_farewell_on_leaving(kind, id, &form);

    let is_signed_out = StoredValue::new(false);
    Changes::here().watch(move |_| is_signed_out.set_value(false));
    let others = LocalResource::new(move || {
        let attending = account::attend(kind, id, form.clone(), true);
        async move {
            let answer = attending.await.map_err(|failure| failure.0);
            is_signed_out.try_set_value(answer == Err(Error::SignedOut));
            answer.unwrap_or_default()
        }
    });
    let ask_again = move || {
        if !is_signed_out.get_value() {
            others.refetch();
        }
    };
    if let Ok(timer) = set_interval_with_handle(ask_again, Duration::from_secs(3)) {
        on_cleanup(move || timer.clear());
    }

    move || {
        let others = others.get().filter(|others| !others.is_empty())?;
        Some(format!("Also editing: {}", listed(&others)))
    }
}

fn say_farewell_on_leaving(kind: Kind, id: Id, form: &str) {
    let farewell = format!(r#"{{"kind":"{kind}","id":{id},"form":"{form}","open":false}}"#);
    // A beacon is still delivered when the tab is closing.
    let leave =
        move || drop(window().navigator().send_beacon_with_opt_str("/fn/attend", Some(&farewell)));
    let on_close = leave.clone();
    let closing = window_event_listener(ev::pagehide, move |_| on_close());
    on_cleanup(move || {
        closing.remove();
        leave();
    });
}
