//! A grid's page of records. It is read when the address changes, and when other people change them.

mod states;

use std::time::Duration;

use leptos::prelude::*;
use registrar_domain::{
    ChangeSummary, Error, Field, Id, Link, ListQuery, Page, Params, Record, Value,
};
use serde::{Deserialize, Serialize};

pub use self::states::{Counting, NoRows, ReadError};
use super::{
    list::{Cell, List},
    preferences::Columns,
};
use crate::{
    client::{busy::BusyGuard, changes::ChangeSource},
    server_fns::{Failure, records},
};

/// The page that a grid starts with, and the query that it answers.
#[derive(Clone, Serialize, Deserialize)]
pub struct FirstPage {
    pub query: String,
    pub page: Result<Page, Error>,
}

#[derive(Clone, Copy)]
pub struct Rows {
    pub list: List,
    pub columns: Columns,
    pub busy: BusyGuard,
    /// The last page that loaded. It stays in view while the next one loads, or fails to.
    pub page: RwSignal<Page>,
    /// The query that the page answers. Every read that succeeds sets it.
    pub answered: RwSignal<String>,
    pub held: RwSignal<Held>,
    error: RwSignal<Option<Error>>,
    /// Whether the next read replaces the rows, rather than following them in place.
    wanted: StoredValue<bool>,
    /// From when such a read is asked for until it is answered. Dimming the rows is too costly for every read.
    is_replacing: RwSignal<bool>,
    /// Whether the user has something open that this row must stay in place for.
    is_in_use: Callback<Id, bool>,
}

/// Rows that are held in place although the list would now differ.
#[derive(Clone, Default, PartialEq)]
pub struct Held {
    pub out_of_order: bool,
    pub deleted: Vec<Id>,
}

/// What a read found.
struct Answer {
    query: String,
    page: Page,
    held: Held,
    replaces: bool,
}

impl Rows {
    pub fn new(
        list: List,
        first: FirstPage,
        columns: Columns,
        busy: BusyGuard,
        is_in_use: Callback<Id, bool>,
    ) -> Self {
        Self {
            list,
            columns,
            busy,
            error: RwSignal::new(first.page.as_ref().err().cloned()),
            page: RwSignal::new(first.page.unwrap_or_default()),
            answered: RwSignal::new(first.query),
            held: RwSignal::default(),
            wanted: StoredValue::new(false),
            is_replacing: RwSignal::new(false),
            is_in_use,
        }
    }

    pub fn ids(self) -> Vec<Id> {
        self.page.read().records.iter().map(|record| record.id).collect()
    }

    pub fn position(self, id: Id) -> Option<usize> {
        self.page.read().records.iter().position(|record| record.id == id)
    }

    pub fn is_replacing(self) -> bool {
        self.is_replacing.get() && self.busy.is_reading()
    }

    /// Whether the user has left the grid, as they may have by the time that a write ends.
    pub fn is_gone(self) -> bool {
        self.page.is_disposed()
    }

    /// The record that one of `field`'s filters names by this id.
    pub fn filtering_link(self, field: &Field, id: &str) -> Option<Link> {
        let page = self.page.read();
        let mut named = [field.key, &format!("{}.is", field.key)]
            .map(|key| page.filtered_by.of(key))
            .into_iter()
            .flat_map(Value::links);
        named.find(|link| id.parse() == Ok(link.id)).cloned()
    }

    /// From now on, calls `on_change` and reads whenever the address asks for other rows.
    pub fn follow_address(self, on_change: impl Fn() + 'static) {
        Effect::new(move |ran: Option<()>| {
            if self.list.query.get() != *self.answered.read_untracked() || ran.is_some() {
                on_change();
                self.read();
            }
        });
    }

    pub fn hear(self, heard: &ChangeSource) {
        match heard {
            ChangeSource::Own => self.read(),
            ChangeSource::Live(news) if self.is_concerned(news) => self.follow(),
            ChangeSource::Live(_) => {}
        }
    }

    fn is_concerned(self, news: &ChangeSummary) -> bool {
        let links_to_it = |field: &Field| field.target().is_some_and(|kind| news.touches(kind));
        let is_worked_out = |field: &&Field| !field.in_record || field.is_figure();
        news.touches(self.list.kind)
            || self.list.shape_now().fields().iter().any(links_to_it)
            || self.columns.read_untracked().iter().any(is_worked_out)
    }

    /// Shows the page that the address asks for.
    pub fn read(self) {
        self.wanted.set_value(true);
        self.is_replacing.set(true);
        self.follow();
    }

    /// Reads the page again. Unless a new one is wanted, rows stay where they are while the user is
    /// at work on them: changed ones change in place, and new ones go to the end.
    pub fn follow(self) {
        self.busy.read(self.fetch(), move |answer| match answer {
            Ok(Answer { query, page, held, replaces }) => {
                if replaces {
                    self.page.set(page)
                } else {
                    self.show_changed(page, "fresh")
                }
                self.held.set(held);
                self.answered.set(query);
                self.is_replacing.set(self.wanted.get_value());
                self.error.set(None);
            }
            Err(failure) if self.wanted.get_value() || !failure.0.is_temporary() => {
                self.error.set(Some(failure.0))
            }
            Err(_) => {}
        });
    }

