//! Cancelling a section, after a preview of what becomes of each of its students.

use leptos::{html, prelude::*};
use registrar_domain::{
    Id, Kind, Params, WriteKey,
    registration::{CancellationPreview, Displaced, Fate, OVERRIDE, Refused},
};

use crate::{
    editor::overriding::ReasonInput,
    server_fns::{
        Failure,
        cancelling::{CancelAnswer, CancelOptions, cancel_section, open_cancelling},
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
    let move_to = Some(form.of(MOVE_TO)).filter(|id| !id.is_empty()).map(str::parse).transpose()?;
    let shown = form.get("cancel").map(|_| form.of("shown").into());
    let (key, reason) = (WriteKey(form.of("key").into()), form.of(OVERRIDE).into());
    cancel_section(form.of("id").parse()?, move_to, shown, key, reason).await
}

#[component]
pub fn CancelPage(id: Id) -> impl IntoView {
    let options = Resource::new(|| (), move |()| open_cancelling(id));
    let show = move |options: CancelOptions| {
        let section = Crumb(Kind::Sections.record_path(id), options.preview.section.clone());
        view! {
            <Heading title="Cancel section" crumbs=vec![Crumb::list(Kind::Sections), section] />
            <div class="content">
                <CancelForm id options />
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
fn CancelForm(id: Id, options: CancelOptions) -> impl IntoView {
    let CancelOptions { replacements, preview: first } = options;
    let action = GuardedAction::form(submit);
    let shown =
        Memo::new(move |before: Option<&(CancellationPreview, Option<String>)>| {
            match action.answer() {
                Some(CancelAnswer::Preview(preview, why)) => (preview, why),
                _ => (before.map_or(&first, |(preview, _)| preview).clone(), None),
            }
        });
    let preview_button = NodeRef::<html::Button>::new();
    let preview_now = move |_| _ = preview_button.get_untracked().map(|button| button.click());
    let has_choice = !replacements.is_empty();
    let none = (String::new(), "No other section: drop them".to_owned());
    let pairs = replacements.into_iter().map(|(id, label)| (id.to_string(), label)).chain([none]);
    let selected = action.typed(MOVE_TO);
    let choice = has_choice.then(|| {
        view! {
            <div class="move-to">
                <label class="field">
                    "Move the students to" <select name=MOVE_TO on:change=preview_now>
                        <Options pairs selected />
                    </select>
                </label>
                <button node_ref=preview_button>"Preview"</button>
            </div>
        }
    });
    let reason = action.typed(OVERRIDE);
    view! {
        <GuardedForm action keyed=true attr:class="confirmation cancelling">
            <Hidden name="id" value=id />
            {move || shown.get().1.map(|text| view! { <Alert text /> })}
            {choice}
            {move || view! { <Preview preview=shown.get().0 /> }}
            {has_choice.then(|| view! { <ReasonInput reason /> })}
            <div class="buttons">
                <button class="danger" name="cancel" value="yes" disabled=action.pending()>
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
        view! {
            <tr>
                <th scope="row">
                    <a href=Kind::Students
                        .record_path(one.student.id)>{one.student.name.to_string()}</a>
                </th>
                <td>{fate} <p class="muted">{why}</p></td>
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
