//! The four ways in which a domain gets another registrar or holder.

use jiff::Timestamp;

use super::{find_data, read_statuses, wrap, write_data, write_statuses};
use crate::client::{Body, Payload};
use crate::domain::Contact;
use crate::mapping::DOMAIN;
use crate::sections::Sections;
use crate::xml::{ANY, Bounds, Encode, Fault, LABEL, Node, Writer};
use crate::{Command, Status, TransferOperation, TransferStatus, namespace};

/// The mark before a contact's id in [`Terms`] that asks for a copy of the present contact under
/// that id.
pub const COPY_MARK: char = 'ª';

/// The length of a contact's id, with or without [`COPY_MARK`].
const MARKED_ID: Bounds = 3..=17;

keywords! {
    /// What a [`Move`] changes.
    pub enum MoveKind {
        /// The registrar.
        #[default]
        Transfer = "transfer",
        /// The holder.
        Trade = "trade",
        /// The registrar and the holder.
        TransferTrade = "transferTrade",
        /// The registrar of a domain in quarantine, which is restored.
        TransferRestore = "transferRestore",
    }
}

impl MoveKind {
    fn data_name(self) -> &'static str {
        match self {
            Self::Transfer => "trnData",
            Self::Trade => "traData",
            Self::TransferTrade => "trnTraData",
            Self::TransferRestore => "trnResData",
        }
    }
}

record! {
    /// Requests, queries or cancels a move. The answer to a cancel has no data.
    pub struct Move {
        /// What changes.
        pub kind: MoveKind,
        /// What to do.
        pub operation: TransferOperation,
        /// The name of the domain.
        pub name: String,
        /// What a request asks for. No other operation sends the terms.
        pub terms: Terms,
    }
}

record! {
    /// All that the domain is to have after a move, from the requester's own objects.
    pub struct Terms {
        /// The names of its hosts.
        pub name_servers: Vec<String>,
        /// The id of its holder.
        pub registrant: Option<String>,
        /// Its administrative and technical contact.
        pub contacts: Vec<Contact>,
        /// Its statuses. `inactive` reserves the name without delegating it.
        pub statuses: Vec<Status>,
        /// The name in Unicode, for an IDN only.
        pub idn: Option<String>,
        /// The earliest time for the move.
        pub date: Option<Timestamp>,
    }
}

record! {
    /// The state of a move.
    pub struct MoveData {
        /// What changes.
        pub kind: MoveKind,
        /// The name of the domain.
        pub name: String,
        /// The state of the move. With `clientApproved`, the move still waits to be carried out.
        pub status: TransferStatus,
        /// The registrar that asked for it.
        pub requester: String,
        /// When it asked.
        pub requested: Timestamp,
        /// By when the administrative contact has to answer, or when it did.
        pub action_time: Option<Timestamp>,
        /// The earliest time for the move.
        pub date: Option<Timestamp>,
    }
}

impl Command for Move {
    type Data = Option<MoveData>;

    fn is_read(&self) -> bool {
        self.operation == TransferOperation::Query
    }
}

impl Encode for Move {
    fn write(&self, out: &mut Writer) {
        if self.kind == MoveKind::Transfer {
            return DOMAIN
                .transfer_command(out, self.operation, |out| out.leaf("name", &self.name));
        }
        out.element_with(
            self.kind.as_str(),
            &[("op", Some(self.operation.as_str()))],
            |out| {
                out.element("domain", |out| {
                    out.leaf("name", &self.name);
                    if self.operation == TransferOperation::Request {
                        self.terms.write(out);
                    }
                });
            },
        );
    }

    fn write_extensions(&self, out: &mut Writer) {
        if self.operation == TransferOperation::Request {
            wrap(out, &["transfer", "domain"], &|out| self.terms.write(out));
        }
    }

    fn is_dnslu_command(&self) -> bool {
        self.kind != MoveKind::Transfer
    }
}

impl Move {
    pub(super) fn read(kind: MoveKind, verb: Node) -> Result<Self, Fault> {
        let operation = verb.required_attribute("op")?.keyword()?;
        let domain = verb.required("domain")?;
        let name = domain.required("name")?.token(LABEL)?;
        let terms = (operation == TransferOperation::Request).then(|| Terms::read(domain));
        Ok(Self {
            kind,
            operation,
            name,
            terms: terms.transpose()?.unwrap_or_default(),
        })
    }
}

impl Terms {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        let hosts = |list: Node| list.list("hostObj", ANY, |name| name.token(LABEL));
        Ok(Self {
            name_servers: node.optional("ns", hosts)?.unwrap_or_default(),
            registrant: node.optional("registrant", |id| id.token(MARKED_ID))?,
            contacts: node.list("contact", ANY, |id| {
                Ok(Contact {
                    role: id.attribute_keyword("type")?,
                    id: id.token(MARKED_ID)?,
                })
            })?,
            statuses: read_statuses(node)?,
            idn: node.optional_token("idn"),
            date: node.optional_time("trDate")?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.unless_empty("ns", |out| out.leaves("hostObj", &self.name_servers));
        out.leaves("registrant", &self.registrant);
        Contact::write_all(out, &self.contacts);
        write_statuses(out, &self.statuses);
        out.leaves("idn", &self.idn);
        out.leaves("trDate", self.date);
    }
}

impl Payload for Option<MoveData> {
    fn read(body: Body) -> Result<Self, Fault> {
        if let Ok(standard) = body.data(namespace::DOMAIN, "trnData") {
            let own = find_data(body, "trnData", "domain");
            let date = own
                .map(|own| own.optional_time("trDate"))
                .transpose()?
                .flatten();
            return Ok(Some(MoveData {
                date,
                ..MoveData::read(MoveKind::Transfer, standard)?
            }));
        }
        for kind in [
            MoveKind::Trade,
            MoveKind::TransferTrade,
            MoveKind::TransferRestore,
        ] {
            if let Some(data) = find_data(body, kind.data_name(), "domain") {
                return MoveData::read(kind, data).map(Some);
            }
        }
        Ok(None)
    }
}

impl MoveData {
    fn read(kind: MoveKind, node: Node) -> Result<Self, Fault> {
        // The registry's manual shows a transfer's elements in either namespace.
        let find = |name: &str| node.elements().find(|child| child.name() == name);
        let required = |name: &str| find(name).ok_or_else(|| node.lacks(&format!("<{name}>")));
        Ok(Self {
            kind,
            name: required("name")?.dns_name()?,
            status: required("trStatus")?.keyword()?,
            requester: required("reID")?.collapsed_text().into_owned(),
            requested: required("reDate")?.time()?,
            action_time: find("acDate").and_then(|date| date.time().ok()),
            date: node.optional_time("trDate")?,
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        let state = |out: &mut Writer| {
            out.leaf("name", &self.name);
            out.leaf("trStatus", self.status);
            out.leaf("reID", &self.requester);
            out.leaf("reDate", self.requested);
            out.leaves("acDate", self.action_time);
        };
        let is_standard = self.kind == MoveKind::Transfer;
        if is_standard {
            sections.data(namespace::DOMAIN, "trnData", state);
        }
        write_data(sections, self.kind.data_name(), "domain", &|out| {
            if !is_standard {
                state(out);
            }
            out.leaves("trDate", self.date);
        });
    }
}
