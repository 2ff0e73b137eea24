//! The preview's inputs. Each is posted with what it showed, so that only a change is a decision, and
//! all else stays Registrar's guess.

use leptos::prelude::*;
use registrar_domain::Params;

use crate::ui::widgets::{hidden, options};

const SHOWN: &str = "shown.";

/// Each input that was changed, with what it holds now.
pub fn changed(form: &Params) -> Vec<(&str, &str)> {
    let posted: std::collections::HashMap<&str, &str> = form.iter().collect();
    let change = |(name, shown)| {
        let name = str::strip_prefix(name, SHOWN)?;
        Some((name, posted.get(name).copied().unwrap_or_default())).filter(|(_, now)| *now != shown)
    };
    form.iter().filter_map(change).collect()
}

pub fn text(kind: &'static str, name: String, label: String, value: &str) -> AnyView {
    view! {
        {hidden(format!("{SHOWN}{name}"), value)}
        <input
            type=kind
            name=name.clone()
            aria-label=label
            value=value.to_owned()
            autocomplete="off"
        />
    }
    .into_any()
}

pub fn select(
    name: String,
    label: String,
    choices: Vec<(String, String)>,
    chosen: &str,
) -> AnyView {
    view! {
        {hidden(format!("{SHOWN}{name}"), chosen)}
        <select data-submits=name.starts_with("kind.") name=name.clone() aria-label=label>
            {options(choices, chosen)}
        </select>
    }
    .into_any()
}

pub fn tick(name: String, label: String, is_ticked: bool) -> AnyView {
    view! {
        {hidden(format!("{SHOWN}{name}"), if is_ticked { "on" } else { "" })}
        <label class="tick">
            <input type="checkbox" name=name.clone() checked=is_ticked />
            {label}
        </label>
    }
    .into_any()
}
