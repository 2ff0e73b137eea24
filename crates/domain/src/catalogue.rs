//! Checking typed prerequisites against the catalogue: they name its courses, and lead in no circle. It
//! goes by numbers, since it may hold courses that have no ids yet.

mod phrases;
mod wording;

use std::collections::HashMap;

use crate::{
    College, Course, Grade, PendingEdit, Problems, Value,
    registration::Prerequisites,
    text::{caseless, listed, shortened},
};

/// Every course by its number, in lower case.
#[derive(Clone)]
pub struct Catalogue {
    college: &'static College,
    numbers: HashMap<String, String>,
    /// The same without spaces and hyphens, for `CS101`. `None` where that could be several.
    squeezed: HashMap<String, Option<String>>,
    needs: HashMap<String, Prerequisites<String>>,
    /// By the numbers as they are written. A printed catalogue may give a title after a number.
    titles: HashMap<String, String>,
}

/// What the edit at a place among others does to a course's prerequisites.
struct Rewrite {
    at: usize,
    number: String,
    old: Prerequisites<String>,
    new: Prerequisites<String>,
}

impl Rewrite {
    /// Also gives the edit `new` in its one spelling, unless that is stored already.
    fn spell(at: usize, edit: &mut PendingEdit, new: Prerequisites<String>) -> Self {
        let stored = edit.stored.map(|stored| stored.values.of(Course::PREREQUISITES).as_str());
        let spelled = new.to_string();
        if stored == Some(spelled.as_str()) {
            edit.changes.remove(Course::PREREQUISITES);
        } else {
            edit.changes.set(Course::PREREQUISITES, Value::text(spelled));
        }
        let old = stored.and_then(|text| text.parse().ok()).unwrap_or_default();
        Self { at, number: edit.value(Course::NUMBER).to_string(), old, new }
    }
}

impl Catalogue {
    pub fn of(college: &'static College, courses: &[Course]) -> Self {
        let (numbers, squeezed, needs, titles) = Default::default();
        let mut catalogue = Self { college, numbers, squeezed, needs, titles };
        for course in courses {
            catalogue.expect_titled(&course.number, &course.title);
            catalogue.set(&course.number, &course.prerequisites.parse().unwrap_or_default());
        }
        catalogue
    }

    /// Spells the prerequisites that edits of courses give in the one way, and takes them in. Returns the
    /// place of each edit whose prerequisites could never be met, with why.
    pub fn check(&mut self, edits: &mut [PendingEdit]) -> Vec<(usize, Problems)> {
        edits.iter().for_each(|edit| self.expect(edit.value(Course::NUMBER).as_str()));
        let (mut rewrites, mut refused) = (Vec::new(), Vec::new());
        for (at, edit) in edits.iter_mut().enumerate() {
            let Some(typed) = edit.changes.get(Course::PREREQUISITES) else { continue };
            match self.understand(typed.as_str()) {
                Ok(new) => rewrites.push(Rewrite::spell(at, edit, new)),
                Err(why) => {
                    let meant =
                        self.read_wording(edit.value(Course::NUMBER).as_str(), typed.as_str());
                    let meant = meant.filter(|meant| !meant.is_nothing());
                    refused
                        .push((at, meant.map_or(why, |meant| format!("Write this as: {meant}"))));
                }
            }
        }
        let circles = self.accept(&rewrites).into_iter();
        refused.extend(circles.map(|one| (one.at, Self::in_a_circle(&one.number))));
        refused.into_iter().map(|(at, why)| (at, [(Course::PREREQUISITES, why)].into())).collect()
    }

    /// The sentence on a course that nobody could enter.
    pub fn in_a_circle(number: &str) -> String {
        format!("{number} would be in a circle of prerequisites that no student could enter.")
    }

    /// Makes a course known that is yet to be written.
    pub fn expect(&mut self, number: &str) {
        if self.numbers.insert(caseless(number), number.into()).is_none() {
            let squeezed = self.squeezed.entry(squeezed(number));
            squeezed.and_modify(|one| *one = None).or_insert(Some(number.into()));
        }
    }

    /// As [`Self::expect`], where its title is known too.
    pub fn expect_titled(&mut self, number: &str, title: &str) {
        self.expect(number);
        self.titles.extend((!title.is_empty()).then(|| (number.into(), title.into())));
    }

    fn set(&mut self, number: &str, needs: &Prerequisites<String>) {
        self.needs.insert(caseless(number), needs.renamed(&|one| Some(caseless(one))));
    }

    fn find(&self, typed: &str) -> Option<String> {
        let exact = self.numbers.get(&caseless(typed));
        exact.or_else(|| self.squeezed.get(&squeezed(typed))?.as_ref()).cloned()
    }

    /// With each course, grade and class level as the college writes it.
    pub fn understand(&self, text: &str) -> Result<Prerequisites<String>, String> {
        text.parse::<Prerequisites<String>>()?.try_map(&|condition| {
            if let Prerequisites::Standing(level) = condition {
                return self.level(level).map(Prerequisites::Standing);
            }
            let Some(typed) = condition.course() else { return Ok(condition.clone()) };
            let number = self.find(typed).ok_or_else(|| {
                format!("There is no course with the number “{}”.", shortened(typed, 60))
            })?;
            let least = condition.least_grade().map(|least| self.minimum(least.text()));
            Ok(Prerequisites::qualified(number, least.transpose()?, condition.is_concurrent()))
        })
    }

