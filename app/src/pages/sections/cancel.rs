//! Cancelling a section, after a preview of what becomes of each of its students.

use leptos::{either::Either, html, prelude::*};
use leptos_router::hooks::use_location;
use registrar_domain::{
    Error, Id, Kind, Params, WriteKey,
    registration::{CancellationPreview, Displaced, Fate, OVERRIDE, Refused},
};

use crate::{
    client::location::replace_address,
    editor::overriding::ReasonInput,
    server_fns::{
        Failure,
        cancelling::{CancelAnswer, CancelOptions, DROP, cancel_section, open_cancelling},
    },
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        form::GuardedForm,
        heading::{Crumb, Heading},
        widgets::{Alert, Hidden, Options, SimpleTable},
    },
};

const MOVE_TO: &str = "move_to";

pub async fn submit(form: Params) -> Result<CancelAnswer, Failure> {
    let move_to = match form.of(MOVE_TO) {
        "" => return Err(Error::BadRequest("Choose where the students go.".into()).into()),
        DROP => None,
        id => Some(id.parse()?),
    };
    let shown = form.get("cancel").map(|_| form.of("shown").into());
    let (key, reason) = (WriteKey(form.of("key").into()), form.of(OVERRIDE).into());
    cancel_section(form.of("id").parse()?, move_to, shown, key, reason).await
}

#[component]
pub fn CancelPage(id: Id) -> impl IntoView {
    let chosen = Params::parse(&use_location().search.get_untracked()).of(MOVE_TO).to_owned();
    let asked = chosen.clone();
    let options = Resource::new(|| (), move |()| open_cancelling(id, asked.clone()));
    let show = move |options: CancelOptions| {
        let section = Crumb(Kind::Sections.record_path(id), options.section.clone());
        view! {
            <Heading title="Cancel section" crumbs=vec![Crumb::list(Kind::Sections), section] />
            <div class="content">
                <CancelForm id options chosen />
            </div>
        }
    };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { options.await.map(show) })}
            </ErrorBoundary>
        </Suspense>
    }
}

/// The preview's fingerprint goes with the form, so a choice that was not previewed cancels nothing.
#[component]
fn CancelForm(id: Id, options: CancelOptions, chosen: String) -> impl IntoView {
    let CancelOptions { replacements, preview: first, .. } = options;
    let action = GuardedAction::form(submit);
    let selected = action.posted().map_or(chosen, |posted| posted.of(MOVE_TO).into());
    let shown =
        Memo::new(move |before: Option<&Option<CancellationPreview>>| match action.answer() {
            Some(CancelAnswer::Preview(preview, _)) => Some(preview),
            _ => before.unwrap_or(&first).clone(),
        });
    let why_not = move || match action.answer()? {
        CancelAnswer::Preview(_, why) => why,
        CancelAnswer::Done(_) => None,
    };
    let preview_button = NodeRef::<html::Button>::new();
    // The address keeps the choice, so that Back from a student's page finds it.
    let choose = move |event| {
        let choice = Params::default().with(MOVE_TO, event_target_value(&event));
        replace_address(&choice.at(&format!("/sections/{id}/cancel")));
        preview_button.get_untracked().inspect(|button| button.click());
    };
    let has_choice = !replacements.is_empty();
    let others = replacements.into_iter().map(|(id, label)| (id.to_string(), label));
    let [blank, none] = [("", "Choose…"), (DROP, "No other section: drop them")]
        .map(|(value, label)| (value.to_owned(), label.to_owned()));
    let pairs = [blank].into_iter().chain(others).chain([none]);
    let choice = if has_choice {
        Either::Left(view! {
            <div class="move-to">
                <label class="field">
                    "Move the students to"
                    <select name=MOVE_TO required autocomplete="off" on:change=choose>
                        <Options pairs selected />
                    </select>
                </label>
                <button node_ref=preview_button>"Preview"</button>
            </div>
        })
    } else {
        Either::Right(view! { <Hidden name=MOVE_TO value=DROP /> })
    };
    let reason = action.typed(OVERRIDE);
    view! {
        <GuardedForm action keyed=true attr:class="confirmation cancelling">
            <Hidden name="id" value=id />
            {move || why_not().map(|text| view! { <Alert text /> })}
            {choice}
            {move || shown.get().map(|preview| view! { <Preview preview /> })}
            {has_choice.then(|| view! { <ReasonInput reason /> })}
            <div class="buttons">
                <button
                    class="danger"
                    name="cancel"
                    value="yes"
                    hidden=move || shown.read().is_none()
                    disabled=action.pending()
                >
                    "Cancel section"
                </button>
                <a class="button" href=Kind::Sections.record_path(id)>
                    "Keep it"
                </a>
            </div>
        </GuardedForm>
    }
}

