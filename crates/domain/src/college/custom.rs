//! A field that a college has added to a kind.

use crate::{Alternative, Field, FieldType, Kind, OnDelete, Params, TextStyle};

/// No built-in field's key starts so.
const PREFIX: &str = "custom_";

#[derive(Clone, Debug, PartialEq)]
pub struct CustomField {
    pub kind: Kind,
    /// It stays when the label changes.
    pub key: String,
    pub label: String,
    pub ty: CustomType,
    /// Each choice's text, and then the ones that it had before.
    pub choices: Vec<Vec<String>>,
    /// What a link points at.
    pub to: Option<Kind>,
    pub required: bool,
    pub on_transcripts: bool,
    pub for_instructors: bool,
    /// Hidden, with its values kept.
    pub removed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CustomType {
    Text,
    LongText,
    Email,
    Phone,
    Number,
    Date,
    YesNo,
    Choice,
    Link,
}

impl CustomType {
    /// Each with its name in commands, and its label.
    pub const ALL: [(Self, &str, &str); 9] = [
        (Self::Text, "text", "Text"),
        (Self::LongText, "long_text", "Text of several lines"),
        (Self::Email, "email", "Email address"),
        (Self::Phone, "phone", "Phone number"),
        (Self::Number, "number", "Number"),
        (Self::Date, "date", "Date"),
        (Self::YesNo, "yes_no", "Yes or no"),
        (Self::Choice, "choice", "Choice from a list"),
        (Self::Link, "link", "Link to a record"),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|(_, own, _)| *own == name).map(|(ty, ..)| ty)
    }

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}

pub fn is_custom(key: &str) -> bool {
    key.starts_with(PREFIX)
}

/// A key as words in a sentence, where its label is not at hand.
pub(crate) fn key_in_words(key: &str) -> String {
    key.strip_prefix(PREFIX).unwrap_or(key).replace('_', " ")
}

impl CustomField {
    /// Short enough for the names of its columns to stay within PostgreSQL's 63 bytes.
    const MAX_KEY_BYTES: usize = 52;

    pub fn new(kind: Kind, label: &str, ty: CustomType) -> Self {
        let lower = crate::text::lower(&crate::text::clean(label));
        let words = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let key = format!("{PREFIX}{}", Vec::from_iter(words).join("_"));
        let key = &key[..key.floor_char_boundary(Self::MAX_KEY_BYTES)];
        Self { label: label.into(), ty, ..Self::read(kind, key, "") }
    }

    /// Whether `key` could be one that [`Self::new`] gave, with a number after it or not.
    pub(crate) fn is_key(key: &str) -> bool {
        is_custom(key)
            && (PREFIX.len() + 1..=Self::MAX_KEY_BYTES + 4).contains(&key.len())
            && key.chars().all(|c| c == '_' || c.is_alphanumeric() && !c.is_ascii_uppercase())
    }

    /// Its part of a college's definition.
    pub fn part(&self) -> String {
        format!("{}.{}", self.kind, self.key)
    }

    /// Reads what [`Self::written`] gave.
    pub fn read(kind: Kind, key: &str, text: &str) -> Self {
        let all = Params::parse(text);
        let is = |flag| all.get(flag).is_some();
        let choice = |names: &str| names.split('\n').map(String::from).collect();
        Self {
            kind,
            key: key.into(),
            label: all.of("label").into(),
            ty: CustomType::named(all.of("type")).unwrap_or(CustomType::Text),
            choices: all.all("choice").map(choice).collect(),
            to: all.of("to").parse().ok(),
            required: is("required"),
            on_transcripts: is("on_transcripts"),
            for_instructors: is("for_instructors"),
            removed: is("removed"),
        }
    }

    /// As a query string. This is a stored format.
    pub fn written(&self) -> String {
        let flag = |is_set| if is_set { "yes" } else { "" };
        let choices: Vec<String> = self.choices.iter().map(|names| names.join("\n")).collect();
        let pairs = [
            ("label", self.label.as_str()),
            ("type", self.ty.name()),
            ("to", self.to.map_or("", Kind::slug)),
            ("required", flag(self.required)),
            ("on_transcripts", flag(self.on_transcripts)),
            ("for_instructors", flag(self.for_instructors)),
            ("removed", flag(self.removed)),
        ];
        let choices = choices.iter().map(|names| ("choice", names.as_str()));
        Params::from_iter(pairs.into_iter().chain(choices)).keep_filled().to_string()
    }

    pub(super) fn field(&'static self) -> Field {
        let text = |max_chars, style| FieldType::Text { max_chars, style };
        let alternative = |names: &'static Vec<String>| {
            let (text, former) = names.split_first()?;
            let former = Vec::from_iter(former.iter().map(String::as_str)).leak();
            Some(Alternative { text, label: text, former })
        };
        let ty = match self.ty {
            CustomType::Text => text(250, TextStyle::Plain),
            CustomType::LongText => text(5_000, TextStyle::Long),
            CustomType::Email => text(254, TextStyle::Email),
            CustomType::Phone => text(50, TextStyle::Phone),
            CustomType::Number => FieldType::Number,
            CustomType::Date => FieldType::Date,
            CustomType::YesNo => FieldType::YesNo,
            CustomType::Choice => FieldType::Choice(
                Vec::from_iter(self.choices.iter().filter_map(alternative)).leak(),
            ),
            CustomType::Link => FieldType::Reference {
                to: self.to.unwrap_or(self.kind),
                on_delete: OnDelete::Clear,
            },
        };
        Field {
            required: self.required && !self.removed,
            searchable: matches!(ty, FieldType::Text { .. } | FieldType::Choice(_)),
            ..Field::new(&self.key, &self.label, ty)
        }
    }
}

impl Field {
    pub fn is_custom(&self) -> bool {
        is_custom(self.key)
    }
}
