//! Uniqueness, checked before writing so that the message can name the field.

pub mod enrollments;

use std::collections::HashMap;

use registrar_domain::{Field, Id, Kind, NameOrder, Problems, Reason, Value, Values, text};

use super::planned::{Plan, Planned};
use crate::{
    Result,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, table},
    transaction::claims::Claims,
};

pub async fn check(
    db: &mut Connection,
    kind: Kind,
    plan: &mut Plan,
    claims: &mut Claims,
) -> Result<()> {
    for field in kind.fields().iter().filter(|field| field.unique) {
        let wanted = plan.iter().flatten().map(|planned| planned.changes.of(field.key).as_str());
        let holders = holders(db, kind, field, wanted.collect()).await?;
        let message =
            format!("Another {} already has this {}.", kind.singular(), field.in_sentence());
        refuse_taken(plan, claims, &holders, field.key, &message, |planned| {
            Some(text::caseless(planned.changes.of(field.key).as_str()))
                .filter(|text| !text.is_empty())
        });
    }
    if kind == Kind::Courses {
        enrollments::keep_repeatable(db, plan).await?;
    } else if kind == Kind::Enrollments {
        enrollments::check(db, plan, claims).await?;
    } else if let keys @ [_, .., blamed] = kind.describe().unique_together {
        let changed = |planned: &Planned| keys.iter().any(|key| planned.changes.has(key));
        let firsts = plan.iter().flatten().filter(|planned| changed(planned));
        let holders =
            combination_holders(db, kind, firsts.filter_map(|p| p.value(keys[0]).id()).collect())
                .await?;
        let message =
            format!("There already is a {} for this {}.", kind.singular(), text::listed(keys));
        refuse_taken(plan, claims, &holders, blamed, &message, |planned| {
            changed(planned)
                .then(|| combination(keys.iter().map(|key| Cell::of(planned.value(key)))))
        });
    }
    Ok(())
}

fn refuse_taken(
    plan: &mut Plan,
    claims: &mut Claims,
    holders: &HashMap<String, Id>,
    key: &'static str,
    message: &str,
    wanted: impl Fn(&Planned) -> Option<String>,
) {
    for entry in plan {
        let Ok(planned) = entry else { continue };
        let Some(wanted) = wanted(planned) else { continue };
        let me = planned.stored.as_ref().map(|stored| stored.id);
        let held = holders.get(&wanted).is_some_and(|holder| Some(*holder) != me);
        if held || !claims.0.insert(format!("{key} {wanted}").into()) {
            *entry = Err(Reason::Duplicate(Problems::from([(key, message.into())])));
        }
    }
}

/// The records that hold any of `texts` in `field`, by the caseless form of their text.
pub async fn holders(
    db: &mut Connection,
    kind: Kind,
    field: &'static Field,
    texts: Vec<&str>,
) -> Result<HashMap<String, Id>> {
    // Texts that differ only in case share a sort key, and that is indexed.
    let slot = Slot::sorting(kind, field, NameOrder::default());
    let key = |text: &&str| slot.cell(kind, &Values::from([(field.key, Value::text(*text))]));
    let keys: Vec<Cell> = texts.iter().filter(|text| !text.is_empty()).map(key).collect();
    if keys.is_empty() {
        return Ok(HashMap::new());
    }
    let select = Select::of([Slot::Value(field.key), Slot::Id], [Condition::one_of(slot, keys)]);
    let rows = table(kind).select(select).rows(db).await?;
    Ok(rows
        .iter()
        .map(|row| (text::caseless(&row[0].clone().into_text()), Id(row[1].int())))
        .collect())
}

/// The records whose first `unique_together` reference is among `firsts`, by their [`combination`].
pub async fn combination_holders(
    db: &mut Connection,
    kind: Kind,
    firsts: Vec<Id>,
) -> Result<HashMap<String, Id>> {
    let slots: Vec<Slot> =
        kind.describe().unique_together.iter().map(|key| Slot::Value(key)).collect();
    let Some(first) = slots.first().filter(|_| !firsts.is_empty()) else {
        return Ok(HashMap::new());
    };
    let select = Select::of([&[Slot::Id], &slots[..]].concat(), [Condition::ids(*first, &firsts)]);
    let rows = table(kind).select(select).rows(db).await?;
    Ok(rows.iter().map(|row| (combination(row[1..].iter().cloned()), Id(row[0].int()))).collect())
}

pub fn combination(parts: impl Iterator<Item = Cell>) -> String {
    parts.map(|part| text::caseless(&part.into_text())).collect::<Vec<_>>().join(" ")
}
