//! Mail to the gateway, and the mail that it writes to its outbox.

use std::{fmt, fs};

use mailparse::MailHeaderMap;

use super::process::Finished;
use super::{Gateway, Member, Response, files_of_type, fresh, member_inquire, wait_for};

/// A message to the gateway.
#[derive(Clone)]
pub struct Mail {
    pub(super) envelope_sender: String,
    message_id: String,
    headers: Vec<(String, String)>,
    body: String,
}

impl Mail {
    /// Writes a plain UTF-8 message with a Message-ID of its own.
    pub fn new(from: &str, body: impl ToString) -> Self {
        let message_id = format!("<{}@client.example>", fresh("mail"));
        let body = body.to_string();
        Self {
            envelope_sender: from.to_owned(),
            message_id,
            headers: Vec::new(),
            body,
        }
        .header("From", from)
        .header("To", "anyone@gateway.example")
        .header("Subject", "Orders")
        .header("MIME-Version", "1.0")
        .header("Content-Type", "text/plain; charset=utf-8")
    }

    /// Sets a header, in place of any value that it had.
    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.retain(|(present, _)| present != name);
        self.headers.push((name.to_owned(), value.to_owned()));
        self
    }

    /// Gives the mail the empty envelope sender that marks a bounce.
    pub fn bounced(self) -> Self {
        Self {
            envelope_sender: String::new(),
            ..self
        }
    }
}

impl fmt::Display for Mail {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (name, value) in &self.headers {
            write!(formatter, "{name}: {value}\r\n")?;
        }
        write!(formatter, "Message-ID: {}\r\n\r\n", self.message_id)?;
        for line in self.body.lines() {
            write!(formatter, "{line}\r\n")?;
        }
        Ok(())
    }
}

/// A message from the gateway.
#[derive(Debug)]
pub struct SentMail {
    pub to: String,
    in_reply_to: Option<String>,
    pub body: String,
}

impl SentMail {
    fn parse(bytes: &[u8]) -> Self {
        let message = mailparse::parse_mail(bytes).unwrap();
        Self {
            to: message.headers.get_first_value("To").unwrap(),
            in_reply_to: message.headers.get_first_value("In-Reply-To"),
            body: message.get_body().unwrap(),
        }
    }

    fn answers(&self, mail: &Mail) -> bool {
        self.in_reply_to.as_ref() == Some(&mail.message_id)
    }

    pub fn payloads(&self) -> Vec<Response> {
        Response::read_all(&self.body, ".")
    }
}

impl Gateway {
    /// Hands a mail to `eppgate deliver`.
    pub fn deliver(&self, mail: &Mail) -> Finished {
        self.run_with_input(&["deliver"], mail.to_string())
    }

    /// Returns all mail that has been sent so far.
    pub fn outbox(&self) -> Vec<SentMail> {
        let files = files_of_type(&self.data().join("outbox"), "eml");
        files
            .iter()
            .map(|file| SentMail::parse(&fs::read(file).unwrap()))
            .collect()
    }

    /// Returns all mail that was due by now. To show that no more is on its way, `member` sends a
    /// mail, whose replies are awaited and left out.
    pub fn outbox_once_idle(&self, member: &Member<'_>) -> Vec<SentMail> {
        let probe = member.mail([member_inquire()]);
        self.correspond(&probe);
        self.outbox()
            .into_iter()
            .filter(|sent| !sent.answers(&probe))
            .collect()
    }

    /// Waits for the two mails that are threaded under `mail`: acknowledges, then responses.
    #[track_caller]
    pub fn replies(&self, mail: &Mail) -> [SentMail; 2] {
        let mut replies = wait_for("two replies by mail", || {
            let mut sent = self.outbox();
            sent.retain(|reply| reply.answers(mail));
            (sent.len() >= 2).then_some(sent)
        });
        replies.sort_by_key(|reply| !reply.payloads().iter().any(Response::is_acknowledge));
        replies.try_into().expect("more than two replies")
    }

    /// Returns the payloads of the second of the [`Self::replies`].
    #[track_caller]
    pub fn responses_to(&self, mail: &Mail) -> Vec<Response> {
        let [_, responses] = self.replies(mail);
        responses.payloads()
    }

    /// Sends `mail` by SMTP and returns the payloads of both replies.
    #[track_caller]
    pub fn correspond(&self, mail: &Mail) -> Vec<Response> {
        self.smtp(mail).assert_code(250);
        self.replies(mail)
            .iter()
            .flat_map(SentMail::payloads)
            .collect()
    }
}
