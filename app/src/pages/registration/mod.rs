//! Registration: searching a term's sections, picking some on a timetable, and sending them as one.
//! The office has the same page for any student.

mod outlook;
#[cfg(feature = "ssr")]
mod plain;
#[cfg(feature = "ssr")]
pub mod timetable;
mod work;

use leptos::{ev, html, prelude::*};
use leptos_router::hooks::use_location;
#[cfg(feature = "ssr")]
pub use plain::post;
use registrar_domain::{
    Id, Kind, NameOrder, Params, grouped,
    registration::{Offer, Period, Request, Wish},
};
use work::{Opened, Registering};

use crate::{
    client::{debounce::Debounce, me::Me, mirror::mirror},
    editor::overriding::reason_input,
    server_fns::registration::{Looking, open_registration},
    ui::{
        heading::{Crumb, Heading},
        load::{kept_or, load},
        notice::banner,
        views::{CollectAny, keyed},
        week::week,
        widgets::{button_link, carry, hidden},
    },
};

/// How a button without JavaScript spells its wish.
const WISHES: [(Option<Wish>, &str); 4] = [
    (None, "none"),
    (Some(Wish::Add), "add"),
    (Some(Wish::Drop), "drop"),
    (Some(Wish::Wait), "wait"),
];

#[component]
pub fn OwnRegistrationPage() -> impl IntoView {
    open(None)
}

#[component]
pub fn RegistrationPage(id: Id) -> impl IntoView {
    let student = id;
    open(Some(student))
}

fn open(student: Option<Id>) -> AnyView {
    let term = Params::parse(&use_location().search.get_untracked()).of("term").parse().ok();
    let fetch = move || async move {
        let board = open_registration(Looking { student, term, ..Looking::default() }).await?;
        let request = Request { key: board.key.clone(), wishes: Vec::new() };
        Ok(Opened { board, search: String::new(), request, reason: String::new(), banner: None })
    };
    load(move || kept_or(fetch()), registration)
}

fn registration(opened: Opened) -> AnyView {
    let (student, is_office) = (opened.board.student.student.clone(), Me::role().edits());
    let carried = (
        carry("request", &opened.request),
        opened.board.term.map(|term| hidden("shown", term.to_string())),
    );
    let work = Registering::new(opened);
    let reason =
        move |_| reason_input(&work.reason.get_value(), move |typed| work.reason.set_value(typed));
    let reason = keyed(move || vec![work.saved.get()], u32::to_string, reason);
    let path = Kind::Students.record_path(student.id);
    let crumbs = if is_office {
        vec![Crumb::list(Kind::Students), Crumb(path.clone(), student.name.to_string())]
    } else {
        vec![]
    };
    let period = Memo::new(move |_| {
        work.outlook.with(|now| now.board.desk.period(now.board.term?).cloned())
    });
    let entries = Memo::new(move |_| work.outlook.read().week());
    let own = Memo::new(move |_| {
        Vec::from_iter(work.outlook.read().own().map(|offer| offer.seats.section))
    });
    let picks = move || work.request.read().wishes.len();
    // Not disabled, since a button that is loses the focus.
    let is_idle = move || picks() == 0 || work.busy.is_writing();
    let credits = move || {
        let period = period.get()?;
        let most = period.max_credits.map(|most| format!(" of at most {most}")).unwrap_or_default();
        Some(format!("{} credits{most}", work.outlook.read().after.credits_in(period.term.id)))
    };
    let obstacle = move || {
        let student = &work.outlook.read().board.student;
        let hold = (!student.hold.is_empty())
            .then(|| format!("A hold stands in the way of new sections: {}", student.hold));
        let why =
            hold.or((!student.is_active).then(|| "Only an active student can register.".into()))?;
        Some(view! { <p class="banner">{why}</p> })
    };
    let submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        if event.submitter().is_none_or(|button| button.id() != "register") {
            work.read()
        } else if !untrack(is_idle) {
            work.submit()
        }
    };
    view! {
        <Heading title="Registration" crumbs>
            {button_link(format!("{path}/timetable"), "Timetable")}
        </Heading>
        <form class="content registration" method="post" autocomplete="off" on:submit=submit>
            // Enter in the search box must search, and press no other button.
            <button class="unseen" name="find" tabindex="-1" aria-hidden="true"></button>
            {carried}
            <div class="lead">
                {terms(work, period)}
                <p>
                    {move || {
                        period
                            .read()
                            .as_ref()
                            .map_or("No term lies ahead.".into(), Period::window_in_words)
                    }}
                </p> {obstacle}
            </div>
            {catalogue(work)}
            <section class="stack mine" aria-labelledby="mine">
                <h2 id="mine">{if is_office { "Their sections" } else { "Your sections" }}</h2>
                <p class="muted">{credits}</p>
                {offers(work, own)}
                {move || {
                    own.read()
                        .is_empty()
                        .then(|| {
                            view! { <p class="muted">"None yet. Pick some from the catalogue."</p> }
                        })
                }}
                {move || week(&entries.read())}
            </section>
            <div class="send">
                {banner(work.banner.into())} {is_office.then_some(reason)} <div class="buttons">
                    <button
                        class="primary"
                        id="register"
                        name="register"
                        aria-disabled=move || is_idle().to_string()
                    >
                        "Submit"
                    </button>
                    <a href="#mine" class:problem=move || !work.outlook.read().refusals.is_empty()>
                        <span role="status">
                            {move || summary(picks(), work.outlook.read().refusals.len())}
                        </span>
                    </a>
                </div>
            </div>
        </form>
    }
    .into_any()
}

