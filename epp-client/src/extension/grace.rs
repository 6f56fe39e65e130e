//! Grace periods and the restoring of deleted domains (rgp-1.0, RFC 3915).

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::client::Body;
use crate::namespace;
use crate::sections::Sections;
use crate::xml::{Fault, Node, Writer};

keywords! {
    /// The grace period that a domain is in.
    pub enum Status {
        /// Just created.
        #[default]
        AddPeriod = "addPeriod",
        /// Just renewed by the registry.
        AutoRenewPeriod = "autoRenewPeriod",
        /// Just renewed by the sponsor.
        RenewPeriod = "renewPeriod",
        /// Just transferred.
        TransferPeriod = "transferPeriod",
        /// Deleted, and can be restored.
        RedemptionPeriod = "redemptionPeriod",
        /// A restore waits for its report.
        PendingRestore = "pendingRestore",
        /// About to be purged.
        PendingDelete = "pendingDelete",
    }
}

/// The two steps of a restore.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Restore {
    /// Asks for the domain back.
    Request,
    /// Justifies the request.
    Report(Box<Report>),
}

record! {
    /// The justification of a restore.
    pub struct Report {
        /// The registration data before the deletion.
        pub data_before: String,
        /// The registration data now.
        pub data_after: String,
        /// When the domain was deleted.
        pub deleted: Timestamp,
        /// When the restore was requested.
        pub restored: Timestamp,
        /// Why it is restored.
        pub reason: String,
        /// The registrar's one or two declarations.
        pub statements: Vec<String>,
        /// Anything else in support.
        pub other: Option<String>,
    }
}

/// Reads the statuses in the extension `name`, without those that the standard does not define.
pub(crate) fn read_statuses(body: Body, name: &str) -> Vec<Status> {
    body.extension(namespace::GRACE, name)
        .into_iter()
        .flat_map(|list| list.children("rgpStatus"))
        .filter_map(|status| status.attribute("s").unwrap_or(status).keyword().ok())
        .collect()
}

pub(crate) fn write_statuses(sections: &mut Sections, name: &str, statuses: &[Status]) {
    if statuses.is_empty() {
        return;
    }
    sections.extension(namespace::GRACE, |out| {
        out.scope(namespace::GRACE, name, |out| {
            for status in statuses {
                out.leaf_with("rgpStatus", &[("s", Some(status.as_str()))], "");
            }
        });
    });
}

impl Restore {
    pub(crate) fn read(extension: Node) -> Result<Self, Fault> {
        let restore = extension.required("restore")?;
        let operation = restore.required_attribute("op")?;
        match &*operation.collapsed_text() {
            "request" => Ok(Self::Request),
            "report" => Report::read(restore.required("report")?)
                .map(Box::new)
                .map(Self::Report),
            _ => Err(operation.malformed("must be request or report")),
        }
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        out.scope(namespace::GRACE, "update", |out| match self {
            Self::Request => out.leaf_with("restore", &[("op", Some("request"))], ""),
            Self::Report(report) => {
                out.element_with("restore", &[("op", Some("report"))], |out| {
                    report.write(out)
                });
            }
        });
    }
}

impl Report {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            data_before: node.required("preData")?.mixed_text(),
            data_after: node.required("postData")?.mixed_text(),
            deleted: node.required("delTime")?.time()?,
            restored: node.required("resTime")?.time()?,
            reason: node.required("resReason")?.mixed_text(),
            statements: node.list("statement", 1..=2, |statement| Ok(statement.mixed_text()))?,
            other: node.child("other").map(Node::mixed_text),
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("report", |out| {
            out.leaf("preData", &self.data_before);
            out.leaf("postData", &self.data_after);
            out.leaf("delTime", self.deleted);
            out.leaf("resTime", self.restored);
            out.leaf("resReason", &self.reason);
            out.leaves("statement", &self.statements);
            out.leaves("other", &self.other);
        });
    }
}
