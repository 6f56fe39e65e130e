//! One spelling for each name, however a server writes it.

use super::{Bounds, Fault, LABEL, Node};

impl Node<'_> {
    /// Reads the name of a domain or host. A server's is normalized. A client's is left as it is,
    /// for the registry to judge.
    pub fn dns_name(self) -> Result<String, Fault> {
        let name = self.identifier(LABEL)?;
        Ok(if self.is_strict() {
            name
        } else {
            normal_name(&name)
        })
    }

    /// Reads the token by which an object is known. Even a server's must have a length that can
    /// name an object.
    pub fn identifier(self, length: Bounds) -> Result<String, Fault> {
        let token = self.token(length)?;
        if !self.is_strict() && !LABEL.contains(&token.chars().count()) {
            return Err(self.malformed("names no object"));
        }
        Ok(token)
    }
}

/// Returns the name in lower case and A-labels, without a final dot.
pub fn normal_name(name: &str) -> String {
    let converted = if name.is_ascii() {
        None
    } else {
        idna::domain_to_ascii(name).ok()
    };
    let mut name = converted.unwrap_or_else(|| name.to_ascii_lowercase());
    if name.ends_with('.') {
        name.pop();
    }
    name
}
