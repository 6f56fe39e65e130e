//! The SMTP front end (RFC 5321). It takes mail for any recipient and never relays.

mod data;
mod dialogue;
#[cfg(test)]
mod tests;

use std::io;

use common::tls::Certificate;
use eppgate_payload_spec::Refusal;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::time::timeout;
use tokio_util::sync::CancellationToken;

use self::data::Data;
use self::dialogue::{Dialogue, Step, Tls, reply};
use super::mail::{self, Delivery};
use crate::net::connection::Socket;
use crate::net::listener::{Context, Setup, Transport};
use crate::net::refusals::too_slow;
use crate::net::{handshake, listener};

/// RFC 5321 section 4.5.3.1.4 asks for 512, and extensions add to that.
const COMMAND_BYTES: u64 = 2048;

/// Serves SMTP until `stop`, and returns when the messages under way have been answered.
pub async fn serve(listener: TcpListener, setup: Setup, stop: CancellationToken) {
    listener::serve::<Smtp>(listener, setup, stop).await;
}

struct Smtp;

impl Transport for Smtp {
    const STARTS_PLAIN: bool = true;

    fn turn_away(refusal: &Refusal) -> String {
        reply(421, "4.3.2", refusal)
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let offer = if context.tls.is_some() {
            Tls::Offered
        } else {
            Tls::Absent
        };
        let starts_tls = Session::new(&mut *socket, dialogue::GREETING, offer, context)
            .run()
            .await?;
        let Some(tls) = context.tls.as_ref().filter(|_| starts_tls) else {
            return Ok(());
        };
        // The future is boxed, so that a plain connection does not carry its memory.
        Box::pin(converse_securely(socket, tls, context)).await
    }
}

async fn converse_securely(
    socket: &mut impl Socket,
    tls: &Certificate,
    context: &Context,
) -> io::Result<()> {
    let patience = context.limits.handshake_timeout;
    let handshake = Box::pin(handshake::accept(
        &mut *socket,
        tls,
        patience,
        &context.stop,
    ));
    if let Some(mut stream) = handshake.await? {
        let session = Box::pin(Session::new(&mut stream, "", Tls::Active, context).run());
        let outcome = context.slot.unless_dismissed(session).await;
        if outcome.transpose()?.is_none() {
            listener::bid_farewell::<Smtp>(&mut stream, &context.slot).await?;
        }
        return stream.shutdown().await;
    }
    let refusal = reply(421, "4.7.0", "a TLS handshake must follow STARTTLS");
    socket.write_all(refusal.as_bytes()).await
}

struct Session<'a, S> {
    socket: BufReader<S>,
    /// The replies that are held back, so that pipelined commands are answered in one piece (RFC
    /// 2920).
    replies: String,
    dialogue: Dialogue,
    context: &'a Context,
}

impl<'a, S: Socket> Session<'a, S> {
    fn new(socket: S, greeting: &str, tls: Tls, context: &'a Context) -> Self {
        let dialogue = Dialogue::new(context.limits.mail_bytes, tls);
        Self {
            socket: BufReader::new(socket),
            replies: greeting.into(),
            dialogue,
            context,
        }
    }

    /// Runs the session, and returns true if TLS is to start. All that the session knew or had read
    /// ahead ends with it, so no plain text can pass for encrypted (RFC 3207 section 4.2).
    async fn run(mut self) -> io::Result<bool> {
        let mut step = self.next_command().await?;
        let (last_words, starts_tls) = loop {
            step = match step {
                Step::Reply(text) => {
                    self.replies.push_str(&text);
                    self.next_command().await?
                }
                Step::Receive { sender } => Box::pin(self.receive(&sender)).await?,
                Step::StartTls => break (reply(220, "2.0.0", "start the handshake"), true),
                Step::Close(text) => break (text, false),
            };
        };
        self.replies.push_str(&last_words);
        self.flush().await?;
        Ok(starts_tls)
    }

    /// Writes the replies. All that was received so far has been dealt with by then.
    async fn flush(&mut self) -> io::Result<()> {
        self.context.slot.end_request();
        self.socket
            .write_all(std::mem::take(&mut self.replies).as_bytes())
            .await?;
        self.socket.flush().await
    }

    async fn next_command(&mut self) -> io::Result<Step> {
        if !self.socket.buffer().contains(&b'\n') {
            self.flush().await?;
        }
        let mut line = Vec::new();
        let mut bounded = (&mut self.socket).take(COMMAND_BYTES);
        let read = timeout(
            self.context.limits.idle_timeout,
            bounded.read_until(b'\n', &mut line),
        );
        let length = match self.context.stop.run_until_cancelled(read).await {
            None => return Ok(stopping()),
            Some(Err(_)) => return Ok(Step::Close(reply(421, "4.4.2", "idle for too long"))),
            Some(Ok(length)) => length?,
        };
        if line.ends_with(b"\n") {
            Ok(self.dialogue.step(&String::from_utf8_lossy(&line)))
        } else if length as u64 == COMMAND_BYTES {
            Ok(Step::Close(reply(
                500,
                "5.5.2",
                "the line is too long for a command",
            )))
        } else {
            Err(io::ErrorKind::UnexpectedEof.into())
        }
    }

    async fn receive(&mut self, sender: &str) -> io::Result<Step> {
        self.replies
            .push_str("354 end the message with <CRLF>.<CRLF>\r\n");
        self.flush().await?;
        let Context {
            gateway,
            limits,
            peer,
            slot,
            stop,
            ..
        } = self.context;
        let read = timeout(limits.mail_timeout, self.read_message());
        let data = match stop.run_until_cancelled(read).await {
            None => return Ok(stopping()),
            Some(Ok(data)) => data?,
            Some(Err(_)) => {
                return Ok(Step::Close(reply(
                    421,
                    "4.4.2",
                    too_slow("mail", limits.mail_timeout),
                )));
            }
        };
        let Some(message) = data.into_message() else {
            return Ok(Step::Reply(dialogue::oversize(limits.mail_bytes)));
        };
        slot.begin_work(message.len()).await;
        let delivery =
            mail::receive_from(gateway, limits, message, Some(sender), Some(*peer)).await;
        let text = match delivery {
            Delivery::Accepted => {
                self.dialogue.note_stored_mail();
                reply(250, "2.0.0", "stored; the responses follow by mail")
            }
            Delivery::Dropped => reply(250, "2.0.0", "ignored as a bounce or an automatic reply"),
            Delivery::Refused(refusal) => reply(550, "5.7.1", refusal.to_string()),
            Delivery::TryLater(reason) => reply(451, "4.3.0", reason),
        };
        // The reply is written at once: the sender must learn of it even if a later command breaks
        // the link.
        self.replies.push_str(&text);
        let unsent = slot.sending(text.len());
        self.flush().await?;
        drop(unsent);
        self.next_command().await
    }

    async fn read_message(&mut self) -> io::Result<Data> {
        let mut data = Data::new(self.context.limits.mail_bytes);
        while !data.is_complete() {
            let bytes = self.socket.fill_buf().await?;
            if bytes.is_empty() {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            let used = data.feed(bytes);
            self.socket.consume(used);
            if data.is_oversize() {
                self.context.slot.end_request();
            }
        }
        Ok(data)
    }
}

fn stopping() -> Step {
    Step::Close(reply(
        421,
        "4.3.2",
        "the server is stopping: try again shortly",
    ))
}
