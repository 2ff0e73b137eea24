//! Labs, permits and withdrawals as stored records: counting, deleting, undoing, erasing and copying them.

use Kind::*;
use registrar_store::testing::{input, query};

use super::{campus::Campus, *};

/// A lecture of `C 1`, and a lab that goes with it.
async fn lecture_and_lab(campus: &Campus, more: &str) -> [Record; 2] {
    let lecture = campus.section(1, "A", "").await;
    let lab = format!("component=lab&goes_with={}&{more}", lecture.id);
    [lecture, campus.section(1, "L1", &lab).await]
}

async fn place(campus: &Campus, kind: Kind, student: i64, [lecture, lab]: &[Record; 2]) -> Record {
    let fields = format!("student={student}&section={}&linked_sections={}", lecture.id, lab.id);
    campus.store.add(kind, &fields).await
}

async fn seats(store: &Store, section: &Record) -> [String; 2] {
    let section = store.reload(section).await;
    ["enrolled", "waiting"].map(|key| shown(&section, key))
}

/// Every value of every record, as it is shown. Ids and versions are each database's own.
async fn everything(store: &Store) -> Vec<Vec<(&'static str, String)>> {
    let mut rows = Vec::new();
    for kind in Kind::ALL {
        let fields = store.shape(kind).fields().iter().filter(|field| field.in_record);
        let row =
            |one: &Record| fields.clone().map(|field| (field.key, shown(one, field.key))).collect();
        rows.extend(store.all(kind, 100).await.iter().map(row));
    }
    rows.sort();
    rows
}

/// With a value in every field of a schedule, and with what no rule would allow today.
pub async fn full_campus() -> Campus {
    let campus = Campus::new().await;
    let store = &campus.store;
    store.set("class_levels", "New 0; Old 3").await;
    store.set("courses.custom_description", "label=Description&type=text").await;
    let course =
        "description=Two\nlines&custom_description=Ours&max_credits=4&prerequisite_note=Ask";
    campus.set(Courses, 1, course).await;
    campus.set(Courses, 2, "repeatable=yes").await;
    let term = "withdraw_by=2999-11-01 17:00&early_registration=Old 2019-12-01 08:00";
    store.change(&campus.term, term).await;
    let parts = lecture_and_lab(&campus, "capacity=1").await;
    let withdrawn = place(&campus, Enrollments, 1, &parts).await;
    store.change(&withdrawn, "grade=W&withdrawn_on=2999-10-01&last_attended=2999-09-28").await;
    place(&campus, Enrollments, 2, &parts).await;
    let wait = place(&campus, Waits, 3, &parts).await;
    store.change(&wait, "credits=4").await;
    let again = campus.enroll(1, &campus.section(1, "Online", "").await).await;
    store.change(&again, "enrolled_on=").await;
    let topics = [
        "title=Owls&start_date=2999-09-01&end_date=2999-10-15&cross_list=X&cross_list_capacity=9",
        "title=Bats&add_by=2999-09-05 12:00&withdraw_by=2999-10-05 12:00",
    ];
    for (code, fields) in ["1", "2"].into_iter().zip(topics) {
        let topic = campus.section(2, code, fields).await;
        store.change(&campus.enroll(4, &topic).await, "grade=A").await;
        store.change(&store.reload(&topic).await, "needs_consent=yes").await;
    }
    campus.section(3, "Gone", "cancelled=yes").await;
    store.add(Permits, &format!("student=5&section={}&over_capacity=yes", parts[0].id)).await;
    campus
}

