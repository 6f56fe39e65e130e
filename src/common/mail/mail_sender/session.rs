//! One SMTP connection to the relay.

use std::fmt::Display;
use std::io;
use std::time::{Duration, Instant};

use base64::prelude::{BASE64_STANDARD, Engine};
use eppgate_epp_client::link::Tls;
use lettre::transport::smtp::commands::{Data, Ehlo, Mail, Quit, Rcpt, Starttls};
use lettre::transport::smtp::extension::{ClientId, MailBodyParameter, MailParameter};
use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::time::timeout;

use super::fault::{Fault, Step};
use super::letter::Letter;
use super::reply::Reply;
use crate::mail::compose::Charset;

/// How long each step of a dialogue may take.
const PATIENCE: Duration = Duration::from_secs(60);
/// How long to wait for what no longer decides a mail's fate.
const COURTESY: Duration = Duration::from_secs(1);
/// A busy session ends after this long, as the relay may be keeping another one waiting.
const LIFETIME: Duration = Duration::from_secs(1);
const PIECE_BYTES: usize = 64 << 10;

pub(super) trait Stream: AsyncRead + AsyncWrite + Unpin + Send + 'static {}

impl<S: AsyncRead + AsyncWrite + Unpin + Send + 'static> Stream for S {}

pub(super) struct Session {
    stream: BufReader<Box<dyn Stream>>,
    /// The reply to EHLO.
    offers: Reply,
    first_mail: Option<Instant>,
    /// Whether the relay waits for a command.
    is_in_step: bool,
}

pub(super) struct Login {
    pub user: String,
    pub password: String,
}

impl Session {
    pub fn new(stream: impl Stream) -> Self {
        let stream: Box<dyn Stream> = Box::new(stream);
        let stream = BufReader::new(stream);
        Self {
            stream,
            offers: Reply::default(),
            first_mail: None,
            is_in_step: false,
        }
    }

    pub async fn await_greeting(&mut self) -> Result<(), Fault> {
        require(Step::Opening, self.hear(Step::Opening).await?, 2)?;
        Ok(())
    }

    pub async fn introduce(&mut self, name: &ClientId) -> Result<(), Fault> {
        match self.ask(Step::Opening, Ehlo::new(name.clone()), 2).await {
            Ok(offers) => self.offers = offers,
            // A relay that does not know EHLO gets HELO (RFC 5321 section 3.2).
            Err(Fault::Refused(_, reply)) if matches!(reply.code(), Some(500 | 502)) => {
                self.ask(Step::Opening, format!("HELO {name}\r\n"), 2)
                    .await?;
            }
            Err(fault) => return Err(fault),
        }
        Ok(())
    }

    pub async fn start_tls(mut self, tls: &Tls) -> Result<Self, Fault> {
        if !self.offers("STARTTLS") {
            return Err(Fault::Unfit(
                "the relay does not offer STARTTLS: turn it on there, or use smtps://",
            ));
        }
        self.ask(Step::StartTls, Starttls, 2).await?;
        // The buffer ends here, so that nothing sent in the clear can count within TLS.
        Ok(Self::new(
            in_time(tls.secure(self.stream.into_inner())).await?,
        ))
    }

    /// Logs in as in RFC 4954, with PLAIN (RFC 4616) or else LOGIN.
    pub async fn log_in(&mut self, Login { user, password }: &Login) -> Result<(), Fault> {
        let encoded = |text: &str| BASE64_STANDARD.encode(text) + "\r\n";
        if self.offers_mechanism("PLAIN") {
            let secret = encoded(&format!("\0{user}\0{password}"));
            self.ask(Step::Login, format!("AUTH PLAIN {secret}"), 2)
                .await?;
        } else if self.offers_mechanism("LOGIN") {
            self.ask(Step::Login, "AUTH LOGIN\r\n", 3).await?;
            self.ask(Step::Login, encoded(user), 3).await?;
            self.ask(Step::Login, encoded(password), 2).await?;
        } else {
            return Err(Fault::Unfit(
                "the relay offers neither AUTH PLAIN nor LOGIN: set `starttls = true` if it wants \
                 TLS first, or remove `user` under [mail]",
            ));
        }
        Ok(())
    }

