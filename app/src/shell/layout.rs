//! The frame around every page, and how menus and forms behave in all of them.

use leptos::{either::Either, prelude::*};
use leptos_router::hooks::use_location;
use registrar_domain::Role;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, Event, HtmlInputElement, KeyboardEvent, MouseEvent};

use super::{
    navigation::{Navigation, SignInElsewhere},
    notice_area::NoticeArea,
};
use crate::{
    client::{
        college::OurCollege,
        dom::{first_to_hear, focus_now, listen},
        me::Me,
    },
    ui::college_name::CollegeName,
};

#[component]
pub fn Layout(
    may_open: fn(Role, &str) -> bool,
    help_for: fn(Option<Role>, &str) -> String,
    children: Children,
) -> impl IntoView {
    // Tells the styles, and the browser tests, that the page now answers to its own handlers.
    Effect::new(|_| document().body().map(|body| body.set_attribute("data-hydrated", "")));
    Effect::new(close_menus_on_outside_click);
    Effect::new(ignore_repeated_submits);
    Effect::new(print_on_request);
    Effect::new(take_dropped_files);
    let path = use_location().pathname;
    Effect::new(move || ignore_blur_on_leaving(path));
    let me = Me::account();
    let rel = me.is_none().then_some("external");
    let (college, is_signed_in) = (OurCollege::here(), me.is_some());
    let is_for_paper_only = move || is_signed_in && *path.read() != "/";
    let role = me.as_ref().map(|me| me.role);
    let side = match me {
        Some(me) => Either::Left(view! { <Navigation me may_open /> }),
        None => Either::Right(view! { <SignInElsewhere /> }),
    };
    view! {
        <a class="skip" href="#main" rel="external">
            "Skip to the content"
        </a>
        <header class="side" class:signed-out=!is_signed_in>
            <a class="brand" href="/" rel=rel>
                "Registrar"
            </a>
            // In a tab of its own, so that the page keeps its input and a checklist can be followed.
            <a class="help" href=move || help_for(role, &path.read()) target="_blank">
                "Help"
            </a>
            {side}
        </header>
        <main id="main">
            <div class="masthead" class:on-paper=is_for_paper_only>
                {move || view! { <CollegeName college=college.get() /> }}
            </div>
            {children()}
        </main>
        <NoticeArea />
    }
}

/// A `<details>` menu works without JavaScript, but would stay open until it is clicked again.
fn close_menus_on_outside_click() {
    let close = |spared: Option<web_sys::Node>| {
        let open = document().query_selector("details.menu[open]").ok().flatten();
        open.filter(|menu| !menu.contains(spared.as_ref()))
            .map(|menu| menu.remove_attribute("open"));
    };
    window_event_listener(leptos::ev::pointerdown, move |event| close(Some(event_target(&event))));
    window_event_listener(leptos::ev::click, move |event| {
        if event_target::<Element>(&event).matches(".terms a") == Ok(true) {
            close(None);
        }
    });
    window_event_listener(leptos::ev::keyup, move |event| {
        let target: Element = event_target(&event);
        if event.key() == "Escape" {
            focus_now("details.menu[open]:focus-within > summary");
            close(None);
        // The body has the focus for a moment when a key moves or removes a line of the menu.
        } else if target.tag_name() != "BODY" {
            close(Some(target.into()));
        }
    });
}

/// For `data-print`, since a page that the server alone renders has no handlers of its own.
fn print_on_request() {
    window_event_listener(leptos::ev::click, |event| {
        if event_target::<Element>(&event).has_attribute("data-print") {
            drop(window().print());
        }
    });
}

/// A page that has an input for files takes them wherever they are dropped, and sends them.
fn take_dropped_files() {
    for name in ["dragover", "drop"] {
        listen(&window(), name, move |event| {
            let dragged = event.unchecked_ref::<DragEvent>().data_transfer();
            let dragged = dragged.filter(|dragged| dragged.types().includes(&"Files".into(), 0));
            let input = document().query_selector("main [type=file]").ok().flatten();
            let Some((dragged, input)) =
                dragged.zip(input.map(JsCast::unchecked_into::<HtmlInputElement>))
            else {
                return;
            };
            event.prevent_default();
            if name == "drop" {
                input.set_files(dragged.files().as_ref());
                drop(input.form().map(|form| form.submit()));
            }
        });
    }
}

/// The second half of a double click, or a held Enter, can land after the first save has met a conflict.
/// It would then count as "Save again", and overwrite what the user has not yet seen.
fn ignore_repeated_submits() {
    let is_in =
        |event: &Event, selector| event_target::<Element>(event).matches(selector) == Ok(true);
    first_to_hear("click", move |event| {
        let again = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 1);
        if again && is_in(&event, "form button:not([type=button])") {
            event.prevent_default();
        }
    });
    first_to_hear("keydown", move |event| {
        let held = event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| key.repeat() && key.key() == "Enter");
        if held && is_in(&event, "form *") {
            event.prevent_default();
            event.stop_propagation();
        }
    });
}

/// Taking a page away blurs its field. A handler of that would wake views whose state is gone.
fn ignore_blur_on_leaving(path: Memo<String>) {
    let focused_at = StoredValue::new(path.get_untracked());
    first_to_hear("focusin", move |_| focused_at.set_value(path.get_untracked()));
    for name in ["blur", "focusout"] {
        first_to_hear(name, move |event| {
            let field = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            if field.is_some_and(|field| field.matches("main *") == Ok(true))
                && *focused_at.read_value() != path.get_untracked()
            {
                event.stop_propagation();
            }
        });
    }
}
