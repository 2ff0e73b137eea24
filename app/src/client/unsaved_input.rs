//! Input whose save failed after its page was left. It is given back when that page is opened again.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct UnsavedInput(RwSignal<Vec<Sent>>);

/// Input that is on its way to the server, and where it was typed.
pub struct Sent {
    unsaved_input: UnsavedInput,
    /// Its draft's.
    key: String,
    address: String,
    input: String,
}

impl Sent {
    pub fn new(unsaved_input: UnsavedInput, key: String, input: String) -> Self {
        Self { unsaved_input, key, address: window().location().href().unwrap_or_default(), input }
    }

    pub fn strand(self) {
        let UnsavedInput(all) = self.unsaved_input;
        all.write().push(self);
    }
}

impl UnsavedInput {
    pub fn provide() {
        provide_context(Self(RwSignal::new(Vec::new())));
    }

    pub fn here() -> Self {
        expect_context()
    }

    /// The key and the address of the earliest.
    pub fn first(self) -> Option<(String, String)> {
        self.0.read().first().map(|sent| (sent.key.clone(), sent.address.clone()))
    }

    /// Removes the input of one draft. An effect that calls this runs again when there is more.
    pub fn take(self, key: &str) -> Vec<String> {
        let own = |all: &[Sent]| all.iter().position(|sent| sent.key == key);
        let mut taken = Vec::new();
        while let Some(at) = self.0.with(|all| own(all)) {
            taken.push(self.0.write().remove(at).input);
        }
        taken
    }
}
