//! What a file leaves open.

use registrar_domain::FieldType;
use registrar_store::whole::{self, ImportChoices, Namesakes};

use crate::server_fns::import::{
    inputs::{Control, Fields, Input},
    posted::{APPLY_DROPS, DROPS_ASKED, IS_BLANK, MEANS, NAMESAKE},
    screen::{Namesake, Questions, ValueQuestion},
};

pub fn asked(fields: &mut Fields, asked: &whole::Questions, choices: &ImportChoices) -> Questions {
    let values = asked.values.iter().map(|question| value(fields, question)).collect();
    let mut ask_who = |name: &str, label: &str, answers: [&str; 3], chosen: Option<Namesakes>| {
        let values = ["", Namesakes::Same.as_str(), Namesakes::Others.as_str()];
        let input = Input::new(name, label, Control::select(values.into_iter().zip(answers)));
        fields.add(input, chosen.map_or("", Namesakes::as_str))
    };
    let all_namesakes = (!asked.namesakes.is_empty()).then(|| {
        let label = "Are they the same people, or others?";
        let answers = ["Choose…", "The same people", "Other people"];
        let input = ask_who("namesakes", label, answers, choices.namesakes);
        (asked.namesake_rows, input.under_its_label())
    });
    let namesakes = asked.namesakes.iter().map(|(name, question)| Namesake {
        name: name.clone(),
        given: question.given.clone(),
        stored: question.stored.clone(),
        who: ask_who(
            &format!("{NAMESAKE}{name}"),
            &format!("Who {name} is"),
            ["As above", "The same person", "Another person"],
            choices.namesakes_by_name.get(name).copied(),
        ),
    });
    let namesakes = namesakes.collect();
    let apply_drops = asked.may_have_drops.then(|| drops(fields, choices));
    Questions { values, namesakes, all_namesakes, apply_drops }
}

fn drops(fields: &mut Fields, choices: &ImportChoices) -> Input {
    let label = "Apply drops: free the seats of those who are marked dropped or withdrawn";
    fields.hide(DROPS_ASKED, "yes");
    let tick = Input::new(APPLY_DROPS, label, Control::checkbox());
    fields.add(tick, if choices.apply_drops { "on" } else { "" })
}

fn value(fields: &mut Fields, question: &whole::ValueQuestion) -> ValueQuestion {
    let whole::ValueQuestion { kind, key, column, written, rows, meant, .. } = question;
    let one_of = |labels: Vec<&str>| {
        let pairs = labels.into_iter().map(|label| (label, label));
        Control::select([("", "Choose…")].into_iter().chain(pairs))
    };
    let control = match kind.field(key).map(|field| field.ty) {
        Some(FieldType::Choice(all)) => one_of(all.iter().map(|one| one.label).collect()),
        // Of a college's own fields, only those of this type are asked about.
        Some(FieldType::YesNo) | None => one_of(vec!["Yes", "No"]),
        _ => Control::Text,
    };
    let label = format!("What does “{written}” mean in the column “{column}”?");
    let meaning = Input::new(format!("{MEANS}{key}:{written}"), label, control);
    let label = "The same as a blank cell";
    let is_blank = Input::new(format!("{IS_BLANK}{key}:{written}"), label, Control::checkbox());
    ValueQuestion {
        rows: *rows,
        meaning: fields.add(meaning, meant.as_deref().unwrap_or_default()),
        is_blank: fields.add(is_blank, if meant.as_deref() == Some("") { "on" } else { "" }),
    }
}
