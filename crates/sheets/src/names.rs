//! Splitting a whole name into a last name and a first.

use registrar_domain::Name;

const MAX_BYTES: usize = 500;
const GENERATIONS: [&str; 7] = ["jr", "sr", "ii", "iii", "iv", "2nd", "3rd"];
const DEGREES: [&str; 27] = [
    "dnp", "msn", "bsn", "msw", "lcsw", "dma", "mlis", "dvm", "pharmd", "chair", "phd", "edd",
    "md", "jd", "mba", "mfa", "msc", "bsc", "ms", "ma", "rn", "cpa", "esq", "dds", "dphil", "psyd",
    "mph",
];
const TITLES: &str = "dr dre dra drs prof profa professor professeur professora profesor profesora \
    mr mrs ms mx miss rev revd mme mlle melle madame mademoiselle monsieur sr sra srta señor señora \
    señorita senhor senhora dott ssa dottor dottore dottoressa signor signora dhr mevr mevrouw dipl \
    mgr doç проф господин госпожа السيد السيدة الآنسة الدكتور الدكتورة الأستاذ الأستاذة";
/// These are names too, so they count only before a whole name.
const DOUBTFUL_TITLES: &str = "herr herrn frau sir dame doña doctor docteur pr ing mag sig rer nat";
/// Beside these, "M." is Monsieur rather than an initial.
const FRENCH_TITLES: [&str; 6] = ["mme", "mlle", "melle", "madame", "mademoiselle", "monsieur"];
/// Other pairs of capitals are initials, as in "AJ Brown".
const SHORT_LAST_NAMES: &str = "AN AU BA DO DU FU GU HA HE HO HU IP JI KA KO LE LI LO LU LY MA NG NI OH QI SU SY TA TO VO VU WU XU YE YI YU";
const PARTICLES: [&str; 33] = [
    "van", "vande", "vanden", "vander", "von", "der", "den", "de", "del", "della", "di", "da",
    "das", "do", "dos", "du", "la", "las", "le", "los", "ten", "ter", "te", "zu", "af", "al", "el",
    "bin", "binti", "ibn", "st", "y", "'t",
];

/// What a column says about all of its names.
#[derive(Clone, Copy, Default)]
pub struct Convention {
    pub is_last_first: bool,
    pub has_french_titles: bool,
}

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

pub fn has_french_title(whole: &str) -> bool {
    whole.split_whitespace().take(4).any(|word| is_among(&FRENCH_TITLES, word))
}

/// Whether `word` is one of `titles`, or several as in "Dr.-Ing.".
fn is_title(word: &str, titles: &[&str]) -> bool {
    let is_known = |piece: &str| titles.iter().any(|all| all.split(' ').any(|one| one == piece));
    let word = word.to_lowercase();
    let mut pieces = word.split(['.', '-']).filter(|piece| !piece.is_empty()).peekable();
    pieces.peek().is_some() && pieces.all(is_known)
}

/// Removes the titles that each part begins with, and says whether there were any.
fn remove_titles(parts: &mut [Vec<&str>], is_french: bool) -> bool {
    let before = parts.concat().len();
    let mut left = before;
    for part in parts {
        while let [word, next, ..] = part[..] {
            // In "MS Rao" they are initials.
            let are_initials = word.len() == 2
                && word.bytes().all(|byte| byte.is_ascii_uppercase())
                && next.contains(char::is_lowercase);
            let is_removed = match left {
                2 => is_title(word, &[TITLES]) && !are_initials,
                _ => is_title(word, &[TITLES, DOUBTFUL_TITLES]),
            };
            if !(is_removed || is_french && ["M.", "M"].contains(&word)) {
                break;
            }
            part.remove(0);
            left -= 1;
        }
    }
    left < before
}

/// "GALL", "McDONALD" or "d'ARC", but not "J.R.R.".
fn is_capitals(word: &str) -> bool {
    let starts = ["Mc", "Mac", "d'", "d’", "l'", "l’", "al-", "el-"];
    let word = starts.iter().find_map(|start| word.strip_prefix(start)).unwrap_or(word);
    word.chars().filter(|c| c.is_uppercase()).count() > 1
        && !word.contains(|c: char| c == '.' || c.is_lowercase() && c != 'ß')
}

/// How many of the first `words` are a last name in capitals, with its particles.
fn marked<'a>(words: impl Iterator<Item = &'a &'a str>) -> usize {
    let is_part = |word: &&&str| is_capitals(word) || is_among(&PARTICLES, word);
    let run = Vec::from_iter(words.take_while(is_part).copied());
    let is_name = |word: &&str| {
        is_capitals(word) && word.chars().filter(|c| c.is_alphabetic()).count() > 2
            || SHORT_LAST_NAMES.split(' ').any(|name| name == *word)
    };
    let last = run.iter().rposition(|word| is_capitals(word));
    last.filter(|_| run.iter().any(is_name)).map_or(0, |last| last + 1)
}

/// Chinese, Japanese and Korean names have the family's first.
fn is_east_asian(word: &str) -> bool {
    word.chars().all(|c| {
        matches!(c, '々' | 'ヶ' | 'ノ' | '\u{3041}'..='\u{309f}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}')
    })
}

