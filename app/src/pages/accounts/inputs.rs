//! The inputs that adding and changing an account share.

use leptos::prelude::*;
use registrar_domain::Role;

use crate::ui::widgets::Options;

/// The input that names the person whose account has this role.
pub fn person_field(role: &str) -> &'static str {
    if role == Role::Student.as_str() { "student" } else { "instructor" }
}

#[component]
pub fn RoleInputs(#[prop(into)] role: String, person: String) -> impl IntoView {
    let value = |name| (person_field(&role) == name).then(|| person.clone());
    let (instructor, student) = (value("instructor"), value("student"));
    view! {
        <label class="field">
            "Role" <select name="role">
                <Options pairs=Role::ALL.map(|role| (role, role)) selected=role />
            </select>
        </label>
        <label class="field for-instructors">
            "Instructor's ID or name"
            <input name="instructor" value=instructor autocomplete="off" />
        </label>
        <label class="field for-students">
            "Student ID" <input name="student" value=student autocomplete="off" />
        </label>
    }
}

#[component]
pub fn EmailInput(email: String) -> impl IntoView {
    view! {
        <label class="field">
            "Email address of their college account"
            <input type="email" name="email" value=email autocomplete="off" />
        </label>
    }
}
