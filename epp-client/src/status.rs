//! The statuses of domains, hosts and contacts.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::xml::Writer;

macro_rules! statuses {
    ($($variant:ident = $word:literal,)*) => {
        /// A status of an object. Serde stores its wire name.
        #[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Status {
            /// `ok`
            #[default]
            Ok,
            $(#[doc = concat!("`", $word, "`")] $variant,)*
            /// A status that the standard does not define.
            Other(String),
        }

        impl Status {
            /// Returns the name on the wire.
            pub fn as_str(&self) -> &str {
                match self {
                    Self::Ok => "ok",
                    $(Self::$variant => $word,)*
                    Self::Other(name) => name,
                }
            }

            /// Returns the status that has this name on the wire.
            pub fn from_name(name: &str) -> Self {
                match name {
                    "ok" => Self::Ok,
                    $($word => Self::$variant,)*
                    _ => Self::Other(name.to_owned()),
                }
            }

            pub(crate) fn from_any_case(name: &str) -> Self {
                let known = ["ok", $($word),*].into_iter().find(|word| word.eq_ignore_ascii_case(name));
                Self::from_name(known.unwrap_or(name))
            }
        }
    };
}

statuses! {
    Inactive = "inactive",
    Linked = "linked",
    ClientDeleteProhibited = "clientDeleteProhibited",
    ClientHold = "clientHold",
    ClientRenewProhibited = "clientRenewProhibited",
    ClientTransferProhibited = "clientTransferProhibited",
    ClientUpdateProhibited = "clientUpdateProhibited",
    PendingCreate = "pendingCreate",
    PendingDelete = "pendingDelete",
    PendingRenew = "pendingRenew",
    PendingTransfer = "pendingTransfer",
    PendingUpdate = "pendingUpdate",
    ServerDeleteProhibited = "serverDeleteProhibited",
    ServerHold = "serverHold",
    ServerRenewProhibited = "serverRenewProhibited",
    ServerTransferProhibited = "serverTransferProhibited",
    ServerUpdateProhibited = "serverUpdateProhibited",
}

impl Status {
    /// Returns whether the sponsor may add and remove this status.
    pub fn is_client(&self) -> bool {
        self.as_str().starts_with("client")
    }
}

impl std::fmt::Display for Status {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl Serialize for Status {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Status {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(|name| Self::from_name(&name))
    }
}

record! {
    /// A status on an object, and why it was set. `Status::ClientHold.into()` makes one.
    pub struct StatusEntry {
        /// The status.
        pub status: Status,
        /// Free text from whoever set it.
        pub reason: Option<String>,
    }
}

impl From<Status> for StatusEntry {
    fn from(status: Status) -> Self {
        Self {
            status,
            reason: None,
        }
    }
}

impl StatusEntry {
    pub(crate) fn write(&self, out: &mut Writer) {
        let reason = self.reason.as_deref().unwrap_or_default();
        out.leaf_with("status", &[("s", Some(self.status.as_str()))], reason);
    }

    pub(crate) fn write_all(out: &mut Writer, entries: &[Self]) {
        for entry in entries {
            entry.write(out);
        }
    }
}
