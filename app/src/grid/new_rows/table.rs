//! New rows as inputs, with their keys and their faults.

use leptos::{
    ev,
    prelude::*,
    task::{spawn_local, tick},
};
use registrar_domain::{
    Field, FieldType, Problems, Tracked, Value, WriteKey, spreadsheet::takes_lines, text::lower,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::{
    NewRows, Spill, TYPED,
    saving::{blank, change, presets, save, spill},
};
use crate::{
    client::{
        clipboard::Pasted,
        dom::{focus, focus_now},
    },
    editor::{
        control::{Control, suggesting_input},
        picker::picker,
    },
    grid::{
        Grid,
        clipboard::date_remark,
        cursor::Cell,
        edits::{RESTORED, Status},
        ranges::range_text,
        undoing::Way,
    },
    server_fns::notice::Notice,
    ui::views::{CollectAny, keyed},
};

/// One new row: the key of its rows, and its place among them.
#[derive(Clone, Copy)]
struct Row {
    grid: Grid,
    key: StoredValue<WriteKey>,
    at: usize,
}

impl Row {
    fn select<T: Default + PartialEq + Send + Sync + 'static>(
        self,
        part: impl Fn(&NewRows, &Tracked) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| {
            let all = self.grid.new_rows.read();
            let rows = all
                .iter()
                .find(|rows| self.key.try_with_value(|key| *key == rows.unit.key) == Some(true));
            rows.and_then(|rows| Some(part(rows, rows.unit.rows.get(self.at)?))).unwrap_or_default()
        })
    }

    fn change(self, changing: impl FnOnce(&mut NewRows)) {
        self.key.try_get_value().and_then(|key| change(self.grid, &key, changing));
    }

    fn enter(self) {
        if save(self.grid, &self.key.get_value()) {
            self.move_on();
        }
    }

    /// To the next empty row, as soon as that is drawn and before another key can come.
    fn move_on(self) {
        let next = format!("#{} tfoot .new:not([inert]):last-child input", self.grid.id("table"));
        spawn_local(async move {
            tick().await;
            if !focus_now(&next) {
                focus(next);
            }
        });
    }
}

pub fn rows(grid: Grid) -> AnyView {
    let renew = move || {
        grid.new_rows.update(|all| {
            all.retain(|rows| rows.has_input() || rows.status == Status::Saving);
            if all.last().is_none_or(|last| last.status != Status::Idle) {
                all.push(blank(grid));
            }
        });
    };
    renew();
    let presets = Memo::new(move |_| presets(grid));
    Effect::watch(move || presets.get(), move |_, _, _| renew(), false);
    let each = move || {
        let count = |rows: &NewRows| rows.unit.rows.iter().filter(|row| row.base.is_none()).count();
        Vec::from_iter(
            grid.new_rows.read().iter().map(|rows| (rows.unit.key.0.clone(), count(rows))),
        )
    };
    let together = move |(key, count): (String, usize)| {
        let key = StoredValue::new(WriteKey(key));
        let rows = (0..count).map(|at| row(Row { grid, key, at }, count == 1)).collect_any();
        view! {
            {rows}
            {state(Row { grid, key, at: 0 }, count)}
        }
        .into_any()
    };
    keyed(each, |(key, count)| format!("{key} {count}"), together)
}

fn row(row @ Row { grid, at, .. }: Row, is_alone: bool) -> AnyView {
    let is_saving = row.select(|rows, _| rows.status == Status::Saving);
    let cell = move |field| cell(row, field, is_alone);
    let remove = (!is_alone).then(|| {
        view! {
            <button
                type="button"
                class="small quiet"
                tabindex="-1"
                on:click=move |_| row.change(|rows| drop(rows.unit.rows.remove(at)))
            >
                "Remove"
            </button>
        }
    });

    view! {
        <tr class="new" inert=move || is_saving.get()>
            <td class="select">"+"</td>
            {keyed(move || grid.columns.get(), |field| field.key.into(), cell)}
            <td class="row-actions">{remove}</td>
        </tr>
    }
    .into_any()
}

