//! Sample data.

use registrar_store::testing::query;

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn the_sample_is_the_tutorials_university() {
    let (_database, store) = sample().await;
    let counts = store.counts().await.unwrap().to_string();
    assert_eq!(
        counts,
        "8 students, 5 instructors, 4 departments, 7 courses, 11 enrollments and 500 contacts"
    );
    assert_eq!(
        column(&store, Kind::Courses, "q=chemistry", "instructors").await,
        ["Harui, Roger; Kapoor, Candace"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_generated_university_is_repeatable() {
    let mut universities = Vec::new();
    for _ in 0..2 {
        let (_database, store) = empty().await;
        let counts = store.seed(Some(100)).await.unwrap();
        assert_eq!([Kind::Students, Kind::Enrollments].map(|kind| counts.of(kind)), [100, 500]);
        let page = store.list(&query(Kind::Enrollments, "size=500")).await.unwrap();
        universities.push(serde_json::to_string(&page).unwrap());
    }
    assert_eq!(universities[0], universities[1]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_with_any_record_is_not_seeded() {
    let (_database, store) = empty().await;
    store.add(Kind::Contacts, "first_name=Ana").await;
    for size in [None, Some(5)] {
        assert!(store.seed(size).await.unwrap_err().to_string().contains("1 contact"));
    }
    assert_eq!(store.counts().await.unwrap().to_string(), "1 contact");
}

#[tokio::test(flavor = "multi_thread")]
async fn both_larger_samples_have_an_open_registration_and_nothing_booked_twice() {
    for is_living in [false, true] {
        let (_database, store) = empty().await;
        let counts =
            if is_living { store.seed_living().await } else { store.seed(Some(20)).await }.unwrap();
        let (snapshot, _) = store.registration(Id(1), &[]).await.unwrap();
        let open = snapshot.periods.iter().find(|term_state| term_state.is_open()).unwrap().term.id;
        let (listings, total) = store.catalogue(open, "", 100).await.unwrap();
        assert_eq!((total, store.double_bookings(open, None).await.unwrap()), (48, vec![]));
        let full = listings
            .iter()
            .filter(|listing| listing.seats.is_full())
            .map(|listing| listing.seats.waiting.unsigned_abs());
        assert_eq!(
            (Vec::from_iter(full), counts.of(Kind::Waits)),
            if is_living { (vec![3], 3) } else { (vec![], 0) }
        );
    }
}
