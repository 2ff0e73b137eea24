//! The columns that are guessed to name sections or prerequisites. Files had such columns before there
//! were such fields, so one is read only if something that it names is there.

use std::sync::Arc;

use registrar_domain::{Catalogue, Enrollment, ImportOptions, Kind, Value, Values, text::caseless};
use registrar_sheets::{Entry, Reading, short};

use super::{choices::SheetQuestions, chunks_of, names::Names};
use crate::{
    Result,
    database::Connection,
    queries::{prerequisites, read::lookup, registration::sections},
};

#[derive(Default)]
pub struct Trial {
    /// With the file's own courses, since one may need another further down.
    pub catalogue: Option<Catalogue>,
    /// The index of a column that does not fit, and a note that says why.
    pub misfit: Option<(usize, String)>,
    pub asking: SheetQuestions,
}

impl Trial {
    pub async fn of(
        db: &mut Connection,
        reading: &Arc<Reading>,
        options: &ImportOptions,
    ) -> Result<Self> {
        let (survey, mut trial) = (&reading.survey, Self::default());
        let field = match survey.shape().kind {
            Kind::Courses => Kind::Courses.field(prerequisites::KEY),
            Kind::Enrollments => Kind::Enrollments.field("section"),
            _ => None,
        };
        let Some((field, column)) =
            field.and_then(|field| Some((field, survey.column_for(field.key)?)))
        else {
            return Ok(trial);
        };
        let is_exported = survey.column_for("id").is_some() && column.header == field.key;
        let is_guessed = !is_exported && !survey.is_mapped(column);
        let misfit = match field.key {
            prerequisites::KEY => {
                unknown_course(trial.catalogue.insert(prerequisites::catalogue(db).await?), reading)
                    .await?
            }
            _ if is_guessed => unknown_section(db, reading, options).await?,
            _ => None,
        };
        trial.misfit = misfit.filter(|_| is_guessed).map(|(row, text, why)| {
            let (header, text) = (&column.header, short(&text));
            (column.index, format!("“{header}” was not read as the field {}, because none of its values fits: row {row} has “{text}” there. {why}", field.label))
        });
        Ok(trial)
    }
}

/// The first row of a column in which nothing fits, its text, and what is wrong with that.
type Misfit = Option<(u64, String, String)>;

fn records(chunk: Vec<Entry>) -> impl Iterator<Item = (u64, Values)> {
    chunk.into_iter().filter_map(|entry| {
        if let Entry::Record(line) = entry { Some((line.row.row, line.row.values)) } else { None }
    })
}

async fn unknown_course(catalogue: &mut Catalogue, reading: &Arc<Reading>) -> Result<Misfit> {
    let (mut chunks, mut texts) = (chunks_of(reading.clone()), Vec::new());
    while let Some(chunk) = chunks.recv().await.transpose()? {
        for (row, values) in records(chunk) {
            let [number, text] =
                ["number", prerequisites::KEY].map(|key| values.of(key).to_string());
            catalogue.expect(&number);
            texts.extend((!text.is_empty()).then_some((row, number, text)));
        }
    }
    let (mut tried, mut first, mut understood) = (catalogue.clone(), None, Vec::new());
    for (row, number, text) in texts {
        match tried.understand(&text) {
            Ok(needs) => {
                tried.set(&number, &needs);
                understood.push((row, caseless(&number), text));
            }
            Err(why) => _ = first.get_or_insert((row, text, why)),
        }
    }
    let shut = tried.shut();
    if understood.iter().any(|(_, number, _)| !shut.contains(number)) {
        return Ok(None);
    }
    let circle = understood.into_iter().next();
    Ok(first.or(circle.map(|(row, _, text)| (row, text, "That leads in a circle.".into()))))
}

async fn unknown_section(
    db: &mut Connection,
    reading: &Arc<Reading>,
    options: &ImportOptions,
) -> Result<Misfit> {
    let (mut chunks, mut names) = (chunks_of(reading.clone()), Names::default());
    let mut first = None;
    let fixed: Values =
        options.fixed.iter().map(|(key, text)| (key.clone(), Value::text(text))).collect();
    while let Some(chunk) = chunks.recv().await.transpose()? {
        let coded = records(chunk).filter(|(_, values)| !values.of(Enrollment::SECTION).is_empty());
        let (rows, mut all): (Vec<u64>, Vec<Values>) =
            coded.map(|(row, values)| (row, fixed.with(&values))).unzip();
        let texts = |key| Vec::from_iter(all.iter().map(|values| values.of(key).as_str()));
        let courses = names.find(db, Kind::Courses, &texts("course")).await?;
        let terms = lookup::by_texts(db, Kind::Terms, &texts("term")).await?;
        for ((values, course), term) in all.iter_mut().zip(courses).zip(terms) {
            course
                .into_iter()
                .for_each(|known| values.set(Enrollment::COURSE, Value::Link(known.link)));
            term.into_iter().for_each(|link| values.set(Enrollment::TERM, Value::Link(link)));
        }
        let found = sections::by_codes(db, &all).await?.into_iter().zip(rows.into_iter().zip(&all));
        // A row whose course is wrong is a fault of its own.
        let found = found.filter(|(_, (_, values))| {
            values.of(Enrollment::COURSE).id().is_some() || values.of(Enrollment::COURSE).is_empty()
        });
        for (found, (row, values)) in found {
            match found {
                Some(Ok(_)) => return Ok(None),
                Some(Err(why)) => {
                    _ = first.get_or_insert((row, values.of(Enrollment::SECTION).to_string(), why))
                }
                None => {}
            }
        }
    }
    Ok(first)
}
