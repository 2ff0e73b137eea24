//! Finding a list's total, and its next rows in order, at a cost that stays bounded in a large table.
//!
//! Left alone, either database may walk a whole sort index, with a random read for each row, to find
//! matches that all lie at its far end. So a large table is read in one of two ways, chosen here:
//!
//! - **Walk** a limited stretch of the sort index. That is quick where matches are many.
//! - **Gather** every match, then sort them. That reads only the rows which the narrowest index names
//!   or, without one, the table once from end to end.

use registrar_domain::{College, Enrollment, Filter, Kind, ListQuery, Shape, Test, Value};

use super::{
    filter::{
        conditions, conditions_for_few, has_custom_search, is_on_standings, linked_to_found,
        on_standings, required_texts,
    },
    keyset::Keyset,
    trigrams::Piece,
};
use crate::{
    Actor, Result,
    context::Context,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, Statement, keys::fold, standings, table, tallies},
};

pub struct Matches<'a> {
    pub actor: &'a Actor,
    pub shape: Shape,
    pub query: &'a ListQuery,
    /// From how many rows on a table is large, if this one is and the list leaves some of them out.
    large: Option<u64>,
    /// The index that names the fewest rows, and how many, if those are quicker to read than the table.
    narrowest: Option<(Index, u64)>,
    total: Option<u64>,
    pub wants_total: bool,
    /// Whether counting row by row may take longer than a person should wait for the first rows.
    is_huge: bool,
    spares_total: bool,
    /// Whether its statements stay prepared. Other lists come in too many shapes for that.
    is_usual: bool,
    /// No index has been counted yet, because gathering up to so many matches is tried first.
    gathers_first: Option<u64>,
}

/// A way to rows that include every match.
enum Index {
    /// That of the list's condition in this place.
    Condition(usize),
    Trigrams(Piece),
}

impl<'a> Matches<'a> {
    pub async fn of(db: &mut Connection, cx: &'a Context, query: &'a ListQuery) -> Result<Self> {
        Self::within(db, cx, cx.college(), query).await
    }

    /// With the fields of `college`.
    pub async fn within(
        db: &mut Connection,
        cx: &'a Context,
        college: &'static College,
        query: &'a ListQuery,
    ) -> Result<Self> {
        let shape = college.shape(query.kind);
        let mut matches = Self {
            actor: &cx.actor,
            shape,
            query,
            large: None,
            narrowest: None,
            total: None,
            wants_total: false,
            is_huge: false,
            spares_total: false,
            // PostgreSQL would come to plan a search without looking at its text.
            is_usual: matches!(db, Connection::Sqlite(_)) && is_usual(query),
            gathers_first: None,
        };
        let large = cx.shared.settings.large_table;
        if !matches.conditions()?.is_empty() && matches.is_all_in_standings() {
            let ids = standings::select(Select::of([Slot::Id], on_standings(query)));
            matches.total = Some(ids.count_up_to(db, u64::MAX).await?);
        }
        let is_narrowed = tallies::is_kept(query.kind) && !matches.conditions()?.is_empty();
        let rows = if is_narrowed { tallies::rows(db, query.kind).await? } else { 0 };
        if rows > large {
            matches.is_huge = rows > large.saturating_mul(5);
            matches.large = Some(large);
            match matches.total {
                Some(rows) => matches.narrowest = Some((Index::Condition(0), rows)),
                // PostgreSQL reads every row that its trigrams name, even to count them. In a huge
                // table, too many words have too many for that to pay.
                None if matches!(db, Connection::Postgres(_))
                    && !matches.is_huge
                    && matches.is_one_piece()? =>
                {
                    matches.gathers_first = Some(large / 2)
                }
                None => matches.find_narrowest(db, large.saturating_mul(2)).await?,
            }
        }
        Ok(matches)
    }

    /// Leaves the total out, where counting may take long.
    pub fn spare_total(&mut self) {
        self.spares_total = self.is_huge;
    }

    pub fn spares_total(&self) -> bool {
        self.spares_total
    }

    pub fn known_total(&self) -> Option<u64> {
        self.total
    }

