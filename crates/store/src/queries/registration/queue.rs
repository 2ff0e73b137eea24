//! Reading the waitlists: where each wait stands, and which waits a free seat could go to.

use diesel::{IntoSql, sql_types::Date};
use registrar_domain::{
    College, Credits, Id, Kind, Section,
    registration::{Queued, Wait, WaitlistPosition},
};

use super::relatives;
use crate::{
    Result,
    database::{Connection, clock},
    mapping::{Cell, Condition, Select, Slot, Statement, chunk_size, table},
};

/// Each wait with its queue, in line. Cross-listed sections that share a capacity share a queue.
const IN_LINE: &str = "SELECT CASE WHEN cross_list IS NULL THEN sections.id ELSE coalesce(( \
        SELECT min(shared.id) FROM sections AS shared WHERE shared.cross_list_key = sections.cross_list_key \
            AND shared.term_id = sections.term_id AND shared.cross_list_capacity IS NOT NULL \
    ), sections.id) END, waits.student_id, waits.section_id \
    FROM sections JOIN waits ON waits.section_id = sections.id WHERE sections.id IN ({} UNION {}) \
    ORDER BY 1, waits.since_order, waits.id";

const CURRENT_AND_AWAITED: &str = "SELECT id FROM sections AS one \
    WHERE term_id IN (SELECT id FROM terms WHERE end_date >= {}) \
    AND (EXISTS (SELECT 1 FROM waits WHERE section_id = one.id) \
        OR EXISTS (SELECT 1 FROM wait_sections WHERE section_id = one.id))";

/// The waits that ask for a free seat, and whose other parts are free or the student's already. A wait has
/// a row for each linked section. Materializing keeps the seats from being counted where nobody waits.
const SERVABLE: &str = "WITH awaited (id, capacity, enrolled) AS MATERIALIZED ({}), \
    vacant AS (SELECT id FROM awaited WHERE capacity IS NULL OR capacity > enrolled) \
    SELECT waits.id, waits.student_id, waits.section_id, waits.credit_hundredths, linked.section_id, \
        (SELECT count(*) FROM enrollments WHERE student_id = waits.student_id \
            AND course_id = waits.course_id AND term_id = waits.term_id) \
    FROM waits LEFT JOIN wait_sections AS linked ON linked.wait_id = waits.id \
    WHERE waits.id IN (SELECT id FROM waits WHERE section_id IN (SELECT id FROM vacant) \
        UNION SELECT wait_id FROM wait_sections WHERE section_id IN (SELECT id FROM vacant)) \
    AND (waits.section_id IN (SELECT id FROM vacant) OR EXISTS (SELECT 1 FROM enrollments \
        WHERE student_id = waits.student_id AND section_id = waits.section_id)) \
    AND NOT EXISTS (SELECT 1 FROM wait_sections AS part WHERE part.wait_id = waits.id \
        AND part.section_id NOT IN (SELECT id FROM vacant) \
        AND NOT EXISTS (SELECT 1 FROM enrollments \
            JOIN enrollment_sections AS held ON held.enrollment_id = enrollments.id \
            WHERE enrollments.student_id = waits.student_id AND held.section_id = part.section_id)) \
    ORDER BY waits.since_order, waits.id";

/// Everyone who is in the queue of one of these sections, with their place.
pub async fn places(db: &mut Connection, sections: &[Id]) -> Result<Vec<(Id, WaitlistPosition)>> {
    let mut places = Vec::new();
    for chunk in sections.chunks(chunk_size()) {
        let parts = [relatives::ids(chunk), relatives::cross_listed_with(chunk)];
        let rows = Statement::spliced(IN_LINE, parts).rows(db).await?;
        for queue in rows.chunk_by(|one, next| one[0] == next[0]) {
            places.extend(queue.iter().zip(1..).map(|(row, position)| {
                (Id(row[1].int()), WaitlistPosition { section: Id(row[2].int()), position })
            }));
        }
    }
    Ok(places)
}

/// The waits that their sections' own capacities leave room for, earliest first. The rules decide the rest.
pub async fn servable(db: &mut Connection, college: &College) -> Result<Vec<Queued>> {
    let today = Statement::new(clock::today(college).into_sql::<Date>());
    let awaited = Condition::InSubquery(Slot::Id, Statement::spliced(CURRENT_AND_AWAITED, [today]));
    let seats = [Slot::Id, Slot::Value(Section::CAPACITY), Slot::Value(Section::ENROLLED)];
    let seats = table(Kind::Sections).select(Select::of(seats, [awaited]));
    let rows = Statement::spliced(SERVABLE, [seats]).rows(db).await?;
    let given = |cell: &Cell| (*cell != Cell::Null).then(|| cell.int());
    let queued = |rows: &[Vec<Cell>]| {
        let [id, student, section, credits, _, enrollments] = &rows.first()?[..] else {
            return None;
        };
        let linked = rows.iter().filter_map(|row| given(&row[4]).map(Id)).collect();
        let mut wait = Wait::new(Id(section.int()), linked);
        (wait.id, wait.credits) = (Some(Id(id.int())), given(credits).map(Credits));
        Some(Queued::new(Id(student.int()), wait, enrollments.int() > 0))
    };
    Ok(rows.chunk_by(|one, next| one[0] == next[0]).filter_map(queued).collect())
}