    fn level(&self, typed: &str) -> Result<String, String> {
        let levels = &self.college.class_levels;
        levels.named(typed).map(|level| level.name.clone()).ok_or_else(|| {
            let names = listed(&Vec::from_iter(levels.all().iter().map(|level| &level.name)));
            format!("There is no class level “{}”. The levels are {names}.", shortened(typed, 60))
        })
    }

    fn minimum(&self, typed: &str) -> Result<Grade, String> {
        let scale = &self.college.grading.scale;
        let grade =
            scale.read(typed).map_err(|_| format!("The grading scale has no grade “{typed}”."))?;
        match scale.worth(grade) {
            Some(worth) if worth.earned => Ok(grade),
            _ => Err(format!("{grade} earns no credit, so it cannot be a minimum grade.")),
        }
    }

    /// Takes in what these courses are to need, by their numbers. Returns the places of those that it
    /// leaves out, because they would close a circle.
    pub fn closing_circles(&mut self, all: Vec<(String, Prerequisites<String>)>) -> Vec<usize> {
        let rewrite = |(at, (number, new)): (usize, (String, _))| {
            let old = self.needs.get(&caseless(&number)).cloned().unwrap_or_default();
            Rewrite { at, number, old, new }
        };
        let rewrites = Vec::from_iter(all.into_iter().enumerate().map(rewrite));
        self.accept(&rewrites).into_iter().map(|one| one.at).collect()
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
        let shut = Prerequisites::shut(&reached);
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

fn squeezed(number: &str) -> String {
    caseless(number).replace([' ', '-'], "")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, testing::*};

    /// Adds courses, each as a number and its prerequisites, to a catalogue in which CS 2 needs CS 1.
    /// Gives each one's prerequisites as they would be written, or why they are refused.
    fn check(courses: &[(&str, &str)]) -> Vec<Result<String, String>> {
        let second = Course { prerequisites: "CS 1".into(), ..course(2) };
        let typed = |(number, needs): &(&str, &str)| {
            values(Kind::Courses, &[(Course::NUMBER, number), (Course::PREREQUISITES, needs)])
        };
        let mut all = Vec::from_iter(courses.iter().map(typed));
        let mut edits =
            Vec::from_iter(all.iter_mut().map(|changes| PendingEdit::new(None, changes)));
        let refused =
            Catalogue::of(College::plain(), &[course(1), second, course(3)]).check(&mut edits);
        let mut results =
            Vec::from_iter(all.iter().map(|one| Ok(one.of(Course::PREREQUISITES).to_string())));
        for (at, problems) in refused {
            results[at] = Err(problems.get(Course::PREREQUISITES).unwrap().clone());
        }
        results
    }

    #[test]
    fn prerequisites_are_spelled_as_their_courses_are_numbered() {
        assert_eq!(
            check(&[("CS 4", "cs1 & (cs 2 OR CS 3)")]),
            [Ok("CS 1 and (CS 2 or CS 3)".into())]
        );
    }

    #[test]
    fn grades_and_class_levels_are_the_colleges_own() {
        let checked = |needs| check(&[("CS 4", needs)]).remove(0);
        assert_eq!(
            checked("cs1 with c+ or JUNIOR standing").unwrap(),
            "CS 1 with C+ or Junior standing"
        );
        for (needs, cause) in [
            ("CS 1 with 12", "no grade “12”"),
            ("CS 1 with F", "F earns no credit"),
            ("Graduate standing", "Freshman, Sophomore, Junior and Senior"),
            ("CS 1 with C or better", "Write this as: CS 1 with C"),
        ] {
            assert!(checked(needs).unwrap_err().contains(cause), "{needs}");
        }
    }

    #[test]
    fn a_course_must_exist_or_come_with_the_same_edits() {
        assert_eq!(
            check(&[("CS 4", "CS 5")]),
            [Err("There is no course with the number “CS 5”.".into())]
        );
        assert!(check(&[("CS 4", "CS 5"), ("CS 5", "")]).iter().all(Result::is_ok));
    }

    #[test]
    fn a_circle_is_refused_unless_it_has_a_way_in() {
        assert_eq!(check(&[("CS 1", "CS 2")]), [Err(Catalogue::in_a_circle("CS 1"))]);
        assert_eq!(check(&[("CS 1", "CS 2 or CS 3")]), [Ok("CS 2 or CS 3".into())]);
    }

    #[test]
    fn only_the_edit_that_closes_a_circle_is_refused() {
        let results = check(&[("A", "B"), ("B", "C"), ("C", "A"), ("D", "A")]);
        assert_eq!(Vec::from_iter(results.iter().map(Result::is_ok)), [true, true, false, true]);
    }

    #[test]
    fn another_spelling_of_the_stored_prerequisites_is_no_change() {
        let stored =
            record(Kind::Courses, &[(Course::NUMBER, "CS 2"), (Course::PREREQUISITES, "CS 1")]);
        let mut changes = values(Kind::Courses, &[(Course::PREREQUISITES, "(cs1)")]);
        let edits = &mut [PendingEdit::new(Some(&stored), &mut changes)];
        assert_eq!(Catalogue::of(College::plain(), &[course(1)]).check(edits), []);
        assert!(changes.is_empty());
    }
}
