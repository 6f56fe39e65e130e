//! Outgoing mail: its stored queue, and the sending of it.

mod compose;
mod mail_sender;
pub mod outbox;
pub mod public_url;

use serde::{Deserialize, Serialize};

pub use self::mail_sender::{MailConfig, MailSender};

/// The message that a mail answers.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Thread {
    pub subject: String,
    /// The message's id. It has no angle brackets, and nor have the references.
    pub message_id: Option<String>,
    /// Its ancestors, oldest first.
    pub references: Vec<String>,
}

/// A plain-text mail to one address.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Mail {
    pub to: String,
    pub subject: String,
    pub body: String,
    pub thread: Option<Thread>,
}

impl Thread {
    /// Returns the subject of an answer to this message.
    pub fn reply_subject(&self) -> String {
        match self.subject.trim() {
            "" => "Re: your request".into(),
            subject if subject.to_lowercase().starts_with("re:") => subject.into(),
            subject => format!("Re: {subject}"),
        }
    }
}
