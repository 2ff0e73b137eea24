//! Reading a grid's page: when its address changes, and when other people change its records.

use std::time::Duration;

use leptos::prelude::*;
use registrar_domain::{Id, ListQuery, News, Page, Params};

use super::{Grid, cursor::Cell};
use crate::server_fns::{Failure, records};

/// Rows that are held in place although the list would now differ.
#[derive(Clone, Default, PartialEq)]
pub struct Held {
    pub out_of_order: bool,
    pub deleted: Vec<Id>,
}

impl Grid {
    /// Shows the page that the address asks for.
    pub fn read(self) {
        self.wanted.set_value(true);
        self.is_replacing.set(true);
        self.follow();
    }

    pub fn is_concerned(self, news: &News) -> bool {
        news.touches(self.kind)
            || untrack(|| self.shape())
                .fields()
                .iter()
                .any(|field| field.target().is_some_and(|kind| news.touches(kind)))
            || self
                .columns
                .read_untracked()
                .iter()
                .any(|field| !field.in_record || field.is_figure())
    }

    /// Reads the page again. Unless a new one is wanted, rows stay where they are while the user is
    /// at work on them: changed ones change in place, and new ones go to the end.
    pub fn follow(self) {
        let read = async move {
            let (query, wanted) = (self.query.get_untracked(), self.wanted.get_value());
            // The server would refuse this as well; the same rules say so here without asking.
            ListQuery::of(self.college.now().shape(self.kind), &Params::parse(&query))
                .map_err(Failure)?;
            self.wanted.set_value(false);
            let page = records::list(self.kind, query, wanted)
                .await
                .inspect_err(|_| _ = self.wanted.try_update_value(|still| *still |= wanted))?;
            let shown: Vec<Id> = self
                .page
                .try_with_untracked(|page| page.records.iter().map(|record| record.id).collect())
                .unwrap_or_default();
            if wanted || shown.is_empty() || !self.is_in_use() {
                return Ok((page, Held::default(), wanted));
            }
            self.hold(page, shown).await
        };
        self.busy.read(read, move |answer: Result<_, Failure>| match answer {
            Ok((page, held, wanted)) => {
                if wanted {
                    self.page.set(page)
                } else {
                    self.show_changed(page, "fresh")
                }
                self.held.set(held);
                self.forget_stored();
                self.is_replacing.set(self.wanted.get_value());
                self.error.set(None);
                self.count();
            }
            Err(failure) if self.wanted.get_value() || !failure.0.is_temporary() => {
                self.error.set(Some(failure.0))
            }
            Err(_) => {}
        });
    }

    /// Asks for the total of a page that came without one.
    pub fn count(self) {
        if self.page.read_untracked().total != Page::UNCOUNTED {
            return;
        }
        let query = self.query.get_untracked();
        let least = Params::parse(&query).with("size", 1).with("cursor", "").to_string();
        self.counting.read(records::list(self.kind, least, false), move |answer| match answer {
            _ if *self.query.read_untracked() != query
                || self.page.read_untracked().total != Page::UNCOUNTED => {}
            Ok(counted) => self.page.write().total = counted.total,
            Err(failure) => self.error.set(Some(failure.0)),
        });
    }

    async fn hold(self, mut page: Page, shown: Vec<Id>) -> Result<(Page, Held, bool), Failure> {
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
            fresh.extend(records::list(self.kind, query.to_string(), false).await?.records);
        }
        for old in self.page.try_get_untracked().unwrap_or_default().records {
            let at = fresh.iter().position(|record| record.id == old.id);
            held.deleted.extend(at.is_none().then_some(old.id));
            page.records.push(at.map_or(old, |at| fresh.remove(at)));
        }
        page.records.extend(fresh);
        page.records.truncate(ListQuery::MAX_SIZE as usize);
        Ok((page, held, false))
    }

    fn is_in_use(self) -> bool {
        let touched = format!(
            "#{} :is(tbody, tfoot):is(:hover, :focus-within, :has(.asking, :checked))",
            self.id("table")
        );
        self.editing.try_with_untracked(Option::is_some) == Some(true)
            || document().query_selector(&touched).is_ok_and(|found| found.is_some())
    }

    /// Shows `page`, and briefly marks the cells in which it differs from the one before.
    pub fn show_changed(self, page: Page, mark: &'static str) {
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
            for cell in changed.into_iter().filter_map(|cell| self.cell_element(cell)) {
                drop(cell.set_attribute("data-flash", mark));
                set_timeout(
                    move || drop(cell.remove_attribute("data-flash")),
                    Duration::from_secs(2),
                );
            }
        });
    }
}
