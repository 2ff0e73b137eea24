//! Why a sign-in through the provider failed: in one way for the person, and in another for the log.

use registrar_domain::{Error, SOMEONE_ELSE};
use registrar_store::{SignInRefusal, StoreError};

#[derive(Clone, Debug)]
pub struct Refusal {
    /// Says what to do.
    pub advice: String,
    pub status: u16,
    /// It holds no email address and no secret.
    pub cause: String,
}

impl Refusal {
    fn new(status: u16, advice: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { advice: advice.into(), status, cause: cause.into() }
    }

    pub fn no_provider() -> Self {
        Self::new(
            404,
            "College accounts are not set up here. Sign in with your password.",
            "there is no --oidc-issuer",
        )
    }

    pub fn no_attempt() -> Self {
        let advice = "That sign-in has been used, took too long, or began in another browser. Sign in again, with cookies allowed.";
        Self::new(
            400,
            advice,
            "no cookie has this state: the callback is replayed, late or from another browser",
        )
    }

    pub(crate) fn unreachable(cause: impl Into<String>) -> Self {
        let advice = "The college's sign-in service cannot be reached. Try again in a few minutes, or use your Registrar password if you have one.";
        Self::new(503, advice, format!("the provider cannot be used: {}", cause.into()))
    }

    pub(crate) fn declined(cause: String) -> Self {
        let advice = "The sign-in was cancelled, or the college's sign-in service did not allow it. Try again, or ask your IT help desk for access to Registrar.";
        Self::new(403, advice, format!("the provider answered: {cause}"))
    }

    pub(crate) fn spent(cause: String) -> Self {
        Self { cause: format!("the provider refused the code: {cause}"), ..Self::no_attempt() }
    }

    pub(crate) fn unsound(cause: String) -> Self {
        let advice = "Registrar could not accept the answer of the college's sign-in service. Try again. If it happens again, tell whoever runs Registrar: its log says why.";
        Self::new(502, advice, cause)
    }

    /// `doubt` is why `email` does not count as verified, if it does not.
    pub(crate) fn turned_away(why: &SignInRefusal, email: &str, doubt: Option<&str>) -> Self {
        let (advice, cause) = match why {
            SignInRefusal::NoEmail => (
                "Your college account has no email address that Registrar can find you by. Ask your IT help desk to add one.".into(),
                "the provider gave no usable email claim".into(),
            ),
            SignInRefusal::Unverified => (
                format!("The college's sign-in service has not verified {email} as yours. Ask your IT help desk to verify it, or the registrar's office for a one-time link."),
                format!("the email is not verified: {}", doubt.unwrap_or_default()),
            ),
            SignInRefusal::NoAccount => (
                format!("No account in Registrar has the address {email}. Sign in with another college account, or ask a Registrar administrator to give yours this address."),
                "no account has the email, and it is not in --oidc-student-domain".into(),
            ),
            SignInRefusal::NoActiveStudent => (
                format!("No account and no active student in Registrar has the address {email}. Sign in with another college account, or ask the registrar's office to check the address on your record."),
                "no account and no active student has the email".into(),
            ),
            SignInRefusal::NotActive(student) => (
    format!("The student with the address {email} is not active, so no account is made. Ask the registrar's office to add one for you."),
    format!("the student with the id {student} has the email, and is not active"),
),
SignInRefusal::Merged(account) | SignInRefusal::NoRecord(account) => (
    "Your account in Registrar belongs to a student record that was deleted or merged. Ask a Registrar administrator to give it the number of your present record, and to enable it.".into(),
    format!("the student of account {account} is deleted or merged"),
),
// A student learns nothing of another, not even that they share an address.
            SignInRefusal::Shared(students) => (
                format!("Registrar cannot tell from {email} which record is yours. Ask the registrar's office to check which students have that address."),
                format!("the email is shared by the students with the ids {:?}", Vec::from_iter(students.iter().map(|id| id.0))),
            ),
            SignInRefusal::Disabled(account) => (
                "Your account in Registrar is disabled. Ask a Registrar administrator to enable it.".into(),
                format!("account {account} is disabled"),
            ),
            SignInRefusal::Claimed(account) => (
                format!("The account for {email} is linked to another college account. If it should be yours, ask a Registrar administrator to unlink it."),
                format!("account {account} is linked to another subject or issuer"),
            ),
            SignInRefusal::OtherEmail(account) => (
                format!("Your account in Registrar goes by another address than {email}. Sign in with that one, or ask a Registrar administrator to change it."),
                format!("the student's account {account} was given another email"),
            ),
            SignInRefusal::SomeoneElse(account) => (
                SOMEONE_ELSE.into(),
                format!("it leads to account {account}, and another account's page is waiting"),
            ),
        };
        Self::new(403, advice, cause)
    }
}

impl From<StoreError> for Refusal {
    fn from(fault: StoreError) -> Self {
        let error = Error::from(fault);
        Self::new(error.status(), error.advice("sign in"), error.to_string())
    }
}