fn summary(picks: usize, refusals: usize) -> String {
    let counted = |count, word| format!("{count} {word}{}", if count == 1 { "" } else { "s" });
    match (picks, refusals) {
        (0, _) => "Nothing to submit".into(),
        (_, 0) => format!("{} not yet submitted", counted(picks, "change")),
        _ => format!("{}, with {}", counted(picks, "change"), counted(refusals, "problem")),
    }
}

/// Buttons rather than links, so that the picks come along without JavaScript too.
fn terms(work: Registering, shown: Memo<Option<Period>>) -> AnyView {
    let all = Memo::new(move |_| {
        let mut all = Vec::from_iter(
            work.outlook
                .read()
                .board
                .desk
                .periods
                .iter()
                .filter(|period| !period.has_ended)
                .cloned(),
        );
        all.sort_unstable_by_key(|period| period.start);
        all
    });
    let tab = move |Period { term, .. }: Period| {
        let is_shown = move || {
            shown.read().as_ref().is_some_and(|period| period.term.id == term.id).to_string()
        };
        let show = move |event: ev::MouseEvent| {
            event.prevent_default();
            work.show_term(term.id);
        };
        view! {
            <button name="term" value=term.id.to_string() aria-pressed=is_shown on:click=show>
                {term.name.to_string()}
            </button>
        }
    };
    view! {
        <div class="buttons" role="group" aria-label="Terms">
            {move || all.get().into_iter().map(tab).collect_any()}
        </div>
    }
    .into_any()
}

fn catalogue(work: Registering) -> AnyView {
    let (input, pause) = (NodeRef::<html::Input>::new(), Debounce::new());
    let typed = move |text| {
        work.search.set(text);
        pause.later(move || work.read());
    };
    mirror(input, work.search.into(), typed);
    let found = Memo::new(move |_| work.outlook.read().board.found.clone());
    let count = move || match (found.read().len() as u64, work.outlook.read().board.total) {
        (0, _) => "No section is found.".into(),
        (shown, all) if shown < all => {
            format!("The first {shown} of {}. Search to find the others.", grouped(all))
        }
        (_, all) => Kind::Sections.counted(all),
    };
    view! {
        <section class="stack catalogue" aria-labelledby="catalogue">
            <h2 id="catalogue">"Catalogue"</h2>
            <div class="finder">
                <input
                    type="search"
                    name="q"
                    aria-label="Search the catalogue"
                    placeholder="Course, title or instructor"
                    value=work.search.get_untracked()
                    node_ref=input
                    on:input=move |event| typed(event_target_value(&event))
                />
                <button class="plain-only" name="find">
                    "Search"
                </button>
            </div>
            <p class="muted" role="status">
                {count}
            </p>
            {offers(work, found)}
        </section>
    }
    .into_any()
}

fn offers(work: Registering, sections: Memo<Vec<Id>>) -> AnyView {
    view! {
        <ul class="offers">
            {keyed(move || sections.get(), Id::to_string, move |id| offer(work, id))}
        </ul>
    }
    .into_any()
}

fn offer(work: Registering, section: Id) -> AnyView {
    let offer = Memo::new(move |_| work.outlook.read().board.desk.offer(section).cloned());
    let standing = Memo::new(move |_| {
        offer.read().as_ref().map(|offer| work.outlook.read().standing(offer)).unwrap_or_default()
    });
    let text =
        move |of: fn(&Offer) -> String| move || offer.read().as_ref().map(of).unwrap_or_default();
    // Each stays the same element whatever it comes to say, and so keeps the focus.
    let button = move |nth: usize| {
        let own = move || standing.read().buttons.get(nth).copied();
        let label = move || own().map_or("", |(label, _)| label);
        let word = move || {
            WISHES
                .iter()
                .find(|(wish, _)| Some(*wish) == own().map(|(_, wish)| wish))
                .map_or("", |(_, word)| word)
        };
        let press = move |event: ev::MouseEvent| {
            event.prevent_default();
            own().into_iter().for_each(|(_, wish)| work.pick(section, wish));
        };
        view! {
            <button
                name="wish"
                value=move || format!("{} {section}", word())
                hidden=move || own().is_none()
                aria-label=move || format!("{}: {}", label(), text(Offer::name)())
                on:click=press
            >
                {label}
            </button>
        }
    };
    view! {
        <li>
            <div>
                <strong>
                    {text(|offer| format!("{} {} · {}", offer.number, offer.code, offer.title))}
                </strong>
                <p class="muted">{text(particulars)}</p>
                <p>
                    <span class="seats">{text(|offer| offer.seats.in_words())}</span>
                    <span class="state" hidden=move || standing.read().state.is_empty()>
                        {move || standing.read().state.clone()}
                    </span>
                </p>
                {move || {
                    standing
                        .get()
                        .notes
                        .into_iter()
                        .map(|note| view! { <p class="problem">{note}</p> })
                        .collect_any()
                }}
            </div>
            <div class="choices">{button(0)}{button(1)}</div>
        </li>
    }
    .into_any()
}

fn particulars(offer: &Offer) -> String {
    let meetings = if offer.meetings.0.is_empty() {
        "Time to be arranged".into()
    } else {
        offer.meetings.to_string()
    };
    let instructors = offer.instructors.iter().map(|link| link.name.written(NameOrder::FirstLast));
    Vec::from_iter(
        [meetings].into_iter().chain(instructors).chain([format!("{} credits", offer.credits)]),
    )
    .join(" · ")
}