/// The last name and the first among words that no comma parts, and whether that is a guess.
fn split_words(words: &[&str], is_last_first: bool) -> (String, String, bool) {
    let all = words.len();
    if all < 2 {
        return (words.concat(), String::new(), false);
    }
    let is_particle = |word: &&&str| is_among(&PARTICLES, word);
    let ends_in_initial = matches!(words[all - 1].trim_end_matches('.').as_bytes(), [letter] if letter.is_ascii_uppercase());
    // Capitals mark the last name wherever it stands, unless everything is in capitals.
    let is_mixed = words.iter().any(|word| word.contains(char::is_lowercase) && !is_capitals(word));
    let [leading, trailing] = [marked(words.iter()), marked(words.iter().rev())]
        .map(|count| Some(count).filter(|count| is_mixed && (1..all).contains(count)));
    let leads = is_last_first || ends_in_initial || is_east_asian(words[0]);
    let first_of_last = || (words.iter().take_while(is_particle).count() + 1).min(all - 1);
    if let Some(count) = leading.or_else(|| leads.then(first_of_last)) {
        return (words[..count].join(" "), words[count..].join(" "), all > 2 || !is_last_first);
    }
    let own = trailing.unwrap_or(1);
    let particles = words.iter().rev().skip(own).take_while(is_particle).count();
    let (given, main) = words.split_at((all - own - particles).max(1));
    (main.join(" "), given.join(" "), all > 2)
}

/// "Last, First", or else "First Last" unless something says otherwise. Jr. and its like stay with
/// the last name.
pub fn split(whole: &str, convention: Convention) -> Result<Split, String> {
    if whole.len() > MAX_BYTES {
        return Err("This is far too long for a name.".into());
    }
    let whole = &whole.replace(Name::COMMAS, ",");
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
    let has_capitals = parts.concat().iter().any(|word| word.len() > 2 && is_capitals(word));
    let is_french = convention.has_french_titles
        || has_capitals && text.starts_with("M. ") && text.contains(char::is_lowercase);
    is_guessed |= remove_titles(&mut parts, is_french);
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
            let (main, given, is_open) = split_words(words, convention.is_last_first);
            is_guessed |= is_open;
            (main, given)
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
            ("LE GALL Yann", "LE GALL", "Yann", true),
            ("Yann LE GALL", "LE GALL", "Yann", true),
            ("DE LA CRUZ Ana María", "DE LA CRUZ", "Ana María", true),
            ("Ana GARCÍA LÓPEZ", "GARCÍA LÓPEZ", "Ana", true),
            ("GARCÍA y LÓPEZ Ana", "GARCÍA y LÓPEZ", "Ana", true),
            ("de GAULLE Charles", "de GAULLE", "Charles", true),
            ("Charles de GAULLE", "de GAULLE", "Charles", true),
            ("McDONALD Ian", "McDONALD", "Ian", true),
            ("NGUYEN Van Anh", "NGUYEN", "Van Anh", true),
            ("LI Wei", "LI", "Wei", true),
            ("AJ Brown", "Brown", "AJ", false),
            ("J.R.R. Tolkien", "Tolkien", "J.R.R.", false),
            ("Mme Hélène Roux", "Roux", "Hélène", true),
            ("Mme ROUX Hélène", "ROUX", "Hélène", true),
            ("Mme Roux, Hélène", "Roux", "Hélène", true),
            ("Roux, Mme Hélène", "Roux", "Hélène", true),
            ("Mme Roux", "Roux", "", true),
            ("M. Yann LE GALL", "LE GALL", "Yann", true),
            ("M. Scott Peck", "Peck", "M. Scott", true),
            ("Frau Prof. Dr.-Ing. Eva Lang", "Lang", "Eva", true),
            ("Sra. Inés Ruiz", "Ruiz", "Inés", true),
            ("Herr, Anna", "Herr", "Anna", false),
            ("MS Rao", "Rao", "MS", false),
            ("M.S. Anil Rao", "Rao", "M.S. Anil", true),
            ("حداد، ليلى", "حداد", "ليلى", false),
            ("山田、花子", "山田", "花子", false),
            ("王，伟", "王", "伟", false),
            ("山田\u{3000}花子", "山田", "花子", true),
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
            let split = split(text, Convention::default()).unwrap();
            assert_eq!(
                (&*split.name.main, &*split.name.given, split.is_guessed),
                (last, first, is_guessed),
                "{text}"
            );
        }
        assert!(split("Aho, Bex, Cho", Convention::default()).is_err());
    }

    #[test]
    fn a_column_settles_what_a_name_leaves_open() {
        let last_first = Convention { is_last_first: true, ..Convention::default() };
        assert_eq!(split("van Berg Jan", last_first).unwrap().name.main, "van Berg");
        assert_eq!(split("RUIZ SOTO Ana", last_first).unwrap().name.main, "RUIZ SOTO");
        let french = Convention { has_french_titles: true, ..Convention::default() };
        assert_eq!(split("M. Jean Dupont", french).unwrap().name.given, "Jean");
    }
}
