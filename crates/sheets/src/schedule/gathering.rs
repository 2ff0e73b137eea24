//! Finding the rows of each section, and what a course's sections show only side by side.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Section, Value,
    spreadsheet::{join_list, split_list},
    text::{caseless, is_digits},
};

use super::{
    components::component,
    draft::{Draft, IDENTITY},
    tokens::{is_among, words},
};
use crate::{Line, headers::comparable};

/// A term and a course, as rows write them.
fn offering(line: &Line) -> [String; 2] {
    [Section::TERM, Section::COURSE].map(|key| caseless(line.row.values.of(key).as_str()))
}

fn identity(draft: &Draft) -> [String; 3] {
    IDENTITY.map(|key| caseless(draft.text(key)))
}

/// Whether a row names no section of its own.
pub fn continues(draft: &Draft) -> bool {
    [draft.text(Section::COURSE), draft.text(Section::CODE), &draft.reference]
        .iter()
        .all(|text| text.is_empty())
}

/// A sheet may give a term and a course only in their first row.
pub fn inherit(draft: &mut Draft, above: &Line) {
    let own = &mut draft.line;
    if own.row.values.get(Section::COURSE).is_some_and(Value::is_empty) {
        own.row.values.set(Section::COURSE, above.row.values.of(Section::COURSE).clone());
        own.names.clone_from(&above.names);
        if own.row.values.get(Section::TERM).is_some_and(Value::is_empty) {
            own.row.values.set(Section::TERM, above.row.values.of(Section::TERM).clone());
        }
        own.notes.push("A section whose course is blank was given that of the row above.".into());
    }
}

/// Gives a code to each row that has none, or shares it with another CRN, as all of Banner's section 0 do.
/// One that has no CRN either gets a number, if it `may_number` them.
pub fn give_codes(drafts: &mut [Draft], may_number: bool) {
    // A further meeting may have only the CRN of its section.
    let mut codes = HashMap::new();
    for draft in drafts.iter_mut().filter(|draft| !draft.reference.is_empty()) {
        let own = draft.line.row.values.of(Section::CODE).clone();
        let first =
            codes.entry((offering(&draft.line), draft.reference.clone())).or_insert(own.clone());
        if own.is_empty() {
            draft.line.row.values.set(Section::CODE, first.clone());
        }
    }
    let mut references: HashMap<_, HashSet<String>> = HashMap::new();
    for draft in drafts.iter().filter(|draft| !draft.reference.is_empty() && !draft.is_exam) {
        references.entry(identity(draft)).or_default().insert(draft.reference.clone());
    }
    for draft in drafts.iter_mut().filter(|draft| !draft.reference.is_empty()) {
        let is_shared = references.get(&identity(draft)).is_some_and(|all| all.len() > 1);
        if is_shared || draft.text(Section::CODE).is_empty() {
            draft.line.row.values.set(Section::CODE, Value::text(&draft.reference));
            draft.line.notes.push(
                "Sections that have no code of their own got their CRN or class number as one."
                    .into(),
            );
        }
    }
    if may_number {
        number_the_rest(drafts);
    }
}

/// A row that lacks only the code of another may be one more of its meetings, so that is left to be a fault.
fn number_the_rest(drafts: &mut [Draft]) {
    let titled = |draft: &Draft| (offering(&draft.line), draft.course_title().map(comparable));
    let (coded, others): (Vec<_>, Vec<_>) =
        drafts.iter_mut().partition(|draft| !draft.text(Section::CODE).is_empty());
    let titles: HashSet<_> = coded.iter().map(|draft| titled(draft)).collect();
    let taken: HashSet<_> = coded
        .iter()
        .map(|draft| (offering(&draft.line), draft.text(Section::CODE).parse::<u32>().ok()))
        .collect();
    let mut counts = HashMap::new();
    for draft in others
        .into_iter()
        .filter(|draft| !continues(draft) && !draft.is_exam && !titles.contains(&titled(draft)))
    {
        let count: &mut u32 = counts.entry(offering(&draft.line)).or_default();
        *count += 1;
        while taken.contains(&(offering(&draft.line), Some(*count))) {
            *count += 1;
        }
        draft.line.row.values.set(Section::CODE, Value::Text(count.to_string()));
        draft.line.notes.push(
            "Each row that has no section code is a section, numbered from 1 in its course.".into(),
        );
    }
}

