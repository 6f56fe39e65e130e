//! The types of contact, and what the whois shows of them.

use std::collections::BTreeMap;

use super::{find_data, write_data};
use crate::client::{Body, Payload};
use crate::mapping::flag;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Keyword, Node, Writer};
use crate::{Command, contact};

keywords! {
    /// What a contact object is for. It cannot be changed.
    pub enum ContactType {
        /// An administrative or technical contact.
        #[default]
        Contact = "contact",
        /// A holder that is a person.
        Person = "holder_pers",
        /// A holder that is an organization.
        Organization = "holder_org",
    }
}

impl ContactType {
    /// Returns whether this is a type of holder. Holders can only be registrants, and have just a
    /// name and an address.
    pub fn is_holder(self) -> bool {
        self != Self::Contact
    }
}

keywords! {
    /// A part of a contact that can be shown or hidden.
    pub enum Field {
        /// The name.
        #[default]
        Name = "name",
        /// The organization.
        Organization = "org",
        /// The whole address.
        Address = "addr",
        /// The telephone number.
        Voice = "voice",
        /// The fax number.
        Fax = "fax",
        /// The e-mail address.
        Email = "email",
    }
}

/// Whether each field is shown. One that is absent follows the registry's default.
pub type Disclosure = BTreeMap<Field, bool>;

record! {
    /// What the dialect adds to a contact.
    pub struct ContactDetails {
        /// Its type.
        pub kind: ContactType,
        /// Its exceptions to the disclosure policy.
        pub disclosure: Disclosure,
    }
}

/// A contact info whose answer is read with the dialect's part.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ContactInfo(pub contact::Info);

record! {
    /// The answer to [`ContactInfo`].
    pub struct ContactData {
        /// The standard part.
        pub contact: contact::InfoData,
        /// The dialect's part.
        pub details: ContactDetails,
    }
}

impl Command for ContactInfo {
    type Data = ContactData;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut ContactData) -> Option<crate::Identity<'a>> {
        self.0.identity(&mut data.contact)
    }
}

impl Encode for ContactInfo {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }
}

impl Payload for ContactData {
    fn read(body: Body) -> Result<Self, Fault> {
        let details = find_data(body, "infData", "contact").map(ContactDetails::read);
        let details = details.transpose()?.unwrap_or_default();
        Ok(Self {
            contact: Payload::read(body)?,
            details,
        })
    }
}

impl ContactData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.contact.write(sections);
        write_data(sections, "infData", "contact", &|out| {
            self.details.write(out)
        });
    }
}

impl ContactDetails {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            kind: node.required("type")?.keyword()?,
            disclosure: read_disclosure(node)?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.leaf("type", self.kind);
        write_disclosure(out, &self.disclosure);
    }
}

pub(super) fn read_disclosure(parent: Node) -> Result<Disclosure, Fault> {
    let Some(list) = parent.child("disclose") else {
        return Ok(Disclosure::new());
    };
    Field::WORDS
        .iter()
        .filter_map(|(name, field)| Some((*field, list.child(name)?)))
        .map(|(field, node)| Ok((field, node.required_attribute("flag")?.keyword()?)))
        .collect()
}

pub(super) fn write_disclosure(out: &mut Writer, disclosure: &Disclosure) {
    out.unless_empty("disclose", |out| {
        for (field, is_shown) in disclosure {
            out.leaf_with(field.as_str(), &[("flag", flag(*is_shown))], "");
        }
    });
}
