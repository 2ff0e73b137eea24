//! What every control is given, and the controls for values that are typed.

use leptos::{
    either::{Either, EitherOf3},
    html,
    prelude::*,
};
use registrar_domain::{College, Date, Field, FieldType, TextStyle, Value, Values, section_links};

use super::calendar::WithCalendar;
use crate::{
    client::college::OurCollege,
    client::mirror::mirror,
    server_fns::notice::Notice,
    ui::{
        notice::Notices,
        widgets::{Options, textarea_content},
    },
};

#[derive(Clone, Copy)]
pub struct Control {
    pub field: &'static Field,
    /// The element's id. Its label is `{id}-label`, and what is said about it `{id}-remarks`.
    pub id: StoredValue<String>,
    pub value: Signal<Value>,
    pub set: Callback<Value>,
    pub invalid: Signal<bool>,
    /// See [`within`].
    pub within: Signal<String>,
}

/// The filters that a picker searches within: a section is looked for in its record's course and term.
pub fn within(values: &Values, key: &str) -> String {
    section_links::offered(values, key).to_string()
}

impl Control {
    fn text(self) -> Signal<String> {
        let college = OurCollege::here();
        Signal::derive(move || college.get().input(&self.value.read()))
    }

    fn type_in(self, text: String) {
        self.set.run(Value::text(text));
    }

    pub fn part(self, name: &str) -> String {
        format!("{}-{name}", self.id.read_value())
    }

    pub fn aria_invalid(self) -> impl Fn() -> Option<&'static str> + Copy {
        move || self.invalid.get().then_some("true")
    }
}

/// A date that was typed before the college changed its order of dates still means the same day. What is
/// typed afterwards is read in the new order, so the user is told.
fn follow_date_order(control: Control) {
    let (college, notices) = (OurCollege::here(), Notices::here());
    Effect::new(move |before: Option<&'static College>| {
        let now = college.get();
        let Some(before) = before.filter(|before| before.date_order != now.date_order) else {
            return now;
        };
        let pattern = Date::pattern(now.date_order);
        let words =
            format!("The order of dates has been changed. Type them as {pattern} from now on.");
        notices.show(Notice::new(words, None));
        if let Value::Text(typed) = control.value.get_untracked()
            && let Ok(meant) = before.parse(control.field, &typed)
        {
            control.set.run(meant);
        }
        now
    });
}

/// The control for any field that does not link to records.
#[component]
pub fn TypedInput(control: Control) -> impl IntoView {
    let field = control.field;
    match offered(OurCollege::here().now(), field) {
        Some(choices) => EitherOf3::A(view! { <Select control choices /> }),
        None if field.style() == Some(TextStyle::Long) => {
            EitherOf3::B(view! { <TextArea control /> })
        }
        None => EitherOf3::C(view! { <TextInput control name=field.key offers_calendar=true /> }),
    }
}

/// All that a field can hold, each with its label, if that is a list.
pub fn offered(college: &College, field: &Field) -> Option<Vec<(String, String)>> {
    let (scale, same) = (&college.grading.scale, |text: String| (text.clone(), text));
    Some(match field.ty {
        FieldType::Grade if scale.range.is_none() => {
            scale.grades().map(String::from).map(same).collect()
        }
        FieldType::YesNo => [true, false].map(|yes| same(Value::YesNo(yes).to_string())).into(),
        FieldType::Choice(all) => {
            all.iter().map(|one| (one.text.into(), one.label.into())).collect()
        }
        _ => return None,
    })
}

/// For a cell whose edit began with a letter: the choices come up as it is typed.
#[component]
pub fn SuggestingInput(control: Control) -> impl IntoView {
    let choices = offered(OurCollege::here().now(), control.field)
        .filter(|_| control.field.ty != FieldType::Grade);
    let labels = choices.into_iter().flatten().map(|(_, label)| (label, String::new()));
    view! {
        <TextInput control />
        <datalist id=control.part("list")>
            <Options pairs=labels />
        </datalist>
    }
}

