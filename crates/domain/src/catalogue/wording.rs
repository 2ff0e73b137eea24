//! Reading prerequisites as printed catalogues word them. A wording that could mean two things is not
//! read, since a guess would keep students out of a course, or let them in, with nobody told.

use super::{
    Catalogue,
    phrases::{Phrase, Qualifier},
};
use crate::registration::Prerequisites;

type Needs = Prerequisites<String>;

/// Brackets are read by recursion, which needs an end.
const MAX_BRACKETS: usize = 50;
const NOTHING: [&str; 9] =
    ["none", "no", "n", "n/a", "na", "nil", "no prerequisite", "no prerequisites", "none required"];

impl Catalogue {
    /// What a text says that the course numbered `own` needs. `None` unless all of it is understood.
    pub fn read_wording(&self, own: &str, text: &str) -> Option<Needs> {
        if let Ok(needs) = self.understand(text) {
            return Some(needs);
        } else if Self::says_nothing(text) {
            return Some(Needs::default());
        }
        let phrases = self.phrases(own, text)?;
        if phrases.iter().filter(|one| matches!(one, Phrase::Open | Phrase::OneOf)).count()
            > MAX_BRACKETS
        {
            return None;
        }
        let needs = sentences(&qualified(phrases)?)?;
        // A course that is named both ways was the subject of a remark that has not been understood.
        let plain = needs.conditions().into_iter().filter(|one| !one.is_concurrent());
        let concurrent = needs.concurrent_courses();
        if plain.filter_map(Needs::course).any(|course| concurrent.contains(&course)) {
            return None;
        }
        // That holds it to the limits on what is typed.
        self.understand(&needs.to_string()).ok()
    }

    /// Whether a text is "None", "N/A" or the like.
    pub fn says_nothing(text: &str) -> bool {
        let said =
            text.rsplit(':').next().filter(|_| text.matches(':').count() < 2).unwrap_or(text);
        let is_label = |start: &str| start.is_empty() || start.to_lowercase().starts_with("pre");
        let bare = said.trim().trim_matches(['.', '-', '–', '—', ' ']);
        is_label(&text[..text.len() - said.len()])
            && (bare.is_empty() || NOTHING.iter().any(|word| word.eq_ignore_ascii_case(bare)))
    }
}

/// Puts each grade and each "concurrently" into the courses that it is said of.
fn qualified(phrases: Vec<Phrase>) -> Option<Vec<Phrase>> {
    let (mut done, mut phrases) = (Vec::new(), phrases.into_iter().peekable());
    // What holds for the next courses, each with the number of brackets that it was said in.
    let mut ahead: Vec<(Qualifier, usize)> = Vec::new();
    let (mut depth, mut are_corequisites, mut is_unused) = (0_usize, false, false);
    while let Some(mut phrase) = phrases.next() {
        let follows_condition = matches!(done.last(), Some(Phrase::Condition(_) | Phrase::Close));
        // "Corequisite CS 101" has no colon, and so looks like the end of "CS 101 (corequisite)".
        if let Phrase::After(qualifier @ Qualifier::Concurrently) = phrase
            && matches!(phrases.peek(), Some(Phrase::Condition(_) | Phrase::OneOf))
            && !follows_condition
        {
            phrase = Phrase::Before(qualifier);
        }
        match phrase {
            Phrase::Label { concurrently } => {
                done.pop_if(|last| *last == Phrase::Comma);
                done.extend((done.last() != Some(&Phrase::Or)).then_some(Phrase::FullStop));
                (ahead, are_corequisites) = (Vec::new(), concurrently);
            }
            Phrase::Before(qualifier) => {
                done.extend(follows_condition.then_some(Phrase::And));
                ahead.retain(|_| is_unused);
                ahead.push((qualifier, depth));
                is_unused = true;
            }
            Phrase::After(qualifier) | Phrase::AfterAll(qualifier) => {
                if qualifier == Qualifier::Concurrently {
                    done.pop_if(|last| *last == Phrase::Or);
                }
                done.pop_if(|last| matches!(last, Phrase::Comma | Phrase::Semicolon));
                let repeated = take_repeated(&mut done);
                let is_in_brackets = done.pop_if(|last| *last == Phrase::Open).is_some();
                let is_of_all = matches!(phrase, Phrase::AfterAll(_))
                    && (!is_in_brackets || qualifier == Qualifier::Concurrently);
                match repeated {
                    Some(course) => qualify_each(&mut done, &course, qualifier),
                    None => qualify_last(&mut done, qualifier, is_of_all)?,
                }
                if is_in_brackets && phrases.next_if_eq(&Phrase::Close).is_some() {
                    depth = depth.checked_sub(1)?;
                } else if is_in_brackets {
                    done.push(Phrase::Open);
                }
            }
            Phrase::Condition(mut condition) => {
                let said = ahead.iter().map(|(qualifier, _)| *qualifier);
                for qualifier in said.chain(are_corequisites.then_some(Qualifier::Concurrently)) {
                    qualify(&mut condition, qualifier);
                }
                is_unused = false;
                // "CS 101 or concurrent enrollment in CS 101" names one course.
                if let [.., Phrase::Condition(last), Phrase::Or] = &mut done[..]
                    && condition.is_concurrent()
                    && last.course() == condition.course()
                {
                    qualify(last, Qualifier::Concurrently);
                    done.pop();
                    continue;
                }
                done.push(Phrase::Condition(condition));
            }
            _ => {
                match phrase {
                    Phrase::Open => depth += 1,
                    Phrase::Close => depth = depth.checked_sub(1)?,
                    _ => {}
                }
                let is_stop = matches!(phrase, Phrase::Semicolon | Phrase::FullStop);
                ahead.retain(|(_, within)| *within < depth || *within == depth && !is_stop);
                done.push(phrase);
            }
        }
    }
    (!is_unused).then_some(done)
}

