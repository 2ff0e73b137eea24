//! Keeping a change of the grading scale or the class levels from leaving prerequisites that name nothing.

use registrar_domain::{College, Course, Scale, registration::Prerequisites, text::listed};

use crate::{Result, database::Connection, queries::prerequisites};

/// Each a setting's key, and why it cannot be changed so.
pub type Refusals = Vec<(&'static str, String)>;

/// Gives the refusals, and a warning if minimum marks would mean something else.
pub async fn review(
    db: &mut Connection,
    old: &College,
    new: &College,
) -> Result<(Refusals, Option<String>)> {
    let (before, after) = (&old.grading.scale, &new.grading.scale);
    if before == after && old.class_levels == new.class_levels {
        return Ok(Default::default());
    }
    let courses = prerequisites::courses(db).await?;
    let passes = |scale: &Scale, grade| scale.worth(grade).is_some_and(|worth| worth.earned);
    let without_grade = naming(&courses, |condition| {
        condition.least_grade().is_some_and(|grade| passes(before, grade) && !passes(after, grade))
    });
    let without_level = naming(&courses, |condition| {
        matches!(condition, Prerequisites::Standing(level)
            if old.class_levels.named(level).is_some() && new.class_levels.named(level).is_none())
    });
    let top = |scale: &Scale| scale.range.map(|range| range.most);
    let rescaled = naming(&courses, |condition| {
        let is_mark = |grade| before.grades().all(|symbol| symbol != grade);
        top(before) != top(after) && condition.least_grade().is_some_and(is_mark)
    });

    let refusals = [
        without_grade.map(|those| {
            ("grading_scale", format!("Some prerequisites name a minimum grade that would no longer pass: {those}. Keep it in the scale, or change them first."))
        }),
        without_level.map(|those| {
            ("class_levels", format!("Some prerequisites name a class level that would go: {those}. Keep it, or change them first."))
        }),
    ];
    let warning =
        rescaled.map(|those| format!("Minimum marks in prerequisites are not converted: {those}."));
    Ok((refusals.into_iter().flatten().collect(), warning))
}

/// The first courses that have such a condition, each with it: "CS 2 (CS 1 with C)".
fn naming(courses: &[Course], is_meant: impl Fn(&Prerequisites<String>) -> bool) -> Option<String> {
    let named = |course: &Course| {
        let needs: Prerequisites<String> = course.prerequisites.parse().ok()?;
        let condition = needs.conditions().into_iter().find(|one| is_meant(one))?;
        Some(format!("{} ({condition})", course.number))
    };
    let mut all = Vec::from_iter(courses.iter().filter_map(named));
    let more = all.split_off(all.len().min(10)).len();
    all.extend((more > 0).then(|| format!("{more} more")));
    (!all.is_empty()).then(|| listed(&all))
}
