//! What the dialect adds to a domain's info and delete.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{find_data, read_statuses, write_data, write_statuses};
use crate::client::{Body, Payload};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, Status, domain};

/// What a delete does.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Deletion {
    /// Sends the domain into quarantine.
    #[default]
    Immediate,
    /// Sends the domain into quarantine at this time.
    At(Timestamp),
    /// Withdraws a deletion that was set for a later time.
    Cancel,
}

impl Deletion {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        let Some(operation) = node.child("op") else {
            return Ok(Self::Immediate);
        };
        match &*operation.collapsed_text() {
            "immediate" => Ok(Self::Immediate),
            "setDate" => node.required("delDate")?.time().map(Self::At),
            "cancel" => Ok(Self::Cancel),
            _ => Err(operation.malformed("must be immediate, setDate or cancel")),
        }
    }

    pub(super) fn write(self, out: &mut Writer) {
        let (operation, date) = match self {
            Self::Immediate => ("immediate", None),
            Self::At(date) => ("setDate", Some(date)),
            Self::Cancel => ("cancel", None),
        };
        out.leaf("op", operation);
        out.leaves("delDate", date);
    }
}

/// A domain info whose answer is read with the dialect's part.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DomainInfo(pub domain::Info);

record! {
    /// The answer to [`DomainInfo`].
    pub struct DomainData {
        /// The standard part.
        pub domain: domain::InfoData,
        /// The dialect's part.
        pub details: DomainDetails,
    }
}

record! {
    /// What the dialect adds to a domain.
    pub struct DomainDetails {
        /// The name of an IDN in Unicode.
        pub idn: Option<String>,
        /// The statuses that EPP lacks, such as `serverTradeProhibited`.
        pub statuses: Vec<Status>,
        /// The registrar that asked for its creation.
        pub create_requester: Option<String>,
        /// When it asked.
        pub create_requested: Option<Timestamp>,
        /// When its deletion was asked for.
        pub delete_requested: Option<Timestamp>,
        /// When it goes, or went, into quarantine.
        pub delete_date: Option<Timestamp>,
    }
}

impl Command for DomainInfo {
    type Data = DomainData;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut DomainData) -> Option<crate::Identity<'a>> {
        self.0.identity(&mut data.domain)
    }
}

impl Encode for DomainInfo {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }
}

impl Payload for DomainData {
    fn read(body: Body) -> Result<Self, Fault> {
        let details = find_data(body, "infData", "domain").map(DomainDetails::read);
        let details = details.transpose()?.unwrap_or_default();
        Ok(Self {
            domain: Payload::read(body)?,
            details,
        })
    }
}

impl DomainData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.domain.write(sections);
        if self.details != DomainDetails::default() {
            write_data(sections, "infData", "domain", &|out| {
                self.details.write(out)
            });
        }
    }
}

impl DomainDetails {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            idn: node.optional_token("idn"),
            statuses: read_statuses(node)?,
            create_requester: node.optional_token("crReqID"),
            create_requested: node.optional_time("crReqDate")?,
            delete_requested: node.optional_time("delReqDate")?,
            delete_date: node.optional_time("delDate")?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.leaves("idn", &self.idn);
        write_statuses(out, &self.statuses);
        out.leaves("crReqID", &self.create_requester);
        out.leaves("crReqDate", self.create_requested);
        out.leaves("delReqDate", self.delete_requested);
        out.leaves("delDate", self.delete_date);
    }
}
