//! An account as its row has it.

use diesel::prelude::*;
use registrar_domain::{Account, Id, Link, Role};

use crate::database::schema::users;

#[derive(Queryable, Selectable)]
#[diesel(table_name = users)]
pub struct User {
    id: i64,
    name: String,
    role: String,
    instructor_id: Option<i64>,
    disabled: i64,
    preferences: String,
}

impl From<User> for Account {
    fn from(user: User) -> Self {
        Self {
            id: Id(user.id),
            name: user.name,
            role: user.role.parse().unwrap_or(Role::Student),
            instructor: user.instructor_id.map(|id| Link::to(Id(id))),
            disabled: user.disabled != 0,
            preferences: user.preferences,
        }
    }
}