/// Takes out a course that starts a remark on itself: "CS 101 and CS 102. CS 102 may be taken concurrently."
fn take_repeated(done: &mut Vec<Phrase>) -> Option<String> {
    let [before @ .., Phrase::FullStop | Phrase::Semicolon | Phrase::Open, Phrase::Condition(last)] =
        &done[..]
    else {
        return None;
    };
    let course = last.course()?.clone();
    let names_it =
        |phrase: &Phrase| matches!(phrase, Phrase::Condition(one) if one.course() == Some(&course));
    // A bracket that opens a new alternative, as after "or", starts no remark.
    if matches!(before.last(), Some(Phrase::And | Phrase::Or | Phrase::Open | Phrase::Comma))
        || !before.iter().any(names_it)
    {
        return None;
    }
    done.pop();
    Some(course)
}

fn qualify_each(done: &mut [Phrase], course: &String, qualifier: Qualifier) {
    for phrase in done {
        if let Phrase::Condition(condition) = phrase
            && condition.course() == Some(course)
        {
            qualify(condition, qualifier);
        }
    }
}

/// Qualifies the last course, or those in the last brackets. If it `is_of_all`, it goes on back to the
/// start of the clause, or to a course that has a grade of its own. `None` if no course is there.
fn qualify_last(done: &mut [Phrase], qualifier: Qualifier, is_of_all: bool) -> Option<()> {
    let (mut depth, mut found) = (0_usize, None);
    for phrase in done.iter_mut().rev() {
        match phrase {
            Phrase::Close => depth += 1,
            Phrase::Open if depth > 0 => depth -= 1,
            Phrase::Open | Phrase::Semicolon | Phrase::FullStop if depth == 0 => break,
            Phrase::Condition(condition) if condition.course().is_some() => {
                let has_own =
                    condition.least_grade().is_some() && qualifier != Qualifier::Concurrently;
                if found.is_some() && depth == 0 && has_own {
                    break;
                }
                qualify(condition, qualifier);
                found = Some(());
            }
            _ => {}
        }
        if depth == 0 && !(is_of_all && found.is_some()) {
            break;
        }
    }
    found
}

fn qualify(condition: &mut Needs, qualifier: Qualifier) {
    let Some(course) = condition.course().cloned() else { return };
    let (least, concurrently) = match qualifier {
        Qualifier::Least(grade) => (Some(grade), condition.is_concurrent()),
        Qualifier::Concurrently => (condition.least_grade(), true),
    };
    *condition = Needs::qualified(course, least, concurrently);
}

/// The parts between the marks that stand in no brackets.
fn split(phrases: &[Phrase], is_mark: impl Fn(&Phrase) -> bool) -> Vec<&[Phrase]> {
    let mut depth = 0;
    let parts = phrases.split(|phrase| {
        depth += i32::from(*phrase == Phrase::Open) - i32::from(*phrase == Phrase::Close);
        depth == 0 && is_mark(phrase)
    });
    parts.collect()
}

/// Whether a part starts with "or" or with "and", and the rest of it.
fn without_conjunction(part: &[Phrase]) -> (Option<&Phrase>, &[Phrase]) {
    match part {
        [first @ (Phrase::And | Phrase::Or), rest @ ..] => (Some(first), rest),
        _ => (None, part),
    }
}

