//! The college as it was before a batch that is being taken back, read from the change log.

use std::collections::{HashMap, HashSet};

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    BatchId, College, Enrollment, Grade, Id, Kind, Link, Record, Student, Term, Value, Values,
    Version,
    registration::{
        CourseTaken, Entrant, Precedent, Progress, Refused, Registrant, RegistrationSnapshot,
    },
};
use tokio::sync::OnceCell;

use super::snapshot::{self, SnapshotLoader};
use crate::{
    Result,
    database::{
        Connection,
        schema::{changes, enrollments},
    },
    mapping::{chunk_limit, chunk_size, log::decode, related},
    queries::{prerequisites::Links, read},
};

pub struct Past {
    batch: BatchId,
    /// Read at the first refusal, since most writes meet none.
    changed: OnceCell<Changed>,
}

/// What the batch and those after it have changed.
#[derive(Default)]
struct Changed {
    /// The values from before. `None` for a record that was not there.
    before: HashMap<(Kind, Id), Option<Values>>,
    /// By student: the enrollments that were deleted, or given to another.
    lost: HashMap<Id, Vec<Id>>,
}

impl Past {
    pub fn before(batch: BatchId) -> Self {
        Self { batch, changed: OnceCell::new() }
    }

    /// Takes out of the `refusals` of an enrollment those for rules that it had broken already.
    pub async fn excuse(
        &self,
        db: &mut Connection,
        loader: &SnapshotLoader,
        entrant: &Entrant,
        refusals: &mut Vec<Refused>,
    ) -> Result<()> {
        let (today, new) = (&loader.seating.snapshot, &entrant.enrollment);
        let Some(student) = loader.seating.students.get(&entrant.student) else { return Ok(()) };
        let changed =
            self.changed.get_or_try_init(|| Changed::since(db, loader.college, self.batch)).await?;
        let Some(then) = changed.student(db, loader, entrant.student).await? else {
            return Ok(());
        };
        let snapshot = changed.snapshot(db, today, &then, new, self.batch).await?;
        let Some(precedent) = Precedent::find(snapshot, then, new) else { return Ok(()) };
        let mut kept = Vec::new();
        for section in precedent.seats_to_claim(today, refusals) {
            if !changed.has_newcomer(db, &today.sharing_seats_with(section)).await? {
                kept.push(section);
            }
        }
        precedent.excuse(today, student, new, &kept, refusals);
        Ok(())
    }

    /// The enrollments of the loader's students that hold other seats than they did.
    pub async fn newcomers(
        &self,
        db: &mut Connection,
        loader: &SnapshotLoader,
    ) -> Result<HashSet<Id>> {
        let changed =
            self.changed.get_or_try_init(|| Changed::since(db, loader.college, self.batch)).await?;
        let all = loader.seating.students.values().flat_map(|student| &student.taken);
        let mut now: HashMap<_, _> = all.filter_map(|taken| Some((taken.id?, taken))).collect();
        now.retain(|id, _| changed.before.contains_key(&(Kind::Enrollments, *id)));
        let then = changed.records(db, Kind::Enrollments, now.keys().copied().collect()).await?;
        for old in then.iter().filter_map(Enrollment::from_record) {
            let seats = CourseTaken::new(&old, &loader.college.grading.scale);
            if now.get(&old.id).is_some_and(|taken| taken.seats().eq(seats.seats())) {
                now.remove(&old.id);
            }
        }
        Ok(now.into_keys().collect())
    }
}

impl Changed {
    async fn since(db: &mut Connection, college: &'static College, batch: BatchId) -> Result<Self> {
        let first =
            changes::table.filter(changes::batch_id.eq(batch.0)).select(dsl::min(changes::id));
        let (mut next, mut changed) = (first.get_result::<Option<i64>>(db).await?, Self::default());
        while let Some(from) = next {
            let rows =
                changes::table.filter(changes::id.ge(from)).order(changes::id).limit(chunk_limit());
            let columns = (changes::id, changes::kind, changes::record_id, changes::old_values);
            let rows: Vec<(i64, String, i64, Option<String>)> =
                rows.select(columns).load(db).await?;
            next = rows.last().map(|(id, ..)| id + 1);
            for (_, slug, record, old) in rows {
                if let Some(&(kind, keys)) =
                    Precedent::FIELDS.iter().find(|(kind, _)| kind.slug() == slug)
                {
                    let mut old = old.map(|old| decode(college.shape(kind), &old)).transpose()?;
                    old.iter_mut().for_each(|old| old.retain(|key, _| keys.contains(&key)));
                    changed.note(kind, Id(record), old);
                }
            }
        }
        Ok(changed)
    }

    /// Is shown the changes oldest first, so the first old value of each field stays.
    fn note(&mut self, kind: Kind, record: Id, old: Option<Values>) {
        if let Some(student) = old.as_ref().and_then(|old| old.of(Enrollment::STUDENT).id()) {
            self.lost.entry(student).or_default().push(record);
        }
        let before = self.before.entry((kind, record)).or_insert_with(|| old.clone());
        if let Some((before, old)) = before.as_mut().zip(old) {
            *before = old.with(before);
        }
    }

