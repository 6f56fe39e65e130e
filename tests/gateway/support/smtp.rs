//! A client of the SMTP listener.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;

use super::{Gateway, Mail, connect};

/// All lines of an SMTP reply.
#[derive(Debug)]
pub struct SmtpReply(String);

impl SmtpReply {
    #[track_caller]
    pub fn assert_code(&self, code: u16) -> &Self {
        assert!(
            self.0.starts_with(&code.to_string()),
            "expected {code}, not {:?}",
            self.0
        );
        self
    }

    #[track_caller]
    pub fn assert_mentions(&self, text: &str) -> &Self {
        assert!(self.0.contains(text), "{text:?} is not in {:?}", self.0);
        self
    }
}

impl Gateway {
    /// Hands over one mail and returns the reply to its final dot.
    pub fn smtp(&self, mail: &Mail) -> SmtpReply {
        let mut session = Session(BufReader::new(connect(&self.address("smtp"))));
        session.reply().assert_code(220);
        session.say("EHLO client.example").assert_code(250);
        session
            .say(&format!("MAIL FROM:<{}>", mail.envelope_sender))
            .assert_code(250);
        session
            .say("RCPT TO:<anyone@gateway.example>")
            .assert_code(250);
        session.say("DATA").assert_code(354);
        session.say(&(mail.to_string().replace("\n.", "\n..") + "."))
    }
}

struct Session(BufReader<TcpStream>);

impl Session {
    fn say(&mut self, text: &str) -> SmtpReply {
        self.0
            .get_mut()
            .write_all(format!("{text}\r\n").as_bytes())
            .unwrap();
        self.reply()
    }

    fn reply(&mut self) -> SmtpReply {
        let mut text = String::new();
        for line in (&mut self.0).lines().map(Result::unwrap) {
            text += &format!("{line}\n");
            if line.get(3..4) != Some("-") {
                break;
            }
        }
        SmtpReply(text)
    }
}