    /// UTF-8 in a header makes the message one of eight bits (RFC 6531 section 3.1).
    pub fn charset(&self) -> Charset {
        let takes_utf8 = self.offers("SMTPUTF8") && self.offers("8BITMIME");
        if takes_utf8 {
            Charset::Utf8
        } else {
            Charset::Ascii
        }
    }

    pub async fn send(&mut self, Letter { envelope, data }: Letter) -> Result<(), Fault> {
        self.first_mail.get_or_insert_with(Instant::now);
        let mut addresses = envelope.to().iter().chain(envelope.from());
        let parameters = if addresses.all(|address| address.to_string().is_ascii()) {
            Vec::new()
        } else {
            vec![
                MailParameter::SmtpUtfEight,
                MailParameter::Body(MailBodyParameter::EightBitMime),
            ]
        };
        self.ask(
            Step::Sender,
            Mail::new(envelope.from().cloned(), parameters),
            2,
        )
        .await?;
        for recipient in envelope.to() {
            self.ask(Step::Recipient, Rcpt::new(recipient.clone(), Vec::new()), 2)
                .await?;
        }
        self.ask(Step::Data, Data, 3).await?;
        let reply = self.hand_over(data).await;
        require(
            Step::Message,
            reply.map_err(|error| Fault::Broken(Step::Message, error))?,
            2,
        )?;
        Ok(())
    }

    pub fn is_reusable(&self) -> bool {
        self.is_in_step
            && self
                .first_mail
                .is_none_or(|start| start.elapsed() < LIFETIME)
    }

    /// Nothing depends on the reply, so none is awaited.
    pub async fn quit(mut self) {
        if self.is_in_step {
            let leaving = async {
                self.say(Quit.to_string().as_bytes()).await?;
                self.stream.shutdown().await
            };
            let _ = timeout(COURTESY, leaving).await;
        }
    }

    fn offers(&self, keyword: &str) -> bool {
        self.offers.offer(keyword).is_some()
    }

    fn offers_mechanism(&self, name: &str) -> bool {
        self.offers
            .offer("AUTH")
            .into_iter()
            .flatten()
            .any(|word| word.eq_ignore_ascii_case(name))
    }

    /// Sends a command whose reply must have a code that begins with the digit `class`.
    async fn ask(&mut self, step: Step, command: impl Display, class: u16) -> Result<Reply, Fault> {
        let command = command.to_string();
        self.say(command.as_bytes())
            .await
            .map_err(|error| Fault::Broken(step, error))?;
        require(step, self.hear(step).await?, class)
    }

    /// The code alone settles the mail's fate, even if the rest of its reply never comes.
    async fn hand_over(&mut self, data: impl AsyncRead + Unpin) -> io::Result<Reply> {
        let mut data = BufReader::with_capacity(PIECE_BYTES, data);
        while let piece @ [_, ..] = data.fill_buf().await? {
            let length = piece.len();
            self.say(piece).await?;
            data.consume(length);
        }
        let mut reply = Reply::default();
        in_time(reply.read(&mut self.stream, |reply| reply.code().is_some())).await?;
        let _ = timeout(COURTESY, reply.read(&mut self.stream, Reply::is_complete)).await;
        self.is_in_step = reply.is_complete();
        Ok(reply)
    }

    async fn say(&mut self, bytes: &[u8]) -> io::Result<()> {
        // What trails the last reply must not pass for the next.
        let surplus = self.stream.buffer().len();
        self.stream.consume(surplus);
        self.is_in_step = false;
        in_time(self.stream.write_all(bytes)).await?;
        in_time(self.stream.flush()).await
    }

    async fn hear(&mut self, step: Step) -> Result<Reply, Fault> {
        let mut reply = Reply::default();
        let reading = in_time(reply.read(&mut self.stream, Reply::is_complete));
        reading.await.map_err(|error| Fault::Broken(step, error))?;
        self.is_in_step = true;
        Ok(reply)
    }
}

fn require(step: Step, reply: Reply, class: u16) -> Result<Reply, Fault> {
    match reply.code() {
        Some(code) if code / 100 == class => Ok(reply),
        _ => Err(Fault::Refused(step, reply)),
    }
}

pub(super) async fn in_time<T>(work: impl Future<Output = io::Result<T>>) -> io::Result<T> {
    timeout(PATIENCE, work).await?
}