fn is_of(field: &Field, key: &str) -> bool {
    key == field.key
        || field.ty == FieldType::FullName && ["last_name", "first_name"].contains(&key)
}

fn in_words(problems: &Problems, is_meant: impl Fn(&str) -> bool) -> String {
    Vec::from_iter(problems.iter().filter(|(key, _)| is_meant(key)).map(|(_, why)| why.as_str()))
        .join(" ")
}

fn cell(row @ Row { grid, at, .. }: Row, field: &'static Field, is_alone: bool) -> AnyView {
    let value = row.select(|_, row| row.current.of(field.key).clone());
    let problem = row.select(|_, row| in_words(&row.problems, |key| is_of(field, key)));
    let set = move |input| {
        row.change(|rows| {
            let Some(row) = rows.unit.rows.get_mut(at) else { return };
            row.current.set(field.key, input);
            row.problems.retain(|key, _| !is_of(field, key));
        });
    };
    let control = Control {
        within: String::new().into(),
        field,
        id: StoredValue::new(format!("new-{}-{at}-{}", row.key.read_value().0, field.key)),
        value: value.into(),
        set: Callback::new(set),
        invalid: Signal::derive(move || !problem.read().is_empty()),
    };
    // What was pasted into a column that is worked out has to be in reach, to be taken out again.
    let is_typed = Memo::new(move |was: Option<&bool>| {
        was == Some(&true)
            || field.editable
            || field.ty == FieldType::FullName
            || *value.read() != Value::Empty
    });
    let input = move || {
        is_typed.get().then(|| {
            untrack(|| match field.target() {
                Some(kind) if is_alone && field.editable && !field.is_set() => {
                    picker(control, kind, false)
                }
                _ => suggesting_input(control),
            })
        })
    };
    let mark = |event| _ = event_target::<Element>(&event).set_attribute(TYPED, "");
    let column = move || grid.columns.read_untracked().iter().position(|other| *other == field);
    view! {
        <td
            on:keydown=move |event| _ = column().map(|at| on_key(row, at, &event))
            on:input=mark
            on:paste=move |event| _ = column().map(|at| on_paste(row, at, &event))
        >
            <span hidden id=control.part("label")>
                {format!("New {}: {}", grid.kind.singular(), lower(field.label))}
            </span>
            {input}
            <p class="problem" id=control.part("remarks")>
                {move || problem.get()}
            </p>
        </td>
    }
    .into_any()
}

