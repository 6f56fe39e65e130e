//! Takes the payloads of one mail: all of them, or none.

use std::net::IpAddr;
use std::sync::Arc;

use eppgate_payload_spec::{Credentials, ReadOptions, Refusal, Reply, Request, ResultCode};
use sha2::{Digest, Sha256};

use super::Gateway;
use super::admission::{self, Admitted, store_failure};
use super::mail_replies::{Part, Replies};
use crate::accounts::{Authenticated, Denial, Origin};
use crate::metrics;
use crate::notify::Thread;
use crate::store::{self, Transaction};

pub struct MailSubmission {
    pub payloads: Vec<String>,
    /// Where the sender would like replies to go.
    pub sender: Option<String>,
    pub thread: Thread,
    pub peer: Option<IpAddr>,
}

/// One payload of a mail.
struct Item {
    request: Result<Arc<Request>, Refusal>,
    reply: Reply,
    credentials: Credentials,
    /// Even a faulty payload is authenticated, so that its member hears what is wrong.
    sender: Option<Authenticated>,
}

impl Item {
    fn count_refusal(&self) {
        let fault = self.request.as_ref().err().map(|refusal| refusal.code);
        let code =
            if self.sender.is_some() { fault } else { Some(ResultCode::AUTHENTICATION_ERROR) };
        if let Some(code) = code {
            metrics::commands::count_refusal(self.reply.response_type(), code);
        }
    }
}

/// Rolls the whole mail back.
enum Rejection {
    Refused(Refusal),
    Store(store::Error),
}

impl From<store::Error> for Rejection {
    fn from(error: store::Error) -> Self {
        Self::Store(error)
    }
}

impl Gateway {
    /// Stores the mail's commands and queues its replies. A mail that was stored before succeeds.
    pub async fn submit_mail(&self, mail: MailSubmission) -> Result<(), Refusal> {
        if self.0.stopping.is_cancelled() {
            return Err(admission::shutting_down());
        }
        let mut items = self.read_items(&mail.payloads);
        let (gateway, digest) = (self.clone(), digest(&mail, &items));
        // The OTPs of a redelivery are spent, and must not count as guesses.
        if self.was_received(digest.clone()).await.map_err(store_failure)? {
            return Ok(());
        }
        let origin = Origin { peer: mail.peer, author: mail.sender.as_deref(), certificate: None };
        self.authenticate_items(&mut items, origin).await?;
        if items.iter().all(|item| item.sender.is_none()) {
            tracing::info!(peer = ?mail.peer, "nothing in a mail authenticated");
        }
        items.iter().for_each(Item::count_refusal);
        self.count_items(&items)?;
        let storing = self.0.store.write(move |tx| {
            let sql = "INSERT INTO received_mails (digest, received) VALUES (?1, ?2) ON CONFLICT DO NOTHING";
            match digest {
                Some(digest) if tx.execute(sql, &[&digest, &tx.now()])? == 0 => Ok(()),
                _ => gateway.store_items(tx, items, Replies::new(mail.sender, mail.thread)),
            }
        });
        storing.await.map_err(|rejection| match rejection {
            Rejection::Refused(refusal) => refusal,
            Rejection::Store(error) => store_failure(error),
        })?;
        self.0.lanes.changed.notify_one();
        Ok(())
    }

    fn read_items(&self, payloads: &[String]) -> Vec<Item> {
        let options = ReadOptions {
            limits: self.0.payload_limits,
            trim_trailing_blanks: true,
            ..ReadOptions::default()
        };
        let mut items: Vec<Item> = Vec::new();
        for text in payloads {
            let (reply, request, credentials) = match Request::read(text, &options) {
                Ok((request, credentials)) => {
                    (request.reply().clone(), Ok(request.into()), credentials)
                }
                Err(rejected) => (rejected.reply, Err(rejected.refusal), rejected.credentials),
            };
            items.push(Item { request, reply, credentials, sender: None });
        }
        items
    }

    async fn was_received(&self, digest: Option<Vec<u8>>) -> store::Result<bool> {
        let Some(digest) = digest else { return Ok(false) };
        let sql = "SELECT 1 FROM received_mails WHERE digest = ?1";
        self.0.store.read(move |tx| tx.exists(sql, &[&digest])).await
    }

