//! The value of one field, and a record's values by field key.

use std::{borrow::Cow, collections::BTreeMap, fmt};

use serde::{Deserialize, Serialize};

use crate::{Credits, Date, Gpa, Grade, Id, Link, Moment, Money, Number};

/// Whatever a person types arrives as `Text`; [`crate::Field::check`] gives it its real type.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Value {
    #[default]
    Empty,
    Text(String),
    Date(Date),
    Money(Money),
    Credits(Credits),
    Grade(Grade),
    Link(Link),
    /// At least one link, in the order of their ids. Made by [`Value::set`].
    Set(Vec<Link>),
    Number(Number),
    YesNo(bool),
    Gpa(Gpa),
    Count(i64),
    Moment(Moment),
}

impl Value {
    pub fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::Empty } else { Self::Text(text) }
    }

    pub fn link(id: Id) -> Self {
        Self::Link(Link::to(id))
    }

    pub fn set(links: impl IntoIterator<Item = Link>) -> Self {
        let mut links: Vec<Link> = links.into_iter().collect();
        links.sort_unstable_by_key(|link| link.id);
        links.dedup();
        if links.is_empty() { Self::Empty } else { Self::Set(links) }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::Empty
    }

    /// The text of a text value; of any other, nothing.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Text(text) => text,
            _ => "",
        }
    }

    pub fn date(&self) -> Option<Date> {
        if let Self::Date(date) = self { Some(*date) } else { None }
    }

    pub fn count(&self) -> Option<i64> {
        if let Self::Count(count) = self { Some(*count) } else { None }
    }

    pub fn credits(&self) -> Option<Credits> {
        if let Self::Credits(credits) = self { Some(*credits) } else { None }
    }

    pub fn grade(&self) -> Option<Grade> {
        if let Self::Grade(grade) = self { Some(*grade) } else { None }
    }

    pub fn moment(&self) -> Option<Moment> {
        if let Self::Moment(moment) = self { Some(*moment) } else { None }
    }

    pub fn is_yes(&self) -> bool {
        *self == Self::YesNo(true)
    }

    /// The records in a set.
    pub fn ids(&self) -> Vec<Id> {
        self.links().iter().map(|link| link.id).collect()
    }

    /// The record that a reference points at.
    pub fn id(&self) -> Option<Id> {
        self.links().first().map(|link| link.id)
    }

    pub fn links(&self) -> &[Link] {
        match self {
            Self::Link(link) => std::slice::from_ref(link),
            Self::Set(links) => links,
            _ => &[],
        }
    }

    pub fn links_mut(&mut self) -> &mut [Link] {
        match self {
            Self::Link(link) => std::slice::from_mut(link),
            Self::Set(links) => links,
            _ => &mut [],
        }
    }

    /// For use inside a sentence, where an empty value needs a word.
    pub fn in_words(&self) -> String {
        if self.is_empty() { "(empty)".into() } else { self.to_string() }
    }

    /// As [`Self::to_input`], for a file or a program, which may be in another time zone.
    pub fn to_exact(&self) -> String {
        self.moment().map_or_else(|| self.to_input(), Moment::rfc3339)
    }

    /// The value as a form holds it, which [`crate::Field::parse`] reads back. Links are ids.
    pub fn to_input(&self) -> String {
        match self {
            Self::Money(money) => money.plain(),
            Self::Link(_) | Self::Set(_) => {
                let ids: Vec<String> =
                    self.links().iter().map(|link| link.id.to_string()).collect();
                ids.join(",")
            }
            other => other.to_string(),
        }
    }
}

/// The value as people read it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Text(text) => f.write_str(text),
            Self::Date(date) => date.fmt(f),
            Self::Money(money) => money.fmt(f),
            Self::Credits(credits) => credits.fmt(f),
            Self::Grade(grade) => grade.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::YesNo(yes) => f.write_str(if *yes { "Yes" } else { "No" }),
            Self::Gpa(gpa) => gpa.fmt(f),
            Self::Count(count) => count.fmt(f),
            Self::Moment(moment) => moment.fmt(f),
            Self::Link(link) => link.name.fmt(f),
            Self::Set(links) => {
                let names: Vec<String> = links.iter().map(|link| link.name.to_string()).collect();
                f.write_str(&names.join("; "))
            }
        }
    }
}

/// Something for each of some fields. Keys borrow from the field declarations where they can.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ByField<T>(BTreeMap<Cow<'static, str>, T>);

pub type Values = ByField<Value>;

impl<T> ByField<T> {
    pub fn new() -> Self {
        Self(BTreeMap::new())
    }

    pub fn get(&self, key: &str) -> Option<&T> {
        self.0.get(key)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut T> {
        self.0.get_mut(key)
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    pub fn set(&mut self, key: impl Into<Cow<'static, str>>, value: T) {
        self.0.insert(key.into(), value);
    }

    pub fn remove(&mut self, key: &str) -> Option<T> {
        self.0.remove(key)
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&str, &T) -> bool) {
        self.0.retain(|key, value| keep(key, value));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        self.0.iter().map(|(key, value)| (key.as_ref(), value))
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (&str, &mut T)> {
        self.0.iter_mut().map(|(key, value)| (key.as_ref(), value))
    }
}

impl Values {
    /// A field's value. One that is not there is empty.
    pub fn of(&self, key: &str) -> &Value {
        self.get(key).unwrap_or(&Value::Empty)
    }

    /// These values with `changes` laid over them.
    #[must_use]
    pub fn with(&self, changes: &Self) -> Self {
        let mut all = self.clone();
        all.0.extend(changes.0.clone());
        all
    }

    /// What these values hold for the fields that `other` mentions.
    #[must_use]
    pub fn for_keys_of(&self, other: &Self) -> Self {
        other.0.keys().map(|key| (key.clone(), self.of(key).clone())).collect()
    }
}

impl<T> Default for ByField<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Into<Cow<'static, str>>, T> FromIterator<(K, T)> for ByField<T> {
    fn from_iter<I: IntoIterator<Item = (K, T)>>(pairs: I) -> Self {
        let mut all = Self::new();
        pairs.into_iter().for_each(|(key, value)| all.set(key, value));
        all
    }
}

impl<T, const N: usize> From<[(&'static str, T); N]> for ByField<T> {
    fn from(pairs: [(&'static str, T); N]) -> Self {
        pairs.into_iter().collect()
    }
}
