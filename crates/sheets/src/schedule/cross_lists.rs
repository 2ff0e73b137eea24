//! Which sections meet together. A file may give them a group's label, list the others, or only mark them.

use std::collections::{BTreeSet, HashMap, HashSet};

use registrar_domain::{
    Section, Value,
    registration::Meetings,
    text::{caseless, shortened},
};

use super::{
    draft::Draft,
    names::SectionName,
    tokens::{has_digit, is_among, words},
    wording::is_nothing,
};
use crate::{
    headers::{self, comparable},
    short,
    spare::is_course_number,
};

const MAX_LABEL_CHARS: usize = 120;
/// They say that a section is cross-listed, and not with what. PeopleSoft's C is for "combined".
const MARKS: &str =
    "y yes x c s true combined crosslisted cross-listed primary secondary parent child";

/// Gives each cross-listed section its label. `header` is that of the column that tells, if there is one.
pub fn label(sections: &mut [Draft], header: Option<&str>) {
    let is_of_labels =
        |word: &String| is_among("group grp id code label identifier xlst xlist", word);
    let has_labels = header.is_some_and(|header| {
        comparable(header) == "crosslist" || headers::words(header).iter().any(is_of_labels)
    });
    let texts = || {
        sections
            .iter()
            .filter_map(|section| section.cross_listing.as_deref())
            .filter(|text| !says_no(text))
    };
    let has_labels = has_labels && !texts().all(|text| is_among(MARKS, text));
    let index = Index::of(sections, has_labels);
    let mut groups = Groups::default();
    let labels = Vec::from_iter(sections.iter().map(|section| index.link(section, &mut groups)));
    let names = groups.labels();
    for (section, label) in sections.iter_mut().zip(labels) {
        let text = section.cross_listing.take();
        let label = label.or_else(|| names.get(&Member::of(section).key).cloned());
        let line = &mut section.line;
        if let Some(text) = text.as_ref().filter(|text| label.is_none() && !says_no(text)) {
            let said = format!(
                "It is not cross-listed, since “{}” names no section that it meets with.",
                short(text)
            );
            line.remarks.push(("cross-lists", said));
        }
        // Banner has a 0 for every section that is in no group.
        if label.is_none() && line.row.values.of(Section::CROSS_LIST_CAPACITY).count() == Some(0) {
            line.row.values.set(Section::CROSS_LIST_CAPACITY, Value::Empty);
        }
        if text.is_some() || label.is_some() {
            line.row.values.set(Section::CROSS_LIST, Value::text(label.unwrap_or_default()));
        }
    }
}

fn says_no(text: &str) -> bool {
    is_nothing(text) || is_among("n no false 0", text)
}

/// A section, whether or not the file has a row for it.
struct Member {
    key: String,
    /// Blank for what only ties sections together, such as a time and a room.
    name: String,
}

impl Member {
    fn of(section: &Draft) -> Self {
        Self::beside(section, section.text(Section::COURSE), section.text(Section::CODE))
    }

    /// In the term of `section`.
    fn beside(section: &Draft, course: &str, code: &str) -> Self {
        let key =
            format!("{}\n{}", course_key(section, course), caseless(code.trim_start_matches('0')));
        Self { key, name: format!("{course}-{code}") }
    }
}

fn course_key(section: &Draft, course: &str) -> String {
    format!("{}\n{}", caseless(section.text(Section::TERM)), comparable(course))
}

/// Its meetings without their rooms.
fn times(section: &Draft) -> String {
    let mut meetings = Meetings::stored(section.text(Section::MEETINGS)).unwrap_or_default();
    meetings.0.iter_mut().for_each(|meeting| meeting.room.clear());
    meetings.to_string()
}

/// The file's sections, in the ways in which others name them.
struct Index<'a> {
    has_labels: bool,
    courses: HashSet<String>,
    by_times: HashMap<(String, String), Vec<&'a Draft>>,
    by_reference: HashMap<(&'a str, &'a str), &'a Draft>,
}

impl<'a> Index<'a> {
    fn of(sections: &'a [Draft], has_labels: bool) -> Self {
        let mut index = Self {
            has_labels,
            courses: HashSet::new(),
            by_times: HashMap::new(),
            by_reference: HashMap::new(),
        };
        for section in sections {
            let course = course_key(section, section.text(Section::COURSE));
            index.by_times.entry((course.clone(), times(section))).or_default().push(section);
            index.courses.insert(course);
            if !has_labels && !section.reference.is_empty() {
                index
                    .by_reference
                    .insert((section.text(Section::TERM), &section.reference), section);
            }
        }
        index
    }

