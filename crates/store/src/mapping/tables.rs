//! The column mapping of each kind: one line for each column, naming the slot that it holds.

use diesel::{
    dsl::{SqlTypeOf, sql},
    prelude::*,
    sql_types::{Array, BigInt},
};
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Base, Id, Kind, Version};

use super::{
    Cell, Condition, Select, Slot, Statement, Table,
    cell::Bindable,
    columns::{Column, Columns, amount_key, assignment, counted, date_key, text_start},
    insert,
    macros::map_table,
    statement::Spliced,
};
use crate::database::{
    Connection, Db,
    schema::{
        contacts, courses, departments, enrollments, instructors, permits, sections, students,
        terms, waits,
    },
};

pub fn table(kind: Kind) -> &'static dyn Table {
    match kind {
        Kind::Students => &students::table,
        Kind::Instructors => &instructors::table,
        Kind::Departments => &departments::table,
        Kind::Courses => &courses::table,
        Kind::Terms => &terms::table,
        Kind::Enrollments => &enrollments::table,
        Kind::Sections => &sections::table,
        Kind::Waits => &waits::table,
        Kind::Contacts => &contacts::table,
        Kind::Permits => &permits::table,
    }
}

map_table!(students {
    number: Value("number"),
    last_name: Value("last_name"),
    first_name: Value("first_name"),
    email: Value("email"),
    email_key: Folded("email"),
    enrollment_date: Value("enrollment_date"),
    status: Value("status"),
    hold: Value("hold"),
    hold_key: Folded("hold"),
    number_key: Folded("number"),
    number_order: Order("number"),
    last_name_key: Folded("last_name"),
    first_name_key: Folded("first_name"),
    name_order: Order("name"),
    name_given_order: GivenOrder("name"),
    search_key: Search,
} Slot::Order("enrollment_date") => date_key(students::enrollment_date),
  Slot::Value("gpa") => Column::Int(Spliced::of(students::gpa_hundredths)),
  Slot::Value("credits_earned") => Column::Int(Spliced::of(students::earned_hundredths)),
  Slot::Value("class_level") => Column::Int(Spliced::of(students::class_rank)),
  Slot::Standing(key, term) => Column::Int(super::standings::of_student(key, term)));

// Office and courses have tables of their own: see `related.rs`.
map_table!(instructors {
    number: Value("number"),
    last_name: Value("last_name"),
    first_name: Value("first_name"),
    email: Value("email"),
    hire_date: Value("hire_date"),
    number_key: Folded("number"),
    number_order: Order("number"),
    last_name_key: Folded("last_name"),
    first_name_key: Folded("first_name"),
    name_order: Order("name"),
    name_given_order: GivenOrder("name"),
    email_key: Folded("email"),
    office_key: Folded("office"),
    search_key: Search,
} Slot::Order("hire_date") => date_key(instructors::hire_date));

map_table!(departments {
    name: Value("name"),
    budget_cents: Value("budget"),
    start_date: Value("start_date"),
    administrator_id: Value("administrator"),
    name_key: Folded("name"),
    administrator_order: Order("administrator"),
    administrator_given_order: GivenOrder("administrator"),
    search_key: Search,
} Slot::Order("start_date") => date_key(departments::start_date),
  Slot::Order("budget") => amount_key(departments::budget_cents));

map_table!(courses {
    number: Value("number"),
    title: Value("title"),
    credit_hundredths: Value("credits"),
    department_id: Value("department"),
    repeatable: Value("repeatable"),
    prerequisites: Value("prerequisites"),
    prerequisites_key: Folded("prerequisites"),
    description: Value("description"),
    description_key: Folded("description"),
    max_credit_hundredths: Value("max_credits"),
    prerequisite_note: Value("prerequisite_note"),
    prerequisite_note_key: Folded("prerequisite_note"),
    number_key: Folded("number"),
    number_order: Order("number"),
    title_key: Folded("title"),
    department_order: Order("department"),
    search_key: Search,
} Slot::Order("max_credits") => amount_key(courses::max_credit_hundredths),
  Slot::Start("description") => text_start(courses::description_key),
  Slot::HeadCount(term) => Column::Int(head_count(term)));

/// A course's enrollments in this term, or in all. See `tallies.rs`.
fn head_count(term: Option<Id>) -> Spliced<BigInt> {
    let sum = sql::<BigInt>(
        "(SELECT CAST(coalesce(sum(enrolled), 0) AS BIGINT) FROM head_counts WHERE course_id = courses.id",
    );
    match term {
        Some(term) => Spliced::of(sum.sql(" AND term_id = ").bind::<BigInt, _>(term.0).sql(")")),
        None => Spliced::of(sum.sql(")")),
    }
}

