//! Splitting a whole name into a last name and a first.

use registrar_domain::Name;

const GENERATIONS: [&str; 7] = ["jr", "sr", "ii", "iii", "iv", "2nd", "3rd"];
const DEGREES: [&str; 17] = [
    "phd", "edd", "md", "jd", "mba", "mfa", "msc", "bsc", "ms", "ma", "rn", "cpa", "esq", "dds",
    "dphil", "psyd", "mph",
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
    is_among(&DEGREES, word) && (word.len() > 2 && word != "Md." || is_marked)
}

/// "Last, First" or "First Last". Jr. and its like stay with the last name.
pub fn split(text: &str) -> Result<Split, String> {
    let mut parts: Vec<Vec<&str>> =
        text.split(',').map(|part| part.split_whitespace().collect()).collect();
    let (mut generation, mut is_guessed) = (String::new(), false);
    for at in (0..parts.len()).rev() {
        // What remains must still be a name: "Ma, Jr" has no suffix.
        while parts.concat().len() > 2
            && let Some(word) = parts[at].last().copied().filter(|_| at > 0 || parts[at].len() > 1)
        {
            if is_among(&GENERATIONS, word) && (at > 0 || parts.len() == 1) {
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
        [main, given] => (main.join(" "), given.join(" ")),
        [words] => {
            let is_capitals = |word: &&&str| {
                word.chars().filter(|c| c.is_uppercase()).count() > 2
                    && !word.contains(char::is_lowercase)
            };
            // "DUPONT Jean" marks the last name, wherever it stands.
            let marked = words.iter().take_while(is_capitals).count();
            let particles =
                words.iter().rev().skip(1).take_while(|word| is_among(&PARTICLES, word)).count();
            let (given, main) = match words.len() {
                0 | 1 => (&[][..], &words[..]),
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
            ("Wulandari", "Wulandari", "", false),
            (", Ana", "", "Ana", false),
            ("Li,", "Li", "", false),
            ("", "", "", false),
        ] {
            let split = split(text).unwrap();
            assert_eq!(
                (&*split.name.main, &*split.name.given, split.is_guessed),
                (last, first, is_guessed),
                "{text}"
            );
        }
        assert!(split("Aho, Bex, Cho").is_err());
    }
}