    pub async fn total(&mut self, db: &mut Connection) -> Result<u64> {
        let total = match (self.total, self.conditions()?) {
            (Some(known), _) => known,
            (None, all) if all.is_empty() => tallies::rows(db, self.query.kind).await?,
            (None, mut all) => {
                // A lone condition is counted best in its own index, however many rows that names.
                if self.large.is_some() && (all.len() > 1 || self.narrowest.is_some()) {
                    all = self.conditions_by_narrowest()?;
                }
                self.select(Select::of([Slot::COUNT], all)).count(db).await?
            }
        };
        Ok(*self.total.insert(total))
    }

    /// The first matches beyond `anchor`: a page of them, and one more if there is one.
    pub async fn first_beyond(
        &mut self,
        db: &mut Connection,
        columns: Vec<Slot>,
        keyset: &Keyset,
        anchor: Option<&[Cell]>,
    ) -> Result<Vec<Vec<Cell>>> {
        let next =
            Next { kind: self.query.kind, columns, keyset, anchor, limit: self.query.size + 1 };
        let is_by_standing = matches!(keyset.slots().next(), Some(Slot::Standing(..)));
        if is_by_standing && self.is_all_in_standings() {
            let ids = standings::select(next.select(vec![Slot::Id], on_standings(self.query)));
            return Ok(self.select(next.with_ids(ids)).rows(db).await?);
        }
        // A section's seats are counted, which a plain sort would have done for every match.
        if self.query.kind == Kind::Sections
            && self.query.sort == ListQuery::all(Kind::Sections).sort
        {
            let all = Select::of(next.keys(), self.conditions()?);
            let (rows, total) = self.page_of(db, all, &next).await?;
            self.total = total;
            return Ok(rows);
        }
        let Some(large) = self.large else {
            let conditions = self.conditions()?;
            self.is_usual |= conditions.is_empty() && self.query.sort.len() == 1;
            return Ok(self.select(next.select(next.columns.clone(), conditions)).rows(db).await?);
        };
        if let Some(most) = self.gathers_first.take() {
            let all = Select {
                limit: most.try_into().ok(),
                ..Select::of(next.keys(), self.conditions()?)
            };
            let (rows, total) = self.page_of(db, all, &next).await?;
            if total.is_some_and(|total| total < most) {
                self.total = total;
                return Ok(rows);
            }
        }
        match self.narrowest {
            Some((_, 0)) => return Ok(Vec::new()),
            _ if is_by_standing => {}
            // The total takes a reading of the whole table, which finds the page too. But if most rows
            // match, a short walk saves sorting them all.
            None if self.wants_total
                && !self.spares_total
                && has_custom_search(self.shape, self.query) =>
            {
                if self.query.sort.len() == 1
                    && let Some(rows) = self.walk(db, &next, u64::from(next.limit) * 5).await?
                {
                    return Ok(rows);
                }
            }
            // No index has the order of several columns.
            Some((_, rows)) if rows <= large / 10 || self.query.sort.len() > 1 => {}
            _ => {
                let pages = u64::from(self.query.size.div_ceil(ListQuery::DEFAULT_SIZE).min(10));
                if let Some(rows) = self.walk(db, &next, large.saturating_mul(pages)).await? {
                    return Ok(rows);
                }
            }
        }
        self.gather(db, next).await
    }

