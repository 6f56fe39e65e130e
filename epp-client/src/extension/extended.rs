//! The extensions that travel beside a command, since its own struct has no field for them.

use serde::{Deserialize, Serialize};

use super::eligibility::Admission;
use super::{dnslu, fee, idn, launch, names};
use crate::Command;
use crate::server::Action;
use crate::xml::{Encode, Fault, Node, Writer};

/// The extensions beside a command. Each is written only if it is set. A server finds them in
/// [`Request`](crate::server::Request).
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Extensions {
    /// What the dialect of `.lu` adds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dnslu: Option<dnslu::Extension>,
    /// With the create of a domain or address: the consent of whoever protects its name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub consent: Option<String>,
    /// With a domain command: its form in a launch phase.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub launch: Option<launch::Form>,
    /// With an application: a text under which the registry makes only one, however often it is sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference: Option<String>,
    /// With the create of a domain: the language table of its name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub idn: Option<idn::Data>,
    /// With a check of domains: what to price, in fee-0.7.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fee_check: Vec<fee::Question>,
    /// With the info of a domain: what to price, in fee-0.7.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee_info: Option<fee::Question>,
    /// With the create or renew of a domain: its pre-authentication and promotion.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub admission: Option<Admission>,
}

impl Extensions {
    /// Reads the extensions in `command` that apply to its action.
    pub(crate) fn read(command: Node, action: &Action) -> Result<Self, Fault> {
        Ok(Self {
            dnslu: dnslu::Extension::read(command, action)?,
            consent: names::read_consent(command, action)?,
            launch: launch::Form::read(command, action)?,
            reference: names::read_reference(command, action)?,
            idn: idn::Data::read(command, action)?,
            fee_check: fee::v0_7::read_check(command, action)?,
            fee_info: fee::v0_7::read_info(command, action)?,
            admission: Admission::read(command, action)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        if let Some(extension) = &self.dnslu {
            extension.write(out);
        }
        if let Some(consent) = &self.consent {
            names::write_consent(out, consent);
        }
        if let Some(form) = &self.launch {
            form.write(out);
        }
        if let Some(reference) = &self.reference {
            names::write_reference(out, reference);
        }
        if let Some(idn) = &self.idn {
            idn.write(out);
        }
        fee::v0_7::write_check(out, &self.fee_check);
        if let Some(question) = &self.fee_info {
            fee::v0_7::write_info(out, question);
        }
        if let Some(admission) = &self.admission {
            admission.write(out);
        }
    }
}

/// A command with more extensions. Serde stores both as one map, and so reads a bare command too.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Extended<C> {
    /// The command.
    #[serde(flatten)]
    pub command: C,
    /// What goes with it.
    #[serde(flatten)]
    pub extensions: Extensions,
}

impl<C> From<C> for Extended<C> {
    fn from(command: C) -> Self {
        Self {
            command,
            extensions: Extensions::default(),
        }
    }
}

impl<C: Command> Command for Extended<C> {
    type Data = C::Data;

    fn is_read(&self) -> bool {
        self.command.is_read()
    }

    fn identity<'a>(&self, data: &'a mut C::Data) -> Option<crate::Identity<'a>> {
        self.command.identity(data)
    }
}

impl<C: Encode> Encode for Extended<C> {
    fn write(&self, out: &mut Writer) {
        self.command.write(out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.command.write_extensions(out);
        self.extensions.write(out);
    }

    fn is_dnslu_command(&self) -> bool {
        self.command.is_dnslu_command()
    }
}
