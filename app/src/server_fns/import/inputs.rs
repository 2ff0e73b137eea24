//! The inputs of an import's preview. What they hold is kept apart from what they are, so that a new
//! preview leaves them in place.

use serde::{Deserialize, Serialize};

/// Beside an input, what it showed. Only a change is a decision, and all else stays Registrar's guess.
#[cfg(feature = "ssr")]
pub const SHOWN: &str = "shown.";

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    /// Tells it from all others on the page, for a screen reader.
    pub label: String,
    pub control: Control,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Control {
    Text,
    Date,
    Number,
    /// With pairs of value and label.
    Select(Vec<(String, String)>),
    /// These two have the value that they post while they are ticked.
    Checkbox(String),
    Radio(String),
}

/// An input under a caption.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Setting {
    pub caption: String,
    pub is_required: bool,
    pub input: Input,
}

/// What a preview's form posts if nothing in it is changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fields {
    /// By an input's name. A box that is not ticked has no value.
    pub inputs: Vec<(String, Option<String>)>,
    pub hidden: Vec<(String, String)>,
}

#[cfg(feature = "ssr")]
impl Control {
    pub fn select(pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>) -> Self {
        Self::Select(pairs.into_iter().map(|(value, label)| (value.into(), label.into())).collect())
    }

    pub fn checkbox() -> Self {
        Self::Checkbox("on".into())
    }
}

#[cfg(feature = "ssr")]
impl Input {
    pub fn new(name: impl Into<String>, label: impl Into<String>, control: Control) -> Self {
        Self { name: name.into(), label: label.into(), control }
    }

    pub fn under(self, caption: impl Into<String>) -> Setting {
        Setting { caption: caption.into(), is_required: false, input: self }
    }

    pub fn under_its_label(self) -> Setting {
        let caption = self.label.clone();
        self.under(caption)
    }
}

#[cfg(feature = "ssr")]
impl Fields {
    /// A box is ticked unless `value` is empty.
    pub fn add(&mut self, input: Input, value: &str) -> Input {
        let is_box = matches!(input.control, Control::Checkbox(_) | Control::Radio(_));
        let posted = (!is_box || !value.is_empty()).then(|| value.to_owned());
        self.inputs.push((input.name.clone(), posted));
        input
    }

    /// For an input that counts only if it is changed.
    pub fn add_guess(&mut self, input: Input, value: &str) -> Input {
        self.hide(format!("{SHOWN}{}", input.name), value);
        self.add(input, value)
    }

    pub fn hide(&mut self, name: impl Into<String>, value: &str) {
        self.hidden.push((name.into(), value.into()));
    }
}
