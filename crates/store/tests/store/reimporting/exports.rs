//! An export that is corrected while others edit its records.

use registrar_store::Format;

use super::*;

async fn export(store: &Store) -> String {
    String::from_utf8(store.exported(Kind::Students, Format::Csv).await).unwrap()
}

/// Two students, and their export.
async fn exported() -> (TestDatabase, Store, String) {
    let (database, store) = empty().await;
    import(&store, &students("a@x.org")).await;
    let file = export(&store).await;
    (database, store, file)
}

#[tokio::test(flavor = "multi_thread")]
async fn only_a_cell_that_both_changed_asks() {
    let (_database, store, file) = exported().await;
    edit_ida(&store, "email=hand@x.org").await;
    store
        .change(&store.find(Kind::Students, "Aho").await, "last_name=Other&first_name=Wholly")
        .await;
    assert_eq!(outcome(&import(&store, &file).await), (true, [0, 0, 0]));
    assert_eq!(outcome(&import(&store, &file.replace("Fox", "Foxe")).await), (true, [0, 1, 0]));
    assert_eq!(
        [idas(&store, "last_name").await, idas(&store, "email").await],
        ["Foxe", "hand@x.org"]
    );
    assert_eq!(outcome(&import(&store, &file.replace("a@x.org", "")).await), (false, [0, 0, 1]));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_may_give_a_cell_its_earlier_value() {
    let (_database, store, _) = exported().await;
    edit_ida(&store, "email=hand@x.org&status=graduated").await;
    let file = export(&store).await.replace("hand@x.org", "a@x.org");
    assert_eq!(outcome(&import(&store, &file).await), (true, [0, 1, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_row_is_flagged_after_outside_sql_or_a_new_number() {
    let (database, store, file) = exported().await;
    let sql = "UPDATE students SET email = 'sql@x.org' WHERE number = '1'";
    database.outsider().await.run(sql).await.unwrap();
    store.change(&store.find(Kind::Students, "Aho").await, "number=77").await;
    let report = import(&store, &file).await;
    assert_eq!(outcome(&report), (false, [0, 0, 2]));
    assert!(report.faults.iter().all(|fault| fault.reason.starts_with("Stale")), "{report:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_version_that_was_given_anew_after_a_restore_explains_nothing() {
    let (database, store, _) = exported().await;
    let backup = database.folder.path().join("backup.db");
    store.backup(&backup).await.unwrap();
    edit_ida(&store, "last_name=Foxe").await;
    let file = export(&store).await;

    let (_database, store) = empty().await;
    store.restore(&backup).await.unwrap();
    for edit in ["email=hand@x.org", "status=graduated"] {
        edit_ida(&store, edit).await;
        assert_eq!(outcome(&import(&store, &file).await), (false, [0, 0, 1]), "{edit}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_renamed_contact_is_still_the_one_that_was_exported() {
    let (_database, store) = empty().await;
    let ana = store.add(Kind::Contacts, "first_name=Ana&last_name=Li&city=Ayr").await;
    let file = String::from_utf8(store.exported(Kind::Contacts, Format::Csv).await).unwrap();
    store.change(&ana, "last_name=Lee").await;
    let report =
        store.imported(Kind::Contacts, file.replace("Ayr", "Oslo"), Default::default()).await;
    assert_eq!(outcome(&report), (true, [0, 1, 0]));
    let now = store.reload(&ana).await;
    assert_eq!(["last_name", "city"].map(|key| shown(&now, key)), ["Lee", "Oslo"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_that_is_imported_twice_does_not_take_back_an_edit_between() {
    let (_database, store, file) = exported().await;
    let file = file.replace("a@x.org", "wrong@x.org");
    assert_eq!(outcome(&import(&store, &file).await), (true, [0, 1, 0]));
    edit_ida(&store, "email=a@x.org").await;
    assert_eq!(outcome(&import(&store, &file).await), (false, [0, 0, 1]));
}
