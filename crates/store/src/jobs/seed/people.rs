//! Made-up people, with names from many languages. Addresses and numbers are ones kept for fiction.

use std::sync::LazyLock;

use fastrand::Rng;
use registrar_domain::Values;

use super::texts;
use crate::mapping::keys::fold;

static FIRST_NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    list("Aaliyah, Aarav, Abebe, Adam, Adriana, Ahmed, Aiko, Akua, Alejandro, Alice, Amara, Amir, Ana,
    Anders, André, Anjali, Arjun, Astrid, Ayşe, Beatriz, Ben, Björn, Camila, Carlos, Carmen, Charlotte,
    Chen, Chiara, Chidi, Chloé, Connor, Daniel, Daria, David, Deepa, Diego, Dmitri, Đức, Elena, Eli,
    Élodie, Emeka, Emily, Emma, Eoin, Esther, Ethan, Farah, Fatima, Felix, Fiona, François, Freya,
    Gabriel, George, Giulia, Grace, Hana, Hannah, Haruto, Hassan, Helen, Henry, Hugo, Ibrahim, Imani,
    Inés, Ingrid, Isaac, Isabel, Ivan, Jack, Jamal, James, Jasmine, Jean-Luc, Ji-woo, Jiří, João,
    Jonas, José, Julia, Kai, Kamala, Karim, Katarzyna, Keisha, Kenji, Kofi, Lars, Laura, Layla, Leila,
    Leo, Liam, Lin, Linh, Lucas, Lucía, Łukasz, Malik, Marco, Maria, Marta, Martin, Mary Ann, Mateo,
    Maya, Mei, Mia, Michael, Min-jun, Miriam, Mohammed, Nadia, Naomi, Nia, Niamh, Nikolai, Noah, Noor,
    Nora, Olga, Oliver, Olivia, Omar, Oscar, Pablo, Paul, Petra, Priya, Quinn, Rachel, Rafael, Rahul,
    Renée, Robert, Rosa, Ruth, Ryan, Sakura, Samuel, Sara, Seán, Siobhán, Sofia, Søren, Tariq, Thandi,
    Theo, Thomas, Tomás, Uma, Valentina, Victor, Wei, William, Xavier, Ximena, Yara, Yuki, Yusuf,
    Zainab, Zoë")
});

static LAST_NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    list("Abbott, Abdullah, Acheampong, Adams, Adeyemi, Ahmed, Ali, Allen, Álvarez, Andersson, Åström,
    Baker, Banerjee, Becker, Bennett, Bianchi, Brooks, Brown, Campbell, Carter, Castillo, Çelik, Chang,
    Chavez, Chen, Choi, Clark, Cohen, Collins, Cooper, Costa, D'Angelo, da Silva, Das, Davis,
    de la Cruz, Demir, Diallo, Díaz, Dubois, Dvořák, Đặng, Edwards, Eriksen, Evans, Farah, Fernández,
    Ferrari, Fischer, Flores, Foster, Fujita, García, Gomez, González, Green, Gupta, Gutiérrez, Haddad,
    Hall, Hansen, Harris, Hassan, Hernández, Hill, Hoang, Hoffmann, Horváth, Huang, Hughes, Hussain,
    Ibrahim, Ito, Ivanov, Iyer, Jackson, Jansen, Jensen, Jiménez, Johnson, Jones, Kamau, Kang, Kaur,
    Kaya, Kelly, Khan, Kim, King, Kobayashi, Kovačević, Kowalski, Kumar, Larsen, Laurent, Le, Lee,
    Lefèvre, Levi, Lewis, Li, Lindqvist, Liu, López, MacDonald, Mahlangu, Martin, Martínez, Mbeki,
    McCarthy, Mehta, Mendoza, Mensah, Meyer, Miller, Mitchell, Moore, Morales, Moreau, Morgan, Müller,
    Murphy, Mwangi, Nagy, Nair, Nakamura, Nelson, Ng, Nguyễn, Nielsen, Novak, Nowak, Núñez, O'Brien,
    O'Neil, Okafor, Okonkwo, Oliveira, Ortiz, Østergaard, Öztürk, Papadopoulos, Park, Parker, Patel,
    Pereira, Pérez, Petrov, Phạm, Phillips, Popescu, Qureshi, Rahman, Ramírez, Rao, Reddy, Reyes,
    Ricci, Rivera, Roberts, Robinson, Rodríguez, Romano, Rossi, Ruiz, Said, Sánchez, Santos, Sato,
    Schmidt, Schneider, Scott, Shah, Sharma, Silva, Singh, Smith, Sokolov, Stewart, Sullivan, Suzuki,
    Takahashi, Tan, Tanaka, Taylor, Tesfaye, Thompson, Torres, Trần, Turner, Usman, van der Berg,
    van Dijk, Vargas, Virtanen, Wagner, Walker, Wang, Watanabe, Weber, Weiß, White, Williams, Wilson,
    Wójcik, Wong, Wright, Wu, Xu, Yamamoto, Yang, Yılmaz, Young, Zhang, Zhao, Zhou, Zimmermann")
});

