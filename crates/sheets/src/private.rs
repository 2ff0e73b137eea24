//! Columns that are not proposed as fields: passwords, and numbers that a state or a bank knows people by.

use crate::headers::words;

/// Of what could be any text. Each counts as a word of its own.
const SECRET_WORDS: &str = "pw pwd pswd psw pword secret token otp";
/// These do so only at the end of a header: "Portal pass", but not "Pass mark".
const LAST_SECRET_WORDS: &str = "pass pin pins hash credentials";
/// Each counts wherever it stands, once spaces and marks are gone.
const SECRET_STEMS: &str = "password passwrd passwd securitycode passcode passphrase passwort kennwort wachtwoord \
    motdepasse contraseña senha accesscode apikey securityanswer";
/// Of what has digits in it.
const NUMBER_WORDS: &str = "pass pin pins hash ssn ss sin nin nino tin itin cpf dni nie nif curp bsn nric cnic pesel pps \
    ppsn tfn ahv insee iban cvv cvc";
const NUMBER_STEMS: &str = "natlid natid credential socialsec socsec socialinsurance nationalid nationalinsurance \
    nationalnumber nationalno nationalreg ninumber governmentid govtid govid stateid citizenid identitynumber \
    identitycard personalidentity taxid taxnumber taxfile taxpayer passport aadhaar aadhar personnummer \
    codicefiscale cédula cedula driverlicen driverslicen drivinglicen creditcard cardnumber bankaccount";

const HARMLESS_PASSES: &str = "parking bus hall meal transit gym travel fail mark rate grade date";

/// What a header says that its column may hold. The values tell whether it does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suspicion {
    Secrets,
    Numbers,
}

/// A "Parking pass", a "Pass mark" and a "Library card number" raise none.
pub fn suspicion(header: &str) -> Option<Suspicion> {
    let is_in = |list: &str, word: &String| list.split_whitespace().any(|known| known == word);
    let telling = |text: &str| {
        let mut words = words(text);
        if words.iter().any(|word| is_in(HARMLESS_PASSES, word)) {
            words.retain(|word| word != "pass");
        }
        words
    };
    let (words, name) = (telling(header), telling(header.split('(').next().unwrap_or(header)));
    let joined = words.concat().replace("librarycard", "");
    let has = |own: &str, stems: &str| {
        words.iter().any(|word| is_in(own, word))
            || stems.split_whitespace().any(|stem| joined.contains(stem))
    };
    if has(SECRET_WORDS, SECRET_STEMS)
        || name.last().is_some_and(|word| is_in(LAST_SECRET_WORDS, word))
    {
        Some(Suspicion::Secrets)
    } else {
        (joined == "social" || has(NUMBER_WORDS, NUMBER_STEMS)).then_some(Suspicion::Numbers)
    }
}

/// Whether a text has the digits that a PIN, a password or a document's number would.
pub fn could_be_code(text: &str) -> bool {
    let digits = text.chars().filter(char::is_ascii_digit).count();
    digits >= 3 && digits * 2 > text.len()
        || digits >= 4
        || digits > 0 && text.len() >= 6 && !text.contains(' ')
}

/// Whether a text is little but nine or more digits, as a person's number with a state or a bank is.
pub fn is_long_number(text: &str) -> bool {
    let count = |test: fn(&char) -> bool| text.chars().filter(test).count();
    let (digits, letters) = (count(char::is_ascii_digit), count(char::is_ascii_uppercase));
    digits >= 9 && letters <= 6 && digits + letters + count(|c| " -./".contains(*c)) == text.len()
}

/// Whether a text is a password's hash, or has something shaped like a social security or national insurance number.
pub fn is_private_value(text: &str) -> bool {
    let class = |c: char| match c {
        '0'..='9' => '9',
        'A'..='Z' => 'A',
        other => other,
    };
    let shape: String = text.chars().take(5_000).map(class).collect();
    let is_whole =
        |word: &str| ["999-99-9999", "999.999.999-99"].contains(&word.trim_end_matches('.'));
    shape.split([' ', ',', ';', ':', '(', ')']).any(is_whole)
        || ["999 99 9999", "AAA-AA-9999", "***-**-9999", "AA999999A", "AA 99 99 99 A"]
            .contains(&shape.as_str())
        || ["$2a$", "$2b$", "$2y$", "$argon2", "$6$", "pbkdf2"]
            .iter()
            .any(|start| text.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn private_headers_are_told_from_their_lookalikes() {
        for header in [
            "Portal password",
            "PIN",
            "Pswd",
            "Canvas pass",
            "Natl ID",
            "Social",
            "Temp pass",
            "SS#",
            "Soc. Sec. No",
            "NationalID",
            "Driver's licence",
            "NI number",
        ] {
            assert!(suspicion(header).is_some(), "{header}");
        }
        for header in ["Parking pass", "Pass/fail", "Nationality", "Shipping", "Class", "Cousin"] {
            assert!(suspicion(header).is_none(), "{header}");
        }
    }
}
