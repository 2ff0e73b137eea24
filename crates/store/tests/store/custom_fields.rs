//! A college's own fields: defining them, writing them, and what a change of one does to its values.

use Kind::*;
use registrar_store::{Format, SettingsOutcome, new_key, testing::input};

use super::*;

const MAJOR: &str = "label=Major&type=choice&choice=Art&choice=Law";

async fn save_cell(store: &Store, seen: &Record, fields: &str) -> Outcome {
    let edits = vec![Edit::change(seen, input(store.shape(seen.kind), fields))];
    store.commit(Commit { key: new_key(), judged: ConflictCheck::ByField, edits }).await.unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_label_gives_a_key_that_outlives_it_and_no_label_comes_twice() {
    let (_database, store) = sample().await;
    let add = async |label: &str| {
        let field = CustomField::new(Students, label, CustomType::Text);
        store.amend(SettingsChange::adding(store.college(), &field), new_key()).await.unwrap()
    };
    add(" Date of \"birth\"; DROP").await;
    store
        .redefine(Students, "custom_date_of_birth_drop", |field| field.label = "Born".into())
        .await;
    add("Date of birth (drop)").await;
    add(&"Ñ".repeat(60)).await;
    let keys = Vec::from_iter(store.shape(Students).custom_fields().iter().map(|field| field.key));
    assert_eq!(
        keys,
        [
            "custom_date_of_birth_drop",
            "custom_date_of_birth_drop_2",
            &format!("custom_{}", "ñ".repeat(22))
        ]
    );
    let student =
        store.change(&store.find(Students, "Alonso").await, &format!("{}=x", keys[2])).await;
    assert_eq!(shown(&store.reload(&student).await, keys[2]), "x");
    for (label, cause) in [
        ("born", "already have"),
        ("Email", "already have"),
        ("?!", "a letter or a digit"),
        (&"x".repeat(61), "at most 60"),
    ] {
        assert!(objection(add(label).await).contains(cause), "{label}");
    }
    assert!(
        objection(store.try_to_set(&[("students.custom_a\" TEXT; --", "label=A")]).await)
            .contains("a letter")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_kind_takes_a_hundred_fields_and_they_are_all_backed_up() {
    let (database, store) = sample().await;
    let parts =
        Vec::from_iter((0..100).map(|n| {
            (format!("students.custom_{n}"), format!("label={n}&type=link&to=instructors"))
        }));
    store
        .try_to_set(&Vec::from_iter(
            parts.iter().map(|(part, text)| (part.as_str(), text.as_str())),
        ))
        .await;
    assert!(
        objection(store.try_to_set(&[("students.custom_more", "label=More")]).await)
            .contains("at most 100")
    );
    let student = store
        .add(Students, "last_name=A&first_name=B&enrollment_date=2024-01-01&custom_99=2")
        .await;
    let (file, (_other, restored)) = (database.folder.path().join("backup.db"), empty().await);
    store.backup(&file).await.unwrap();
    restored.restore(&file).await.unwrap();
    assert_eq!(restored.reload(&student).await, student);
    restored.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn another_server_writes_by_the_new_fields_at_once() {
    let (database, store) = sample().await;
    let (other, seen) =
        (database.open(Settings::default()).await, store.find(Students, "Alonso").await);
    store.set("students.custom_major", MAJOR).await;
    store.set("students.custom_born", "label=Born&type=date").await;
    assert!(matches!(save_cell(&other, &seen, "custom_major=law").await, Outcome::Saved(_)));
    assert!(matches!(save_cell(&store, &seen, "custom_born=2001-02-03").await, Outcome::Saved(_)));
    assert!(matches!(
        refusal(save_cell(&store, &seen, "custom_major=Art").await),
        Reason::Stale(_)
    ));
    let now = other.reload(&seen).await;
    assert_eq!([shown(&now, "custom_major"), shown(&now, "custom_born")], ["Law", "2001-02-03"]);
    assert_eq!(
        refusal(save_cell(&store, &now, "custom_major=Maths").await).in_words(),
        "Choose one of: Art, Law."
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn two_administrators_do_not_overwrite_each_other() {
    let (_database, store) = sample().await;
    let seen = store.college();
    let renamed = store.set("name", "Elm").await;
    let (mine, key) = (SettingsChange::of(seen, [("name", ""), ("currency", "eur")]), new_key());
    let first = store.amend(mine.clone(), key.clone()).await.unwrap();
    assert_eq!(store.amend(mine, key).await.unwrap(), first);
    assert_eq!(["name", "currency"].map(|key| store.college().setting(key)), ["Elm", "EUR"]);
    assert!(
        objection(
            store.amend(SettingsChange::of(seen, [("name", "Oak")]), new_key()).await.unwrap()
        )
        .contains("“Elm”")
    );
    store.set("name", "Ash").await;
    assert!(matches!(store.undo(renamed).await.unwrap(), Undone::Blocked(_)));
    let editor = store.as_new(Role::Editor, "").await;
    assert!(
        editor.undo(renamed).await.is_err()
            && editor.amend(SettingsChange::default(), new_key()).await.is_err()
    );
    assert_eq!(store.amendments(1).await.unwrap()[0].what, "Changed the name from “Elm” to “Ash”.");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_required_field_binds_new_records_and_its_own_edits_only() {
    let (_database, store) = sample().await;
    let (old, gone) = (store.find(Students, "Alonso").await, store.find(Students, "Norman").await);
    let Deleted::Done(Some(deleted)) = delete(&store, &gone).await else { panic!() };
    store.set("students.custom_major", &format!("{MAJOR}&required=yes")).await;
    let new =
        Edit::add(Students, input(Students, "last_name=A&first_name=B&enrollment_date=2024-01-01"));
    assert_eq!(refusal(store.submit(vec![new]).await).in_words(), "Major is required.");
    let old = store.change(&old, "email=a@b.c&custom_major=").await;
    assert_eq!(
        store
            .imported(Students, store.exported(Students, Format::Csv).await, Default::default())
            .await
            .unchanged,
        7
    );
    let old = store.change(&old, "custom_major=Art").await;
    let filled = last_batch(&store).await;
    assert_eq!(
        refusal(save_cell(&store, &old, "custom_major=").await).in_words(),
        "Major is required."
    );
    for batch in [filled, deleted] {
        assert!(matches!(store.undo(batch).await.unwrap(), Undone::Done { batch: Some(_), .. }));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_removed_field_keeps_its_values_through_everything_until_it_is_erased() {
    let (database, store) = sample().await;
    let added = store.set("students.custom_note", "label=Note&type=text").await;
    let alonso = store.change(&store.find(Students, "Alonso").await, "custom_note=Secret").await;
    let anand = store.find(Students, "Anand").await;
    assert!(
        objection(store.try_to_set(&[("students.custom_note", "")]).await)
            .contains("Remove it first")
    );
    store.undo(added).await.unwrap();

    assert!(matches!(save_cell(&store, &anand, "custom_note=Secret too").await, Outcome::Saved(_)));
    assert!(!store.reload(&alonso).await.values.has("custom_note"));
    assert_eq!(column(&store, Students, "q=secret", "id").await.len(), 0);
    assert!(!format!("{:?}", store.activity(&Params::default()).await.unwrap()).contains("Secret"));
    delete(&store, &alonso).await;
    store.undo(last_batch(&store).await).await.unwrap();
    store.redefine(Students, "custom_note", |field| field.removed = false).await;
    assert_eq!(column(&store, Students, "q=secret", "custom_note").await, ["Secret", "Secret too"]);

    let open = store.reload(&anand).await;
    store.redefine(Students, "custom_note", |field| field.removed = true).await;
    let erased = store.set("students.custom_note", "").await;
    assert_fails(store.undo(erased).await, "erasure cannot be undone");
    assert!(matches!(
        save_cell(&store, &open, "custom_note=Late&email=a@b.c").await,
        Outcome::Saved(_)
    ));
    let rows = database.outsider().await.texts("SELECT old_values, new_values FROM changes UNION ALL SELECT search_key_custom, '' FROM students").await;
    assert!(!rows.concat().to_lowercase().contains("secret"));
    store.set("students.custom_note", "label=Note&type=number").await;
    assert_eq!(column(&store, Students, "custom_note.empty=false", "id").await.len(), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_renamed_choice_is_still_meant_by_old_forms_files_and_undos() {
    let (_database, store) = sample().await;
    store.set("students.custom_major", MAJOR).await;
    let art = store.change(&store.find(Students, "Alonso").await, "custom_major=Art").await;
    let file = store.exported(Students, Format::Csv).await;
    store
        .redefine(Students, "custom_major", |field| field.choices[0].insert(0, "Fine art".into()))
        .await;
    let now = store.reload(&art).await;
    assert_eq!((shown(&now, "custom_major").as_str(), now.version), ("Fine art", art.version));
    assert_eq!(store.imported(Students, file, Default::default()).await.unchanged, 8);
    assert!(matches!(save_cell(&store, &art, "custom_major=Law").await, Outcome::Saved(_)));
    store.undo(last_batch(&store).await).await.unwrap();
    assert_eq!(column(&store, Students, "custom_major=Art", "custom_major").await, ["Fine art"]);

    let dropped =
        store.redefine(Students, "custom_major", |field| drop(field.choices.remove(0))).await;
    assert!(objection(dropped).contains("“Fine art” of Alonso, Meredith"));
    let swapped = |field: &mut CustomField| {
        field.choices =
            vec![vec!["Law".into(), "Fine art".into()], vec!["Fine art".into(), "Law".into()]]
    };
    assert!(
        objection(store.redefine(Students, "custom_major", swapped).await)
            .contains("another choice")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_type_is_previewed_and_loses_nothing() {
    let (_database, store) = sample().await;
    store.set("students.custom_x", "label=X&type=long_text").await;
    let mut student = store.find(Students, "Alonso").await;
    for (value, ty) in [
        ("007", CustomType::Number),
        ("a%0Ab", CustomType::Text),
        ("soon", CustomType::Date),
        ("nobody", CustomType::Email),
    ] {
        student = store.change(&student, &format!("custom_x={value}")).await;
        assert!(
            objection(store.redefine(Students, "custom_x", |field| field.ty = ty).await)
                .contains("would lose the value of 1 student")
        );
    }
    student = store.change(&student, "custom_x=1,200.50").await;
    let settings_change =
        SettingsChange::of(store.college(), [("students.custom_x", "label=X&type=number")]);
    let SettingsOutcome::Done { batch: None, effects } =
        store.preview_amendment(&settings_change).await.unwrap()
    else {
        panic!()
    };
    assert!(effects.concat().contains("“1,200.50” as “1200.50”"), "{effects:?}");
    assert_eq!(store.reload(&student).await, student);
    store.amend(settings_change, new_key()).await.unwrap();
    assert_eq!(column(&store, Students, "custom_x.from=1000", "custom_x").await, ["1200.50"]);
    assert!(matches!(save_cell(&store, &student, "custom_x=5").await, Outcome::Saved(_)));
    assert!(
        objection(store.try_to_set(&[("students.custom_x", "label=X&type=link&to=terms")]).await)
            .contains("cannot become a link")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn students_who_link_to_each_other_are_deleted_and_restored_together() {
    let (_database, store) = sample().await;
    store.set("students.custom_buddy", "label=Buddy&type=link&to=students").await;
    for (id, buddy) in [(1, 2), (2, 1), (3, 1)] {
        store
            .change(&store.get(Students, Id(id)).await.unwrap(), &format!("custom_buddy={buddy}"))
            .await;
    }
    let buddies = async || {
        column(&store, Students, "sort=custom_buddy&custom_buddy.empty=false", "custom_buddy").await
    };
    let before = buddies().await;
    let records = [1, 2].map(|id| Base { id: Id(id), version: Version(2) }).into();
    let deletion =
        Deletion { key: new_key(), kind: Students, records, shown: None, with_grades: true };
    let Deleted::Done(Some(batch)) = store.delete(deletion).await.unwrap() else { panic!() };
    assert_eq!((before.len(), buddies().await.len()), (3, 0));
    store.undo(batch).await.unwrap();
    assert_eq!(buddies().await, before);
    store.change(&store.get(Students, Id(1)).await.unwrap(), "last_name=Zed").await;
    assert_eq!(buddies().await, ["Alonso, Meredith", "Zed, Carson", "Zed, Carson"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructor_meets_a_custom_field_nowhere_unless_it_is_opened() {
    let (_database, store) = sample().await;
    for (kind, id) in [(Students, 2), (Enrollments, 6)] {
        store.set(&format!("{kind}.custom_note"), "label=Marked&type=text").await;
        store
            .set(&format!("{kind}.custom_sort"), "label=Marked too&type=choice&choice=Marked")
            .await;
        store
            .change(
                &store.get(kind, Id(id)).await.unwrap(),
                "custom_note=Marked&custom_sort=Marked",
            )
            .await;
    }
    let office = ListQuery::of(store.shape(Students), &Params::parse("custom_note=m")).unwrap();
    let teacher = store.as_new(Role::Instructor, "I000001").await;
    let seen = teacher.get(Enrollments, Id(6)).await.unwrap();
    let stale = Base { version: Version::FIRST, ..seen.base() };
    let met = format!(
        "{:?}",
        (
            teacher.college(),
            teacher.all(Students, 5).await,
            teacher.search_all("marked", 5).await.unwrap(),
            teacher.change(&seen, "grade=A").await,
            teacher.submit(vec![Edit::change(&seen, input(Enrollments, "grade=C"))]).await,
            teacher.activity(&Params::default()).await.unwrap(),
            teacher.updates(Enrollments, &[stale]).await.unwrap(),
            String::from_utf8(teacher.exported(Students, Format::Csv).await),
        )
    );
    assert!(!met.contains("Marked") && !met.contains("custom_") && !met.contains("gpa"), "{met}");
    assert!(teacher.search_all("marked", 5).await.unwrap().is_empty());
    assert!(teacher.list(&office).await.is_err());
    for hidden in ["sort=gpa", "term=1", "status=active"] {
        assert!(
            teacher.list(&registrar_store::testing::query(Students, hidden)).await.is_err(),
            "{hidden}"
        );
    }

    store.redefine(Students, "custom_note", |field| field.for_instructors = true).await;
    assert_eq!(column(&teacher, Students, "q=marked", "custom_note").await, ["Marked"]);
    let guardian = "label=Guardian&type=link&to=contacts&for_instructors=yes";
    assert!(
        objection(store.try_to_set(&[("students.custom_guardian", guardian)]).await)
            .contains("may not see")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn files_bring_custom_fields_by_their_labels_and_come_back_unchanged() {
    let (_database, store) = sample().await;
    for (key, text) in [
        ("born", "label=Date of birth&type=date"),
        ("major", MAJOR),
        ("advisor", "label=Advisor&type=link&to=instructors"),
        ("notes", "label=Notes&type=long_text"),
        ("fee", "label=Fee&type=number"),
        ("paid", "label=Paid?&type=yes_no"),
        ("guardian", "label=Guardian&type=link&to=contacts"),
    ] {
        store.set(&format!("students.custom_{key}"), text).await;
    }
    store.add(Contacts, "last_name=Qo&first_name=Pa").await;
    let file = "Last,First,Enrolled,date of birth,MAJOR,Advisor,Notes,Fee,Paid,Guardian,Status\n\
        Qo,Al,2024-09-01,31/12/2001,law,Kim Abercrombie,\"=One\n\ntwo\",\"1,234.5678901234567\",y,Pa Qo,On leave\n";
    assert_eq!(store.imported(Students, file, Default::default()).await.new, 1);
    let al = store.find(Students, "Qo").await;
    let values = Vec::from_iter(
        store.shape(Students).custom_fields().iter().map(|field| shown(&al, field.key)),
    );
    assert_eq!(
        values,
        [
            "2001-12-31",
            "Law",
            "Abercrombie, Kim",
            "=One\n\ntwo",
            "1234.5678901234567",
            "Yes",
            "Qo, Pa"
        ]
    );
    assert_eq!(shown(&al, "status"), "on_leave");
    store.add(Contacts, "last_name=Qo&first_name=Pa").await;
    for format in [Format::Csv, Format::Xlsx] {
        let report = store
            .imported(Students, store.exported(Students, format).await, Default::default())
            .await;
        assert_eq!(report.unchanged, 9, "{report:?}");
    }
}
