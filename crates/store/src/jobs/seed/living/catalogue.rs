//! The living college's courses, and the sections that each is given as.

use chrono::Weekday::{Sat, Tue};

use super::entry::{Entry, Half, class, course, discussion, lab};

const MWF_8: &str = "MWF 08:00-08:50";
const MWF_9: &str = "MWF 09:00-09:50";
const MWF_10: &str = "MWF 10:00-10:50";
const MWF_11: &str = "MWF 11:00-11:50";
const MWF_12: &str = "MWF 12:00-12:50";
const MWF_13: &str = "MWF 13:00-13:50";
const MW_17: &str = "MW 17:00-18:15";
const TR_8: &str = "TR 08:00-09:15";
const TR_9: &str = "TR 09:30-10:45";
const TR_11: &str = "TR 11:00-12:15";
const TR_12: &str = "TR 12:30-13:45";
const TR_17: &str = "TR 17:00-18:15";
const MON_LAB: &str = "M 14:00-16:50";
const TUE_LAB: &str = "T 14:00-16:50";
const WED_LAB: &str = "W 14:00-16:50";
const THU_LAB: &str = "R 14:00-16:50";
const FRI_14: &str = "F 14:00-14:50";
const FRI_15: &str = "F 15:00-15:50";
const FRI_16: &str = "F 16:00-16:50";

pub const COURSES_IN_A_DEPARTMENT: usize = 4;

