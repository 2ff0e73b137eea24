//! Submitting a confirmation, which the server either carries out or sends back to be looked at again.

use leptos::prelude::*;
use registrar_domain::Params;

use crate::{
    client::{busy::BusyGuard, changes::Changes},
    server_fns::notice::Notice,
    ui::{action::GuardedAction, notice::Notices},
};

pub trait Confirmation: Clone + Send + Sync + 'static {
    /// A notice once it is done. Otherwise this now shows why not.
    async fn send(&mut self) -> Option<Notice>;
}

/// The action of the form that shows `asked`.
pub fn confirm_action<T: Confirmation>(
    asked: RwSignal<T>,
    busy: BusyGuard,
    on_done: Callback<()>,
) -> GuardedAction<Params, ()> {
    let (notices, changes) = (Notices::here(), Changes::here());
    GuardedAction::under(busy, move |_| {
        let mut sent = asked.get_untracked();
        async move {
            match sent.send().await {
                Some(notice) => {
                    notices.show(notice);
                    on_done.try_run(());
                    changes.announce();
                }
                None if asked.is_disposed() => {
                    notices.show(Notice::new("The change that you confirmed was not made.", None))
                }
                None => asked.set(sent),
            }
        }
    })
}
