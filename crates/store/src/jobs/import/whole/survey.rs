//! The first look at the files, which needs no database: what each sheet holds, and what is in the
//! columns that are no field yet.

use std::{collections::BTreeMap, path::PathBuf, sync::Arc};

use registrar_domain::{
    College, DateOrder, ImportOptions, Kind, Params, Part, Reason, SettingsChange, is_custom,
};
use registrar_sheets::{Answers, Samples, SheetContent, contents_with};

use super::{
    decisions::{Decisions, ReadAs},
    flat,
    report::SheetReport,
    sampled::Sheet,
};
use crate::{Counts, Result, StoreError};

const MAX_SHEETS: usize = 200;

pub struct WorkbookSurvey {
    pub sheets: Vec<Sheet>,
    pub samples: BTreeMap<Kind, Samples>,
    /// What an export of everything would add to the college.
    pub definitions: Option<SettingsChange>,
    /// With those, if they are taken.
    pub college: &'static College,
    /// The order that some date can only have, if no other speaks against it.
    pub date_order: Option<DateOrder>,
    /// Whether it is an export of everything, as its sheet of settings and fields tells.
    pub is_export: bool,
}

/// What may be taken from a sheet of settings and fields.
#[derive(Clone, Copy)]
pub struct DefinitionsToTake {
    pub fields: bool,
    /// Settings give stored records their meaning, so only a college that has none takes another's.
    pub settings: bool,
}

impl WorkbookSurvey {
    /// It reads the files, so it blocks.
    pub fn at(
        files: &[(String, PathBuf)],
        decisions: &Decisions,
        answers: &Arc<Answers>,
        college: &'static College,
        taking: DefinitionsToTake,
        stored: &Counts,
    ) -> Result<Self> {
        let (mut sheets, mut parts, mut is_export) = (Vec::new(), Params::default(), false);
        for (file_name, file) in files {
            let title = file_name.rsplit_once('.').map_or(file_name.as_str(), |(title, _)| title);
            // A text file is one sheet, and takes the next place.
            let chosen = decisions.sheets.get(&sheets.len());
            let encoding = chosen
                .and_then(|sheet| sheet.layout.encoding.as_deref())
                .or(decisions.encoding.as_deref());
            let held = match decisions.only {
                Some(kind) => vec![(None, SheetContent::Records(kind))],
                None => contents_with(file, title, college, answers, encoding)
                    .map_err(|error| StoreError::bad_request(format!("{file_name}: {error}")))?,
            };
            for (tab, holds) in held {
                let mut decided = decisions.sheets.get(&sheets.len()).cloned().unwrap_or_default();
                let name = match &tab {
                    Some(tab) if files.len() == 1 => tab.clone(),
                    Some(tab) => format!("{tab} ({file_name})"),
                    None => file_name.clone(),
                };
                let (kind, instead) = match (decided.read_as, holds) {
                    (ReadAs::Records(kind), _) | (ReadAs::Guessed, SheetContent::Records(kind)) => {
                        (Some(kind), String::new())
                    }
                    (_, SheetContent::Nothing(why)) => (None, format!("left out: {why}")),
                    (ReadAs::Nothing, _) => (None, "left out".into()),
                    (_, SheetContent::Definitions(own)) => {
                        (parts, is_export) = (own, true);
                        (None, "the college's settings and fields".into())
                    }
                };
                decided.options = ImportOptions {
                    sheet: tab.or(decided.options.sheet),
                    date_order: decisions.date_order,
                    overwrite: decisions.overwrite,
                    ..decided.options
                };
                decided.layout.encoding = decided.layout.encoding.or(decisions.encoding.clone());
                let report = SheetReport {
                    place: sheets.len(),
                    name,
                    kind,
                    instead,
                    ..SheetReport::default()
                };
                sheets.push(Sheet {
                    file: file.clone(),
                    title: title.into(),
                    decided,
                    answers: answers.clone(),
                    spare: Vec::new(),
                    elsewhere: Vec::new(),
                    is_one_of_all: decisions.only.is_none(),
                    has_sections: true,
                    offerings: None,
                    gives_courses: false,
                    report,
                });
            }
            if sheets.len() > MAX_SHEETS {
                return Err(StoreError::bad_request(format!(
                    "One import takes at most {MAX_SHEETS} sheets."
                )));
            }
        }
        let definitions = definitions(college, parts, taking)?;
        let college = definitions
            .as_ref()
            .filter(|_| taking.fields)
            .map_or(college, |all| all.applied_to(college));
        let has_sections = stored.of(Kind::Sections) > 0
            || sheets.iter().any(|sheet| sheet.report.kind == Some(Kind::Sections));
        sheets.iter_mut().for_each(|sheet| sheet.has_sections = has_sections);
        for sheet in sheets.iter_mut().filter(|sheet| sheet.report.kind == Some(Kind::Sections)) {
            sheet.read_offerings(college.shape(Kind::Sections));
        }
        let again = flat::read_again(&mut sheets, decisions, college, stored);
        sheets.extend(again);
        let mut samples = BTreeMap::<Kind, Samples>::new();
        for sheet in &mut sheets {
            let Some(kind) = sheet.report.kind else { continue };
            let sampled = sheet.sample(college.shape(kind), samples.entry(kind).or_default());
            sheet.report.stopped = sampled.err().map(|error| error.0);
        }
        let orders = Vec::from_iter(samples.values().flat_map(Samples::date_orders));
        let date_order =
            orders.first().copied().filter(|first| orders.iter().all(|other| other == first));
        for sheet in &mut sheets {
            if let Some(samples) = sheet.report.kind.and_then(|kind| samples.get(&kind)) {
                sheet.settle(samples);
            }
        }
        Ok(Self { sheets, samples, definitions, college, date_order, is_export })
    }
}

/// What the college has set itself stays as it is.
fn definitions(
    college: &'static College,
    parts: Params,
    taking: DefinitionsToTake,
) -> Result<Option<SettingsChange>> {
    let is_open = |part: &str| match Part::of(part) {
        _ if college.definition.get(part).is_none() => taking.settings || part.contains('.'),
        // As after an undo.
        Part::Custom(kind, key) => {
            college.shape(kind).field(key).is_none() && taking.settings && is_custom(key)
        }
        _ => false,
    };
    let parts = parts.keep_filled().keep(is_open);
    let mut seen = std::collections::HashSet::new();
    let checked = SettingsChange::of(college, parts.iter().filter(|(part, _)| seen.insert(*part)))
        .checked(college);
    let checked = checked.map_err(|problems| {
        StoreError::bad_request(format!(
            "The workbook's settings and fields do not fit here. {}",
            Reason::Invalid(problems).in_words()
        ))
    })?;
    Ok(Some(checked).filter(|checked| checked.values.iter().next().is_some()))
}
