//! Splitting a whole name into a last name and a first.

use registrar_domain::Name;

const MAX_BYTES: usize = 500;
const GENERATIONS: [&str; 7] = ["jr", "sr", "ii", "iii", "iv", "2nd", "3rd"];
const DEGREES: [&str; 27] = [
    "dnp", "msn", "bsn", "msw", "lcsw", "dma", "mlis", "dvm", "pharmd", "chair", "phd", "edd",
    "md", "jd", "mba", "mfa", "msc", "bsc", "ms", "ma", "rn", "cpa", "esq", "dds", "dphil", "psyd",
    "mph",
];
const TITLES: [&str; 8] = ["dr", "prof", "professor", "mr", "mrs", "ms", "miss", "rev"];
const PARTICLES: [&str; 30] = [
    "van", "von", "der", "den", "de", "del", "della", "di", "da", "das", "do", "dos", "du", "la",
    "las", "le", "los", "ten", "ter", "te", "zu", "af", "al", "el", "bin", "binti", "ibn", "st",
    "y", "'t",
];

pub struct Split {
    pub name: Name,
    /// Whether the text left open where the last name begins, or had a title or degree that is not kept.
    pub is_guessed: bool,
}

fn is_among(words: &[&str], word: &str) -> bool {
    words.contains(&word.replace('.', "").to_lowercase().as_str())
}

/// Ma and Md are names, and MA and M.D. are not, unless everything is in capitals.
fn is_degree(word: &str, whole: &str) -> bool {
    let is_marked = word.contains('.') && word != "Md."
        || !word.contains(char::is_lowercase) && whole.contains(char::is_lowercase);
    // "De La Cruz, M.A." has no other first name.
    let is_initials = word.len() == 4
        && word.ends_with('.')
        && whole.matches(',').count() == 1
        && whole.split(' ').next().is_some_and(|start| is_among(&PARTICLES, start));
    ["M.Ed.", "M.Ed", "MEd"].contains(&word)
        || is_among(&DEGREES, word)
            && !is_initials
            && (word.len() > 2 && word != "Md." || is_marked)
}

/// Less a list's "1." before it, and a remark in brackets after it.
fn bare(text: &str) -> &str {
    let is_count = |start: &str| {
        start.strip_suffix(['.', ')']).is_some_and(|count| count.parse::<u32>().is_ok())
    };
    let text =
        text.split_once(' ').filter(|(start, _)| is_count(start)).map_or(text, |(_, rest)| rest);
    text.rsplit_once(" (")
        .filter(|(name, _)| text.ends_with(')') && !name.contains(','))
        .map_or(text, |(name, _)| name)
}

