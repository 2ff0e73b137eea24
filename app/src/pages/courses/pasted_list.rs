//! The box in which a list of students is pasted. Those who are found get ticked, and the others stay.

use leptos::{ev::MouseEvent, html, prelude::*};
use registrar_domain::{Listed, Value};

use crate::{
    client::mirror::mirror,
    editor::field_state::FieldState,
    server_fns::{banner::BannerText, enrolling::find_listed},
    ui::{action::GuardedAction, widgets::textarea_content},
};

pub const NAME: &str = "list";
pub const NOT_FOUND: &str = "Nobody was enrolled yet, because some of the list were not found. Correct those lines, or take them out.";

#[derive(Clone, Copy)]
pub struct PastedList {
    pub text: RwSignal<String>,
    reasons: RwSignal<Vec<String>>,
}

pub fn with_found(chosen: &Value, listed: &Listed) -> Value {
    Value::set(chosen.links().iter().chain(&listed.found).cloned())
}

fn left(missing: Vec<(String, String)>) -> (String, Vec<String>) {
    let (lines, reasons): (Vec<_>, Vec<_>) = missing.into_iter().unzip();
    (lines.join("\n"), reasons.into_iter().filter(|why| !why.is_empty()).collect())
}

impl PastedList {
    pub fn new(missing: Vec<(String, String)>) -> Self {
        let (text, reasons) = left(missing);
        Self { text: RwSignal::new(text), reasons: RwSignal::new(reasons) }
    }

    /// Whether all of it was found.
    pub async fn find(
        self,
        students: FieldState,
        chosen: Signal<Value>,
    ) -> Result<bool, BannerText> {
        let sent = self.text.try_get_untracked().unwrap_or_default();
        if sent.trim().is_empty() {
            self.reasons.try_set(Vec::new());
            return Ok(true);
        }
        let listed = find_listed(sent.clone())
            .await
            .map_err(|failure| BannerText::failed("look for them", failure.0))?;
        students.set(with_found(&chosen.try_get_untracked().unwrap_or_default(), &listed));
        let (text, reasons) = left(listed.missing);
        // What was typed meanwhile stays, for the next search.
        self.text.try_update(|now| {
            if *now == sent {
                *now = text
            }
        });
        self.reasons.try_set(reasons);
        Ok(self.text.try_with_untracked(String::is_empty) == Some(true))
    }
}

#[component]
pub fn ListBox(list: PastedList, find: GuardedAction<(), ()>) -> impl IntoView {
    let PastedList { text, reasons } = list;
    let area = NodeRef::<html::Textarea>::new();
    mirror(area, text.into(), move |typed| text.set(typed));
    let find_now = move |event: MouseEvent| {
        event.prevent_default();
        find.dispatch(());
    };
    let reasons =
        move || reasons.get().into_iter().map(|why| view! { <li>{why}</li> }).collect_view();
    view! {
        <div class="field">
            <label for="list">"Or paste a list of numbers, emails or names"</label>
            <textarea
                id="list"
                name=NAME
                rows="4"
                spellcheck="false"
                node_ref=area
                aria-describedby="list-remarks"
                inner_html=textarea_content(&text.get_untracked())
                on:input=move |event| text.set(event_target_value(&event))
            ></textarea>
            <div>
                <button name="find" value=NAME on:click=find_now>
                    "Find and tick them"
                </button>
            </div>
            <div class="remarks" id="list-remarks" role="status">
                <ul class="notes problem">{reasons}</ul>
            </div>
        </div>
    }
}
