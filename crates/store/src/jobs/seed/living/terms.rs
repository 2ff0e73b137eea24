//! The living college's terms and their deadlines, which lie around today.

use chrono::{Datelike, Days, Months, NaiveDate};
use registrar_domain::{Id, Kind, Term, Values};

use crate::{
    Result,
    jobs::seed::{add, texts},
    transaction::Transaction,
};

/// Half a year each, so that no day is outside a term.
const LENGTH: Months = Months::new(6);
/// Enough to have made seniors.
const ENDED: u32 = 7;

#[derive(Clone, Copy)]
pub struct StoredTerm {
    pub id: Id,
    pub start: NaiveDate,
}

pub struct Calendar {
    pub today: NaiveDate,
    /// Earliest first.
    pub ended: Vec<StoredTerm>,
    /// Past its add deadline, and before its deadline for withdrawing.
    pub current: StoredTerm,
    /// Open for registration.
    pub coming: StoredTerm,
}

impl StoredTerm {
    pub fn end(self) -> NaiveDate {
        last_day(self.start)
    }

    /// The first day of its second half.
    pub fn middle(self) -> NaiveDate {
        self.start + Months::new(3)
    }
}

pub async fn add_terms(tx: &mut Transaction, today: NaiveDate) -> Result<Calendar> {
    let start = today - Days::new(today.day0().into()) - Months::new(today.month0() % 6);
    let mut add_one = async |start: NaiveDate, deadlines: Values| -> Result<StoredTerm> {
        let season = if start.month() == 1 { "Spring" } else { "Fall" };
        let own = texts([
            (Term::NAME, &format!("{season} {}", start.year())),
            (Term::START_DATE, &start.to_string()),
            (Term::END_DATE, &last_day(start).to_string()),
        ]);
        Ok(StoredTerm { id: add(tx, Kind::Terms, vec![own.with(&deadlines)]).await?[0], start })
    };
    let mut ended = Vec::new();
    for ago in (1..=ENDED).rev() {
        ended.push(add_one(start - Months::new(6 * ago), Values::default()).await?);
    }
    let closes = today.min(start + Days::new(14));
    let withdraw_by = (today + Days::new(14)).clamp(start + Months::new(4), last_day(start));
    let current = add_one(start, deadlines(start - Months::new(2), closes, withdraw_by)).await?;
    let next = start + LENGTH;
    let coming = deadlines(today - Days::new(3), next + Days::new(14), next + Months::new(4));
    Ok(Calendar { today, ended, current, coming: add_one(next, coming).await? })
}

fn last_day(start: NaiveDate) -> NaiveDate {
    start + LENGTH - Days::new(1)
}

fn deadlines(opens: NaiveDate, closes: NaiveDate, withdraw_by: NaiveDate) -> Values {
    let [seniors, juniors] = [2, 1].map(|days| opens - Days::new(days));
    texts([
        (Term::EARLY_REGISTRATION, &format!("Senior {seniors} 08:00; Junior {juniors} 08:00")),
        (Term::REGISTRATION_OPENS, &format!("{opens} 08:00")),
        (Term::REGISTRATION_CLOSES, &format!("{closes} 00:00")),
        (Term::WITHDRAW_BY, &format!("{withdraw_by} 23:59")),
        (Term::MAX_CREDITS, "18"),
    ])
}
