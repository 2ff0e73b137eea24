//! A roster's grades, entered by keyboard and saved as one unit of work.

use leptos::{
    ev::{ClipboardEvent, KeyboardEvent, SubmitEvent},
    prelude::*,
};
#[cfg(feature = "ssr")]
use registrar_domain::Error;
use registrar_domain::{
    Id, Judged, Kind, Mark, Params, Roster, State, Tracked, spreadsheet::write_range,
};

use super::pasted_grades::{self, PasteBox};
use crate::{
    client::{clipboard::Pasted, dom::focus_now, location::page_params},
    editor::{
        control::{Control, text_input},
        default_button,
        field::remarks,
        work::Work,
    },
    server_fns::gradebook::{Gradebook, Paste, Pasting, open_gradebook, term_param},
    ui::{
        heading::{Crumb, Heading},
        load::{kept_or, load},
        notice::banner,
        value,
        views::CollectAny,
        widgets::{button_link, carry},
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

#[component]
pub fn GradebookPage(id: Id) -> impl IntoView {
    let course = id;
    let params = page_params();
    let page = move || {
        let query = params.read().to_string();
        load(move || kept_or(open_gradebook(course, query.clone())), gradebook)
    };
    page.into_any()
}

fn gradebook(book: Gradebook) -> AnyView {
    let carried = carry("gradebook", &book);
    let Gradebook {
        course,
        rosters,
        term,
        unit,
        next,
        banner: why,
        closed,
        section,
        early,
        pasting,
    } = book;
    let pasting = RwSignal::new(pasting);
    let code =
        unit.rows.first().filter(|_| !section.is_empty()).map(|row| row.original.of("section"));
    let title = code.map_or("Gradebook".into(), |code| format!("Gradebook of section {code}"));
    let is_closed = closed.is_some();
    let path = format!("{}/gradebook", course.path());
    let work = Work::new(unit.clone(), why);
    let save = move || work.save(Judged::ByField, || ());
    let tab = |roster: &Roster| {
        let name = roster.term.as_ref().map_or("No term".into(), |term| term.name.to_string());
        let href = format!("{path}?term={}", term_param(roster));
        view! {
            <a href=href aria-current=(term_param(roster) == term).then_some("true")>
                {name}
            </a>
        }
    };
    let progress = move || {
        let unit = work.unit.read();
        let graded = unit.rows.iter().filter(|row| !row.current.of("grade").is_empty()).count();
        format!(
            "{graded} of {} graded, {} unsaved",
            unit.rows.len(),
            unit.rows.iter().filter(|row| row.has_input()).count()
        )
    };
    let rest = next.map(|cursor| {
        button_link(
            Params::default()
                .with("term", &term)
                .with("section", &section)
                .with("cursor", cursor)
                .at(&path),
            "Next students",
        )
    });
    let rows = unit.rows.iter().enumerate().filter_map(|(index, row)| line(work, index, row, save));
    view! {
        <Heading title crumbs=Crumb::through(&course) />
        <nav class="tabs" aria-label="Terms">
            {rosters.iter().map(tab).collect_any()}
        </nav>
        <form
            class="content editor gradebook"
            method="post"
            novalidate
            autocomplete="off"
            on:submit=move |event: SubmitEvent| {
                event.prevent_default();
                save()
            }
        >
            {default_button()}
            {carried}
            {banner(work.banner.into())}
            {closed.or(early).map(|why| view! { <p class="banner">{why}</p> })}
            <p class="hint js-only" hidden=is_closed>
                "Type a grade; Enter or ↓ goes to the next student, and Ctrl-Enter saves. You can paste a column of grades, or rows with their students."
            </p>
            {(!is_closed && !unit.rows.is_empty()).then(|| view! { <PasteBox work pasting /> })}
            <fieldset disabled=is_closed>
                <table class="simple">
                    <thead>
                        <tr>
                            <th scope="col">"Student"</th>
                            <th scope="col" class="number">
                                "Credits"
                            </th>
                            <th scope="col">"Grade"</th>
                        </tr>
                    </thead>
                    <tbody on:paste=move |event| {
                        _ = paste(work, pasting, &event);
                    }>{rows.collect_any()}</tbody>
                </table>
            </fieldset>
            {unit.rows.is_empty().then(|| view! { <p class="empty">"Nobody is enrolled."</p> })}
            <div class="buttons">
                <button
                    class="primary"
                    id="save-grades"
                    hidden=is_closed
                    disabled=move || work.busy.is_writing()
                >
                    "Save"
                </button>
                {rest}
                <span class="muted">{progress}</span>
            </div>
        </form>
    }
    .into_any()
}

/// Several grades become input, as if typed. A single one is left to the browser.
fn paste(work: Work, pasting: RwSignal<Pasting>, event: &ClipboardEvent) -> Option<()> {
    let text = write_range(&Pasted::of(event)?.range(&[], false)?);
    let start =
        event_target::<web_sys::Element>(event).id().strip_prefix("grade-")?.parse().ok()?;
    event.prevent_default();
    pasted_grades::send(work, pasting, Paste { text, start, column: None });
    Some(())
}

fn line(work: Work, index: usize, row: &Tracked, save: impl Fn() + 'static) -> Option<AnyView> {
    let state = work.field(index, Kind::Enrollments.field("grade")?);
    // A draft that comes back brings the student whom it was typed for.
    let student = Memo::new(move |_| {
        work.unit.read().rows[index].original.of("student").links().first().cloned()
    });
    let name = move || {
        let (student, stored) =
            (student.get()?, work.unit.read_untracked().rows[index].as_stored()?);
        Some(value::linked(&stored, Kind::Students, &student, Default::default()))
    };
    let (mark, control) = (state.mark(), Control::of(state));
    let status = Memo::new(move |_| work.unit.read().rows[index].state());
    let key = move |event: KeyboardEvent| {
        match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
            _ if event.is_composing()
                || event_target::<web_sys::Element>(&event).tag_name() != "INPUT" =>
            {
                return;
            }
            ("Enter" | "s", true) => save(),
            ("Enter" | "ArrowDown", _) if !focus_now(&format!("#grade-{}", index + 1)) => {
                _ = focus_now("#save-grades")
            }
            ("Enter" | "ArrowDown", _) => {}
            ("ArrowUp", _) => _ = focus_now(&format!("#grade-{}", index.saturating_sub(1))),
            ("Escape", _) => {
                state.update(|row, field| row.set(field, row.original.of(field.key).clone()))
            }
            _ => return,
        }
        event.prevent_default();
    };
    Some(
        view! {
            <tr
                class:merged=move || matches!(*mark.read(), Some(Mark::Merged { .. }))
                class:changed=move || status.get() == State::Modified
                class:contested=move || matches!(*mark.read(), Some(Mark::Contested { .. }))
            >
                <th scope="row" id=control.part("label")>
                    {name}
                </th>
                <td class="number">{row.original.of("credits").to_string()}</td>
                <td on:keydown=key on:focusout=move |_| state.update(Tracked::check_field)>
                    <div class="grade">
                        {text_input(control, state.id(), false)} {remarks(state, "")}
                        {move || {
                            (status.get() == State::Detached)
                                .then(|| {
                                    view! {
                                        <p class="problem">
                                            "No longer enrolled here. The next save leaves this out."
                                        </p>
                                    }
                                })
                        }}
                    </div>
                </td>
            </tr>
        }
        .into_any(),
    )
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, at, query, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    use registrar_domain::Value;

    use crate::server_fns::{
        form::Form,
        gradebook::{Placed, placed},
        posted::carried,
    };

    let (_, course) = at.record()?;
    let book: Gradebook = carried(posted, "gradebook")?;
    let (mut form, grade) =
        (Form::of(book.unit), Kind::Enrollments.field("grade").ok_or(Error::NotFound)?);
    form.unit.follow(store.college());
    for (index, row) in form.unit.rows.iter_mut().enumerate() {
        let name = format!("grade-{index}");
        posted.get(&name).inspect(|typed| row.set(grade, Value::text(*typed)));
        if posted.of("use_theirs") == name {
            row.use_theirs(grade);
        }
    }
    let mut pasting = Pasting { text: posted.of("pasted").into(), columns: Vec::new() };
    // Save, too, first places what is in the box, or that would be lost.
    let saved = if posted.get("use_theirs").is_some() {
        Ok(None)
    } else if posted.get("place").is_some() || !pasting.text.trim().is_empty() {
        let column = posted.of("column").parse().ok();
        let paste = Paste { text: pasting.text.clone(), start: 0, column };
        let placed = placed(store, &pasted_grades::roster(&form.unit), &paste).await;
        let placed = placed.unwrap_or_else(|error| Placed::Refused(error.advice("paste")));
        form.banner = Some(pasted_grades::take(&mut form.unit, &mut pasting, paste, placed));
        Ok(None)
    } else {
        form.save(store, Judged::ByField).await
    };
    Ok(match saved {
        Ok(Some(notice)) => {
            // With its last grade saved, this term may no longer be the one that is due.
            let same = query.clone().with("term", &book.term);
            Posted::Redirect(same.at(&format!("/courses/{course}/gradebook")), Some(notice))
        }
        _ => Posted::again(
            Gradebook { unit: form.unit, banner: form.banner, pasting, ..book },
            saved.err().as_ref(),
        ),
    })
}
