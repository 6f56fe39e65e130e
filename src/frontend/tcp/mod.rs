//! The TCP front end: payloads in and responses out, each ended by a `.` line.

mod framing;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::io;

use eppgate_payload_spec::{Refusal, decode};
use futures_util::FutureExt;
use futures_util::future::{self, BoxFuture};
use tokio::io::{AsyncRead, AsyncWrite, AsyncWriteExt, BufWriter};
use tokio::net::TcpListener;
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

use self::framing::Payloads;
use super::connection::Socket;
use super::listener::{self, Context, Transport};
use super::{Setup, refusal_text};
use crate::queue::{Accepted, Stream, Submission};

const TERMINATOR: &str = ".\n";

/// Serves TCP until `stop`, and returns when the commands under way have been answered.
pub async fn serve(listener: TcpListener, setup: Setup, stop: CancellationToken) {
    listener::serve::<Tcp>(listener, setup, stop).await;
}

struct Tcp;

impl Transport for Tcp {
    fn turn_away(refusal: &Refusal) -> String {
        refusal_text(refusal) + TERMINATOR
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let (input, output) = tokio::io::split(socket);
        let (sender, receiver) = mpsc::channel(1);
        // Joined, not raced: a failure on one side must not cancel a submission or an answer.
        let ((), written) = tokio::join!(
            submit_all(input, sender, context),
            answer_all(output, receiver, context.limits.pipelined_commands),
        );
        written
    }
}

type Response = BoxFuture<'static, Option<String>>;

/// What is owed for one request.
struct Answer {
    acknowledge: Option<String>,
    response: Response,
}

impl Answer {
    fn refused(text: String) -> Self {
        Self { acknowledge: None, response: future::ready(Some(text)).boxed() }
    }
}

impl From<Refusal> for Answer {
    fn from(refusal: Refusal) -> Self {
        Self::refused(refusal_text(&refusal))
    }
}

async fn submit_all(
    input: impl AsyncRead + Unpin,
    answers: mpsc::Sender<Answer>,
    context: &Context,
) {
    let stream = Stream::new();
    let mut payloads = Payloads::new(input, context.gateway.payload_limits().payload_bytes);
    // Nothing is read, let alone run, unless there is room for its answer.
    while let Ok(room) = answers.reserve().await {
        let next = tokio::select! {
            biased;
            () = context.stop.cancelled() => return,
            () = answers.closed() => return,
            next = payloads.next(&context.limits) => next,
        };
        match next {
            Ok(Some(bytes)) => room.send(submit(&bytes, &stream, context).await),
            Ok(None) => return,
            // Where the next payload would start is no longer known.
            Err(refusal) => return room.send(refusal.into()),
        }
    }
}

async fn submit(bytes: &[u8], stream: &Stream, context: &Context) -> Answer {
    let text = match decode(bytes, None) {
        Ok(text) => text,
        Err(refusal) => return refusal.into(),
    };
    let submission = Submission {
        text: &text,
        peer: Some(context.peer),
        basic: None,
        certificate: context.certificate.as_deref(),
        stream: Some(stream),
        sender_waits: true,
    };
    match context.gateway.submit(submission).await {
        Ok(Accepted { acknowledge, response }) => {
            Answer { acknowledge: Some(acknowledge), response }
        }
        Err(refused) => Answer::refused(refused.response),
    }
}

/// Writes each acknowledge at once and the responses in request order.
async fn answer_all(
    output: impl AsyncWrite + Unpin,
    mut answers: mpsc::Receiver<Answer>,
    pipelined_commands: usize,
) -> io::Result<()> {
    let mut output = BufWriter::new(output);
    let mut owed = VecDeque::new();
    let mut reading = true;
    // A response after a missing one would be taken for it.
    let mut skipped = false;
    // An empty buffer does not tell, as TLS has one of its own.
    let mut unflushed = false;
    while reading || !owed.is_empty() {
        let has_room = owed.len() < pipelined_commands;
        let text = tokio::select! {
            biased;
            response = first(&mut owed) => {
                skipped |= response.is_none();
                response.filter(|_| !skipped)
            }
            answer = answers.recv(), if reading && has_room => {
                reading = answer.is_some();
                answer.and_then(|Answer { acknowledge, response }| {
                    owed.push_back(response);
                    acknowledge
                })
            }
            // Last, so that all that is ready leaves in one write.
            () = future::ready(()), if unflushed => {
                output.flush().await?;
                unflushed = false;
                None
            }
        };
        if let Some(text) = text {
            output.write_all((text + TERMINATOR).as_bytes()).await?;
            unflushed = true;
        }
    }
    output.flush().await
}

/// Waits for the oldest response and removes it. With none owed, it never ends.
async fn first(owed: &mut VecDeque<Response>) -> Option<String> {
    let Some(oldest) = owed.front_mut() else { return future::pending().await };
    let response = oldest.await;
    owed.pop_front();
    response
}
