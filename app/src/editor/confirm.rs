//! Submitting a confirmation, which the server either carries out or sends back to be looked at again.

use leptos::{ev::SubmitEvent, prelude::*};
use registrar_domain::WriteKey;

use crate::{
    client::{busy::BusyGuard, changes::Changes},
    server_fns::notice::Notice,
    ui::notice::Notices,
};

pub trait Confirmation: Clone + Send + Sync + 'static {
    fn key(&self) -> &WriteKey;

    /// A notice once it is done. Otherwise this now shows why not.
    async fn send(&mut self) -> Option<Notice>;
}

/// The submit handler of the form that shows `asked`.
pub fn on_submit<T: Confirmation>(
    asked: RwSignal<T>,
    busy: BusyGuard,
    done: Callback<()>,
) -> impl Fn(SubmitEvent) {
    let (notices, changes) = (Notices::here(), Changes::here());
    move |event| {
        event.prevent_default();
        let mut sent = asked.get_untracked();
        busy.write(&sent.key().0.clone(), async move {
            match sent.send().await {
                Some(notice) => {
                    notices.show(notice);
                    done.try_run(());
                    changes.announce();
                }
                None if asked.is_disposed() => {
                    notices.show(Notice::new("The change that you confirmed was not made.", None))
                }
                None => asked.set(sent),
            }
        });
    }
}
