//! All that the rules look at, other than seats and waits.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
};

use chrono::{Datelike, NaiveDate};
use registrar_domain::{Id, Kind, Record};

use super::{Pick, credits, link};

/// With the credits that each takes, which are so few that one grade changes a student's level.
pub const CLASS_LEVELS: [(&str, i64); 3] = [("Freshman", 0), ("Junior", 3), ("Senior", 6)];

pub struct Catalogue {
    pub records: BTreeMap<(Kind, Id), Record>,
    pub sections: BTreeMap<Id, Section>,
}

pub struct Section {
    pub id: Id,
    pub course: Id,
    pub term: Id,
    pub component: String,
    pub goes_with: Vec<Id>,
    pub capacity: usize,
    pub cross_list: String,
    pub cross_list_capacity: usize,
    pub needs_consent: bool,
    pub is_cancelled: bool,
    /// Every hour of the calendar in which it meets.
    pub hours: BTreeSet<(NaiveDate, u8)>,
}

fn text(record: &Record, key: &str) -> String {
    record.values.of(key).to_input()
}

/// A section's own value, or else its term's.
fn inherited(section: &Record, own: &str, term: &Record, terms: &str) -> String {
    Some(text(section, own)).filter(|own| !own.is_empty()).unwrap_or_else(|| text(term, terms))
}

/// Every moment of the game is either long past, or in the 30th century.
fn is_ahead(moment: &str) -> bool {
    moment.starts_with("29")
}

impl Section {
    fn new(record: &Record, term: &Record) -> Self {
        let limit = |key| text(record, key).parse().unwrap_or(usize::MAX);
        let [first, last]: [NaiveDate; 2] = ["start_date", "end_date"]
            .map(|key| inherited(record, key, term, key).parse().unwrap());
        let mut hours = BTreeSet::new();
        // Each is like `M 09:00-11:00`, and may go on with `on 2998-02-05`.
        for meeting in text(record, "meetings").split_terminator("; ") {
            let weekday = "MTWRFSU".find(&meeting[..1]).unwrap();
            let is_held =
                |day: &NaiveDate| day.weekday().num_days_from_monday() as usize == weekday;
            let days = match meeting.split_once(" on ") {
                Some((_, day)) => vec![day.parse().unwrap()],
                None => first.iter_days().take_while(|day| *day <= last).filter(is_held).collect(),
            };
            let [from, until]: [u8; 2] = [2, 8].map(|at| meeting[at..at + 2].parse().unwrap());
            hours.extend(days.into_iter().flat_map(|day| (from..until).map(move |at| (day, at))));
        }
        Self {
            id: record.id,
            course: link(record, "course"),
            term: term.id,
            component: text(record, "component"),
            goes_with: record.values.of("goes_with").ids(),
            capacity: limit("capacity"),
            cross_list: text(record, "cross_list"),
            cross_list_capacity: limit("cross_list_capacity"),
            needs_consent: text(record, "needs_consent") == "Yes",
            is_cancelled: text(record, "cancelled") == "Yes",
            hours,
        }
    }

    pub fn is_main(&self) -> bool {
        self.component == "main"
    }
}

impl Catalogue {
    pub fn new(records: BTreeMap<(Kind, Id), Record>) -> Self {
        let sections = records.values().filter(|record| record.kind == Kind::Sections);
        let section = |record: &Record| {
            (record.id, Section::new(record, &records[&(Kind::Terms, link(record, "term"))]))
        };
        Self { sections: sections.map(section).collect(), records }
    }

    pub fn all(&self, kind: Kind) -> impl Iterator<Item = &Record> {
        self.records.values().filter(move |record| record.kind == kind)
    }

    pub fn text(&self, kind: Kind, id: Id, key: &str) -> String {
        text(&self.records[&(kind, id)], key)
    }

    pub fn credits(&self, kind: Kind, id: Id, key: &str) -> Option<i64> {
        credits(&self.records[&(kind, id)], key)
    }

    pub fn credit_range(&self, course: Id) -> RangeInclusive<i64> {
        let least = self.credits(Kind::Courses, course, "credits").unwrap();
        least..=self.credits(Kind::Courses, course, "max_credits").unwrap_or(least)
    }

    pub fn is_repeatable(&self, course: Id) -> bool {
        self.text(Kind::Courses, course, "repeatable") == "Yes"
    }