fn sentences(phrases: &[Phrase]) -> Option<Needs> {
    clauses(phrases, &Phrase::FullStop, |sentence| clauses(sentence, &Phrase::Semicolon, list))
}

/// All clauses are needed, unless each starts with "or". A last "or consent" stands for all the others.
fn clauses(
    phrases: &[Phrase],
    stop: &Phrase,
    read: fn(&[Phrase]) -> Option<Needs>,
) -> Option<Needs> {
    let (mut parts, mut are_alternatives) = (Vec::new(), Vec::new());
    for part in split(phrases, |phrase| phrase == stop).into_iter().filter(|part| !part.is_empty())
    {
        let (conjunction, rest) = without_conjunction(part);
        are_alternatives.push(conjunction == Some(&Phrase::Or));
        parts.push(read(rest)?);
    }
    match are_alternatives[..] {
        [false, ref rest @ ..] if !rest.contains(&true) => Some(Needs::joined(true, parts)),
        [false, ref rest @ ..] if !rest.contains(&false) => Some(Needs::joined(false, parts)),
        [ref rest @ .., true] if !rest.contains(&true) && !rest.is_empty() => {
            parts.pop_if(|last| *last == Needs::Consent)?;
            Some(Needs::joined(false, vec![Needs::joined(true, parts), Needs::Consent]))
        }
        _ => None,
    }
}

/// Commas mean what the conjunction before the last item says, and "and" if there is none.
fn list(phrases: &[Phrase]) -> Option<Needs> {
    if let [before, _, ..] = split(phrases, |phrase| *phrase == Phrase::OneOf)[..] {
        return with_one_of(before, &phrases[before.len() + 1..]);
    }
    let parts = split(phrases, |phrase| *phrase == Phrase::Comma);
    let (conjunctions, parts): (Vec<_>, Vec<_>) =
        parts.into_iter().filter(|part| !part.is_empty()).map(without_conjunction).unzip();
    let mut items = parts.iter().map(|part| alternatives(part)).collect::<Option<Vec<_>>>()?;
    let (last, others) = items.split_last()?;
    if conjunctions[0].is_some() {
        return None;
    }
    let has = |conjunction| conjunctions.contains(&Some(&conjunction));
    let ends_in_or = conjunctions.last() == Some(&Some(&Phrase::Or));
    let is_all = match (has(Phrase::And), has(Phrase::Or)) {
        (true, false) => true,
        (false, true) if ends_in_or => false,
        (true, true) if ends_in_or && *last == Needs::Consent => {
            let before = phrases.iter().rposition(|phrase| *phrase == Phrase::Or)?;
            items = vec![list(&phrases[..before])?, Needs::Consent];
            false
        }
        (false, false) if split(parts.last()?, |phrase| *phrase == Phrase::Or).len() > 1 => {
            commas_mean_and(others, last)?
        }
        (false, false) => true,
        _ => return None,
    };
    Some(Needs::joined(is_all, items))
}

/// For "A, B or C". Courses of one subject are a choice, and two of another subject a choice of their own.
fn commas_mean_and(others: &[Needs], last: &Needs) -> Option<bool> {
    if others.is_empty() || others.iter().any(|item| matches!(item, Needs::Any(_))) {
        return Some(true);
    }
    let subjects = |needs: &Needs| {
        let subject = |one: &Needs| {
            one.course()?.split(|c: char| c.is_ascii_digit()).next().map(String::from)
        };
        Vec::from_iter(needs.conditions().into_iter().map(subject))
    };
    let (last, others) = (subjects(last), Vec::from_iter(others.iter().flat_map(subjects)));
    let subject =
        last.first().filter(|first| first.is_some() && last.iter().all(|one| one == *first))?;
    match others.iter().filter(|one| *one == subject).count() {
        0 => Some(true),
        count => (count == others.len()).then_some(false),
    }
}

