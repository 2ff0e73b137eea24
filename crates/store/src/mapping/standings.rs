//! Each student's GPA and credits in each term that they are enrolled in. `steps/gpas.rs` keeps them.

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use registrar_domain::{Id, Student};

use super::{Columns, Condition, Select, Slot, Statement, columns::Column, statement::Spliced};
use crate::database::{Db, schema::standings};

/// The figure `key` of the student in the row at hand.
pub fn of_student(key: &str, term: Id) -> Spliced<BigInt> {
    let column = if key == Student::TERM_GPA { "gpa_hundredths" } else { "earned_hundredths" };
    let figure = format!(
        "coalesce((SELECT {column} FROM standings WHERE student_id = students.id AND term_id = {term}), -1)"
    );
    Spliced::of(sql::<BigInt>(&figure))
}

pub fn is_of_student_at_hand() -> Condition {
    Condition::InSubquery(Slot::Id, Statement::fixed("students.id"))
}

/// A student's slots, as far as this table has them.
fn column(slot: Slot) -> Column {
    Column::Int(match slot {
        Slot::Standing(Student::TERM_GPA, _) => Spliced::of(standings::gpa_hundredths),
        Slot::Standing(..) => Spliced::of(standings::earned_hundredths),
        Slot::Value(Student::TERM) => Spliced::of(standings::term_id),
        _ => Spliced::of(standings::student_id),
    })
}

pub fn select(select: Select) -> Statement {
    let columns = Columns(column);
    let mut query =
        standings::table.into_boxed::<Db>().select(columns.select_list(&select.columns));
    query = query.filter(columns.predicate(Condition::All(select.conditions)));
    for (slot, descending) in select.order {
        query = query.then_order_by(columns.ordering(slot, descending));
    }
    Statement::new(select.limit.into_iter().fold(query, QueryDsl::limit)).one_off()
}
