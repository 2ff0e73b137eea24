//! What a settings change would do to the stored records, and whether they allow it.

use diesel::{dsl::count_star, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    College, CustomField, Grade, Kind, Part, Problems, SettingsChange, Term, grouped,
    registration::EarlyRegistration,
    rescaling,
    text::{caseless, listed},
};

use super::{images, prerequisites, values};
use crate::{
    Result,
    database::{Connection, clock, schema::enrollments},
    mapping::{Condition, Select, Slot, table},
    queries::{
        gpas::{self, GpaCorrections},
        read,
    },
};

/// `effects` are what its author should agree to first.
#[derive(Default)]
pub struct Review {
    pub effects: Vec<String>,
    pub problems: Problems,
}

/// Whether records hold the field's values or keys in another way afterwards.
pub fn is_converted(old: &CustomField, new: &CustomField) -> bool {
    let texts =
        |field: &CustomField| Vec::from_iter(field.choices.iter().map(|names| names[0].clone()));
    let is_searched = new.to.is_none() && old.removed != new.removed;
    old.ty != new.ty || is_searched || !texts(new).starts_with(&texts(old))
}

pub async fn review(
    db: &mut Connection,
    settings_change: &SettingsChange,
    old: &'static College,
    new: &'static College,
) -> Result<Review> {
    let mut review = Review::default();
    for (part, text) in settings_change.values.iter() {
        match Part::of(part) {
            Part::Setting("time_zone") if !text.is_empty() && clock::zone_named(text).is_none() => {
                let why = "Enter a zone's name, like America/Chicago, Europe/Paris or UTC.";
                review.problems.set("time_zone", why.into());
            }
            Part::Setting("logo") if !text.is_empty() && !images::exists(db, text).await? => {
                let why = "No such image has been uploaded. Upload it in Settings, or give its file to --logo.";
                review.problems.set("logo", why.into());
            }
            Part::Optional(kind, key)
                if text.is_empty()
                    && let Some(field) = kind.field(key) =>
            {
                let blank = count(db, kind, Condition::IsNull(Slot::Value(field.key))).await?;
                if blank > 0 {
                    let why = format!(
                        "{} is blank for {}. Fill it in first.",
                        field.label,
                        kind.counted(blank)
                    );
                    review.problems.set(part.to_owned(), why);
                }
            }
            Part::Custom(kind, key) => review.field(db, kind, key, old, new).await?,
            _ => {}
        }
    }
    if old.class_levels != new.class_levels {
        review.class_levels(db, new).await?;
    }
    if old.grading != new.grading {
        review.grading(db, old, new).await?;
    }
    let (refusals, warning) = prerequisites::review(db, old, new).await?;
    for (key, why) in refusals {
        if !review.problems.has(key) {
            review.problems.set(key, why);
        }
    }
    review.effects.extend(warning);
    Ok(review)
}

/// A warning for each choice that takes a text which so far meant another.
fn reused_texts(old: &CustomField, new: &CustomField) -> Vec<String> {
    let warning = |names: &Vec<String>| {
        let is_text = |former: &String| caseless(former) == caseless(&names[0]);
        let other = old
            .choices
            .iter()
            .find(|one| one[1..].iter().any(is_text) && !names.contains(&one[0]))?;
        Some(format!(
            "So far “{}” has meant “{}”, whose former text it is. In old files, open forms and undos it will now mean this choice instead.",
            names[0], other[0]
        ))
    };
    new.choices.iter().filter_map(warning).collect()
}

pub async fn count(db: &mut Connection, kind: Kind, condition: Condition) -> Result<u64> {
    Ok(table(kind).select(Select::of([Slot::COUNT], [condition])).count(db).await?)
}

/// Each grade that is stored, and how often.
pub async fn grades(db: &mut Connection) -> Result<Vec<(Grade, i64)>> {
    let counts =
        enrollments::table.group_by(enrollments::grade).select((enrollments::grade, count_star()));
    let counts: Vec<(Option<String>, i64)> = counts.load(db).await?;
    let mut grades = Vec::from_iter(
        counts.into_iter().filter_map(|(grade, count)| Some((Grade::spelled(&grade?)?, count))),
    );
    grades.sort_unstable();
    Ok(grades)
}

