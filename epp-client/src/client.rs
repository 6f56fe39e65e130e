//! The client's side: commands are written, responses are read.

use jiff::Timestamp;

use crate::remains::Remains;
use crate::xml::{Decoded, Document, Encode, Fault, Node, Writer};
use crate::{Identity, MessageQueue, Refusal, Response, ResultCode, dnslu};

/// An EPP command. Only this crate implements it.
pub trait Command: Encode {
    /// What a successful answer carries; `()` if nothing.
    type Data: Payload;

    /// Returns whether the command changes nothing, and so may be sent twice.
    fn is_read(&self) -> bool {
        false
    }

    /// For an info command, returns the repository id and the sponsor in `data`, so that the client
    /// can fill them in. They are empty if the server left them out.
    fn identity<'a>(&self, _data: &'a mut Self::Data) -> Option<Identity<'a>> {
        None
    }
}

/// A command whose answer is read for its result alone. It succeeds even if the server leaves out
/// the data, as some do for a pending create or a renewal.
#[derive(Debug, Clone, Copy)]
pub struct ResultOnly<'a, C>(pub &'a C);

impl<C: Command> Command for ResultOnly<'_, C> {
    type Data = ();

    fn is_read(&self) -> bool {
        self.0.is_read()
    }
}

impl<C: Command> Encode for ResultOnly<'_, C> {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.0.write_extensions(out);
    }

    fn is_dnslu_command(&self) -> bool {
        self.0.is_dnslu_command()
    }
}

/// How the data of a successful response is read.
pub trait Payload: Sized + Send {
    /// Takes the data from `body`.
    fn read(body: Body) -> Result<Self, Fault>;

    /// Returns a stand-in for the data of a frame that cannot be parsed, if the command can do
    /// without the real data.
    fn salvage(_: &Remains) -> Option<Self> {
        None
    }
}

impl Payload for () {
    fn read(_: Body) -> Result<Self, Fault> {
        Ok(())
    }

    fn salvage(_: &Remains) -> Option<Self> {
        Some(())
    }
}

/// Why a response did not give the data that was asked for.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The registry refused the command, which had no effect.
    #[error("the registry refused the command: {0}")]
    Refused(Refusal),
    /// The frame is broken or lacks the data. The command may have taken effect.
    #[error("the registry's answer cannot be read: {0}")]
    Unreadable(String),
}

/// What a session needs to know of any response.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The result code.
    pub code: ResultCode,
    /// The id of the command that is answered; servers may omit it.
    pub client_transaction_id: Option<String>,
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::Unreadable(fault.reason)
    }
}

/// Writes the frame of a command. An empty `client_transaction_id` is left out.
///
/// Values are not checked against the schema: judging them is the registry's job. A character
/// that XML cannot carry becomes U+FFFD.
pub fn encode<C: Command>(command: &C, client_transaction_id: &str) -> String {
    encode_any(command, client_transaction_id)
}

/// Does the work of [`encode`], and is compiled once for all types of command.
fn encode_any(command: &dyn Encode, client_transaction_id: &str) -> String {
    Writer::frame(|out| {
        if command.is_dnslu_command() {
            return dnslu::write_command(out, command, client_transaction_id);
        }
        out.element("command", |out| {
            command.write(out);
            out.unless_empty("extension", |out| command.write_extensions(out));
            if !client_transaction_id.is_empty() {
                out.leaf("clTRID", client_transaction_id);
            }
        });
    })
}

/// Reads the response to a command of type `C`, in the encoding that it declares. Unknown elements
/// and extensions are ignored.
///
/// If the frame is not well-formed but shows its result, that still counts for a refusal, for a
/// command without data and for a poll request.
pub fn decode<C: Command>(frame: &[u8]) -> Result<Response<C::Data>, Error> {
    let frame = Decoded::of(frame);
    let document = match Document::lenient(&frame.text) {
        Ok(document) => document,
        Err(fault) => return Remains::of(&frame.text, fault.reason)?.response(),
    };
    let response = document.epp()?.required("response")?;
    let envelope = read_envelope(response)?;
    let data = C::Data::read(Body {
        response,
        code: envelope.code,
        frame: &frame,
    })?;
    Ok(envelope.with_data(data))
}

