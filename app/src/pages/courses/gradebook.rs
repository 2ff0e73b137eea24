//! A roster's grades, entered by keyboard and saved as one unit of work.

mod row;

use leptos::{ev::ClipboardEvent, prelude::*};
#[cfg(feature = "ssr")]
use registrar_domain::Error;
use registrar_domain::{ConflictCheck, Id, Kind, Params, Roster, spreadsheet::write_range};

use self::row::GradeRow;
use super::pasted_grades::{self, PasteBox};
use crate::{
    client::{clipboard::Pasted, location::page_params},
    editor::{DefaultButton, work::Work},
    server_fns::gradebook::{Gradebook, Paste, open_gradebook, term_param},
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{GuardedForm, posted_or},
        heading::{Crumb, Heading},
        widgets::{Hidden, for_plain_post},
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

/// Each roster is built from nothing. A resource that followed the address would keep the inputs, and
/// with them what was typed for other students.
#[component]
pub fn GradebookPage(id: Id) -> impl IntoView {
    let params = page_params();
    move || {
        let query = params.get();
        view! { <RosterPage course=id query /> }
    }
}

#[component]
fn RosterPage(course: Id, query: Params) -> impl IntoView {
    let book = Resource::new(|| (), move |()| posted_or(open_gradebook(course, query.to_string())));
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { book.await.map(|book| view! { <GradesForm book /> }) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn GradesForm(book: Gradebook) -> impl IntoView {
    let carried = for_plain_post(&book);
    let Gradebook {
        course,
        rosters,
        term,
        unit,
        next,
        banner,
        closed,
        section,
        section_name,
        early,
        pasting,
    } = book;
    let title =
        section_name.map_or("Gradebook".into(), |name| format!("Gradebook of section {name}"));
    let (is_closed, is_empty) = (closed.is_some(), unit.rows.is_empty());
    let path = format!("{}/gradebook", course.path());
    let next = next.map(|cursor| {
        let roster = Params::default().with("term", &term).with("section", &section);
        roster.with("cursor", cursor).at(&path)
    });

    let (work, pasting) = (Work::new(unit, banner), RwSignal::new(pasting));
    let save = work.save_action(ConflictCheck::ByField, |_| ());
    let place = pasted_grades::place_action(work, pasting);
    view! {
        <Heading title crumbs=Crumb::through(&course) />
        <TermTabs path rosters term />
        <GuardedForm
            action=save
            quiet=true
            attr:class="content editor gradebook"
            attr:novalidate=true
            attr:autocomplete="off"
        >
            <DefaultButton />
            <Hidden name="gradebook" value=carried />
            <Banner text=work.banner />
            {closed.or(early).map(|why| view! { <p class="banner">{why}</p> })}
            <p class="hint js-only for-keyboards" hidden=is_closed>
                "Type a grade; Enter or ↓ goes to the next student, and Ctrl-Enter saves. You can paste a column of grades, or rows with their students."
            </p>
            {(!is_closed && !is_empty).then(|| view! { <PasteBox pasting place /> })}
            <fieldset disabled=is_closed>
                <GradesTable work save place />
            </fieldset>
            {is_empty.then(|| view! { <p class="empty">"Nobody is enrolled."</p> })}
            <div class="buttons">
                <button class="primary" id="save-grades" hidden=is_closed disabled=save.pending()>
                    "Save"
                </button>
                {next.map(|href| view! { <NextStudents href /> })}
                <Progress work />
            </div>
        </GuardedForm>
    }
}

#[component]
fn TermTabs(path: String, rosters: Vec<Roster>, term: String) -> impl IntoView {
    let tab = |roster: &Roster| {
        let name = roster.term.as_ref().map_or("No term".into(), |term| term.name.to_string());
        let href = format!("{path}?term={}", term_param(roster));
        view! {
            <a href=href aria-current=(term_param(roster) == term).then_some("true")>
                {name}
            </a>
        }
    };
    view! {
        <nav class="tabs" aria-label="Terms">
            {rosters.iter().map(tab).collect_view()}
        </nav>
    }
}

#[component]
fn GradesTable(
    work: Work,
    save: GuardedAction<Params, ()>,
    place: GuardedAction<Paste, ()>,
) -> impl IntoView {
    let row = |index| {
        let state = work.field(index, Kind::Enrollments.field("grade")?);
        Some(view! { <GradeRow work state save /> })
    };
    let count = work.unit.read_untracked().rows.len();
    let paste = move |event: ClipboardEvent| {
        if let Some(paste) = several_grades(&event) {
            event.prevent_default();
            place.enqueue(paste);
        }
    };
    view! {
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
            <tbody on:paste=paste>{(0..count).filter_map(row).collect_view()}</tbody>
        </table>
    }
}

/// What is pasted into a student's input, unless that is a single grade, which is left to the browser.
fn several_grades(event: &ClipboardEvent) -> Option<Paste> {
    let text = write_range(&Pasted::of(event)?.range(&[], false)?);
    let start =
        event_target::<web_sys::Element>(event).id().strip_prefix("grade-")?.parse().ok()?;
    Some(Paste { text, start, column: None })
}

#[component]
fn NextStudents(href: String) -> impl IntoView {
    view! {
        <a class="button" href=href>
            "Next students"
        </a>
    }
}

#[component]
fn Progress(work: Work) -> impl IntoView {
    let progress = move || {
        let rows = &work.unit.read().rows;
        let graded = rows.iter().filter(|row| !row.current.of("grade").is_empty()).count();
        let unsaved = rows.iter().filter(|row| row.has_input()).count();
        format!("{graded} of {} graded, {unsaved} unsaved", rows.len())
    };
    view! { <span class="muted">{progress}</span> }
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, at, query, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    use registrar_domain::Value;

    use crate::server_fns::{
        form::Form,
        gradebook::{PendingPaste, placed},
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
    let mut pasting = PendingPaste { text: posted.of("pasted").into(), columns: Vec::new() };
    // Save, too, first places what is in the box, or that would be lost.
    let saved = if posted.get("use_theirs").is_some() {
        Ok(None)
    } else if posted.get("place").is_some() || !pasting.text.trim().is_empty() {
        let column = posted.of("column").parse().ok();
        let paste = Paste { text: pasting.text.clone(), start: 0, column };
        let placed = placed(store, &pasted_grades::roster(&form.unit), &paste).await;
        form.banner = Some(pasted_grades::take(&mut form.unit, &mut pasting, paste, placed));
        Ok(None)
    } else {
        form.save(store, ConflictCheck::ByField).await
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
