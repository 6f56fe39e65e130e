//! SMTP's commands and replies, without I/O.

use std::fmt::Display;

use crate::net::refusals::too_large;

pub(super) const GREETING: &str = "220 eppgate ESMTP ready\r\n";
/// Leaves room for the 100 recipients of RFC 5321 section 4.5.3.1.8.
const COMMANDS_PER_STORED_MAIL: usize = 500;
/// A reply line may have 512 bytes with its codes (RFC 5321 section 4.5.3.1.5).
const REPLY_LINE_BYTES: usize = 480;
const REPLY_LINES: usize = 8;

/// What the session does after a command.
pub(super) enum Step {
    Reply(String),
    /// Read a message. The sender of a bounce is empty.
    Receive {
        sender: String,
    },
    StartTls,
    /// Reply and hang up.
    Close(String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tls {
    Absent,
    Offered,
    Active,
}

pub(super) struct Dialogue {
    limit_bytes: usize,
    tls: Tls,
    greeted: bool,
    envelope: Option<Envelope>,
    commands: usize,
}

struct Envelope {
    sender: String,
    has_recipient: bool,
}

impl Dialogue {
    pub(super) fn new(limit_bytes: usize, tls: Tls) -> Self {
        Self {
            limit_bytes,
            tls,
            greeted: false,
            envelope: None,
            commands: 0,
        }
    }

    /// Only a client that authenticates now and then may keep its connection.
    pub(super) fn note_stored_mail(&mut self) {
        self.commands = 0;
    }

    pub(super) fn step(&mut self, line: &str) -> Step {
        self.commands += 1;
        if self.commands > COMMANDS_PER_STORED_MAIL {
            return Step::Close(reply(
                421,
                "4.7.0",
                "too many commands without a stored mail",
            ));
        }
        let line = line.trim();
        let (verb, argument) = line.split_once(' ').unwrap_or((line, ""));
        Step::Reply(match verb.to_ascii_uppercase().as_str() {
            "HELO" => self.hello("250 eppgate\r\n".into()),
            "EHLO" => self.hello(format!(
                "250-eppgate\r\n250-PIPELINING\r\n250-SIZE {}\r\n250-8BITMIME\r\n\
                 250-SMTPUTF8\r\n{}250 ENHANCEDSTATUSCODES\r\n",
                self.limit_bytes,
                if self.tls == Tls::Offered {
                    "250-STARTTLS\r\n"
                } else {
                    ""
                },
            )),
            "DATA" | "RSET" | "STARTTLS" if !argument.is_empty() => {
                reply(501, "5.5.4", "this command takes no argument")
            }
            "STARTTLS" if self.tls == Tls::Offered => return Step::StartTls,
            "STARTTLS" if self.tls == Tls::Active => reply(503, "5.5.1", "TLS has started already"),
            "MAIL" => self.mail(argument),
            "RCPT" => self.recipient(argument),
            "DATA" => match self.envelope.take_if(|envelope| envelope.has_recipient) {
                Some(Envelope { sender, .. }) => return Step::Receive { sender },
                None => reply(503, "5.5.1", "send MAIL and RCPT first"),
            },
            "RSET" => {
                self.envelope = None;
                reply(250, "2.0.0", "ok")
            }
            "NOOP" => reply(250, "2.0.0", "ok"),
            "VRFY" => reply(252, "2.0.0", "every recipient is the gateway"),
            "QUIT" => return Step::Close(reply(221, "2.0.0", "bye")),
            "AUTH" | "BDAT" | "EXPN" | "HELP" | "STARTTLS" => reply(502, "5.5.1", "not offered"),
            _ => reply(500, "5.5.2", "unknown command: this port speaks SMTP"),
        })
    }

    fn hello(&mut self, answer: String) -> String {
        self.greeted = true;
        self.envelope = None;
        answer
    }

    fn mail(&mut self, argument: &str) -> String {
        if !self.greeted {
            return reply(503, "5.5.1", "send EHLO first");
        }
        if self.envelope.is_some() {
            return reply(503, "5.5.1", "a mail is under way: finish it or send RSET");
        }
        let Some((sender, parameters)) = path(argument, "FROM") else {
            return reply(501, "5.5.4", "write MAIL FROM:<address>");
        };
        if let Some(refusal) = parameters
            .split_whitespace()
            .find_map(|parameter| self.objection(parameter))
        {
            return refusal;
        }
        self.envelope = Some(Envelope {
            sender: sender.into(),
            has_recipient: false,
        });
        reply(250, "2.1.0", "ok")
    }

    fn objection(&self, parameter: &str) -> Option<String> {
        let parameter = parameter.to_ascii_uppercase();
        match parameter.split_once('=').unwrap_or((&parameter, "")) {
            ("SIZE", size) => match size.parse::<u128>() {
                Ok(bytes) => (bytes > self.limit_bytes as u128).then(|| oversize(self.limit_bytes)),
                Err(_) => Some(reply(501, "5.5.4", "SIZE must be a number of bytes")),
            },
            ("BODY", "7BIT" | "8BITMIME") | ("SMTPUTF8", "") => None,
            _ => Some(reply(
                555,
                "5.5.4",
                "MAIL takes only SIZE, BODY=8BITMIME and SMTPUTF8",
            )),
        }
    }

    fn recipient(&mut self, argument: &str) -> String {
        let Some(envelope) = &mut self.envelope else {
            return reply(503, "5.5.1", "send MAIL first");
        };
        let Some((_, parameters)) = path(argument, "TO").filter(|(to, _)| !to.is_empty()) else {
            return reply(501, "5.5.4", "write RCPT TO:<address>");
        };
        if !parameters.is_empty() {
            return reply(555, "5.5.4", "RCPT takes no parameters");
        }
        envelope.has_recipient = true;
        reply(250, "2.1.5", "ok")
    }
}

/// Splits `KEYWORD:<address> parameters`. Scripts often add a blank or leave out the brackets.
fn path<'a>(argument: &'a str, keyword: &str) -> Option<(&'a str, &'a str)> {
    let (found, rest) = argument.split_once(':')?;
    if !found.trim().eq_ignore_ascii_case(keyword) {
        return None;
    }
    let rest = rest.trim_start();
    match rest.strip_prefix('<') {
        Some(bracketed) => bracketed.rsplit_once('>'),
        None if rest.is_empty() => None,
        None => Some(rest.split_once(' ').unwrap_or((rest, ""))),
    }
}

pub(super) fn oversize(limit_bytes: usize) -> String {
    reply(552, "5.3.4", too_large("mail", limit_bytes))
}

/// Returns a reply in printable ASCII, whatever of the sender's own text it quotes.
pub(super) fn reply(code: u16, status: &str, text: impl Display) -> String {
    let printable = |character| {
        if matches!(character, ' '..='~') {
            character as u8
        } else {
            b'?'
        }
    };
    let text: Vec<u8> = text.to_string().chars().map(printable).collect();
    // Without a line, the client would wait for ever.
    let blank = text.is_empty().then_some(&text[..]);
    let mut lines = text
        .chunks(REPLY_LINE_BYTES)
        .take(REPLY_LINES)
        .chain(blank)
        .peekable();
    let mut reply = String::new();
    while let Some(line) = lines.next() {
        let mark = if lines.peek().is_some() { '-' } else { ' ' };
        reply += &format!("{code}{mark}{status} {}\r\n", String::from_utf8_lossy(line));
    }
    reply
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_reply_without_text_still_has_its_line() {
        assert_eq!(super::reply(550, "5.7.1", ""), "550 5.7.1 \r\n");
    }
}
