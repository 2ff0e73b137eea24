//! One student's row of the gradebook, and the keys that move between rows.

use leptos::{ev::KeyboardEvent, prelude::*};
use registrar_domain::{Enrollment, Kind, Mark, Params, State, Tracked};

use crate::{
    client::dom::focus_now,
    editor::{control::TextInput, field::Remarks, field_state::FieldState, work::Work},
    ui::{action::GuardedAction, value},
};

/// What tells a row from the others: a withdrawal, the course that a cross-listed class is taken as, or
/// the section of a student who has the course twice.
fn remark(rows: &[Tracked], index: usize) -> Option<String> {
    let own = &rows.get(index)?.original;
    let alike = |key| rows.iter().filter(|row| row.original.of(key) == own.of(key)).count();
    let (course, section) = (own.of(Enrollment::COURSE), own.of(Enrollment::SECTION));
    let has_withdrawn =
        own.of(Enrollment::GRADE).grade().is_some_and(|grade| grade.is_withdrawal());
    let remarks = [
        (alike(Enrollment::COURSE) < rows.len()).then(|| course.to_string()),
        section
            .links()
            .first()
            .filter(|_| alike(Enrollment::STUDENT) > 1)
            .map(|link| format!("Section {}", link.name.given)),
        has_withdrawn.then(|| "Withdrew".into()),
    ];
    let remarks = Vec::from_iter(remarks.into_iter().flatten());
    (!remarks.is_empty()).then(|| remarks.join(" · "))
}

#[component]
pub fn GradeRow(work: Work, state: FieldState, save: GuardedAction<Params, ()>) -> impl IntoView {
    let (index, mark, control) = (state.row, state.mark(), state.control());
    // A draft that comes back brings the student whom it was typed for.
    let student = Memo::new(move |_| {
        work.unit.read().rows[index].original.of(Enrollment::STUDENT).links().first().cloned()
    });
    let name = move || {
        let (student, stored) =
            (student.get()?, work.unit.read_untracked().rows[index].as_stored()?);
        Some(value::linked(&stored, Kind::Students, &student, Default::default()))
    };
    let credits =
        work.unit.read_untracked().rows[index].original.of(Enrollment::CREDITS).to_string();
    let remark = remark(&work.unit.read_untracked().rows, index);
    let status = Memo::new(move |_| work.unit.read().rows[index].state());
    let key = move |event: KeyboardEvent| {
        if event.is_composing() || event_target::<web_sys::Element>(&event).tag_name() != "INPUT" {
            return;
        }
        match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
            ("Enter" | "s", true) => save.dispatch(Params::default()),
            ("Enter" | "ArrowDown", _) => {
                _ = focus_now(&format!("#grade-{}", index + 1)) || focus_now("#save-grades")
            }
            ("ArrowUp", _) => _ = focus_now(&format!("#grade-{}", index.saturating_sub(1))),
            ("Escape", _) => {
                state.update(|row, field| row.set(field, row.original.of(field.key).clone()))
            }
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <tr
            class:merged=move || matches!(*mark.read(), Some(Mark::Merged { .. }))
            class:changed=move || status.get() == State::Modified
            class:contested=move || matches!(*mark.read(), Some(Mark::Contested { .. }))
        >
            <th scope="row" id=control.part("label")>
                {name}
                {remark.map(|remark| view! { <p class="hint">{remark}</p> })}
            </th>
            <td class="number">{credits}</td>
            <td on:keydown=key on:focusout=move |_| state.update(Tracked::check_field)>
                <div class="grade">
                    <TextInput control name=state.id() />
                    <Remarks state />
                    <Show when=move || status.get() == State::Detached>
                        <p class="problem">
                            "No longer enrolled here. The next save leaves this out."
                        </p>
                    </Show>
                </div>
            </td>
        </tr>
    }
}
