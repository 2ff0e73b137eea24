//! The state of a delete confirmation, the same with and without JavaScript.

use registrar_domain::{
    Deleted, Deletion, Error, Impact, Kind, Link, Preview, Record, Reply, Tracked, UnitOfWork,
    Value, WriteKey, text::lower,
};
use serde::{Deserialize, Serialize};

use super::{banner::BannerText, notice::Notice, waitlists::Intended};

const CHANGED: &str = "this, or something that goes along with it, was changed meanwhile. Check it as it is now, then try again.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub unit: UnitOfWork,
    pub impact: Impact,
    pub with_grades: bool,
    pub banner: Option<BannerText>,
    /// The course that a student would leave, by its short name.
    #[serde(default)]
    course: Option<Link>,
    /// Who would get a seat from a waitlist.
    #[serde(default)]
    pub waitlist_moves: Option<String>,
}

impl Question {
    /// `None` when the records are already gone.
    #[cfg(feature = "ssr")]
    pub async fn ask(
        store: &registrar_store::Store,
        kind: Kind,
        selection: &registrar_domain::Selection,
    ) -> registrar_domain::Result<Option<Self>> {
        use registrar_domain::{Course, Enrollment};

        let Some(preview) = store.preview_delete(kind, selection).await? else { return Ok(None) };
        let place = preview.records.first().filter(|_| kind.words().place.is_some());
        let course = match place.and_then(|place| place.values.of(Enrollment::COURSE).id()) {
            Some(id) => Course::from_record(&store.get(Kind::Courses, id).await?),
            None => None,
        };
        let course = course.map(|course| course.short_link());
        let mut question = Self::new(preview, course, registrar_store::new_key());
        question.foresee(store).await;
        Ok(Some(question))
    }

    #[cfg(feature = "ssr")]
    pub async fn foresee(&mut self, store: &registrar_store::Store) {
        if let Some(write) = self.intended() {
            self.waitlist_moves = write.waitlist_moves(store).await;
        }
    }

    pub fn intended(&self) -> Option<Intended> {
        self.clone().deletion().filter(|_| !self.impact.is_refused()).map(Intended::Deletion)
    }

    fn new(Preview { records, impact, .. }: Preview, course: Option<Link>, key: WriteKey) -> Self {
        let unit = UnitOfWork::new(key, records.into_iter().map(Tracked::stored).collect());
        Self { unit, impact, with_grades: false, banner: None, course, waitlist_moves: None }
    }

    /// The record, when the question is about a single one.
    pub fn record(&self) -> Option<Record> {
        match &self.unit.rows[..] {
            [row] => row.as_stored(),
            _ => None,
        }
    }

    fn kind(&self) -> Option<Kind> {
        Some(self.unit.rows.first()?.kind)
    }

    /// "Delete" and "Deleted", or the office's words for that, such as "Drop" and "Dropped".
    pub fn verbs(&self) -> (&'static str, &'static str) {
        let words = self.kind().map(Kind::words);
        words.map_or(("Delete", "Deleted"), |words| (words.remove, words.removed))
    }

    fn subject(&self) -> String {
        let records = Vec::from_iter(self.unit.rows.iter().map(|row| &row.original));
        self.kind().map(|kind| kind.to_remove(&records, self.course.as_ref())).unwrap_or_default()
    }

    pub fn in_words(&self) -> String {
        let ((remove, removed), subject) = (self.verbs(), self.subject());
        if self.impact.is_refused() {
            format!("{subject} cannot be {}.", lower(removed))
        } else {
            format!("{remove} {subject}?")
        }
    }

    pub fn say_it_has_changed(&mut self) {
        self.banner = Some(self.not_done(CHANGED).into());
    }

    pub fn say_it_failed(&mut self, error: Error) {
        self.banner = Some(BannerText::failed(&lower(self.verbs().0), error));
    }

    fn not_done(&self, why: &str) -> String {
        format!("Not {}: {why}", lower(self.verbs().1))
    }

    /// The grades that would be lost, if any: "the grade B+" of one enrollment, or "12 grades".
    pub fn grades_in_words(&self) -> Option<String> {
        let own = self.record().and_then(|record| {
            record.values.iter().find_map(|(_, value)| match value {
                Value::Grade(grade) => Some(format!("the grade {grade}")),
                _ => None,
            })
        });
        (self.impact.grades > 0).then(|| own.unwrap_or_else(|| self.impact.grades_in_words()))
    }

    pub fn deletion(&mut self) -> Option<Deletion> {
        self.unit.delete(&self.impact, self.with_grades)
    }

    /// A notice once the records are gone; otherwise the question is now the one to ask again.
    pub fn settle(&mut self, Reply { outcome, next_key }: Reply<Deleted>) -> Option<Notice> {
        let (preview, why) = match outcome {
            Deleted::Done(batch) => {
                return Some(Notice::new(format!("{} {}.", self.verbs().1, self.subject()), batch));
            }
            Deleted::Stale(preview) => (Some(preview), CHANGED),
            Deleted::GradesWouldGo(preview) => {
                (Some(preview), "tick the box to confirm that grades go too.")
            }
            Deleted::InUse(preview) => (Some(preview), "this has come into use meanwhile."),
            Deleted::KeyReused => (None, "this form had been used before. Try again."),
        };
        let by = preview
            .as_ref()
            .and_then(|preview| preview.by.as_ref())
            .map(|by| format!(" The change is by {by}."));
        match preview {
            Some(preview) => *self = Self::new(preview, self.course.take(), next_key),
            None => self.unit.key = next_key,
        }
        self.banner = Some(format!("{}{}", self.not_done(why), by.unwrap_or_default()).into());
        None
    }
}