/// "Last, First", or else "First Last" unless `is_last_first`. Jr. and its like stay with the last name.
pub fn split(whole: &str, is_last_first: bool) -> Result<Split, String> {
    if whole.len() > MAX_BYTES {
        return Err("This is far too long for a name.".into());
    }
    let text = bare(whole);
    let mut parts: Vec<Vec<&str>> =
        text.split(',').map(|part| part.split_whitespace().collect()).collect();
    let (mut generation, mut is_guessed) = (String::new(), text != whole);
    for at in (0..parts.len()).rev() {
        // What remains must still be a name: "Ma, Jr" has no suffix.
        while parts.concat().len() > 2
            && let Some(word) = parts[at].last().copied().filter(|_| at > 0 || parts[at].len() > 1)
        {
            let is_generation =
                is_among(&GENERATIONS, word) && !word.trim_end_matches('.').contains('.');
            if is_generation && (at > 0 || parts.len() == 1) {
                generation = format!("{} {word}", if parts[at].len() == 1 { "," } else { "" });
            } else if is_degree(word, text) {
                is_guessed = true;
            } else {
                break;
            }
            parts[at].pop();
            if parts[at].is_empty() {
                parts.remove(at);
                break;
            }
        }
    }
    let words = parts.concat().len();
    if let Some(given) =
        parts.last_mut().filter(|given| words > 2 && given.len() > 1 && is_among(&TITLES, given[0]))
    {
        given.remove(0);
        is_guessed = true;
    }
    let (main, given) = match &parts[..] {
        [main, given] => {
            // What follows a whole name may be a degree that is not known here.
            let is_letters = |word: &str| {
                word.len() > 2 && !word.contains(char::is_lowercase) && !word.ends_with('.')
            };
            is_guessed |= main.len() > 1
                && text.contains(char::is_lowercase)
                && given.iter().all(|word| is_letters(word))
                && !given.is_empty();
            (main.join(" "), given.join(" "))
        }
        [words] => {
            let is_capitals = |word: &&&str| {
                word.chars().filter(|c| c.is_uppercase()).count() > 2
                    && !word.contains(char::is_lowercase)
            };
            // "DUPONT Jean" marks the last name, wherever it stands.
            let marked = words.iter().take_while(is_capitals).count();
            let particles =
                words.iter().rev().skip(1).take_while(|word| is_among(&PARTICLES, word)).count();
            let ends_in_initial = words.last().is_some_and(|last| {
                matches!(last.trim_end_matches('.').as_bytes(), [letter] if letter.is_ascii_uppercase())
            });
            let (given, main) = match words.len() {
                0 | 1 => (&[][..], &words[..]),
                all if is_last_first || ends_in_initial => {
                    let particles = words.iter().take_while(|word| is_among(&PARTICLES, word));
                    let (main, given) = words.split_at((particles.count() + 1).min(all - 1));
                    is_guessed |= !is_last_first;
                    (given, main)
                }
                all if (1..all).contains(&marked) && text.contains(char::is_lowercase) => {
                    (&words[marked..], &words[..marked])
                }
                all => words.split_at((all - 1 - particles).max(1)),
            };
            is_guessed |= words.len() > 2 || marked == 1 && words.len() == 2 && main == &words[..1];
            (main.join(" "), given.join(" "))
        }
        _ => return Err("It is not clear which part is the last name. Write “Last, First”.".into()),
    };
    Ok(Split { name: Name { main: main + &generation, given }, is_guessed })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_split_where_its_writer_meant() {
        for (text, last, first, is_guessed) in [
            ("Yan Li", "Li", "Yan", false),
            ("de la Cruz, Ana María", "de la Cruz", "Ana María", false),
            ("Omar Reyes, Jr.", "Reyes, Jr.", "Omar", false),
            ("Reyes, Jr., Omar", "Reyes, Jr.", "Omar", false),
            ("Reyes Jr., Omar", "Reyes Jr.", "Omar", false),
            ("Reyes, Omar, III", "Reyes, III", "Omar", false),
            ("Omar Reyes III", "Reyes III", "Omar", false),
            ("Dr. Lena Voss, Ph.D., MBA", "Voss", "Lena", true),
            ("Ann Marie Holt", "Holt", "Ann Marie", true),
            ("Jan van der Berg", "van der Berg", "Jan", true),
            ("Van Morrison", "Morrison", "Van", false),
            ("DUPONT Jean", "DUPONT", "Jean", true),
            ("Yo Yo Ma", "Ma", "Yo Yo", true),
            ("DE LA CRUZ, MA", "DE LA CRUZ", "MA", false),
            ("Van Dyke, J.R.", "Van Dyke", "J.R.", false),
            ("De La Cruz, M.A.", "De La Cruz", "M.A.", false),
            ("Ed Roy, M.Ed.", "Roy", "Ed", true),
            ("Sue Lin, MSN, RN", "Lin", "Sue", true),
            ("Sue Lin, FAAN", "Sue Lin", "FAAN", true),
            ("1. Ida Fox (withdrawn)", "Fox", "Ida", true),
            ("FOX IDA M", "FOX", "IDA M", true),
            ("Wulandari", "Wulandari", "", false),
            (", Ana", "", "Ana", false),
            ("Li,", "Li", "", false),
            ("", "", "", false),
        ] {
            let split = split(text, false).unwrap();
            assert_eq!(
                (&*split.name.main, &*split.name.given, split.is_guessed),
                (last, first, is_guessed),
                "{text}"
            );
        }
        assert!(split("Aho, Bex, Cho", false).is_err());
        assert_eq!(split("van Berg Jan", true).unwrap().name.main, "van Berg");
    }
}
