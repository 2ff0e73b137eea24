//! Properties of the three-way merge, and of a unit of work that meets a conflict.

use proptest::{prelude::*, test_runner::RngSeed};
use registrar_domain::*;

const KIND: Kind = Kind::Instructors;
const TEXTS: [&str; 3] = ["last_name", "first_name", "office"];

/// Few distinct values, so that both sides often touch one field, and sometimes agree.
fn values() -> impl Strategy<Value = Values> {
    (["[ab]", "[ab]", "[abc]?"], prop::collection::btree_set(1..5_i64, 0..4)).prop_map(
        |(texts, ids)| {
            let mut values: Values = TEXTS.into_iter().zip(texts.map(Value::text)).collect();
            values.set("courses", Value::set(ids.into_iter().map(|id| Link::to(Id(id)))));
            values
        },
    )
}

fn person(last: &str, first: &str) -> Values {
    Values::from([("last_name", Value::text(last)), ("first_name", Value::text(first))])
}

fn record(version: i64, values: &Values) -> Record {
    Record { kind: KIND, id: Id(1), version: Version(version), values: values.clone() }
}

fn editing(original: &Values, mine: &Values) -> UnitOfWork {
    let mut row = Tracked::stored(record(1, original));
    row.current = mine.clone();
    UnitOfWork::new(WriteKey::default(), vec![row])
}

fn reply(outcome: Outcome) -> Reply<Outcome> {
    Reply { outcome, next_key: WriteKey("next".into()) }
}

/// Saves as the store would, and returns what is stored afterwards unless the save was stopped.
fn save(
    unit: &mut UnitOfWork,
    stored: &Record,
    policy: ConflictPolicy,
) -> Option<(Values, Values)> {
    let Some(edit) = unit.commit(ConflictCheck::ByPolicy)?.edits.pop() else {
        return Some((stored.values.clone(), Values::new()));
    };
    match judge(&edit, stored, ConflictCheck::ByPolicy, policy) {
        Verdict::Write { changes, replaced, .. } => Some((stored.values.with(&changes), replaced)),
        Verdict::Stop => {
            let refusal = Refusal { edit: 0, reason: Reason::Stale(stored.clone()), by: None };
            unit.settle(&reply(Outcome::Stopped(vec![refusal])));
            None
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_change_is_lost_and_none_is_overwritten_in_silence(
        original in values(), mine in values(), theirs in values(),
        policy in prop::sample::select(ConflictPolicy::ALL.to_vec()),
    ) {
        let (mut unit, stored) = (editing(&original, &mine), record(2, &theirs));
        let (result, replaced) = save(&mut unit, &stored, policy)
            .or_else(|| save(&mut unit, &stored, policy))
            .expect("a second save is not stopped by the same change");
        for key in TEXTS {
            let (original, mine, theirs) = (original.of(key), mine.of(key), theirs.of(key));
            prop_assert_eq!(result.of(key), if mine == original { theirs } else { mine });
            if theirs != original && result.of(key) != theirs {
                let shown = unit.rows[0].marks.get(key) == Some(&Mark::Contested { theirs: theirs.clone() });
                prop_assert!(shown || replaced.get(key) == Some(theirs));
            }
        }
        for link in (1..5).map(|id| Link::to(Id(id))) {
            let has = |values: &Values| values.of("courses").links().contains(&link);
            let expected = if has(&mine) == has(&original) { has(&theirs) } else { has(&mine) };
            prop_assert_eq!(has(&result), expected);
        }
    }

    #[test]
    fn each_policy_stops_exactly_when_it_should(original in values(), mine in values(), theirs in values()) {
        let stored = record(2, &theirs);
        let attempt = |policy| save(&mut editing(&original, &mine), &stored, policy);
        let contested = TEXTS.iter().any(|key| {
            let (original, mine, theirs) = (original.of(key), mine.of(key), theirs.of(key));
            mine != original && theirs != original && mine != theirs
        });
        prop_assert!(attempt(ConflictPolicy::ClientWins).is_some());
        prop_assert_eq!(attempt(ConflictPolicy::Merge).is_none(), contested);
        prop_assert_eq!(attempt(ConflictPolicy::StoreWins).is_none(), mine != original);
    }
}

#[test]
fn text_typed_while_a_save_is_in_flight_is_kept() {
    let mut unit = editing(&person("Li", "Yan"), &person("Ng", "Yan"));
    unit.commit(ConflictCheck::ByPolicy).unwrap();
    unit.rows[0].current = person("Ng", "Yanni");
    let saved = SavedRecord {
        record: record(2, &person("Ng", "Yan")),
        merged: false,
        replaced: Values::new(),
    };
    unit.settle(&reply(Outcome::Saved(Saved { batch: None, records: vec![saved] })));

    let next = unit.commit(ConflictCheck::ByPolicy).unwrap();
    assert_eq!(next.key.0, "next");
    assert_eq!(next.edits[0].values, Values::from([("first_name", Value::text("Yanni"))]));
    assert_eq!(next.edits[0].base.unwrap().version, Version(2));
}

#[test]
fn a_change_seen_live_still_needs_a_decision_before_it_is_overwritten() {
    let person = |last, office| {
        Values::from([("last_name", Value::text(last)), ("office", Value::text(office))])
    };
    let stored = record(2, &person("Ng", "Attic"));
    for decided in [false, true] {
        let mut unit = editing(&person("Wu", "Hall"), &person("Li", "Hall"));
        unit.rows[0].observe(Some(&stored));
        assert_eq!(
            (&unit.rows[0].current, unit.rows[0].base),
            (&person("Li", "Attic"), Some(stored.base()))
        );
        if decided {
            unit.rows[0].keep_mine(KIND.field("last_name").unwrap());
        }
        assert_eq!(save(&mut unit, &stored, ConflictPolicy::StoreWins).is_some(), decided);
    }
}

#[test]
fn what_is_typed_during_a_save_meets_the_change_that_the_save_merged() {
    let mut unit = editing(&person("Li", "Yan"), &person("Xu", "Yan"));
    unit.commit(ConflictCheck::ByPolicy).unwrap();
    unit.rows[0].current.set("first_name", Value::text("Mine"));
    let stored = record(3, &person("Xu", "Theirs"));
    let saved = SavedRecord { record: stored.clone(), merged: true, replaced: Values::new() };
    unit.settle(&reply(Outcome::Saved(Saved { batch: None, records: vec![saved] })));
    assert!(unit.rows[0].is_contested());
    assert_eq!(save(&mut unit, &stored, ConflictPolicy::Merge), None);
}
