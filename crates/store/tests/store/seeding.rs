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
        let (snapshot, _) = store.registration_of(Id(1), &[]).await.unwrap();
        let open = snapshot.periods.iter().find(|term_state| term_state.is_open()).unwrap().term.id;
        let (listings, total) = store.find_sections(open, "", 100).await.unwrap();
        assert_eq!(total, if is_living { 74 } else { 48 });
        assert_eq!(store.double_bookings(open, None).await.unwrap(), [""; 0]);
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

#[tokio::test(flavor = "multi_thread")]
async fn the_living_sample_has_every_feature_of_the_schedule_in_use() {
    let (_database, store) = empty().await;
    store.seed_living().await.unwrap();
    let filled: [(Kind, &[&str]); 5] = [
        (Kind::Courses, &["description", "max_credits", "prerequisite_note"]),
        (Kind::Terms, &["withdraw_by", "early_registration"]),
        (
            Kind::Sections,
            &[
                "title",
                "goes_with",
                "start_date",
                "end_date",
                "cross_list",
                "cross_list_capacity",
                "add_by",
                "withdraw_by",
            ],
        ),
        (Kind::Enrollments, &["linked_sections", "enrolled_on", "withdrawn_on", "last_attended"]),
        (Kind::Waits, &["linked_sections"]),
    ];
    for (kind, keys) in filled {
        let records = store.all(kind, 500).await;
        for key in keys {
            assert!(records.iter().any(|record| !shown(record, key).is_empty()), "{kind}.{key}");
        }
    }
    let worded: [(Kind, &str, &[&str]); 8] = [
        (
            Kind::Courses,
            "prerequisites",
            &["with C", "concurrently", "standing", "credits", "consent"],
        ),
        (Kind::Sections, "component", &["lab", "discussion"]),
        (Kind::Sections, "meetings", &[" on "]),
        (Kind::Sections, "needs_consent", &["Yes"]),
        (Kind::Sections, "cancelled", &["Yes"]),
        (Kind::Permits, "without_prerequisites", &["Yes", "No"]),
        (Kind::Permits, "over_capacity", &["Yes", "No"]),
        (Kind::Students, "class_level", &["Freshman", "Sophomore", "Junior", "Senior"]),
    ];
    for (kind, key, words) in worded {
        let records = store.all(kind, 500).await;
        for word in words {
            let has = |record: &Record| record.values.of(key).to_input().contains(word);
            assert!(records.iter().any(has), "no {kind}.{key} has {word}");
        }
    }
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_living_sample_keeps_the_rules_but_for_one_lapsed_prerequisite() {
    let (_database, store) = empty().await;
    store.seed_living().await.unwrap();
    let mut troubles = Vec::new();
    for record in store.all(Kind::Sections, 500).await {
        let section = Section::from_record(&record).unwrap();
        assert!(Some(section.enrolled) <= section.capacity, "{section:?}");
        troubles.extend(store.section_troubles(section.id).await.unwrap());
    }
    for term in store.all(Kind::Terms, 50).await {
        troubles.extend(store.double_bookings(term.id, None).await.unwrap());
    }
    assert_eq!(troubles, [""; 0]);
    assert_eq!(store.lapsed_prerequisites(None).await.unwrap().len(), 1);
}
