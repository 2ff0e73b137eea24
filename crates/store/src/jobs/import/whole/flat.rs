//! An office that keeps all in one sheet, a row for each grade. Where nothing else lists the students
//! or the courses, that sheet is read again for each. So is a schedule, for the courses that are new.

use registrar_domain::{College, Kind, Section};
use registrar_sheets::{Guidance, Survey};

use super::{
    decisions::{Decisions, ReadAs},
    report::SheetReport,
    sampled::Sheet,
};
use crate::Counts;

/// A kind, and what each of the grades' columns is to it. It needs the first, and one of the next two.
type Part = (Kind, [(&'static str, &'static str); 5]);

const PARTS: [Part; 2] = [
    (
        Kind::Students,
        [
            ("student", "number"),
            ("name", "name"),
            ("last_name", "last_name"),
            ("first_name", "first_name"),
            ("email", "email"),
        ],
    ),
    (
        Kind::Courses,
        [
            ("course", "number"),
            ("course_title", "title"),
            ("", ""),
            ("credits", "credits"),
            ("subject", "subject"),
        ],
    ),
];

/// The further readings. Each sheet learns which of its columns those take.
pub fn read_again(
    sheets: &mut [Sheet],
    decisions: &Decisions,
    college: &'static College,
    stored: &Counts,
) -> Vec<Sheet> {
    let (count, mut further) = (sheets.len(), Vec::new());
    let is_listed = |kind| sheets.iter().any(|sheet| sheet.report.kind == Some(kind));
    let lacking = Vec::from_iter(
        PARTS
            .iter()
            .zip(1..)
            .filter(|((kind, _), _)| !is_listed(*kind) && decisions.only.is_none()),
    );
    let survey = |sheet: &Sheet, kind| {
        sheet.survey(college.shape(kind), college.shape(kind), Guidance::default()).ok()
    };
    for sheet in sheets.iter_mut().filter(|_| !lacking.is_empty()) {
        let is_schedule = sheet.offerings.is_some();
        let own = sheet.report.kind.filter(|kind| is_schedule || *kind == Kind::Enrollments);
        let is_wanted =
            |kind| if is_schedule { kind == Kind::Courses } else { stored.of(kind) == 0 };
        let wanted = Vec::from_iter(lacking.iter().filter(|((kind, _), _)| is_wanted(*kind)));
        let own = own.filter(|_| !wanted.is_empty());
        let Some(grades) = own.and_then(|kind| survey(sheet, kind)) else { continue };
        for ((kind, keys), nth) in wanted {
            let Some(mut again) = reading(sheet, &grades, *kind, keys, nth * count, decisions)
            else {
                continue;
            };
            let columns = again
                .report
                .kind
                .and_then(|kind| survey(&again, kind))
                .map(|survey| survey.columns)
                .unwrap_or_default();
            sheet.elsewhere.extend(
                columns.iter().filter(|column| column.key.is_some()).map(|column| column.index),
            );
            sheet.elsewhere.extend(again.decided.freed.keys());
            if *kind == Kind::Courses && own == Some(Kind::Enrollments) {
                let teachers = columns
                    .iter()
                    .filter(|column| registrar_sheets::names_instructors(&column.header));
                sheet.elsewhere.extend(teachers.map(|column| column.index));
            }
            sheet.gives_courses = is_schedule && again.report.kind.is_some();
            // A cell is corrected for every reading.
            sheet.decided.corrections.extend(std::mem::take(&mut again.decided.corrections));
            further.push(again);
        }
        let is_own = |again: &&mut Sheet| again.report.place % count == sheet.report.place;
        further
            .iter_mut()
            .filter(is_own)
            .for_each(|again| again.decided.corrections.clone_from(&sheet.decided.corrections));
    }
    further
}

fn reading(
    sheet: &Sheet,
    grades: &Survey,
    kind: Kind,
    keys: &[(&str, &str)],
    beyond: usize,
    decisions: &Decisions,
) -> Option<Sheet> {
    let has = |key: &str| grades.columns.iter().any(|column| column.key == Some(key));
    let mut keys = keys.to_vec();
    if sheet.offerings.is_none() && (!has(keys[0].0) || !has(keys[1].0) && !has(keys[2].0)) {
        return None;
    } else if !has(keys[0].0) {
        // A section's name may have its course in it.
        keys[0].0 = Some(Section::CODE).filter(|code| has(code))?;
    }
    let place = sheet.report.place + beyond;
    let own = decisions.sheets.get(&place).cloned().unwrap_or_default();
    let mut decided = sheet.decided.clone();
    // What the grades are read by means the same here, or nothing.
    let mapped = grades.columns.iter().filter_map(|column| {
        let key = column.key?;
        let key = keys.iter().find(|(of_grades, _)| *of_grades == key).map_or("", |(_, key)| key);
        Some((format!("#{}", column.index + 1), key.to_owned()))
    });
    let is_open = |(name, key): &(String, String)| {
        own.options.map.iter().all(|(other, its)| other != name && (its != key || key.is_empty()))
    };
    decided.options.map = mapped.filter(is_open).chain(own.options.map.clone()).collect();
    (decided.options.fixed, decided.freed, decided.corrections) =
        (own.options.fixed, own.freed, own.corrections);
    decided.layout.header_row = grades.header_row();
    let report = SheetReport {
        place,
        is_read_again: true,
        name: format!("{}, its {kind}", sheet.report.name),
        kind: Some(kind).filter(|_| own.read_as != ReadAs::Nothing),
        instead: "left out".into(),
        ..SheetReport::default()
    };
    Some(Sheet { decided, report, elsewhere: Vec::new(), ..sheet.clone() })
}
