//! The SMTP front end (RFC 5321). It takes mail for any recipient and never relays.

mod data;
mod dialogue;
#[cfg(test)]
mod tests;

use std::io;

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::time::timeout;
use tokio_util::sync::CancellationToken;

use self::data::Data;
use self::dialogue::{Dialogue, Step, reply};
use super::connection::Socket;
use super::listener::{self, Context, Transport};
use super::mail::{self, Verdict};
use super::{Limits, too_busy, too_slow};
use crate::queue::Gateway;

/// RFC 5321 section 4.5.3.1.4 asks for 512, and extensions add to that.
const COMMAND_BYTES: u64 = 2048;

/// Serves SMTP until `stop`, and returns when the messages under way have been answered.
pub async fn serve(
    listener: TcpListener,
    gateway: Gateway,
    limits: Limits,
    stop: CancellationToken,
) {
    listener::serve::<Smtp>(listener, gateway, limits, stop).await;
}

struct Smtp;

impl Transport for Smtp {
    fn busy() -> String {
        reply(421, "4.3.2", too_busy())
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let mut session = Session {
            socket: BufReader::new(socket),
            replies: dialogue::GREETING.into(),
            dialogue: Dialogue::new(context.limits.mail_bytes),
            context,
        };
        let mut step = session.next_command().await?;
        loop {
            step = match step {
                Step::Reply(text) => {
                    session.replies.push_str(&text);
                    session.next_command().await?
                }
                Step::Receive { sender } => session.receive(&sender).await?,
                Step::Close(text) => {
                    session.replies.push_str(&text);
                    return session.flush().await;
                }
            };
        }
    }
}

struct Session<'a, S> {
    socket: BufReader<S>,
    /// Not yet written, so that pipelined commands are answered in one piece (RFC 2920).
    replies: String,
    dialogue: Dialogue,
    context: &'a Context,
}

impl<S: Socket> Session<'_, S> {
    async fn flush(&mut self) -> io::Result<()> {
        self.socket.write_all(std::mem::take(&mut self.replies).as_bytes()).await?;
        self.socket.flush().await
    }

    async fn next_command(&mut self) -> io::Result<Step> {
        if !self.socket.buffer().contains(&b'\n') {
            self.flush().await?;
        }
        let mut line = Vec::new();
        let mut bounded = (&mut self.socket).take(COMMAND_BYTES);
        let read = timeout(self.context.limits.idle_timeout, bounded.read_until(b'\n', &mut line));
        let length = match self.context.stop.run_until_cancelled(read).await {
            None => return Ok(stopping()),
            Some(Err(_)) => return Ok(Step::Close(reply(421, "4.4.2", "idle for too long"))),
            Some(Ok(length)) => length?,
        };
        if line.ends_with(b"\n") {
            Ok(self.dialogue.step(&String::from_utf8_lossy(&line)))
        } else if length as u64 == COMMAND_BYTES {
            Ok(Step::Close(reply(500, "5.5.2", "the line is too long for a command")))
        } else {
            Err(io::ErrorKind::UnexpectedEof.into())
        }
    }

    async fn receive(&mut self, sender: &str) -> io::Result<Step> {
        self.replies.push_str("354 end the message with <CRLF>.<CRLF>\r\n");
        self.flush().await?;
        let Context { gateway, limits, peer, stop } = self.context;
        let read = timeout(limits.mail_timeout, self.read_message());
        let data = match stop.run_until_cancelled(read).await {
            None => return Ok(stopping()),
            Some(Ok(data)) => data?,
            Some(Err(_)) => {
                return Ok(Step::Close(reply(421, "4.4.2", too_slow("mail", limits.mail_timeout))));
            }
        };
        let Some(message) = data.into_message() else {
            return Ok(Step::Reply(dialogue::oversize(limits.mail_bytes)));
        };
        let verdict = mail::receive_from(gateway, limits, message, Some(sender), Some(*peer)).await;
        let text = match verdict {
            Verdict::Accepted => {
                self.dialogue.note_stored_mail();
                reply(250, "2.0.0", "stored; the responses follow by mail")
            }
            Verdict::Dropped => reply(250, "2.0.0", "ignored as a bounce or an automatic reply"),
            Verdict::Refused(refusal) => reply(550, "5.7.1", refusal.to_string()),
            Verdict::TryLater(reason) => reply(451, "4.3.0", reason),
        };
        // Written at once: the sender must learn of it even if a later command breaks the link.
        self.replies.push_str(&text);
        self.flush().await?;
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
        }
        Ok(data)
    }
}

fn stopping() -> Step {
    Step::Close(reply(421, "4.3.2", "the server is stopping: try again shortly"))
}