    /// Nothing if the next `stretch` rows of the order do not settle the page.
    async fn walk(
        &self,
        db: &mut Connection,
        next: &Next<'_>,
        stretch: u64,
    ) -> Result<Option<Vec<Vec<Cell>>>> {
        // A range of the sorted column says where in the index to start and stop.
        let in_order = |column| -> Result<Select> {
            let mut ranges = self.conditions()?;
            let leading = next.keyset.slots().next();
            ranges.retain(
                |range| matches!(range, Condition::Compare(slot, ..) if Some(*slot) == leading),
            );
            Ok(Select { limit: stretch.try_into().ok(), ..next.select(vec![column], ranges) })
        };
        let each = conditions_for_few(self.actor, self.shape.college, self.query)?;
        let unindexed = Condition::Unindexed(Condition::All(each).into());
        let mut first =
            Select { conditions: vec![unindexed], ..next.select(vec![Slot::Id], Vec::new()) };
        let mut walked = in_order(Slot::Literal("*"))?;
        if let Some((leading, _)) = first.order.first_mut()
            && let Slot::Order(key) = *leading
            && leading.source(next.kind) != *leading
        {
            *leading = Slot::Named(key);
            walked.columns.push(*leading);
        }
        let ids = table(next.kind).select_from(self.select(walked), first);
        let rows = self.select(next.with_ids(ids)).rows(db).await?;
        // A short page is right if the order ends within the stretch. Half leaves room for deletes meanwhile.
        let is_settled = rows.len() == next.limit as usize || {
            let rest = self.select(Select::of([Slot::Id], in_order(Slot::Id)?.conditions));
            rest.count_up_to(db, stretch / 2).await? < stretch / 2
        };
        Ok(is_settled.then_some(rows))
    }

    /// Learns the total on the way, so that the table is not read twice.
    async fn gather(&mut self, db: &mut Connection, next: Next<'_>) -> Result<Vec<Vec<Cell>>> {
        let conditions = match self.conditions()? {
            // The index of one column is much less to read from end to end than the table.
            lone if self.narrowest.is_none()
                && matches!(lone[..], [Condition::Contains(Slot::Folded(_), _)]) =>
            {
                vec![Condition::InSubquery(Slot::Id, self.select(Select::of([Slot::Id], lone)))]
            }
            _ => self.conditions_by_narrowest()?,
        };
        let (rows, total) = self.page_of(db, Select::of(next.keys(), conditions), &next).await?;
        self.total = total.or(self.total);
        Ok(rows)
    }

    /// The page among `all`, and how many those are. Beyond the last of them, that is not learnt.
    async fn page_of(
        &self,
        db: &mut Connection,
        all: Select,
        next: &Next<'_>,
    ) -> Result<(Vec<Vec<Cell>>, Option<u64>)> {
        let gathered = Statement::fixed("SELECT * FROM gathered");
        let ids =
            table(self.query.kind).select_from(gathered, next.select(vec![Slot::Id], Vec::new()));
        let mut page = next.with_ids(ids);
        page.columns.push(Slot::Literal("(SELECT count(*) FROM gathered)"));
        let both = [self.select(all), self.select(page)];
        let mut rows =
            Statement::spliced("WITH gathered AS MATERIALIZED ({}) {}", both).rows(db).await?;
        let counted =
            rows.iter_mut().filter_map(Vec::pop).map(|count| count.int().unsigned_abs()).max();
        Ok((rows, counted.or(next.anchor.is_none().then_some(0))))
    }

    /// Whether the list is of the students who have one text, all of which the trigram index is asked for.
    fn is_one_piece(&self) -> Result<bool> {
        let texts = required_texts(self.shape, self.query);
        Ok(self.query.kind == Kind::Students
            && self.conditions()?.len() == 1
            && matches!(&texts[..], [text] if Piece::is_whole(text) && *text == fold(&self.query.search)))
    }

    /// Counts what each index would name, but no further than `most`, or than the best so far.
    async fn find_narrowest(&mut self, db: &mut Connection, mut most: u64) -> Result<()> {
        let all = self.conditions()?;
        let is_lone = all.len() == 1;
        for (place, condition) in all.into_iter().enumerate().filter(|(_, one)| !one.reads_text()) {
            let rows =
                self.select(Select::of([Slot::Id], [condition])).count_up_to(db, most).await?;
            if rows < most {
                most = rows;
                self.narrowest = Some((Index::Condition(place), rows));
                self.total = is_lone.then_some(rows);
            }
        }
        if !matches!(self.query.kind, Kind::Students | Kind::Enrollments) {
            return Ok(());
        }
        for piece in Piece::best_of(db, required_texts(self.shape, self.query)).await? {
            let Some(mut rows) = piece.count_below(db, most).await? else { continue };
            let is_all = is_lone && fold(&self.query.search) == piece.text;
            if self.query.kind == Kind::Enrollments {
                // Found through their courses alone, none comes twice, and an index counts them all.
                let is_exact = is_all && rows == 0;
                rows = enrollments_with(&piece)
                    .count_up_to(db, if is_exact { u64::MAX } else { most })
                    .await?;
                self.total = is_exact.then_some(rows).or(self.total);
            } else if is_all {
                self.total = Some(rows);
            }
            if rows < most {
                most = rows;
                self.narrowest = Some((Index::Trigrams(piece), rows));
            }
        }
        if most == 0 {
            self.total = Some(0);
        }
        Ok(())
    }

