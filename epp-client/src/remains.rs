//! What can be made out in a response that is not well-formed, or too long to be kept whole.

use quick_xml::XmlVersion;
use quick_xml::events::attributes::Attributes;

use crate::client::Payload;
use crate::xml::{clip, collapse};
use crate::{Error, MessageQueue, Refusal, Response, ResultCode, Summary};

/// How much of such a frame is kept for people to read.
const KEPT_CHARACTERS: usize = 16_000;
const MESSAGE_CHARACTERS: usize = 1000;

/// The few parts of a response that can be found by their tags alone.
pub struct Remains<'a> {
    text: &'a str,
    /// Why the frame was not parsed.
    damage: String,
    pub(crate) summary: Summary,
}

/// A start tag, and the text that follows it.
struct Tag<'a> {
    /// The element's name, without its prefix.
    name: &'a str,
    attributes: &'a str,
    text: &'a str,
}

impl<'a> Remains<'a> {
    /// Fails unless `text` begins like a response and shows a result code.
    pub(crate) fn of(text: &'a str, damage: String) -> Result<Self, Error> {
        let Some(code) = result_code(text) else {
            return Err(Error::Unreadable(damage));
        };
        let client_transaction_id = transaction_id(text, "clTRID");
        Ok(Self {
            text,
            damage,
            summary: Summary {
                code,
                client_transaction_id,
            },
        })
    }

    pub(crate) fn response<D: Payload>(&self) -> Result<Response<D>, Error> {
        let envelope = self.envelope()?;
        let data = D::salvage(self).ok_or_else(|| Error::Unreadable(self.damage.clone()))?;
        Ok(envelope.with_data(data))
    }

    fn envelope(&self) -> Result<Response<()>, Error> {
        let Summary {
            code,
            client_transaction_id,
        } = self.summary.clone();
        let server_transaction_id = transaction_id(self.text, "svTRID").unwrap_or_default();
        if !code.is_success() {
            let message = message_in(self.text, "result").unwrap_or_else(|| code.message().into());
            return Err(Error::Refused(Refusal {
                code,
                message,
                client_transaction_id,
                server_transaction_id,
                ..Refusal::default()
            }));
        }
        let message_queue = self.message_queue();
        Ok(Response {
            code,
            data: (),
            client_transaction_id,
            server_transaction_id,
            message_queue,
        })
    }

    pub(crate) fn message_queue(&self) -> Option<MessageQueue> {
        let mut tags = tags(self.text).skip_while(|tag| tag.name != "msgQ");
        let queue = tags.next()?;
        let date = tags.next().filter(|tag| tag.name == "qDate");
        Some(MessageQueue {
            count: queue
                .attribute("count")
                .and_then(|count| count.parse().ok())
                .unwrap_or(0),
            id: queue.attribute("id").unwrap_or_default(),
            queued: date.and_then(|date| date.text.trim().parse().ok()),
            text: message_in(self.text, "msgQ"),
        })
    }

    /// Returns the beginning of the frame.
    pub(crate) fn excerpt(&self) -> String {
        clip(self.text, KEPT_CHARACTERS).to_owned()
    }
}

impl Tag<'_> {
    fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = Attributes::new(self.attributes, 0).map_while(Result::ok);
        let found = attributes.find(|attribute| attribute.key.0 == name)?;
        Some(collapse(&found.normalized_value(XmlVersion::Implicit1_0).ok()?).into_owned())
    }
}

fn tags(text: &str) -> impl Iterator<Item = Tag<'_>> {
    text.split('<')
        .skip(1)
        .filter(|piece| piece.starts_with(char::is_alphabetic))
        .filter_map(|piece| {
            let (tag, text) = piece.split_once('>')?;
            let tag = tag.trim_end_matches('/');
            let (name, attributes) = tag.split_once(char::is_whitespace).unwrap_or((tag, ""));
            Some(Tag {
                name: name.rsplit(':').next()?,
                attributes,
                text,
            })
        })
}

fn result_code(text: &str) -> Option<ResultCode> {
    let mut tags = tags(text);
    let mut next = |name: &str| tags.next().filter(|tag| tag.name == name);
    next("epp")?;
    next("response")?;
    let code = next("result")?.attribute("code")?.parse().ok()?;
    (1000..=2999).contains(&code).then_some(ResultCode(code))
}

/// Finds a transaction id. Only an id in `<trID>` counts, since a message's data may quote those of
/// another command.
fn transaction_id(text: &str, name: &str) -> Option<String> {
    let id = tags(text)
        .skip_while(|tag| tag.name != "trID")
        .find(|tag| tag.name == name)?;
    let id = collapse(id.text);
    let id = quick_xml::escape::unescape(&id).ok()?;
    Some(clip(&id, MESSAGE_CHARACTERS).to_owned()).filter(|id| !id.is_empty())
}

/// Returns the text of the `<msg>` with which the element `parent` begins.
fn message_in(text: &str, parent: &str) -> Option<String> {
    let mut within = tags(text).skip_while(|tag| tag.name != parent).take(3);
    let message = collapse(clip(
        within.find(|tag| tag.name == "msg")?.text,
        MESSAGE_CHARACTERS,
    ));
    Some(message.into_owned()).filter(|message| !message.is_empty())
}