/// In the order of the departments. Each has one room, so no two of its sections meet at once.
pub static CATALOGUE: [Entry; 48] = [
    course("CS 101", "Introduction to Programming", 4)
        .about(
            "Problem solving in Python, from loops and functions to a small project of your \
             own. No experience is assumed.",
        )
        .given_as(&[class("A", MWF_10).seats(40), lab("L1", MON_LAB), lab("L2", WED_LAB)]),
    course("CS 102", "Data Structures", 4)
        .needs("CS 101 with C")
        .about(
            "Lists, trees, hash tables and graphs, and how to tell what a program will cost \
             before it runs.",
        )
        .given_as(&[class("A", TR_9)]),
    course("CS 495", "Seminar in Computing and Society", 3)
        .needs("Junior standing")
        .newly_offered()
        .about(
            "Privacy, automation and who answers for software. Each student leads a session \
             and writes a long paper.",
        )
        .given_as(&[class("A", MW_17).seats(12).by_consent()]),
    course("CS 230", "Logic and Computation", 3)
        .cross_listed_with("CS 230")
        .about("Proof, truth and what no machine can decide. It meets together with PHIL 230.")
        .given_as(&[class("A", MWF_13).seats(20)]),
    course("MATH 151", "Calculus I", 4)
        .advises("Four years of school mathematics, or the placement test.")
        .about("Limits, derivatives and integrals, with applications to motion and growth.")
        .given_as(&[
            class("A", MWF_9).and_once(Tue, "T 19:00-21:00 Assembly Hall"),
            class("B", MWF_11),
            discussion("D1", FRI_14).with("A").seats(32),
            discussion("D2", FRI_15).with("B").seats(32),
        ]),
    course("MATH 152", "Calculus II", 4)
        .needs("MATH 151 with C")
        .about(
            "Techniques of integration, infinite series and a first look at differential \
             equations.",
        )
        .given_as(&[class("A", MWF_10)]),
    course("MATH 120", "Statistics", 4)
        .about(
            "Describing data, designing studies, and drawing conclusions that the evidence \
             can bear.",
        )
        .given_as(&[class("A", TR_9), class("B", TR_12)]),
    course("MATH 220", "Linear Algebra", 4)
        .needs("MATH 151")
        .about("Vectors, matrices and eigenvalues, and an introduction to writing proofs.")
        .given_as(&[class("A", TR_11)]),
    course("ENG 101", "College Writing", 4)
        .about("Four essays, each drafted, discussed and rewritten.")
        .given_as(&[
            class("A", MWF_9).seats(18),
            class("B", TR_11).seats(18),
            class("C", MWF_8).seats(18).cancelled(),
        ]),
    course("ENG 130", "Reading Poetry", 3)
        .about("How poems work, from the ballad to the present, with much reading aloud.")
        .given_as(&[class("A", MWF_12)]),
    course("ENG 210", "The Short Story", 4)
        .needs("ENG 101")
        .about("Chekhov, Mansfield, Baldwin, Munro and others, and one story of your own.")
        .given_as(&[class("A", TR_12)]),
    course("ENG 380", "Topics in Literature", 3)
        .repeatable()
        .needs("30 credits")
        .about(
            "One author, period or genre in depth. It may be taken again with another \
             topic.",
        )
        .given_as(&[
            class("A", MWF_11).titled("The Gothic Novel"),
            class("B", TR_9).titled("Caribbean Voices"),
        ]),
    course("BIO 101", "Cells and Organisms", 4)
        .about("The chemistry of life, the cell and heredity. The online section has no lab.")
        .given_as(&[
            class("A", MWF_11),
            class("W", "").seats(24),
            lab("L1", TUE_LAB).with("A"),
            lab("L2", THU_LAB).with("A"),
        ]),
    course("BIO 210", "Genetics", 4)
        .needs("BIO 101")
        .about("Inheritance from Mendel to the genome, through problems and classic papers.")
        .given_as(&[class("A", TR_9)]),
    course("BIO 240", "Field Ecology", 4)
        .newly_offered()
        .about(
            "The woods and wetlands around the college, studied on foot. It includes one \
             Saturday at the marsh.",
        )
        .given_as(&[
            class("A", TR_8).seats(6).and_once(Sat, "S 08:00-16:00 Heron Marsh"),
            lab("L1", MON_LAB).seats(8),
        ]),
    course("BIO 490", "Independent Research", 1)
        .up_to(4)
        .repeatable()
        .needs("Junior standing")
        .about(
            "A project in a faculty member’s laboratory. Allow three hours a week for each \
             credit.",
        )
        .given_as(&[class("A", "").seats(24)]),
    course("ECON 101", "Principles of Economics", 4)
        .about("Prices, markets, employment and money, and what governments can do about them.")
        .given_as(&[class("A", MWF_10), class("B", TR_8)]),
    course("ECON 151", "Personal Finance", 2)
        .about("Budgets, loans, taxes and insurance. It runs for the first half of the term.")
        .given_as(&[class("A", TR_11).during(Half::First)]),
    course("ECON 152", "Investing", 2)
        .about("Shares, bonds, risk and fees. It runs for the second half of the term.")
        .given_as(&[class("A", TR_11).during(Half::Second)]),
    course("ECON 310", "Econometrics", 4)
        .needs("ECON 101 and (MATH 120 or MATH 151)")
        .about("Regression and its pitfalls, practised on published data.")
        .given_as(&[class("A", MWF_13)]),
    course("HIST 110", "The Ancient World", 4)
        .about("Mesopotamia, Egypt, Greece and Rome, read in their own words.")
        .given_as(&[
            class("A", MWF_12).seats(40),
            discussion("D1", FRI_14),
            discussion("D2", FRI_15),
        ]),
    course("HIST 140", "Modern Asia", 4)
        .about("China, India and Japan since 1800: empire, revolution and growth.")
        .given_as(&[class("A", TR_12)]),
    course("HIST 220", "The Middle Ages", 4)
        .about("Europe and the Mediterranean from the fall of Rome to the Black Death.")
        .given_as(&[class("A", MWF_9)]),
    course("HIST 390", "Topics in History", 4)
        .repeatable()
        .needs("30 credits")
        .about("A seminar on one question, ending in a paper from primary sources.")
        .given_as(&[
            class("A", TR_17).titled("Plagues and Peoples"),
            class("B", MWF_10).titled("The Silk Roads"),
        ]),
    course("CHEM 101", "General Chemistry", 4)
        .about("Atoms, bonds and reactions, with a weekly laboratory.")
        .given_as(&[
            class("A", MWF_9).seats(48),
            lab("L1", MON_LAB),
            lab("L2", TUE_LAB),
            lab("L3", THU_LAB),
        ]),
    course("CHEM 110", "Chemistry of Food", 3)
        .about(
            "Why bread rises and onions brown. It is meant for students outside the \
             sciences.",
        )
        .given_as(&[class("A", TR_12)]),
    course("CHEM 221", "Organic Chemistry", 4)
        .needs("CHEM 101 with C")
        .about(
            "The structure and reactions of carbon compounds, and how to make and identify \
             them.",
        )
        .given_as(&[class("A", MWF_11).seats(20), lab("L1", WED_LAB)]),
    course("CHEM 250", "Environmental Chemistry", 4)
        .needs("CHEM 101 or CHEM 110")
        .about("What becomes of the things that we put into air, water and soil.")
        .given_as(&[class("A", TR_9)]),
    course("PHYS 110", "Astronomy", 4)
        .about(
            "Planets, stars and galaxies, and how we know. The observatory is open on clear \
             nights.",
        )
        .given_as(&[class("A", TR_17).seats(48)]),
    course("PHYS 121", "Mechanics", 4)
        .needs("MATH 151 concurrently")
        .about("Motion, energy and momentum. Calculus may be taken in the same term.")
        .given_as(&[
            class("A", MWF_13),
            lab("L1", TUE_LAB),
            lab("L2", WED_LAB),
            discussion("D1", FRI_16).seats(32),
        ]),
    course("PHYS 122", "Electricity and Magnetism", 4)
        .needs("PHYS 121")
        .about("Charges, fields and circuits, as far as Maxwell’s equations.")
        .given_as(&[class("A", MWF_8)]),
    course("PHYS 140", "Energy and Climate", 3)
        .about("Where energy comes from and where it goes, in numbers that anyone can check.")
        .given_as(&[class("A", TR_11)]),
    course("PSY 101", "Introduction to Psychology", 4)
        .about("How people perceive, learn, remember and get along.")
        .given_as(&[class("A", MWF_11), class("B", TR_9)]),
    course("PSY 210", "Child Development", 4)
        .needs("PSY 101")
        .about("Language, thought and attachment from birth to adolescence.")
        .given_as(&[class("A", MWF_12)]),
    course("PSY 230", "Memory", 3)
        .needs("PSY 101")
        .about("Why we remember, why we forget, and why we are so sure of both.")
        .given_as(&[class("A", TR_12)]),
    course("PSY 320", "Research Methods", 4)
        .needs("PSY 101 and MATH 120 concurrently")
        .about("Each student designs, runs and reports an experiment.")
        .given_as(&[class("A", MWF_13)]),
    course("MUS 105", "College Choir", 1)
        .repeatable()
        .advises("A short audition in the first week.")
        .about("Two rehearsals a week, and a concert at the end of the term.")
        .given_as(&[class("A", MW_17).seats(60)]),
    course("MUS 120", "Harmony", 4)
        .advises("You should be able to read music.")
        .about("Scales, chords and voice leading, at the keyboard and on paper.")
        .given_as(&[class("A", MWF_10)]),
    course("MUS 150", "A History of Jazz", 3)
        .about("From New Orleans to now, with guided listening.")
        .given_as(&[class("A", TR_11).seats(40)]),
    course("MUS 310", "Private Lessons", 1)
        .up_to(2)
        .repeatable()
        .needs("consent")
        .newly_offered()
        .about("Weekly lessons in voice or an instrument: half an hour for each credit.")
        .given_as(&[class("A", "").seats(10)]),
    course("PHIL 101", "Problems of Philosophy", 4)
        .about("Knowledge, freedom and the self, and how to argue about them fairly.")
        .given_as(&[class("A", TR_9).seats(40)]),
    course("PHIL 140", "Ethics", 4)
        .about("What we owe each other, from Aristotle to present disputes.")
        .given_as(&[class("A", MWF_12).seats(40)]),
    course("PHIL 230", "Logic and Computation", 3)
        .cross_listed_with("CS 230")
        .about("Proof, truth and what no machine can decide. It meets together with CS 230.")
        .given_as(&[class("A", MWF_13).seats(20)]),
    course("PHIL 410", "Philosophy of Mind", 4)
        .needs("PHIL 101 and Junior standing")
        .about("Consciousness, meaning, and whether a machine could have either.")
        .given_as(&[class("A", TR_12)]),
    course("ENGR 100", "Engineering Design", 4)
        .about("Teams design, build and test a device for a client in town.")
        .given_as(&[class("A", TR_8)]),
    course("ENGR 130", "Materials", 4)
        .about("Why metals bend, glass breaks and plastics creep.")
        .given_as(&[class("A", MWF_8)]),
    course("ENGR 210", "Statics", 4)
        .needs("MATH 151")
        .about("Forces in beams, trusses and frames that must not move.")
        .given_as(&[class("A", MWF_9)]),
    course("ENGR 340", "Robotics", 4)
        .needs("CS 101 and 30 credits")
        .about("Sensors, motors and control. The term ends with a contest.")
        .given_as(&[class("A", TR_11).seats(20), lab("L1", THU_LAB)]),
];

/// A course's place in the catalogue.
pub fn place_of(number: &str) -> Option<usize> {
    CATALOGUE.iter().position(|entry| entry.number == number)
}
