//! The filters `.is` and `.not`.

use registrar_store::fold;

use super::*;

async fn listed(store: &Store, kind: Kind, params: &Params) -> Vec<Id> {
    let query = ListQuery::of(store.shape(kind), &params.clone().with("size", 500)).unwrap();
    let page = store.list(&query).await.unwrap();
    assert_eq!(page.total, page.records.len() as u64, "{kind}?{params}");
    page.records.iter().map(|record| record.id).collect()
}

/// What a filter could name: each member of a set, and otherwise the value unless it is blank.
fn named(record: &Record, field: &Field) -> Vec<String> {
    match record.values.of(field.key) {
        Value::Set(links) => links.iter().map(|link| link.id.to_string()).collect(),
        value => Vec::from_iter(Some(value.to_input()).filter(|text| !text.is_empty())),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn any_of_two_values_and_none_of_them_part_every_list_by_every_field() {
    let (database, store) = sample().await;
    for (key, ty, values) in [
        ("text", "type=text", ["Élan", "elan", "Élan vital"]),
        ("number", "type=number", ["-1", "10.50", "10.5"]),
        ("flag", "type=yes_no", ["No", "Yes", "No"]),
        ("choice", "type=choice&choice=Art&choice=Law&choice=Zoo", ["Art", "Law", "Zoo"]),
        ("link", "type=link&to=instructors", ["1", "2", "3"]),
    ] {
        store.set(&format!("students.custom_{key}"), &format!("label=A {key}&{ty}")).await;
        for (id, value) in (1..).zip(values) {
            let student = store.get(Kind::Students, Id(id)).await.unwrap();
            store.change(&student, &format!("custom_{key}={value}")).await;
        }
    }
    let same =
        |a: &str, b: &str| fold(a) == fold(b) || [a, b].iter().all(|one| one.starts_with("10.5"));
    for large_table in [1_000, 2] {
        let store = database.open(Settings { large_table, ..Settings::default() }).await;
        for kind in Kind::ALL {
            let all = store.all(kind, 500).await;
            for field in store.shape(kind).fields().iter().filter(|field| field.has_whole_value()) {
                let ends = |records: &mut dyn Iterator<Item = &Record>| {
                    records.flat_map(|one| named(one, field)).next()
                };
                let chosen = Vec::from_iter(
                    ends(&mut all.iter()).into_iter().chain(ends(&mut all.iter().rev())),
                );
                let has_one = |record: &Record| {
                    named(record, field).iter().any(|own| chosen.iter().any(|one| same(own, one)))
                };
                for (suffix, wanted) in
                    [("is", true), ("not", false)].into_iter().filter(|_| !chosen.is_empty())
                {
                    let name = format!("{}.{suffix}", field.key);
                    let params: Params =
                        chosen.iter().map(|one| (name.as_str(), one.as_str())).collect();
                    let expected = all.iter().filter(|record| has_one(record) == wanted);
                    assert_eq!(
                        listed(&store, kind, &params).await,
                        Vec::from_iter(expected.map(|one| one.id)),
                        "{kind}?{params}"
                    );
                }
            }
        }
    }
    let count = async |query| listed(&store, Kind::Enrollments, &Params::parse(query)).await.len();
    assert_eq!(
        count("grade.is=none&grade.is=C").await,
        count("grade=none").await + count("grade=C").await
    );
    assert_eq!(count("grade.not=none").await, count("").await - count("grade=none").await);
}
