//! Which characters the bytes of a text file stand for.

use std::{fs::File, io::Read, path::Path};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    DecoderResult, Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, MACINTOSH, REPLACEMENT, UTF_8,
    UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258,
};

use crate::{Error, Result};

const BLOCK: usize = 1 << 16;

/// The usual ones, by label, with what they are for. Any other label of the web's is taken too.
pub const ENCODINGS: [(&str, &str); 16] = [
    ("utf-8", "Unicode (UTF-8)"),
    ("utf-16le", "Unicode (UTF-16)"),
    ("windows-1252", "Western European, Windows"),
    ("macintosh", "Western European, old Mac"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("windows-1257", "Baltic"),
    ("windows-1258", "Vietnamese"),
    ("gbk", "Simplified Chinese"),
    ("big5", "Traditional Chinese"),
    ("shift_jis", "Japanese"),
    ("euc-kr", "Korean"),
];

/// The accented letters of French, Spanish, Portuguese, Italian, German, Swedish, Danish and Dutch.
const WESTERN: [&str; 8] =
    ["àâçéèêëîïôùûüœÿ", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìòù", "äöüßé", "åäöé", "æøåé", "ëïéö"];

pub fn named(label: &str) -> Result<&'static Encoding> {
    let label = label.trim().to_lowercase();
    let usual = match label.replace(['-', '_', ' '], "").as_str() {
        "macroman" => "macintosh",
        "ansi" | "latin1" => "windows-1252",
        "utf16" => "utf-16le",
        "utf8sig" => "utf-8",
        _ => &label,
    };
    Encoding::for_label(usual.as_bytes()).filter(|found| *found != REPLACEMENT).ok_or_else(|| {
        let usual = ENCODINGS.map(|(label, _)| label).join(", ");
        Error(format!("There is no encoding “{label}”. The usual ones are {usual}."))
    })
}

/// A byte-order mark decides; then UTF-16's zero bytes; then valid UTF-8; and only then a guess,
/// which comes with some words as it reads them.
pub fn detect(path: &Path) -> Result<(&'static Encoding, Option<String>)> {
    let mut file = File::open(path)?;
    let (mut block, mut scratch) = (Vec::new(), vec![0; BLOCK + 16]);
    let mut utf8 = UTF_8.new_decoder_without_bom_handling();
    for index in 0.. {
        block.clear();
        let last = file.by_ref().take(BLOCK as u64).read_to_end(&mut block)? < BLOCK;
        if index == 0 {
            let zeros =
                |skip| block.iter().skip(skip).step_by(2).filter(|byte| **byte == 0).count();
            match Encoding::for_bom(&block) {
                Some((marked, _)) => return Ok((marked, None)),
                None if zeros(1) > block.len() / 8 + zeros(0) * 4 => return Ok((UTF_16LE, None)),
                None if zeros(0) > block.len() / 8 + zeros(1) * 4 => return Ok((UTF_16BE, None)),
                None => {}
            }
        }
        match utf8.decode_to_utf8_without_replacement(&block, &mut scratch, last).0 {
            DecoderResult::Malformed(..) => break,
            _ if last => return Ok((UTF_8, None)),
            _ => {}
        }
    }
    file.take(1 << 20).read_to_end(&mut block)?;
    // UTF-8 with a stray byte is still UTF-8. Read as such, only the row with that byte is faulty.
    let lossy = String::from_utf8_lossy(&block);
    let lost = lossy.matches(char::REPLACEMENT_CHARACTER).count();
    if lossy.chars().filter(|c| !c.is_ascii()).count() > lost * 2 {
        return Ok((UTF_8, None));
    }
    let guess = guess(&block);
    let text = guess.decode_without_bom_handling(&block).0;
    let sample: Vec<String> =
        accented(&text).take(3).map(|word| word.chars().take(30).collect()).collect();
    Ok((guess, Some(sample.join(", "))))
}

/// The detector goes by the statistics of running text, which a few names do not have. So among the
/// Latin alphabets a Western one is taken wherever each word is spelled as one language might.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, false);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let reads = |encoding: &'static Encoding, is_word: fn(&str) -> bool| {
        accented(&encoding.decode_without_bom_handling(bytes).0).all(is_word)
    };
    let latin = [
        WINDOWS_1250,
        WINDOWS_1254,
        WINDOWS_1257,
        WINDOWS_1258,
        ISO_8859_2,
        ISO_8859_4,
        ISO_8859_13,
    ];
    if reads(WINDOWS_1252, is_western) {
        WINDOWS_1252
    } else if latin.contains(&detected) && reads(detected, is_word) {
        detected
    } else if reads(MACINTOSH, is_western) {
        MACINTOSH
    } else {
        detected
    }
}

fn accented(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()).filter(|word| !word.is_ascii())
}

/// Letters alone, in a case that a name might have.
fn is_word(word: &str) -> bool {
    let letters = || word.chars().filter(|c| *c != '’');
    let is_odd =
        |(before, c): (char, char)| before.is_lowercase() && c.is_uppercase() && !c.is_ascii();
    letters().all(char::is_alphabetic) && !letters().zip(letters().skip(1)).any(is_odd)
}

fn is_western(word: &str) -> bool {
    let lower = word.to_lowercase();
    let accents = || lower.chars().filter(|c| !c.is_ascii() && *c != '’');
    // Portuguese has õ only before e. Elsewhere it is Hungarian's ő.
    let is_spelled = WESTERN.iter().any(|letters| accents().all(|c| letters.contains(c)))
        && !lower.replace("õe", "").contains('õ');
    is_word(word) && is_spelled && accents().count() * 2 <= lower.chars().count() + 1
        || ["€", "£", "–", "—", "\u{a0}"].contains(&word)
}