    async fn fetch(self) -> Result<Answer, Failure> {
        let (query, replaces) = (self.list.query.get_untracked(), self.wanted.get_value());
        // The server would refuse this as well; the same rules say so here without asking.
        ListQuery::of(self.list.shape_now(), &Params::parse(&query)).map_err(Failure)?;
        self.wanted.set_value(false);
        // A tab that only follows a colleague's change is not where the user is.
        let left_at = self.list.left_at().filter(|_| replaces);
        let mut page = records::list(self.list.kind, query.clone(), replaces, left_at)
            .await
            .inspect_err(|_| _ = self.wanted.try_update_value(|still| *still |= replaces))?;
        let shown = if self.is_gone() { Vec::new() } else { untrack(|| self.ids()) };
        let held = if replaces || shown.is_empty() || !self.is_at_work(&shown) {
            Held::default()
        } else {
            self.hold(&mut page, &shown).await?
        };
        Ok(Answer { query, page, held, replaces })
    }

    fn is_at_work(self, shown: &[Id]) -> bool {
        let touched =
            format!("#{} :is(tbody, tfoot):is(:hover, :focus-within)", self.list.id("table"));
        shown.iter().any(|id| self.is_in_use.run(*id))
            || document().query_selector(&touched).is_ok_and(|found| found.is_some())
    }

    /// Puts the records of `page` in the order of those `shown`, and keeps those that have left the list.
    async fn hold(self, page: &mut Page, shown: &[Id]) -> Result<Held, Failure> {
        let mut fresh = std::mem::take(&mut page.records);
        let mut held = Held {
            out_of_order: !fresh.iter().map(|record| record.id).eq(shown.iter().copied()),
            deleted: Vec::new(),
        };
        let left: Vec<String> = shown
            .iter()
            .filter(|id| fresh.iter().all(|record| record.id != **id))
            .map(Id::to_string)
            .collect();
        if !left.is_empty() {
            let query =
                Params::default().with("ids", left.join(",")).with("size", ListQuery::MAX_SIZE);
            fresh.extend(
                records::list(self.list.kind, query.to_string(), false, None).await?.records,
            );
        }
        for old in self.page.try_get_untracked().unwrap_or_default().records {
            let at = fresh.iter().position(|record| record.id == old.id);
            held.deleted.extend(at.is_none().then_some(old.id));
            page.records.push(at.map_or(old, |at| fresh.remove(at)));
        }
        page.records.extend(fresh);
        page.records.truncate(ListQuery::MAX_SIZE as usize);
        Ok(held)
    }

    /// Shows records that this grid has saved, if it is still there.
    pub fn show_saved(self, records: impl IntoIterator<Item = Record>) {
        let Some(mut page) = self.page.try_get_untracked() else { return };
        for saved in records {
            if let Some(record) = page.records.iter_mut().find(|record| record.id == saved.id) {
                *record = Record { values: record.values.with(&saved.values), ..saved };
            }
        }
        self.show_changed(page, "saved");
    }

    /// Puts records that this grid has added at the end of the page.
    pub fn append(self, records: impl IntoIterator<Item = Record>) {
        self.page.update(|page| {
            for record in records {
                // When a lost answer is asked for again, the page may have the record already.
                if page.records.iter().all(|shown| shown.id != record.id) {
                    page.total = page.total.saturating_add(1);
                    page.records.push(record);
                }
            }
            page.records.truncate(ListQuery::MAX_SIZE as usize);
        });
    }

    /// Shows `page`, and briefly marks the cells in which it differs from the one before.
    fn show_changed(self, page: Page, mark: &'static str) {
        let (mut changed, columns) = (Vec::new(), self.columns.get_untracked());
        self.page.with_untracked(|shown| {
            for record in &page.records {
                let before = shown.records.iter().find(|before| before.id == record.id);
                if before.is_some_and(|before| before.looks_like(record)) {
                    continue;
                }
                let differing = columns.iter().enumerate().filter(|(_, field)| {
                    before.is_none_or(|before| before.copied(field) != record.copied(field))
                });
                changed.extend(differing.map(|(column, _)| Cell { id: record.id, column }));
            }
        });
        self.page.set(page);
        request_animation_frame(move || {
            if self.is_gone() {
                return;
            }
            for cell in changed.into_iter().filter_map(|cell| self.list.cell_element(cell)) {
                drop(cell.set_attribute("data-flash", mark));
                set_timeout(
                    move || drop(cell.remove_attribute("data-flash")),
                    Duration::from_secs(2),
                );
            }
        });
    }
}
