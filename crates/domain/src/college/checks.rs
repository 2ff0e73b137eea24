//! What a custom field may be, and may become.

use std::collections::HashSet;

use super::{CustomField, CustomType, Shape, settings::plain_text};
use crate::{GrantScope, Kind, Role, TextStyle, text::caseless};

const MAX_FIELDS: usize = 100;
const MAX_CHOICES: usize = 500;

/// The input at fault, and why.
type Problem = (&'static str, String);

/// The text to store for the field `key`, or none to erase it.
pub fn custom(shape: Shape, key: &str, text: &str) -> Result<String, Problem> {
    let before = shape.custom(key);
    if text.is_empty() {
        let is_removed = before.is_none_or(|before| before.removed);
        return if is_removed {
            Ok(String::new())
        } else {
            Err(("label", "Remove it first.".into()))
        };
    } else if before.is_none() && shape.custom_fields().len() >= MAX_FIELDS {
        let why =
            format!("A kind has at most {MAX_FIELDS} fields of its own, removed ones included.");
        return Err(("label", why));
    }
    let mut field = CustomField::read(shape.kind, key, text);
    field.label = label(shape, &field).map_err(|why| ("label", why))?;
    field.choices = choices(&field, before).map_err(|why| ("choices", why))?;
    field.to = field.to.filter(|_| field.ty == CustomType::Link);
    field.on_transcripts &= shape.kind == Kind::Students;
    let is_open = |kind| Role::Instructor.reach(kind) == Some(GrantScope::All);
    // The history has a link as an id, which in any other field would mean something else.
    let why = match field.to {
        None if field.ty == CustomType::Link => ("to", "Choose what it links to.".into()),
        to if before.is_some_and(|before| before.to != to) => (
            "type",
            "A field cannot become a link, stop being one, or link to another kind. Add a new field.".into(),
        ),
        Some(to) if !to.can_be_linked_to() => ("to", "Link to the student or the course instead.".into()),
        Some(to) if field.for_instructors && !is_open(to) => {
            ("for_instructors", format!("This would show instructors {to} that they may not see."))
        }
        _ => return Ok(field.written()),
    };
    Err(why)
}

fn label(shape: Shape, field: &CustomField) -> Result<String, String> {
    let label = plain_text(&field.label, 60, TextStyle::Plain)?;
    if !label.contains(char::is_alphanumeric) || !CustomField::is_key(&field.key) {
        return Err("Enter a label with a letter or a digit in it.".into());
    }
    let mut others = shape.all_fields().iter().filter(|other| {
        other.key != field.key && other.in_record && !shape.kind.shares_label(other)
    });
    let is_new = shape.custom(&field.key).is_none_or(|before| before.label != label);
    match others.find(|other| is_new && caseless(other.header()) == caseless(&label)) {
        None => Ok(label),
        Some(other) if shape.field(other.key).is_none() => {
            Err("A removed field has this label. Bring that one back, or erase it.".into())
        }
        Some(other) => {
            Err(format!("{} already have the field “{}”.", shape.kind.title(), other.label))
        }
    }
}

/// A choice keeps its former texts, so that old forms, files and undos still mean it.
fn choices(field: &CustomField, before: Option<&CustomField>) -> Result<Vec<Vec<String>>, String> {
    if field.ty != CustomType::Choice {
        return Ok(Vec::new());
    } else if !(1..=MAX_CHOICES).contains(&field.choices.len()) {
        return Err(format!("Give from 1 to {MAX_CHOICES} choices."));
    }
    let earlier = before.map_or(&[][..], |before| &before.choices);
    let (mut choices, mut taken) = (Vec::new(), HashSet::new());
    for names in &field.choices {
        let text = plain_text(&names[0], 120, TextStyle::Plain)?;
        let is_renamed = names.get(1).is_some_and(|was| earlier.iter().any(|one| one[0] == *was));
        if text.is_empty() {
            return Err("A choice needs a text.".into());
        } else if !taken.insert(caseless(&text)) {
            return Err(format!("“{text}” is there twice."));
        } else if is_renamed && earlier.iter().any(|one| one[0] == text && one[0] != names[1]) {
            return Err(format!(
                "“{text}” is another choice now. Rename that one first, and save."
            ));
        }
        // It is the choice that had this text or, as when a rename is undone, once had it.
        let was = if is_renamed { &names[1] } else { &text };
        let own = earlier.iter().find(|one| one[0] == *was);
        let is_kept = |one: &Vec<String>| field.choices.iter().any(|names| names.contains(&one[0]));
        let own = own.or_else(|| earlier.iter().find(|one| one.contains(was) && !is_kept(one)));
        choices.push([&[text][..], own.map_or(&[], Vec::as_slice)].concat());
    }
    for names in &mut choices {
        let former = names.split_off(1);
        names.extend(former.into_iter().filter(|name| taken.insert(caseless(name))).take(10));
    }
    Ok(choices)
}
