//! Extends a domain's registration.

use jiff::Timestamp;
use jiff::civil::Date;

use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::server::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, Period, namespace};

record! {
    /// Extends a domain's registration.
    pub struct Renew {
        /// Its name.
        pub name: String,
        /// The day on which it expires now, which keeps a repeated command from renewing twice.
        pub current_expiry_day: Date,
        /// By how much; without it, the registry decides.
        pub period: Option<Period>,
    }
}

record! {
    /// The answer to [`Renew`].
    pub struct RenewData {
        /// The name.
        pub name: String,
        /// When it expires now.
        pub expires: Option<Timestamp>,
        /// The day of expiry in the registry's own zone, for a renewal. It is read, never written.
        pub expiry_day: Option<Date>,
    }
}

impl Command for Renew {
    type Data = RenewData;
}

impl Encode for Renew {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "renew", |out| {
            out.leaf("name", &self.name);
            out.leaf("curExpDate", self.current_expiry_day);
            Period::write_optional(out, self.period);
        });
    }
}

impl Renew {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: DOMAIN.read_key(node)?,
            current_expiry_day: node.required("curExpDate")?.day()?,
            period: Period::read_optional(node)?,
        })
    }
}

impl Payload for RenewData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::DOMAIN, "renData")?;
        Ok(Self {
            name: DOMAIN.read_key(node)?,
            expires: node.optional_time("exDate")?,
            expiry_day: node.optional_day("exDate"),
        })
    }
}

impl RenewData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::DOMAIN, "renData", |out| {
            out.leaf("name", &self.name);
            out.leaves("exDate", self.expires);
        });
    }
}
