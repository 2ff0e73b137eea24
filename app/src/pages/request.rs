//! What a page is given by the router.

#[cfg(feature = "ssr")]
use leptos::{
    prelude::{Owner, provide_context},
    reactive::computed::ScopedFuture,
};
#[cfg(feature = "ssr")]
use registrar_domain::{Error, Params};
use registrar_domain::{Id, Kind};

#[cfg(feature = "ssr")]
use crate::server_fns::{
    Failure,
    answer::{Done, FormAnswer, Submission},
    banner::BannerText,
    posted::Posted,
};

/// What an address names: `/students/7/edit` a kind and an id, `/activity` neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
    pub again: &'a super::returned_form::ReturnedForm,
}

/// A form that was posted without JavaScript.
#[cfg(feature = "ssr")]
#[derive(Clone, Copy)]
pub struct Post<'a> {
    pub store: &'a registrar_store::Store,
    pub path: &'a str,
    /// Whether a page stands at that address, to show a refusal beside the input.
    pub has_page: bool,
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

#[cfg(feature = "ssr")]
impl Post<'_> {
    /// Runs the function of a `GuardedAction::form` on the server. The address's `kind`, `id` and
    /// `query` are among its fields, whatever the form says.
    pub async fn submit<T: FormAnswer, F>(
        self,
        submit: impl FnOnce(Params) -> F,
    ) -> Result<Posted, Error>
    where
        F: Future<Output = Result<T, Failure>>,
    {
        let mut fields = self.form.clone().with("query", self.query);
        if let Some((kind, id)) = self.at.kind.zip(self.at.id) {
            fields = fields.with("kind", kind).with("id", id);
        }
        // A root, or it would be a child of whichever request last ran on this thread.
        let owner = Owner::new_root(None);
        let running = owner.with(|| {
            provide_context(self.store.clone());
            ScopedFuture::new(submit(fields))
        });
        let answer = running.await.map_err(|failure| failure.0);
        if let Some(Done { notice, next }) = answer.as_ref().ok().and_then(T::done) {
            return Ok(Posted::Redirect(next.unwrap_or_else(|| self.query.at(self.path)), notice));
        }
        if !self.has_page {
            return Err(answer.err().unwrap_or(Error::NotFound));
        }
        Ok(self.again(answer.map(|answer| serde_json::to_string(&answer).ok())))
    }

    /// Shows the page again with what was typed, and with the answer as JSON or the reason for none.
    /// No field with "password" in its name is sent back. A page takes out any other secret itself.
    pub fn again(self, answer: Result<Option<String>, Error>) -> Posted {
        let submission = Submission {
            fields: self.form.clone().keep(|name| !name.contains("password")).to_string(),
            problem: answer
                .as_ref()
                .err()
                .map(|error| BannerText::failed("do that", error.clone())),
            answer: answer.clone().ok().flatten(),
        };
        Posted::again(submission, answer.as_ref().err())
    }
}
