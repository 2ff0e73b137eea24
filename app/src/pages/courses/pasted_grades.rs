//! Pasting grades into the gradebook: into a student's input, or into a box that needs no JavaScript.

use leptos::{ev::MouseEvent, html, prelude::*};
use registrar_domain::{Enrollment, Error, Id, Kind, Tracked, UnitOfWork, Value, text::listed};

use crate::{
    client::{dom::focus, mirror::mirror},
    editor::work::Work,
    server_fns::{
        banner::BannerText,
        gradebook::{Paste, PendingPaste, Placed, place_grades},
    },
    ui::{action::GuardedAction, widgets::textarea_content},
};

/// The student of each row.
pub fn roster(unit: &UnitOfWork) -> Vec<Id> {
    unit.rows.iter().map(|row| row.original.of(Enrollment::STUDENT).id().unwrap_or(Id(0))).collect()
}

/// Makes the grades input, as if typed, and says what became of them. `pasting` gets what is left to ask.
pub fn take(
    unit: &mut UnitOfWork,
    pasting: &mut PendingPaste,
    paste: Paste,
    placed: Result<Placed, Error>,
) -> BannerText {
    pasting.columns.clear();
    match placed {
        Ok(Placed::Grades(grades)) => {
            if pasting.text == paste.text {
                pasting.text.clear();
            }
            fill_in(unit, grades).unwrap_or_default().into()
        }
        Ok(Placed::WhichColumn(columns)) => {
            *pasting = PendingPaste { text: paste.text, columns };
            "Nothing is pasted yet. Choose the column that has the grades.".into()
        }
        Ok(Placed::Refused(why)) => format!("Nothing was pasted. {why}").into(),
        Err(cause) => BannerText::Failed {
            advice: format!("Nothing was pasted. {}", cause.advice("paste")),
            cause,
        },
    }
}

/// A grade such as W, I or AU says where a student stands, which a spreadsheet of results does not know.
fn is_standing(row: &Tracked) -> bool {
    let Value::Grade(grade) = row.original.of(Enrollment::GRADE) else { return false };
    let worth = row.shape().college.grading.scale.worth(*grade);
    worth.is_some_and(|worth| worth.points.is_none() && !worth.attempted)
}

fn fill_in(unit: &mut UnitOfWork, grades: Vec<(usize, String)>) -> Option<String> {
    let field = Kind::Enrollments.field("grade")?;
    let (mut count, mut kept, mut replaced) = (0, Vec::new(), Vec::new());
    for (at, typed) in grades {
        let Some(row) = unit.rows.get_mut(at) else { continue };
        let mut pasted = row.clone();
        pasted.set(field, Value::text(typed));
        pasted.check_field(field);
        let stored = row.original.of(field.key);
        if pasted.is_changed(field) && !stored.is_empty() {
            let whose = format!("{stored} for {}", row.original.of(Enrollment::STUDENT));
            if is_standing(row) {
                kept.push(whose);
                continue;
            }
            replaced.push(whose);
        }
        *row = pasted;
        count += 1;
    }
    let grades = if count == 1 { "grade" } else { "grades" };
    let mut said = format!("Pasted {count} {grades}. Nothing is saved yet.");
    if !kept.is_empty() {
        let stay = if kept.len() == 1 { "stays" } else { "stay" };
        said += &format!(" The {} {stay}: to change that, type over it.", listed(&kept));
    }
    if replaced.len() > MOST_NAMED {
        said += &format!(" Saving replaces {} earlier grades.", replaced.len());
    } else if !replaced.is_empty() {
        said += &format!(" Saving replaces the {}.", listed(&replaced));
    }
    Some(said)
}

const MOST_NAMED: usize = 10;

/// Makes pasted grades input. It takes its turn among the saves, so that one which follows at once has them.
pub fn place_action(work: Work, pasting: RwSignal<PendingPaste>) -> GuardedAction<Paste, ()> {
    GuardedAction::under(work.busy, move |paste: Paste| async move {
        let Some(students) = work.unit.try_with_untracked(roster) else { return };
        let placed = place_grades(students, paste.clone()).await.map_err(|failure| failure.0);
        let is_question = matches!(placed, Ok(Placed::WhichColumn(_)));
        let said =
            work.unit.try_update(|unit| pasting.try_update(|left| take(unit, left, paste, placed)));
        work.banner.try_set(said.flatten());
        if is_question {
            focus("button[name=column]");
        }
    })
}

#[component]
pub fn PasteBox(pasting: RwSignal<PendingPaste>, place: GuardedAction<Paste, ()>) -> impl IntoView {
    let area = NodeRef::<html::Textarea>::new();
    let typed = move |text| pasting.set(PendingPaste { text, columns: Vec::new() });
    mirror(area, Signal::derive(move || pasting.read().text.clone()), typed);
    let send = move |event: MouseEvent, column| {
        event.prevent_default();
        place.enqueue(Paste { text: pasting.get_untracked().text, start: 0, column })
    };
    let choice = move |(column, label): (usize, String)| {
        view! {
            <button name="column" value=column on:click=move |event| send(event, Some(column))>
                {label}
            </button>
        }
    };
    let text = pasting.get_untracked().text;
    view! {
        <div
            class="buttons"
            role="group"
            aria-label="The column that has the grades"
            hidden=move || pasting.read().columns.is_empty()
        >
            {move || pasting.get().columns.into_iter().map(choice).collect_view()}
        </div>
        <details class="override" open=!text.is_empty()>
            <summary>"Paste from a spreadsheet"</summary>
            <div class="field">
                <label for="pasted">
                    "Rows with a student's number, name or email, and a grade"
                </label>
                <textarea
                    id="pasted"
                    name="pasted"
                    rows="4"
                    spellcheck="false"
                    node_ref=area
                    inner_html=textarea_content(&text)
                    on:input=move |event| typed(event_target_value(&event))
                ></textarea>
                <div>
                    <button name="place" value="yes" on:click=move |event| send(event, None)>
                        "Fill in the grades"
                    </button>
                </div>
            </div>
        </details>
    }
}