/// One draft for each section, and the numbers of the rows of examinations that belong to none.
pub fn joined(drafts: Vec<Draft>) -> (Vec<Draft>, Vec<u64>) {
    let (mut sections, mut places, mut last) = (Vec::<Draft>::new(), HashMap::new(), None);
    // An examination may stand above its section.
    let mut early = Vec::new();
    for draft in drafts {
        if draft.is_exam && !continues(&draft) && !places.contains_key(&identity(&draft)) {
            early.push((draft, last));
            continue;
        } else if !continues(&draft) {
            let has_code = !draft.text(Section::CODE).is_empty();
            last = Some(if has_code {
                *places.entry(identity(&draft)).or_insert(sections.len())
            } else {
                sections.len()
            });
        }
        match last.and_then(|at| sections.get_mut(at)) {
            Some(first) => first.join(draft),
            None => sections.push(draft),
        }
    }
    let mut stray = Vec::new();
    for (exam, above) in early {
        let is_of_course = |at: &usize| {
            exam.text(Section::CODE).is_empty()
                && offering(&sections[*at].line) == offering(&exam.line)
        };
        match places.get(&identity(&exam)).copied().or(above.filter(is_of_course)) {
            Some(at) => sections[at].join(exam),
            None => stray.push(exam.line.row.row),
        }
    }
    (sections, stray)
}

/// Where no column tells, "Circuits Lab" beside "Circuits" is a lab of that course.
pub fn find_labs(sections: &mut [Draft]) {
    let by_title = |section: &Draft| {
        let last = words(section.course_title()?).filter(|word| !is_digits(word)).last()?;
        component(last).filter(|_| is_among("lab laboratory recitation discussion", last))
    };
    let lectures =
        sections.iter().filter(|section| section.is_main() && by_title(section).is_none());
    let with_lectures: HashSet<_> = lectures.map(|section| offering(&section.line)).collect();
    for section in sections.iter_mut().filter(|section| section.text(Section::COMPONENT).is_empty())
    {
        if let Some(part) =
            by_title(section).filter(|_| with_lectures.contains(&offering(&section.line)))
        {
            section.line.row.values.set(Section::COMPONENT, Value::text(part.as_str()));
            section.line.notes.push(
                "Sections whose titles end in “Lab” or the like were read as labs and discussions."
                    .into(),
            );
            // Its title is not meant to be the course's.
            section.line.names.retain(|(key, _)| *key != Section::COURSE);
        }
    }
}

/// Where a course's main sections have different titles, those are topics.
pub fn find_topics(sections: &mut [Draft]) {
    let mut titles: HashMap<_, HashSet<String>> = HashMap::new();
    for section in sections.iter().filter(|section| section.is_main()) {
        titles
            .entry(offering(&section.line))
            .or_default()
            .extend(section.course_title().map(comparable));
    }
    for section in sections
        .iter_mut()
        .filter(|section| section.is_main() && section.text(Section::TITLE).is_empty())
    {
        if let Some(title) = section.course_title().map(Value::text)
            && titles[&offering(&section.line)].len() > 1
        {
            section.line.row.values.set(Section::TITLE, title);
            section.line.notes.push(
                "Where the sections of a course have different titles, each kept its own.".into(),
            );
        }
    }
}

/// A lab goes with the main sections that have its association. PeopleSoft's 9999 matches none, and so any.
pub fn pair_by_association(sections: &mut [Draft]) {
    let mut mains: HashMap<_, Vec<String>> = HashMap::new();
    for main in
        sections.iter().filter(|section| section.is_main() && !section.association.is_empty())
    {
        mains
            .entry((offering(&main.line), main.association.clone()))
            .or_default()
            .push(main.text(Section::CODE).into());
    }
    for lab in sections
        .iter_mut()
        .filter(|section| !section.is_main() && section.text(Section::GOES_WITH).is_empty())
    {
        if let Some(codes) = mains.get(&(offering(&lab.line), lab.association.clone())) {
            lab.line
                .row
                .values
                .set(Section::GOES_WITH, Value::text(join_list(codes.iter().map(String::as_str))));
        }
    }
}

/// Lists among a lab's names those of its main sections that the file has too, since they may not be stored yet.
pub fn name_mains(mut lines: Vec<&mut Line>) {
    let code = |line: &Line| caseless(line.row.values.of(Section::CODE).as_str());
    let all: HashSet<_> = lines.iter().map(|line| (offering(line), code(line))).collect();
    for line in &mut lines {
        for main in split_list(line.row.values.of(Section::GOES_WITH).as_str()) {
            if all.contains(&(offering(line), caseless(&main))) {
                line.names.push((Section::GOES_WITH, main));
            }
        }
    }
}
