//! What the office has to do next.

use diesel::prelude::*;
use registrar_domain::{Chore, Date, Kind, ListQuery, Params, Record};

use super::{all, size};
use crate::{
    Result, Store, boxed,
    database::{clock, schema::head_counts},
    mapping::tallies,
};

impl Store {
    /// The most pressing first. Whoever edits no records has none.
    #[boxed]
    pub async fn chores(&self) -> Result<Vec<Chore>> {
        let (role, mut chores) = (self.actor.role()?, Vec::new());
        if !role.edits() {
            return Ok(chores);
        }
        let mut add = |is_due: bool, text: String, path: String| {
            chores.extend(is_due.then_some(Chore { text, path }))
        };
        let today = Date::from_naive(clock::today(self.college()));
        let date = |term: &Record, key| term.values.of(key).date();
        let terms = all(&mut *self.borrow().await?, Kind::Terms).await?;
        let ended = terms
            .iter()
            .filter(|term| date(term, "end_date") < today)
            .max_by_key(|term| date(term, "end_date"));
        if let Some(term) = ended {
            let in_term = Box::new(head_counts::term_id.eq(term.id.0));
            let heads = tallies::heads(&mut *self.borrow().await?, &self.actor, in_term).await?;
            let missing: u64 = heads.into_values().map(|heads| size(heads.ungraded)).sum();
            let text = format!(
                "Collect the grades for {} in {}, which has ended",
                Kind::Enrollments.counted(missing),
                term.name()
            );
            add(missing > 0, text, format!("/enrollments?term={}&grade=none&sort=course", term.id));
        }
        for (kind, query, [before, after]) in [
            (Kind::Students, "hold.empty=false", ["Follow up ", " with a hold"]),
            (Kind::Courses, "instructors.empty=true", ["Find an instructor for ", ""]),
        ] {
            let count = self.count(&ListQuery::parse(kind, &Params::parse(query))?).await?;
            add(
                count > 0,
                format!("{before}{}{after}", kind.counted(count)),
                format!("/{kind}?{query}"),
            );
        }
        let is_planned = terms.iter().any(|term| date(term, "start_date") > today);
        add(!is_planned, "Add the next term".into(), "/terms".into());
        if role.administers() {
            add(
                self.college().setting("name").is_empty(),
                "Give the college's name, for its transcripts".into(),
                "/settings".into(),
            );
            add(
                self.accounts().await?.len() == 1,
                "Add accounts for your colleagues".into(),
                "/accounts".into(),
            );
        }
        Ok(chores)
    }
}
