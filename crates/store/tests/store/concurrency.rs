//! Many writers at once, and what operations leave behind in the pool.

use std::time::Duration;

use futures::FutureExt;
use registrar_store::testing::{input, query};

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn thirty_two_writers_lose_no_addition() {
    let database = TestDatabase::new().await;
    let settings = Settings { patience: Duration::from_secs(120), ..Settings::default() };
    // Two stores, as two servers: only the database's own lock stands between them.
    let stores = [database.open(settings.clone()).await, database.open(settings).await];
    let department =
        stores[0].add(Kind::Departments, "name=Art&budget=0&start_date=2000-01-01").await;
    let writers = (0..32).map(|writer| {
        let (store, department) = (stores[writer % 2].clone(), department.clone());
        tokio::spawn(async move {
            let mut added = 0;
            while added < 3 {
                let read = store.reload(&department).await;
                let Value::Money(Money(cents)) = *read.values.of("budget") else { panic!() };
                let edit = Edit::change(
                    &read,
                    Values::from([("budget", Value::Money(Money(cents + 100)))]),
                );
                added += u32::from(matches!(store.submit(vec![edit]).await, Outcome::Saved(_)));
            }
        })
    });
    futures::future::try_join_all(writers).await.unwrap();
    let stored = stores[0].reload(&department).await;
    assert_eq!((shown(&stored, "budget").as_str(), stored.version), ("$96.00", Version(97)));
}

#[tokio::test(flavor = "multi_thread")]
async fn every_operation_returns_its_connection() {
    let (_database, store) = sample().await;
    let returned = || assert_eq!(store.pool_status().borrowed, 0);
    let student = store.find(Kind::Students, "li").await;
    returned();
    assert_fails(store.get(Kind::Students, Id(999)).await, "no such record");
    returned();
    store.change(&student, "first_name=A").await;
    returned();
    refusal(
        store.submit(vec![Edit::change(&student, input(Kind::Students, "first_name=B"))]).await,
    );
    returned();
    assert_fails(store.seed(None).await, "needs a database with no records");
    returned();
    delete(&store, &store.reload(&student).await).await;
    returned();
    assert_eq!(store.pool_status().open, 2, "one reads, one writes, and none was thrown away");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_abandoned_operation_leaves_no_connection_or_lock_behind() {
    let database = TestDatabase::new().await;
    let store = database.open(Settings { pool_size: 1, ..Settings::default() }).await;
    store.add(Kind::Contacts, "first_name=Before").await;
    let contact = Edit::add(Kind::Contacts, input(Kind::Contacts, "first_name=Abandoned"));
    // Each is started, and dropped at its first wait.
    drop(store.list(&query(Kind::Contacts, "")).now_or_never());
    drop(store.submit(vec![contact]).now_or_never());
    while column(&store, Kind::Contacts, "q=abandoned", "first_name").await.is_empty() {
        tokio::task::yield_now().await;
    }
    database.open(Settings::default()).await.add(Kind::Contacts, "first_name=After").await;
    assert_eq!(store.pool_status().borrowed, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_exhausted_pool_is_a_passing_error() {
    let database = TestDatabase::new().await;
    let store = database
        .open(Settings { pool_size: 1, patience: Duration::from_secs(1), ..Settings::default() })
        .await;
    let held = store.hold_connection().await;
    assert_eq!(Error::from(store.counts().await.unwrap_err()), Error::Busy);
    drop(held);
    store.add(Kind::Contacts, "first_name=Ana").await;
}
