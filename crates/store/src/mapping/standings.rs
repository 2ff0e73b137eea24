//! Each student's figures in each term that they are enrolled in. `figures.rs` keeps them.

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use registrar_domain::Id;

use super::{Boxed, Columns, Condition, Select, Slot, Statement, columns::Column};
use crate::database::{
    Db,
    schema::{standings, students},
};

/// The figure `key` of the student in the row at hand.
pub fn of_student(key: &str, term: Id) -> Boxed<students::table, BigInt> {
    let column = if key == "term_gpa" { "gpa_hundredths" } else { "earned_hundredths" };
    let figure = format!(
        "coalesce((SELECT {column} FROM standings WHERE student_id = students.id AND term_id = {term}), -1)"
    );
    Box::new(sql::<BigInt>(&figure))
}

pub fn is_of_student_at_hand() -> Condition {
    Condition::InSubquery(Slot::Id, Statement::fixed("students.id"))
}

/// A student's slots, as far as this table has them.
impl Columns for standings::table {
    fn column(slot: Slot) -> Column<Self> {
        Column::Int(match slot {
            Slot::Standing("term_gpa", _) => Box::new(standings::gpa_hundredths),
            Slot::Standing(..) => Box::new(standings::earned_hundredths),
            Slot::Value("term") => Box::new(standings::term_id),
            _ => Box::new(standings::student_id),
        })
    }
}

pub fn select(select: Select) -> Statement {
    type Table = standings::table;
    let mut query = standings::table.into_boxed::<Db>().select(Table::select_list(&select.columns));
    query = query.filter(Table::predicate(Condition::All(select.conditions)));
    for (slot, descending) in select.order {
        query = query.then_order_by(Table::ordering(slot, descending));
    }
    Statement::new(select.limit.into_iter().fold(query, QueryDsl::limit)).one_off()
}
