//! Gathering a student's enrollments for their transcript.

use registrar_domain::{Attempt, Error, Id, Kind, Record, Transcript, Value};

use crate::{
    Result, Store, boxed,
    mapping::{Condition, Slot},
    read,
};

impl Store {
    #[boxed]
    pub async fn transcript(&self, student: Id) -> Result<(Record, Transcript)> {
        self.actor.must(registrar_domain::Role::sees_everything)?;
        let mut db = self.borrow().await?;
        let record = read::by_ids(&mut db, Kind::Students.into(), &[student])
            .await?
            .remove(&student)
            .ok_or(Error::NotFound)?;
        let theirs = Condition::ids(Slot::Value("student"), &[student]);
        let mut enrollments = read::bare_where(&mut db, Kind::Enrollments, theirs).await?;
        read::complete(&mut db, Kind::Enrollments.into(), &mut enrollments).await?;
        let terms: Vec<Id> =
            enrollments.iter().filter_map(|enrollment| enrollment.values.of("term").id()).collect();
        let terms = read::by_ids(&mut db, Kind::Terms.into(), &terms).await?;

        let attempt = |Record { id, values, .. }: &Record| {
            let term = values.of("term").id().and_then(|id| terms.get(&id));
            let Value::Credits(credits) = *values.of("credits") else { return None };
            Some(Attempt {
                id: *id,
                course: values.of("course").links().first()?.clone(),
                term: term
                    .and_then(|term| Some((term.link(), term.values.of("start_date").date()?))),
                credits,
                grade: if let Value::Grade(grade) = values.of("grade") {
                    Some(*grade)
                } else {
                    None
                },
            })
        };
        Ok((record, Transcript::of(enrollments.iter().filter_map(attempt).collect())))
    }
}
