//! What a page is given by the router.

#[cfg(feature = "ssr")]
use registrar_domain::{Error, Params};
use registrar_domain::{Id, Kind};

/// What an address names: `/students/7/edit` a kind and an id, `/activity` neither.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct At {
    pub kind: Option<Kind>,
    pub id: Option<Id>,
}

/// A request for a page that the server renders.
#[cfg(feature = "ssr")]
#[derive(Clone, Copy)]
pub struct Visit<'a> {
    pub store: &'a registrar_store::Store,
    pub at: At,
    pub query: &'a Params,
    /// The post that this page answers, if it does.
    pub again: &'a crate::ui::forms::Again,
}

/// A form that was posted without JavaScript.
#[cfg(feature = "ssr")]
#[derive(Clone, Copy)]
pub struct Post<'a> {
    pub store: &'a registrar_store::Store,
    pub at: At,
    pub query: &'a Params,
    pub form: &'a Params,
}

#[cfg(feature = "ssr")]
impl At {
    pub fn record(self) -> Result<(Kind, Id), Error> {
        self.kind.zip(self.id).ok_or(Error::NotFound)
    }
}
