//! Checking typed prerequisites against the catalogue, which may hold courses that have no ids yet.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Problems, Reason, Record, Value, Values,
    registration::Needs,
    text::{caseless, shortened},
};

use super::planned::Plan;
use crate::{
    Result,
    database::Connection,
    queries::prerequisites::{CIRCLE, KEY, courses, number, text},
};

/// Every course by its number, in lower case.
#[derive(Clone, Default)]
pub struct Catalogue {
    numbers: HashMap<String, String>,
    /// The same without spaces, for `CS101`. `None` where that could be several.
    squeezed: HashMap<String, Option<String>>,
    needs: HashMap<String, Needs<String>>,
}

fn needs(course: &Values) -> Needs<String> {
    text(course).parse().unwrap_or_default()
}

/// What the edit at a place in a plan does to a course's prerequisites.
struct Rewrite {
    at: usize,
    number: String,
    old: Needs<String>,
    new: Needs<String>,
}

impl Catalogue {
    pub async fn read(db: &mut Connection) -> Result<Self> {
        Ok(Self::of(&courses(db).await?))
    }

    fn of(courses: &[Record]) -> Self {
        let mut catalogue = Self::default();
        for Record { values, .. } in courses {
            catalogue.expect(number(values));
            catalogue.set(number(values), &needs(values));
        }
        catalogue
    }

    /// Makes a course known that is yet to be written.
    pub fn expect(&mut self, number: &str) {
        if self.numbers.insert(caseless(number), number.into()).is_none() {
            let squeezed = self.squeezed.entry(caseless(number).replace(' ', ""));
            squeezed.and_modify(|one| *one = None).or_insert(Some(number.into()));
        }
    }

    pub fn set(&mut self, number: &str, needs: &Needs<String>) {
        self.needs.insert(caseless(number), needs.renamed(&|one| Some(caseless(one))));
    }

    fn find(&self, typed: &str) -> Option<String> {
        let typed = caseless(typed);
        self.numbers
            .get(&typed)
            .or_else(|| self.squeezed.get(&typed.replace(' ', ""))?.as_ref())
            .cloned()
    }

    /// With each course as it is numbered.
    pub fn understand(&self, text: &str) -> Result<Needs<String>, String> {
        let needs: Needs<String> = text.parse()?;
        match needs.courses().into_iter().find(|typed| self.find(typed).is_none()) {
            Some(unknown) => {
                Err(format!("There is no course with the number “{}”.", shortened(unknown, 60)))
            }
            None => Ok(needs.renamed(&|typed| self.find(typed))),
        }
    }

    /// The caseless numbers of the courses that nobody could ever enter.
    pub fn shut(&self) -> HashSet<String> {
        Needs::shut(&self.needs).into_iter().cloned().collect()
    }

    /// Looks only at what these courses lead to.
    fn is_any_shut(&self, numbers: &[String]) -> bool {
        let (mut reached, mut open) = (HashMap::new(), Vec::from_iter(numbers));
        while let Some(course) = open.pop() {
            if let Some(needs) = self.needs.get(course).filter(|_| !reached.contains_key(course)) {
                open.extend(needs.courses());
                reached.insert(course.clone(), needs.clone());
            }
        }
        let shut = Needs::shut(&reached);
        numbers.iter().any(|number| shut.contains(number))
    }

    /// Takes in the rewrites, and returns those that it leaves out because they would close a circle.
    /// They are tried all at once, and else by halves: one by one, a chain would be walked for each link.
    fn accept<'a>(&mut self, rewrites: &'a [Rewrite]) -> Vec<&'a Rewrite> {
        rewrites.iter().for_each(|one| self.set(&one.number, &one.new));
        if !self.is_any_shut(&Vec::from_iter(rewrites.iter().map(|one| caseless(&one.number)))) {
            return Vec::new();
        }
        rewrites.iter().rev().for_each(|one| self.set(&one.number, &one.old));
        if let [one] = rewrites {
            return vec![one];
        }
        let (first, second) = rewrites.split_at(rewrites.len() / 2);
        [self.accept(first), self.accept(second)].concat()
    }
}

/// Spells the prerequisites of planned courses in the one way, and refuses those that cannot be met.
pub async fn check(
    db: &mut Connection,
    plan: &mut Plan,
    catalogue: &mut Option<Catalogue>,
) -> Result<()> {
    let catalogue = match catalogue {
        Some(catalogue) => catalogue,
        None if plan.iter().flatten().all(|planned| planned.changes.of(KEY).is_empty()) => {
            return Ok(());
        }
        None => catalogue.insert(Catalogue::read(db).await?),
    };
    plan.iter().flatten().for_each(|planned| catalogue.expect(planned.value("number").as_str()));
    let invalid = |why| Err(Reason::Invalid(Problems::from([(KEY, why)])));
    let mut rewrites = Vec::new();
    for (at, entry) in plan.iter_mut().enumerate() {
        let Some(planned) = entry.as_mut().ok().filter(|planned| planned.changes.has(KEY)) else {
            continue;
        };
        let new = match catalogue.understand(planned.value(KEY).as_str()) {
            Ok(new) => new,
            Err(why) => {
                *entry = invalid(why);
                continue;
            }
        };
        let (stored, spelled) =
            (planned.stored.as_ref().map(|stored| &stored.values), new.to_string());
        if stored.map(text) == Some(spelled.as_str()) {
            planned.changes.remove(KEY);
        } else {
            planned.changes.set(KEY, Value::text(spelled));
        }
        let (number, old) =
            (planned.value("number").to_string(), stored.map(needs).unwrap_or_default());
        rewrites.push(Rewrite { at, number, old, new });
    }
    for Rewrite { at, number, .. } in catalogue.accept(&rewrites) {
        plan[*at] = invalid(format!("{number} {CIRCLE}"));
    }
    Ok(())
}
