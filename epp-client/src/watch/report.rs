//! Where and how often a watch reports.

use crate::mapping::read_address;
use crate::xml::{Fault, Node, Writer};

keywords! {
    /// How often a watch reports.
    pub enum Frequency {
        /// Each day.
        #[default]
        Daily = "daily",
        /// Each week.
        Weekly = "weekly",
        /// Each month.
        Monthly = "monthly",
    }
}

record! {
    /// Where and how often a watch reports.
    pub struct Report {
        /// The e-mail address.
        pub address: String,
        /// How often.
        pub frequency: Frequency,
    }
}

impl Report {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        let frequency = node.required_attribute("freq")?.keyword()?;
        Ok(Self {
            address: read_address(node)?,
            frequency,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.leaf_with(
            "rptTo",
            &[("freq", Some(self.frequency.as_str()))],
            &self.address,
        );
    }
}