#[tokio::test(flavor = "multi_thread")]
async fn a_lab_counts_its_seats_and_a_w_holds_none() {
    let campus = Campus::new().await;
    let (store, parts) = (&campus.store, lecture_and_lab(&campus, "capacity=2").await);
    let first = place(&campus, Enrollments, 1, &parts).await;
    assert_eq!(shown(&first, "linked_sections"), "L1");
    store.change(&first, "grade=W").await;
    for student in [2, 3] {
        place(&campus, Enrollments, student, &parts).await;
    }
    place(&campus, Waits, 4, &parts).await;
    for part in &parts {
        assert_eq!(seats(store, part).await, ["2", "1"]);
        assert_eq!(campus.roll(part).await, (vec![1, 2, 3], vec![4]));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn deleting_a_lab_leaves_nobody_half_of_a_combination() {
    let campus = Campus::new().await;
    let (store, parts) = (&campus.store, lecture_and_lab(&campus, "capacity=0").await);
    let wait = place(&campus, Waits, 1, &parts).await;
    let Deleted::Done(Some(batch)) = delete(store, &parts[1]).await else { panic!() };
    assert_eq!(store.counts().await.unwrap().of(Waits), 0);
    store.restore_deleted(batch, Some((Sections, parts[1].id))).await.unwrap();
    assert_eq!(store.reload(&wait).await.values, wait.values);

    let lab = store.change(&store.reload(&parts[1]).await, "capacity=1").await;
    let Deleted::InUse(preview) = delete(store, &lab).await else { panic!() };
    assert_eq!(preview.impact.effects[0].in_words(), "This section is in use by 1 enrollment.");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_deleted_course_comes_back_with_its_labs_and_permits() {
    let Campus { store, database: _database, .. } = full_campus().await;
    let before = everything(&store).await;
    let course = store.get(Courses, Id(1)).await.unwrap();
    let Deleted::Done(Some(batch)) = delete(&store, &course).await else { panic!() };
    assert_eq!(store.counts().await.unwrap().of(Permits), 0);
    let restored = store.restore_deleted(batch, None).await.unwrap();
    assert_eq!(restored.remarks, [""; 0]);
    assert_eq!(everything(&store).await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn links_stay_within_one_course_and_term() {
    let campus = Campus::new().await;
    let (store, parts) = (&campus.store, lecture_and_lab(&campus, "").await);
    let [lecture, lab] = &parts;
    let other = campus.section(2, "A", "").await;
    store.add(Permits, &format!("student=1&section={}", other.id)).await;
    let seated = place(&campus, Enrollments, 1, &parts).await;
    for (record, fields, cause) in [
        (&seated, format!("linked_sections={}", other.id), "of another course"),
        (lab, format!("goes_with={}", other.id), "of another course"),
        (lecture, format!("goes_with={}", lab.id), "Only a lab"),
        (&other, "course=3".into(), "permits link to it"),
    ] {
        let edit = Edit::change(record, input(record.kind, &fields));
        let why = refusal(store.submit(vec![edit]).await).in_words();
        assert!(why.contains(cause), "{fields}: {why}");
    }
    assert_eq!(shown(&store.change(&seated, "section=").await, "linked_sections"), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_picker_offers_only_the_parts_of_the_records_own_course() {
    let campus = Campus::new().await;
    let [lecture, lab] = lecture_and_lab(&campus, "meetings=R 14:00-15:50").await;
    campus.section(2, "L9", "component=lab").await;
    let offered = async |values: &Values, key| {
        let within = section_links::offered(values, key);
        let found = campus.store.choices_within(Sections, "", within).await.unwrap().found;
        Vec::from_iter(found.iter().map(|one| format!("{} ({})", one.link.name, one.detail)))
    };
    assert_eq!(offered(&lecture.values, "linked_sections").await, ["L1 (Lab, R 14:00-15:50)"]);
    assert_eq!(offered(&lab.values, "goes_with").await, ["A (Main)"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn outside_sql_on_a_link_or_a_permit_raises_its_records_version() {
    let campus = full_campus().await;
    let mut outsider = campus.database.outsider().await;
    for (kind, sql) in [
        (Sections, "DELETE FROM section_pairings"),
        (Enrollments, "DELETE FROM enrollment_sections WHERE enrollment_id = 1"),
        (Waits, "DELETE FROM wait_sections"),
        (Permits, "UPDATE permits SET over_capacity = 0"),
    ] {
        let versions =
            async || campus.store.all(kind, 50).await.iter().map(|one| one.version.0).sum();
        let before: i64 = versions().await;
        outsider.run(sql).await.unwrap();
        assert_eq!(versions().await, before + 1, "{sql}");
    }
    assert!(outsider.run("DELETE FROM sections WHERE code = 'L1'").await.is_err());
    outsider.run("DELETE FROM courses WHERE id = 1").await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn erasing_a_student_takes_their_permits_out_of_the_history() {
    let campus = full_campus().await;
    campus.store.erase(Students, Id(5)).await.unwrap();
    let traces = "SELECT name FROM changes WHERE kind = 'permits' OR name LIKE '%Name5%'";
    assert_eq!(campus.database.outsider().await.texts(traces).await, [""; 0]);
    assert_eq!(campus.store.count(&query(Permits, "")).await.unwrap(), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_backup_carries_a_whole_schedule() {
    let (campus, (database, copy)) = (full_campus().await, empty().await);
    let file = database.folder.path().join("backup.db");
    campus.store.backup(&file).await.unwrap();
    copy.restore(&file).await.unwrap();
    assert_eq!(everything(&copy).await, everything(&campus.store).await);
    copy.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_of_everything_carries_a_whole_schedule_and_is_undone_and_redone() {
    let (campus, (database, copy)) = (full_campus().await, empty().await);
    let workbook = [("all.xlsx", campus.store.exported_whole().await)];
    let report = copy.imported_whole(&database.workbooks(&workbook)).await;
    assert!(report.written, "{report:?}");
    let original = everything(&campus.store).await;
    assert_eq!(everything(&copy).await, original);
    copy.assert_sound().await;

    let undone = copy.undo(report.batch.unwrap()).await.unwrap();
    let Undone::Done { batch: Some(undo), .. } = undone else { panic!("{undone:?}") };
    assert!(copy.counts().await.unwrap().is_empty());
    let redone = copy.undo(undo).await.unwrap();
    assert_eq!(everything(&copy).await, original, "{redone:?}");

    let again = campus.store.imported_whole(&campus.database.workbooks(&workbook)).await;
    assert_eq!(again.batch, None, "{again:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn each_kinds_export_comes_back_unchanged() {
    let Campus { store, database: _database, .. } = full_campus().await;
    for (kind, count) in store.counts().await.unwrap().0.into_iter().filter(|(_, count)| *count > 0)
    {
        let file = store.exported(kind, registrar_store::Format::Csv).await;
        let report = store.imported(kind, file, ImportOptions::default()).await;
        assert_eq!((report.unchanged, report.batch), (count, None), "{kind}: {report:?}");
    }
}
