//! A successful answer, and the parts that every response has.

use jiff::Timestamp;

use crate::xml::{Node, TRANSACTION_ID, Writer, collapse, is_blank};
use crate::{ResultCode, dnslu};

/// A successful answer.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Response<D> {
    /// A code below 2000.
    pub code: ResultCode,
    /// The data that the command asked for.
    pub data: D,
    /// The id that the client gave the command.
    pub client_transaction_id: Option<String>,
    /// The id that the server gave the command.
    pub server_transaction_id: String,
    /// The state of the poll queue, if the server told it.
    pub message_queue: Option<MessageQueue>,
}

record! {
    /// The poll queue and the message at its head.
    pub struct MessageQueue {
        /// How many messages wait.
        pub count: u64,
        /// The id with which the message is acknowledged. It need not be a number.
        pub id: String,
        /// When the message was queued.
        pub queued: Option<Timestamp>,
        /// The message in words.
        pub text: Option<String>,
    }
}

impl Response<()> {
    pub(crate) fn with_data<D>(self, data: D) -> Response<D> {
        Response {
            code: self.code,
            data,
            client_transaction_id: self.client_transaction_id,
            server_transaction_id: self.server_transaction_id,
            message_queue: self.message_queue,
        }
    }
}

impl MessageQueue {
    /// Reads `<msgQ>` and never fails: whatever else is wrong with a message, its id is needed to
    /// acknowledge it.
    pub(crate) fn read(node: Node) -> Self {
        let count = node
            .attribute("count")
            .and_then(|count| count.number(0..=u64::MAX).ok());
        let text = node
            .child("msg")
            .map(|text| collapse(&text.mixed_text()).into_owned());
        Self {
            count: count.unwrap_or_default(),
            id: node.attribute_token("id").unwrap_or_default(),
            queued: node.optional_time("qDate").unwrap_or_default(),
            text,
        }
    }

    /// Writes `<msgQ>`. A `notice` takes the place of the text.
    pub(crate) fn write(&self, out: &mut Writer, notice: Option<&dnslu::Notice>) {
        let count = self.count.to_string();
        let id = if is_blank(&self.id) { "0" } else { &self.id };
        out.element_with(
            "msgQ",
            &[("count", Some(&count)), ("id", Some(id))],
            |out| {
                out.leaves("qDate", self.queued);
                match notice {
                    Some(notice) => out.element("msg", |out| notice.write(out)),
                    None => out.leaves("msg", &self.text),
                }
            },
        );
    }
}

/// Writes both ids. A client's id that the schema does not allow is left out, since a part of it
/// would be another id.
pub(crate) fn write_transaction_ids(out: &mut Writer, client_id: Option<&str>, server_id: &str) {
    let client_id = client_id.map(collapse);
    out.leaves(
        "clTRID",
        client_id.filter(|id| TRANSACTION_ID.contains(&id.chars().count())),
    );
    out.fitted_leaf("svTRID", server_id, TRANSACTION_ID);
}
