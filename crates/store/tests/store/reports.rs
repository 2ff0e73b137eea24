//! Transcripts, head counts, statistics and changes to many records.

use registrar_store::{new_key, testing::query};

use super::*;

fn multiply(filter: &str, factor: &str) -> Bulk {
    let change = BulkChange::MultiplyCredits(factor.parse().unwrap());
    Bulk { kind: Kind::Courses, selection: Selection::Matching(filter.into()), change }
}

async fn apply(store: &Store, bulk: Bulk) -> BulkOutcome {
    let preview = store.preview_bulk(&bulk).await.unwrap();
    store.apply_bulk(bulk, preview.fingerprint, new_key()).await.unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_multiplication_that_takes_one_course_out_of_range_changes_nothing() {
    let (_database, store) = sample().await;
    store.change(&store.find(Kind::Courses, "chem").await, "credits=20").await;
    let BulkOutcome::Stopped(preview) = apply(&store, multiply("", "2")).await else { panic!() };
    assert_eq!(
        preview.faults.iter().map(|(course, _)| course.name.to_string()).collect::<Vec<_>>(),
        ["1050 Chemistry"]
    );
    assert_eq!(
        column(&store, Kind::Courses, "", "credits").await,
        ["4", "20", "3", "4", "4", "3", "3"]
    );

    assert!(matches!(
        apply(&store, multiply("q=econ", "1.5")).await,
        BulkOutcome::Done { changed: 2, .. }
    ));
    assert_eq!(
        column(&store, Kind::Courses, "", "credits").await,
        ["4", "20", "3", "4", "4", "4.5", "4.5"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_multiplication_applies_once_and_only_to_what_was_previewed() {
    let (_database, store) = sample().await;
    let (bulk, key) = (multiply("q=calc", "2"), new_key());
    let stale = store.preview_bulk(&bulk).await.unwrap().fingerprint;
    store.change(&store.find(Kind::Courses, "calc").await, "credits=5").await;
    let BulkOutcome::Stopped(fresh) =
        store.apply_bulk(bulk.clone(), stale, key.clone()).await.unwrap()
    else {
        panic!()
    };
    for _attempt_and_retry in 0..2 {
        let outcome = store.apply_bulk(bulk.clone(), fresh.fingerprint.clone(), key.clone()).await;
        assert!(matches!(outcome.unwrap(), BulkOutcome::Done { changed: 1, .. }));
    }
    assert_eq!(column(&store, Kind::Courses, "q=calc", "credits").await, ["10"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_retake_replaces_the_earlier_attempt_with_its_own_credits() {
    let (_database, store) = sample().await;
    for (year, credits, grade) in [(2020, 3, "D"), (2021, 4, "B")] {
        store
            .change(&store.get(Kind::Courses, Id(1)).await.unwrap(), &format!("credits={credits}"))
            .await;
        let term = store
            .add(Kind::Terms, &format!("name={year}&start_date={year}-09-01&end_date={year}-12-01"))
            .await;
        store
            .add(Kind::Enrollments, &format!("student=8&course=1&term={}&grade={grade}", term.id))
            .await;
    }
    let (_, transcript) = store.transcript(Id(8)).await.unwrap();
    assert_eq!(
        transcript.cumulative,
        TranscriptTotals { attempted: Credits(400), earned: Credits(400), gpa: Some(Gpa(300)) }
    );
    assert_eq!(transcript.terms[0].figures.gpa, Some(Gpa(100)));
}

#[tokio::test(flavor = "multi_thread")]
async fn every_bar_counts_what_its_link_lists() {
    let (_database, store) = empty().await;
    store.seed(Some(40)).await.unwrap();
    store.add(Kind::Enrollments, "student=1&course=1").await;
    for day in 1..=40 {
        let date = format!("2001-{:02}-{:02}", day % 3 + 1, day / 3 + 15);
        store
            .add(Kind::Students, &format!("last_name=A&first_name=B&enrollment_date={date}"))
            .await;
    }
    let charts = store.statistics().await.unwrap();
    assert_eq!(charts[0].bars[0].label, "2001-01", "many dates are gathered into months");
    for (chart, total) in charts.iter().zip([80, 201, 201, 201]) {
        assert_eq!(chart.bars.iter().map(|bar| bar.size).sum::<i64>(), total, "{}", chart.title);
        for bar in &chart.bars {
            let (kind, params) = bar.path[1..].split_once('?').unwrap();
            assert_eq!(
                store.count(&query(kind.parse().unwrap(), params)).await.unwrap(),
                bar.size.unsigned_abs(),
                "{}",
                bar.path
            );
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_numeric_scale_is_counted_in_bands_that_list_what_they_count() {
    let (_database, store) = empty().await;
    store.set("grading_scale", "0-20").await;
    store.set("decimal_mark", "comma").await;
    store.add(Kind::Departments, "name=Art&budget=1&start_date=2000-01-01").await;
    store.add(Kind::Courses, "number=1&title=T&credits=1&department=1").await;
    for grade in ["20", "18", "17.99", "10", "9.5", "9.99", "0", "W", ""] {
        let student =
            store.add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2020-01-01").await;
        store
            .add(Kind::Enrollments, &format!("student={}&course=1&grade={grade}", student.id))
            .await;
    }
    let mut bars = store.statistics().await.unwrap().remove(3).bars;
    for bar in &bars {
        let listed =
            column(&store, Kind::Enrollments, bar.path.split_once('?').unwrap().1, "grade").await;
        assert_eq!(listed.len() as u64, bar.size.unsigned_abs(), "{}", bar.path);
    }
    bars.retain(|bar| bar.size > 0);
    assert_eq!(
        Vec::from_iter(bars.iter().map(|bar| format!("{}: {}", bar.label, bar.size))),
        ["18–20: 2", "16–17,99: 1", "10–11,99: 1", "8–9,99: 2", "0–1,99: 1", "W: 1", "No grade: 1"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_budget_opens_its_own_department_alone() {
    let (_database, store) = empty().await;
    for name in ["Art", "Art History", "Cafe", "Café"] {
        store.add(Kind::Departments, &format!("name={name}&budget=1&start_date=2000-01-01")).await;
    }
    let bars = store.statistics().await.unwrap().remove(4).bars;
    let (_, filter) = bars[0].path.split_once('?').unwrap();
    assert_eq!(column(&store, Kind::Departments, filter, "name").await, ["Art"]);
    assert_eq!([&bars[2].path, &bars[3].path], ["/departments/3", "/departments/4"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_terms_courses_page_by_head_count_and_its_missing_grades_are_counted() {
    let (_database, store) = sample().await;
    store.add(Kind::Terms, "name=Far&start_date=9000-01-01&end_date=9001-01-01").await;
    let now = store.add(Kind::Terms, "name=Now&start_date=2000-01-01&end_date=8000-01-01").await;
    for fields in ["student=1&course=3", "student=2&course=3&grade=A", "student=1&course=1"] {
        store.add(Kind::Enrollments, &format!("{fields}&term={}", now.id)).await;
    }
    let params = format!("term={}&sort=-enrolled&size=1", now.id);
    assert_eq!(column(&store, Kind::Courses, &params, "enrolled").await, ["2"]);
    let next = store.list(&query(Kind::Courses, &params)).await.unwrap().next.unwrap();
    assert_eq!(
        column(&store, Kind::Courses, &format!("{params}&cursor={next}"), "title").await,
        ["Calculus"]
    );

    let progress = store.overview().await.unwrap().term.unwrap();
    assert_eq!((progress.term.id, progress.is_running, progress.missing_grades), (now.id, true, 2));
}
