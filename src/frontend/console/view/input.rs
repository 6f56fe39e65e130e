//! Labelled inputs.

use maud::{Markup, Render, html};

pub struct Input<'a> {
    label: &'a str,
    name: &'a str,
    kind: &'a str,
    value: String,
    hint: Option<&'a str>,
    completion: &'a str,
    is_required: bool,
}

impl<'a> Input<'a> {
    pub fn new(label: &'a str, name: &'a str) -> Self {
        let value = String::new();
        Self {
            label,
            name,
            kind: "text",
            value,
            hint: None,
            completion: "off",
            is_required: false,
        }
    }

    pub fn password(label: &'a str, name: &'a str, completion: &'a str) -> Self {
        Self::new(label, name)
            .kind("password")
            .completion(completion)
            .required()
    }

    pub fn kind(self, kind: &'a str) -> Self {
        Self { kind, ..self }
    }

    pub fn value(self, value: impl ToString) -> Self {
        Self {
            value: value.to_string(),
            ..self
        }
    }

    pub fn hint(self, hint: &'a str) -> Self {
        Self {
            hint: Some(hint),
            ..self
        }
    }

    pub fn completion(self, completion: &'a str) -> Self {
        Self { completion, ..self }
    }

    pub fn required(self) -> Self {
        Self {
            is_required: true,
            ..self
        }
    }
}

impl Render for Input<'_> {
    fn render(&self) -> Markup {
        html! {
            label {
                span { (self.label) }
                input type=(self.kind) name=(self.name) value=(self.value)
                    required[self.is_required] autocomplete=(self.completion)
                    autocapitalize="none" spellcheck="false";
                @if let Some(hint) = self.hint { small { (hint) } }
            }
        }
    }
}

pub fn checkbox(label: &str, name: &str, is_checked: bool) -> Markup {
    html! {
        label.check { input type="checkbox" name=(name) checked[is_checked]; span { (label) } }
    }
}
