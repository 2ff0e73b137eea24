//! Enrolling several students in a course at once.

use leptos::{either::Either, prelude::*};
use leptos_router::hooks::{use_location, use_navigate};
#[cfg(feature = "ssr")]
use registrar_domain::Error;
use registrar_domain::{
    Commit, ConflictCheck, Enrollment, Field, Id, Kind, Outcome, Params, Reason, Reply, Tracked,
    UnitOfWork, Value, registration::OVERRIDE,
};

use super::pasted_list::{ListBox, NOT_FOUND, PastedList};
use crate::{
    client::{changes::Changes, leave::LeaveGuard},
    editor::{DefaultButton, field::LabelledField, overriding::ReasonInput, work::Work},
    pages::records::section_choices::{NoSectionWarning, SectionChoices, SectionTicks},
    server_fns::{
        banner::BannerText,
        enrolling::{EnrollmentForm, STUDENTS, open_enrolling},
        form::settle,
        notice::Notice,
        records,
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{GuardedForm, posted_or},
        heading::{Crumb, Heading},
        notice::Notices,
        widgets::{Hidden, for_plain_post},
    },
};
#[cfg(feature = "ssr")]
use crate::{pages::request::Post, server_fns::posted::Posted};

fn fields() -> impl Iterator<Item = &'static Field> {
    [Enrollment::TERM, Enrollment::SECTION, Enrollment::LINKED_SECTIONS]
        .into_iter()
        .filter_map(|key| Kind::Enrollments.field(key))
        .chain([&STUDENTS])
}

/// The enrollments that the form asks for, and their commit.
fn expand(form: &UnitOfWork) -> Result<(UnitOfWork, Commit), String> {
    let mut shared = form.rows.first().map(|row| row.current.clone()).unwrap_or_default();
    let students = shared
        .remove(STUDENTS.key)
        .filter(|students| !students.is_empty())
        .ok_or("Tick at least one student.")?;
    let row = |student: &registrar_domain::Link| {
        Tracked::added(
            Kind::Enrollments,
            shared.with(&[("student", Value::Link(student.clone()))].into()),
        )
    };
    let mut unit = UnitOfWork::new(form.key.clone(), students.links().iter().map(row).collect());
    let commit = unit
        .commit(ConflictCheck::ByPolicy)
        .ok_or("Choose the term and the section from their lists, or none.")?;
    Ok((unit, commit))
}

/// The notice, or else who stands in the way. Those who are in already leave `chosen`.
fn conclude(
    mut unit: UnitOfWork,
    reply: &Reply<Outcome>,
    chosen: &mut Value,
) -> Result<Notice, String> {
    let refusals =
        if let Outcome::Stopped(refusals) = &reply.outcome { &refusals[..] } else { &[] };
    let twice = refusals.iter().filter(|refusal| matches!(refusal.reason, Reason::Duplicate(_)));
    let there = Value::set(
        twice.flat_map(|refusal| unit.rows[refusal.edit].current.of("student").links().to_vec()),
    );
    *chosen =
        Value::set(chosen.links().iter().filter(|link| !there.links().contains(link)).cloned());
    settle(&mut unit, reply).map_err(|why| {
        let fault = |row: &Tracked| {
            Some(format!("{}: {}", row.current.of("student"), row.problems.iter().next()?.1))
        };
        let faults: Vec<String> = unit.rows.iter().filter_map(fault).collect();
        let unticked = if there.is_empty() {
            ""
        } else {
            " Those who are in already are now unticked: press Enroll for the others."
        };
        if faults.is_empty() {
            why
        } else {
            format!("Nobody was enrolled. {}{unticked}", faults.join(" "))
        }
    })
}