    /// Those of these records that were there, as they were.
    async fn records(
        &self,
        db: &mut Connection,
        kind: Kind,
        mut ids: Vec<Id>,
    ) -> Result<Vec<Record>> {
        ids.sort();
        ids.dedup();
        let mut stored = read::bare_by_ids(db, kind, &ids).await?;
        for chunk in stored.chunks_mut(chunk_size()) {
            related::load(db, kind, chunk).await?;
        }
        let mut stored: HashMap<Id, Values> =
            stored.into_iter().map(|one| (one.id, one.values)).collect();
        let record = |id| {
            let values = match (stored.remove(&id), self.before.get(&(kind, id))) {
                (now, None) => now?,
                (now, Some(before)) => now.unwrap_or_default().with(before.as_ref()?),
            };
            Some(Record { kind, id, version: Version::ANY, values })
        };
        Ok(ids.into_iter().filter_map(record).collect())
    }

    async fn student(
        &self,
        db: &mut Connection,
        loader: &SnapshotLoader,
        id: Id,
    ) -> Result<Option<Registrant>> {
        let student = self.records(db, Kind::Students, vec![id]).await?;
        let Some(student) = student.first().and_then(Student::from_record) else { return Ok(None) };
        let theirs =
            enrollments::table.filter(enrollments::student_id.eq(id.0)).select(enrollments::id);
        let mut ids = Vec::from_iter(theirs.load::<i64>(db).await?.into_iter().map(Id));
        ids.extend(self.lost.get(&id).into_iter().flatten());
        let taken = |record: &Record| {
            let enrollment = Enrollment::from_record(record).filter(|one| one.student == id)?;
            let mut taken = CourseTaken::new(&enrollment, &loader.college.grading.scale);
            // A grade that the scale no longer has comes from the log as text, and is still a grade.
            if let Value::Text(text) = record.values.of(Enrollment::GRADE) {
                (taken.grade, taken.progress) = (Grade::spelled(text), Progress::NotEarned);
            }
            Some(taken)
        };
        let taken =
            self.records(db, Kind::Enrollments, ids).await?.iter().filter_map(taken).collect();
        let mut then = Registrant::from(student);
        then.taken = taken;
        // Credits are today's, and permits count for nothing: what one waived then is excused now.
        then.credits_earned =
            loader.seating.students.get(&id).map(|now| now.credits_earned).unwrap_or_default();
        Ok(Some(then))
    }

    /// The terms, the sections that a student was in, and the relatives of those of `new`. Its counts of seats are today's.
    async fn snapshot(
        &self,
        db: &mut Connection,
        today: &RegistrationSnapshot,
        student: &Registrant,
        new: &CourseTaken,
        batch: BatchId,
    ) -> Result<RegistrationSnapshot> {
        let mut snapshot = today.without_sections();
        for term_state in &mut snapshot.periods {
            let before =
                self.before.get(&(Kind::Terms, term_state.term.id)).and_then(Option::as_ref);
            if let Some(most) = before.and_then(|before| before.get(Term::MAX_CREDITS)) {
                term_state.max_credits = most.credits();
            }
        }
        let current = student.taken.iter().filter(|taken| today.is_current(taken.term));
        let courses = Vec::from_iter(current.clone().map(|taken| taken.course));
        let mut sections = Vec::from_iter(current.flat_map(CourseTaken::sections));
        sections.extend(new.sections().flat_map(|section| today.relatives_of(section)));
        let sections = self.records(db, Kind::Sections, sections).await?;
        let links = Links::of(db, &courses).await?;
        for mut listing in snapshot::listings(db, &sections).await? {
            let needs = links.before(listing.course, batch).map(|then| &then.needs);
            listing.needs =
                needs.map(|needs| needs.renamed(&|id| Some(Link::to(*id)))).unwrap_or_default();
            snapshot.put(listing);
        }
        Ok(snapshot)
    }

    /// Whether anyone has a seat in these sections who had none in them.
    async fn has_newcomer(&self, db: &mut Connection, sections: &[Id]) -> Result<bool> {
        let is_seated = |record: &&Record| {
            Enrollment::from_record(record).is_some_and(|one| {
                !one.grade.is_some_and(Grade::is_withdrawal)
                    && one
                        .section
                        .iter()
                        .chain(&one.linked_sections)
                        .any(|id| sections.contains(id))
            })
        };
        let theirs = related::in_sections(Kind::Enrollments, sections);
        let mut now = read::bare_where(db, Kind::Enrollments, theirs).await?;
        now.retain(|one| {
            !one.values.of(Enrollment::GRADE).grade().is_some_and(Grade::is_withdrawal)
        });
        let then =
            self.records(db, Kind::Enrollments, now.iter().map(|one| one.id).collect()).await?;
        Ok(then.iter().filter(is_seated).count() < now.len())
    }
}
