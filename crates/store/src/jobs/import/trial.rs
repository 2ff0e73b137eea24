//! What has to be known of a whole file before its first row is planned: the courses that its
//! prerequisites may name, whether its column of sections names any, and which rows belong together.

use std::sync::Arc;

use registrar_domain::{Catalogue, Enrollment, ImportOptions, Kind, Shape, Value, Values};
use registrar_sheets::{Entry, Reading, short};

use super::{
    choices::SheetQuestions, chunks_of, names::Names, roster::Siblings, wordings::Wordings,
};
use crate::{
    Result,
    database::Connection,
    queries::{prerequisites, read::lookup, registration::sections::CourseSections},
};

#[derive(Default)]
pub struct Trial {
    /// With the file's own courses, since one may need another further down.
    pub catalogue: Option<Catalogue>,
    pub wordings: Wordings,
    pub siblings: Siblings,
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
        let Shape { kind, college } = survey.shape();
        if kind == Kind::Courses && survey.has_requisites() {
            let catalogue = trial.catalogue.insert(prerequisites::catalogue(db, college).await?);
            trial.wordings = Wordings::of(catalogue, reading).await?;
        }
        let is_roster = kind == Kind::Enrollments;
        let Some(column) = survey.column_for(Enrollment::SECTION).filter(|_| is_roster) else {
            return Ok(trial);
        };
        if survey.column_for("id").is_some() && column.header == Enrollment::SECTION {
            return Ok(trial);
        }
        // Files had such a column before there were sections, so it is read only where there are some.
        if !survey.is_mapped(column)
            && let Some((row, text, why)) = unknown_section(db, reading, options).await?
        {
            let (header, text) = (&column.header, short(&text));
            let note = format!(
                "“{header}” was not read as the field Section, because none of its values fits: row {row} has “{text}” there. {why}"
            );
            trial.misfit = Some((column.index, note));
        } else {
            trial.siblings = Siblings::of(|| chunks_of(reading.clone())).await?;
        }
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

async fn unknown_section(
    db: &mut Connection,
    reading: &Arc<Reading>,
    options: &ImportOptions,
) -> Result<Misfit> {
    let (mut chunks, mut names) = (chunks_of(reading.clone()), Names::default());
    let (mut first, mut sections) = (None, CourseSections::default());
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
        sections.learn(db, &all).await?;
        for (row, values) in rows.into_iter().zip(&all) {
            let (course, code) = (values.of(Enrollment::COURSE), values.of(Enrollment::SECTION));
            if !sections.of(values).is_empty() {
                return Ok(None);
            }
            // A row whose course is wrong is a fault of its own.
            if (course.id().is_some() || course.is_empty())
                && let Err(why) = sections.find(values, code.as_str())
            {
                first.get_or_insert((row, code.to_string(), why));
            }
        }
    }
    Ok(first)
}