/// For a list with "one of" between `before` and `rest`. The choice runs to the end, or to the next "and".
fn with_one_of(before: &[Phrase], rest: &[Phrase]) -> Option<Needs> {
    let choice = *split(rest, |phrase| *phrase == Phrase::And).first()?;
    let mut options = split(choice, |phrase| matches!(phrase, Phrase::Comma | Phrase::Or));
    options.retain(|option| !option.is_empty());
    let options = options.into_iter().map(slashed).collect::<Option<Vec<_>>>()?;
    let mut after = &rest[choice.len()..];
    // In "one of A, B and C" the last is a choice too. In "either A or B, and C" it is not.
    let is_open = !choice.contains(&Phrase::Or) && !after.contains(&Phrase::OneOf);
    let last = after.get(1..).filter(|_| is_open).map(slashed);
    let options = match last {
        Some(_) if choice.last() == Some(&Phrase::Comma) => return None,
        Some(last) => {
            after = &[];
            [options, vec![last?]].concat()
        }
        None => options,
    };
    let one = Some(Needs::joined(false, options)).filter(|one| !one.is_nothing())?;
    // The brackets keep the commas before it from being taken for a list of choices.
    let grouped = [Phrase::Open, Phrase::Condition(one), Phrase::Close];
    list(&[before, &grouped[..], after].concat())
}

/// "A and B or C" may be meant in two ways, unless C is consent.
fn alternatives(phrases: &[Phrase]) -> Option<Needs> {
    let mut options = Vec::new();
    for option in split(phrases, |phrase| *phrase == Phrase::Or) {
        let parts = split(option, |phrase| *phrase == Phrase::And).into_iter().map(slashed);
        options.push(parts.collect::<Option<Vec<_>>>()?);
    }
    let is_clear = options.iter().all(|parts| parts.len() == 1)
        || options[1..].iter().all(|parts| parts[..] == [Needs::Consent]);
    let options = options.into_iter().map(|parts| Needs::joined(true, parts));
    is_clear.then(|| Needs::joined(false, options.collect()))
}

fn slashed(phrases: &[Phrase]) -> Option<Needs> {
    let with_labs = |option| {
        let parts = split(option, |phrase| *phrase == Phrase::Slash { is_all: true });
        Some(Needs::joined(true, parts.into_iter().map(single).collect::<Option<_>>()?))
    };
    let options = split(phrases, |phrase| *phrase == Phrase::Slash { is_all: false });
    Some(Needs::joined(false, options.into_iter().map(with_labs).collect::<Option<_>>()?))
}