/// Reads all of a response but its data, and is compiled once for all types of command.
fn read_envelope(response: Node) -> Result<Response<()>, Error> {
    let Summary {
        code,
        client_transaction_id,
    } = Summary::read(response)?;
    let server_transaction_id = transaction_id(response, "svTRID").unwrap_or_default();
    if !code.is_success() {
        let refusal = Refusal::read(response, code);
        let refusal = Refusal {
            client_transaction_id,
            server_transaction_id,
            ..refusal
        };
        return Err(Error::Refused(refusal));
    }
    let message_queue = response.child("msgQ").map(MessageQueue::read);
    Ok(Response {
        code,
        data: (),
        client_transaction_id,
        server_transaction_id,
        message_queue,
    })
}

/// Reads only the result code and the client's transaction id of any response.
pub fn summarize(frame: &[u8]) -> Result<Summary, Error> {
    let frame = Decoded::of(frame);
    match Document::lenient(&frame.text) {
        Ok(document) => Ok(Summary::read(document.epp()?.required("response")?)?),
        Err(fault) => Ok(Remains::of(&frame.text, fault.reason)?.summary),
    }
}

impl Summary {
    fn read(response: Node) -> Result<Self, Fault> {
        let code = response
            .required("result")?
            .required_attribute("code")?
            .number(1000..=2999)?;
        let client_transaction_id = transaction_id(response, "clTRID");
        Ok(Self {
            code: ResultCode(code),
            client_transaction_id,
        })
    }
}

fn transaction_id(response: Node, name: &str) -> Option<String> {
    response.child("trID")?.optional_token(name)
}

/// A successful response, from which a [`Payload`] takes its parts.
#[derive(Clone, Copy)]
pub struct Body<'a> {
    pub(crate) response: Node<'a>,
    pub(crate) code: ResultCode,
    pub(crate) frame: &'a Decoded<'a>,
}

impl<'a> Body<'a> {
    /// Returns the object data of this name, which the command cannot do without.
    pub(crate) fn data(self, namespace: &str, name: &str) -> Result<Node<'a>, Fault> {
        self.find("resData", namespace, name).ok_or_else(|| {
            Fault::missing(format!(
                "result {} came without <{name}> of {namespace}",
                self.code
            ))
        })
    }

    /// Returns when the poll message in this response was queued. In any other response, `<msgQ>`
    /// is about another message.
    pub(crate) fn queued(self) -> Option<Timestamp> {
        let queue = self.response.child("msgQ");
        queue
            .filter(|_| self.code == ResultCode::ACKNOWLEDGE_TO_DEQUEUE)?
            .readable_time("qDate")
    }

    pub(crate) fn extension(self, namespace: &str, name: &str) -> Option<Node<'a>> {
        self.find("extension", namespace, name)
    }

    fn find(self, section: &str, namespace: &str, name: &str) -> Option<Node<'a>> {
        self.contents(section).find(|node| node.is(namespace, name))
    }

    /// Returns the elements in `section`, then those that the server moved into `<extValue>` for
    /// lack of a login service (RFC 9038).
    pub(crate) fn contents(self, section: &str) -> impl Iterator<Item = Node<'a>> {
        let moved = self
            .response
            .children("result")
            .flat_map(|result| result.children("extValue"))
            .filter_map(|detail| detail.child("value"));
        self.response
            .children(section)
            .chain(moved)
            .flat_map(Node::elements)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::namespace::{DOMAIN, EPP};
    use crate::testing::response;
    use crate::{Availability, domain};

    #[test]
    fn prefixes_mean_nothing() {
        let xml = format!(
            "\u{FEFF}<?xml version='1.0'?>\n<domain:epp xmlns:domain='{EPP}'><domain:response>\
         <domain:result code='1000'/><domain:resData><chkData xmlns='{DOMAIN}'><cd>\
         <domain:name>decoy</domain:name><name avail='true'>a<!-- - -->&#46;<![CDATA[example]]>\
         </name></cd></chkData></domain:resData></domain:response></domain:epp>"
        );
        let expected = Availability {
            name: "a.example".into(),
            available: true,
            reason: None,
        };
        assert_eq!(
            decode::<domain::Check>(xml.as_bytes())
                .unwrap()
                .data
                .results,
            [expected]
        );
    }

    #[test]
    fn a_success_without_its_data_is_unreadable() {
        let xml = response(1000, "<resData><h:chkData/></resData>");
        let answer = decode::<domain::Check>(&xml);
        assert!(matches!(answer, Err(Error::Unreadable(reason)) if reason.contains("<chkData>")));
        let summary = Summary {
            code: ResultCode::SUCCESS,
            client_transaction_id: None,
        };
        assert_eq!(summarize(&xml), Ok(summary));
    }
}
