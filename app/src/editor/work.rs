//! Rule two of data access: the unit of work that an edit component holds from mount to unmount.

use leptos::prelude::*;
use registrar_domain::{Field, Judged, Latest, Mark, News, Tracked, UnitOfWork, Value};

use crate::{
    client::college::OurCollege,
    client::{busy::BusyGuard, changes::Changes, dom::focus, draft::Draft, leave::LeaveGuard},
    server_fns::{
        form::{INVALID, settle},
        records,
    },
    ui::notice::Notices,
};

#[derive(Clone, Copy)]
pub struct Work {
    pub unit: RwSignal<UnitOfWork>,
    pub banner: RwSignal<Option<String>>,
    pub busy: BusyGuard,
    /// To override the rules of registration with.
    pub reason: StoredValue<String>,
    draft: Draft,
    notices: Notices,
    changes: Changes,
    pub college: OurCollege,
}

impl Work {
    pub fn new(mut unit: UnitOfWork, banner: Option<String>) -> Self {
        let college = OurCollege::here();
        unit.follow(college.now());
        let unit = RwSignal::new(unit);
        Effect::watch(move || college.get(), move |now, _, _| unit.write().follow(now), false);
        LeaveGuard::protect(Signal::derive(move || unit.read().has_input()));
        let (notices, changes) = (Notices::here(), Changes::here());
        let work = Self {
            unit,
            banner: RwSignal::new(banner),
            busy: BusyGuard::new(),
            reason: StoredValue::default(),
            draft: Draft::new("form"),
            notices,
            changes,
            college,
        };
        let unsaved = move || Some(unit.get()).filter(UnitOfWork::has_input).into_iter().collect();
        work.draft
            .keep(unsaved, move |drafts| drafts.into_iter().for_each(|draft| work.restore(draft)));
        changes.watch(move |heard| {
            let touched = |news: &News| {
                unit.read_untracked()
                    .rows
                    .iter()
                    .any(|row| row.base.is_some_and(|base| news.touches_record(row.kind, base.id)))
            };
            if heard.concerns(touched) {
                work.catch_up();
            }
        });
        work
    }

    /// Puts a draft's input back. What others did since it was typed shows as it would have live.
    fn restore(self, mut draft: UnitOfWork) {
        draft.follow(self.college.now());
        self.unit.update(|unit| {
            for mut typed in draft.rows.into_iter().filter(Tracked::has_input) {
                let id = |row: &Tracked| row.base.map(|base| base.id);
                if let Some(row) = unit.rows.iter_mut().find(|row| id(row) == id(&typed)) {
                    if let Some(stored) = row.as_stored() {
                        typed.observe(Some(&stored));
                    }
                    *row = typed;
                    unit.key = draft.key.clone();
                    self.banner.set(Some("Your unsaved input is back. Save to keep it.".into()));
                }
            }
        });
    }

    /// Learns what became of the records. Its turn comes after any save, so that is not taken for news.
    fn catch_up(self) {
        let read = async move {
            let rows = self.unit.get_untracked().rows;
            let known: Vec<_> = rows.iter().filter_map(|row| row.base).collect();
            if known.is_empty() {
                Ok(Vec::new())
            } else {
                records::updates(rows[0].kind, known).await
            }
        };
        self.busy.read(read, move |updates| {
            for Latest { id, record, by } in updates.unwrap_or_default() {
                let mut unit = self.unit.write();
                let Some(row) =
                    unit.rows.iter_mut().find(|row| row.base.is_some_and(|base| base.id == id))
                else {
                    continue;
                };
                row.observe(record.as_ref());
                let what = if record.is_some() { "changed" } else { "deleted" };
                let by = by.map(|by| format!(" by {by}")).unwrap_or_default();
                self.banner.set(Some(format!(
                    "{} was {what}{by}. Your input is kept.",
                    row.kind.name_of(&row.original)
                )));
            }
        });
    }

    /// Commits, and calls `saved` if that succeeds. Whatever else happens, all input stays.
    pub fn save(self, judged: Judged, saved: impl FnOnce() + 'static) {
        // Now rather than in its turn, or the last save's notice would seem to be about this one.
        self.notices.clear();
        let reason = self.reason.get_value();
        let sent = self.draft.sending(self.unit.get_untracked());
        let stop = move |why: String| {
            if self.banner.try_set(Some(why)).is_some() {
                return sent.strand();
            }
            focus("[aria-invalid=true], .contested :is(input, select, textarea)");
        };
        self.busy.write("save", async move {
            let Some(commit) = self.unit.try_update(|unit| unit.commit(judged)).flatten() else {
                return stop(INVALID.into());
            };
            // Should the user leave meanwhile, this copy takes the answer, and they still hear of it.
            let mut copy = self.unit.get_untracked();
            let settled = match records::save(commit, reason).await {
                Ok(reply) => self
                    .unit
                    .try_update(|unit| settle(unit, &reply))
                    .unwrap_or_else(|| settle(&mut copy, &reply)),
                Err(failure) => Err(failure.0.advice("save")),
            };
            match settled {
                Ok(notice) => {
                    self.notices.show(notice);
                    self.changes.announce();
                    if self.banner.try_set(None).is_none() {
                        saved();
                    }
                }
                Err(why) => stop(why),
            }
        });
    }

    pub fn reason_input(self, posted: &str) -> AnyView {
        self.reason.set_value(posted.into());
        super::overriding::reason_input(posted, move |reason| self.reason.set_value(reason))
    }

    pub fn field(self, row: usize, field: &'static Field) -> FieldState {
        FieldState { unit: self.unit, row, field }
    }
}

/// One field of one row of a unit of work, as its control sees it.
#[derive(Clone, Copy)]
pub struct FieldState {
    unit: RwSignal<UnitOfWork>,
    pub row: usize,
    pub field: &'static Field,
}

impl FieldState {
    pub fn id(self) -> String {
        format!("{}-{}", self.field.key, self.row)
    }

    pub fn value(self) -> Signal<Value> {
        self.select(|row, key| row.current.of(key).clone())
    }

    pub fn problem(self) -> Signal<Option<String>> {
        self.select(|row, key| row.problems.get(key).cloned())
    }

    pub fn within(self) -> Signal<String> {
        self.select(|row, key| super::control::within(&row.current, key))
    }

    pub fn mark(self) -> Signal<Option<Mark>> {
        self.select(|row, key| row.marks.get(key).cloned())
    }

    /// A value of this field, for use inside a sentence.
    pub fn in_words(self, value: &Value) -> String {
        self.unit.read_untracked().rows[self.row].shape().in_words(self.field.key, value)
    }

    pub fn set(self, input: Value) {
        self.update(|row, field| row.set(field, input));
    }

    pub fn update(self, change: impl FnOnce(&mut Tracked, &'static Field)) {
        self.unit.try_update(|unit| unit.rows.get_mut(self.row).map(|row| change(row, self.field)));
    }

    fn select<T>(self, part: fn(&Tracked, &str) -> T) -> Signal<T>
    where
        T: Default + PartialEq + Send + Sync + 'static,
    {
        let read =
            move |unit: &UnitOfWork| unit.rows.get(self.row).map(|row| part(row, self.field.key));
        Memo::new(move |_| self.unit.with(read).unwrap_or_default()).into()
    }
}
