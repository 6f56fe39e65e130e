//! The XML that all kinds of object have in common.

use crate::client::Body;
use crate::common::is_repository_id;
use crate::response::write_transaction_ids;
use crate::sections::Sections;
use crate::xml::{ANY, Bounds, Fault, ID, LABEL, Node, SOME, Writer, is_blank, normal_name};
use crate::{Availability, PendingResult, Status, StatusEntry, TransferOperation, namespace};

/// What sets the schema of one kind of object apart.
pub(crate) struct Mapping {
    pub namespace: &'static str,
    /// The element that identifies an object.
    pub key: &'static str,
    key_form: KeyForm,
    /// How many statuses an object has.
    status_count: Bounds,
    /// The standard statuses that this kind of object cannot have.
    foreign_statuses: &'static [Status],
}

enum KeyForm {
    DnsName,
    Id,
    Address,
    RepositoryId,
}

pub(crate) const DOMAIN: Mapping = Mapping {
    namespace: namespace::DOMAIN,
    key: "name",
    key_form: KeyForm::DnsName,
    status_count: 0..=11,
    foreign_statuses: &[Status::Linked],
};

pub(crate) const HOST: Mapping = Mapping {
    namespace: namespace::HOST,
    key: "name",
    key_form: KeyForm::DnsName,
    status_count: 1..=7,
    foreign_statuses: &[
        Status::ClientTransferProhibited,
        Status::ServerTransferProhibited,
    ],
};

pub(crate) const CONTACT: Mapping = Mapping {
    namespace: namespace::CONTACT,
    key: "id",
    key_form: KeyForm::Id,
    status_count: 1..=7,
    foreign_statuses: &[],
};

pub(crate) const EMAIL: Mapping = Mapping {
    namespace: namespace::EMAIL,
    key: "name",
    key_form: KeyForm::Address,
    status_count: 0..=11,
    foreign_statuses: &[Status::Linked, Status::Inactive],
};

pub(crate) const WATCH: Mapping = Mapping {
    namespace: namespace::WATCH,
    key: "roid",
    key_form: KeyForm::RepositoryId,
    status_count: 0..=12,
    foreign_statuses: &[
        Status::Linked,
        Status::Inactive,
        Status::PendingCreate,
        Status::PendingRenew,
        Status::PendingUpdate,
    ],
};

pub(crate) const PROTECTION: Mapping = Mapping {
    namespace: namespace::PROTECTION,
    foreign_statuses: &[
        Status::Linked,
        Status::Inactive,
        Status::PendingCreate,
        Status::PendingRenew,
        Status::PendingUpdate,
        Status::ClientHold,
        Status::ServerHold,
    ],
    ..WATCH
};

/// The statuses that hosts and contacts cannot have, since they do not expire.
const TERM_STATUSES: &[Status] = &[
    Status::Inactive,
    Status::ClientHold,
    Status::ServerHold,
    Status::ClientRenewProhibited,
    Status::ServerRenewProhibited,
    Status::PendingRenew,
];

impl Mapping {
    /// Writes `<verb><object:verb>` around `content`.
    pub fn command(&self, out: &mut Writer, verb: &str, content: impl FnOnce(&mut Writer)) {
        out.element(verb, |out| out.scope(self.namespace, verb, content));
    }

    pub fn transfer_command(
        &self,
        out: &mut Writer,
        operation: TransferOperation,
        content: impl FnOnce(&mut Writer),
    ) {
        out.element_with("transfer", &[("op", Some(operation.as_str()))], |out| {
            out.scope(self.namespace, "transfer", content);
        });
    }

    pub fn read_key(&self, parent: Node) -> Result<String, Fault> {
        self.key_in(parent.required(self.key)?)
    }

    pub fn read_keys(&self, parent: Node) -> Result<Vec<String>, Fault> {
        parent.list(self.key, SOME, |key| self.key_in(key))
    }

    /// Reads the `<name>` in a server's data. For a watch or protection, that is a pattern and not
    /// the key.
    pub fn read_name(&self, parent: Node) -> Result<String, Fault> {
        match self.key_form {
            KeyForm::RepositoryId => parent.required("name")?.token(LABEL),
            _ => self.read_key(parent),
        }
    }

    fn key_in(&self, node: Node) -> Result<String, Fault> {
        match &self.key_form {
            KeyForm::DnsName => node.dns_name(),
            KeyForm::Id => node.identifier(ID),
            KeyForm::Address if node.is_strict() => read_address(node),
            KeyForm::Address => node.identifier(LABEL).map(normal_address),
            KeyForm::RepositoryId
                if node.is_strict() && !is_repository_id(&node.collapsed_text()) =>
            {
                Err(node.malformed("must be a repository id such as W123-EXAMPLE"))
            }
            KeyForm::RepositoryId => node.identifier(SOME),
        }
    }

    /// Returns a random key that the schema allows.
    #[cfg(test)]
    pub fn any_key(&self, random: &mut crate::testing::Random) -> String {
        match self.key_form {
            KeyForm::DnsName => random.dns_name(),
            KeyForm::Id => random.id(),
            KeyForm::Address => random.email(),
            KeyForm::RepositoryId => random.repository_id(),
        }
    }

    /// Returns random statuses that the schema allows.
    #[cfg(test)]
    pub fn any_statuses(&self, random: &mut crate::testing::Random) -> Vec<StatusEntry> {
        random
            .statuses(0)
            .into_iter()
            .filter(|entry| self.allows(&entry.status))
            .collect()
    }

