//! What a file leaves open, asked in its preview, and the answers that a post gives.

use leptos::prelude::*;
use registrar_domain::{FieldType, Params, grouped, text::caseless};
use registrar_store::{
    Upload,
    whole::{ImportChoices, Namesakes, Questions, ValueQuestion},
};

use super::{disputes::take_posted_sides, mapping::pairs};
use crate::ui::widgets::{options, simple_table};

/// An input's name goes on with a field's key, a colon, and the value that is asked about.
const MEANS: &str = "means:";
const IS_BLANK: &str = "blank:";
/// It goes on with a person's name.
const NAMESAKE: &str = "namesake:";

/// What a post answers, beside what was answered before.
pub fn posted_choices(upload: &Upload, form: &Params) -> ImportChoices {
    let mut choices = upload.choices.clone();
    for (name, answer) in form.iter() {
        if let Some(asked) = name.strip_prefix(MEANS)
            && let Some((key, written)) = asked.split_once(':')
        {
            let is_blank = form.get(&format!("{IS_BLANK}{asked}")).is_some();
            let meant = if is_blank { "" } else { answer.trim() };
            choices
                .meanings
                .retain(|(own, its, _)| own != key || caseless(its) != caseless(written));
            if is_blank || !meant.is_empty() {
                choices.meanings.push((key.into(), written.into(), meant.into()));
            }
        } else if let Some(person) = name.strip_prefix(NAMESAKE) {
            choices.namesakes_by_name.remove(person);
            choices.namesakes_by_name.extend(answer.parse().ok().map(|who| (person.into(), who)));
        } else if name == "namesakes" {
            choices.namesakes = answer.parse().ok();
        } else if name == "decimal_commas" {
            choices.has_decimal_commas = answer.parse().ok();
        }
    }
    choices.meanings.sort();
    take_posted_sides(&mut choices.merge, form);
    choices
}

#[component]
pub fn DecimalMarkChoice(has_commas: Option<bool>) -> impl IntoView {
    let marks = pairs(&[
        ("", "Tell from the values"),
        ("false", "Decimal point (1,234.5)"),
        ("true", "Decimal comma (1.234,5)"),
    ]);
    let marks = options(marks, &has_commas.map(|has| has.to_string()).unwrap_or_default());
    view! { <label class="field">"Numbers"<select name="decimal_commas">{marks}</select></label> }
}

/// Nothing, if there are no questions.
#[component]
pub fn FileQuestions(questions: Questions, choices: ImportChoices) -> impl IntoView {
    let are_open = !questions.values.is_empty() || !questions.namesakes.is_empty();
    are_open.then(|| {
        let values = (!questions.values.is_empty()).then(|| {
            let rows = questions.values.iter().map(value_row);
            simple_table(&["Question", "#Rows", "It means"], rows)
        });
        view! {
            <section class="stack" id="questions">
                <h2>"Questions about the file"</h2>
                {values}
                <NamesakeQuestions questions choices />
                <div class="buttons">
                    <button>"Use these answers"</button>
                </div>
            </section>
        }
    })
}

fn value_row(
    ValueQuestion { kind, key, column, written, rows, meant, .. }: &ValueQuestion,
) -> Vec<AnyView> {
    let question = format!("What does “{written}” mean in the column “{column}”?");
    let (name, label) = (format!("{MEANS}{key}:{written}"), question.clone());
    let answer = meant.clone().unwrap_or_default();
    let offered = match kind.field(key).map(|field| field.ty) {
        Some(FieldType::Choice(all)) => all.iter().map(|one| (one.label, one.label)).collect(),
        Some(FieldType::YesNo) => vec![("Yes", "Yes"), ("No", "No")],
        _ => Vec::new(),
    };
    let input = if offered.is_empty() {
        view! { <input type="text" name=name aria-label=label value=answer autocomplete="off" /> }
            .into_any()
    } else {
        let offered = options(pairs(&[&[("", "Choose…")], &offered[..]].concat()), &answer);
        view! {
            <select name=name aria-label=label>
                {offered}
            </select>
        }
        .into_any()
    };
    let (blank, is_blank) = (format!("{IS_BLANK}{key}:{written}"), meant.as_deref() == Some(""));
    let inputs = view! {
        <div class="buttons">
            {input} <label class="tick">
                <input type="checkbox" name=blank checked=is_blank />
                "The same as a blank cell"
            </label>
        </div>
    };
    vec![question.into_any(), grouped(*rows).into_any(), inputs.into_any()]
}

#[component]
fn NamesakeQuestions(questions: Questions, choices: ImportChoices) -> impl IntoView {
    let offered = |labels: [&str; 3], chosen: Option<Namesakes>| {
        let values = ["", Namesakes::Same.as_str(), Namesakes::Others.as_str()];
        let offered = pairs(&Vec::from_iter(values.into_iter().zip(labels)));
        options(offered, chosen.map_or("", Namesakes::as_str))
    };
    (!questions.namesakes.is_empty()).then(|| {
        let rows = questions.namesakes.into_iter().map(|(name, question)| {
            let chosen = choices.namesakes_by_name.get(&name).copied();
            let offered = offered(["As above", "The same person", "Another person"], chosen);
            let (input, label) = (format!("{NAMESAKE}{name}"), format!("Who {name} is"));
            let select = view! {
                <select name=input aria-label=label>
                    {offered}
                </select>
            };
            vec![
                name.into_any(),
                question.given.into_any(),
                question.stored.into_any(),
                select.into_any(),
            ]
        });
        let table = simple_table(&["Name", "In the file", "Already here", "This is"], rows);
        let question = match questions.namesake_rows {
            1 => "1 row has no number, and the name of someone who is already here.".into(),
            rows => format!(
                "{} rows have no number, and the names of people who are already here.",
                grouped(rows)
            ),
        };
        let all = offered(["Choose…", "The same people", "Other people"], choices.namesakes);
        view! {
            <p>{question}</p>
            <label class="field">
                "Are they the same people, or others?" <select name="namesakes">{all}</select>
            </label>
            <div class="chart-table log" tabindex="0">
                {table}
            </div>
        }
    })
}
