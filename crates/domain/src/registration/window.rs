//! When a term's registration is open.

use serde::{Deserialize, Serialize};

use crate::{Moment, Term};

/// Where a term's registration stands just now.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Window {
    Opens(Moment),
    /// Until then, or else until the term ends.
    Open(Option<Moment>),
    Closed,
}

impl Window {
    pub(super) fn of(term: &Term, now: Moment) -> Self {
        let has_come = |moment| now.seconds_since(moment) >= 0;
        match (term.registration_opens, term.registration_closes) {
            (None, None) => Self::Closed,
            (_, closes) if term.has_ended(now.date) || closes.is_some_and(has_come) => Self::Closed,
            (Some(opens), _) if !has_come(opens) => Self::Opens(opens),
            (_, closes) => Self::Open(closes),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FALL, SPRING, moment, now, term};

    fn window(registration_opens: Option<Moment>, registration_closes: Option<Moment>) -> Window {
        Window::of(&Term { registration_opens, registration_closes, ..term(FALL) }, now())
    }

    #[test]
    fn it_opens_and_closes_on_the_minute() {
        let soon = moment("2030-08-01 12:01");
        assert_eq!(window(Some(soon), None), Window::Opens(soon));
        assert_eq!(window(Some(now()), None), Window::Open(None));
        assert_eq!(window(None, Some(soon)), Window::Open(Some(soon)));
        assert_eq!(window(None, Some(now())), Window::Closed);
    }

    #[test]
    fn it_is_closed_without_either_time_and_after_the_term() {
        assert_eq!(window(None, None), Window::Closed);
        assert_eq!(Window::of(&term(SPRING), now()), Window::Closed);
    }
}
