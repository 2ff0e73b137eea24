//! What would lift a refusal, in a sentence for whoever was refused.

use crate::{
    Id,
    registration::{Obstacle, Refused, Registrant, RegistrationSnapshot, Rule, Window},
};

const ASK_FOR_A_PERMIT: &str = "Ask the instructor for a permit.";

impl Rule {
    /// As far as the rule alone tells. It is empty where only time will help.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::Full => "Join the waitlist, or choose another section.",
            Self::Prerequisite => {
                "Meet the prerequisite first, or ask the instructor for a permit that waives it."
            }
            Self::Clash => "Choose another section, or drop one of the two.",
            Self::Credits => "Drop something else, or ask the registrar's office to allow more.",
            Self::Hold => "The registrar's office can lift the hold.",
            Self::Status => "The registrar's office can change the status.",
            Self::Duplicate => "Only one of the two can be taken.",
            Self::Graded => "Ask the registrar's office.",
            Self::Component => "Choose one from the list under the main section.",
            Self::Consent => "The instructor can give a permit.",
            Self::Cancelled => "Choose another section.",
            Self::Waitlist => "Leave another waitlist first.",
            Self::Closed => "",
        }
    }
}

impl Obstacle {
    pub fn with_remedy(&self) -> String {
        format!("{} {}", self.detail, self.rule.remedy()).trim_end().into()
    }
}

impl RegistrationSnapshot {
    /// `student` is as they are stored, before the request that was refused.
    pub fn remedy(&self, student: &Registrant, refused: &Refused) -> String {
        match refused.rule {
            Rule::Prerequisite => self.remedy_for_prerequisites(student, refused.section),
            Rule::Closed => self.remedy_while_closed(student, refused.section).into(),
            rule => rule.remedy().into(),
        }
    }

    /// A line for each different refusal, with what would lift it.
    pub fn with_remedies(
        &self,
        student: &Registrant,
        refusals: &[Refused],
    ) -> Vec<(String, String)> {
        let mut lines: Vec<(String, String)> = Vec::new();
        for refused in refusals {
            if lines.iter().all(|(detail, _)| *detail != refused.detail) {
                lines.push((refused.detail.clone(), self.remedy(student, refused)));
            }
        }
        lines
    }

    fn remedy_for_prerequisites(&self, student: &Registrant, section: Id) -> String {
        // If nothing is lacking yet, it is the request that takes a prerequisite away.
        let Some(lacking) = self.lacking(student, section) else {
            return "Keep both courses, or drop both.".into();
        };
        if student.is_in(section) {
            return "Ask the instructor for a permit that waives it, or leave this course.".into();
        }
        let together = lacking.concurrent_courses();
        let together = Vec::from_iter(together.iter().map(|course| course.name.main.as_str()));
        match lacking.conditions()[..] {
            [_] if lacking.mentions_consent() => ASK_FOR_A_PERMIT.into(),
            _ if together.is_empty() => Rule::Prerequisite.remedy().into(),
            _ => format!("{} can be added for the same term.", together.join(" and ")),
        }
    }

    fn remedy_while_closed(&self, student: &Registrant, section: Id) -> &'static str {
        match self.window_of(section) {
            Window::Opens(_) => "Submit again then.",
            Window::Open(_) => "Drop it instead.",
            Window::Closed if student.is_in(section) && self.may_withdraw(section) => {
                "It is still possible to withdraw."
            }
            Window::Closed => "Only the registrar's office can make this change now.",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Link, Name, registration::Prerequisites, testing::*};

    fn remedy_for(needs: &str) -> String {
        let link = |number: &String| Some(Link { id: Id(9), name: Name::plain(number) });
        let mut wanted = listing(section(10));
        wanted.needs = needs.parse::<Prerequisites<String>>().unwrap().renamed(&link);
        let refused = Refused { section: Id(10), rule: Rule::Prerequisite, detail: String::new() };
        snapshot([wanted]).remedy(&registrant(1), &refused)
    }

    #[test]
    fn the_remedy_for_a_prerequisite_goes_by_its_form() {
        assert_eq!(remedy_for("CS 9"), Rule::Prerequisite.remedy());
        assert_eq!(remedy_for("CS 9 concurrently"), "CS 9 can be added for the same term.");
        assert_eq!(remedy_for("consent"), ASK_FOR_A_PERMIT);
    }

    #[test]
    fn a_hold_that_refuses_two_sections_is_said_once_with_its_remedy() {
        let held = |id| Refused { section: Id(id), rule: Rule::Hold, detail: "A hold.".into() };
        let lines = snapshot([]).with_remedies(&registrant(1), &[held(10), held(20)]);
        assert_eq!(lines, [("A hold.".to_owned(), Rule::Hold.remedy().to_owned())]);
    }
}
