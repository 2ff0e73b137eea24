//! The preview's inputs, each of which shows and changes its value in the draft.

use leptos::{either::EitherOf3, ev::Event, prelude::*};
use registrar_domain::Date;

use super::draft::Draft;
use crate::{
    client::college::OurCollege,
    server_fns::import::inputs::{Control, Input, Setting},
    ui::widgets::Options,
};

#[component]
pub fn DraftInput(input: Input) -> impl IntoView {
    let (draft, Input { name, label, control }) = (Draft::here(), input);
    let key = StoredValue::new(name.clone());
    let value = Memo::new(move |_| draft.value(&key.read_value()).unwrap_or_default());
    let set = move |event: Event| draft.set(key.get_value(), Some(event_target_value(&event)));
    let placeholder =
        (control == Control::Date).then(|| Date::pattern(OurCollege::here().now().date_order));
    let (ty, min) = match control {
        Control::Number => ("number", Some("0")),
        Control::Checkbox(_) => ("checkbox", None),
        Control::Radio(_) => ("radio", None),
        _ => ("text", None),
    };
    match control {
        Control::Text | Control::Date | Control::Number => EitherOf3::A(view! {
            <input
                type=ty
                name=name
                aria-label=label
                min=min
                placeholder=placeholder
                autocomplete="off"
                value=value.get_untracked()
                prop:value=value
                on:input=set
            />
        }),
        Control::Select(pairs) => EitherOf3::B(view! {
            <select name=name aria-label=label prop:value=value on:input=set>
                <Options pairs selected=value.get_untracked() />
            </select>
        }),
        Control::Checkbox(own) | Control::Radio(own) => {
            let posted = own.clone();
            let is_ticked = Memo::new(move |_| *value.read() == own);
            let tick = move |event: Event| {
                let ticked = event_target_checked(&event).then(|| event_target_value(&event));
                draft.set(key.get_value(), ticked);
            };
            EitherOf3::C(view! {
                <label class="tick">
                    <input
                        type=ty
                        name=name
                        value=posted
                        checked=is_ticked.get_untracked()
                        prop:checked=is_ticked
                        on:input=tick
                    />
                    {label}
                </label>
            })
        }
    }
}

#[component]
pub fn DraftInputs(#[prop(into)] inputs: Signal<Vec<Input>>) -> impl IntoView {
    view! {
        <For each=move || inputs.get() key=Input::clone let:input>
            <DraftInput input />
        </For>
    }
}

#[component]
pub fn SettingInput(setting: Setting) -> impl IntoView {
    let Setting { caption, is_required, input } = setting;
    let fixed_field = input.name.strip_prefix("set.").map(String::from);
    view! {
        <label class="field" data-fixed=fixed_field>
            <span class:required=is_required>{caption}</span>
            <DraftInput input />
        </label>
    }
}

#[component]
pub fn Settings(#[prop(into)] settings: Signal<Vec<Setting>>) -> impl IntoView {
    view! {
        <div class="fields">
            <For each=move || settings.get() key=Setting::clone let:setting>
                <SettingInput setting />
            </For>
        </div>
    }
}
