//! The pattern and the trademark of a protection.

use jiff::civil::Date;

use crate::mapping::flag;
use crate::xml::{Fault, LABEL, Node, Writer};

record! {
    /// The trademark behind a protection. An update leaves what is absent as it is.
    pub struct Trademark {
        /// The mark, of at most 64 characters.
        pub name: Option<String>,
        /// The two letters of the country that registered it.
        pub country: Option<String>,
        /// When it was registered.
        pub date: Option<Date>,
    }
}

impl Trademark {
    pub(super) fn read(parent: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: parent.optional("tm", |name| name.token(1..=64))?,
            country: parent.optional("tmCountry", |code| code.token(2..=2))?,
            date: parent.optional("tmDate", Node::day)?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.leaves("tm", &self.name);
        out.leaves("tmCountry", &self.country);
        out.leaves("tmDate", self.date);
    }
}

/// Returns a pattern's level. The level follows from the number of labels, so no type carries it.
fn level(pattern: &str) -> &'static str {
    if pattern.contains('.') {
        "standard"
    } else {
        "premium"
    }
}

pub(super) fn read_pattern(node: Node) -> Result<String, Fault> {
    let pattern = node.token(LABEL)?;
    let given = node.required_attribute("level")?;
    if given.collapsed_text() != level(&pattern) {
        return Err(given.malformed("must be premium for one label, and standard for two"));
    }
    Ok(pattern)
}

pub(super) fn write_pattern(out: &mut Writer, pattern: &str, available: Option<bool>) {
    let attributes = [
        ("level", Some(level(pattern))),
        ("avail", available.and_then(flag)),
    ];
    out.leaf_with("name", &attributes, pattern);
}
