//! Which characters the bytes of a text file stand for.

use std::{
    collections::HashSet,
    fs::File,
    io::{Read, Seek, SeekFrom},
    path::Path,
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, REPLACEMENT, UTF_8};
use registrar_domain::text::shortened;

use crate::{Error, Result};

const BLOCK: usize = 1 << 16;
/// How many bytes a guess is made from.
const SAMPLE: usize = 1 << 20;
const WORDS_SHOWN: usize = 5;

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

/// A byte-order mark or valid UTF-8 settles it. Anything else is chardetng's guess, which comes with
/// some words as it reads them, because a list of names is too little to be sure by.
pub fn detect(path: &Path) -> Result<(&'static Encoding, Option<String>)> {
    let mut file = File::open(path)?;
    if let Some((marked, _)) = Encoding::for_bom(&read_at(&mut file, 0, 3)?) {
        return Ok((marked, None));
    }
    let Some(offset) = end_of_utf8(&mut file)? else { return Ok((UTF_8, None)) };
    // A long file's first accent may come late, and the ASCII before it tells nothing.
    let sample = read_at(&mut file, offset.saturating_sub(BLOCK as u64), SAMPLE)?;
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE);
    let guess = detector.guess(None, Utf8Detection::Deny);
    Ok((guess, Some(telling_words(&guess.decode_without_bom_handling(&sample).0))))
}

/// The offset of the first block that is not valid UTF-8, if there is one.
fn end_of_utf8(file: &mut File) -> Result<Option<u64>> {
    let mut decoder = UTF_8.new_decoder_without_bom_handling();
    let (mut offset, mut scratch) = (0, vec![0; BLOCK + 16]);
    loop {
        let block = read_at(file, offset, BLOCK)?;
        let is_last = block.len() < BLOCK;
        match decoder.decode_to_utf8_without_replacement(&block, &mut scratch, is_last).0 {
            DecoderResult::Malformed(..) => return Ok(Some(offset)),
            _ if is_last => return Ok(None),
            _ => offset += BLOCK as u64,
        }
    }
}

fn read_at(file: &mut File, offset: u64, most: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(most);
    file.seek(SeekFrom::Start(offset))?;
    file.take(most as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The first few different words that another encoding would read differently.
fn telling_words(text: &str) -> String {
    let words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    let mut seen = HashSet::new();
    let telling = words.filter(|word| !word.is_ascii() && seen.insert(*word));
    Vec::from_iter(telling.take(WORDS_SHOWN).map(|word| shortened(word, 30))).join(", ")
}
