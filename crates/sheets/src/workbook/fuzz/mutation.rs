//! Changing a workbook at random. Most changes are made inside its parts, and the container is built
//! anew, since its checksums would otherwise refuse them all.

use std::io::{Cursor, Read, Write};

use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

/// What an XML value or text may become, between bars.
const VALUES: &str = "|0|1|-1|-0|0.5|999|1000|1001|16384|65536|4294967295|4294967296|18446744073709551616|\
    1e308|-1e308|1e-320|NaN|inf|46328|2958465.999999|0.000011574|true|false|s|b|d|e|str|inlineStr|array|\
    A1|A0|XFD1048576|ZZZZZZZZ1|A1:A1|C9:A1|A1:ALL4294967295|float|date|percentage|boolean|string|\
    2026-11-02T00:00:00|9999-12-31T24:00:00+99:00|2026-11-02Té1|0%|0.00|[h]:mm|mm:ss.000|yyyy-mm-dd h:mm|\
    [&lt;=1]000;#|00000.0000000000000000|12,125|1.234|85%|%|é|李𠀀|&#10;|a&#13;&#10;b|_x000D_|_xD800_|\
    _x005F_x0041_|&#xFFFF;|&#x200b;=1|'=1|=&quot;1&quot;|a,b,c&#10;&quot;|../../x|&amp;|&nothing;";
/// What a binary number may become.
const NUMBERS: [u64; 12] = [
    0,
    1,
    0x7f,
    0x80,
    1_000,
    0x7fff,
    0x7fff_ffff,
    u64::MAX - 1,
    u64::MAX,
    f64::MAX.to_bits(),
    f64::INFINITY.to_bits(),
    46_328_f64.to_bits(),
];

/// SplitMix64, so that a seed means the same everywhere.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        usize::try_from((mixed ^ mixed >> 31) % end.max(1) as u64).unwrap()
    }

    pub fn pick<'a, T>(&mut self, all: &'a [T]) -> &'a T {
        &all[self.below(all.len())]
    }
}

pub struct Fixture {
    whole: Vec<u8>,
    /// Those that a reader opens, each with its name.
    parts: Vec<(String, Vec<u8>)>,
}

impl Fixture {
    pub fn of(whole: Vec<u8>) -> Self {
        let content = |part: &mut dyn Read| {
            let mut bytes = Vec::new();
            part.read_to_end(&mut bytes).map(|_| bytes).unwrap()
        };
        let Ok(mut zip) = ZipArchive::new(Cursor::new(&whole)) else {
            let mut file = cfb::CompoundFile::open(Cursor::new(&whole)).unwrap();
            let parts =
                vec![("Workbook".into(), content(&mut file.open_stream("Workbook").unwrap()))];
            return Self { whole: whole.clone(), parts };
        };
        let mut names = Vec::from_iter(zip.file_names().map(|name| name.unwrap().to_string()));
        let read = ["_rels/.", "xl/_rels/", "xl/w", "xl/s", "content.xml", "META-INF/m"];
        names.retain(|name| read.iter().any(|start| name.starts_with(start)));
        let parts =
            names.iter().map(|name| (name.clone(), content(&mut zip.by_name(name).unwrap())));
        Self { parts: parts.collect(), whole: whole.clone() }
    }

    pub fn mutated(&self, random: &mut Random) -> Vec<u8> {
        let changes = 1 + random.below(3);
        if random.below(8) == 0 {
            let mut whole = self.whole.clone();
            (0..changes).for_each(|_| change_bytes(&mut whole, random));
            return whole;
        }
        let mut parts = self.parts.clone();
        for _ in 0..changes {
            // The larger of two, since the small parts only say where the others are.
            let two = [(); 2].map(|()| random.below(parts.len()));
            let at = two.into_iter().max_by_key(|at| parts[*at].1.len()).unwrap();
            let bytes = &mut parts[at].1;
            match (bytes.starts_with(b"<"), random.below(8)) {
                (true, 0..4) => change_value(bytes, random),
                (true, 4..7) => change_element(bytes, random),
                _ => change_bytes(bytes, random),
            }
        }
        if self.whole.starts_with(b"PK") { zipped(&parts) } else { compound(&parts[0]) }
    }
}

fn change_bytes(bytes: &mut Vec<u8>, random: &mut Random) {
    let at = random.below(bytes.len());
    let span = |length: usize| at..bytes.len().min(at + length);
    let (span, new) = match random.below(12) {
        0 => (span(bytes.len()), Vec::new()),
        1 => (span(1 + random.below(40)), Vec::new()),
        2 => (span(0), bytes[span(1 + random.below(40))].repeat(1 + random.below(20))),
        3 => {
            let from = bytes.iter().skip(random.below(bytes.len()));
            let copied = Vec::from_iter(from.take(1 + random.below(20)).copied());
            (span(copied.len()), copied)
        }
        4..8 => {
            let width = 1 << random.below(4);
            (span(width), random.pick(&NUMBERS).to_le_bytes()[..width].to_vec())
        }
        _ => {
            let bit = 1_u8 << random.below(8);
            (span(1), bytes[span(1)].iter().map(|byte| byte ^ bit).collect())
        }
    };
    bytes.splice(span, new);
}

/// Replaces an attribute's value or an element's text.
fn change_value(xml: &mut Vec<u8>, random: &mut Random) {
    let begins =
        |at: &usize| xml[..*at].ends_with(b"=\"") || xml[*at - 1] == b'>' && xml[*at] != b'<';
    let is_namespace =
        |at: &usize| xml[*at..].starts_with(b"urn:") || xml[*at..].starts_with(b"http");
    let starts = Vec::from_iter((2..xml.len()).filter(begins).filter(|at| !is_namespace(at)));
    let Some(&start) = starts.get(random.below(starts.len())) else { return };
    let length = xml[start..].iter().take_while(|byte| !b"\"<".contains(byte)).count();
    let value = *random.pick(&Vec::from_iter(VALUES.split('|')));
    // It takes the old one's place, or goes before it.
    xml.splice(start..start + length * random.below(4).min(1), value.bytes());
}

/// Removes or repeats an element, or copies it to another place.
fn change_element(xml: &mut Vec<u8>, random: &mut Random) {
    let (mut open, mut elements) = (Vec::new(), Vec::new());
    for (start, _) in xml.iter().enumerate().filter(|(_, byte)| **byte == b'<') {
        let Some(length) = xml[start..].iter().position(|byte| *byte == b'>') else { break };
        let end = start + length + 1;
        match xml[start..end] {
            [_, b'/', ..] => elements.extend(open.pop().map(|start| start..end)),
            [.., b'/' | b'?', _] => elements.push(start..end),
            _ => open.push(start),
        }
    }
    let Some(element) = elements.get(random.below(elements.len())).cloned() else { return };
    let (copy, elsewhere) = (xml[element.clone()].to_vec(), random.pick(&elements).start);
    match random.below(3) {
        0 => drop(xml.drain(element)),
        1 => drop(xml.splice(element, copy.repeat(2 + random.below(10)))),
        _ => drop(xml.splice(elsewhere..elsewhere, copy)),
    }
}

fn zipped(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, bytes) in parts {
        zip.start_file(name.as_str(), stored).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn compound((name, bytes): &(String, Vec<u8>)) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(name).unwrap().write_all(bytes).unwrap();
    file.into_inner().into_inner()
}
