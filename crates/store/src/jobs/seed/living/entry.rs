//! How the living college's catalogue describes a course and its sections.

use chrono::Weekday;
use registrar_domain::Component;

#[derive(Clone, Copy)]
pub struct Entry {
    pub number: &'static str,
    pub title: &'static str,
    pub description: &'static str,
    pub credits: u8,
    pub max_credits: Option<u8>,
    pub is_repeatable: bool,
    pub prerequisites: &'static str,
    pub prerequisite_note: &'static str,
    /// The course whose room and instructor it has. That one names itself.
    pub cross_listed_with: Option<&'static str>,
    /// First given in the coming term, and to nobody by chance.
    pub is_new: bool,
    pub sections: &'static [Offering],
}

/// A section, in whichever term.
#[derive(Clone, Copy)]
pub struct Offering {
    pub code: &'static str,
    pub component: Component,
    /// Two different ones never overlap. Empty for a section that does not meet.
    pub hours: &'static str,
    pub capacity: usize,
    pub title: &'static str,
    /// The code of the only main section that it may be taken with.
    pub goes_with: Option<&'static str>,
    pub half: Option<Half>,
    /// A single meeting, which falls on this weekday in the middle of the term.
    pub once: Option<(Weekday, &'static str)>,
    pub needs_consent: bool,
    /// It was planned for the coming term only.
    pub is_cancelled: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Half {
    First,
    Second,
}

pub const fn course(number: &'static str, title: &'static str, credits: u8) -> Entry {
    Entry {
        number,
        title,
        description: "",
        credits,
        max_credits: None,
        is_repeatable: false,
        prerequisites: "",
        prerequisite_note: "",
        cross_listed_with: None,
        is_new: false,
        sections: &[],
    }
}

impl Entry {
    pub const fn about(self, description: &'static str) -> Self {
        Self { description, ..self }
    }

    pub const fn up_to(self, credits: u8) -> Self {
        Self { max_credits: Some(credits), ..self }
    }

    pub const fn repeatable(self) -> Self {
        Self { is_repeatable: true, ..self }
    }

    pub const fn needs(self, prerequisites: &'static str) -> Self {
        Self { prerequisites, ..self }
    }

    pub const fn advises(self, prerequisite_note: &'static str) -> Self {
        Self { prerequisite_note, ..self }
    }

    pub const fn cross_listed_with(self, number: &'static str) -> Self {
        Self { cross_listed_with: Some(number), ..self }
    }

    pub const fn newly_offered(self) -> Self {
        Self { is_new: true, ..self }
    }

    pub const fn given_as(self, sections: &'static [Offering]) -> Self {
        Self { sections, ..self }
    }

    /// The number of the course that it really is, under whichever listing.
    pub fn host(&self) -> &'static str {
        self.cross_listed_with.unwrap_or(self.number)
    }
}

pub const fn class(code: &'static str, hours: &'static str) -> Offering {
    Offering {
        code,
        component: Component::Main,
        hours,
        capacity: 32,
        title: "",
        goes_with: None,
        half: None,
        once: None,
        needs_consent: false,
        is_cancelled: false,
    }
}

pub const fn lab(code: &'static str, hours: &'static str) -> Offering {
    Offering { component: Component::Lab, capacity: 20, ..class(code, hours) }
}

pub const fn discussion(code: &'static str, hours: &'static str) -> Offering {
    Offering { component: Component::Discussion, ..lab(code, hours) }
}

impl Offering {
    pub const fn seats(self, capacity: usize) -> Self {
        Self { capacity, ..self }
    }

    pub const fn titled(self, title: &'static str) -> Self {
        Self { title, ..self }
    }

    pub const fn with(self, code: &'static str) -> Self {
        Self { goes_with: Some(code), ..self }
    }

    pub const fn during(self, half: Half) -> Self {
        Self { half: Some(half), ..self }
    }

    pub const fn and_once(self, weekday: Weekday, meeting: &'static str) -> Self {
        Self { once: Some((weekday, meeting)), ..self }
    }

    pub const fn by_consent(self) -> Self {
        Self { needs_consent: true, ..self }
    }

    pub const fn cancelled(self) -> Self {
        Self { is_cancelled: true, ..self }
    }

    pub fn clashes_with(&self, other: &Self) -> bool {
        let share_weeks = self.half.zip(other.half).is_none_or(|(own, theirs)| own == theirs);
        !self.hours.is_empty() && self.hours == other.hours && share_weeks
    }
}
