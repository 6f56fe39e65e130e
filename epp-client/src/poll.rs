//! The queue of messages that a registry keeps for each registrar.

use serde::{Deserialize, Serialize};

use crate::change::Change;
use crate::client::{Body, Payload};
use crate::eligibility::{Validation, Verification};
use crate::launch::Report;
use crate::mapping::{CONTACT, DOMAIN, EMAIL, HOST};
use crate::remains::Remains;
use crate::sections::Sections;
use crate::server::Action;
use crate::xml::{Encode, Fault, Node, SOME, Writer};
use crate::{
    Command, PendingResult, ResultCode, balance, contact, dnslu, domain, email, host, namespace,
    protection, watch,
};

/// Asks for the oldest message. The data is `None` when the queue is empty; the message's id and
/// text are in [`Response::message_queue`](crate::Response::message_queue).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request;

record! {
    /// Removes a message from the queue.
    pub struct Acknowledge {
        /// The id of the message.
        pub message_id: String,
    }
}

/// The data of a message.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Message {
    /// Nothing but the text.
    #[default]
    Text,
    /// A domain's transfer began or ended.
    DomainTransfer(domain::TransferData),
    /// A contact's transfer began or ended.
    ContactTransfer(contact::TransferData),
    /// A domain, and what the registry did to it.
    DomainInfo(Box<domain::InfoData>, Option<Change>),
    /// An auction has moved.
    Auction(Box<crate::auction::State>),
    /// A host, and what the registry did to it.
    HostInfo(Box<host::InfoData>, Option<Change>),
    /// A contact, and what the registry did to it.
    ContactInfo(Box<contact::InfoData>, Option<Change>),
    /// A pending command on a domain ended.
    DomainPending(PendingResult),
    /// A pending command on a host ended.
    HostPending(PendingResult),
    /// A pending command on a contact ended.
    ContactPending(PendingResult),
    /// Data that this crate cannot read, with the whole frame, or with the beginning of one that
    /// is too long or not well-formed. A server writes it as text only.
    Unknown(String),
    /// The registrar's account runs low.
    LowBalance(balance::Warning),
    /// A registrant's verification changed.
    Verification(Verification),
    /// A domain's deferred validation was decided.
    Validation(Validation),
    /// An address's transfer began or ended.
    EmailTransfer(email::TransferData),
    /// An address, and what the registry did to it.
    EmailInfo(Box<email::InfoData>, Option<Change>),
    /// A watch, and what the registry did to it.
    WatchInfo(Box<watch::InfoData>, Option<Change>),
    /// A protection, and what the registry did to it.
    ProtectionInfo(Box<protection::InfoData>, Option<Change>),
    /// A message in the dialect of `.lu`.
    DnsLu(dnslu::Notice),
    /// A pending command on an address ended.
    EmailPending(PendingResult),
    /// An application for a domain has a new state.
    Application(Report),
}

impl Command for Request {
    type Data = Option<Message>;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for Request {
    fn write(&self, out: &mut Writer) {
        out.leaf_with("poll", &[("op", Some("req"))], "");
    }
}

impl Command for Acknowledge {
    type Data = ();
}

impl Encode for Acknowledge {
    fn write(&self, out: &mut Writer) {
        out.leaf_with(
            "poll",
            &[("op", Some("ack")), ("msgID", Some(&self.message_id))],
            "",
        );
    }
}

pub(crate) fn read_command(node: Node) -> Result<Action, Fault> {
    let operation = node.required_attribute("op")?;
    match &*operation.collapsed_text() {
        "req" => {
            // The schema allows an id in a request, where it means nothing.
            node.attribute("msgID");
            Ok(Request.into())
        }
        "ack" => Ok(Acknowledge {
            message_id: node.required_attribute("msgID")?.token(SOME)?,
        }
        .into()),
        _ => Err(operation.malformed("must be req or ack")),
    }
}

impl Payload for Option<Message> {
    /// Reads the message and never fails, so that no message can jam the queue.
    fn read(body: Body) -> Result<Self, Fault> {
        let is_bare = body.response.child("msgQ").is_none() && body.code == ResultCode::SUCCESS;
        if body.code == ResultCode::NO_MESSAGES || is_bare {
            return Ok(None);
        }
        let message = Message::read(body).ok().flatten();
        let message = message.filter(|message| !is_garbled(message, body));
        Ok(Some(message.unwrap_or_else(|| {
            Message::Unknown(body.frame.text.to_string())
        })))
    }