    /// Joins a section to those that it names, or gives the label that it has.
    fn link(&self, section: &Draft, groups: &mut Groups) -> Option<String> {
        let text = section.cross_listing.as_deref().filter(|text| !says_no(text));
        let is_capped = section.line.row.values.of(Section::CROSS_LIST_CAPACITY).count() > Some(0);
        let text = text.or(Some("").filter(|_| is_capped && section.cross_listing.is_none()))?;
        let list = text.replace(" and ", ",");
        let parts = list.split([',', ';', '/', '|', '\n']).map(str::trim);
        let named = Vec::from_iter(parts.filter_map(|part| self.named(section, part)));
        if named.is_empty() && self.has_labels && !text.is_empty() {
            return Some(text.replace('\n', " "));
        }
        let [term, meetings, instructors] =
            [Section::TERM, Section::MEETINGS, Section::INSTRUCTORS].map(|key| section.text(key));
        // Sections that are only marked belong together if they are in one place at one time.
        let is_placed =
            !meetings.is_empty() && (meetings != times(section) || !instructors.is_empty());
        let is_id = words(text).count() == 1 && has_digit(text) && text != "1";
        let tie = match named.is_empty() {
            true if is_id => Some(format!("\n{term}\n{text}\n{}", times(section))),
            true if is_placed => Some(format!("\n{term}\n{meetings}\n{instructors}")),
            _ => None,
        };
        for other in
            named.into_iter().flatten().chain(tie.map(|key| Member { key, name: String::new() }))
        {
            groups.join(Member::of(section), other);
        }
        None
    }

    /// `None` if a text names no section or course, and `Some(None)` if that course has none at the same time.
    fn named(&self, section: &Draft, text: &str) -> Option<Option<Member>> {
        if let Some(other) = self.by_reference.get(&(section.text(Section::TERM), text)) {
            return Some(Some(Member::of(other)));
        }
        // As in "Also ENV 210-1" and "Same as ENV 210".
        let is_lead = |word: &&str| {
            is_among(
                "also see same as with meets listed cross-listed crosslisted xlist",
                word.trim_end_matches(':'),
            )
        };
        let text = Vec::from_iter(text.split(' ').skip_while(is_lead)).join(" ");
        let SectionName { course, code, .. } = SectionName::read(text.trim_matches(['(', ')']))?;
        let key = course_key(section, &course);
        let is_in_file = self.courses.contains(&key);
        // `XL001`, `XL-001` and `Group 101` are labels.
        let is_course = is_course_number(&course)
            && course.contains(' ')
            && (text.contains(' ') || !self.has_labels);
        if !is_in_file && !is_course {
            return None;
        }
        let own_code = section.text(Section::CODE);
        if !code.is_empty() || !is_in_file {
            return Some(Some(Member::beside(
                section,
                &course,
                if code.is_empty() { own_code } else { code },
            )));
        }
        let at_once = self.by_times.get(&(key, times(section))).map_or(&[][..], Vec::as_slice);
        let meetings = section.text(Section::MEETINGS);
        let other = match at_once {
            [one] => Some(one),
            all => all.iter().find(|other| other.text(Section::CODE) == own_code).or_else(|| {
                all.iter()
                    .find(|other| !meetings.is_empty() && other.text(Section::MEETINGS) == meetings)
            }),
        };
        Some(other.map(|other| Member::of(other)))
    }
}

/// Members that have been joined, directly or through others.
#[derive(Default)]
struct Groups {
    places: HashMap<String, usize>,
    names: Vec<String>,
    /// For each member, another of its group. The one that has itself stands for the group.
    leaders: Vec<usize>,
}

impl Groups {
    fn place(&mut self, Member { key, name }: Member) -> usize {
        *self.places.entry(key).or_insert_with(|| {
            self.names.push(name);
            self.leaders.push(self.leaders.len());
            self.leaders.len() - 1
        })
    }

    fn leader(&mut self, mut at: usize) -> usize {
        while self.leaders[at] != at {
            self.leaders[at] = self.leaders[self.leaders[at]];
            at = self.leaders[at];
        }
        at
    }

    fn join(&mut self, one: Member, other: Member) {
        let [one, other] = [one, other].map(|member| {
            let at = self.place(member);
            self.leader(at)
        });
        self.leaders[one] = other;
    }

    /// By a member's key. A label lists its group in order, so that each department's file gives the same one.
    fn labels(mut self) -> HashMap<String, String> {
        let leaders = Vec::from_iter((0..self.leaders.len()).map(|at| self.leader(at)));
        let mut members: HashMap<usize, BTreeSet<&str>> = HashMap::new();
        for (leader, name) in leaders.iter().zip(&self.names).filter(|(_, name)| !name.is_empty()) {
            members.entry(*leader).or_default().insert(name);
        }
        let label = |names: BTreeSet<&str>| {
            shortened(&Vec::from_iter(names).join(" / "), MAX_LABEL_CHARS - 1)
        };
        let several = members.into_iter().filter(|(_, names)| names.len() > 1);
        let labels: HashMap<usize, String> =
            several.map(|(leader, names)| (leader, label(names))).collect();
        self.places
            .into_iter()
            .filter_map(|(key, at)| Some((key, labels.get(&leaders[at])?.clone())))
            .collect()
    }
}
