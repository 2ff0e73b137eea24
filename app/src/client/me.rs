//! Who is signed in.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use leptos::prelude::*;
use registrar_domain::{Account, Params, Role};

use super::dom::first_to_hear;

static HAS_SIGNED_OUT: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy)]
pub struct Me(StoredValue<Option<Account>>, RwSignal<Params>);

impl Me {
    /// Call this before anything else listens for the page being left.
    pub fn provide() {
        let account = SharedValue::new(use_context::<Account>).into_inner();
        let preferences = RwSignal::new(Params::parse(
            account.as_ref().map_or("", |account| &account.preferences),
        ));
        provide_context(HasProvider(SharedValue::new(HasProvider::here).into_inner()));
        provide_context(Self(StoredValue::new(account), preferences));
        if cfg!(feature = "hydrate") {
            // A question about unsaved input would keep the records on the screen.
            first_to_hear("beforeunload", |event| {
                if HAS_SIGNED_OUT.load(Relaxed) {
                    event.stop_immediate_propagation();
                }
            });
        }
    }

    /// After a sign-out in another tab. This one's drafts stay in its storage, under the account's
    /// name, and are back when that account signs in here.
    pub fn go_to_sign_in() {
        HAS_SIGNED_OUT.store(true, Relaxed);
        let location = window().location();
        let here = location.pathname().unwrap_or_default() + &location.search().unwrap_or_default();
        drop(location.replace(&Params::default().with("next", here).at("/sign-in")));
    }

    pub fn preferences() -> RwSignal<Params> {
        expect_context::<Self>().1
    }

    pub fn account() -> Option<Account> {
        expect_context::<Self>().0.get_value()
    }

    /// For hiding what the store would refuse.
    pub fn role() -> Role {
        Self::account().map_or(Role::Viewer, |account| account.role)
    }
}

/// Whether people can sign in through the college's provider.
#[derive(Clone, Copy)]
pub struct HasProvider(pub bool);

impl HasProvider {
    pub fn here() -> bool {
        use_context().is_some_and(|Self(has)| has)
    }
}
