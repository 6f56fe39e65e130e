//! What the gateway tells its members unasked.

mod account;
pub mod alert_list;
pub mod alerts;
pub mod changes;
mod compose;
mod courier;
pub mod messages;
pub mod outbox;

use serde::{Deserialize, Serialize};

pub use self::account::{account_fields, post_and_warn};
pub use self::courier::{Courier, MailConfig};

/// The message that a mail answers.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Thread {
    pub subject: String,
    /// Without angle brackets, as are the references.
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
    /// The subject of an answer to this message.
    pub fn reply_subject(&self) -> String {
        match self.subject.trim() {
            "" => "Re: your request".into(),
            subject if subject.to_lowercase().starts_with("re:") => subject.into(),
            subject => format!("Re: {subject}"),
        }
    }
}
