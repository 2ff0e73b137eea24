//! Unsaved input, kept in the tab's own storage so that it survives a reload.

use leptos::prelude::*;
use registrar_domain::{UnitOfWork, WriteKey};
use web_sys::{Storage, js_sys};

use super::{
    me::Me,
    unsaved_input::{Sent, UnsavedInput},
};

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// One component's place in that storage. Leaving the component, which asks first, empties it.
#[derive(Clone, Copy)]
pub struct Draft {
    key: StoredValue<String>,
    unsaved_input: UnsavedInput,
}

impl Draft {
    pub fn new(name: &str) -> Self {
        let draft = Self { key: StoredValue::default(), unsaved_input: UnsavedInput::here() };
        if cfg!(feature = "hydrate") {
            let path = leptos_router::hooks::use_location().pathname.get_untracked();
            let me = Me::account().map(|me| me.name).unwrap_or_default();
            let key = format!("{me} {path} {name}");
            draft.key.set_value(key.clone());
            on_cleanup(move || drop(storage().map(|storage| storage.remove_item(&key))));
        }
        draft
    }

    /// Keeps whatever `unsaved` gives, and hands what an earlier load or visit left to `restore`.
    pub fn keep(
        self,
        unsaved: impl Fn() -> Vec<UnitOfWork> + 'static,
        restore: impl Fn(Vec<UnitOfWork>) + 'static,
    ) {
        let restore = move |json: String| {
            drop(serde_json::from_slice(json.as_bytes()).map(|left| untrack(|| restore(left))));
        };
        Effect::new(move |started: Option<()>| {
            let (Some(storage), key) = (storage(), self.key.get_value()) else { return };
            if started.is_none() {
                // Input that the server rendered is newer than the draft, unless the draft began from it.
                let rows = untrack(&unsaved).into_iter().flat_map(|unit| unit.rows);
                let rendered =
                    serde_json::to_string(&rows.map(|row| row.current).collect::<Vec<_>>())
                        .unwrap_or_default();
                let origin = format!("{key} origin");
                let read = |key: &str| storage.get_item(key).ok().flatten();
                if rendered == "[]" || read(&origin).as_ref() == Some(&rendered) {
                    read(&key).into_iter().for_each(&restore);
                }
                drop(storage.set_item(&origin, &rendered));
            }
            let mut units = unsaved();
            if units.is_empty() {
                for input in self.unsaved_input.take(&key) {
                    restore(input);
                    units = unsaved();
                }
            }
            drop(match units.is_empty() {
                true => storage.remove_item(&key),
                false => storage.set_item(&key, &written(&units)),
            });
        });
    }

    /// As [`Self::keep`], for input that is one text. A blank one is none.
    pub fn keep_text(
        self,
        unsaved: impl Fn() -> String + 'static,
        restore: impl Fn(String) + 'static,
    ) {
        Effect::new(move |started: Option<()>| {
            let (Some(storage), key) = (storage(), self.key.get_value()) else { return };
            if untrack(&unsaved).is_empty() {
                let left = storage.get_item(&key).ok().flatten().filter(|_| started.is_none());
                if let Some(left) = left.or_else(|| self.unsaved_input.take(&key).pop()) {
                    untrack(|| restore(left));
                }
            }
            drop(match unsaved() {
                text if text.is_empty() => storage.remove_item(&key),
                text => storage.set_item(&key, &text),
            });
        });
    }

    /// A copy of what is about to be saved, which outlives the component.
    pub fn sending(self, unit: UnitOfWork) -> Sent {
        self.sending_text(written(&[unit]))
    }

    pub fn sending_text(self, input: String) -> Sent {
        Sent::new(self.unsaved_input, self.key.try_get_value().unwrap_or_default(), input)
    }
}

fn written(units: &[UnitOfWork]) -> String {
    serde_json::to_string(units).unwrap_or_default()
}

pub fn clear_all() {
    drop(storage().map(|storage| storage.clear()));
}

/// An idempotency key made in the browser. It must be unique, but need not be secret.
pub fn new_key() -> WriteKey {
    let part = || js_sys::Math::random().to_bits();
    WriteKey(format!("{:x}{:x}{:x}", part(), part(), js_sys::Date::now().to_bits()))
}
