//! Sorting, searching, filtering and paging.

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use registrar_store::{
    fold,
    testing::{input, query},
};

use super::*;

async fn students(store: &Store, last_names: &[&str]) {
    let student = |name: &&str| {
        let mut values = input(Kind::Students, "first_name=Q&enrollment_date=2020-09-01");
        values.set("last_name", Value::text(*name));
        Edit::add(Kind::Students, values)
    };
    assert!(matches!(
        store.submit(last_names.iter().map(student).collect()).await,
        Outcome::Saved(_)
    ));
}

/// The ids on each page, following `next` from the first page or `previous` from the last.
async fn walk(store: &Store, query: &ListQuery, backward: bool) -> Vec<Vec<Id>> {
    let mut query = ListQuery { cursor: backward.then(|| "last".into()), ..query.clone() };
    let mut pages = Vec::new();
    loop {
        let page = store.list(&query).await.unwrap();
        assert_eq!(page.offset % u64::from(query.size), 0);
        pages.push(page.records.iter().map(|record| record.id).collect());
        query.cursor = if backward { page.previous } else { page.next };
        if query.cursor.is_none() {
            if backward {
                pages.reverse();
            }
            return pages;
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn marks_are_filtered_by_a_range_that_leaves_symbols_and_blanks_out() {
    let (_database, store) = empty().await;
    let range = |params| ListQuery::of(store.shape(Kind::Enrollments), &Params::parse(params));
    assert!(range("grade.to=C").unwrap_err().to_string().contains("no filter"));

    store.set("grading_scale", "0-20").await;
    let department = store.add(Kind::Departments, "name=Art&budget=1&start_date=2020-01-01").await;
    let course = format!("number=A1&title=Art&credits=3&department={}", department.id);
    let course = store.add(Kind::Courses, &course).await.id;
    students(&store, &["Same"; 7]).await;
    for (student, grade) in (1..).zip(["0", "2", "9.99", "10", "20", "W", ""]) {
        let fields = format!("student={student}&course={course}&grade={grade}");
        store.add(Kind::Enrollments, &fields).await;
    }
    for (params, marks) in [
        ("grade.to=9.99", &["9.99", "2", "0"][..]),
        ("grade.from=10", &["20", "10"]),
        ("grade.from=0", &["20", "10", "9.99", "2", "0"]),
        ("grade.from=2&grade.to=10,00", &["10", "9.99", "2"]),
    ] {
        let params = format!("{params}&sort=grade");
        assert_eq!(column(&store, Kind::Enrollments, &params, "grade").await, marks, "{params}");
    }
    assert!(range("grade.to=W").unwrap_err().to_string().contains("a number from 0 to 20"));
}

#[tokio::test(flavor = "multi_thread")]
async fn records_that_are_excepted_are_neither_listed_nor_selected() {
    let (_database, store) = sample().await;
    let total = async |store: &Store, params| {
        store.list(&query(Kind::Courses, params)).await.unwrap().total
    };
    assert_eq!(total(&store, "ids.not=1,2").await, 5);
    assert_eq!(total(&store.as_new(Role::Instructor, "I000001").await, "ids.not=1").await, 6);

    let change = BulkChange::Set { key: "credits".into(), value: Value::text("9") };
    let selection = Selection::Matching("ids.not=2".into());
    let bulk = Bulk { kind: Kind::Courses, selection, change };
    let fingerprint = store.preview_bulk(&bulk).await.unwrap().fingerprint;
    drop(store.apply_bulk(bulk, fingerprint, registrar_store::new_key()).await.unwrap());
    assert_eq!(total(&store, "credits=9").await, 6);
    assert_eq!(total(&store, "credits=9&ids=2").await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn equal_sort_keys_page_without_gaps_or_repeats() {
    let (_database, store) = empty().await;
    students(&store, &["Same"; 45]).await;
    let query = query(Kind::Students, "sort=enrollment_date&size=10");
    let forward = walk(&store, &query, false).await;
    assert_eq!(forward.concat(), (1..=45).map(Id).collect::<Vec<_>>());
    assert_eq!(forward, walk(&store, &query, true).await);
}

#[tokio::test(flavor = "multi_thread")]
async fn any_order_and_page_size_shows_each_match_once_and_in_order() {
    const KEYS: [&str; 3] = ["last_name", "city", "state"];
    let (_database, store) = empty().await;
    let runner = &mut TestRunner::deterministic();
    let rows = prop::collection::vec(["[aAäb李]{1,2}", "[xÅ]?", "[yYz]?"], 60)
        .new_tree(runner)
        .unwrap()
        .current();
    let contact = |row: &[String; 3]| {
        Edit::add(Kind::Contacts, KEYS.into_iter().zip(row.clone().map(Value::text)).collect())
    };
    _ = store.submit(rows.iter().map(contact).collect()).await;

    let orders = (Just(vec![0, 1, 2]).prop_shuffle(), any::<[bool; 3]>(), 1..=3_usize);
    for _ in 0..40 {
        let ((columns, descending, used), size, search) =
            (&orders, 1..25_u32, "[ab]?").new_tree(runner).unwrap().current();
        let sorts: Vec<(usize, bool)> = columns.into_iter().zip(descending).take(used).collect();
        let mut expected: Vec<(i64, &[String; 3])> = (1..).zip(&rows).collect();
        expected.retain(|(_, row)| row.iter().any(|text| fold(text).contains(&search)));
        expected.sort_by(|(a_id, a), (b_id, b)| {
            let directed = |order: std::cmp::Ordering, descending| {
                if descending { order.reverse() } else { order }
            };
            let mut by_column = sorts
                .iter()
                .map(|&(at, descending)| directed(fold(&a[at]).cmp(&fold(&b[at])), descending));
            by_column
                .find(|order| order.is_ne())
                .unwrap_or(directed(a_id.cmp(b_id), sorts[used - 1].1))
        });
        let expected: Vec<Vec<Id>> = expected
            .chunks(size as usize)
            .map(|page| page.iter().map(|(id, _)| Id(*id)).collect())
            .collect();

        let sort: Vec<String> = sorts
            .iter()
            .map(|&(at, down)| [if down { "-" } else { "" }, KEYS[at]].concat())
            .collect();
        let query =
            query(Kind::Contacts, &format!("sort={}&size={size}&q={search}", sort.join(",")));
        assert_eq!(walk(&store, &query, false).await, expected, "{query:?}");
        assert_eq!(walk(&store, &query, true).await, expected, "{query:?}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_declared_field_sorts_and_filters() {
    let (_database, store) = empty().await;
    store.seed(Some(12)).await.unwrap();
    store.change(&store.get(Kind::Students, Id(1)).await.unwrap(), "hold=Fees").await;
    store.change(&store.get(Kind::Courses, Id(9)).await.unwrap(), "prerequisites=CS 101").await;
    store.add(Kind::Enrollments, "student=2&section=1").await;
    store.add(Kind::Waits, "student=1&section=1").await;
    let is_of_schedule = |kind: Kind, key: &str| kind == Kind::Permits || kind.is_later(key);
    assert_sorted_and_filtered(&store, |kind, key| !is_of_schedule(kind, key)).await;
    let campus = crate::linked_sections::full_campus().await;
    assert_sorted_and_filtered(&campus.store, is_of_schedule).await;
}

async fn assert_sorted_and_filtered(store: &Store, is_tried: impl Fn(Kind, &str) -> bool) {
    for kind in Kind::ALL {
        let all = store.list(&query(kind, "size=500")).await.unwrap();
        for field in
            kind.fields().iter().filter(|field| field.in_record && is_tried(kind, field.key))
        {
            let key = field.key;
            for sort in
                [key.into(), format!("-{key}&names=first")].iter().filter(|_| field.sortable)
            {
                let size = all.total / 3 + 1;
                let mut ids = walk(store, &query(kind, &format!("sort={sort}&size={size}")), false)
                    .await
                    .concat();
                ids.sort();
                ids.dedup();
                assert_eq!(ids.len() as u64, all.total, "{kind} by {sort}");
            }
            let value = |record: &Record| match field.ty {
                FieldType::FullName => Value::text(record.name().to_string()),
                _ => record.values.of(key).clone(),
            };
            let filled: Vec<&Record> =
                all.records.iter().filter(|record| !value(record).is_empty()).collect();
            let found = async |name: String, wanted: String| {
                let params = Params::default().with(&name, wanted).with("size", 500);
                store
                    .list(&ListQuery::of(store.shape(kind), &params).unwrap())
                    .await
                    .unwrap()
                    .records
            };
            assert_eq!(
                found(format!("{key}.empty"), "false".into()).await.len(),
                filled.len(),
                "{kind} {key}"
            );
            assert_eq!(
                found(format!("{key}.empty"), "true".into()).await.len(),
                all.records.len() - filled.len()
            );
            let equal = found(key.into(), value(filled[0]).to_input()).await;
            assert!(equal.contains(filled[0]), "{kind} {key}");
            if let Some(link) = value(filled[0]).links().first() {
                assert!(found(format!("{key}.q"), link.name.to_string()).await.contains(filled[0]));
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn search_ignores_case_accents_and_composition_in_pickers_too() {
    let (_database, store) = empty().await;
    students(&store, &["García", "Garci\u{301}a", "Garza"]).await;
    for search in ["garcia", "GARCÍA", "GARCI\u{301}A", "García, Q"] {
        assert_eq!(
            column(&store, Kind::Students, &format!("q={search}"), "last_name").await,
            ["García"; 2]
        );
        assert_eq!(store.choices(Kind::Students, search).await.unwrap().found.len(), 2);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn names_sort_as_people_expect() {
    let (_database, store) = empty().await;
    students(&store, &["Zebra", "Li Wei", "apple", "Li", "Ähre"]).await;
    for sort in ["", "sort=last_name"] {
        assert_eq!(
            column(&store, Kind::Students, sort, "last_name").await,
            ["Ähre", "apple", "Li", "Li Wei", "Zebra"]
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn wildcards_in_a_search_are_plain_text() {
    let (_database, store) = empty().await;
    students(&store, &["a_b", "axb", "100%", "1000", r"a\b"]).await;
    for (search, found) in [("_", "a_b"), ("%25", "100%"), (r"\", r"a\b")] {
        for name in ["q", "last_name"] {
            assert_eq!(
                column(&store, Kind::Students, &format!("{name}={search}"), "last_name").await,
                [found]
            );
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn references_sort_by_name_in_either_name_order_and_follow_a_rename() {
    let (_database, store) = sample().await;
    let first =
        async |params| column(&store, Kind::Departments, params, "administrator").await.remove(0);
    assert_eq!(first("sort=administrator").await, "Abercrombie, Kim");
    assert_eq!(first("sort=administrator&names=first").await, "Kapoor, Candace");

    let engineering = store.find(Kind::Departments, "engineering").await;
    store.change(&store.find(Kind::Instructors, "harui").await, "last_name=Aa").await;
    assert_eq!(first("sort=administrator").await, "Aa, Roger");
    assert_eq!(store.reload(&engineering).await.version, engineering.version);
}

#[tokio::test(flavor = "multi_thread")]
async fn filters_combine_and_ranges_include_their_ends() {
    let (_database, store) = sample().await;
    for number in ["CS 101", "CS 9"] {
        store
            .add(Kind::Courses, &format!("number={number}&title=T&credits=1.5&department=1"))
            .await;
    }
    assert_eq!(
        column(&store, Kind::Courses, "q=cs&credits.to=1.5", "number").await,
        ["CS 9", "CS 101"]
    );
    let range = "enrollment_date.from=2017-09-01&enrollment_date.to=2018-09-01&name=l";
    assert_eq!(column(&store, Kind::Students, range, "last_name").await, ["Alonso", "Li"]);
    assert_eq!(
        column(&store, Kind::Enrollments, "q=chem&grade=B", "student").await,
        ["Barzdukas, Gytis"]
    );
    assert_eq!(column(&store, Kind::Instructors, "q=gowan", "last_name").await, ["Harui"]);
    assert_eq!(
        column(&store, Kind::Courses, "instructors=3", "title").await,
        ["Chemistry", "Trigonometry"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn deleting_the_last_row_of_the_last_page_shows_the_page_before() {
    let (_database, store) = empty().await;
    students(&store, &["A", "B", "C", "D", "E"]).await;
    let mut query = query(Kind::Students, "size=2");
    for _ in 0..2 {
        query.cursor = store.page(&query).await.unwrap().next;
    }
    delete(&store, &store.page(&query).await.unwrap().records[0]).await;
    let page = store.page(&query).await.unwrap();
    assert_eq!(
        page.records.iter().map(|record| shown(record, "last_name")).collect::<Vec<_>>(),
        ["C", "D"]
    );
    assert_eq!((page.offset, page.next), (2, None));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cursor_from_another_order_is_refused() {
    let (_database, store) = sample().await;
    let next = store.list(&query(Kind::Students, "size=2")).await.unwrap().next.unwrap();
    for params in [format!("sort=email&cursor={next}"), "cursor=nonsense".into()] {
        let fault = store.list(&query(Kind::Students, &params)).await.unwrap_err();
        assert!(matches!(fault.into(), Error::BadRequest(_)));
    }
}