    /// Checks each distinct credential once, until too many have been wrong.
    async fn authenticate_items(
        &self,
        items: &mut [Item],
        origin: Origin<'_>,
    ) -> Result<(), Refusal> {
        let mut checked: Vec<(&Credentials, Option<Authenticated>)> = Vec::new();
        let mut failures = 0;
        for Item { credentials, sender, .. } in items {
            if let Some((_, earlier)) = checked.iter().find(|(earlier, _)| *earlier == credentials)
            {
                sender.clone_from(earlier);
            } else if failures < self.0.limits.authentication.mail_failures {
                match self.authenticate(credentials, None, origin).await {
                    Ok(authenticated) => *sender = Some(authenticated),
                    Err(Denial::Wrong) => failures += 1,
                    Err(denial) => return Err(admission::denied(denial, credentials)),
                }
                checked.push((credentials, sender.clone()));
            }
        }
        Ok(())
    }

    /// A member's payloads count against its rate limit together, as they are stored together.
    fn count_items(&self, items: &[Item]) -> Result<(), Refusal> {
        let mut members: Vec<_> =
            items.iter().filter_map(|item| Some(&item.sender.as_ref()?.member)).collect();
        members.sort_by_key(|member| &member.id);
        let counting = members.chunk_by(|one, other| one.id == other.id).try_for_each(|same| {
            same.first().map_or(Ok(()), |it| self.0.authenticator.count_requests(it, same.len()))
        });
        counting.map_err(|denial| admission::denied(denial, &Credentials::default()))
    }

    fn store_items(
        &self,
        tx: &Transaction<'_>,
        items: Vec<Item>,
        mut replies: Replies,
    ) -> Result<(), Rejection> {
        let mut follows = Vec::new();
        let mut first_refusal = None;
        for Item { request, reply, credentials, sender } in items {
            let is_fresh =
                |sender: &Authenticated| sender.otp.as_ref().map_or(Ok(true), |otp| otp.spend(tx));
            let sender = match sender {
                Some(sender) if is_fresh(&sender)? => sender.member,
                _ => {
                    let refusal = request
                        .err()
                        .filter(|_| credentials.atp.is_none() && credentials.otp.is_none());
                    let refusal =
                        refusal.unwrap_or_else(|| admission::unauthenticated(&credentials));
                    replies.add(None, Part::Refused(reply.refuse(&refusal)));
                    first_refusal.get_or_insert(refusal);
                    continue;
                }
            };
            let admitted = match request {
                Ok(request) => match self.candidate(tx, request.clone(), sender.clone())? {
                    Ok(mut candidate) => {
                        candidate.place.follows.clone_from(&follows);
                        self.admit(tx, candidate, None)?
                    }
                    Err(refusal) => Err(request.respell(refusal)),
                },
                Err(refusal) => Err(refusal),
            };
            let part = match admitted {
                Ok(admitted) => {
                    follows.retain(|_| matches!(admitted, Admitted::Repeat(_)));
                    follows.push(admitted.command());
                    Part::Acknowledged {
                        command: admitted.command(),
                        acknowledge: reply.acknowledge(),
                    }
                }
                Err(refusal) if refusal.code == ResultCode::SESSION_LIMIT_EXCEEDED => {
                    return Err(Rejection::Refused(refusal));
                }
                Err(refusal) => Part::Refused(reply.refuse(&refusal)),
            };
            replies.add(Some(&sender), part);
        }
        if !replies.has_recipient() {
            let no_payload =
                || Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, "the mail holds no payload");
            return Err(Rejection::Refused(first_refusal.unwrap_or_else(no_payload)));
        }
        Ok(replies.store(tx)?)
    }
}

/// Tells a redelivery from a new mail. It leaves out the ATP, of which no quick hash may be stored.
fn digest(mail: &MailSubmission, items: &[Item]) -> Option<Vec<u8>> {
    let mut digest = Sha256::new_with_prefix(mail.thread.message_id.as_ref()?);
    for (text, item) in mail.payloads.iter().zip(items) {
        let atp = item.credentials.atp.as_deref();
        digest.update([0]);
        digest.update(atp.map_or_else(|| text.clone(), |atp| text.replace(atp, "")));
    }
    Some(digest.finalize().to_vec())
}