    fn salvage(remains: &Remains) -> Option<Self> {
        let is_empty = remains.summary.code == ResultCode::NO_MESSAGES;
        Some((!is_empty).then(|| Message::Unknown(remains.excerpt())))
    }
}

impl Message {
    /// Returns `None` if the data is of an unknown kind.
    fn read(body: Body) -> Result<Option<Self>, Fault> {
        if let Some(notice) = dnslu::Notice::read(body)? {
            return Ok(Some(Self::DnsLu(notice)));
        }
        let is_object = |data: &Node| namespace::OBJECTS.contains(&data.namespace());
        let Some(data) = body.contents("resData").find(is_object) else {
            let mut foreign = body.contents("resData").chain(body.contents("extension"));
            return Ok(foreign.next().is_none().then_some(Self::Text));
        };
        if let Some(report) = Report::read(body, data)? {
            return Ok(Some(Self::Application(report)));
        }
        let change = body.extension(namespace::CHANGE_POLL, "changeData");
        let change = change
            .map(|change| Change::read(change, body.queued()))
            .transpose()?;
        Ok(Some(match (data.namespace(), data.name()) {
            (namespace::DOMAIN, "trnData") => Self::DomainTransfer(Payload::read(body)?),
            (namespace::CONTACT, "trnData") => Self::ContactTransfer(Payload::read(body)?),
            (namespace::DOMAIN, "infData") => Self::DomainInfo(boxed(body)?, change),
            (namespace::EPPGATE, "auctionData") => Self::Auction(boxed(body)?),
            (namespace::HOST, "infData") => Self::HostInfo(boxed(body)?, change),
            (namespace::CONTACT, "infData") => Self::ContactInfo(boxed(body)?, change),
            (namespace::DOMAIN, "panData") => Self::DomainPending(DOMAIN.read_pending(body)?),
            (namespace::HOST, "panData") => Self::HostPending(HOST.read_pending(body)?),
            (namespace::CONTACT, "panData") => Self::ContactPending(CONTACT.read_pending(body)?),
            (namespace::LOW_BALANCE, "pollData") => Self::LowBalance(balance::Warning::read(data)?),
            (namespace::EPPGATE, "verificationData") => Self::Verification(Payload::read(body)?),
            (namespace::EPPGATE, "validationData") => Self::Validation(Payload::read(body)?),
            (namespace::EMAIL, "trnData") => Self::EmailTransfer(Payload::read(body)?),
            (namespace::EMAIL, "panData") => Self::EmailPending(EMAIL.read_pending(body)?),
            (namespace::EMAIL, "infData") => Self::EmailInfo(boxed(body)?, change),
            (namespace::WATCH, "infData") => Self::WatchInfo(boxed(body)?, change),
            (namespace::PROTECTION, "infData") => Self::ProtectionInfo(boxed(body)?, change),
            _ => return Ok(None),
        }))
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        match self {
            Self::Text | Self::Unknown(_) | Self::DnsLu(_) => {}
            Self::DomainTransfer(data) => data.write(sections),
            Self::ContactTransfer(data) => data.write(sections),
            Self::DomainInfo(data, _) => data.write(sections),
            Self::Auction(data) => data.write(sections),
            Self::HostInfo(data, _) => data.write(sections),
            Self::ContactInfo(data, _) => data.write(sections),
            Self::LowBalance(warning) => warning.write(sections),
            Self::Verification(data) => data.write(sections),
            Self::Validation(data) => data.write(sections),
            Self::EmailTransfer(data) => data.write(sections),
            Self::EmailInfo(data, _) => data.write(sections),
            Self::WatchInfo(data, _) => data.write(sections),
            Self::ProtectionInfo(data, _) => data.write(sections),
            Self::EmailPending(result) => EMAIL.write_pending(sections, result),
            Self::DomainPending(result) => DOMAIN.write_pending(sections, result),
            Self::Application(report) => report.write(sections),
            Self::HostPending(result) => HOST.write_pending(sections, result),
            Self::ContactPending(result) => CONTACT.write_pending(sections, result),
        }
        if let Self::DomainInfo(_, Some(change))
        | Self::EmailInfo(_, Some(change))
        | Self::WatchInfo(_, Some(change))
        | Self::ProtectionInfo(_, Some(change))
        | Self::HostInfo(_, Some(change))
        | Self::ContactInfo(_, Some(change)) = self
        {
            change.write(sections);
        }
    }
}

/// Returns whether stray bytes have hit what a message cannot do without: its only text, or its
/// object's name.
fn is_garbled(message: &Message, body: Body) -> bool {
    let mut parts = body.contents("resData").flat_map(Node::elements);
    let is_hit =
        |part: Node| matches!(part.name(), "name" | "id") && part.collapsed_text().contains("\\x");
    body.frame.has_stray_bytes && (*message == Message::Text || parts.any(is_hit))
}

fn boxed<D: Payload>(body: Body) -> Result<Box<D>, Fault> {
    D::read(body).map(Box::new)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::change::Case;
    use crate::server::Services;
    use crate::testing::{Random, commands_survive, for_many, response, write};
    use crate::{MessageQueue, Response, decode};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Acknowledge {
            message_id: random.name(),
        });
    }

    #[test]
    fn a_request_survives() {
        commands_survive(|_| Request);
    }

    #[test]
    fn any_message_survives_whatever_the_session_logged_in_with() {
        for_many(|random| {
            let answer = Response {
                code: ResultCode::ACKNOWLEDGE_TO_DEQUEUE,
                data: Some(message(random)),
                client_transaction_id: None,
                server_transaction_id: random.id(),
                message_queue: Some(random.message_queue()),
            };
            let narrow = write(answer.clone(), &Services::default());
            assert!(
                !narrow.contains("<resData") && !narrow.contains("<extension"),
                "{narrow}"
            );
            let whole = write(answer.clone(), &Services::all());
            assert!(!whole.contains("<extValue"), "{whole}");
            for xml in [narrow, whole] {
                assert_eq!(
                    decode::<Request>(xml.as_bytes()).as_ref(),
                    Ok(&answer),
                    "{xml}"
                );
            }
        });
    }

    #[test]
    fn an_empty_queue_has_no_message() {
        assert_eq!(decode::<Request>(&response(1300, "")).unwrap().data, None);
    }

    #[test]
    fn what_cannot_be_read_is_kept_whole_with_its_id() {
        let queue = "<msgQ id='ab-007'><qDate>soon</qDate><msg>Low <b>funds</b></msg></msgQ>";
        for data in [
            "<resData><x:balance xmlns:x='urn:example:x'/></resData>",
            "<resData><d:trnData><d:name>a.example</d:name></d:trnData></resData>",
            "<extension><x:note/></extension>",
        ] {
            let xml = response(1301, &format!("{queue}{data}"));
            let answer = decode::<Request>(&xml).unwrap();
            assert_eq!(
                answer.data,
                Some(Message::Unknown(String::from_utf8(xml).unwrap()))
            );
            let MessageQueue { id, text, .. } = answer.message_queue.unwrap();
            assert_eq!((&*id, text.as_deref()), ("ab-007", Some("Low funds")));
        }
    }

    fn message(random: &mut Random) -> Message {
        match random.draw(0..14) {
            0 => Message::Text,
            1 => Message::DomainTransfer(random.domain_transfer()),
            2 => Message::ContactTransfer(random.contact_transfer()),
            3 => Message::DomainInfo(random.domain().into(), random.maybe(change)),
            4 => Message::HostInfo(random.host().into(), random.maybe(change)),
            5 => Message::ContactInfo(random.contact().into(), random.maybe(change)),
            6 => Message::DomainPending(pending(random)),
            7 => Message::HostPending(pending(random)),
            8 => Message::EmailTransfer(random.email_transfer()),
            9 => Message::EmailPending(PendingResult {
                name: random.email(),
                ..pending(random)
            }),
            10 => Message::EmailInfo(Box::new(bare(random).into()), random.maybe(change)),
            11 => Message::WatchInfo(Box::new(bare(random).into()), random.maybe(change)),
            12 => Message::ProtectionInfo(Box::new(bare(random).into()), random.maybe(change)),
            _ => Message::ContactPending(pending(random)),
        }
    }

    /// What every object with a term can carry.
    fn bare(random: &mut Random) -> domain::InfoData {
        let name = random.email();
        let statuses = Vec::new();
        let contacts = Vec::new();
        domain::InfoData {
            name,
            statuses,
            contacts,
            ..random.domain()
        }
    }

    fn pending(random: &mut Random) -> PendingResult {
        PendingResult {
            name: random.dns_name(),
            approved: random.flag(),
            client_transaction_id: random.maybe(Random::id),
            server_transaction_id: random.id(),
            decided: random.time(),
        }
    }

    fn change(random: &mut Random) -> Change {
        Change {
            operation: random.keyword(),
            sub_operation: random.maybe(Random::id),
            state: random.keyword(),
            time: random.time(),
            server_transaction_id: random.id(),
            who: random.name(),
            case: random.maybe(|random| Case {
                kind: random.keyword(),
                name: random.maybe(Random::id),
                id: random.id(),
            }),
            reason: random.maybe(Random::id),
        }
    }
}
