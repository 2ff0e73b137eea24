//! Columns that must not become fields: passwords, and numbers that a state or a bank knows people by.

use crate::headers::words;

/// Each counts as a word of its own.
const WORDS: &str = "pw pwd pswd psw pword pass pin pins secret token otp ssn ss sin nin nino tin itin cpf dni nie nif curp \
    bsn nric cnic pesel pps ppsn tfn ahv insee iban cvv cvc hash";
/// Each counts wherever it stands, once spaces and marks are gone.
const STEMS: &str = "password passwrd passwd securitycode natlid natid passcode passphrase passwort kennwort wachtwoord motdepasse contraseña senha \
    credential accesscode apikey securityanswer socialsec socsec socialinsurance nationalid nationalinsurance \
    nationalnumber nationalno nationalreg ninumber governmentid govtid govid stateid citizenid identitynumber \
    identitycard personalidentity taxid taxnumber taxfile taxpayer passport aadhaar aadhar personnummer \
    codicefiscale cédula cedula driverlicen driverslicen drivinglicen creditcard cardnumber bankaccount";

const HARMLESS_PASSES: &str = "parking bus hall meal transit gym travel fail mark rate grade date";

/// Whether a column is private by its header. A "Parking pass" or a "Pass mark" is not.
pub fn is_private_header(header: &str) -> bool {
    let words = words(header);
    let is_harmless = |word: &String| HARMLESS_PASSES.split(' ').any(|known| known == word);
    let is_word = |word: &String| {
        WORDS.split_whitespace().any(|known| known == word)
            && (word != "pass" || !words.iter().any(is_harmless))
    };
    let joined = words.concat();
    joined == "social"
        || words.iter().any(is_word)
        || STEMS.split_whitespace().any(|stem| joined.contains(stem))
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
            assert!(is_private_header(header), "{header}");
        }
        for header in ["Parking pass", "Pass/fail", "Nationality", "Shipping", "Class", "Cousin"] {
            assert!(!is_private_header(header), "{header}");
        }
    }
}