#[component]
fn Preview(preview: CancellationPreview) -> impl IntoView {
    let fates = preview.fates().in_words();
    let CancellationPreview {
        section,
        move_to,
        along,
        students,
        queue,
        waitlist_moves,
        fingerprint,
        ..
    } = preview;
    let question = match move_to {
        Some(target) => format!("Cancel {section}, and move its students to {target}?"),
        None => format!("Cancel {section}?"),
    };
    let fates = fates.map_or("Nobody is in it.".into(), |fates| format!("The result: {fates}."));
    let along = along.into_iter().map(|part| {
        format!("{} is cancelled too, because it goes with no other section.", part.name)
    });
    let last =
        "Registrar does not tell the students, so let them know. One Undo takes all of this back.";
    let effects = [fates].into_iter().chain(along).chain(waitlist_moves.in_words());
    let effects = effects.chain((students.len() + queue.len() > 0).then(|| last.into()));
    let effects = effects.map(|effect| view! { <li>{effect}</li> }).collect_view();
    let loses_seat = |one: &Displaced| matches!(one.fate, Fate::Waits | Fate::Dropped);
    let (misfits, others) = students.into_iter().partition(loses_seat);
    view! {
        <Hidden name="shown" value=fingerprint />
        <p class="question" role="status">
            {question}
        </p>
        <ul class="effects">{effects}</ul>
        <Students title="Who loses their seat" students=misfits in_words=fate_of_seat />
        <Students title="Who keeps the course" students=others in_words=fate_of_seat />
        <Students title="Who is on its waitlist" students=queue in_words=fate_of_wait />
    }
}

#[component]
fn Students(
    title: &'static str,
    students: Vec<Displaced>,
    in_words: fn(&Displaced) -> String,
) -> impl IntoView {
    let row = move |one: Displaced| {
        let (fate, why) = (in_words(&one), Refused::in_words(&one.refusals));
        let unmet = (!one.unmet.is_empty()).then(|| {
            let unmet = Refused::in_words(&one.unmet);
            view! { <p>{format!("They stay enrolled where a prerequisite is then no longer met: {unmet}")}</p> }
        });
        view! {
            <tr>
                <th scope="row">
                    <a href=Kind::Students
                        .record_path(one.student.id)>{one.student.name.to_string()}</a>
                </th>
                <td>{fate} <p class="muted">{why}</p> {unmet}</td>
            </tr>
        }
    };
    (!students.is_empty()).then(|| {
        view! {
            <h2>{title}</h2>
            <SimpleTable headers=[
                "Student",
                "What happens",
            ]>{students.into_iter().map(row).collect_view()}</SimpleTable>
        }
    })
}

fn fate_of_seat(Displaced { fate, place, refusals, ended_waits, .. }: &Displaced) -> String {
    let ended = ended_waits.iter().map(|wait| format!(" Leaves the waitlist for {}.", wait.name));
    let ended = String::from_iter(ended);
    match fate {
        Fate::Moved if refusals.is_empty() => format!("Will be in {place}.{ended}"),
        Fate::Moved => format!("Will be in {place}, by your override.{ended}"),
        Fate::Waits => format!("Is dropped, and goes to the head of the waitlist for {place}."),
        Fate::Dropped => "Is dropped from the course.".into(),
        Fate::Stays => "Has a grade, so the enrollment stays as it is.".into(),
    }
}

fn fate_of_wait(Displaced { fate, place, .. }: &Displaced) -> String {
    match fate {
        Fate::Moved => format!("Moves to the waitlist for {place}."),
        _ => "Is taken off this waitlist.".into(),
    }
}