/// Names in their own scripts, as last and first.
const OTHER_SCRIPTS: [(&str, &str); 6] = [
    ("李", "明"),
    ("佐藤", "花子"),
    ("김", "민준"),
    ("Иванова", "Ольга"),
    ("Νικολάου", "Ελένη"),
    ("حداد", "ليلى"),
];

/// City, state, postal code and country.
const PLACES: [[&str; 4]; 10] = [
    ["Cambridge", "MA", "02138", "United States"],
    ["Portland", "OR", "97205", "United States"],
    ["Austin", "TX", "78701", "United States"],
    ["Madison", "WI", "53703", "United States"],
    ["Newark", "NJ", "07102", "United States"],
    ["Santa Fe", "NM", "87501", "United States"],
    ["Montréal", "QC", "H2X 1Y4", "Canada"],
    ["Leeds", "", "LS2 9JT", "United Kingdom"],
    ["Köln", "", "50667", "Germany"],
    ["São Paulo", "SP", "01310-100", "Brazil"],
];

const STREETS: [&str; 8] = [
    "Maple Street",
    "College Avenue",
    "Mill Lane",
    "Harbor Road",
    "Cedar Court",
    "Station Road",
    "Park Row",
    "Orchard Way",
];

fn list(names: &str) -> Vec<&str> {
    names.split(',').map(str::trim).collect()
}

pub fn pick<'a, T>(random: &mut Rng, from: &'a [T]) -> &'a T {
    &from[random.usize(..from.len())]
}

/// Names and an email address, which `serial` keeps apart from any namesake's.
pub fn person(random: &mut Rng, serial: u32, domain: &str) -> Values {
    let (last, first) = (*pick(random, &LAST_NAMES), *pick(random, &FIRST_NAMES));
    let letters = |name| fold(name).replace(|c: char| !c.is_ascii_lowercase(), "");
    let email = format!("{}{}{serial}@{domain}", &letters(first)[..1], letters(last));
    let (last, first) = match random.u8(..200) {
        0 => {
            let (last, first) = *pick(random, &OTHER_SCRIPTS);
            (last.into(), first)
        }
        1..20 => (format!("{last}-{}", pick(random, &LAST_NAMES)), first),
        _ => (last.into(), first),
    };
    let email = if random.u8(..25) == 0 { "" } else { &email };
    texts([("last_name", &last), ("first_name", first), ("email", email)])
}

pub fn contact(random: &mut Rng, serial: u32) -> Values {
    let [city, state, zip_code, country] = *pick(random, &PLACES);
    let phone = format!("+1 {} 555 01{:02}", random.u16(201..990), random.u8(..100));
    let street = format!("{} {}", random.u16(1..900), pick(random, &STREETS));
    person(random, serial, "example.com").with(&texts([
        ("phone", &phone),
        ("street", &street),
        ("city", city),
        ("state", state),
        ("zip_code", zip_code),
        ("country", country),
    ]))
}
