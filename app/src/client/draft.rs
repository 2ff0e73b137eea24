//! Unsaved input, kept in the tab's own storage so that it survives a reload.

use leptos::prelude::*;
use registrar_domain::{UnitOfWork, WriteKey};
use web_sys::{Storage, js_sys};

use super::me::Me;

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// Keeps whatever `unsaved` gives under `name`, and hands what an earlier load left to `restore`.
/// Leaving the component, which asks first, discards the draft.
pub fn keep(
    name: &str,
    unsaved: impl Fn() -> Vec<UnitOfWork> + 'static,
    restore: impl Fn(Vec<UnitOfWork>) + 'static,
) {
    if !cfg!(feature = "hydrate") {
        return;
    }
    let key = StoredValue::new(key_of(name));
    Effect::new(move |started: Option<()>| {
        let Some(storage) = storage() else { return };
        if started.is_none() {
            // Input that the server rendered is newer than the draft, unless the draft began from it.
            let rows = untrack(&unsaved).into_iter().flat_map(|unit| unit.rows);
            let rendered = serde_json::to_string(&rows.map(|row| row.current).collect::<Vec<_>>())
                .unwrap_or_default();
            let origin = format!("{} origin", key.read_value());
            let read = |key: &str| storage.get_item(key).ok().flatten();
            let left = read(&key.read_value())
                .and_then(|json| serde_json::from_slice(json.as_bytes()).ok());
            if let Some(left) =
                left.filter(|_| rendered == "[]" || read(&origin).as_ref() == Some(&rendered))
            {
                untrack(|| restore(left));
            }
            drop(storage.set_item(&origin, &rendered));
        }
        drop(match unsaved() {
            units if units.is_empty() => storage.remove_item(&key.read_value()),
            units => storage
                .set_item(&key.read_value(), &serde_json::to_string(&units).unwrap_or_default()),
        });
    });
}

/// As [`keep`], for input that is one text. A blank one is none.
pub fn keep_text(
    name: &str,
    unsaved: impl Fn() -> String + 'static,
    restore: impl Fn(String) + 'static,
) {
    if !cfg!(feature = "hydrate") {
        return;
    }
    let key = key_of(name);
    Effect::new(move |started: Option<()>| {
        let Some(storage) = storage() else { return };
        let left = storage
            .get_item(&key)
            .ok()
            .flatten()
            .filter(|_| started.is_none() && untrack(&unsaved).is_empty());
        left.into_iter().for_each(|left| untrack(|| restore(left)));
        drop(match unsaved() {
            text if text.is_empty() => storage.remove_item(&key),
            text => storage.set_item(&key, &text),
        });
    });
}

/// What is stored under it goes with the calling component.
fn key_of(name: &str) -> String {
    let path = leptos_router::hooks::use_location().pathname.get_untracked();
    let key = format!("{} {path} {name}", Me::account().map(|me| me.name).unwrap_or_default());
    let own = key.clone();
    on_cleanup(move || drop(storage().map(|storage| storage.remove_item(&own))));
    key
}

pub fn clear_all() {
    drop(storage().map(|storage| storage.clear()));
}

/// An idempotency key made in the browser. It must be unique, but need not be secret.
pub fn new_key() -> WriteKey {
    let part = || js_sys::Math::random().to_bits();
    WriteKey(format!("{:x}{:x}{:x}", part(), part(), js_sys::Date::now().to_bits()))
}
