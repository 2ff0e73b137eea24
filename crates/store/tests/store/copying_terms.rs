//! Copying a term's labs, dates and cross-listings.

use registrar_domain::*;
use registrar_store::{Store, new_key};

use crate::{campus::Campus, column};

/// 52 weeks and a day after the campus's term, and ten days shorter.
async fn next_term(store: &Store) -> Record {
    store.add(Kind::Terms, "name=Next&start_date=3000-09-01&end_date=3000-12-10").await
}

#[tokio::test]
async fn labs_go_with_the_copies_of_their_lectures_and_cancelled_sections_stay_behind() {
    let campus = Campus::new().await;
    let (store, next) = (&campus.store, next_term(&campus.store).await);
    let a = campus.section(1, "A", "title=Graphs&cross_list=X&needs_consent=yes").await;
    let b = campus.section(1, "B", "cancelled=yes").await;
    campus.section(1, "L1", &format!("component=lab&goes_with={},{}", a.id, b.id)).await;
    campus.section(1, "L2", &format!("component=lab&goes_with={}", b.id)).await;
    store.add(Kind::Permits, &format!("student=1&section={}", a.id)).await;

    let copied = store.copy_term(campus.term.id, next.id, new_key()).await.unwrap();
    assert_eq!((copied.count, &*copied.remarks), (2, "2 sections were left out as cancelled."));
    let copies = store.list(&registrar_store::testing::query(Kind::Sections, "term=2")).await;
    let copies = Vec::from_iter(copies.unwrap().records.iter().filter_map(Section::from_record));
    assert_eq!(
        (&*copies[0].title, &*copies[0].cross_list, copies[0].needs_consent),
        ("Graphs", "X", true)
    );
    assert_eq!((copies[1].component, &copies[1].goes_with), (Component::Lab, &vec![copies[0].id]));
    assert_eq!(column(store, Kind::Permits, "", "student").await.len(), 1);

    assert!(matches!(store.undo(copied.batch.unwrap()).await.unwrap(), Undone::Done { .. }));
    assert!(column(store, Kind::Sections, "term=2", "code").await.is_empty());
}

#[tokio::test]
async fn dates_move_by_whole_weeks_and_stay_within_the_term() {
    let campus = Campus::new().await;
    let (store, next) = (&campus.store, next_term(&campus.store).await);
    let meetings = "M 09:00-10:00; T 18:00-20:00 on 2999-11-05; T 18:00-20:00 on 2999-12-17";
    let dates = "start_date=2999-10-21&end_date=2999-12-20&add_by=2999-10-25 17:00";
    campus.section(1, "A", &format!("{dates}&meetings={meetings}")).await;
    let copied = store.copy_term(campus.term.id, next.id, new_key()).await.unwrap();
    for (key, expected) in [
        ("start_date", "3000-10-20"),
        ("end_date", "3000-12-10"),
        ("add_by", "3000-10-24 17:00"),
        ("meetings", "M 09:00-10:00; T 18:00-20:00 on 3000-11-04"),
    ] {
        assert_eq!(column(store, Kind::Sections, "term=2", key).await, [expected]);
    }
    assert!(copied.remarks.contains("check them") && copied.remarks.contains("1 fell outside"));
}
