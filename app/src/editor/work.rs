//! Rule two of data access: the unit of work that an edit component holds from mount to unmount.

use leptos::prelude::*;
use registrar_domain::{
    ChangeSummary, ConflictCheck, Field, LatestRecord, OwnChange, Params, Tracked, UnitOfWork,
    registration::OVERRIDE,
};

use super::field_state::FieldState;
use crate::{
    client::college::OurCollege,
    client::{busy::BusyGuard, changes::Changes, dom::focus, draft::Draft, leave::LeaveGuard},
    server_fns::{
        account,
        banner::BannerText,
        form::{INVALID, settle},
        notice::Notice,
        records,
    },
    ui::{action::GuardedAction, notice::Notices},
};

#[derive(Clone, Copy)]
pub struct Work {
    pub unit: RwSignal<UnitOfWork>,
    pub banner: RwSignal<Option<BannerText>>,
    pub busy: BusyGuard,
    draft: Draft,
    notices: Notices,
    changes: Changes,
    pub college: OurCollege,
}

impl Work {
    pub fn new(mut unit: UnitOfWork, banner: Option<BannerText>) -> Self {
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
            draft: Draft::new("form"),
            notices,
            changes,
            college,
        };
        let unsaved = move || Some(unit.get()).filter(UnitOfWork::has_input).into_iter().collect();
        work.draft
            .keep(unsaved, move |drafts| drafts.into_iter().for_each(|draft| work.restore(draft)));
        changes.watch(move |heard| {
            let touched = |news: &ChangeSummary| {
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
            let mut known: Vec<_> = rows.iter().filter_map(|row| row.base).collect();
            if known.is_empty() {
                return Default::default();
            }
            let updates = records::updates(rows[0].kind, known.clone()).await.unwrap_or_default();
            known.retain(|base| updates.iter().any(|update| update.id == base.id));
            if known.is_empty() {
                return Default::default();
            }
            (updates, account::own_changes(rows[0].kind, known).await.unwrap_or_default())
        };
        self.busy.read(read, move |(updates, own_changes)| {
            for LatestRecord { id, record, by } in updates {
                let mut unit = self.unit.write();
                let Some(row) =
                    unit.rows.iter_mut().find(|row| row.base.is_some_and(|base| base.id == id))
                else {
                    continue;
                };
                let own = own_changes.iter().find(|(own, _)| *own == id).map(|(_, how)| *how);
                match (&record, own) {
                    (Some(record), Some(_)) => row.observe_own(record),
                    _ => row.observe(record.as_ref()),
                }
                // The notice of the Undo has said what happened.
                if record.is_some() && own == Some(OwnChange::Undo) && !row.is_contested() {
                    continue;
                }
                let name = row.kind.name_of(&row.original);
                let what = if record.is_some() { "changed" } else { "deleted" };
                let by = by.map(|by| format!(" by {by}")).unwrap_or_default();
                self.banner.set(Some(format!("{name} was {what}{by}. Your input is kept.").into()));
            }
        });
    }

    /// The action of this work's form. After a save that succeeds, `on_saved` gets the form's fields.
    pub fn save_action(
        self,
        judged: ConflictCheck,
        on_saved: impl Fn(Params) + Send + Sync + 'static,
    ) -> GuardedAction<Params, ()> {
        let on_saved = Callback::new(on_saved);
        GuardedAction::under(self.busy, move |fields: Params| {
            // Now rather than in its turn, or the last save's notice would seem to be about this one.
            self.notices.clear();
            let sent = self.draft.sending(self.unit.get_untracked());
            async move {
                match self.save(judged, fields.of(OVERRIDE).into()).await {
                    Ok(notice) => {
                        self.notices.show(notice);
                        self.changes.announce();
                        self.banner.try_set(None);
                        on_saved.try_run(fields);
                    }
                    Err(_) if self.banner.is_disposed() => sent.strand(),
                    Err(why) => {
                        self.banner.set(Some(why));
                        focus("[aria-invalid=true], .contested :is(input, select, textarea)");
                    }
                }
            }
        })
    }

    /// Commits, and gives the notice or else why nothing was saved. Whatever happens, all input stays.
    async fn save(self, judged: ConflictCheck, reason: String) -> Result<Notice, BannerText> {
        let commit = self.unit.try_update(|unit| unit.commit(judged)).flatten().ok_or(INVALID)?;
        // Should the user leave meanwhile, this copy takes the answer, and they still hear of it.
        let mut copy = self.unit.get_untracked();
        let reply = records::save(commit, reason)
            .await
            .map_err(|failure| BannerText::failed("save", failure.0))?;
        let settled = self.unit.try_update(|unit| settle(unit, &reply));
        Ok(settled.unwrap_or_else(|| settle(&mut copy, &reply))?)
    }

    pub fn field(self, row: usize, field: &'static Field) -> FieldState {
        FieldState::new(self.unit, row, field)
    }
}
