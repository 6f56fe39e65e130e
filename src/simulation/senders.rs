//! The members' side: sends batches, and notes what it is told.

use common::mail::Thread;
use gateway::queue::{Gateway, MailSubmission, Stream, Submission};

use super::mix::Order;
use super::script::{Batch, Delivery};
use super::{ATP, member_id, world};

/// What a member was told about the order with this number.
pub type Heard = (usize, Observation);

#[derive(Debug, PartialEq)]
pub enum Observation {
    Acknowledge,
    /// A refusal that is not the store's failure, and so is certain.
    Refusal,
    /// The order is about to be sent. If no other observation follows, it may or may not have been
    /// stored.
    Sent,
    Response(String),
    /// Any other refusal, or a lost response. It is only noted, since a panic in a sender's task
    /// would fail no test.
    Fault(String),
}

pub fn transaction_id(number: usize) -> String {
    format!("order-{number}")
}

pub fn message_id(batch: &Batch) -> String {
    format!("mail-{}@example.net", batch.orders.start)
}

pub fn payload(batch: &Batch, number: usize, order: &Order, otp: Option<&str>) -> String {
    let password = otp.map_or(format!("atp: {ATP}"), |otp| format!("otp: {otp}"));
    let unique = if batch.is_unique {
        "transaction.unique: true\n"
    } else {
        ""
    };
    format!(
        "{}transaction.{password}\n{unique}{}\n",
        envelope(order.request_type, batch.member, &transaction_id(number)),
        order.fields.trim_end()
    )
}

fn envelope(request_type: &str, member: usize, id: &str) -> String {
    let member = member_id(member);
    format!(
        "request.type: {request_type}\npayload.version: 2.0\nmember.id: {member}\ntransaction.id: {id}\n"
    )
}

/// A password's first check runs on another thread, so it must be over before other tasks start.
pub async fn authenticate_once(gateway: &Gateway, member: usize) {
    let text = format!(
        "{}transaction.atp: {ATP}\n",
        envelope("status", member, "none")
    );
    let accepted = gateway.submit(submission(&text, None)).await;
    accepted
        .map_err(|refused| refused.response)
        .unwrap()
        .response
        .await;
}

fn submission<'a>(text: &'a str, stream: Option<&'a Stream>) -> Submission<'a> {
    Submission {
        text,
        peer: None,
        basic: None,
        certificate: None,
        stream,
        sender_waits: true,
    }
}

pub async fn send(gateway: Gateway, batch: Batch, payloads: Vec<String>) {
    if batch.delivery == Delivery::Mail {
        return send_mail(gateway, batch, payloads).await;
    }
    let stream = (batch.delivery == Delivery::Stream).then(Stream::new);
    for (number, text) in batch.orders.zip(payloads) {
        observe(number, Observation::Sent);
        match gateway.submit(submission(&text, stream.as_ref())).await {
            Ok(accepted) => {
                observe(number, Observation::Acknowledge);
                tokio::spawn(async move {
                    let silence = || Observation::Fault("no response came".into());
                    observe(
                        number,
                        accepted
                            .response
                            .await
                            .map_or_else(silence, Observation::Response),
                    );
                });
            }
            Err(refused) => observe_refusal(number, &refused.code.to_string(), &refused.response),
        }
    }
}

async fn send_mail(gateway: Gateway, batch: Batch, payloads: Vec<String>) {
    let thread = Thread {
        message_id: Some(message_id(&batch)),
        ..Thread::default()
    };
    for number in batch.orders.clone() {
        observe(number, Observation::Sent);
    }
    let mail = MailSubmission {
        payloads,
        thread,
        ..MailSubmission::default()
    };
    let submitted = gateway.submit_mail(mail).await;
    for number in batch.orders {
        match &submitted {
            Ok(()) => observe(number, Observation::Acknowledge),
            Err(refusal) => {
                observe_refusal(number, &refusal.code.to_string(), &refusal.to_string())
            }
        }
    }
}

fn observe_refusal(number: usize, code: &str, text: &str) {
    match code {
        "24000" => {}
        "22000" => observe(number, Observation::Refusal),
        _ => observe(number, Observation::Fault(text.into())),
    }
}

fn observe(number: usize, observation: Observation) {
    world::with(|world| world.heard.push((number, observation)));
}