    /// The sections of its course in its term, itself among them.
    pub fn siblings(&self, section: Id) -> impl Iterator<Item = &Section> + Clone {
        let Section { course, term, .. } = self.sections[&section];
        self.sections.values().filter(move |other| (other.course, other.term) == (course, term))
    }

    /// Whether it can be an enrollment's section.
    pub fn stands_alone(&self, section: Id) -> bool {
        self.sections[&section].is_main() || !self.siblings(section).any(Section::is_main)
    }

    /// For each component that is offered with `main`, the sections to choose from.
    pub fn offered_with(&self, main: Id) -> Vec<Vec<Id>> {
        let of = |component: &str| {
            let offered = self.siblings(main).filter(|part| {
                self.sections[&main].is_main()
                    && part.component == component
                    && !part.is_cancelled
                    && (part.goes_with.is_empty() || part.goes_with.contains(&main))
            });
            Some(Vec::from_iter(offered.map(|part| part.id))).filter(|ids| !ids.is_empty())
        };
        ["lab", "discussion"].into_iter().filter_map(of).collect()
    }

    /// Every whole combination that has this main section.
    pub fn combinations(&self, main: Id) -> Vec<Pick> {
        let mut picks = Vec::from_iter(self.stands_alone(main).then(|| Pick::new(main, [])));
        for choices in self.offered_with(main) {
            let longer = |pick: Pick| choices.iter().map(move |id| pick.replacing(None, Some(*id)));
            picks = picks.into_iter().flat_map(longer).collect();
        }
        picks
    }

    pub fn is_whole(&self, pick: &Pick) -> bool {
        self.combinations(pick.main).contains(pick)
    }

    /// The sections that meet together with it, itself among them, and how many they hold together.
    pub fn group(&self, section: Id) -> (Vec<Id>, usize) {
        let own = &self.sections[&section];
        if own.cross_list.is_empty() {
            return (vec![section], usize::MAX);
        }
        let is_listed =
            |other: &&Section| (other.term, &other.cross_list) == (own.term, &own.cross_list);
        let group = self.sections.values().filter(is_listed);
        let capacity = group.clone().map(|other| other.cross_list_capacity).min().unwrap();
        (group.map(|other| other.id).collect(), capacity)
    }

    pub fn permit(&self, student: Id, section: Id) -> Option<&Record> {
        self.all(Kind::Permits)
            .find(|permit| (link(permit, "student"), link(permit, "section")) == (student, section))
    }

    pub fn permits(&self, student: Id, section: Id, tick: &str) -> bool {
        self.permit(student, section).is_some_and(|permit| text(permit, tick) == "Yes")
    }

    /// The general model test holds the stored figure to the grades.
    pub fn has_earned(&self, student: Id, credits: i64) -> bool {
        self.credits(Kind::Students, student, "credits_earned").unwrap_or(0) >= credits * 100
    }

    pub fn has_reached(&self, student: Id, level: &str) -> bool {
        self.has_earned(student, CLASS_LEVELS.iter().find(|(name, _)| *name == level).unwrap().1)
    }

    fn deadline(&self, section: Id, own: &str, terms: &str) -> String {
        let term = &self.records[&(Kind::Terms, self.sections[&section].term)];
        inherited(&self.records[&(Kind::Sections, section)], own, term, terms)
    }

    pub fn has_closed(&self, section: Id) -> bool {
        !is_ahead(&self.deadline(section, "add_by", "registration_closes"))
    }

    /// Whether it has opened for all.
    pub fn has_opened(&self, section: Id) -> bool {
        !is_ahead(&self.text(Kind::Terms, self.sections[&section].term, "registration_opens"))
    }

    pub fn is_open_to(&self, student: Id, section: Id) -> bool {
        let early = self.text(Kind::Terms, self.sections[&section].term, "early_registration");
        let mut turns = early.split("; ").filter_map(|turn| turn.split_once(' '));
        let is_early =
            turns.any(|(level, from)| !is_ahead(from) && self.has_reached(student, level));
        !self.has_closed(section) && (self.has_opened(section) || is_early)
    }

    pub fn is_time_to_withdraw(&self, section: Id) -> bool {
        self.has_closed(section) && is_ahead(&self.deadline(section, "withdraw_by", "withdraw_by"))
    }
}
