//! Moves a domain to another registrar.

use jiff::{SignedDuration, Timestamp};

use crate::client::{Body, Payload};
use crate::mapping::{DOMAIN, Mapping};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, Period, TransferOperation, TransferStatus, fee};

/// How long most registries wait for the sponsor's answer.
const USUAL_WAIT: SignedDuration = SignedDuration::from_hours(5 * 24);

record! {
    /// Starts, ends or asks about a domain's transfer.
    pub struct Transfer {
        /// What to do.
        pub operation: TransferOperation,
        /// The name of the domain.
        pub name: String,
        /// The renewal that comes with a request.
        pub period: Option<Period>,
        /// The secret of the domain.
        pub auth_info: Option<AuthInfo>,
        /// The fee agreed to, in a request.
        pub fee: Option<fee::Price>,
    }
}

record! {
    /// The answer to [`Transfer`].
    pub struct TransferData {
        /// The name of the domain.
        pub name: String,
        /// The state of the transfer.
        pub status: TransferStatus,
        /// The registrar that asked for it; empty if the answer does not say.
        pub requester: String,
        /// When it asked; else when the message was queued, or else the Unix epoch.
        pub requested: Timestamp,
        /// The registrar that has to act, or that acted; empty if the answer does not say.
        pub actor: String,
        /// By when it has to act, or when it did. If the answer does not say: five days after a
        /// pending request; for an ended one, when the message was queued, or else the Unix epoch.
        pub action_time: Timestamp,
        /// When the domain expires after the transfer.
        pub expires: Option<Timestamp>,
    }
}

impl Command for Transfer {
    type Data = TransferData;

    fn is_read(&self) -> bool {
        self.operation == TransferOperation::Query
    }
}

impl Encode for Transfer {
    fn write(&self, out: &mut Writer) {
        self.write_as(&DOMAIN, out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        if let Some(fee) = &self.fee {
            fee.write_agreed(out, "transfer");
        }
    }
}

impl Transfer {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let command = Self::read_as(&DOMAIN, node)?;
        Ok(Self {
            fee: fee::Price::read_agreed(node, "transfer")?,
            ..command
        })
    }

    pub(crate) fn write_as(&self, mapping: &Mapping, out: &mut Writer) {
        mapping.transfer_command(out, self.operation, |out| {
            out.leaf("name", &self.name);
            Period::write_optional(out, self.period);
            AuthInfo::write_optional(out, &self.auth_info);
        });
    }

    pub(crate) fn read_as(mapping: &Mapping, node: Node) -> Result<Self, Fault> {
        Ok(Self {
            operation: TransferOperation::read(node)?,
            name: mapping.read_key(node)?,
            period: Period::read_optional(node)?,
            auth_info: AuthInfo::read_optional(node)?,
            fee: None,
        })
    }
}

impl Payload for TransferData {
    fn read(body: Body) -> Result<Self, Fault> {
        Self::read_as(&DOMAIN, body)
    }
}

// A contact's transfer has the same elements, but for the expiry.
impl TransferData {
    pub(crate) fn read_as(mapping: &Mapping, body: Body) -> Result<Self, Fault> {
        let node = body.data(mapping.namespace, "trnData")?;
        let status = node.required("trStatus")?.keyword()?;
        let requested = node.readable_time("reDate").or(body.queued());
        let likely_action_time = match status {
            TransferStatus::Pending => requested.and_then(|time| time.checked_add(USUAL_WAIT).ok()),
            _ => body.queued(),
        };
        Ok(Self {
            name: mapping.read_key(node)?,
            status,
            requester: node.optional_token("reID").unwrap_or_default(),
            requested: requested.unwrap_or_default(),
            actor: node.optional_token("acID").unwrap_or_default(),
            action_time: node
                .readable_time("acDate")
                .or(likely_action_time)
                .unwrap_or_default(),
            expires: node.optional_time("exDate")?,
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        self.write_as(&DOMAIN, sections);
    }

    pub(crate) fn write_as(&self, mapping: &Mapping, sections: &mut Sections) {
        sections.data(mapping.namespace, "trnData", |out| {
            out.leaf(mapping.key, &self.name);
            out.leaf("trStatus", self.status);
            out.leaf("reID", &self.requester);
            out.leaf("reDate", self.requested);
            out.leaf("acID", &self.actor);
            out.leaf("acDate", self.action_time);
            out.leaves("exDate", self.expires);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive, read_data};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Transfer {
            operation: random.keyword(),
            name: random.name(),
            period: random.period(),
            auth_info: random.maybe(Random::auth_info),
            fee: random.maybe(Random::price),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Transfer>(Random::domain_transfer);
    }

    #[test]
    fn only_the_name_and_the_state_are_needed() {
        let read = |more: &str| {
            read_data::<Transfer>(&format!(
                "<d:trnData><d:name>A.example.</d:name>{more}</d:trnData>"
            ))
        };
        let bare = TransferData {
            name: "a.example".into(),
            ..TransferData::default()
        };
        assert_eq!(
            read("<d:trStatus>Pending</d:trStatus><d:acDate>soon</d:acDate>"),
            bare
        );
        for (status, time) in [
            ("pending", "2030-01-06T00:00:00Z"),
            ("serverApproved", "1970-01-01T00:00:00Z"),
        ] {
            let data = read(&format!(
                "<d:trStatus>{status}</d:trStatus><d:reDate>2030-01-01</d:reDate>"
            ));
            assert_eq!(data.action_time.to_string(), time);
        }
    }
}
