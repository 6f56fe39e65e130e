//! The language table of an internationalized name (idn-1.0).

use crate::namespace::IDN;
use crate::server::Action;
use crate::xml::{Fault, LABEL, Node, SOME, Writer};

record! {
    /// Goes with the create of a domain, and comes back with its info.
    pub struct Data {
        /// The registry's tag for the table.
        pub table: String,
        /// The whole name in Unicode, as a cross-check.
        pub unicode_name: Option<String>,
    }
}

impl Data {
    pub(crate) fn read(command: Node, action: &Action) -> Result<Option<Self>, Fault> {
        let list = command
            .child("extension")
            .filter(|_| matches!(action, Action::DomainCreate(_)));
        let Some(node) = list.and_then(|list| list.child_in(IDN, "data")) else {
            return Ok(None);
        };
        Ok(Some(Self {
            table: node.required("table")?.token(SOME)?,
            unicode_name: node.optional("uname", |name| name.token(LABEL))?,
        }))
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        out.scope(IDN, "data", |out| {
            out.leaf("table", &self.table);
            out.leaves("uname", &self.unicode_name);
        });
    }
}
