//! A course's prerequisites: `CS 101 with C and (MATH 220 concurrently or consent)`.

mod background;
mod circles;
mod lapses;
mod spelling;

pub use background::{Background, Studied};
pub use lapses::{Lapse, LapseCheck, LapsedPrerequisite};
use serde::{Deserialize, Serialize};

use crate::{Credits, Grade};

/// `C` names a course. Needing all of none is needing nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Prerequisites<C> {
    Course(C),
    All(Vec<Self>),
    Any(Vec<Self>),
    /// A course that needs a grade of at least `least`, or may be taken in the same term, or both.
    Qualified {
        course: C,
        least: Option<Grade>,
        concurrently: bool,
    },
    /// The class level of this name, or a higher one.
    Standing(String),
    /// So many earned.
    Credits(Credits),
    /// A permit for the section.
    Consent,
}

impl<C> Default for Prerequisites<C> {
    fn default() -> Self {
        Self::All(Vec::new())
    }
}

impl<C> Prerequisites<C> {
    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::All(parts) if parts.is_empty())
    }

    /// Whether having some courses is enough, whatever their grades. The rules ask [`Self::lacking`].
    pub fn is_met(&self, has: &impl Fn(&C) -> bool) -> bool {
        self.holds(&|condition| condition.course().is_some_and(has))
    }

    pub fn courses(&self) -> Vec<&C> {
        self.conditions().into_iter().filter_map(Self::course).collect()
    }

    /// The courses that may be taken in the same term.
    pub fn concurrent_courses(&self) -> Vec<&C> {
        let conditions = self.conditions().into_iter();
        conditions.filter(|one| one.is_concurrent()).filter_map(Self::course).collect()
    }

    pub fn mentions_consent(&self) -> bool {
        self.conditions().into_iter().any(|one| matches!(one, Self::Consent))
    }

    /// All that "and" and "or" join.
    pub fn conditions(&self) -> Vec<&Self> {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().flat_map(Self::conditions).collect()
            }
            condition => vec![condition],
        }
    }

    /// With each course named anew, and without those that get no name.
    pub fn renamed<D>(&self, name: &impl Fn(&C) -> Option<D>) -> Prerequisites<D> {
        let each = |parts: &[Self]| parts.iter().map(|part| part.renamed(name)).collect();
        match self {
            Self::Course(course) => name(course).map(Prerequisites::Course).unwrap_or_default(),
            Self::All(parts) => Prerequisites::joined(true, each(parts)),
            Self::Any(parts) => Prerequisites::joined(false, each(parts)),
            Self::Qualified { course, least, concurrently } => name(course)
                .map(|course| Prerequisites::qualified(course, *least, *concurrently))
                .unwrap_or_default(),
            Self::Standing(level) => Prerequisites::Standing(level.clone()),
            Self::Credits(least) => Prerequisites::Credits(*least),
            Self::Consent => Prerequisites::Consent,
        }
    }

    /// With each condition replaced by what `replace` makes of it.
    pub(crate) fn try_map<E>(
        &self,
        replace: &impl Fn(&Self) -> Result<Self, E>,
    ) -> Result<Self, E> {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                let parts = parts.iter().map(|part| part.try_map(replace));
                Ok(Self::joined(matches!(self, Self::All(_)), parts.collect::<Result<_, E>>()?))
            }
            condition => replace(condition),
        }
    }

    /// A plain course, if nothing qualifies it.
    pub(crate) fn qualified(course: C, least: Option<Grade>, concurrently: bool) -> Self {
        match (least, concurrently) {
            (None, false) => Self::Course(course),
            _ => Self::Qualified { course, least, concurrently },
        }
    }

    /// By "and" if `is_all`, and otherwise by "or".
    pub(crate) fn joined(is_all: bool, parts: Vec<Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts.into_iter().filter(|part| !part.is_nothing()) {
            match (part, is_all) {
                (Self::All(inner), true) | (Self::Any(inner), false) => flat.extend(inner),
                (part, _) => flat.push(part),
            }
        }
        match flat.len() {
            0 | 1 => flat.pop().unwrap_or_default(),
            _ if is_all => Self::All(flat),
            _ => Self::Any(flat),
        }
    }

    fn holds(&self, is_met: &impl Fn(&Self) -> bool) -> bool {
        match self {
            Self::All(parts) => parts.iter().all(|part| part.holds(is_met)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(is_met)),
            condition => is_met(condition),
        }
    }

    /// The minimum grade of a single condition.
    pub fn least_grade(&self) -> Option<Grade> {
        if let Self::Qualified { least, .. } = self { *least } else { None }
    }

    /// The course of a single condition.
    pub(crate) fn course(&self) -> Option<&C> {
        match self {
            Self::Course(course) | Self::Qualified { course, .. } => Some(course),
            _ => None,
        }
    }

    pub(crate) fn is_concurrent(&self) -> bool {
        matches!(self, Self::Qualified { concurrently: true, .. })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_course_that_is_taken_out_leaves_the_others() {
        let read = |text: &str| text.parse::<Prerequisites<String>>().unwrap();
        let without_b =
            |text| read(text).renamed(&|number| Some(number.clone()).filter(|one| one != "B"));
        assert_eq!(without_b("A and (B or (C and D))"), read("A and C and D"));
        assert_eq!(without_b("A or B"), read("A"));
        assert_eq!(without_b("B with C and 30 credits"), read("30 credits"));
        assert!(without_b("B").is_nothing());
    }
}
