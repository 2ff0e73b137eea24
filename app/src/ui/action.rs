//! The one way in which a component writes.
//!
//! Leptos's `Action` runs every call at once, so a double click saves twice and answers can overtake each
//! other. This one has the same shape, and takes turns under a busy flag.

use std::{pin::Pin, sync::Arc};

use leptos::prelude::*;
use registrar_domain::Params;

use crate::{
    client::{busy::BusyGuard, draft::new_key},
    server_fns::banner::BannerText,
};

type Function<I, O> = Arc<dyn Fn(I) -> Pin<Box<dyn Future<Output = O>>> + Send + Sync>;

/// A write that takes an `I` and ends in an `O`. See [`Self::form`] for one that a form submits.
pub struct GuardedAction<I: 'static, O: 'static> {
    busy: BusyGuard,
    function: StoredValue<Function<I, O>>,
    /// Tells this action's writes from those of others under the same guard.
    name: StoredValue<Option<String>>,
    pub(super) value: RwSignal<Option<O>>,
    pending: Signal<bool>,
    version: RwSignal<usize>,
    pub(super) form: FormState,
}

/// What an action knows of the form that submits it.
#[derive(Clone, Copy, Default)]
pub(super) struct FormState {
    pub problem: RwSignal<Option<BannerText>>,
    /// The fields that were posted without JavaScript, if this page is the answer to that.
    pub posted: StoredValue<Params>,
    /// The fields of the last call or post.
    pub sent: RwSignal<Params>,
    /// The fields of the last call that was saved.
    pub saved: RwSignal<Option<Params>>,
    /// The idempotency key of a write that may have gone through, and so must be sent again with it.
    pub unsettled_key: StoredValue<Option<String>>,
}

impl<I, O> Clone for GuardedAction<I, O> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I, O> Copy for GuardedAction<I, O> {}

impl<I, O: Send + Sync> GuardedAction<I, O> {
    /// `function` is called when the action is dispatched. Its future runs in its turn, and to its end
    /// even if the component has gone by then.
    pub fn new<F>(function: impl Fn(I) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = O> + 'static,
    {
        Self::under(BusyGuard::new(), function)
    }

    /// As [`Self::new`], taking turns with all else that goes through `busy`.
    pub fn under<F>(busy: BusyGuard, function: impl Fn(I) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = O> + 'static,
    {
        Self {
            busy,
            function: StoredValue::new(Arc::new(move |input| Box::pin(function(input)))),
            name: StoredValue::default(),
            value: RwSignal::new(None),
            pending: Signal::derive(move || busy.is_writing()),
            version: RwSignal::new(0),
            form: Default::default(),
        }
    }

    /// Does nothing while an earlier call is on its way, as after a double click.
    pub fn dispatch(self, input: I) {
        let own = |name: &mut Option<String>| name.get_or_insert_with(|| new_key().0).clone();
        if let Some(name) = self.name.try_update_value(own) {
            self.dispatch_as(&name, input);
        }
    }

    /// Waits behind earlier calls. For writes that are never repeats, such as the edits of cells.
    pub fn enqueue(self, input: I) {
        self.dispatch_as(&new_key().0, input);
    }

    /// Does nothing while a write called `name` is on its way under this guard, and waits behind others.
    fn dispatch_as(self, name: &str, input: I) {
        let Some(function) = self.function.try_get_value() else { return };
        self.busy.write(name, move || {
            let running = function(input);
            async move {
                self.value.try_set(Some(running.await));
                self.version.try_update(|version| *version += 1);
            }
        });
    }

    /// Whether any write under its guard is running or waiting.
    pub fn pending(self) -> Signal<bool> {
        self.pending
    }

    /// What the last call ended in.
    pub fn value(self) -> RwSignal<Option<O>> {
        self.value
    }

    /// How many calls have ended, well or badly. A resource that has this as its source is read again after each.
    pub fn version(self) -> RwSignal<usize> {
        self.version
    }
}
