//! Renewing the stored GPAs and credits that a write may have changed.

use std::collections::BTreeSet;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{Id, Kind};

use crate::{
    Result, database::schema::enrollments, mapping::chunk_size, queries::figures::Stale,
    transaction::Transaction,
};

pub async fn renew(tx: &mut Transaction) -> Result<()> {
    let (db, college) = (&mut *tx.db, tx.rules.college);
    let mut students = BTreeSet::new();
    for (kind, id) in std::mem::take(&mut tx.stale_gpas).0 {
        let theirs = enrollments::table.select(enrollments::student_id);
        let ids: Vec<i64> = match kind {
            Kind::Terms => theirs.filter(enrollments::term_id.eq(id.0)).load(db).await?,
            Kind::Courses => theirs.filter(enrollments::course_id.eq(id.0)).load(db).await?,
            _ => vec![id.0],
        };
        students.extend(ids.into_iter().map(Id));
    }
    for chunk in Vec::from_iter(students).chunks(chunk_size()) {
        Stale::among(db, college, chunk).await?.renew(db).await?;
    }
    Ok(())
}
