//! A change to a college's definition. Like an edit of a record, it says what it found and what it
//! leaves, so it cannot overwrite what it has not seen, and its opposite undoes it.

use super::{College, CustomField, settings};
use crate::{Kind, Params, Problems, text};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SettingsChange {
    /// By part of the definition. An empty text is the default, and of a custom field its erasure.
    pub values: Params,
    pub original: Params,
}

/// What a part of a definition is about.
pub enum Part<'a> {
    Setting(&'a str),
    Custom(Kind, &'a str),
    /// Whether this declared field is optional.
    Optional(Kind, &'a str),
}

impl<'a> Part<'a> {
    pub const OPTIONAL: &'static str = "optional";

    pub fn of(part: &'a str) -> Self {
        match part.split_once('.').and_then(|(kind, key)| Some((kind.parse().ok()?, key))) {
            Some((kind, key)) if super::is_custom(key) => Self::Custom(kind, key),
            Some((kind, key)) => Self::Optional(kind, key),
            None => Self::Setting(part),
        }
    }
}

impl SettingsChange {
    /// Gives each of these parts a text, in place of the one that it has in `college`.
    pub fn of<'a>(
        college: &'a College,
        parts: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Self {
        let values: Params = parts.into_iter().collect();
        let original = values.iter().map(|(part, _)| (part, college.definition.of(part))).collect();
        Self { values, original }
    }

    /// Adds a field, or changes the one with its key.
    pub fn of_field(college: &College, field: &CustomField) -> Self {
        Self::of(college, [(field.part().as_str(), field.written().as_str())])
    }

    /// Adds a field. Where one that was renamed has its key, it gets another.
    pub fn adding(college: &'static College, field: &CustomField) -> Self {
        let numbered = (2..).map(|number| format!("{}_{number}", field.key));
        let mut keys = [field.key.clone()].into_iter().chain(numbered);
        let key = keys.find(|key| college.shape(field.kind).custom(key).is_none());
        Self::of_field(college, &CustomField { key: key.unwrap_or_default(), ..field.clone() })
    }

    /// What takes it back. A field that it added is then removed, and keeps its values.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let before = |(part, text): (&str, &str)| match (Part::of(part), self.original.of(part)) {
            (Part::Custom(kind, key), "") => {
                CustomField { removed: true, ..CustomField::read(kind, key, text) }.written()
            }
            (_, original) => original.into(),
        };
        let texts: Vec<String> = self.values.iter().map(before).collect();
        let values = self.values.iter().zip(&texts).map(|((part, _), text)| (part, text.as_str()));
        Self { values: values.collect(), original: self.values.clone() }
    }

    pub fn erases(&self) -> bool {
        self.values
            .iter()
            .any(|(part, text)| matches!(Part::of(part), Part::Custom(..)) && text.is_empty())
    }

    /// Each part as it would be stored, less those that would stay as they are. Problems are by
    /// setting, or by what is wrong with a field: its `label`, `type`, `choices` and so on.
    pub fn checked(&self, college: &'static College) -> Result<Self, Problems> {
        let (mut problems, mut texts) = (Problems::new(), Vec::new());
        for (part, typed) in self.values.iter() {
            let (original, stored) = (self.original.of(part), college.definition.of(part));
            let named = |why: String| (part.to_owned(), why);
            let checked = match Part::of(part) {
                Part::Setting(key) => settings::check(key, typed).map_err(named),
                Part::Custom(kind, key) => {
                    let checked = super::checks::custom(college.shape(kind), key, typed);
                    checked.map_err(|(input, why)| (input.into(), why))
                }
                Part::Optional(kind, key) if kind.may_be_optional(key) => {
                    Ok(if typed.is_empty() { "" } else { Part::OPTIONAL }.into())
                }
                Part::Optional(kind, _) => Err(named(match kind.declared().may_be_optional {
                    [] => format!("No field of {kind} can be made optional."),
                    keys => format!("Of {kind}, only {} can be made optional.", text::listed(keys)),
                })),
            };
            match checked {
                Ok(text) if text == stored || text == original => {}
                _ if stored != original => problems.set(part.to_owned(), overtaken(college, part)),
                Ok(text) => texts.push((part, text)),
                Err((input, why)) => problems.set(input, why),
            }
        }
        let parts = texts.iter().map(|(part, text)| (*part, text.as_str()));
        if problems.is_empty() { Ok(Self::of(college, parts)) } else { Err(problems) }
    }

    /// The college after it, once it is checked. Parts keep their places.
    pub fn applied_to(&self, college: &College) -> &'static College {
        let before = &college.definition;
        let kept = before.iter().map(|(part, text)| (part, self.values.get(part).unwrap_or(text)));
        let added = self.values.iter().filter(|(part, _)| before.get(part).is_none());
        College::of(college.revision + 1, Params::from_iter(kept.chain(added)).keep_filled())
    }

    /// What it does, for the history.
    pub fn in_words(&self) -> String {
        let sentence = |(part, text): (&str, &str)| match Part::of(part) {
            Part::Setting("logo") => match (self.original.of(part), text) {
                ("", _) => "Added a logo.".into(),
                (_, "") => "Removed the logo.".into(),
                _ => "Changed the logo.".into(),
            },
            Part::Setting(key) => {
                let [old, new] =
                    [self.original.of(part), text].map(|text| settings::in_words(key, text));
                format!("Changed the {} from {old} to {new}.", key.replace('_', " "))
            }
            Part::Optional(kind, key) => {
                let now = if text.is_empty() { "required" } else { "optional" };
                format!("Made the {} of {kind} {now}.", key.replace('_', " "))
            }
            Part::Custom(kind, key) => {
                let [old, new] =
                    [self.original.of(part), text].map(|text| CustomField::read(kind, key, text));
                let (verb, label) = match (old.removed, new.removed) {
                    _ if text.is_empty() => ("Erased", old.label),
                    _ if old.label.is_empty() => ("Added", new.label),
                    (false, true) => ("Removed", new.label),
                    (true, false) => ("Brought back", new.label),
                    _ => ("Changed", new.label),
                };
                format!("{verb} the field “{label}” of {kind}.")
            }
        };
        Vec::from_iter(self.values.iter().map(sentence)).join(" ")
    }
}

fn overtaken(college: &College, part: &str) -> String {
    match Part::of(part) {
        Part::Setting("logo") => "Someone else has changed the logo meanwhile.".into(),
        Part::Setting(key) => {
            let now = settings::in_words(key, college.definition.of(part));
            format!("Someone else has changed this to {now} meanwhile.")
        }
        _ => "Someone else has changed this field meanwhile.".into(),
    }
}
