//! What a registry did to an object without being asked (changePoll-1.0, RFC 8590).

use jiff::Timestamp;

use crate::mapping::write_reason;
use crate::namespace;
use crate::sections::Sections;
use crate::xml::{Fault, Node, TRANSACTION_ID, Writer};

record! {
    /// The change that a poll message reports.
    pub struct Change {
        /// What was done. One that the standard does not define counts as custom.
        pub operation: Operation,
        /// Its kind, such as `purge` for a delete, or the name of a custom operation.
        pub sub_operation: Option<String>,
        /// Whether the message shows the object before or after the change.
        pub state: State,
        /// When it was done; else when the message was queued, or else the Unix epoch.
        pub time: Timestamp,
        /// The server's id of the change.
        pub server_transaction_id: String,
        /// The person, role or process that did it.
        pub who: String,
        /// The dispute that caused it.
        pub case: Option<Case>,
        /// Why the change was made. A frame carries 32 characters of the reason.
        pub reason: Option<String>,
    }
}

keywords! {
    /// What was done to an object.
    pub enum Operation {
        /// Created.
        Create = "create",
        /// Deleted.
        Delete = "delete",
        /// Renewed.
        Renew = "renew",
        /// Transferred.
        Transfer = "transfer",
        /// Updated.
        #[default]
        Update = "update",
        /// Restored.
        Restore = "restore",
        /// Renewed at expiry.
        AutoRenew = "autoRenew",
        /// Deleted at expiry.
        AutoDelete = "autoDelete",
        /// Purged after its deletion.
        AutoPurge = "autoPurge",
        /// Named by the sub-operation.
        Custom = "custom",
    }
}

keywords! {
    /// Which side of a change a message shows.
    pub enum State {
        /// The object as it was.
        Before = "before",
        /// The object as it is.
        #[default]
        After = "after",
    }
}

record! {
    /// A dispute.
    pub struct Case {
        /// The procedure.
        pub kind: CaseKind,
        /// The name of a custom procedure.
        pub name: Option<String>,
        /// The id of the case.
        pub id: String,
    }
}

keywords! {
    /// The procedure of a dispute.
    pub enum CaseKind {
        /// Uniform Domain-Name Dispute-Resolution Policy.
        Udrp = "udrp",
        /// Uniform Rapid Suspension.
        Urs = "urs",
        /// Named by the case.
        #[default]
        Custom = "custom",
    }
}

impl Change {
    pub(crate) fn read(node: Node, queued: Option<Timestamp>) -> Result<Self, Fault> {
        let named = node.required("operation")?;
        let (operation, sub_operation) = match named.keyword() {
            Ok(operation) => (operation, named.attribute_token("op")),
            Err(_) => (Operation::Custom, named.non_empty_token()),
        };
        Ok(Self {
            operation,
            sub_operation,
            state: node.attribute_keyword("state")?.unwrap_or_default(),
            time: node.readable_time("date").or(queued).unwrap_or_default(),
            server_transaction_id: node.optional_token("svTRID").unwrap_or_default(),
            who: node.optional_token("who").unwrap_or_default(),
            case: node.optional("caseId", Case::read)?,
            reason: node.optional_token("reason"),
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        let state = [("state", Some(self.state.as_str()))];
        sections.extension(namespace::CHANGE_POLL, |out| {
            out.scope_with(namespace::CHANGE_POLL, "changeData", &state, |out| {
                out.leaf_with(
                    "operation",
                    &[("op", self.sub_operation.as_deref())],
                    self.operation,
                );
                out.leaf("date", self.time);
                out.fitted_leaf("svTRID", &self.server_transaction_id, TRANSACTION_ID);
                out.fitted_leaf("who", &self.who, 1..=255);
                if let Some(case) = &self.case {
                    case.write(out);
                }
                write_reason(out, self.reason.as_deref());
            });
        });
    }
}

impl Case {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            kind: node.attribute_keyword("type")?.unwrap_or_default(),
            name: node.attribute_token("name"),
            id: node.collapsed_text().into_owned(),
        })
    }

    fn write(&self, out: &mut Writer) {
        let attributes = [
            ("type", Some(self.kind.as_str())),
            ("name", self.name.as_deref()),
        ];
        out.leaf_with("caseId", &attributes, &self.id);
    }
}
