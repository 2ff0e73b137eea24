//! The people in a cell of instructors, less their ids, their shares and whoever is only "Staff".

use registrar_domain::{registration::Meetings, spreadsheet::split_list, text::is_digits};

use super::tokens::{is_among, words};

/// One of these makes a name nobody's, whatever else it says: "Biology Staff".
const NOBODY: &str = "staff tba tbd tbc unassigned vacant";
/// A name of these words alone is nobody's.
const FILLERS: &str = "faculty instructor instructors professor teacher adjunct department dept the to be announced \
    assigned determined arranged no not none yet unknown pending new hire various multiple team na n a";
const SUFFIXES: &str = "jr jr. sr sr. ii iii iv phd ph.d. md m.d. edd ed.d. mba esq esq.";

/// Whether a text stands for an instructor who is not known yet.
pub fn is_placeholder(name: &str) -> bool {
    Meetings::is_unannounced(name.trim())
        || words(name).any(|word| is_among(NOBODY, word))
        // Na is a surname too.
        || words(name).all(|word| is_among(FILLERS, word)) && !name.contains("Na")
}

/// How a column writes its names, by how many it has of each form.
#[derive(Default)]
pub struct NameStyle {
    /// `Lee, Ann`
    last_first: usize,
    /// `Ann Lee`
    first_last: usize,
    /// `Lee`
    last_alone: usize,
}

impl NameStyle {
    pub fn add(&mut self, cell: &str) {
        for member in members(cell).iter().filter(|member| !is_placeholder(member)) {
            match &parts(member)[..] {
                [name] if name.contains(' ') => self.first_last += 1,
                [_] => self.last_alone += 1,
                [last, first] if !last.contains(' ') || !first.contains(' ') => {
                    self.last_first += 1
                }
                _ => {}
            }
        }
    }

    /// Each person in a cell, placeholders too.
    pub fn people(&self, cell: &str) -> Vec<String> {
        members(cell).into_iter().flat_map(|member| self.parted(member)).collect()
    }

    /// A comma may part two people, or one person's two names.
    fn parted(&self, member: String) -> Vec<String> {
        let parts = parts(&member);
        let is_initial = |word: &str| word.chars().count() == 1;
        let is_full =
            |part: &String| part.contains(' ') && !words(part).last().is_some_and(is_initial);
        let is_last_name = |part: &String| !part.contains(' ') && !words(part).all(is_initial);
        let are_people = parts.iter().all(|part| is_full(part) || is_placeholder(part))
            && self.last_first <= self.first_last
            || parts.iter().all(is_last_name) && self.last_first < self.last_alone;
        // As in `LEE A, VAN DYKE M`.
        let has_initial = |part: &String| {
            words(part).count() > 1
                && words(part).last().is_some_and(is_initial)
                && !words(part).all(is_initial)
        };
        let are_people = are_people
            || parts.iter().all(has_initial)
            || self.last_alone > 3 * self.last_first
                && self.last_alone > self.first_last
                && !parts.iter().any(|part| words(part).all(is_initial));
        match parts.len() {
            _ if are_people => parts,
            count @ 4.. if count.is_multiple_of(2) => {
                parts.chunks(2).map(|pair| pair.join(", ")).collect()
            }
            _ => vec![member],
        }
    }
}

/// What stands between the signs that can only part people.
fn members(cell: &str) -> Vec<String> {
    if Meetings::is_unannounced(cell) {
        return Vec::new();
    }
    let text = without_remarks(cell).replace(" and ", " ; ").replace(['\n', '|', '/', '&'], " ; ");
    let tidy = |member: String| {
        // "Ann Lee+2" only counts the others.
        let counted = member.rsplit_once('+').filter(|(_, count)| is_digits(count.trim()));
        let name = counted.map_or(member.as_str(), |(name, _)| name);
        let words = name.split_whitespace().filter(|word| !word.ends_with('%'));
        Vec::from_iter(words).join(" ").replace(" ,", ",").trim_matches([',', '*', ' ']).to_owned()
    };
    split_list(&text).into_iter().map(tidy).filter(|member| !member.is_empty()).collect()
}

/// Less what is in brackets: `(70412) [Primary, 100%]`. A comma after those begins the next person.
fn without_remarks(cell: &str) -> String {
    let (mut text, mut depth, mut follows_remark) = (String::new(), 0_usize, false);
    for c in cell.chars() {
        match c {
            '(' | '（' | '[' | '<' => depth += 1,
            ')' | '）' | ']' | '>' => (depth, follows_remark) = (depth.saturating_sub(1), true),
            _ if depth > 0 => {}
            ',' if follows_remark => text.push_str(" ; "),
            _ => {
                follows_remark &= c == ' ';
                text.push(c);
            }
        }
    }
    // A bracket that never closes would hide the names after it.
    if depth > 0 { cell.into() } else { text }
}

/// Between commas. "Jr." stays with its name.
fn parts(member: &str) -> Vec<String> {
    let mut parts = Vec::<String>::new();
    for part in member.split(',').map(str::trim).filter(|part| !part.is_empty()) {
        match parts.last_mut() {
            Some(name) if is_among(SUFFIXES, part) => *name = format!("{name}, {part}"),
            _ => parts.push(part.into()),
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_column_says_whether_a_comma_parts_people() {
        for (column, people) in [
            (&["Ann Lee, Bo Ray", "Cy Orr"][..], "Ann Lee|Bo Ray"),
            (&["Van Dyke, Mary Ann", "Orr, Cy"], "Van Dyke, Mary Ann"),
            (&["Lee, Ray", "Orr", "Fox"], "Lee|Ray"),
            (&["Lee, Ann", "Cy Orr", "Di Fox"], "Lee, Ann"),
            (&["LEE A, VAN DYKE M"], "LEE A|VAN DYKE M"),
            (&["Lee, Van Dyke", "Orr", "Fox", "Ray", "Day"], "Lee|Van Dyke"),
            (&["Lee, Ann, Ray, Bo"], "Lee, Ann|Ray, Bo"),
            (&["Ann Lee (P), Bo Ray, Jr."], "Ann Lee|Bo Ray, Jr."),
            (&["Lee, Ann (7) [Primary, 50%]; Ray, Bo (8) [50%]"], "Lee, Ann|Ray, Bo"),
            (&["Lee, A & Ray, B\nOrr, C*"], "Lee, A|Ray, B|Orr, C"),
        ] {
            let mut style = NameStyle::default();
            column.iter().for_each(|cell| style.add(cell));
            assert_eq!(style.people(column[0]).join("|"), people);
        }
    }

    #[test]
    fn staff_is_nobody() {
        for name in [
            "Staff, Faculty",
            "., Staff",
            "TBD TBD",
            "To Be Announced",
            "No instructor",
            "?",
            "N/A",
        ] {
            assert!(is_placeholder(name), "{name}");
        }
        for name in ["Stafford, Ann", "Na, A", "To, Minh", "70412"] {
            assert!(!is_placeholder(name), "{name}");
        }
    }
}
