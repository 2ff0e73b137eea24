//! Students whom outside SQL has put into two sections of a course that is not repeatable.

use registrar_domain::Enrollment;

use crate::{
    Result,
    database::Connection,
    edits::unique::enrollments::{doubled, is_repeatable},
};

/// Only a person can tell which of the two should go.
pub async fn problems(db: &mut Connection) -> Result<Vec<String>> {
    let found = doubled(db, is_repeatable(false)).await?;
    let problems = found.iter().map(|one| {
        format!(
            "{} is there twice in the term {}. Drop one, give it a W, or make the course repeatable.",
            one.name(),
            one.values.of(Enrollment::TERM).in_words()
        )
    });
    Ok(problems.collect())
}
