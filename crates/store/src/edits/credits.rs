//! Giving planned enrollments their credits.

use std::collections::HashMap;

use registrar_domain::{Base, Course, Edit, Id, Kind, enrollment_credits};

use super::planned::Plan;
use crate::{
    Result,
    database::Connection,
    queries::{history::since, read},
};

/// What planning an edit forgets about it.
pub struct Sent {
    base: Option<Base>,
    insists_on_credits: bool,
}

impl Sent {
    pub fn of(edit: &Edit) -> Self {
        Self { base: edit.base, insists_on_credits: enrollment_credits::are_insisted_on(edit) }
    }
}

/// Blanks the credits of those that move to another course, unless somebody meant them.
pub async fn drop_old(db: &mut Connection, plan: &mut Plan, sent: &[Sent]) -> Result<()> {
    for (entry, sent) in plan.iter_mut().zip(sent) {
        if let (Ok(planned), Some(base)) = (entry, sent.base)
            && enrollment_credits::are_carried_over(&planned.pending())
        {
            let unseen = match planned.merged {
                true => since::edits(db, Kind::Enrollments, base).await?,
                false => Vec::new(),
            };
            enrollment_credits::keep_or_blank(
                &mut planned.pending(),
                sent.insists_on_credits,
                &unseen,
            );
        }
    }
    Ok(())
}

/// Fills in blank credits from the courses.
pub async fn copy_from_courses(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    let edits = plan.iter_mut().flatten().map(|planned| planned.pending());
    let (ids, mut blank): (Vec<Id>, Vec<_>) =
        edits.filter_map(|edit| Some((enrollment_credits::source(&edit)?, edit))).unzip();
    let courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    let courses: HashMap<Id, Course> =
        courses.iter().filter_map(Course::from_record).map(|one| (one.id, one)).collect();
    for (id, edit) in ids.iter().zip(&mut blank) {
        if let Some(course) = courses.get(id) {
            enrollment_credits::copy(edit, course);
        }
    }
    Ok(())
}
