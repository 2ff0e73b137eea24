//! Telling an open form which of the changes that it has missed are its own user's.

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn my_undo_is_told_apart_from_my_edit_and_from_a_colleagues() {
    let (_database, store) = sample().await;
    let me = store.as_new(Role::Editor, "").await;
    let opened = me.get(Kind::Enrollments, Id(7)).await.unwrap();
    let own_since =
        async |record: &Record| me.own_changes(Kind::Enrollments, &[record.base()]).await.unwrap();
    assert_eq!(own_since(&opened).await, []);

    let saved = me.change(&opened, "grade=C").await;
    me.undo(last_batch(&store).await).await.unwrap();
    assert_eq!(own_since(&saved).await, [(saved.id, OwnChange::Undo)]);
    assert_eq!(own_since(&opened).await, [(saved.id, OwnChange::Edit)]);

    store.change(&store.reload(&saved).await, "grade=D").await;
    assert_eq!(own_since(&saved).await, []);
}

#[tokio::test(flavor = "multi_thread")]
async fn outside_sql_does_not_pass_for_part_of_my_change() {
    let (database, store) = sample().await;
    let opened = store.get(Kind::Contacts, Id(1)).await.unwrap();
    database.outsider().await.run("UPDATE contacts SET city = 'Oslo' WHERE id = 1").await.unwrap();
    store.change(&store.reload(&opened).await, "first_name=Ada").await;
    assert_eq!(store.own_changes(Kind::Contacts, &[opened.base()]).await.unwrap(), []);
}