#[component]
pub fn EnrollPage(id: Id) -> impl IntoView {
    let presets = use_location().search.get_untracked();
    let opened = Resource::new(|| (), move |()| posted_or(open_enrolling(id, presets.clone())));
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move {
                    opened.await.map(|enrolling| view! { <EnrollForm enrolling /> })
                })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn EnrollForm(enrolling: EnrollmentForm) -> impl IntoView {
    let carried = for_plain_post(&enrolling);
    let EnrollmentForm { course, form, unfound } = enrolling;
    let list = PastedList::new(unfound);
    let work = Work::new(form.unit, form.banner);
    let choices = SectionChoices::new(work, form.sections);
    let students = work.field(0, &STUDENTS);
    let chosen = students.value();
    LeaveGuard::protect(Signal::derive(move || {
        !chosen.read().is_empty() || !list.text.read().trim().is_empty()
    }));

    let (notices, changes) = (Notices::here(), Changes::here());
    let (navigate, back) = (use_navigate(), course.path());
    let close = Callback::new(move |()| navigate(&back, Default::default()));
    let try_to_enroll = move |reason: String| async move {
        list.find(students, chosen).await?.then_some(()).ok_or(NOT_FOUND)?;
        let (unit, commit) = work.unit.try_with_untracked(expand).ok_or("")??;
        let reply = records::save(commit, reason)
            .await
            .map_err(|failure| BannerText::failed("save", failure.0))?;
        work.unit.try_update(|form| form.key = reply.next_key.clone());
        let mut left = chosen.try_get_untracked().unwrap_or_default();
        let concluded = conclude(unit, &reply, &mut left);
        students.set(left);
        notices.show(concluded?);
        students.set(Value::Empty);
        changes.announce();
        close.try_run(());
        Ok(())
    };
    let enroll = GuardedAction::under(work.busy, move |fields: Params| async move {
        work.banner.try_set(try_to_enroll(fields.of(OVERRIDE).into()).await.err());
    });
    let find = GuardedAction::under(work.busy, move |()| async move {
        work.banner.try_set(list.find(students, chosen).await.err());
    });

    let labelled = move |field: &'static Field| {
        if SectionChoices::serves(field) {
            return Either::Left(view! { <SectionTicks choices field /> });
        }
        let found = form.pickers.get(field.key).cloned().unwrap_or_default();
        Either::Right(view! {
            <LabelledField state=work.field(0, field) found />
            {(field.key == Enrollment::SECTION).then(|| view! { <NoSectionWarning choices /> })}
        })
    };
    let count =
        move || format!("{} chosen", Kind::Students.counted(chosen.read().links().len() as u64));
    let (crumbs, cancel) = (Crumb::through(&course), course.path());
    view! {
        <Heading title="Enroll students" crumbs />
        <GuardedForm
            action=enroll
            quiet=true
            attr:class="content editor"
            attr:novalidate=true
            attr:autocomplete="off"
        >
            <DefaultButton />
            <Hidden name="enrolling" value=carried />
            <Banner text=work.banner />
            {fields().map(labelled).collect_view()}
            <ListBox list find />
            <ReasonInput reason=form.reason />
            <div class="buttons">
                <button class="primary" disabled=enroll.pending()>
                    "Enroll"
                </button>
                <a class="button quiet" href=cancel>
                    "Cancel"
                </a>
                <span class="muted js-only">{count}</span>
            </div>
        </GuardedForm>
    }
}

#[cfg(feature = "ssr")]
pub async fn post(Post { store, at, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    use super::pasted_list;
    use crate::{
        editor::plain::posted_value,
        server_fns::{posted::carried, reply},
    };

    let (_, course) = at.record()?;
    let mut enrolling: EnrollmentForm = carried(posted, "enrolling")?;
    let form = &mut enrolling.form;
    let row = form.unit.rows.first_mut().ok_or(Error::NotFound)?;
    fields().for_each(|field| row.current.set(field.key, posted_value(field, posted)));
    let mut error = store.name_links(fields(), &mut row.current).await.err().map(Error::from);
    let text = posted.of(pasted_list::NAME);
    enrolling.unfound = match store.find_listed(Kind::Students, text).await {
        Ok(listed) => {
            row.current
                .set(STUDENTS.key, pasted_list::with_found(row.current.of(STUDENTS.key), &listed));
            listed.missing
        }
        Err(fault) => {
            error = Some(fault.into());
            vec![(text.into(), String::new())]
        }
    };
    (form.banner, form.reason) = (None, posted.of(OVERRIDE).into());
    match expand(&form.unit) {
        _ if posted.get("find").is_some() => {}
        _ if !enrolling.unfound.is_empty() => form.banner = Some(NOT_FOUND.into()),
        Err(why) => form.banner = Some(why.into()),
        Ok((unit, commit)) => match store.commit(commit).await.map(reply) {
            Ok(reply) => match conclude(
                unit,
                &reply,
                form.unit.rows[0].current.get_mut(STUDENTS.key).unwrap_or(&mut Value::Empty),
            ) {
                Ok(notice) => {
                    let notice = form.with_section_warning(store, notice).await;
                    return Ok(Posted::Redirect(Kind::Courses.record_path(course), Some(notice)));
                }
                Err(why) => (form.banner, form.unit.key) = (Some(why.into()), reply.next_key),
            },
            Err(fault) => error = Some(fault.into()),
        },
    }
    match &error {
        Some(error) => form.banner = Some(BannerText::failed("save", error.clone())),
        None => error = form.fill_pickers(store, fields(), posted).await.err(),
    }
    Ok(Posted::again(enrolling, error.as_ref()))
}
