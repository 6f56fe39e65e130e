//! The part of ext-1.0, our own extension, for what the mappings of `.name` cannot say: the consent
//! to a protected name, what a pattern applies to, longer intervals between reports, and a
//! reference that makes a create safe to repeat. Its schema is `schemas/epp/ext-1.0.xsd`.
//!
//! Nothing of it is written while these fields are empty. Leave them so unless the registry
//! offers [`namespace::EPPGATE`].

use crate::client::Body;
use crate::namespace;
use crate::sections::Sections;
use crate::server::Action;
use crate::xml::{ANY, Bounds, Fault, Node, Writer};

const REFERENCE: Bounds = 3..=64;

keywords! {
    /// What a watch or protection applies to.
    pub enum Target {
        /// Domains.
        #[default]
        Domain = "domain",
        /// E-mail addresses.
        Email = "email",
    }
}

pub(crate) fn write_consent(out: &mut Writer, consent: &str) {
    out.scope(namespace::EPPGATE, "consent", |out| out.text(consent));
}

/// Reads the consent in `command`, if it is one that can have any.
pub(crate) fn read_consent(command: Node, action: &Action) -> Result<Option<String>, Fault> {
    if !matches!(action, Action::DomainCreate(_) | Action::EmailCreate(_)) {
        return Ok(None);
    }
    let node = command
        .child("extension")
        .and_then(|list| list.child_in(namespace::EPPGATE, "consent"));
    node.map(|consent| consent.line(ANY)).transpose()
}

pub(crate) fn write_reference(out: &mut Writer, reference: &str) {
    out.scope(namespace::EPPGATE, "create", |out| {
        out.leaf("reference", reference)
    });
}

/// Reads the reference in `command`, if it is the create of a domain in a launch form.
pub(crate) fn read_reference(command: Node, action: &Action) -> Result<Option<String>, Fault> {
    let list = command
        .child("extension")
        .filter(|_| matches!(action, Action::DomainCreate(_)));
    let list = list.filter(|list| list.child_in(namespace::LAUNCH, "create").is_some());
    let node = list.and_then(|list| list.child_in(namespace::EPPGATE, "create"));
    node.map(|node| node.required("reference")?.token(REFERENCE))
        .transpose()
}

/// The extension's part of a watch or protection.
#[derive(Default, PartialEq)]
pub(crate) struct Terms {
    pub reference: Option<String>,
    pub targets: Vec<Target>,
    pub report_every: Option<u16>,
}

impl Terms {
    /// Reads the terms of a create or update, whose object element is `object`.
    pub fn read_command(object: Node) -> Result<Self, Fault> {
        Self::read(
            object.command_extension(namespace::EPPGATE, object.name()),
            object.namespace(),
        )
    }

    pub fn read_data(body: Body, mapping: &str) -> Result<Self, Fault> {
        Self::read(body.extension(namespace::EPPGATE, "infData"), mapping)
    }

    fn read(node: Option<Node>, mapping: &str) -> Result<Self, Fault> {
        let Some(node) = node else {
            return Ok(Self::default());
        };
        let mut terms = Self::default();
        if node.name() == "create" {
            terms.reference = node.optional("reference", |text| text.token(REFERENCE))?;
        }
        terms.targets = node.list("target", 0..=2, Node::keyword)?;
        if mapping == namespace::WATCH {
            terms.report_every = node.optional("reportEvery", |count| count.number(1..=999))?;
        }
        Ok(terms)
    }

    pub fn write(&self, out: &mut Writer, name: &str) {
        if *self != Self::default() {
            out.scope(namespace::EPPGATE, name, |out| {
                out.leaves("reference", &self.reference);
                out.leaves("target", &self.targets);
                out.leaves("reportEvery", self.report_every);
            });
        }
    }

    pub fn write_data(&self, sections: &mut Sections) {
        if *self != Self::default() {
            sections.extension(namespace::EPPGATE, |out| self.write(out, "infData"));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::server::Request;
    use crate::testing::sample;
    use crate::{Extended, domain, encode};

    #[test]
    fn a_consent_travels_beside_its_create_and_is_masked() {
        let create = domain::Create {
            name: "a.example".into(),
            ..Default::default()
        };
        let mut consented = Extended::from(create.clone());
        assert_eq!(encode(&consented, ""), encode(&create, ""));
        consented.extensions.consent = Some("a <secret>".into());
        let frame = sample(encode(&consented, ""));
        let request = Request::parse(frame.as_bytes()).unwrap();
        assert_eq!(
            (request.action, request.extended),
            (create.into(), consented.extensions)
        );
        assert!(!crate::mask_secrets(&frame).contains("secret"));
    }
}
