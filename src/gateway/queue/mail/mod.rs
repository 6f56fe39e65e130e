//! Takes the payloads of one mail: all of them, or none.

mod envelope;
mod guard;
mod item;
mod reader;

use std::net::IpAddr;
use std::sync::Arc;

use common::mail::Thread;
use eppgate_payload_spec::{Credentials, ReadOptions, Refusal, Request, ResultCode};
use registrar::accounts::{Authenticated, Denial, Member, Origin};
use store::Transaction;

use self::envelope::Envelope;
use self::guard::Guard;
use self::item::{Content, Item};
use self::reader::Reader;
use super::Gateway;
use super::admission::{Admission, Admitted, Vetting};
use super::composite::parse;
use super::mail_replies::{Part, Replies};
use super::refusals::{self, store_failure};
use crate::command_log::sent;
use crate::command_log::sent::{Earlier, Fingerprint};
use crate::counters;

#[derive(Default)]
pub struct MailSubmission {
    pub payloads: Vec<String>,
    /// Whether a payload may be a quotation that was not recognised: in a reply, in a forward or
    /// after prose. A payload that the member has sent before is then answered, and not run.
    pub may_repeat: bool,
    /// How many orders were left out of `payloads`, as they are quoted.
    pub passed_over: usize,
    /// Where the sender would like replies to go.
    pub sender: Option<String>,
    pub thread: Thread,
    pub peer: Option<IpAddr>,
}

