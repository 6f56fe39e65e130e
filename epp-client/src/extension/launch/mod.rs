//! The launch of a top-level domain (launch-1.0, RFC 8334): phases, applications, claims and marks.
//!
//! A [`Form`] in [`Extensions`](crate::Extensions) turns a domain command into its launch form.
//! [`Apply`], [`Inquire`] and [`CheckClaims`] also read what the answer adds.

mod application;
mod claims;
mod form;
mod mark;
#[cfg(test)]
mod tests;

pub use self::application::{Applied, Apply, Inquire, Report, Shown, Standing, State};
pub use self::claims::{CheckClaims, Claim, ClaimKey, Claims, Notice};
pub use self::form::{Check, CheckKind, Create, CreateKind, Form, InForm, Info};
pub use self::mark::SignedMark;
use crate::xml::{Fault, Node, SOME, Writer};

keywords! {
    /// The phases that the standard names.
    pub enum PhaseKind {
        /// For the holders of trademarks.
        Sunrise = "sunrise",
        /// For everybody, before the general opening.
        Landrush = "landrush",
        /// A name that matches a trademark needs a notice.
        Claims = "claims",
        /// First come, first served.
        #[default]
        Open = "open",
        /// Known by its name.
        Custom = "custom",
    }
}

record! {
    /// A launch phase.
    pub struct Phase {
        /// Its kind.
        pub kind: PhaseKind,
        /// The name of a custom phase, or of a part of a standard one.
        pub name: Option<String>,
    }
}

impl Phase {
    /// Returns the standard phase of this name, or else a custom one.
    pub fn named(name: &str) -> Self {
        match PhaseKind::from_name(name) {
            Some(kind) => Self { kind, name: None },
            None => Self {
                kind: PhaseKind::Custom,
                name: Some(name.into()),
            },
        }
    }

    /// Returns the phase's name if it has one, and else the name of its kind.
    pub fn label(&self) -> &str {
        self.name.as_deref().unwrap_or(self.kind.as_str())
    }

    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            kind: node.keyword()?,
            name: node.attribute_token("name"),
        })
    }

    fn write(&self, out: &mut Writer) {
        out.leaf_with("phase", &[("name", self.name.as_deref())], self.kind);
    }
}

record! {
    /// Tells one application from the others for its name.
    pub struct Handle {
        /// The phase in which it was made.
        pub phase: Phase,
        /// The id that the registry gave it.
        pub id: String,
    }
}

impl Handle {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            phase: node.or_default_if_lenient(node.required("phase").and_then(Phase::read))?,
            id: node.required("applicationID")?.token(SOME)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        self.phase.write(out);
        out.leaf("applicationID", &self.id);
    }
}
