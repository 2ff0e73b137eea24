//! The fields that a college may never use: class levels, their place in lists and exports, and a
//! college's own field that has the label of one.

use Kind::*;
use registrar_store::{Format, ValuesMoved, new_key};

use super::{campus::Campus, *};

async fn preview(store: &Store, kind: Kind, field: &str) -> (String, String) {
    match store.move_values(kind, field, "", new_key()).await.unwrap() {
        ValuesMoved::Preview { effects, fingerprint } => (effects.join(" "), fingerprint),
        other => panic!("{other:?}"),
    }
}

async fn move_values(store: &Store, kind: Kind, field: &str) -> BatchId {
    let (_, fingerprint) = preview(store, kind, field).await;
    match store.move_values(kind, field, &fingerprint, new_key()).await.unwrap() {
        ValuesMoved::Done(batch) => batch,
        other => panic!("{other:?}"),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_class_level_follows_the_credits_and_the_setting() {
    let campus = Campus::new().await;
    let store = &campus.store;
    for (student, credits) in [(2, 30), (3, 3), (4, 29)] {
        store
            .add(Enrollments, &format!("student={student}&course=1&grade=A&credits={credits}"))
            .await;
    }
    let numbers = async |params| column(store, Students, params, "number").await.concat();
    assert_eq!(shown(&campus.get(Students, 2).await, "class_level"), "Sophomore");
    assert_eq!(numbers("class_level=sophomore").await, "2");
    assert_eq!(numbers("sort=-class_level,number").await, "213456");

    let batch = store.set("class_levels", "Zero 0; Some 3").await;
    assert_eq!(numbers("class_level.not=Zero").await, "234");
    assert_eq!(numbers("sort=class_level,number").await, "156234");
    let added = "last_name=New&first_name=A&enrollment_date=2020-01-01&class_level=Some";
    assert_eq!(shown(&store.add(Students, added).await, "class_level"), "Zero");
    store.assert_sound().await;
    store.undo(batch).await.unwrap();
    assert_eq!(numbers("class_level.is=Sophomore&class_level.is=Senior").await, "2");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_level_that_early_registration_names_cannot_go() {
    let campus = Campus::new().await;
    campus.store.change(&campus.term, "early_registration=Senior 2019-12-01 08:00").await;
    let refused = campus.store.try_to_set(&[("class_levels", "New 0; Old 60")]).await;
    assert!(objection(refused).contains("Fall 2999 names “Senior”"));
    campus.store.set("class_levels", "New 0; Senior 60").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_later_field_is_in_use_once_a_record_has_more_than_its_default() {
    let campus = Campus::new().await;
    let in_use = async |kind| campus.store.later_fields_in_use(kind).await.unwrap();
    let lecture = campus.section(1, "A", "component=main&cancelled=no").await;
    for kind in Kind::ALL {
        assert_eq!(in_use(kind).await, [""; 0], "{kind}");
    }
    campus
        .section(1, "L", &format!("component=lab&goes_with={}&needs_consent=yes", lecture.id))
        .await;
    assert_eq!(in_use(Sections).await, ["component", "goes_with", "needs_consent"]);
    campus.store.add(Enrollments, "student=1&course=2&enrolled_on=2020-02-02").await;
    assert_eq!(in_use(Enrollments).await, ["enrolled_on"]);
    campus.store.change(&campus.term, "early_registration=Senior 2019-12-01 08:00").await;
    assert_eq!(in_use(Students).await, ["class_level"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_own_field_keeps_its_column_and_wins_its_header() {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.set("courses.custom_description", "label=Description&type=text").await;
    store.imported(Courses, "Number,Description\nC 1,Ours\n", ImportOptions::default()).await;
    let course = campus.set(Courses, 1, "description=Built in").await;
    assert_eq!(shown(&course, "custom_description"), "Ours");

    let export = String::from_utf8(store.exported(Courses, Format::Csv).await).unwrap();
    let ends = "prerequisites,custom_description,description,max_credits,prerequisite_note";
    assert!(export.lines().next().unwrap().ends_with(ends), "{export}");
    store.imported(Courses, export.replace("Built in", "Edited"), ImportOptions::default()).await;
    let course = store.reload(&course).await;
    assert_eq!(
        ["custom_description", "description"].map(|key| shown(&course, key)),
        ["Ours", "Edited"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn moving_every_value_removes_the_own_field_and_one_undo_takes_it_back() {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.set("courses.custom_description", "label=Description&type=text&required=yes").await;
    campus.set(Courses, 1, "custom_description=Old").await;
    let (effects, early) = preview(store, Courses, "custom_description").await;
    assert!(effects.contains("of 1 course") && effects.contains("and students"), "{effects}");
    campus.set(Courses, 1, "custom_description=Newer").await;
    let stale = store.move_values(Courses, "custom_description", &early, new_key()).await;
    assert!(matches!(stale.unwrap(), ValuesMoved::Preview { .. }));

    let state = async || {
        let course = campus.get(Courses, 1).await;
        let own = store.shape(Courses).field("custom_description").map(|field| field.required);
        (shown(&course, "custom_description"), shown(&course, "description"), own)
    };
    let before = state().await;
    let batch = move_values(store, Courses, "custom_description").await;
    let after = (String::new(), "Newer".into(), None);
    assert_eq!(state().await, after);
    let Undone::Done { batch: Some(undo), .. } = store.undo(batch).await.unwrap() else { panic!() };
    assert_eq!(state().await, before);
    store.undo(undo).await.unwrap();
    assert_eq!(state().await, after);
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_value_that_does_not_fit_or_would_replace_another_stays_where_it_is() {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.set("courses.custom_max", "label=Max credits&type=text").await;
    for (course, fields) in [(1, "4"), (2, "lots"), (3, "5&max_credits=6"), (4, "1")] {
        campus.set(Courses, course, &format!("custom_max={fields}")).await;
    }
    let (effects, _) = preview(store, Courses, "custom_max").await;
    for words in ["values of 3 courses", "“lots” of C 2", "already has “6”", "cannot be fewer"]
    {
        assert!(effects.contains(words), "{effects}");
    }
    move_values(store, Courses, "custom_max").await;
    assert_eq!(column(store, Courses, "", "max_credits").await, ["4", "", "6", ""]);
    assert_eq!(column(store, Courses, "", "custom_max").await, ["", "lots", "5", "1"]);
    assert_fails(
        store.move_values(Courses, "custom_max", "", new_key()).await,
        "Nothing can be moved",
    );
    let editor = store.as_new(Role::Editor, "").await;
    assert!(editor.move_values(Courses, "custom_max", "", new_key()).await.is_err());
}