/// A reason to roll the whole mail back.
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
            return Err(refusals::shutting_down());
        }
        let reader = Reader::new(self.0.payload_limits, &mail.payloads);
        let opening = reader.run(move |options| {
            let read = |text: &String| Envelope::read(text, mail.may_repeat, options);
            let envelopes: Vec<_> = mail.payloads.iter().map(read).collect();
            let message_id = mail.thread.message_id.as_deref();
            let digest = message_id.map(|id| envelope::digest(id, &mail.payloads, &envelopes));
            (mail, envelopes, digest)
        });
        let (mail, mut envelopes, digest) = opening.await?;
        // The OTPs of a redelivery are spent, and must not count as guesses.
        if self.was_received(digest.clone()).await? {
            return Ok(());
        }
        let origin = Origin {
            peer: mail.peer,
            author: mail.sender.as_deref(),
            certificate: None,
        };
        self.authenticate_envelopes(&mut envelopes, origin).await?;
        for envelope in envelopes
            .iter()
            .filter(|envelope| envelope.sender.is_none())
        {
            let request_type = envelope.reply.response_type();
            counters::count_refusal(request_type, ResultCode::AUTHENTICATION_ERROR);
        }
        if envelopes.iter().all(|envelope| envelope.sender.is_none()) {
            // Another delivery of this mail may have spent its OTPs in the meantime.
            if self.was_received(digest).await? {
                return Ok(());
            }
            tracing::info!(peer = ?mail.peer, "nothing in a mail authenticated");
            let refusing =
                move |options: &ReadOptions| refusal(&mail.payloads, &envelopes, options);
            return Err(reader.run(refusing).await?);
        }
        self.count_requests(&envelopes)?;
        let replies = Replies::new(mail.sender, mail.thread, mail.passed_over);
        let reading = reader.run(move |options| {
            let read = |(text, envelope): (String, _)| Item::read(&text, envelope, options);
            mail.payloads.into_iter().zip(envelopes).map(read).collect()
        });
        self.store_mail(reading.await?, digest, replies).await
    }

    async fn was_received(&self, digest: Option<Vec<u8>>) -> Result<bool, Refusal> {
        let Some(digest) = digest else {
            return Ok(false);
        };
        let sql = "SELECT 1 FROM received_mails WHERE digest = ?1";
        self.0
            .store
            .read(move |tx| tx.exists(sql, &[&digest]))
            .await
            .map_err(store_failure)
    }

    /// Checks each distinct credential once, until too many have been wrong.
    async fn authenticate_envelopes(
        &self,
        envelopes: &mut [Envelope],
        origin: Origin<'_>,
    ) -> Result<(), Refusal> {
        let mut checked: Vec<(&Credentials, Option<Authenticated>)> = Vec::new();
        let mut failures = 0;
        for Envelope {
            credentials,
            sender,
            ..
        } in envelopes
        {
            if let Some((_, earlier)) = checked.iter().find(|(earlier, _)| *earlier == credentials)
            {
                sender.clone_from(earlier);
            } else if failures < self.0.limits.authentication.mail_failures {
                match self.authenticate(credentials, None, origin).await {
                    Ok(authenticated) => *sender = Some(authenticated),
                    Err(Denial::Wrong) => failures += 1,
                    Err(denial) => return Err(refusals::denied(denial, credentials)),
                }
                checked.push((credentials, sender.clone()));
            }
        }
        Ok(())
    }

    /// A member's payloads count against its rate limit together, as they are stored together.
    fn count_requests(&self, envelopes: &[Envelope]) -> Result<(), Refusal> {
        let mut members: Vec<_> = envelopes
            .iter()
            .filter_map(|envelope| Some(&envelope.sender.as_ref()?.member))
            .collect();
        members.sort_by_key(|member| &member.id);
        for same in members.chunk_by(|one, other| one.id == other.id) {
            if let Some(member) = same.first() {
                let counted = self.0.authenticator.count_requests(member, same.len());
                counted.map_err(|denial| refusals::denied(denial, &Credentials::default()))?;
            }
        }
        Ok(())
    }

    async fn store_mail(
        &self,
        items: Vec<Item>,
        digest: Option<Vec<u8>>,
        mut replies: Replies,
    ) -> Result<(), Refusal> {
        for item in &items {
            item.count_faults();
        }
        let guard = Guard::prepare(&self.0.store, &items)
            .await
            .map_err(store_failure)?;
        let gateway = self.clone();
        let storing = self.0.store.write(move |tx| {
            let sql = "INSERT INTO received_mails (digest, received) VALUES (?1, ?2)
                       ON CONFLICT DO NOTHING";
            if let Some(digest) = digest
                && tx.execute(sql, &[&digest, &tx.now()])? == 0
            {
                return Ok(());
            }
            let first_refusal = items.first().map(|item| item.envelope.unauthenticated());
            gateway.store_items(tx, items, &guard, &mut replies)?;
            // Other requests may have spent all its OTPs since they were checked.
            if let Some(refusal) = first_refusal
                && !replies.has_recipient()
            {
                return Err(Rejection::Refused(refusal));
            }
            Ok(replies.store(tx)?)
        });
        storing.await.map_err(|rejection| match rejection {
            Rejection::Refused(refusal) => refusal,
            Rejection::Store(error) => store_failure(error),
        })?;
        self.0.lanes.changed.notify_one();
        Ok(())
    }

    fn store_items(
        &self,
        tx: &Transaction<'_>,
        items: Vec<Item>,
        guard: &Guard,
        replies: &mut Replies,
    ) -> Result<(), Rejection> {
        let mut follows = Vec::new();
        for item in items {
            let earlier = guard.find(tx, &item)?;
            let sender = item.envelope.spend_password(tx)?;
            // A quotation's OTP is spent, but another payload may have shown whose mail this is.
            let addressee = sender.or_else(|| earlier.and(guard.member_of(&item)));
            let part = match (earlier, sender) {
                (Some(earlier), _) => {
                    if let Earlier::Logged(command) = earlier {
                        follows.push(command);
                    }
                    item.repeat_of(earlier)
                }
                (None, Some(sender)) => self.store_item(tx, &item, sender, &mut follows)?,
                (None, None) => Part::Refused(item.unauthenticated()),
            };
            replies.add(addressee, part);
        }
        Ok(())
    }

    /// `follows` holds the commands that the mail's next one must wait for.
    fn store_item(
        &self,
        tx: &Transaction<'_>,
        item: &Item,
        sender: &Member,
        follows: &mut Vec<i64>,
    ) -> Result<Part, Rejection> {
        let (request, unmended_refusal) = match &item.content {
            Content::Valid {
                stored,
                unmended_refusal,
            } => (Arc::new(parse(stored)?), unmended_refusal),
            Content::Faulty {
                code,
                response,
                fingerprint,
            } => {
                sent::remember_refused(tx, *fingerprint, *code)?;
                return Ok(Part::Refused(response.clone()));
            }
        };
        let admission = match self.vet(tx, request.clone(), sender.clone())? {
            Vetting::Passed(mut candidate) => match unmended_refusal {
                Some(refusal) if !candidate.member.convenience => {
                    Admission::Refused(refusal.clone())
                }
                _ => {
                    candidate.dependencies.follows.clone_from(follows);
                    self.admit(tx, candidate, None)?
                }
            },
            Vetting::Refused(refusal) => Admission::Refused(request.respell(refusal)),
        };
        match admission {
            Admission::Accepted(admitted) => {
                let is_repeat = matches!(admitted, Admitted::Repeat(_));
                if !is_repeat {
                    follows.clear();
                }
                follows.push(admitted.command());
                Ok(Part::Acknowledged {
                    command: admitted.command(),
                    acknowledge: item.envelope.reply.acknowledge(),
                    is_repeat: is_repeat && item.envelope.may_repeat,
                })
            }
            Admission::Refused(refusal) if refusal.code == ResultCode::SESSION_LIMIT_EXCEEDED => {
                Err(Rejection::Refused(refusal))
            }
            Admission::Refused(refusal) => {
                sent::remember_refused(tx, Fingerprint::of(&request), refusal.code)?;
                Ok(Part::Refused(item.envelope.reply.refuse(&refusal)))
            }
        }
    }
}

/// Returns the refusal for a mail in which nothing has authenticated. Its first payload speaks for
/// all.
fn refusal(payloads: &[String], envelopes: &[Envelope], options: &ReadOptions) -> Refusal {
    let Some((text, envelope)) = payloads.first().zip(envelopes.first()) else {
        return Refusal::new(
            ResultCode::COMMAND_SYNTAX_ERROR,
            "the mail holds no payload",
        );
    };
    if !envelope.has_password()
        && let Err(rejected) = Request::read(text, options)
    {
        return rejected.refusal;
    }
    envelope.unauthenticated()
}
