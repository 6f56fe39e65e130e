//! Values that several object mappings share.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::ResultCode;
use crate::xml::{ANY, Fault, Node, Writer};

record! {
    /// The secret that authorizes access to an object. `"secret".into()` makes one.
    pub struct AuthInfo {
        /// The secret.
        pub password: String,
        /// The contact that the secret belongs to, when it is not the object's own.
        pub repository_id: Option<String>,
    }
}

impl From<String> for AuthInfo {
    fn from(password: String) -> Self {
        Self {
            password,
            repository_id: None,
        }
    }
}

impl From<&str> for AuthInfo {
    fn from(password: &str) -> Self {
        password.to_owned().into()
    }
}

/// A registration period of 1 to 99 units.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Period {
    /// Whole years.
    Years(u8),
    /// Whole months.
    Months(u8),
}

impl Period {
    /// Returns the length in months.
    pub fn months(self) -> u16 {
        match self {
            Self::Years(years) => u16::from(years) * 12,
            Self::Months(months) => u16::from(months),
        }
    }
}

record! {
    /// The answer to a check for one object.
    pub struct Availability {
        /// The name of the domain or host, or the id of the contact.
        pub name: String,
        /// Whether the object can be created.
        pub available: bool,
        /// Why the object cannot be created. A frame carries 32 characters of the reason.
        pub reason: Option<String>,
    }
}

keywords! {
    /// What a transfer command does.
    pub enum TransferOperation {
        /// Asks for the state of the latest transfer.
        #[default]
        Query = "query",
        /// Starts a transfer to the sender.
        Request = "request",
        /// The sponsor lets the object go.
        Approve = "approve",
        /// The sponsor keeps the object.
        Reject = "reject",
        /// The requester withdraws.
        Cancel = "cancel",
    }
}

keywords! {
    /// The state of a transfer.
    pub enum TransferStatus {
        /// Waiting for the sponsor.
        #[default]
        Pending = "pending",
        /// Approved by the sponsor.
        ClientApproved = "clientApproved",
        /// Withdrawn by the requester.
        ClientCancelled = "clientCancelled",
        /// Rejected by the sponsor.
        ClientRejected = "clientRejected",
        /// Approved by the registry.
        ServerApproved = "serverApproved",
        /// Cancelled by the registry.
        ServerCancelled = "serverCancelled",
    }
}

record! {
    /// How a command that was answered with 1001 ended (`panData`).
    pub struct PendingResult {
        /// The name of the domain or host, or the id of the contact.
        pub name: String,
        /// Whether the command took effect.
        pub approved: bool,
        /// The client's id of the original command.
        pub client_transaction_id: Option<String>,
        /// The server's id of the original command.
        pub server_transaction_id: String,
        /// When it was decided; else when the message was queued, or else the Unix epoch.
        pub decided: Timestamp,
    }
}

impl AuthInfo {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        if let Some(other) = node.child("ext") {
            return Err(other.fault(ResultCode::UNIMPLEMENTED_OPTION, "is not offered; use <pw>"));
        }
        let password = node.required("pw")?;
        if let Some(id) = password.attribute("roid")
            && id.is_strict()
            && !is_repository_id(&id.collapsed_text())
        {
            return Err(id.malformed("must be a repository id such as C123-EXAMPLE"));
        }
        Ok(Self {
            password: password.line(ANY)?,
            repository_id: password.attribute_token("roid"),
        })
    }

    /// Reads the secret in `parent`. One that a server sends in another form counts as absent.
    pub(crate) fn read_optional(parent: Node) -> Result<Option<Self>, Fault> {
        parent.or_default_if_lenient(parent.optional("authInfo", Self::read))
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        out.element("authInfo", |out| {
            out.leaf_with(
                "pw",
                &[("roid", self.repository_id.as_deref())],
                &self.password,
            );
        });
    }

    /// Returns whether the `<chg>` of an update removes the secret without giving a new one.
    pub(crate) fn is_removed(changes: Node) -> bool {
        changes
            .child("authInfo")
            .and_then(|secret| secret.child("null"))
            .is_some()
    }

    pub(crate) fn write_change(out: &mut Writer, secret: &Option<Self>, remove: bool) {
        match secret {
            Some(secret) => secret.write(out),
            None if remove => out.element("authInfo", |out| out.empty("null")),
            None => {}
        }
    }

    pub(crate) fn write_optional(out: &mut Writer, secret: &Option<Self>) {
        if let Some(secret) = secret {
            secret.write(out);
        }
    }
}

pub(crate) fn is_repository_id(text: &str) -> bool {
    let has_length = |part: &str, most| (1..=most).contains(&part.chars().count());
    text.split_once('-').is_some_and(|(object, repository)| {
        has_length(object, 80)
            && has_length(repository, 8)
            && object
                .chars()
                .filter(|character| *character != '_')
                .chain(repository.chars())
                .all(char::is_alphanumeric)
    })
}

impl Period {
    pub(crate) fn read_optional(parent: Node) -> Result<Option<Self>, Fault> {
        parent.optional("period", |node| {
            let unit = node.required_attribute("unit")?;
            match &*unit.collapsed_text() {
                "y" => node.number(1..=99).map(Self::Years),
                "m" => node.number(1..=99).map(Self::Months),
                _ => Err(unit.malformed("must be y or m")),
            }
        })
    }

    pub(crate) fn write_optional(out: &mut Writer, period: Option<Self>) {
        let (unit, count) = match period {
            Some(Self::Years(years)) => ("y", years),
            Some(Self::Months(months)) => ("m", months),
            None => return,
        };
        out.leaf_with("period", &[("unit", Some(unit))], count);
    }
}

impl TransferOperation {
    /// Reads the operation of the command that `object` stands in.
    pub(crate) fn read(object: Node) -> Result<Self, Fault> {
        object.parent().required_attribute("op")?.keyword()
    }
}
