//! The fields of an address or a form, and the guard against forms from other sites.

use std::fmt::Display;
use std::str::FromStr;

use maud::{Markup, html};
use registrar::accounts::sign_in::new_secret;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::{Call, Problem, Result};

const MOST_FIELDS: usize = 32;

#[derive(Default)]
pub struct Fields(Vec<(String, String)>);

impl Fields {
    pub fn parse(encoded: &[u8]) -> Self {
        Self(
            form_urlencoded::parse(encoded)
                .into_owned()
                .take(MOST_FIELDS)
                .collect(),
        )
    }

    /// Returns the call's form, if it has one. It must come from a page that this browser got from
    /// us.
    pub fn posted(call: &Call) -> Result<Option<Self>> {
        let Some(form) = call.form.as_deref().map(Self::parse) else {
            return Ok(None);
        };
        let is_sent = |token: String| {
            token
                .as_bytes()
                .ct_eq(form.exact("token").as_bytes())
                .into()
        };
        if !call.secret.as_deref().map(token).is_some_and(is_sent) {
            let advice = "this form is out of date, or cookies are off: open its page again";
            return Err(Problem::forbidden(advice));
        }
        Ok(Some(form))
    }

    /// Returns a value with the blanks around it, as a password or a payload needs.
    pub fn exact(&self, name: &str) -> &str {
        self.0
            .iter()
            .find(|(key, _)| key == name)
            .map_or("", |(_, value)| value)
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        // PostgreSQL takes no NUL, not even in a search.
        Some(self.exact(name).trim()).filter(|text| !text.is_empty() && !text.contains('\0'))
    }

    pub fn optional<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        let blame = |error| Problem::invalid(format!("{}: {error}", name.replace('_', " ")));
        self.text(name).map(str::parse).transpose().map_err(blame)
    }

    pub fn required<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        let blank = || Problem::invalid(format!("fill in the {}", name.replace('_', " ")));
        self.optional(name)?.ok_or_else(blank)
    }

    pub fn is_checked(&self, name: &str) -> bool {
        self.text(name).is_some()
    }

    /// Returns a digest that is the same only if the same showing of a form is sent again, with the
    /// same values.
    pub fn digest(&self) -> [u8; 32] {
        Sha256::digest(encode(
            self.0
                .iter()
                .map(|(key, value)| (key.as_str(), value.as_str())),
        ))
        .into()
    }
}

pub fn encode<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs(pairs)
        .finish()
}

/// Returns what every form carries unseen.
pub fn guard(secret: &str) -> Markup {
    html! {
        input type="hidden" name="token" value=(token(secret));
        input type="hidden" name="showing" value=(new_secret());
    }
}

/// Makes a form's token. Only those who know the cookie can make the token, which does not give the
/// cookie away.
fn token(secret: &str) -> String {
    hex::encode(
        Sha256::new()
            .chain_update("form of ")
            .chain_update(secret)
            .finalize(),
    )
}