fn single(phrases: &[Phrase]) -> Option<Needs> {
    match phrases {
        [Phrase::Condition(condition)] => Some(condition.clone()),
        [Phrase::Condition(first), Phrase::Open, Phrase::Or, other @ .., Phrase::Close] => {
            Some(Needs::joined(false, vec![first.clone(), sentences(other)?]))
        }
        [Phrase::Open, inner @ .., Phrase::Close] => sentences(inner),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::College;

    /// For the course CS 400.
    fn read(text: &str) -> Option<String> {
        let mut catalogue = Catalogue::of(College::plain(), &[]);
        for number in
            ["CS 101", "CS 101L", "CS 102", "CS 200", "MA 220", "MA 221", "MA 200", "6.006"]
        {
            catalogue.expect_titled(number, "Logic, Sets and Proofs");
        }
        catalogue.read_wording("CS 400", text).map(|needs| needs.to_string())
    }

    /// Each line has a wording, and after `=>` what it means.
    fn assert_read(table: &str) {
        let pairs = table.lines().filter_map(|line| line.split_once("=>"));
        let wrong =
            pairs.filter(|(text, meant)| read(text.trim()).as_deref() != Some(meant.trim()));
        let wrong = Vec::from_iter(wrong.map(|(text, _)| (text.trim(), read(text.trim()))));
        assert!(wrong.is_empty(), "{wrong:#?}");
    }

    #[test]
    fn lists_are_read_with_their_commas_slashes_and_stops() {
        assert_read(
            "CS 101. => CS 101
            Prerequisite(s): CS-101, CS102. => CS 101 and CS 102
            CS 101 or 102 => CS 101 or CS 102
            101 and MA 220/221 => CS 101 and (MA 220 or MA 221)
            CS 101/101L => CS 101 and CS 101L
            CS 101, 102, or MA 220 => CS 101 or CS 102 or MA 220
            CS 101, 102 or 200 => CS 101 or CS 102 or CS 200
            CS 101, MA 220 or MA 221 => CS 101 and (MA 220 or MA 221)
            CS 101, CS 102 and 6.006. => CS 101 and CS 102 and 6.006
            CS 101 or 102; MA 220. CS 200 => (CS 101 or CS 102) and MA 220 and CS 200
            CS 101 and CS 102; or MA 220 => (CS 101 and CS 102) or MA 220
            One of CS 101, CS 102, MA 220 => CS 101 or CS 102 or MA 220
            CS 200, one of the following: CS 101, 102 => CS 200 and (CS 101 or CS 102)
            either CS 101 or CS 102, and MA 220 => (CS 101 or CS 102) and MA 220
            one of CS 101, 102 and one of MA 220, 221 => (CS 101 or CS 102) and (MA 220 or MA 221)
            CS 101 (or CS 102), MA 220 => (CS 101 or CS 102) and MA 220
            CS/MA 200 => CS 200 or MA 200
            CS 101 (Logic, Sets and Proofs) or CS 102 - Logic, Sets and Proofs => CS 101 or CS 102
            Take CS-101; => CS 101
            N/A =>
            Prerequisites: none. =>",
        );
    }

    #[test]
    fn minimum_grades_are_read_before_and_after_their_courses() {
        assert_read(
            "CS 101 with a grade of C or better => CS 101 with C
            CS 101 with a B- or higher. => CS 101 with B-
            CS 101 with A or better => CS 101 with A
            CS 101 or 102 with a minimum grade of C => CS 101 with C or CS 102 with C
            MA 220 and CS 101 (C+ or better) => MA 220 and CS 101 with C+
            CS 101 (min. grade “C”) => CS 101 with C
            A grade of C (2.0) or better in CS 101 and 102; MA 220 => CS 101 with C and CS 102 with C and MA 220
            (Undergraduate level CS 101 Minimum Grade of D- or Undergraduate level CS 102 Minimum Grade of C) and Undergraduate level MA 220 Minimum Grade of C [may be taken concurrently] => (CS 101 with D- or CS 102 with C) and MA 220 with C concurrently
            Course or Test: CS 101 Minimum Grade of D May not be taken concurrently. => CS 101 with D",
        );
    }

    #[test]
    fn concurrent_enrollment_and_corequisites_are_read() {
        assert_read(
            "CS 101 (may be taken concurrently) => CS 101 concurrently
            CS 101 or concurrent enrollment => CS 101 concurrently
            CS 101 (or concurrent registration), MA 220 => CS 101 concurrently and MA 220
            CS 101; credit or concurrent registration in MA 220 or 221 => CS 101 and (MA 220 concurrently or MA 221 concurrently)
            Completion of or concurrent enrollment in CS 101 => CS 101 concurrently
            Prerequisite: CS 101. Co-requisite: CS 102 => CS 101 and CS 102 concurrently
            CS 101, corequisite CS 102 => CS 101 and CS 102 concurrently
            CS 101 or concurrent enrollment in CS 101 => CS 101 concurrently
            CS 101 (pre- or co-requisite) => CS 101 concurrently
            CS 101 and 102 (both may be taken concurrently) => CS 101 concurrently and CS 102 concurrently
            CS 101 and 102 (CS 101 may be taken concurrently) => CS 101 concurrently and CS 102
            CS 101 and 102. CS 102 may be taken concurrently. => CS 101 and CS 102 concurrently
            Pre- or corequisite: MA 220 => MA 220 concurrently
            CS 101 (C or better, may be taken concurrently) => CS 101 with C concurrently",
        );
    }

    #[test]
    fn standing_credits_and_consent_are_read() {
        assert_read(
            "Junior or senior standing. => Junior standing
            sophomore status or higher and CS 101 => Sophomore standing and CS 101
            Restricted to juniors and seniors => Junior standing
            By permission only => consent
            Seniors only => Senior standing
            Completion of at least 60 credit hours => 60 credits
            Permission of the instructor required. => consent
            CS 101 or instructor’s consent => CS 101 or consent
            CS 101 and CS 102, or permission of instructor => (CS 101 and CS 102) or consent
            CS 101, CS 102, and MA 220, or consent => (CS 101 and CS 102 and MA 220) or consent
            CS 101; MA 220; or departmental approval => (CS 101 and MA 220) or consent",
        );
    }

    #[test]
    fn what_is_not_understood_whole_or_could_mean_two_things_is_not_read() {
        for text in [
            "CS 101 or equivalent",
            "CS 101 recommended",
            "CS 101 or CS 999",
            "Not open to students with credit in CS 101",
            "Two of CS 101, CS 102, CS 200",
            "6 credits of CS 101",
            "CS 101 or higher",
            "CS 101 and CS 102 or 200.",
            "CS 101, MA 220 or CS 102",
            "CS 101; CS 102; or CS 200",
            "Freshman or sophomore standing",
            "Freshman only",
            "Open to sophomores",
            "CS 101 and 102. CS 101 or 102 may be taken concurrently.",
            "Graduate standing",
            "CS 101 with a grade of 80 or better",
            "Grade of C or better in",
            "(CS 101",
            "CS 101) or (CS 102",
            "Corequisite: none but CS 101",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
