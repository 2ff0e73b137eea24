//! Who an operation is done for.

use registrar_domain::{Account, Error, Id, Role, Shape, Values};

use crate::Result;

#[derive(Clone, Debug)]
pub enum Actor {
    /// Whoever runs commands on the server. They have the database itself, so nothing is kept from them.
    Operator,
    User(Account),
    /// Not signed in, or not known to be. Every operation on records fails with this error.
    Nobody(Error),
}

impl Actor {
    pub fn account(&self) -> Option<&Account> {
        if let Self::User(account) = self { Some(account) } else { None }
    }

    pub fn account_id(&self) -> Option<Id> {
        self.account().map(|account| account.id)
    }

    pub fn role(&self) -> Result<Role> {
        match self {
            Self::Operator => Ok(Role::Admin),
            Self::User(account) => Ok(account.role),
            Self::Nobody(why) => Err(why.clone().into()),
        }
    }

    /// The name in the change log. No account's name has a space.
    pub(crate) fn name(&self) -> &str {
        self.account().map_or("command line", |account| &account.name)
    }

    pub fn must(&self, allowed: impl FnOnce(Role) -> bool) -> Result<()> {
        let role = self.role()?;
        if allowed(role) { Ok(()) } else { Err(role.refusal().into()) }
    }

    /// The instructor to whose courses this actor is confined, if they are. Untied, that is nobody.
    pub(crate) fn confined_to(&self) -> Option<Id> {
        let account = self.account().filter(|account| !account.role.sees_everything())?;
        Some(account.instructor.as_ref().map_or(Id(0), |link| link.id))
    }

    /// Takes out the fields that are kept from this actor, and the removed ones.
    pub(crate) fn redact(&self, shape: Shape, values: &mut Values) {
        let role = self.role().ok();
        values.retain(|key, _| role.is_some_and(|role| shape.reads(role, key)));
    }
}
