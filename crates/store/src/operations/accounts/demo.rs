//! The demo's accounts. They have no passwords: a server that runs as a demo lets anyone into them, and
//! any other lets nobody.

use std::sync::atomic::Ordering::Relaxed;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Error, Id, Role};

use super::{
    AccountOwner, insert, passwords,
    secrets::{SIGN_IN, issue},
};
use crate::{
    Result,
    context::Context,
    database::{Connection, schema::users},
    mapping::log::Action,
    operations::write,
    transaction::End,
};

fn name_of(role: Role) -> String {
    format!("demo-{role}")
}

/// Adds an administrator's, an instructor's and a student's, or ties them anew if they are there.
pub async fn set_up(db: &mut Connection, instructor: Id, student: Id) -> Result<()> {
    let nobody = AccountOwner::default;
    for (role, owner) in [
        (Role::Admin, nobody()),
        (Role::Instructor, AccountOwner { instructor_id: Some(instructor.0), ..nobody() }),
        (Role::Student, AccountOwner { student_id: Some(student.0), ..nobody() }),
    ] {
        let name = name_of(role);
        let earlier = diesel::update(users::table.filter(users::name_key.eq(&name)));
        let renewed = (users::role.eq(role.as_str()), users::disabled.eq(0), &owner);
        if earlier.set(renewed).execute(db).await? == 0 {
            insert(db, &name, role, owner, passwords::NONE).await?;
        }
    }
    Ok(())
}

pub fn is_open(cx: &Context) -> bool {
    cx.shared.is_demo.load(Relaxed)
}

/// Returns the secret of a new sign-in.
pub async fn sign_in(cx: &Context, role: Role) -> Result<String> {
    if !is_open(cx) {
        return Err(
            Error::Forbidden("This is not a demo. Sign in with your own account.".into()).into()
        );
    }
    let lasts = cx.shared.settings.sign_in_lasts;
    write::run(cx, Action::OWN, move |tx| {
        async move {
            let name = name_of(role);
            let enabled = users::table.filter(users::name_key.eq(&name).and(users::disabled.eq(0)));
            let user = enabled.select(users::id).get_result(&mut tx.db).await.optional()?;
            let closed = || Error::Forbidden(format!("The account {name} is disabled or missing."));
            let user = Id(user.ok_or_else(closed)?);
            issue(&mut tx.db, SIGN_IN, Some(user), "", Some(lasts)).await.map(End::Commit)
        }
        .boxed()
    })
    .await
}