impl Review {
    async fn field(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        key: &str,
        old: &'static College,
        new: &'static College,
    ) -> Result<()> {
        let (old, new) = (old.shape(kind), new.shape(kind));
        if let Some((before, after)) = old.custom(key).zip(new.custom(key)) {
            self.effects.extend(reused_texts(before, after));
        }
        match (old.custom(key), new.custom(key), old.any_field(key)) {
            (_, None, Some(field)) => {
                let holders = kind.counted(count(db, kind, values::is_filled(field)).await?);
                self.effects.push(format!(
                    "For “{}”, this erases its values in {holders} and in the history. It cannot be undone.",
                    field.label
                ));
            }
            (Some(before), Some(after), _)
                if before.removed == after.removed && is_converted(before, after) =>
            {
                let values::Conversion { all, rewritten, lost } =
                    values::convert(db, old, new, key, false).await?;
                if lost.0 > 0 {
                    let input = if before.ty == after.ty { "choices" } else { "type" };
                    let (holders, examples) = (kind.counted(lost.0), listed(&lost.1));
                    self.problems.set(
                        input,
                        format!("This would lose the value of {holders}, such as {examples}."),
                    );
                } else if all > 0 && before.ty != after.ty {
                    self.effects.push(format!(
                        "The type becomes “{}”, which keeps the value of {}.",
                        after.ty.label(),
                        kind.counted(all)
                    ));
                }
                self.effects.extend((rewritten.0 > 0).then(|| {
                    format!(
                        "For {} it is written anew, such as {}.",
                        kind.counted(rewritten.0),
                        listed(&rewritten.1)
                    )
                }));
            }
            _ => {}
        }
        Ok(())
    }

    /// Early registration would silently stop for a level that it names and that goes.
    async fn class_levels(&mut self, db: &mut Connection, new: &College) -> Result<()> {
        let early = Condition::IsNull(Slot::Value(Term::EARLY_REGISTRATION)).negated_if(true);
        for term in read::bare_where(db, Kind::Terms, early).await? {
            let text = term.values.of(Term::EARLY_REGISTRATION).as_str();
            let Ok(early) = text.parse::<EarlyRegistration>() else { continue };
            if let Some(level) = early.levels().find(|name| new.class_levels.named(name).is_none())
            {
                let why = format!(
                    "The early registration of {} names “{level}”. Keep that level, or change the term first.",
                    term.name()
                );
                self.problems.set("class_levels", why);
            }
        }
        Ok(())
    }

    async fn grading(&mut self, db: &mut Connection, old: &College, new: &College) -> Result<()> {
        let (scale, stored) = (&new.grading.scale, grades(db).await?);
        let outside = stored.iter().filter(|(grade, _)| scale.read(grade.text()) != Ok(*grade));
        let mut outside: Vec<String> = outside
            .map(|(grade, count)| format!("{grade} ({})", grouped(count.unsigned_abs())))
            .collect();
        if !outside.is_empty() {
            let more = outside.split_off(outside.len().min(20)).len();
            outside.extend((more > 0).then(|| format!("{more} more")));
            let why = format!(
                "These stored grades would fall outside the scale: {}. Keep them in it, with points that suit it, or change them first.",
                listed(&outside)
            );
            self.problems.set("grading_scale", why);
            return Ok(());
        }
        self.effects.extend(rescaling::warnings(&old.grading.scale, scale, &stored));
        if !stored.is_empty() {
            let (mut ids, mut moved) = (gpas::students_after(db, None).await?, 0);
            while !ids.is_empty() {
                moved += GpaCorrections::among(db, new, &ids).await?.wrong_gpas;
                ids = gpas::students_after(db, ids.last()).await?;
            }
            self.effects.push(format!("This moves the GPA of {}.", Kind::Students.counted(moved)));
        }
        Ok(())
    }
}