fn on_key(row @ Row { grid, .. }: Row, column: usize, event: &ev::KeyboardEvent) -> Option<()> {
    let input: Element = event_target(event);
    let line = input.closest("tr").ok()??;
    let inputs = line.query_selector_all("input").ok()?;
    let is_last = inputs.get(inputs.length().checked_sub(1)?).is_some_and(|last| last == *input);
    let go = |next: fn(&Element) -> Option<Element>| {
        let other =
            std::iter::successors(next(&line), next).find(|other| other.class_name() == "new")?;
        let input = other.query_selector(&format!(":nth-child({}) input", column + 2)).ok()??;
        input.unchecked_into::<HtmlElement>().focus().ok()
    };
    let above = || {
        let id = grid.page.read_untracked().records.last()?.id;
        untrack(|| grid.go_to(Cell { id, column }, false));
        Some(())
    };
    let own = |test: fn(&NewRows) -> bool| {
        grid.new_rows
            .read_untracked()
            .iter()
            .any(|rows| rows.unit.key == *row.key.read_value() && test(rows))
    };
    let has_input = || own(|rows| rows.has_input() && rows.status == Status::Idle);
    // Where something was typed and deleted, Ctrl-Z is the input's own.
    let is_blank = || own(|rows| !rows.has_input()) && !input.has_attribute(TYPED);
    match event.key().as_str() {
        _ if event.is_composing() || event.key_code() == 229 || event.default_prevented() => {
            return None;
        }
        "Enter" => row.enter(),
        "z" | "Z" if (event.ctrl_key() || event.meta_key()) && is_blank() => {
            grid.take_back(if event.shift_key() { Way::Redo } else { Way::Undo })
        }
        "y" | "Y" if (event.ctrl_key() || event.meta_key()) && is_blank() => {
            grid.take_back(Way::Redo)
        }
        "Tab" if is_last && !event.shift_key() && has_input() => row.enter(),
        "ArrowDown" if !input.has_attribute("list") => go(Element::next_element_sibling)?,
        "ArrowUp" => go(Element::previous_element_sibling).or_else(above)?,
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

/// One cell's text is the input's own business.
fn on_paste(
    row @ Row { grid, key, at }: Row,
    column: usize,
    event: &ev::ClipboardEvent,
) -> Option<()> {
    let (pasted, fields) = (Pasted::of(event)?, grid.columns.read_untracked()[column..].to_vec());
    // An input would lose the line breaks of a long text.
    let has_lines = |cells: &Vec<Vec<String>>| {
        takes_lines(fields[0]) && cells.iter().flatten().any(|cell| cell.contains('\n'))
    };
    let cells =
        pasted.range(&fields, false).or_else(|| Some(pasted.cells(&fields)).filter(has_lines))?;
    event.prevent_default();
    let remark = date_remark(grid.college.now(), &cells, &fields);
    let text = range_text(cells, &fields);
    let columns = fields.iter().map(|field| field.key.to_owned()).collect();
    let (range, onto) =
        (Spill { records: Vec::new(), columns, selected: (1, 1), text }, (key.get_value(), at));
    // The row is the paste's from now on. What is typed or pasted next goes into another.
    let before = change(grid, &onto.0, |rows| std::mem::replace(&mut rows.status, Status::Saving))?;
    row.move_on();
    grid.busy.write_each(async move {
        match spill(grid, range, Some(onto.clone())).await {
            Ok(()) => remark.iter().for_each(|remark| grid.notices.remark(remark)),
            Err(why) => grid.notices.show(Notice::new(format!("Nothing was pasted. {why}"), None)),
        }
        change(grid, &onto.0, |rows| {
            if rows.status == Status::Saving {
                rows.status = before
            }
        });
    });
    Some(())
}

/// The line below rows that are not saved.
fn state(row @ Row { grid, .. }: Row, count: usize) -> AnyView {
    let said = row.select(move |rows, _| {
        let has_cell = |key: &str| grid.columns.read().iter().any(|field| is_of(field, key));
        let mut unseen =
            rows.unit.rows.iter().map(|row| in_words(&row.problems, |key| !has_cell(key)));
        let unseen = unseen
            .find(|why| !why.is_empty())
            .map(|why| format!(" {why} Its column is hidden: see Columns."));
        let above = Some(rows.unit.rows.len().saturating_sub(count)).filter(|above| *above > 0);
        let above = above.map(|above| {
            format!(" The same paste changes {} above.", grid.kind.counted(above as u64))
        });
        let why = match &rows.status {
            Status::Idle if rows.has_input() => "Not saved yet: press Enter.",
            Status::Invalid(why) | Status::Unsent(why) | Status::Conflict(why) => why,
            Status::Restored => RESTORED,
            _ => return None,
        };
        Some([Some(why.to_owned()), unseen, above].into_iter().flatten().collect::<String>())
    });
    let line = move |why: String| {
        view! {
            <tr class="state">
                <td colspan=move || grid.columns.read().len() + 2>
                    <div class="buttons">
                        <span role="status">{why}</span>
                        <button type="button" class="small primary" on:click=move |_| row.enter()>
                            {format!("Add {}", grid.kind.counted(count as u64))}
                        </button>
                        <button
                            type="button"
                            class="small"
                            on:click=move |_| row.change(|rows| rows.unit.rows.clear())
                        >
                            "Discard"
                        </button>
                    </div>
                </td>
            </tr>
        }
    };
    (move || said.get().map(line)).into_any()
}