    /// Whether the indexes of the standings have the whole list, and its order if that is by a figure.
    fn is_all_in_standings(&self) -> bool {
        let ListQuery { search, ids, filters, sort, .. } = self.query;
        search.is_empty()
            && ids.is_none()
            && sort.len() == 1
            && !filters.is_empty()
            && filters.iter().all(|filter| is_on_standings(self.query, filter))
    }

    fn conditions(&self) -> Result<Vec<Condition>> {
        conditions(self.actor, self.shape.college, self.query)
    }

    /// The list's conditions, written so that no other index than the narrowest can serve them.
    fn conditions_by_narrowest(&self) -> Result<Vec<Condition>> {
        let mut others = self.conditions()?;
        let indexed = self.narrowest.as_ref().map(|(index, _)| match index {
            Index::Condition(place) => others.remove(*place),
            Index::Trigrams(piece) if self.query.kind == Kind::Students => piece.condition(),
            Index::Trigrams(piece) => Condition::InSubquery(Slot::Id, enrollments_with(piece)),
        });
        Ok(indexed
            .into_iter()
            .chain([Condition::Unindexed(Condition::All(others).into())])
            .collect())
    }

    fn select(&self, select: Select) -> Statement {
        let statement = table(self.query.kind).select(select);
        if self.is_usual { statement } else { statement.one_off() }
    }
}

/// A search of a word or two in the kind's own order, perhaps among the records that link to one other.
fn is_usual(ListQuery { kind, search, filters, ids, sort, .. }: &ListQuery) -> bool {
    matches!(filters[..], [] | [Filter { test: Test::Equals(Value::Link(_)), .. }])
        && search.split_whitespace().count() <= 2
        && ids.is_none()
        && *sort == ListQuery::all(*kind).sort
}

/// The ids of the enrollments whose student or course has this text. Some may come twice.
fn enrollments_with(piece: &Piece) -> Statement {
    let kind = Kind::Enrollments;
    let of_course = kind
        .field(Enrollment::COURSE)
        .and_then(|course| linked_to_found(kind, course, &piece.text));
    let ways = [
        Condition::InSubquery(Slot::Value(Enrollment::STUDENT), piece.students()),
        Condition::Any(of_course.into_iter().collect()),
    ];
    let ids = ways.map(|way| table(kind).select(Select::of([Slot::Id], [way])));
    Statement::spliced("{} UNION ALL {}", ids).one_off()
}

/// Which rows of the order are wanted, and which columns of them.
struct Next<'a> {
    kind: Kind,
    columns: Vec<Slot>,
    keyset: &'a Keyset,
    anchor: Option<&'a [Cell]>,
    limit: u32,
}

impl Next<'_> {
    /// What must be gathered of each match in order to sort it. A standing is looked up again, by the id.
    fn keys(&self) -> Vec<Slot> {
        let keys = self.keyset.slots().filter(|slot| !matches!(slot, Slot::Standing(..)));
        keys.map(|slot| slot.source(self.kind)).collect()
    }

    fn select(&self, columns: Vec<Slot>, mut conditions: Vec<Condition>) -> Select {
        conditions.extend(self.anchor.map(|anchor| self.keyset.beyond(self.kind, anchor)));
        Select { columns, conditions, order: self.keyset.order(), limit: Some(self.limit.into()) }
    }

    /// The whole rows, once their ids are chosen: on the way there, an index may hold all that is read.
    fn with_ids(&self, ids: Statement) -> Select {
        let chosen = Condition::InSubquery(Slot::Id, ids);
        Select { order: self.keyset.order(), ..Select::of(self.columns.clone(), [chosen]) }
    }
}
