//! The addresses to which forwarded mail and reports go.

use serde::{Deserialize, Serialize};

use super::context::{Context, Element, Outcome};

/// An address as it was given. It has nothing that a mail header or a Postfix table would split.
#[derive(Default, Serialize, Deserialize)]
pub struct Mailbox(String);

impl Mailbox {
    pub fn new(context: &Context<'_>, element: Element, address: String) -> Outcome<Self> {
        let is_atom = |atom: &str| {
            // The allowed characters come from RFC 5322, section 3.2.3.
            let is_text = |character: char| {
                character.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(character)
            };
            !atom.is_empty() && atom.chars().all(is_text)
        };
        let mailbox = Self(address);
        let is_valid = mailbox
            .in_ascii()
            .rsplit_once('@')
            .is_some_and(|(user, domain)| {
                user.len() <= 64
                    && user.split('.').all(is_atom)
                    && context.registry.host_name(domain).is_ok()
            });
        if !is_valid {
            let reason = "give one plain address such as name@example.net, in ASCII before the @";
            return Err(element.malformed(mailbox.0, reason));
        }
        Ok(mailbox)
    }

    pub fn as_given(&self) -> String {
        self.0.clone()
    }

    /// Returns the address with its domain in Punycode.
    pub fn in_ascii(&self) -> String {
        let convert =
            |(user, domain)| Some(format!("{user}@{}", idna::domain_to_ascii(domain).ok()?));
        self.0
            .rsplit_once('@')
            .and_then(convert)
            .unwrap_or_else(|| self.as_given())
    }
}
