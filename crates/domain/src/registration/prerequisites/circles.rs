//! Finding the courses whose prerequisites lead in a circle that no student could enter.

use std::{
    collections::{HashMap, HashSet},
    hash::Hash,
};

use super::Prerequisites;

impl<C: Eq + Hash> Prerequisites<C> {
    /// The courses that no student could ever enter. One that `all` lacks needs nothing.
    pub fn shut(all: &HashMap<C, Self>) -> HashSet<&C> {
        let mut shut: HashSet<&C> = all.keys().collect();
        loop {
            open_in_turn(all, &mut shut);
            let together = taken_together(all, &shut);
            if together.is_empty() {
                return shut;
            }
            shut.retain(|course| !together.contains(course));
        }
    }
}

/// Opens the courses that a student could get to by taking one after another.
fn open_in_turn<'a, C: Eq + Hash>(
    all: &'a HashMap<C, Prerequisites<C>>,
    shut: &mut HashSet<&'a C>,
) {
    let mut gates = Gates { all: Vec::new(), waiting: HashMap::new(), met: Vec::new() };
    for course in shut.iter() {
        gates.add(&all[*course], Opens::Course(*course), shut);
    }
    while let Some(opened) = gates.met.pop() {
        match opened {
            Opens::Course(course) => {
                shut.remove(course);
                gates.met.extend(gates.waiting.remove(course).unwrap_or_default());
            }
            Opens::Gate(at) => {
                if let Some((lacking, next)) = gates.all[at].take() {
                    match lacking {
                        1 => gates.met.push(next),
                        _ => gates.all[at] = Some((lacking - 1, next)),
                    }
                }
            }
        }
    }
}

/// The shut courses that could be entered in one term, since they need only each other, concurrently.
/// It starts from all of them, and takes out those that need more until none does.
fn taken_together<'a, C: Eq + Hash>(
    all: &'a HashMap<C, Prerequisites<C>>,
    shut: &HashSet<&'a C>,
) -> HashSet<&'a C> {
    let mut needed_by: HashMap<&C, Vec<&C>> = HashMap::new();
    for course in shut {
        for needed in all[*course].concurrent_courses() {
            needed_by.entry(needed).or_default().push(*course);
        }
    }
    let (mut together, mut to_check) = (shut.clone(), Vec::from_iter(shut.iter().copied()));
    while let Some(course) = to_check.pop() {
        let is_met = |condition: &Prerequisites<C>| match condition.course() {
            Some(needed) if shut.contains(needed) => {
                condition.is_concurrent() && needed != course && together.contains(needed)
            }
            _ => true,
        };
        if !all[course].holds(&is_met) && together.remove(course) {
            to_check.extend(needed_by.remove(course).unwrap_or_default());
        }
    }
    together
}

/// A catalogue's prerequisites as gates that open one another, so that each part is visited once.
struct Gates<'a, C> {
    /// For each "and" and "or" that is still shut: how many parts it lacks, and what it counts toward.
    all: Vec<Option<(usize, Opens<'a, C>)>>,
    /// What each course that is still shut counts toward.
    waiting: HashMap<&'a C, Vec<Opens<'a, C>>>,
    /// What has had a part met, and has not been told yet.
    met: Vec<Opens<'a, C>>,
}

enum Opens<'a, C> {
    Course(&'a C),
    Gate(usize),
}

impl<'a, C: Eq + Hash> Gates<'a, C> {
    fn add(&mut self, needs: &'a Prerequisites<C>, next: Opens<'a, C>, shut: &HashSet<&C>) {
        match needs {
            Prerequisites::Course(course) | Prerequisites::Qualified { course, .. }
                if shut.contains(course) =>
            {
                self.waiting.entry(course).or_default().push(next)
            }
            Prerequisites::All(parts) | Prerequisites::Any(parts) if !needs.is_nothing() => {
                let (at, is_all) = (self.all.len(), matches!(needs, Prerequisites::All(_)));
                self.all.push(Some((if is_all { parts.len() } else { 1 }, next)));
                parts.iter().for_each(|part| self.add(part, Opens::Gate(at), shut));
            }
            _ => self.met.push(next),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shut(all: &[(&str, &str)]) -> usize {
        let read = |(course, needs): &(&str, &str)| ((*course).to_owned(), needs.parse().unwrap());
        Prerequisites::<String>::shut(&all.iter().map(read).collect()).len()
    }

    #[test]
    fn a_long_chain_is_shut_only_once_it_is_closed() {
        let mut all =
            HashMap::from_iter((1..50_000).map(|one| (one, Prerequisites::Course(one - 1))));
        assert!(Prerequisites::shut(&all).is_empty());
        all.insert(0, Prerequisites::Course(49_999));
        assert_eq!(Prerequisites::shut(&all).len(), 50_000);
    }

    #[test]
    fn a_circle_is_shut_only_without_a_way_in() {
        assert_eq!(shut(&[("A", "B or C"), ("B", "A")]), 0);
        assert_eq!(shut(&[("A", "B and C"), ("B", "A"), ("D", "B")]), 3);
        assert_eq!(shut(&[("A", "A")]), 1);
        assert_eq!(shut(&[("A", "B with C and 30 credits"), ("B", "A")]), 2);
    }

    #[test]
    fn courses_may_need_each_other_only_if_all_do_so_concurrently() {
        let pair = [("A", "B concurrently"), ("B", "A concurrently")];
        assert_eq!(shut(&pair), 0);
        let later = [("C", "A and D concurrently"), ("D", "C concurrently"), ("E", "D")];
        assert_eq!(shut(&[&pair[..], &later].concat()), 0);
        assert_eq!(shut(&[("A", "B concurrently"), ("B", "A")]), 2);
        assert_eq!(shut(&[("A", "B concurrently"), ("B", "A concurrently and C"), ("C", "B")]), 3);
        assert_eq!(shut(&[("A", "A concurrently")]), 1);
    }
}