    pub fn write_availability(&self, sections: &mut Sections, results: &[Availability]) {
        sections.data(self.namespace, "chkData", |out| {
            for result in results {
                out.element("cd", |out| {
                    out.leaf_with(self.key, &[("avail", flag(result.available))], &result.name);
                    write_reason(out, result.reason.as_deref());
                });
            }
        });
    }

    pub fn read_availability(&self, body: Body) -> Result<Vec<Availability>, Fault> {
        body.data(self.namespace, "chkData")?
            .readable_list("cd", SOME, |result| {
                Ok(Availability {
                    name: self.read_key(result)?,
                    available: result
                        .required(self.key)?
                        .required_attribute("avail")?
                        .keyword()?,
                    reason: result.optional_token("reason"),
                })
            })
    }

    pub fn write_pending(&self, sections: &mut Sections, result: &PendingResult) {
        sections.data(self.namespace, "panData", |out| {
            out.leaf_with(
                self.key,
                &[("paResult", flag(result.approved))],
                &result.name,
            );
            out.element("paTRID", |out| {
                let client_id = result.client_transaction_id.as_deref();
                out.unprefixed(|out| {
                    write_transaction_ids(out, client_id, &result.server_transaction_id);
                });
            });
            out.leaf("paDate", result.decided);
        });
    }

    pub fn read_pending(&self, body: Body) -> Result<PendingResult, Fault> {
        let data = body.data(self.namespace, "panData")?;
        let ids = data.child("paTRID").unwrap_or(data);
        // Servers disagree on the namespace of `<clTRID>` and `<svTRID>` here.
        let id = |name| {
            ids.elements()
                .find(|id| id.name() == name)
                .and_then(Node::non_empty_token)
        };
        Ok(PendingResult {
            name: self.read_key(data)?,
            approved: data
                .required(self.key)?
                .required_attribute("paResult")?
                .keyword()?,
            client_transaction_id: id("clTRID"),
            server_transaction_id: id("svTRID").unwrap_or_default(),
            decided: data
                .readable_time("paDate")
                .or(body.queued())
                .unwrap_or_default(),
        })
    }

    pub fn allows(&self, status: &Status) -> bool {
        let has_term = !matches!(self.namespace, namespace::HOST | namespace::CONTACT);
        !matches!(status, Status::Other(_))
            && !self.foreign_statuses.contains(status)
            && (has_term || !TERM_STATUSES.contains(status))
    }

    /// Writes the statuses of an object, as far as its schema can carry them.
    pub fn write_statuses(&self, out: &mut Writer, entries: &[StatusEntry]) {
        let mut allowed = entries
            .iter()
            .filter(|entry| self.allows(&entry.status))
            .peekable();
        if allowed.peek().is_none() && !self.status_count.contains(&0) {
            StatusEntry::from(Status::Ok).write(out);
        }
        for entry in allowed.take(*self.status_count.end()) {
            entry.write(out);
        }
    }

    /// Reads what an update adds and removes, where that can only be statuses.
    pub fn read_status_changes(
        &self,
        update: Node,
    ) -> Result<(Vec<StatusEntry>, Vec<StatusEntry>), Fault> {
        let read = |name| update.optional(name, |list| self.read_statuses(list));
        Ok((
            read("add")?.unwrap_or_default(),
            read("rem")?.unwrap_or_default(),
        ))
    }

    pub fn read_statuses(&self, parent: Node) -> Result<Vec<StatusEntry>, Fault> {
        parent.readable_list("status", 0..=*self.status_count.end(), |node| {
            let name = node.required_attribute("s")?;
            let read = if node.is_strict() {
                Status::from_name
            } else {
                Status::from_any_case
            };
            let status = read(&name.collapsed_text());
            if node.is_strict() && !self.allows(&status) {
                let complaint = "must be a status of this kind of object, such as \
                                 clientUpdateProhibited";
                return Err(name.malformed(complaint));
            }
            // The schema allows this, so it is marked as read, but its value is not kept.
            node.attribute("lang");
            let reason = Some(node.line(ANY)?).filter(|reason| !is_blank(reason));
            Ok(StatusEntry { status, reason })
        })
    }
}

/// Reads an e-mail address, of which the schemas only ask for an `@` within it.
pub(crate) fn read_address(node: Node) -> Result<String, Fault> {
    let address = node.token(LABEL)?;
    let mut inner = address.chars();
    inner.next();
    inner.next_back();
    if node.is_strict() && !inner.as_str().contains('@') {
        return Err(node.malformed("must be an e-mail address such as name@example.net"));
    }
    Ok(address)
}

/// Normalizes the domain of an address. The local part keeps its spelling.
fn normal_address(address: String) -> String {
    match address.rsplit_once('@') {
        Some((local, domain)) => format!("{local}@{}", normal_name(domain)),
        None => address,
    }
}

/// Returns a boolean as the value of an attribute.
pub(crate) fn flag(value: bool) -> Option<&'static str> {
    Some(if value { "1" } else { "0" })
}

/// Writes as much of a reason as `reasonType` can carry.
pub(crate) fn write_reason(out: &mut Writer, reason: Option<&str>) {
    if let Some(reason) = reason.filter(|reason| !is_blank(reason)) {
        out.fitted_leaf("reason", reason, 1..=32);
    }
}
