//! The browser's calendar, beside an input in which a date is typed as text.

use leptos::{ev::MouseEvent, html, prelude::*};
use registrar_domain::Date;

use crate::client::college::OurCollege;

/// `on_pick` gets `text` with the chosen day in place of its own. A time after that stays.
#[component]
pub fn WithCalendar(
    text: Signal<String>,
    on_pick: Callback<String>,
    children: Children,
) -> impl IntoView {
    let (college, calendar) = (OurCollege::here(), NodeRef::<html::Input>::new());
    let openings = RwSignal::new(0_u32);
    let is_wanted = Memo::new(move |_| openings.get() > 0);
    let day_and_time = move || {
        let text = text.get_untracked();
        let (day, time) = text.trim().split_once([' ', 'T']).unwrap_or((text.trim(), ""));
        let time = if time.contains(':') { time } else { "" };
        (Date::typed(day, college.now().date_order).ok(), time.to_owned())
    };
    Effect::new(move |_| {
        openings.track();
        let calendar = calendar.get()?;
        calendar.set_value(&day_and_time().0.map(String::from).unwrap_or_default());
        calendar.show_picker().ok()
    });
    let pick = move |event| {
        let day = event_target_value(&event).parse().map(|day| college.now().date(day));
        on_pick.run(match (day.unwrap_or_default(), day_and_time().1) {
            (day, time) if day.is_empty() || time.is_empty() => day,
            (day, time) => format!("{day} {time}"),
        })
    };
    view! {
        <span class="dated">
            {children()}
            <button
                type="button"
                class="quiet js-only"
                tabindex="-1"
                aria-label="Calendar"
                on:mousedown=|event: MouseEvent| event.prevent_default()
                on:click=move |_| *openings.write() += 1
            >
                <svg viewBox="0 0 16 16" aria-hidden="true">
                    <path d="M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3" />
                </svg>
            </button> <Show when=move || is_wanted.get()>
                <input
                    type="date"
                    tabindex="-1"
                    aria-hidden="true"
                    node_ref=calendar
                    on:change=pick
                />
            </Show>
        </span>
    }
}
