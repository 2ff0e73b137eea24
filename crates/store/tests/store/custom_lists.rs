//! Lists by custom fields, figures and fields that may be blank, in small tables and in large.

use std::cmp::Ordering;

use Kind::*;
use registrar_store::fold;

use super::*;

const POOLS: [(&str, &str, &str); 7] = [
    ("text", "type=text", "|Élan|elm|Zed"),
    ("long", "type=long_text", "|a%0Azebra|quo"),
    ("number", "type=number", "|-10|-2.5|0|9|10.50"),
    ("date", "type=date", "|1999-12-31|2024-01-01"),
    ("flag", "type=yes_no", "|Yes|No"),
    ("choice", "type=choice&choice=Zoo&choice=Art", "|Art|Zoo"),
    ("link", "type=link&to=instructors", "|1|2|3"),
];

fn compare(a: &Value, b: &Value) -> Ordering {
    let key = |value: &Value| {
        let text = fold(&value.to_string()).replace("zoo", "1st").replace("art", "2nd");
        (!value.is_empty(), text.parse::<f64>().ok(), text)
    };
    key(a).partial_cmp(&key(b)).unwrap()
}

async fn paged(store: &Store, params: &str) -> Vec<Record> {
    let mut query =
        ListQuery::of(store.shape(Students), &Params::parse(params).with("size", 7)).unwrap();
    let mut records = Vec::new();
    loop {
        let page = store.list(&query).await.unwrap();
        records.extend(page.records);
        query.cursor = page.next;
        if query.cursor.is_none() {
            assert_eq!(page.total, records.len() as u64, "{params}");
            return records;
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_order_and_filter_agrees_with_the_records() {
    let database = TestDatabase::new().await;
    let store = database.open(Settings::default()).await;
    store.seed(Some(40)).await.unwrap();
    store.set("students.enrollment_date", Part::OPTIONAL).await;
    for (key, ty, _) in POOLS {
        store.set(&format!("students.custom_{key}"), &format!("label=A {key}&{ty}")).await;
    }
    let mut random = fastrand::Rng::with_seed(14);
    for student in store.all(Students, 50).await {
        let drawn = POOLS.map(|(key, _, pool)| {
            format!("custom_{key}={}", random.choice(Vec::from_iter(pool.split('|'))).unwrap())
        });
        store
            .change(
                &student,
                &(drawn.join("&") + if random.bool() { "&enrollment_date=" } else { "" }),
            )
            .await;
    }
    store.add(Students, "last_name=No&first_name=Grades").await;
    let term = store
        .all(Enrollments, 500)
        .await
        .iter()
        .find(|one| !one.values.of("grade").is_empty())
        .unwrap()
        .values
        .of("term")
        .to_input();

    for large_table in [1_000, 4] {
        let store = database.open(Settings { large_table, ..Settings::default() }).await;
        for base in [String::new(), format!("term={term}")] {
            let all = paged(&store, &base).await;
            let ids = |records: &[Record]| Vec::from_iter(records.iter().map(|record| record.id));
            let fields = store.shape(Students).fields().iter();
            let fields = fields.filter(|field| {
                all[0].values.has(field.key) && (field.is_custom() || field.is_ranged())
            });
            for Field { key, .. } in fields.clone() {
                let mut sorted = all.clone();
                sorted.sort_by(|a, b| {
                    compare(a.values.of(key), b.values.of(key)).then(a.id.cmp(&b.id))
                });
                assert_eq!(
                    ids(&paged(&store, &format!("{base}&sort={key}")).await),
                    ids(&sorted),
                    "{key}"
                );
                sorted.reverse();
                assert_eq!(
                    ids(&paged(&store, &format!("{base}&sort=-{key}&q=0")).await),
                    ids(&sorted),
                    "-{key}"
                );
            }
            for field in fields {
                let some = all
                    .iter()
                    .map(|record| record.values.of(field.key))
                    .find(|value| !value.is_empty())
                    .unwrap();
                type Test = (&'static str, fn(&Value, Ordering) -> bool);
                let tests: [Test; 4] = [
                    (".empty", |value, _| value.is_empty()),
                    ("", |_, order| order.is_eq()),
                    (".from", |_, order| order.is_ge()),
                    (".to", |value, order| order.is_le() && !value.is_empty()),
                ];
                for (suffix, passes) in &tests[..if field.is_ranged() { 4 } else { 2 }] {
                    let wanted = if *suffix == ".empty" {
                        "true".into()
                    } else {
                        some.to_input().replace('\n', " ")
                    };
                    let params = Params::parse(&base)
                        .with(&format!("{}{suffix}", field.key), wanted)
                        .to_string();
                    let mut expected = all.clone();
                    expected.retain(|record| {
                        passes(
                            record.values.of(field.key),
                            compare(record.values.of(field.key), some),
                        )
                    });
                    assert_eq!(ids(&paged(&store, &params).await), ids(&expected), "{params}");
                }
            }
        }
        let mut found = paged(&store, "").await;
        found.retain(|record| {
            shown(record, "custom_long").contains("zebra")
                && shown(record, "custom_choice") == "Zoo"
        });
        assert!(!found.is_empty() && paged(&store, "q=ZEBRA zoo").await == found);
    }
    assert!(
        objection(store.try_to_set(&[("students.enrollment_date", "")]).await)
            .contains("is blank for")
    );
    assert!(store.statistics().await.is_ok());
}
