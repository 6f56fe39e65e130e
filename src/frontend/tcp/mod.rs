//! The TCP front end: payloads in and responses out, each ended by a `.` line.

mod framing;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::io;

use eppgate_payload_spec::{Refusal, decode};
use futures_util::FutureExt;
use futures_util::future::{self, BoxFuture};
use gateway::queue::{Accepted, Stream, Submission};
use tokio::io::{AsyncRead, AsyncWrite, AsyncWriteExt, BufWriter};
use tokio::net::TcpListener;
use tokio::sync::{Mutex, mpsc};
use tokio_util::sync::CancellationToken;

use self::framing::Payloads;
use crate::net::capacity::{Slot, Unsent};
use crate::net::connection::Socket;
use crate::net::listener;
use crate::net::listener::{Context, Setup, Transport};
use crate::net::refusals::refusal_text;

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
        let (answer_sender, answers) = mpsc::channel(1);
        let (text_sender, texts) = mpsc::unbounded_channel();
        let writing = Mutex::new(());
        // These are joined and not raced: a failure on one side must not cancel a submission or an
        // answer.
        let ((), (), written) = tokio::join!(
            biased;
            submit_all(input, answer_sender, &writing, context),
            collect_all(answers, text_sender, &context.slot, context.limits.pipelined_commands),
            write_all(output, texts, &writing),
        );
        written
    }
}

/// An acknowledge or a response, which counts as the connection's memory until it is written.
struct Text {
    text: String,
    _unsent: Unsent,
}

impl Text {
    fn new(text: String, slot: &Slot) -> Self {
        Self {
            _unsent: slot.sending(text.capacity()),
            text,
        }
    }
}

type Response = BoxFuture<'static, Option<Text>>;

/// What is owed for one request.
struct Answer {
    acknowledge: Option<Text>,
    response: Response,
}

impl Answer {
    fn accepted(accepted: Accepted, slot: &Slot) -> Self {
        let Accepted {
            acknowledge,
            response,
        } = accepted;
        let acknowledge = Some(Text::new(acknowledge, slot));
        let awaited = slot.awaiting();
        let slot = slot.clone();
        let response = async move {
            let _awaited = awaited;
            Some(Text::new(response.await?, &slot))
        };
        Self {
            acknowledge,
            response: response.boxed(),
        }
    }

    fn refused(text: String, slot: &Slot) -> Self {
        Self {
            acknowledge: None,
            response: future::ready(Some(Text::new(text, slot))).boxed(),
        }
    }
}

async fn submit_all(
    input: impl AsyncRead + Unpin,
    answers: mpsc::Sender<Answer>,
    writing: &Mutex<()>,
    context: &Context,
) {
    let stream = Stream::new();
    let slot = &context.slot;
    let mut payloads = Payloads::new(input, context.gateway.payload_limits().payload_bytes);
    // Nothing is read, let alone run, unless there is room for its answer and the client reads.
    while let Ok(room) = answers.reserve().await {
        drop(writing.lock().await);
        let next = tokio::select! {
            biased;
            () = context.stop.cancelled() => return,
            () = answers.closed() => return,
            next = payloads.next(&context.limits) => next,
        };
        let is_last = !matches!(next, Ok(Some(_)));
        match next {
            // The future is boxed, so that an idle connection does not carry its memory.
            Ok(Some(bytes)) => room.send(Box::pin(submit(bytes, &stream, context)).await),
            Ok(None) => {}
            // Where the next payload would start is no longer known.
            Err(refusal) => room.send(Answer::refused(refusal_text(&refusal), slot)),
        }
        slot.end_request();
        if is_last {
            return;
        }
    }
}

async fn submit(bytes: Vec<u8>, stream: &Stream, context: &Context) -> Answer {
    let slot = &context.slot;
    // A slow registry must not hold up the memory for parsing, which all senders share.
    stream.ready().await;
    slot.begin_work(bytes.len()).await;
    let text = match decode(&bytes, None) {
        Ok(text) => text,
        Err(refusal) => return Answer::refused(refusal_text(&refusal), slot),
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
        Ok(accepted) => Answer::accepted(accepted, slot),
        Err(refused) => Answer::refused(refused.response, slot),
    }
}

/// Passes on each acknowledge at once and the responses in request order. It does not wait for the
/// client, as responses would then pile up uncounted.
async fn collect_all(
    mut answers: mpsc::Receiver<Answer>,
    texts: mpsc::UnboundedSender<Text>,
    slot: &Slot,
    pipelined_commands: usize,
) {
    let mut owed = VecDeque::new();
    let mut reading = true;
    while reading || !owed.is_empty() {
        let has_room = owed.len() < pipelined_commands && slot.may_pipeline(owed.len());
        let text = tokio::select! {
            biased;
            response = first(&mut owed) => match response {
                Some(text) => Some(text),
                // A response after a missing one would be taken for it.
                None => return acknowledge_rest(answers, &texts).await,
            },
            answer = answers.recv(), if reading && has_room => {
                reading = answer.is_some();
                answer.and_then(|Answer { acknowledge, response }| {
                    owed.push_back(response);
                    acknowledge
                })
            }
            () = texts.closed() => return,
        };
        if text.is_some_and(|text| texts.send(text).is_err()) {
            return;
        }
    }
}

/// Takes no further payloads, but acknowledges one that is being stored.
async fn acknowledge_rest(
    mut answers: mpsc::Receiver<Answer>,
    texts: &mpsc::UnboundedSender<Text>,
) {
    answers.close();
    while let Some(answer) = answers.recv().await {
        if answer
            .acknowledge
            .is_some_and(|text| texts.send(text).is_err())
        {
            return;
        }
    }
}

/// Waits for the oldest response and removes it. With none owed, it never ends.
async fn first(owed: &mut VecDeque<Response>) -> Option<Text> {
    let Some(oldest) = owed.front_mut() else {
        return future::pending().await;
    };
    let response = oldest.await;
    owed.pop_front();
    response
}

/// All that is ready leaves in one write. `writing` is held until the client has taken it.
async fn write_all(
    output: impl AsyncWrite + Unpin,
    mut texts: mpsc::UnboundedReceiver<Text>,
    writing: &Mutex<()>,
) -> io::Result<()> {
    let mut output = BufWriter::new(output);
    while let Some(mut text) = texts.recv().await {
        let _writing = writing.lock().await;
        loop {
            output.write_all(text.text.as_bytes()).await?;
            output.write_all(TERMINATOR.as_bytes()).await?;
            let Ok(next) = texts.try_recv() else { break };
            text = next;
        }
        output.flush().await?;
    }
    Ok(())
}
