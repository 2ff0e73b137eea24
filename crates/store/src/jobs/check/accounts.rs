//! Ways in that should have been closed.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{College, Id, Kind, text};

use super::Damage;
use crate::{
    Result,
    database::{
        Connection,
        schema::{secrets, users},
    },
    operations::accounts,
    queries::history,
    transaction::Transaction,
};

pub enum WayIn {
    /// Tokens that enabling these accounts could have brought back.
    TokensOfDisabled(Vec<String>),
    AccountOfErased(Id),
}

impl Damage for WayIn {
    fn find(db: &mut Connection) -> BoxFuture<'_, Result<Vec<Self>>> {
        async move {
            let disabled = secrets::table.inner_join(users::table).filter(users::disabled.eq(1));
            let names: Vec<String> = disabled.select(users::name).distinct().load(db).await?;
            let mut found =
                Vec::from_iter((!names.is_empty()).then_some(Self::TokensOfDisabled(names)));

            let ties: Vec<Option<i64>> = users::table.select(users::instructor_id).load(db).await?;
            let ties: Vec<Id> = ties.into_iter().flatten().map(Id).collect();
            let latest =
                history::latest(db, Kind::Instructors, &ties).await?.into_values().collect();
            let erased = history::decoded(db, College::plain(), latest).await?.into_iter();
            let erased = erased.filter(|change| change.verb() == "erased");
            found.extend(erased.map(|change| Self::AccountOfErased(change.record)));
            Ok(found)
        }
        .boxed()
    }

    fn mend(self, tx: &mut Transaction) -> BoxFuture<'_, Result<Option<String>>> {
        async move {
            Ok(Some(match self {
                Self::TokensOfDisabled(names) => {
                    accounts::revoke_those_of_disabled(&mut tx.db).await?;
                    format!("Revoked the tokens of disabled accounts: {}.", text::listed(&names))
                }
                Self::AccountOfErased(instructor) => {
                    let names =
                        accounts::close_tied_to(&mut tx.db, Kind::Instructors, instructor).await?;
                    format!(
                        "Disabled the account of an erased instructor: {}.",
                        text::listed(&names)
                    )
                }
            }))
        }
        .boxed()
    }
}
