//! Who teaches a course, and who owes its grades.

use registrar_store::{
    Actor,
    testing::{PASSWORD, query},
};

use super::*;
use crate::campus::Campus;

/// With the instructors Ash (1), who is assigned to `C 1`, and Birch (2).
async fn campus() -> Campus {
    let campus = Campus::new().await;
    for fields in ["last_name=Ash&courses=1", "last_name=Birch"] {
        campus
            .store
            .add(Kind::Instructors, &format!("{fields}&first_name=A&hire_date=2000-01-01"))
            .await;
    }
    campus
}

async fn as_instructor(store: &Store, name: &str) -> Store {
    store.add_account(name, Role::Instructor, &format!("{name}, A"), PASSWORD).await.unwrap();
    store.acting_as(Actor::User(store.account_named(name).await.unwrap()))
}

async fn count_at(store: &Store, path: &str) -> u64 {
    let (kind, params) = path[1..].split_once('?').unwrap();
    store.count(&query(kind.parse().unwrap(), params)).await.unwrap()
}

/// Those of the things to do that start with `verb`. Each must open as many rows as it says.
async fn to_do(store: &Store, verb: &str) -> Vec<String> {
    let mut items = store.chores().await.unwrap();
    items.retain(|item| item.text.starts_with(verb));
    for ToDoItem { text, path } in &items {
        assert!(text.contains(&format!(" {} ", count_at(store, path).await)), "{text}: {path}");
    }
    items.into_iter().map(|item| item.text).collect()
}

/// A line for each roster. Each must open as many rows as it counts.
async fn missing(store: &Store) -> Vec<String> {
    let mut lines = Vec::new();
    for term in store.missing_grades().await.unwrap() {
        for roster in term.rosters {
            assert_eq!(count_at(store, &roster.list_path()).await, roster.missing);
            let who = Vec::from_iter(roster.instructors.iter().map(|link| link.name.main.as_str()));
            let term = &term.term.as_ref().unwrap().name;
            lines.push(format!("{term}: {who:?} {} {}", roster.name(), roster.missing));
        }
    }
    lines
}

#[tokio::test(flavor = "multi_thread")]
async fn a_course_is_taught_by_the_instructors_of_its_sections() {
    let campus = campus().await;
    let store = &campus.store;
    campus.section(1, "A", "instructors=1").await;
    campus.section(2, "A", "instructors=1").await;
    let second = campus.section(2, "B", "").await;
    let wanted =
        ["Find an instructor for 2 courses", "Find an instructor for 1 section in Fall 2999"];
    assert_eq!(to_do(store, "Find").await, wanted);

    store.change(&second, "instructors=2").await;
    assert_eq!(to_do(store, "Find").await, wanted[..1]);
    assert_eq!(
        column(store, Kind::Courses, "", "instructors").await,
        ["Ash, A", "Ash, A; Birch, A", "", ""]
    );
    for filter in ["instructors=2", "instructors.q=birch"] {
        assert_eq!(column(store, Kind::Courses, filter, "number").await, ["C 2"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn teaching_one_section_opens_no_other_sections_grades() {
    let campus = campus().await;
    let own = campus.enroll(1, &campus.section(2, "A", "instructors=2").await).await;
    let other = campus.enroll(2, &campus.section(2, "B", "instructors=1").await).await;
    let birch = as_instructor(&campus.store, "Birch").await;
    assert_eq!(
        Vec::from_iter(birch.all(Kind::Enrollments, 9).await.iter().map(|one| one.id)),
        [own.id]
    );
    assert!(birch.get(Kind::Enrollments, other.id).await.is_err());
    assert_eq!(shown(&campus.get(Kind::Instructors, 2).await, "courses"), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn every_owed_grade_is_listed_by_instructor_whichever_term_it_is_of() {
    let campus = campus().await;
    let store = &campus.store;
    for term in [
        "name=Long&start_date=2020-01-01&end_date=2020-05-31",
        "name=Short&start_date=2020-05-20&end_date=2020-06-15",
        "name=Now&start_date=2020-09-01&end_date=2998-01-01",
    ] {
        store.add(Kind::Terms, term).await;
    }
    store.add(Kind::Sections, "course=1&term=2&code=A&instructors=2").await;
    for enrollment in [
        "student=1&section=1",
        "student=2&section=1",
        "student=3&section=1&grade=A",
        "student=4&course=1&term=2",
        "student=1&course=2&term=3",
        "student=5&course=1&term=4",
        "student=6&course=1&term=1",
    ] {
        store.add(Kind::Enrollments, enrollment).await;
    }
    let (of_nobody, of_ash, of_birch) = (
        "Short: [] C 2 Topic 1",
        r#"Long: ["Ash"] C 1 Topic 1"#,
        r#"Long: ["Birch"] C 1 Topic, section A 2"#,
    );
    assert_eq!(missing(store).await, [of_nobody, of_ash, of_birch]);
    for term in store.missing_grades().await.unwrap() {
        assert_eq!(count_at(store, &term.list_path()).await, term.count);
    }
    assert_eq!(to_do(store, "Collect").await.len(), 2);
    assert_eq!(missing(&as_instructor(store, "Birch").await).await, [of_birch]);
    assert_eq!(
        missing(&as_instructor(store, "Ash").await).await,
        [r#"Now: ["Ash"] C 1 Topic 1"#, of_ash]
    );
    assert!(campus.as_student(1).await.missing_grades().await.is_err());
}