map_table!(terms {
    name: Value("name"),
    start_date: Value("start_date"),
    end_date: Value("end_date"),
    registration_opens: Value("registration_opens"),
    registration_closes: Value("registration_closes"),
    max_credit_hundredths: Value("max_credits"),
    name_key: Folded("name"),
    registration_opens_order: Order("registration_opens"),
    registration_closes_order: Order("registration_closes"),
    withdraw_by: Value("withdraw_by"),
    withdraw_by_order: Order("withdraw_by"),
    early_registration: Value("early_registration"),
    early_registration_key: Folded("early_registration"),
    search_key: Search,
} Slot::Order("max_credits") => amount_key(terms::max_credit_hundredths));

map_table!(sections {
    course_id: Value("course"),
    term_id: Value("term"),
    code: Value("code"),
    capacity: Value("capacity"),
    meetings: Value("meetings"),
    course_order: Order("course"),
    term_order: Order("term"),
    code_key: Folded("code"),
    code_order: Order("code"),
    meetings_key: Folded("meetings"),
    title: Value("title"),
    title_key: Folded("title"),
    component: Value("component"),
    start_date: Value("start_date"),
    end_date: Value("end_date"),
    cross_list: Value("cross_list"),
    cross_list_key: Folded("cross_list"),
    cross_list_capacity: Value("cross_list_capacity"),
    needs_consent: Value("needs_consent"),
    cancelled: Value("cancelled"),
    add_by: Value("add_by"),
    add_by_order: Order("add_by"),
    withdraw_by: Value("withdraw_by"),
    withdraw_by_order: Order("withdraw_by"),
    search_key: Search,
} Slot::Order("capacity") => amount_key(sections::capacity),
  Slot::Order("cross_list_capacity") => amount_key(sections::cross_list_capacity),
  Slot::Order("start_date") => date_key(sections::start_date),
  Slot::Order("end_date") => date_key(sections::end_date),
  Slot::Value("enrolled") => counted(ENROLLED),
  Slot::Value("waiting") => counted(WAITING));

/// Seats are counted, and never kept: no copy can then be wrong about a free one. A W holds none.
const ENROLLED: &str = "(\
    (SELECT count(*) FROM enrollments WHERE section_id = sections.id AND coalesce(grade, '') <> 'W') + \
    (SELECT count(*) FROM enrollment_sections AS linked WHERE linked.section_id = sections.id \
        AND (SELECT coalesce(grade, '') FROM enrollments WHERE id = linked.enrollment_id) <> 'W'))";

const WAITING: &str = "(\
    (SELECT count(*) FROM waits WHERE section_id = sections.id) + \
    (SELECT count(*) FROM wait_sections WHERE section_id = sections.id))";

map_table!(waits {
    student_id: Value("student"),
    course_id: Value("course"),
    term_id: Value("term"),
    section_id: Value("section"),
    since: Value("since"),
    student_order: Order("student"),
    student_given_order: GivenOrder("student"),
    course_order: Order("course"),
    term_order: Order("term"),
    section_order: Order("section"),
    since_order: Order("since"),
    credit_hundredths: Value("credits"),
} Slot::Order("credits") => amount_key(waits::credit_hundredths));

map_table!(permits {
    student_id: Value("student"),
    course_id: Value("course"),
    term_id: Value("term"),
    section_id: Value("section"),
    without_prerequisites: Value("without_prerequisites"),
    over_capacity: Value("over_capacity"),
    student_order: Order("student"),
    student_given_order: GivenOrder("student"),
    course_order: Order("course"),
    term_order: Order("term"),
    section_order: Order("section"),
});

map_table!(enrollments {
    student_id: Value("student"),
    course_id: Value("course"),
    term_id: Value("term"),
    grade: Value("grade"),
    credit_hundredths: Value("credits"),
    student_order: Order("student"),
    student_given_order: GivenOrder("student"),
    course_order: Order("course"),
    term_order: Order("term"),
    grade_order: Order("grade"),
    student_search_key: LinkedSearch("student"),
    section_id: Value("section"),
    section_order: Order("section"),
    enrolled_on: Value("enrolled_on"),
    withdrawn_on: Value("withdrawn_on"),
    last_attended: Value("last_attended"),
} Slot::Order("enrolled_on") => date_key(enrollments::enrolled_on),
  Slot::Order("withdrawn_on") => date_key(enrollments::withdrawn_on),
  Slot::Order("last_attended") => date_key(enrollments::last_attended));

map_table!(contacts {
    first_name: Value("first_name"),
    last_name: Value("last_name"),
    phone: Value("phone"),
    email: Value("email"),
    street: Value("street"),
    city: Value("city"),
    state: Value("state"),
    zip_code: Value("zip_code"),
    country: Value("country"),
    first_name_key: Folded("first_name"),
    last_name_key: Folded("last_name"),
    phone_key: Folded("phone"),
    email_key: Folded("email"),
    street_key: Folded("street"),
    city_key: Folded("city"),
    state_key: Folded("state"),
    zip_code_key: Folded("zip_code"),
    country_key: Folded("country"),
    name_order: Order("name"),
    name_given_order: GivenOrder("name"),
    search_key: Search,
});
