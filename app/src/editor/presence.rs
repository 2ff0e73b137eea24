//! Who else has this record open in a form.

use std::time::Duration;

use leptos::{ev, prelude::*};
use registrar_domain::{Error, Id, Kind, text::listed};

use crate::{
    client::{busy::BusyGuard, changes::Changes, draft::new_key},
    server_fns::account,
};

pub fn presence(kind: Kind, id: Id) -> AnyView {
    let (others, paused, busy) =
        (RwSignal::new(Vec::<String>::new()), StoredValue::new(false), BusyGuard::new());
    Changes::here().watch(move |_| paused.set_value(false));
    Effect::new(move || {
        let form = new_key().0;
        // A beacon is still delivered when the tab is closing.
        let farewell = format!(r#"{{"kind":"{kind}","id":{id},"form":"{form}","open":false}}"#);
        let leave = move || {
            drop(window().navigator().send_beacon_with_opt_str("/fn/attend", Some(&farewell)))
        };
        let ask = move || {
            if !paused.get_value() {
                busy.read(account::attend(kind, id, form.clone(), true), move |answer| {
                    paused.set_value(
                        answer.as_ref().is_err_and(|failure| failure.0 == Error::SignedOut),
                    );
                    others.set(answer.unwrap_or_default());
                });
            }
        };
        ask();
        let timer = set_interval_with_handle(ask, Duration::from_secs(3));
        let on_close = leave.clone();
        let closing = window_event_listener(ev::pagehide, move |_| on_close());
        let timer = timer.ok();
        on_cleanup(move || {
            timer.inspect(|timer| timer.clear());
            closing.remove();
            leave();
        });
    });
    let words = move || {
        Some(others.get())
            .filter(|others| !others.is_empty())
            .map(|others| format!("Also editing: {}", listed(&others)))
    };
    view! {
        <span class="presence" role="status">
            {words}
        </span>
    }
    .into_any()
}
