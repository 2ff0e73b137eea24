//! What was deleted, exported or opened before a custom field changed.

use Kind::Students;
use registrar_store::{SettingsOutcome, new_key};

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn an_old_value_that_no_longer_fits_is_never_bent_into_its_field() {
    let (_database, store) = sample().await;
    store.set("students.custom_locker", "label=Locker&type=text&required=yes").await;
    store.set("students.custom_notes", "label=Notes&type=long_text").await;
    let edited = store.change(&store.find(Students, "Anand").await, "custom_locker=007").await;
    store.change(&edited, "custom_locker=8").await;
    let edit = last_batch(&store).await;
    let gone = store.add(Students, "last_name=L&first_name=F&enrollment_date=2020-01-01&custom_locker=00123&custom_notes=a%0Ab").await;
    delete(&store, &gone).await;
    let deletion = last_batch(&store).await;
    store.redefine(Students, "custom_locker", |field| field.ty = CustomType::Number).await;
    store.redefine(Students, "custom_notes", |field| field.ty = CustomType::Text).await;

    let Undone::Blocked(why) = store.undo(edit).await.unwrap() else { panic!() };
    assert_eq!(why, ["Anand, Arturo: Its old locker “007” no longer fits."]);
    let history = store.history(Students, gone.id, &Params::default()).await.unwrap();
    let old = history.changes[0].old.clone().unwrap();
    assert_eq!(
        ["custom_locker", "custom_notes"].map(|key| old.of(key).to_string()),
        ["00123", "a\nb"]
    );
    let restored = store.restore_deleted(deletion, None).await.unwrap();
    assert!(restored.remarks.concat().contains("locker “00123” and notes"), "{restored:?}");
    assert_eq!(shown(&store.reload(&gone).await, "custom_locker"), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn giving_a_former_text_to_another_choice_is_asked_about() {
    let (_database, store) = sample().await;
    store.set("students.custom_level", "label=Level&type=choice&choice=Junior&choice=Senior").await;
    let effects = async |change: fn(&mut CustomField)| {
        let amended = store.redefine(Students, "custom_level", change).await;
        let SettingsOutcome::Done { effects, .. } = amended else { panic!("{amended:?}") };
        effects.concat()
    };
    let rename = |field: &mut CustomField| field.choices[0].insert(0, "Sophomore".into());
    assert_eq!(effects(rename).await, "");
    assert_eq!(effects(|field| field.choices[0].swap(0, 1)).await, "");
    effects(|field| field.choices[0].swap(0, 1)).await;
    assert!(
        effects(|field| field.choices.push(vec!["junior".into()]))
            .await
            .contains("has meant “Sophomore”")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_form_shows_and_settles_a_conflict_in_a_field_that_was_removed_meanwhile() {
    let (_database, store) = sample().await;
    store.set("students.custom_notes", "label=Notes&type=text").await;
    let student = store.find(Students, "Alonso").await;
    let mut unit = UnitOfWork::new(new_key(), vec![Tracked::stored(student.clone())]);
    unit.rows[0].current.set("custom_notes", Value::text("mine"));
    unit.rows[0].current.set("email", Value::text("m@x.y"));
    store.change(&student, "custom_notes=theirs").await;
    store.redefine(Students, "custom_notes", |field| field.removed = true).await;
    unit.follow(store.college());
    for marks in [vec![Mark::Contested { theirs: Value::text("theirs") }], vec![]] {
        let outcome = store.commit(unit.commit(ConflictCheck::ByPolicy).unwrap()).await.unwrap();
        unit.settle(&Reply { outcome, next_key: new_key() });
        assert_eq!(Vec::from_iter(unit.rows[0].marks.iter().map(|(_, mark)| mark.clone())), marks);
    }
    assert_eq!(shown(&store.reload(&student).await, "email"), "m@x.y");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_says_when_a_custom_field_takes_the_header_of_a_declared_one() {
    let (_database, store) = sample().await;
    store.set("students.custom_student_id", "label=Student ID&type=text").await;
    let file = "Student ID,Last,First,Enrolled\nQ77,L,F,2020-01-01\n";
    let report = store.imported(Students, file, Default::default()).await;
    assert!(
        format!("{report:?}").contains("and not as the built-in field Student ID"),
        "{report:?}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_read_that_began_before_a_field_was_erased_still_gets_its_answer() {
    let (database, store) = sample().await;
    store.set("students.custom_note", "label=Note&type=text").await;
    store.set("students.custom_locker", "label=Locker&type=text").await;
    let anand = store.find(Students, "Anand").await;
    store.change(&anand, "custom_note=Secret&custom_locker=7").await;
    // Each of these stands for a request that has looked at the college already.
    let before_removal = database.open(Settings::default()).await;
    store.redefine(Students, "custom_note", |field| field.removed = true).await;
    let before_erasure = database.open(Settings::default()).await;
    store.set("students.custom_note", "").await;
    store.set("students.custom_later", "label=Later&type=text").await;

    for reader in [before_removal, before_erasure] {
        assert_eq!(column(&reader, Students, "q=anand", "custom_locker").await, ["7"]);
        let read = reader.get(Students, anand.id).await.unwrap();
        assert!(!read.values.has("custom_note") && !read.values.has("custom_later"));
    }
}