#[component]
pub fn TextInput(
    control: Control,
    /// Its name in a post without JavaScript.
    #[prop(into, optional)]
    name: String,
    /// Puts a calendar beside it, if the field is a date.
    #[prop(optional)]
    offers_calendar: bool,
) -> impl IntoView {
    let (field, text, typed) = (control.field, control.text(), move |text| control.type_in(text));
    let (college, is_dated) =
        (OurCollege::here(), matches!(field.ty, FieldType::Date | FieldType::Moment));
    let time = if field.ty == FieldType::Moment { " HH:MM" } else { "" };
    let pattern =
        move || is_dated.then(|| format!("{}{time}", Date::pattern(college.get().date_order)));
    // The browser's own inputs lose what is typed. That for numbers throws away `$1,234.56`, and that
    // for email rewrites an international domain. That for dates gives 31 April as a blank, and goes
    // by the browser's order rather than the college's.
    let (kind, mode) = match field.style() {
        Some(TextStyle::Phone) => ("tel", None),
        Some(TextStyle::Email) => ("text", Some("email")),
        _ => ("text", (field.is_number() && field.ty != FieldType::Number).then_some("decimal")),
    };
    let input = NodeRef::<html::Input>::new();
    mirror(input, text, typed);
    if is_dated {
        follow_date_order(control);
    }
    let has_calendar = offers_calendar && is_dated;
    let input = view! {
        <input
            type=kind
            inputmode=mode
            placeholder=pattern
            list=matches!(field.ty, FieldType::Choice(_) | FieldType::YesNo)
                .then(|| control.part("list"))
            id=control.id.get_value()
            name=name
            aria-labelledby=control.part("label")
            aria-label=field.label
            value=text.get_untracked()
            node_ref=input
            class:number=field.is_number()
            spellcheck="false"
            aria-required=field.required.then_some("true")
            aria-invalid=control.aria_invalid()
            aria-describedby=control.part("remarks")
            on:input=move |event| typed(event_target_value(&event))
        />
    };
    if has_calendar {
        Either::Left(view! {
            <WithCalendar text on_pick=Callback::new(typed)>
                {input}
            </WithCalendar>
        })
    } else {
        Either::Right(input)
    }
}

#[component]
fn TextArea(control: Control) -> impl IntoView {
    let (text, typed) = (control.text(), move |text| control.type_in(text));
    let area = NodeRef::<html::Textarea>::new();
    mirror(area, text, typed);
    view! {
        <textarea
            id=control.id.get_value()
            name=control.field.key
            rows="4"
            node_ref=area
            aria-labelledby=control.part("label")
            aria-invalid=control.aria_invalid()
            aria-describedby=control.part("remarks")
            inner_html=textarea_content(&text.get_untracked())
            on:input=move |event| typed(event_target_value(&event))
        ></textarea>
    }
}

#[component]
fn Select(control: Control, mut choices: Vec<(String, String)>) -> impl IntoView {
    let (field, text, chosen) = (control.field, control.text(), move |text| control.type_in(text));
    let (select, first) = (NodeRef::<html::Select>::new(), text.get_untracked());
    mirror(select, text, chosen);
    if !field.filled_in || first.is_empty() {
        choices.insert(
            0,
            (String::new(), if field.ty == FieldType::Grade { "No grade" } else { "—" }.into()),
        );
    }
    // What is no longer among the choices must not turn into the first of them.
    if choices.iter().all(|(value, _)| *value != first) {
        choices.push((first.clone(), first.clone()));
    }
    view! {
        <select
            id=control.id.get_value()
            name=field.key
            node_ref=select
            aria-labelledby=control.part("label")
            aria-invalid=control.aria_invalid()
            aria-describedby=control.part("remarks")
            on:change=move |event| chosen(event_target_value(&event))
        >
            <Options pairs=choices selected=first />
        </select>
    }
}
