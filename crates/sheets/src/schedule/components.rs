//! The words and codes for what sort of class a row is: LEC, LAB, Recitation, Final Exam.

use registrar_domain::Component;

use super::tokens::{is_among, words};

const MAIN: &str = "main lecture lec lect lctr le lcd seminar sem se studio stu independent ind ins research rsc \
    thesis internship practicum pra clinical cln workshop wks field fld lesson ensemble colloquium class clas";
const LAB: &str = "lab labs laboratory lb la lbn lbr lbd olb";
const DISCUSSION: &str = "discussion dis disc dsc di od recitation rec rct reci tutorial tut quiz qz precept problem drill";
const EXAM: &str = "exam exams examination exm final finl fin fi midterm mid mi test tst";

/// `None` for a text that names none. "Lecture/Lab" is a main section, and "Lab-Discussion" a lab.
pub fn component(text: &str) -> Option<Component> {
    let lists =
        [(MAIN, Component::Main), (LAB, Component::Lab), (DISCUSSION, Component::Discussion)];
    let is_named = |list: &str| words(text).any(|word| is_among(list, word));
    // "Clinical Lab" and "Field Lab" are labs.
    let ends_with_lab = text.contains(' ')
        && words(text).count() == 2
        && !text.to_lowercase().contains("lec")
        && words(text).last().is_some_and(|word| is_among(LAB, word));
    let named = lists.into_iter().find(|(list, _)| is_named(list)).map(|(_, component)| component);
    if ends_with_lab { Some(Component::Lab) } else { named }
}

pub fn is_exam(text: &str) -> bool {
    let is_of_exam = |word| is_among(EXAM, word);
    words(text).any(is_of_exam)
        && words(text).all(|word| {
            is_of_exam(word) || is_among("common evening term time meeting 1 2 3", word)
        })
}
